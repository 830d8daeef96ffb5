"""Reading back a set of one exercise with numbered sheets, whose only key is key.csv."""

import math
import re
from collections.abc import Mapping
from pathlib import Path

from calcs.course.key import KEY, moved
from calcs.course.key_table import heading
from calcs.course.sets import ClassSet, StudentSheet
from calcs.course.spreadsheets import Source, Table, find_table
from calcs.course.students import Student
from calcs.errors import CalcsError
from calcs.exercises.cases import case_of
from calcs.exercises.definition import Exercise, Input
from calcs.files.grid import Remarks, Row


def read_numbered(folder: Path, exercises: Mapping[str, Exercise]) -> ClassSet:
    table = find_table(Source(folder / "key.csv"), lambda cells: cells[0] == "Sheet", Remarks())
    if any(re.match(r"[a-z0-9-]+: tolerance", each) for each in table.headings):
        raise CalcsError(f"{folder}: has lost its {KEY}, which marking needs.")
    exercise = _exercise(folder, table, exercises)
    rows = sorted(table.rows, key=lambda row: row[0].zfill(3))
    if [row[0] for row in rows] != [str(number) for number in range(1, len(rows) + 1)]:
        raise CalcsError(f"{table.grid.where}: must hold every sheet from 1 on, each once.")
    return ClassSet(exercise.id, [exercise], [_sheet(table, row, exercise) for row in rows])


def _exercise(folder: Path, table: Table, exercises: Mapping[str, Exercise]) -> Exercise:
    """As the quiz's category names it, or else the one that has the key's columns."""
    quiz = folder / "moodle.xml"
    named = quiz.is_file() and re.search(rb"\$course\$/([a-z0-9-]+?)-seed-", quiz.read_bytes())
    found = [
        each
        for each in exercises.values()
        if each.assignable and (not named or each.id == named[1].decode()) and _fits(table, each)
    ]
    if len(found) != 1:
        raise CalcsError(
            f"{table.grid.where}: its inputs and parts fit {len(found) or 'none'} of this book's "
            "exercises. Mark it with the book as it was when the set was dealt."
        )
    return found[0]


def _fits(table: Table, exercise: Exercise) -> bool:
    """By its inputs, its parts and their units. The wording may have been mended since."""
    given = [heading(each.name, each.unit) for each in exercise.inputs]
    parts = [heading(f"tolerance ({letter})", a.unit_text) for letter, a in exercise.parts.items()]
    margins = [each for each in table.headings if re.match(r"tolerance \(.\)", each)]
    return table.headings[1 : len(given) + 1] == given and margins == parts


def _sheet(table: Table, row: Row, exercise: Exercise) -> StudentSheet:
    where, first = f"{table.grid.where}, row {row.number}", 1 + len(exercise.inputs)
    try:
        values = [_value(each, row[place]) for place, each in enumerate(exercise.inputs, 1)]
        stored = [_number(row[first + 2 * part]) for part in range(len(exercise.answers))]
        margins = [_number(row[first + 2 * part + 1]) for part in range(len(exercise.answers))]
    except ValueError:
        raise CalcsError(f"{where}: a number is missing, or cannot be read.") from None
    case = case_of(exercise, values)
    change = moved(exercise, case, stored)
    for (letter, answer), value, margin in zip(
        exercise.parts.items(), stored, margins, strict=True
    ):
        if not change and not math.isclose(abs(value) * answer.tolerance, margin, rel_tol=1e-3):
            change = f"({letter}) has another tolerance"
    if change:
        raise CalcsError(f"{where}: {exercise.id} has changed since the set was dealt: {change}.")
    return StudentSheet(int(row[0]), Student(), {exercise.id: case})


def _value(given: Input, cell: str) -> str | float:
    if given.is_word:
        return cell
    number = _number(cell)
    whole = isinstance(given.value, int) and number.is_integer()
    return int(number) if whole else f"{number:.12g} {given.unit}".strip()


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))
