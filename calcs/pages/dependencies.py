"""What a page's run depended on, and whether that is all that it could have depended on.

Only opened files can be watched: the clock, a folder's listing, the environment and a C library's
own reading cannot. But a page reaches those through an import or a magic. So a run can be reused
only if the page, and each module that it brings in, imports nothing but what is known to compute.
"""

import builtins
import os
import re
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from types import FrameType
from typing import Any

from calcs.pages import imports
from calcs.pages.source import Piece

# These give the same answer while the files that they open stay the same.
_ONLY_COMPUTE = re.compile(
    r"(?!sympy\.(stats|core\.random)|calcs\.(cli|pages|site))"
    r"(__future__|abc|bisect|cmath|collections|contextlib|copy|csv|dataclasses|decimal|enum|"
    r"fractions|functools|heapq|html|io|itertools|json|math|numbers|operator|pprint|re|statistics|"
    r"string|textwrap|tomllib|types|typing|unicodedata|warnings|"
    r"calcs|forallpeople|handcalcs|IPython\.display|mpmath|openpyxl|pint|sympy)(\.|$)"
)
_MAGIC_OR_CHANCE = re.compile(
    r"^[ \t]*(?:[\w, ]+= *)?(?:!|%(?!%render\b|%exercise\b|%tex\b|(?:re)?load_ext +(?:handcalcs|calcs)\b)[%a-z])"
    r"|\bget_ipython\b|\brand(?:om|int|prime|Matrix|\b)|\.samples\(",
    re.M,
)
_OUTSIDE = (
    "subprocess.", "os.system", "os.exec", "os.fork", "os.posix_spawn", "os.spawn",
    "socket.connect", "socket.getaddrinfo", "sqlite3.connect",
)  # fmt: skip


@dataclass
class Dependencies:
    files: list[str] = field(default_factory=list)  # the user's own
    installed: list[str] = field(default_factory=list)  # the libraries' code and data
    complete: bool = False


class _Watch:
    def __init__(self) -> None:
        self.opened: set[str] = set()
        self.own = {"__main__"}  # packages whose imports count as the page's
        self.unsure = False
        self.plain_import = builtins.__import__

    def _is_own(self, frame: FrameType) -> bool:
        while frame.f_back and frame.f_globals.get("__name__") == imports.__name__:
            frame = frame.f_back  # past the runner's own hook
        return str(frame.f_globals.get("__name__", "__main__")).partition(".")[0] in self.own

    def audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and not isinstance(arguments[0], int):
            self.opened.add(name := os.path.abspath(os.fsdecode(arguments[0])))
            if _is_device(name) and self._is_own(sys._getframe(1)):
                self.unsure = True
        elif event.startswith(_OUTSIDE):
            self.unsure = True

    def importing(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> Any:
        # Python's own C code imports its helpers with an empty list.
        if level or fromlist == [] or not self._is_own(sys._getframe(1)):
            return self.plain_import(name, globals, locals, fromlist, level)
        package = name.partition(".")[0]
        names = [f"{name}.{each}" for each in fromlist or ()] or [name]
        if package not in self.own and not all(map(_ONLY_COMPUTE.match, names)):
            self.unsure |= package in sys.stdlib_module_names or package in sys.modules
            self.own.add(package)
        try:
            return self.plain_import(name, globals, locals, fromlist, level)
        except ImportError:  # it may be there the next time
            self.unsure = True
            raise

    def loaded(self) -> set[str]:
        files = set()
        for name, module in list(sys.modules.items()):
            if isinstance(file := getattr(module, "__dict__", {}).get("__file__"), str):
                files.add(os.path.abspath(file))
                package = name.partition(".")[0]
                self.unsure |= package in self.own - {"__main__"} and not file.endswith(".py")
        return files


@contextmanager
def watching(root: Path, pieces: Sequence[Piece]) -> Iterator[Dependencies]:
    """For a process that runs one page and ends: an audit hook cannot be taken off."""
    found, watch = Dependencies(), _Watch()
    sys.addaudithook(watch.audit)
    builtins.__import__ = watch.importing
    try:
        yield found
    finally:
        builtins.__import__ = watch.plain_import
    python = sysconfig.get_path("stdlib") + os.sep  # stands or falls with Python's version
    for name in sorted(watch.opened | watch.loaded()):
        if not (name.endswith(".pyc") or _is_device(name)):
            if not _is_installed(name, root):
                found.files.append(name)
            elif "-packages" in name or not name.startswith(python):
                found.installed.append(name)
    found.complete = not (watch.unsure or any(_MAGIC_OR_CHANCE.search(p.code) for p in pieces))


def _is_device(name: str) -> bool:
    return name.startswith(("/proc/", "/dev/", "/sys/")) and not name.startswith("/dev/shm/")


def _is_installed(name: str, root: Path) -> bool:
    """Whether the file lies with Python, other than by way of a book that lies there."""
    return any(
        name.startswith(folder + os.sep)
        and ("-packages" in name or not root.is_relative_to(folder))
        for folder in (sys.prefix, sys.base_prefix)
    )
