"""Finding a book and its executable pages."""

import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from glob import escape
from pathlib import Path
from typing import Any

from calcs.errors import CalcsError, suggestion
from calcs.files.text import read_text
from calcs.pages.ipynb import is_json, read_notebook
from calcs.pages.markup import shows_a_role
from calcs.pages.report import Report
from calcs.pages.run import page_name
from calcs.pages.settings import Settings, for_page, matches, read_settings, read_yaml
from calcs.pages.source import front_matter, is_notebook, parts_of, pieces_of, place, words_under
from calcs.pages.sources import SUFFIXES, further_pages
from calcs.records.recorded import record_path

PACKAGE = Path(__file__).parent.parent
_HANDBOOK_ENTRIES = re.compile(r"^entries\(sheet, (\w+)", re.M)
_START = "Start the page with these three lines:\n---\nfile_format: mystnb\n---"


def find_root(start: Path) -> Path:
    for folder in (start.resolve(), *start.resolve().parents):
        if (folder / "_toc.yml").exists():
            return folder
    raise CalcsError(f"There is no _toc.yml in {start} or above it. Start a book: calcs new KEY")


def listed_pages(root: Path) -> list[str]:
    """Every page of the book, in the order of reading."""
    return [page for pages in chapters(root).values() for page in pages]


def chapters(root: Path) -> dict[str, list[str]]:
    """The pages of each calculation, by its first. Most pages stand alone."""
    found = {p: [p, *further_pages(root, p, read_text(root / p))] for p in toc_pages(root)}
    firsts: dict[str, str] = {}
    for first, (_, *further) in found.items():
        for page in further:
            if firsts.setdefault(page, first) != first:
                raise CalcsError(f"{page}: continues both {firsts[page]} and {first}. Choose one.")
    return {first: pages for first, pages in found.items() if first not in firsts}


def toc_pages(root: Path) -> list[str]:
    """The Markdown pages and notebooks of `_toc.yml`, in its order."""
    settings, pages = read_settings(root), []
    toc = read_yaml(read_text(root / "_toc.yml"), "_toc.yml")
    for kind, entry in _entries(toc):
        pages += (
            _globbed(root, entry, settings) if kind == "glob" else _named(root, entry, settings)
        )
    return list(dict.fromkeys(pages))


def _entries(toc: Any) -> Iterator[tuple[str, str]]:
    if isinstance(toc, list):
        for each in toc:
            yield from _entries(each)
    elif isinstance(toc, dict):
        yield from ((key, str(toc[key])) for key in ("root", "file", "glob") if key in toc)
        yield from _entries(list(toc.values()))


def _named(root: Path, entry: str, settings: Settings) -> list[str]:
    name = posixpath.normpath(entry).lstrip("/")
    names = [name] if name.endswith(SUFFIXES) else [name + suffix for suffix in SUFFIXES]
    found = [each for each in names if (root / each).is_file()]
    if len(found) > 1 and len(found := list(filter(settings.builds, found)) or found) > 1:
        raise CalcsError(
            f"_toc.yml lists {entry}, which is both {' and '.join(found)}. Remove one, or name it "
            "under exclude_patterns in _config.yml."
        )
    path = root / name
    others = (path, *path.parent.glob(f"{escape(path.name)}.*"))
    if found or any(each.suffix in (".rst", ".myst", ".txt") and each.is_file() for each in others):
        return found
    near = suggestion(docname(name), map(docname, _files(root, "")))
    raise CalcsError(f"_toc.yml lists {entry}, but there is no {' or '.join(names)}.{near}")


def _globbed(root: Path, pattern: str, settings: Settings) -> list[str]:
    files = _files(root, posixpath.dirname(re.split(r"[*?\[]", pattern)[0]))
    found = [f for f in files if matches(docname(f), [docname(pattern)]) and settings.builds(f)]
    if not found and not any(root.glob(pattern.replace("**", "*") + ".rst")):
        raise CalcsError(f"_toc.yml lists the glob {pattern}, which matches no page.")
    return [page for name in found for page in _named(root, docname(name), settings)]


def _files(root: Path, top: str) -> list[str]:
    """Every file under `top` that could be a page."""
    found = []
    for folder, folders, files in os.walk(root / top):
        if "pyvenv.cfg" in files:
            folders.clear()
        folders[:] = [name for name in folders if name[0] != "." and name != "_build"]
        found += [Path(folder, name) for name in files if name.endswith(SUFFIXES)]
    return sorted((path.relative_to(root).as_posix() for path in found), key=docname)


def docname(page: str) -> str:
    """Sphinx's name for the page."""
    return page.rpartition(".")[0] if page.endswith(SUFFIXES) else page


def _has_code(root: Path, page: str) -> bool:
    text = read_text(root / page)
    if page.endswith(".ipynb"):
        try:
            read_notebook(text)
        except CalcsError as error:
            raise CalcsError(f"{page}: {error}") from None
    elif is_json(text):
        raise CalcsError(f"{page}: holds JSON. If it is a notebook, end its name in .ipynb.")
    elif not is_notebook(text) and (pieces := pieces_of(text)):
        cells = [piece.line - 1 for piece in pieces if piece.kind == "cell"]
        extensions = for_page(read_settings(root), page, text).extensions
        if cells or shows_a_role(root, page, text, extensions):
            where = place(page, text, cells[0] if cells else pieces[0].line)
            raise CalcsError(f"{where}: has code that would be neither run nor checked. {_START}")
    return is_notebook(text)


def unlisted_pages(root: Path) -> list[str]:
    """Pages with code that no check reaches, although Sphinx would find them or they have a record."""
    settings, listed = read_settings(root), set(map(docname, listed_pages(root)))
    pages = []
    for page in _files(root, ""):
        if docname(page) not in listed and settings.builds(page):
            wanted = not settings.only_listed or record_path(root / page, "recorded.json").exists()
            with suppress(CalcsError):
                if wanted and any(part[0] == "cell" for part in parts_of(read_text(root / page))):
                    pages.append(page)
    return pages


def executable_pages(root: Path, key: str | None = None) -> list[str]:
    """The first page of each calculation, or of those that `key` names: a folder, folder/page, or
    one file."""
    found = {f: ps for f, ps in chapters(root).items() if sum(_has_code(root, p) for p in ps)}
    return list(found) if key is None else chapters_named(found, key, "page with code")


def chapters_named(found: dict[str, list[str]], key: str, kind: str = "page") -> list[str]:
    """The first page of each of these chapters that `key` names."""
    names = {first: {Path(first).parent.name, *map(page_name, ps)} for first, ps in found.items()}
    by_file = [f for f, ps in found.items() for p in ps if key in (Path(p).stem, Path(p).name, p)]
    by_file = [f for f in by_file if Path(f).match(f"sheets/{escape(key)}.md")] or by_file
    if chosen := [first for first in found if key in names[first]] or by_file * (len(by_file) == 1):
        return chosen
    known = sorted(set().union(*names.values()) - {""})
    raise CalcsError(f"_toc.yml lists no {kind} named {key!r}.{suggestion(key, known)}")


def first_page(root: Path, key: str) -> str:
    """Of the one calculation that `key` stands for: in a folder, its chapter."""
    return min(executable_pages(root, key), key=lambda page: Path(page).stem != "index")


def address(page: str, seen_from: str = "") -> str:
    """The built page's address, from the site's root or from another page."""
    return posixpath.relpath(docname(page) + ".html", posixpath.dirname(seen_from) or ".")


def files_of(root: Path, report: Report) -> list[str]:
    """The pages, and each file of the book that their run read."""
    read = (path for path in map(Path, report.files_read) if path.is_file())
    own = (path for path in read if path.is_relative_to(root) and not path.is_relative_to(PACKAGE))
    return sorted({*report.sources.texts, *(path.relative_to(root).as_posix() for path in own)})


def handbook_pages(root: Path) -> dict[str, str]:
    """The page that holds each module's entries, and as "sheet NAME" the first of each design sheet."""
    found: dict[str, str] = {}
    for page in listed_pages(root):
        text = read_text(root / page)
        found |= {f"calcs.elements.{module}": page for module in _HANDBOOK_ENTRIES.findall(text)}
        for name in sheet_names(text):
            found.setdefault(f"sheet {name}", page)
    return found


def sheet_names(text: str) -> list[str]:
    """What the page's front matter gives as `design_sheet`."""
    return words_under("design_sheet", front_matter(text).rstrip().removesuffix("---"))
