"""The design sheets that come with `calcs`, and a copy of one for another book."""

import re
from dataclasses import replace
from pathlib import Path

from calcs.errors import CalcsError, suggestion
from calcs.files.text import read_text
from calcs.pages.book import PACKAGE, sheet_names
from calcs.pages.report import Report
from calcs.pages.sources import Sources
from calcs.records import limits
from calcs.records.recorded import Recorded, read_recorded, record_path

IN_A_WHEEL = "cli/sheets"
_RESULT = re.compile(r"\{result\}`([^`<]*?)\s*<([^`>]*)>`")
_TO_EXERCISES = re.compile(r"(?m)^To practise .*\{ref\}.*\n\n?")  # a copy has none
_LINK = re.compile(
    r"(?<![!\w\]])\[([^\[\]]+)\]\((?![a-z]+:|#)([^()\s#]*\.(?:md|html))(#[^()\s]*)?\)"
)


def shipped() -> dict[str, Path]:
    """The first page of each, by its name. In a checkout they are the book's own."""
    folder = PACKAGE / IN_A_WHEEL
    pages = (folder if folder.is_dir() else PACKAGE.parent / "book/sheets").glob("*.md")
    return {name: page for page in sorted(pages) for name in sheet_names(read_text(page))}


def pages_of(first: Path) -> dict[str, str]:
    return dict(Sources.read(first.parent, first.name).texts)


def copy_of(name: str, key: str) -> dict[str, str]:
    """Its pages by their new names. A link to the rest of our book leaves its words."""
    if name not in (known := shipped()):
        raise CalcsError(
            f"There is no design sheet {name!r}.{suggestion(name, known)} There are: {', '.join(known)}."
        )
    texts = pages_of(known[name])
    names = {page: page for page in texts} | {known[name].name: "index.md"}

    def result(found: re.Match[str]) -> str:
        return found[1] if "/" in found[2] else found[0]

    def link(found: re.Match[str]) -> str:
        words, page, anchor = found.groups("")
        return f"[{words}]({names[page]}{anchor})" if page in names else words

    def copied(text: str) -> str:
        text = text.replace(f'Sheet("sheet-{name}"', f'Sheet("{key}"').replace(
            f"<sheet-{name}/", "<"
        )
        return _LINK.sub(link, _RESULT.sub(result, _TO_EXERCISES.sub("", text)))

    return {names[page]: copied(text) for page, text in texts.items()}


def record_of_copy(name: str, report: Report) -> Recorded:
    """With the sheet's own limits, which take up to a minute to find, if it gives the same values."""
    ours, now = read_recorded(record_path(shipped()[name], "recorded.json")), report.record
    if not (report.chart and ours.limits) or (ours.inputs, ours.checks) != (now.inputs, now.checks):
        return now
    pages = report.chart["pages"]
    first = next(iter(pages.values()), "")
    rows = [row | {"page": pages.get(row["check"], first)} for row in limits.rows_of(ours.limits)]
    return replace(now, limits=limits.stored(rows, ours.limits["searched"], report.chart["basis"]))
