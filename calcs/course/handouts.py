"""Printable sheets and worked solutions. Each file stands alone and works offline."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise
from calcs.exercises.statement import problem_html, text_html, tolerance_text
from calcs.export.font import typeset_alone
from calcs.sheet.blocks import Givens
from calcs.sheet.notebook import STYLE
from calcs.sheet.view import View
from calcs.typeset.markup import row
from calcs.units import display

_PRINT_STYLE = Path(__file__).with_name("handout.css")
# A page holds many cases of one solution, so its anchors would repeat.
_ANCHORS = re.compile(r'(<(?:div|tr|td|a|figure|details)\b[^>]*?) (?:id="[^"]*"|href="#[^"]*")')


def sheet_html(exercise: Exercise, number: int, case: Case) -> str:
    blanks = [f'<span class="blank"></span> {escape(a.unit_text)}' for a in exercise.answers]
    return (
        f"<article>{_heading(exercise, f'Sheet {number}')}"
        '<p class="name">Name <span class="blank"></span> Date <span class="blank"></span></p>'
        f"{problem_html(exercise, case)}{_answers(exercise, blanks)}"
        "<p>Show your working below, with units.</p></article>"
    )


def solution_html(exercise: Exercise, number: int, case: Case) -> str:
    answers = [
        f"<strong>{escape(display.with_unit(display.number_text(value), answer.unit_text))}</strong>"
        for answer, value in zip(exercise.answers, case.answers, strict=True)
    ]
    blocks = (block for block in case.ledger.pending if not isinstance(block, Givens))
    working = _ANCHORS.sub(
        r"\1", "".join(block.html(View(case.ledger.calculation)) for block in blocks)
    )
    return (
        f"<article>{_heading(exercise, f'Solution to sheet {number}')}"
        f"{problem_html(exercise, case)}{_answers(exercise, answers)}"
        f"<h2>Working</h2>{working}</article>"
    )


def document(title: str, articles: Iterable[str], typeset: bool = False) -> str:
    """A whole file, in which each article starts a new page."""
    body, style = "\n".join(articles), STYLE.read_text("utf-8")
    if typeset:
        body, maths_style = typeset_alone(body, title)
        style += maths_style
    style += _PRINT_STYLE.read_text("utf-8")
    return (
        '<!DOCTYPE html>\n<html lang="en-GB"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{style}</style></head>\n"
        f'<body><main class="calcs">\n{body}\n</main></body></html>\n'
    )


def _heading(exercise: Exercise, which: str) -> str:
    return (
        f'<p class="running"><strong>{which}</strong> <span>{escape(exercise.grade)}</span></p>'
        f"<h1>{escape(exercise.title)}</h1>"
    )


def _answers(exercise: Exercise, cells: Sequence[str]) -> str:
    rows = (
        row(f"({letter})", text_html(answer.asked), tolerance_text(answer.tolerance), cell)
        for (letter, answer), cell in zip(exercise.parts.items(), cells, strict=True)
    )
    return f'<h2>Find</h2><table class="answers"><tbody>{"".join(rows)}</tbody></table>'
