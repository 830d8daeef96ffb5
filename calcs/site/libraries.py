"""The libraries of the build as archives for a browser, which can run only pure Python."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from calcs.export.archives import zipped
from calcs.files.text import write_if_changed
from calcs.pages.book import PACKAGE

_EVERY_PAGE = ("pint", "handcalcs", "latex2mathml")
# By import name, since `packages_distributions` takes half a second. Any output may be Markdown.
_KNOWN = {
    "IPython": ("ipython", "mdit-py-plugins"),
    **{name: (name,) for name in (*_EVERY_PAGE, "openpyxl", "sympy")},
}
_BROWSER = {
    "sys_platform": "emscripten", "platform_system": "Emscripten", "os_name": "posix",
    "platform_machine": "wasm32", "python_version": "3.14", "python_full_version": "3.14.0",
    "extra": "",
}  # fmt: skip
_UNUSED = {"jedi"}  # IPython's completer, of many megabytes
_COMPILED = (".so", ".pyd", ".dll", ".dylib")
_WORKS_UNCOMPILED = {"wcwidth", "markupsafe", "pyyaml"}
_NOT_SHIPPED = {"..", "__pycache__", "testsuite", "tests", "RECORD"}
_NOT_IN_A_BROWSER = {"site", "cli", "export", "__pycache__"}


@dataclass(frozen=True)
class Archive:
    name: str
    distributions: tuple[str, ...]

    def publish(self, live: Path) -> None:
        """Pack it again only when a version has changed."""
        versions = "".join(f"{n} {metadata.version(n)}\n" for n in self.distributions).encode()
        path = live / self.name
        stamp = path.with_suffix(".txt")
        if not (path.exists() and stamp.exists() and stamp.read_bytes() == versions):
            write_if_changed(path, zipped(self._files()))
            write_if_changed(stamp, versions)

    def _files(self) -> Iterator[tuple[str, bytes]]:
        """Each library's code and data, with its licence."""
        for name in self.distributions:
            for file in sorted(metadata.files(name) or ()):
                if not (_NOT_SHIPPED & set(file.parts) or file.suffix in _COMPILED):
                    yield file.as_posix(), file.read_binary()


@dataclass(frozen=True)
class Needs:
    """What a page's libraries ask of a browser."""

    archives: tuple[Archive, ...]
    lacking: tuple[str, ...]


def common_archive() -> Archive:
    return Archive("libraries.zip", tuple(sorted(_with_requirements(_EVERY_PAGE))))


def needs_of(imports: Iterable[str]) -> Needs:
    archives, lacking, shipped = [], [], set(common_archive().distributions)
    for library in imports:
        names = _with_requirements(_distributions_of(library))
        if not names or not all(map(_is_pure, names - shipped)):
            lacking.append(library)
        elif names - shipped:
            archives.append(Archive(f"library-{library}.zip", tuple(sorted(names - shipped))))
    # One that another archive holds as a requirement is not fetched twice.
    sets = [set(each.distributions) for each in archives]
    own = (each for each in archives if not any(set(each.distributions) < s for s in sets))
    return Needs(tuple(own), tuple(lacking))


def own_files(derivations: bool = False) -> Iterator[tuple[str, bytes]]:
    """What of `calcs` any page may import, or else the derivations, which few pages run."""
    runner = _runner_modules()
    for path in sorted(PACKAGE.rglob("*.*")):
        parts = path.relative_to(PACKAGE).parts
        unused = _NOT_IN_A_BROWSER & set(parts) or (parts[0] == "pages" and path.stem not in runner)
        unused = unused or (parts[0] == "course" and path.stem != "__init__")
        if not unused and (parts[0] == "derivations") == derivations:
            yield path.relative_to(PACKAGE.parent).as_posix(), path.read_bytes()


def _runner_modules() -> list[str]:
    """Those of `calcs.pages` that a session or an exercise imports. The rest serve the build."""
    found = ["__init__", "session", "book"]
    for name in found:
        code = (PACKAGE / "pages" / f"{name}.py").read_text("utf-8")
        for module, listed in re.findall(r"calcs\.pages(?:\.(\w+)| import ([\w, ]+))", code):
            found += sorted({module, *re.findall(r"\w+", listed)} - {"", *found})
    return found


def _distributions_of(library: str) -> tuple[str, ...]:
    return _KNOWN.get(library) or tuple(_installed().get(library, ()))


@cache
def _installed() -> dict[str, list[str]]:
    return dict(metadata.packages_distributions())


@cache
def _with_requirements(names: tuple[str, ...]) -> frozenset[str]:
    found = [str(canonicalize_name(name)) for name in names]
    for name in found:
        for each in map(Requirement, _requirements(name)):
            wanted = not each.marker or each.marker.evaluate(_BROWSER)
            if wanted and (required := canonicalize_name(each.name)) not in {*found, *_UNUSED}:
                found.append(required)
    return frozenset(found)


def _requirements(name: str) -> list[str]:
    try:
        return metadata.requires(name) or []
    except metadata.PackageNotFoundError:
        return []


@cache
def _is_pure(name: str) -> bool:
    try:
        files = metadata.files(name)
    except metadata.PackageNotFoundError:  # only a browser requires it
        return False
    compiled = any(file.suffix in _COMPILED for file in files or ())
    return bool(files) and (not compiled or name in _WORKS_UNCOMPILED)
