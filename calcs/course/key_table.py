"""key.csv: each sheet's inputs and answers, for a spreadsheet."""

from collections.abc import Sequence
from decimal import Decimal

from calcs.course.sets import ClassSet
from calcs.course.spreadsheets import Figure, csv_text
from calcs.exercises.cases import Case
from calcs.exercises.definition import Answer, Exercise, Input
from calcs.exercises.statement import plain_text


def key_csv(exercise: Exercise, cases: Sequence[Case], decimal_comma: bool = False) -> str:
    """Of one exercise, with numbered sheets."""
    rows = ([str(number), *_cells(exercise, case)] for number, case in enumerate(cases, 1))
    asked = [answer.asked.replace("$", "") for answer in exercise.answers]
    return csv_text([["Sheet", *_headings(exercise, asked)], *rows], decimal_comma)


def class_key_csv(dealt: ClassSet, decimal_comma: bool = False) -> str:
    rows = dealt.identities(dealt.present)
    for exercise in dealt.exercises:
        asked = [plain_text(answer.asked) for answer in exercise.answers]
        rows[0] += (f"{exercise.id}: {each}" for each in _headings(exercise, asked))
        for row, sheet in zip(rows[1:], dealt.present, strict=True):
            row += _cells(exercise, sheet.cases[exercise.id])
    return csv_text(rows, decimal_comma)


def _headings(exercise: Exercise, asked: Sequence[str]) -> list[str]:
    headings = [heading(each.name, each.unit) for each in exercise.inputs]
    for (letter, answer), words in zip(exercise.parts.items(), asked, strict=True):
        headings.append(heading(f"{words} ({letter})", answer.unit_text))
        headings.append(heading(f"tolerance ({letter})", answer.unit_text))
    return headings


def _cells(exercise: Exercise, case: Case) -> list[str]:
    cells = [input_cell(each) for each in case.inputs]
    for answer, value in zip(exercise.answers, case.answers, strict=True):
        cells += with_tolerance(answer, value)
    return cells


def heading(text: str, unit: str) -> str:
    return " ".join(text.split()) + (f" [{unit}]" if unit else "")


def input_cell(given: Input) -> str:
    return given.figure if isinstance(given.figure, str) else _figures(given.figure, 12)


def with_tolerance(answer: Answer, value: float) -> tuple[str, str]:
    return _figures(value, 8), _figures(abs(value) * answer.tolerance, 4)


def _figures(number: float, digits: int) -> Figure:
    return Figure(f"{Decimal(f'{number:.{digits}g}'):f}")
