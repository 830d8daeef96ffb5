"""Printable sheets and worked solutions. Each file stands alone and works offline."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from calcs.course.sets import StudentSheet
from calcs.course.students import Student
from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise
from calcs.exercises.statement import problem_html, text_html, tolerance_text, working_html
from calcs.export.font import typeset_alone
from calcs.sheet.notebook import STYLE
from calcs.typeset.markup import row
from calcs.units import display

_PRINT_STYLE = Path(__file__).with_name("handout.css")
_BLANK = '<span class="blank"></span>'


def sheet_html(exercise: Exercise, number: int, case: Case) -> str:
    return sheet_pages([exercise], StudentSheet(number, Student(), {exercise.id: case}))


def solution_html(exercise: Exercise, number: int, case: Case) -> str:
    return solution_pages([exercise], StudentSheet(number, Student(), {exercise.id: case}))


def sheet_pages(exercises: Sequence[Exercise], sheet: StudentSheet) -> str:
    name = "" if sheet.student.name else f'<p class="name">Name {_BLANK} Date {_BLANK}</p>'
    pages = []
    for exercise, heading in _headed(exercises, sheet, "Sheet"):
        blanks = [f"{_BLANK} {escape(answer.unit_text)}" for answer in exercise.answers]
        pages.append(
            f"<article>{heading}{name}{problem_html(exercise, sheet.cases[exercise.id])}"
            f"{_answers(exercises, exercise, blanks)}"
            "<p>Show your working, with units, below or on a page of your own.</p></article>"
        )
    return "\n".join(pages)


def solution_pages(exercises: Sequence[Exercise], sheet: StudentSheet) -> str:
    pages = []
    for exercise, heading in _headed(exercises, sheet, "Solution to sheet"):
        case = sheet.cases[exercise.id]
        answers = [
            f"<strong>{escape(display.with_unit(display.number_text(value), a.unit_text))}</strong>"
            for a, value in zip(exercise.answers, case.answers, strict=True)
        ]
        pages.append(
            f"<article>{heading}{problem_html(exercise, case)}"
            f"{_answers(exercises, exercise, answers)}<h2>Working</h2>{working_html(case)}</article>"
        )
    return "\n".join(pages)


def document(title: str, articles: Iterable[str]) -> str:
    """A whole file, in which each article starts a new page."""
    body, maths_style = typeset_alone("\n".join(articles), title)
    style = STYLE.read_text("utf-8") + maths_style + _PRINT_STYLE.read_text("utf-8")
    return (
        '<!DOCTYPE html>\n<html lang="en-GB"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{style}</style></head>\n"
        f'<body><main class="calcs">\n{body}\n</main></body></html>\n'
    )


def _headed(
    exercises: Sequence[Exercise], sheet: StudentSheet, what: str
) -> Iterator[tuple[Exercise, str]]:
    """Every exercise has a page of its own, so each says whose it is."""
    whose = f" · <bdi>{escape(sheet.student.label)}</bdi>" if sheet.student.label else ""
    for number, exercise in enumerate(exercises, 1):
        grade, title = exercise.grade, exercise.title
        if _weighted(exercises):
            grade += f" · {_marks(sum(answer.marks for answer in exercise.answers))}"
        if len(exercises) > 1:
            title = f"Exercise {number} of {len(exercises)}: {title}"
        running = f"<strong>{what} {sheet.number}{whose}</strong> <span>{escape(grade)}</span>"
        yield exercise, f'<p class="running">{running}</p><h1>{escape(title)}</h1>'


def _answers(exercises: Sequence[Exercise], exercise: Exercise, cells: Sequence[str]) -> str:
    rows, stage, weighted = [], "", _weighted(exercises)
    for (letter, answer), cell in zip(exercise.parts.items(), cells, strict=True):
        if answer.stage != stage:
            stage = answer.stage
            rows.append(f'<tr><th colspan="{4 + weighted}">{text_html(stage)}</th></tr>')
        terms = [tolerance_text(answer.tolerance), *[_marks(answer.marks)] * weighted]
        rows.append(row(f"({letter})", text_html(answer.asked), *terms, cell))
    return f'<h2>Find</h2><table class="answers"><tbody>{"".join(rows)}</tbody></table>'


def _weighted(exercises: Sequence[Exercise]) -> bool:
    return any(answer.marks != 1 for each in exercises for answer in each.answers)


def _marks(count: int) -> str:
    return f"{count} mark{'s' * (count != 1)}"
