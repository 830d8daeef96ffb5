"""Parts of a page that tell of other pages: where a formula is used or derived, and the findings.

A page holds only an empty slot, which is filled as the page is written. So an edit to a chapter
never has the page read again, and has it written again only if the slot's content changes.
"""

import re
from collections.abc import Callable, Sequence
from html import escape
from typing import Any, ClassVar

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from calcs.pages.book import docname
from calcs.records.recorded import digest
from calcs.site.findings import PARTS, Chapter
from calcs.site.guard import chapters_of, reports_of

_SLOT = re.compile(r'<div data-generated="(uses|findings) ([\w.]+)"></div>')
_PLACE = re.compile(r'<span data-place="([\w./-]+)">(.*?)</span>')
_FEW = 3  # table cells that are still linked one by one, if their labels differ


def connect(app: Sphinx) -> None:
    app.add_directive("findings", _Findings)
    app.add_css_file("handbook.css", priority=810)
    app.connect("doctree-read", _note_slots)
    app.connect("env-updated", _changed_pages)
    app.connect("doctree-resolved", _fill)


class _Findings(SphinxDirective):
    required_arguments: ClassVar[int] = 1

    def run(self) -> list[nodes.Node]:
        part = self.arguments[0]
        if part not in PARTS:
            raise self.error(f"findings: {part!r} is not one of {', '.join(PARTS)}.")
        html = f'<div class="calcs findings"><div data-generated="findings {part}"></div></div>'
        return [nodes.raw("", html, format="html")]


def uses(chapters: Sequence[Chapter], formula: str) -> str:
    """Links to the steps that use a formula. Many table cells get one link between them."""
    items = []
    for chapter in chapters:
        found = [result for result in chapter.report.results if result["formula"] == formula]
        cells = [result for result in found if not result["worked"]]
        listed = len(cells) <= _FEW and len({result["label"] for result in found}) == len(found)
        named = found if listed else [r for r in found if r["worked"]] or cells[:1]
        if not named:
            continue
        links = "; ".join(chapter.link(result) for result in named)
        if rest := [result for result in cells if result not in named]:
            links += f"; and {chapter.link(rest[0], f'{len(rest)} more in tables')}"
        items.append(f"<li><em>{escape(chapter.title)}:</em> {links}</li>")
    return f'<div class="uses"><p>Used in</p><ul>{"".join(items)}</ul></div>' if items else ""


def address_of(app: Sphinx, page: str, target: str) -> str:
    """Of `key/id`, or of an entry on any page. It is empty if this book has no such anchor."""
    key, _, anchor = target.rpartition("/")
    for name, part in reports_of(app).items():
        anchors = app.env.metadata[name].get("calcs_anchors", ())
        if key in ("", part.chapter.key) and anchor in anchors:
            return f"{app.builder.get_relative_uri(page, name)}#{anchor}"
    return ""


def _contents(app: Sphinx, page: str) -> dict[tuple[str, str], str]:
    slots = app.env.metadata[page].get("calcs_slots", ())
    chapters = [
        Chapter(app.env.titles[name].astext(), app.builder.get_relative_uri(page, name), report)
        for report in chapters_of(app)
        if slots and (name := docname(report.page)) in app.env.titles
    ]
    fillers: dict[str, Callable[[str], str]] = {
        "uses": lambda name: uses(chapters, name),
        "findings": lambda name: PARTS[name](chapters),
        "place": lambda name: address_of(app, page, name),
    }
    return {(kind, name): fillers[kind](name) for kind, name in slots}


def _note_slots(app: Sphinx, doctree: nodes.document) -> None:
    html = "".join(raw.astext() for raw in doctree.findall(nodes.raw))
    if slots := _SLOT.findall(html) + [("place", target) for target, _ in _PLACE.findall(html)]:
        app.env.metadata[app.env.docname]["calcs_slots"] = slots


def _changed_pages(app: Sphinx, env: Any) -> list[str]:
    before = getattr(env, "calcs_generated", {})
    env.calcs_generated = {
        page: digest(repr(_contents(app, page)))
        for page, data in env.metadata.items()
        if "calcs_slots" in data
    }
    return [page for page, now in env.calcs_generated.items() if before.get(page) != now]


def with_links(html: str, address: Callable[[str], str | None]) -> str:
    """The words that name a place become a link, if it has an address."""

    def linked(words: re.Match[str]) -> str:
        found = address(words[1])
        return f'<a href="{found}">{words[2]}</a>' if found else words[0]

    return _PLACE.sub(linked, html)


def _fill(app: Sphinx, doctree: nodes.document, page: str) -> None:
    if contents := _contents(app, page):
        for raw in doctree.findall(nodes.raw):
            html = _SLOT.sub(lambda slot: contents.get((slot[1], slot[2]), ""), raw.astext())
            raw[:] = [nodes.Text(with_links(html, lambda place: contents.get(("place", place))))]
