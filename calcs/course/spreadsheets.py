"""Tables of people, whose cells are text: finding their headings, and writing them safely."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calcs.errors import CalcsError
from calcs.files.delimited import text_grids
from calcs.files.grid import Grid, Remarks, Row, listed, quoted
from calcs.files.text import read_bytes
from calcs.files.workbook import is_packed, workbook_grids

_FORMULA = ("=", "+", "-", "@")
_GUARDED = re.compile(r"""'([=+\-@].*)|="(.*)\"""")
_LATIN = re.compile(r"LATIN SMALL LETTER (?:DOTLESS )?(\w\w?)(?: WITH .*)?")
_MOST_TITLE_ROWS = 20


@dataclass(frozen=True)
class Source:
    """A table's file, and what the user has said of it."""

    path: Path
    chosen: Mapping[str, Sequence[str]] = field(default_factory=dict)  # columns, by kind
    tab: str | None = None
    encoding: str | None = None

    def grids(self, remarks: Remarks) -> list[Grid]:
        path, tab, content = self.path, self.tab, read_bytes(self.path)
        if not is_packed(content):
            return text_grids(path, self._recoded(content), remarks)
        grids = workbook_grids(path, content)
        if wanted := [grid for grid in grids if (grid.sheet == tab if tab else not grid.hidden)]:
            return wanted
        tabs = listed(quoted(grid.sheet) for grid in grids)
        raise CalcsError(f"{path}: --tab must name one of its sheets: {tabs}.")

    def _recoded(self, content: bytes) -> bytes:
        try:
            return content.decode(self.encoding).encode() if self.encoding else content
        except (LookupError, UnicodeError):
            raise CalcsError(
                f"{self.path}: cannot be read with --encoding {self.encoding}. Give the name of "
                "its code page, such as cp1253, or save it as UTF-8."
            ) from None


@dataclass(frozen=True)
class Table:
    grid: Grid
    headings: list[str]  # none where no row is known as one
    rows: list[Row]

    def title(self, place: int) -> str:
        named = place < len(self.headings) and self.headings[place]
        return quoted(self.headings[place]) if named else f"column {place + 1}"

    def place(self, column: str, flag: str) -> int:
        """Of a column that the user names by its heading, or by its number."""
        found = [i for i, heading in enumerate(self.headings) if plain(heading) == plain(column)]
        width = max(len(row.cells) for row in self.rows)
        if len(found) == 1:
            return found[0]
        if column.isdecimal() and 1 <= int(column) <= width:
            return int(column) - 1
        first = listed(map(quoted, self.headings or self.rows[0].cells))
        raise CalcsError(
            f"{self.grid.where}: {flag} {column} names {len(found) or 'no'} "
            f"column{'s' * bool(found)}. Give a heading or a number, from: {first}."
        )

    def overflow(self, row: Row) -> str:
        """Why the row's cells have slipped, as an unquoted comma makes them, or nothing."""
        if self.grid.separator and self.headings and any(row.cells[len(self.headings) :]):
            return (
                "has more cells than there are headings. "
                f"Put quotation marks round a cell that holds {self.grid.separator!r}."
            )
        return ""


def find_table(source: Source, known: Callable[[list[str]], int], remarks: Remarks) -> Table:
    """The table under the row of which most headings are `known`, or else the bare rows."""
    path, ranked, faults = source.path, [], []
    for grid in source.grids(remarks):
        try:
            if rows := list(grid.rows()):
                ranked.append(_ranked(grid, rows, known))
        except CalcsError as error:
            faults.append(error)
    if not ranked:
        raise faults[0] if faults else CalcsError(f"{path}: is empty.")
    rank, table = max(ranked, key=lambda each: each[0])
    if faults and not any(rank) and any(mark in table.rows[0][0] for mark in ';\t"'):
        raise faults[0]
    rivals = [each.grid.sheet for own, each in ranked if each.grid.sheet and own[0] == rank[0]]
    if len(rivals) > 1:
        raise CalcsError(f"{path}: choose a sheet with --tab: {listed(map(quoted, rivals))}.")
    if len(ranked) > 1 and table.grid.sheet:
        remarks.notes.append(f"Only its sheet {quoted(table.grid.sheet)} was read.")
    if not table.rows:
        raise CalcsError(f"{table.grid.where}: has no rows under its headings.")
    if hidden := [str(row.number) for row in table.rows if row.hidden]:
        remarks.doubts.append(f"Hidden rows were read too: {listed(hidden)}. Delete any not meant.")
    return table


def _ranked(
    grid: Grid, rows: list[Row], known: Callable[[list[str]], int]
) -> tuple[tuple[int, bool], Table]:
    if rows[0][0].lower().startswith("sep="):
        rows = rows[1:] or rows
    top = max(rows[:_MOST_TITLE_ROWS], key=lambda row: known(row.cells))
    if count := known(top.cells):
        below = [row for row in rows if row.number > top.number and row.cells != top.cells]
        return (count, False), Table(grid, top.cells, below)
    split = sum(len(row.cells) > 1 for row in rows)
    # Commas in only some rows belong to the names.
    return (0, split == len(rows) if grid.separator == "," else split > 0), Table(grid, [], rows)


def plain(text: str) -> str:
    """Its words in small letters, without accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(_bare(each) for each in letters if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", bare))


def _bare(letter: str) -> str:
    latin = None if letter.isascii() else _LATIN.fullmatch(unicodedata.name(letter, ""))
    return latin[1].lower() if latin else letter


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text."""
    return f"'{cell}" if cell.startswith(_FORMULA) else cell


def from_text(cell: str) -> str:
    """Without such a guard, or any control character."""
    guarded = _GUARDED.fullmatch(cell)
    text = guarded[1] or guarded[2] if guarded else cell
    return re.sub("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]", "", text)


class Figure(str):
    """A number to write, whose point may become a comma."""


def csv_text(rows: Iterable[Sequence[str]], decimal_comma: bool = False) -> str:
    """Excel needs the byte-order mark to read the file as UTF-8."""
    text, point = io.StringIO(), "," if decimal_comma else "."
    csv.writer(text, delimiter=";" if decimal_comma else ",").writerows(
        [cell.replace(".", point) if isinstance(cell, Figure) else as_text(cell) for cell in row]
        for row in rows
    )
    return "\ufeff" + text.getvalue()
