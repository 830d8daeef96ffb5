"""The table of a class's answers: the blank one, and reading it as it comes back."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from calcs.course.key_table import heading
from calcs.course.register import Register, identifying
from calcs.course.sets import ClassSet
from calcs.course.spreadsheets import Source, Table, csv_text, find_table, from_text, plain
from calcs.course.students import (
    describe,
    find_columns,
    known_headings,
    student_in,
)
from calcs.errors import CalcsError
from calcs.exercises.definition import Answer
from calcs.exercises.statement import plain_text
from calcs.files.grid import Broken, Date, Remarks, Row, listed, quoted
from calcs.files.heading_units import is_unit
from calcs.files.numbers import split_unit

_NO_ANSWER = re.compile(r"[-–—?]*|n/a", re.IGNORECASE)
_UNIT = re.compile(r"\[([^\]]+)\]\W*$|\(([^()]+)\)\W*$|\bin (\S+?)[?.:]?$")
_DECIMAL_COMMA = re.compile(r"[-+−]?(\d+,(\d{1,2}|\d{4,})|0,\d+)(?![\d.,])")


@dataclass(frozen=True)
class Part:
    exercise: str
    number: int  # the exercise's, on the sheet
    letter: str
    answer: Answer

    @property
    def name(self) -> str:
        return f"{self.exercise} ({self.letter})"


@dataclass(frozen=True)
class Script:
    """One row: the text of each part, or as `Broken` why its cell cannot be read."""

    row: int
    typed: Sequence[str]


@dataclass
class Returned:
    columns: str
    scripts: dict[int, list[Script]] = field(default_factory=dict)  # by sheet
    strays: list[str] = field(default_factory=list)  # why a row was given to nobody


def parts_of(dealt: ClassSet) -> list[Part]:
    return [
        Part(exercise.id, number, letter, answer)
        for number, exercise in enumerate(dealt.exercises, 1)
        for letter, answer in exercise.parts.items()
    ]


def blank_table(dealt: ClassSet, decimal_comma: bool = False) -> str:
    headings = [heading(part.name, part.answer.unit_text) for part in parts_of(dealt)]
    first, *rows = dealt.identities(dealt.present)
    return csv_text(
        [first + headings, *(row + [""] * len(headings) for row in rows)], decimal_comma
    )


def read_answers(source: Source, dealt: ClassSet) -> Returned:
    path, chosen, parts, remarks = source.path, source.chosen, parts_of(dealt), Remarks()
    alone = len(dealt.exercises) == 1
    fits = cache(lambda text: [_fit(text, part, alone) for part in parts])

    def known(cells: list[str]) -> int:
        return known_headings(cells, chosen) + sum(any(fits(cell)) for cell in cells)

    table = find_table(source, known, remarks)
    places = _places(table, parts, [fits(each) for each in table.headings], alone)
    units = [_unit(table.headings[p], part) for p, part in zip(places, parts, strict=True)]
    columns = identifying(table, find_columns(table, chosen), dealt, chosen, remarks)
    read = f"answers from {listed(map(table.title, places))}"
    returned = Returned(f"{path.name}: {describe(table, columns)}; {read}.")
    register = Register(dealt.sheets)
    for row in table.rows:
        typed = _typed(row, places, units)
        if not any(typed):
            continue
        try:
            if fault := table.overflow(row):
                raise CalcsError(f"it {fault}")
            sheet, doubt = register.whose(student_in(table, row, columns))
        except CalcsError as error:
            returned.strays.append(f"Row {row.number} was not marked: {error}")
            continue
        if doubt:
            remarks.doubts.append(f"Row {row.number} was marked as {sheet.label}, though {doubt}.")
        returned.scripts.setdefault(sheet.number, []).append(Script(row.number, typed))
    remarks.tell(path.name)
    if not returned.scripts and not returned.strays:
        raise CalcsError(f"{table.grid.where}: holds no answers yet.")
    return returned


def _fit(text: str, part: Part, alone: bool) -> int:
    """How surely a heading names the part, from 0 for not at all."""
    words = plain(re.sub(r"\[.*?\]", "", text))
    if re.search(r"\btolerance [a-z]$", words):
        return 0
    id, letter, asked = plain(part.exercise), part.letter, plain(plain_text(part.answer.asked))
    lettered = f"({letter})" in text or f"({letter.upper()})" in text
    leads = re.match(rf"({part.number} )?{id} (part )?{letter}\b", words)
    signs = (
        lettered and leads,
        lettered and re.search(rf"(?<![\w-]){part.exercise}(?![\w-])", text, re.IGNORECASE),
        leads,
        re.match(rf"(q|question |exercise )?{part.number} ?(part )?{letter}\b", words),
        alone and (lettered or re.match(rf"(part|answer) {letter}\b", words)),
        alone and re.match(rf"{letter}(\)|[.:] |$| [\[(])", text, re.IGNORECASE),
        re.fullmatch(rf"(the )?{re.escape(asked.removeprefix('the '))}", words),
    )
    return max((len(signs) - place for place, sign in enumerate(signs) if sign), default=0)


def _places(
    table: Table, parts: Sequence[Part], fits: Sequence[Sequence[int]], alone: bool
) -> list[int]:
    places: list[int] = []
    for index, part in enumerate(parts):
        # A column belongs to the part that it names most surely.
        own = [each[index] if each[index] == max(each) else 0 for each in fits]
        best = [place for place, fit in enumerate(own) if fit and fit == max(own)]
        if len(best) > 1:
            raise CalcsError(
                f"{table.grid.where}: {listed(map(table.title, best), ' and ')} could each hold "
                f"{part.name}. Rename all but one."
            )
        if not best or best[0] in places:
            short = f"({part.letter})" if alone else f"{part.number}{part.letter}"
            raise CalcsError(
                f"{table.grid.where}: has no column for {part.name}. Head one {part.name!r} or "
                f"{short!r}. Its first row is "
                f"{listed(map(quoted, table.headings or table.rows[0].cells))}."
            )
        places += best
    return places


def _unit(text: str, part: Part) -> str:
    """The heading's unit, where it is not the one asked for."""
    found = _UNIT.search(text)
    asked = part.answer.unit_text
    same = (asked, "-", asked.upper() if text.isupper() else asked.lower() * text.islower())
    if not found or (unit := found[found.lastindex or 0]) in same:
        return ""
    return unit if found[1] or (unit.lower() != part.letter and is_unit(unit)) else ""


def _typed(row: Row, places: Sequence[int], units: Sequence[str]) -> list[str]:
    # One who writes 2,5 means a fraction by 1,732 too.
    commas = any(_DECIMAL_COMMA.match(row[place]) for place in places)
    typed: list[str] = []
    for place, unit in zip(places, units, strict=True):
        text = from_text(cell := row[place])
        if isinstance(cell, Date):
            text = Broken(f"The spreadsheet has made a date or time of it, {cell}.")
        elif isinstance(cell, Broken):
            text = Broken(cell[:1].upper() + cell[1:])
        elif _NO_ANSWER.fullmatch(text):
            text = ""
        else:
            text = re.sub(r"^([-+−]?\d+),(?=\d{3}(?![\d.,]))", r"\1.", text) if commas else text
            text += f" {unit}" if unit and not split_unit(text)[1] else ""
        typed.append(text)
    return typed
