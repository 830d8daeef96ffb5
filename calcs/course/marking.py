"""The answers for marking: a CSV key for a spreadsheet, and numerical questions for Moodle."""

import csv
import io
from collections.abc import Sequence
from decimal import Decimal
from html import escape

from calcs.exercises.cases import Case
from calcs.exercises.definition import Answer, Exercise
from calcs.exercises.statement import problem_html, text_html, tolerance_text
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
            cells += _with_tolerance(answer, value)
        writer.writerow(cell.replace(".", ",") if decimal_comma else cell for cell in cells)
    return "\ufeff" + text.getvalue()


def moodle_xml(exercise: Exercise, cases: Sequence[Case], seed: int) -> str:
    """A numerical question takes one number, so each part has a category with all the cases."""
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>"]
    for index, (letter, answer) in enumerate(exercise.parts.items()):
        category = f"$course$/{exercise.id}-seed-{seed}/part-{letter}"
        lines.append(
            f'<question type="category"><category><text>{category}</text></category></question>'
        )
        for number, case in enumerate(cases, 1):
            value, tolerance = _with_tolerance(answer, case.answers[index])
            name = escape(f"{exercise.title}: sheet {number:03} ({letter})", quote=False)
            # Every > of the author's text is escaped, so none can end the CDATA section.
            question = (
                f"{problem_html(exercise, case)}<p><strong>Find {text_html(answer.question)}."
                f"</strong> Enter the number alone. It must be right {tolerance_text(answer.tolerance)}.</p>"
            )
            lines += [
                '<question type="numerical">',
                f"  <name><text>{name}</text></name>",
                f'  <questiontext format="html"><text><![CDATA[{question}]]></text></questiontext>',
                "  <defaultgrade>1</defaultgrade>",
                f'  <answer fraction="100"><text>{value}</text><tolerance>{tolerance}</tolerance>',
                '    <feedback format="html"><text>Correct.</text></feedback></answer>',
                "</question>",
            ]
    return "\n".join([*lines, "</quiz>", ""])


def _heading(text: str, unit: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text."""
    heading = " ".join(text.split()) + (f" [{unit}]" if unit else "")
    return f"'{heading}" if heading.startswith(("=", "+", "-", "@")) else heading


def _with_tolerance(answer: Answer, value: float) -> tuple[str, str]:
    return _figures(value, 8), _figures(abs(value) * answer.tolerance, 4)


def _figures(number: float, digits: int) -> str:
    return f"{Decimal(f'{number:.{digits}g}'):f}"
