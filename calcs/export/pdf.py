"""The built book as one PDF: Chromium prints each page, and pypdf binds them."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from html import escape
from pathlib import Path
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.constants import PageLabelStyle
from pypdf.generic import ArrayObject, NameObject

from calcs.export.chromium import launch
from calcs.files.text import write_atomically
from calcs.pages.book import address, chapters

_PREPARE = Path(__file__).with_name("print.js")
_TITLE = """() => {
  document.querySelector("article h1 .headerlink")?.remove();
  return document.querySelector("article h1").textContent.trim();
}"""
_LINK_BASE = "https://book.invalid/"
_SCALE = 0.84
_TEXT_WIDTH = int(176 / 25.4 * 96 / _SCALE)  # pixels between the margins of A4
_CONTENTS_STYLE = """
@page { size: A4; margin: 22mm 20mm; }
body { font: 10pt/1.45 "Liberation Sans", Arial, sans-serif; color: #22303c; }
.title-page { margin: 80mm 0 0; font-size: 30pt; break-after: page; }
a { display: flex; gap: 0.4em; color: inherit; text-decoration: none; }
a i { flex: 1; margin-bottom: 0.35em; border-bottom: 1px dotted #999; }
.level-0 { margin-top: 0.7em; font-weight: bold; }
.level-1 { margin-left: 1.4em; }
"""

Entry = tuple[int, str, int]  # level, title, page


def write_pdf(
    root: Path, site: Path, target: Path, progress: Callable[[str], None], only: Sequence[str] = ()
) -> int:
    """Print the built `site`, or `only` the chapters with these first pages. Returns its length."""
    book_chapters = chapters(root)
    chosen = {first: pages for first, pages in book_chapters.items() if first in only or not only}
    # A further page of a chapter is one of its sections.
    levels = {page: int(page != first) for first, pages in chosen.items() for page in pages}
    files = {site / address(page): level for page, level in levels.items()}
    linked = {a for file in files for a in re.findall(r'\.html#([^"]+)"', file.read_text("utf-8"))}
    book, entries = PdfWriter(), list[Entry]()
    with launch() as browser:
        page = browser.new_page(viewport={"width": _TEXT_WIDTH, "height": 1000})
        page.goto((site / address(next(iter(book_chapters)))).as_uri(), timeout=0)
        title = page.evaluate(_TITLE)
        for number, file in enumerate(files):
            progress(f"[{number + 1}/{len(files)}] printing {file.relative_to(root).as_posix()}")
            page.goto(file.as_uri(), timeout=0)
            settings = {
                "part": number,
                "parts": [each.as_uri() for each in files],
                "wanted": sorted(
                    linked & set(re.findall(r' id="([^"]+)"', file.read_text("utf-8")))
                ),
                "firstPage": len(book.pages) + 1,
                "linkBase": _LINK_BASE,
            }
            page.evaluate(_PREPARE.read_text("utf-8"), settings)
            part = _printed(page, scale=_SCALE, outline=True, tagged=True)
            entries += _headings(part, part.outline, files[file], len(book.pages) + 1)
            book.append(part)
        page.goto("about:blank")
        page.set_content(_contents(title, entries, title_page=not only))
        front = _printed(page)
    book.merge(0, front, import_outline=False)
    _join_links(book, len(front.pages))
    book.set_page_label(0, len(front.pages) - 1, PageLabelStyle.LOWERCASE_ROMAN)
    book.set_page_label(len(front.pages), len(book.pages) - 1, PageLabelStyle.DECIMAL, start=1)
    book.add_metadata({"/Title": title})
    book.write(content := io.BytesIO())
    write_atomically(target, content.getvalue())
    return len(book.pages)


def _printed(page: Any, **options: Any) -> PdfReader:
    return PdfReader(
        io.BytesIO(page.pdf(prefer_css_page_size=True, print_background=True, **options))
    )


def _headings(part: PdfReader, outline: Any, level: int, first_page: int) -> Iterator[Entry]:
    for item in outline:
        if not isinstance(item, list):
            yield level, str(item.title), first_page + (part.get_destination_page_number(item) or 0)
        elif level == 0:
            yield from _headings(part, item, 1, first_page)


def _contents(title: str, entries: list[Entry], title_page: bool) -> str:
    rows = "".join(
        f'<a class="level-{level}" href="{_LINK_BASE}{page}">{escape(name)}<i></i>{page}</a>'
        for level, name, page in entries
    )
    heading = f'<h1 class="{"title-page" * title_page}">{escape(title)}</h1>'
    return f"<style>{_CONTENTS_STYLE}</style>{heading}<h2>Contents</h2>{rows}"


def _join_links(book: PdfWriter, front_pages: int) -> None:
    """Point each link between parts at its place: a named one, or a page of the contents."""
    places = {name.lstrip("/"): place.dest_array for name, place in book.named_destinations.items()}
    for page in book.pages:
        for annotation in page.annotations or ():
            link = annotation.get_object()
            name = str(link.get("/A", {}).get("/URI", ""))
            if name.startswith(_LINK_BASE):
                del link["/A"]
                name = name.removeprefix(_LINK_BASE)
                if name.isdigit():
                    target = book.pages[front_pages + int(name) - 1].indirect_reference
                    link[NameObject("/Dest")] = ArrayObject([target, NameObject("/Fit")])
                elif name in places:
                    link[NameObject("/Dest")] = places[name]
