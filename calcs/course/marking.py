"""The answers for marking: a CSV key for a spreadsheet."""

import csv
import io
from collections.abc import Sequence
from decimal import Decimal

from calcs.exercises.cases import Case
from calcs.exercises.definition import Answer, Exercise
from calcs.units import Q, display


def key_csv(exercise: Exercise, cases: Sequence[Case], decimal_comma: bool = False) -> str:
    """One row a student. Excel needs the byte-order mark to read the file as UTF-8."""
    headings = ["Sheet", *(_heading(each.name, each.unit) for each in exercise.inputs)]
    for letter, answer in exercise.parts.items():
        headings.append(_heading(f"{answer.asked.replace('$', '')} ({letter})", answer.unit_text))
        headings.append(_heading(f"tolerance ({letter})", answer.unit_text))
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",")
    writer.writerow(headings)
    for number, case in enumerate(cases, 1):
        cells = [str(number), *(_figures(display.magnitude(Q(i.value)), 12) for i in case.inputs)]
        for answer, value in zip(exercise.answers, case.answers, strict=True):
            cells += with_tolerance(answer, value)
        writer.writerow(cell.replace(".", ",") if decimal_comma else cell for cell in cells)
    return "\ufeff" + text.getvalue()


def _heading(text: str, unit: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text."""
    heading = " ".join(text.split()) + (f" [{unit}]" if unit else "")
    return f"'{heading}" if heading.startswith(("=", "+", "-", "@")) else heading


def with_tolerance(answer: Answer, value: float) -> tuple[str, str]:
    return _figures(value, 8), _figures(abs(value) * answer.tolerance, 4)


def _figures(number: float, digits: int) -> str:
    return f"{Decimal(f'{number:.{digits}g}'):f}"
