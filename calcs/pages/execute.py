"""Running a page's code in this process. The build, `calcs check` and the browser all use it."""

import ast
import io
import linecache
import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from types import CodeType, ModuleType
from typing import Any

from calcs import render
from calcs.calculation.tags import Number, node_of
from calcs.doubts import CalcsWarning, collecting, warn
from calcs.errors import CalcsError
from calcs.pages import derivations
from calcs.pages.errors import located
from calcs.pages.imports import noting_imports
from calcs.pages.source import EXERCISE, RENDER, Piece
from calcs.sheet.ledger import Ledger, current
from calcs.sheet.outputs import Output
from calcs.units.registry import is_quantity


@dataclass
class Run:
    outcomes: list[Any] = field(default_factory=list)  # each cell's blocks; each role's value
    imports: set[str] = field(default_factory=set)  # the libraries that a browser would need


def run_cells(pieces: Sequence[Piece], ledger: Ledger, skip: str = "", ipython: bool = True) -> Run:
    """Run all but the cells with the tag `skip`. A page that uses no IPython can do without it."""
    filename, run, derived = f"<{ledger.page}>", Run(), dict[str, Any]()
    _register_source(filename, pieces)
    with as_a_notebook(ledger, ipython) as shell:
        for piece in pieces:
            with located(piece, ledger, derived), collecting() as doubts:
                if piece.kind == "eval":
                    code = _compiled(piece.code, piece.line, filename)[1]
                    unread = ledger.carries_printed  # nobody sees the prose of that run
                    run.outcomes.append(None if unread else _evaluated(code, ledger, run))
                else:
                    if not piece.tags & {skip, "skip-execution"}:
                        used = shell and shell.used
                        with (
                            derivations.apart(ledger, derived)
                            if piece.derivation
                            else noting_imports(run.imports)
                        ):
                            run_cell(piece, filename, ledger, shell)
                        if shell and piece.derivation:
                            shell.used = used
                    run.outcomes.append(ledger.take_pending())
            ledger.warnings += [(piece.line, each) for each in doubts]
        run.imports |= {"IPython"} if shell and shell.used else set()
    ledger.warnings = [(line, w) for line, w in ledger.warnings if str(w) not in ledger.waived]
    return run


def _evaluated(code: CodeType | None, ledger: Ledger, run: Run) -> Any:
    if code is None:
        raise CalcsError("{eval} takes an expression, such as 2 * P.")
    with noting_imports(run.imports):
        return eval(code, ledger.scope)


@contextmanager
def as_a_notebook(ledger: Ledger, ipython: bool, module: ModuleType | None = None) -> Iterator[Any]:
    """A fresh `__main__`, whose cells write in the ledger. It gives the shell, if there is one."""
    module = module or ModuleType("__main__")
    ledger.scope = vars(module)
    with ExitStack() as stack:
        stack.callback(current.reset, current.set(ledger))
        stack.callback(sys.modules.__setitem__, "__main__", sys.modules["__main__"])
        sys.modules["__main__"] = module
        stack.enter_context(render.fresh_handcalcs())
        stack.enter_context(warnings.catch_warnings())
        warnings.showwarning = _show_warning  # type: ignore[assignment]
        yield (
            stack.enter_context(import_module("calcs.pages.shell").running(module))
            if ipython
            else None
        )


def _show_warning(
    message: Warning | str, category: type[Warning], file: str, line: int, *_: Any, **__: Any
) -> None:
    warn(doubt := CalcsWarning(f"{category.__name__}: {message}"))
    doubt.file, doubt.line = file, line


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, name: str, ledger: Ledger, shown: bool) -> None:
        self.name, self.ledger, self.shown = name, ledger, shown

    def write(self, text: str) -> int:
        pending = self.ledger.pending
        if pending and isinstance(pending[-1], Output) and pending[-1].stream == self.name:
            pending[-1].content += text
        elif text and self.shown:
            pending.append(Output(text, self.name))
        return len(text)


def run_cell(piece: Piece, filename: str, ledger: Ledger, shell: Any) -> None:
    out, err = (_Stream(n, ledger, f"remove-{n}" not in piece.tags) for n in ("stdout", "stderr"))
    with redirect_stdout(out), redirect_stderr(err):
        try:
            if magic := RENDER.match(piece.code):
                line = piece.line + magic[0].count("\n")
                render.run_cell(piece.code[magic.end() :], magic[1], ledger, filename, line)
            elif magic := EXERCISE.match(piece.code):
                from calcs.exercises.page import show_cell

                line = piece.line + magic[0].count("\n")
                show_cell(piece.code[magic.end() :], magic[1], ledger, filename, line)
            else:
                _run_python(piece, filename, ledger, shell)
            if shell:
                shell.end_cell()
        except Exception as error:
            if "raises-exception" not in piece.tags:
                raise
            ledger.pending.append(Output(f"{type(error).__name__}: {error}", "error"))


def _run_python(piece: Piece, filename: str, ledger: Ledger, shell: Any) -> None:
    try:
        statements, last = _compiled(piece.code, piece.line, filename, cell=True)
    except SyntaxError:
        late = re.search(r"^%%(render|exercise)", piece.code, re.M)
        if late and not piece.code.lstrip().startswith("%%"):
            raise CalcsError(f"{late[0]} must be the first line of its cell.") from None
        if not shell:
            raise
        statements, last = _compiled(shell.transformed(piece.code), piece.line, filename, cell=True)
    exec(statements, ledger.scope)
    made = len(ledger.anchors)
    value = last and eval(last, ledger.scope)
    if value is None or (len(ledger.anchors) > made and node_of(value)):  # the sheet has shown it
        return
    ledger.scope["_"] = value
    # These need no IPython, which a browser would have to fetch, unless %precision may apply.
    plain_float = type(value) in (float, Number) and not (shell and shell.used)
    if is_quantity(value) or type(value) in (int, str, bool) or plain_float or not shell:
        ledger.pending.append(Output.of({"text/plain": repr(value)}))
    else:
        shell.echo(value)


@cache
def _compiled(
    code: str, line: int, filename: str, cell: bool = False
) -> tuple[CodeType, CodeType | None]:
    """The statements, and the last expression if there is one to be shown."""
    source = "\n" * (line - 1) + code  # so that a traceback has the page's own line numbers
    tree, last = ast.parse(source, filename), None
    if tree.body and isinstance(end := tree.body[-1], ast.Expr) and (cell or len(tree.body) == 1):
        after = source.split("\n")[(end.end_lineno or 1) - 1].encode()[end.end_col_offset :]
        if not (cell and after.lstrip().startswith(b";")):
            last = compile(ast.Expression(end.value), filename, "eval")
            tree.body.pop()
    return compile(tree, filename, "exec"), last


def _register_source(filename: str, pieces: Sequence[Piece]) -> None:
    """Let `inspect` find a formula that a cell defines."""
    lines: list[str] = []
    for piece in sorted(pieces, key=lambda each: each.line):
        if piece.kind == "cell":
            own = [f"{line}\n" for line in piece.code.removesuffix("\n").split("\n")]
            lines[piece.line - 1 :] = ["\n"] * (piece.line - 1 - len(lines)) + own
    linecache.cache[filename] = (0, None, lines, filename)
