"""`calcs build`, which is `jupyter-book build .` or a draft that tolerates drift; `calcs pdf`."""

import os
import shutil
import sys
from argparse import Namespace
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from calcs.cli.records import STRICT_HELP
from calcs.errors import CalcsError
from calcs.files.text import read_text
from calcs.pages.book import chapters, chapters_named, find_root
from calcs.pages.settings import read_yaml

BUILT = Path("_build/html")
DRAFT = Path("_build/draft/html")
WITHOUT_SOLUTIONS = Path("_build/no-solutions/html")
PDF = Path("_build/book.pdf")


def register(subcommands: Any) -> None:
    parser = subcommands.add_parser("build", help="build _build/html, as jupyter-book does")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument(
        "--draft", action="store_true", help=f"mark drift, and build {DRAFT.as_posix()}"
    )
    kind.add_argument("--strict", action="store_true", help=STRICT_HELP)
    parser.add_argument(
        "--no-solutions",
        action="store_true",
        help=f"leave out the exercises' solutions, and build {WITHOUT_SOLUTIONS.as_posix()}",
    )
    parser.set_defaults(run=build)
    parser = subcommands.add_parser("pdf", help=f"build the book, and print it as {PDF.as_posix()}")
    parser.add_argument(
        "keys", nargs="*", metavar="KEY", help="print only this folder, or folder/page"
    )
    parser.add_argument(
        "--no-solutions", action="store_true", help="leave out the exercises' solutions"
    )
    parser.add_argument("-o", "--out", type=Path, metavar="FILE", help="the PDF to write")
    parser.set_defaults(run=pdf)


def need_book_extra() -> None:
    if find_spec("jupyter_book") is None:
        raise CalcsError("Building a book needs the book extra: install calcs[book].")


def build(options: Namespace) -> int:
    need_book_extra()
    root = find_root(Path.cwd())
    if options.no_solutions:
        if options.draft:
            raise CalcsError("A draft is not for publishing: give --draft or --no-solutions.")
        if status := _build_without_solutions(root, options.strict):
            return status
        folder = os.path.relpath(root / WITHOUT_SOLUTIONS)
        print(f"The book is built without its solutions. Publish {folder}, and nothing beside it.")
        return 0
    if options.draft:
        return build_with(root, root / DRAFT, calcs_what_if=True)
    if not options.strict:
        _build_as_jupyter_book(root)
    elif status := build_with(root, root / BUILT, calcs_strict=True):
        return status
    print(how_to_open(root))
    return 0


def _build_as_jupyter_book(root: Path) -> None:
    from jupyter_book.cli.main import main as jupyter_book

    jupyter_book(["build", str(root)], standalone_mode=False)


def _build_without_solutions(root: Path, strict: bool = False) -> int:
    """From nothing but its own cache of runs: Sphinx would keep a file that is now a solution's."""
    site = root / WITHOUT_SOLUTIONS
    for earlier in (site, site.with_name(".doctrees")):
        if earlier.exists():
            shutil.rmtree(earlier)
    return build_with(root, site, calcs_solutions=False, **{"calcs_strict": True} if strict else {})


def how_to_open(root: Path) -> str:
    calcs = "python -m calcs" if Path(sys.argv[0]).name == "__main__.py" else "calcs"
    command = os.environ.get("CALCS_OPEN_COMMAND") or f"{calcs} serve --built --open"
    file = os.path.relpath(root / BUILT / "index.html")
    if lack := why_no_what_ifs(root):
        return f"The book is built. {lack}\nTo read it, open {file}, or run:\n\n    {command}\n"
    return (
        f"The book is built. To open it with its what-ifs working, run:\n\n    {command}\n\n"
        f"Opened as a file, {file} can be read and searched, but its inputs cannot be changed."
    )


def why_no_what_ifs(root: Path) -> str:
    """Why the built book cannot run Python in a browser, or nothing."""
    if "true" in read_text(root / BUILT / "_static/live/runtime.js"):
        return ""
    config = read_yaml(read_text(root / "_config.yml"), "_config.yml") or {}
    if not ((config.get("sphinx") or {}).get("config") or {}).get("calcs_runtime", True):
        return "It has no what-ifs, since _config.yml turns calcs_runtime off."
    return (
        "Its what-ifs will not work, since the Python runtime for browsers could not be fetched.\n"
        "Build again with a connection, or with a mirror's address in CALCS_PYODIDE_URL."
    )


def pdf(options: Namespace) -> int:
    if not (find_spec("pypdf") and find_spec("playwright")):
        raise CalcsError("Printing a book needs the pdf extra: install calcs[pdf].")
    from calcs.export.pdf import write_pdf

    root = find_root(Path.cwd())
    only = [first for key in options.keys for first in chapters_named(chapters(root), key)]
    site = root / (WITHOUT_SOLUTIONS if options.no_solutions else BUILT)
    target = options.out or site.with_name(_pdf_name(options.keys))
    if not options.out:
        target.unlink(missing_ok=True)
    elif target.suffix.lower() != ".pdf" or target.is_dir():
        raise CalcsError(f"--out {target}: give the name of a file that ends in .pdf.")
    need_book_extra()
    if not options.no_solutions:
        _build_as_jupyter_book(root)
    elif status := _build_without_solutions(root):
        return status
    pages = write_pdf(root, site, target, partial(print, flush=True), only)
    print(f"Wrote {(options.out or target.relative_to(root)).as_posix()}: {pages} pages.")
    return 0


def _pdf_name(keys: list[str]) -> str:
    """A few chapters never take the whole book's place."""
    names = "-".join(dict.fromkeys(key.replace("/", "-") for key in keys))
    return f"book-{names[:100]}.pdf" if keys else PDF.name


def build_with(root: Path, output: Path, **settings: object) -> int:
    """Build into another folder with other Sphinx settings, which the command cannot pass."""
    from jupyter_book.sphinx import build_sphinx

    settings |= {
        "external_toc_path": (root / "_toc.yml").as_posix(),
        "latex_individualpages": False,
    }
    outcome = build_sphinx(
        root, output, noconfig=True, path_config=root / "_config.yml", confoverrides=settings
    )
    return 1 if outcome else 0
