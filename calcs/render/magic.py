"""The magics, under handcalcs' names. Its own swallow errors, and keep no result."""

import linecache
import traceback
from collections.abc import Callable
from itertools import count
from typing import Any

import handcalcs
from handcalcs.handcalcs import LatexRenderer

from calcs.errors import CalcsError
from calcs.render.cell import run_cell
from calcs.render.stand_in import stand_in_for_handcalcs
from calcs.render.style import read_style
from calcs.sheet.ledger import current
from calcs.sheet.notebook import ledger_for

_CELLS = count(1)


def cell_magic(run: Callable[..., None]) -> Callable[[str, str], None]:
    def magic(line: str, cell: str) -> None:
        """Show each line as formula, substitution and result."""
        filename = f"<render cell {next(_CELLS)}>"
        linecache.cache[filename] = (0, None, ["\n", *cell.splitlines(keepends=True)], filename)
        try:
            run(cell, line, ledger_for(), filename, 2)
        except Exception as error:
            if current.get():  # a page's runner says where
                raise
            raise _short(error, filename) from None

    return magic


def load_ipython_extension(shell: Any) -> None:
    def tex(line: str, cell: str) -> None:
        """Print the cell as handcalcs' LaTeX."""
        style = read_style(line, cell, shell.user_ns)
        exec(cell, shell.user_ns)
        options = {
            "override": style.layout,
            "precision": style.notation.decimals,
            "sci_not": style.notation.scientific or None,
        }
        print(LatexRenderer(cell, shell.user_ns, options).render())

    def decimal_separator(line: str) -> None:
        handcalcs.set_option("decimal_separator", line.strip())

    shell.register_magic_function(cell_magic(run_cell), "cell", "render")
    shell.register_magic_function(tex, "cell")
    shell.register_magic_function(decimal_separator, "line")
    stand_in_for_handcalcs()


def _short(error: Exception, filename: str) -> Exception:
    """The error, which IPython will show as one line. Our own frames would tell a user nothing."""
    frames = traceback.extract_tb(error.__traceback__)
    lines = [each.lineno for each in frames if each.filename == filename]
    if isinstance(error, SyntaxError) and error.filename == filename:
        lines, error = [error.lineno], CalcsError(f"SyntaxError: {error.msg}")
    kind = "" if isinstance(error, CalcsError) else f"{type(error).__name__}: "
    message = "".join(f"Line {line}: " for line in lines[-1:]) + f"{kind}{error}"
    message = "\n".join([message, *filter(None, getattr(error, "__notes__", ()))])
    error._render_traceback_ = lambda: [message]  # type: ignore[attr-defined]
    return error
