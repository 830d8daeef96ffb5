"""An exercise on the book's page, with all that the scripts need to mark it."""

import io
import json
from collections.abc import Iterator, Sequence
from contextlib import nullcontext, redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass, replace
from html import escape
from typing import Any

from calcs.calculation import Result
from calcs.doubts import collecting
from calcs.errors import CalcsError
from calcs.exercises.cases import Case, further_cases, worked
from calcs.exercises.cell import read_exercise
from calcs.exercises.definition import Answer, Exercise
from calcs.exercises.marking import program_for
from calcs.exercises.mistakes import mistakes_in, number_at
from calcs.exercises.printed import PrintedLine
from calcs.exercises.reading import dimension_name
from calcs.exercises.statement import blocks_html, problem_blocks, tolerance_text
from calcs.exercises.text import paragraph_html
from calcs.sheet import Sheet
from calcs.sheet.blocks import sentence
from calcs.sheet.ledger import Ledger
from calcs.sheet.view import View
from calcs.typeset.markup import prose
from calcs.typeset.notation import BOOK
from calcs.typeset.working import ShownLine, lines_html, shown_lines
from calcs.units import values
from calcs.units.convert import counts_cycles
from calcs.units.parse import parse_unit
from calcs.units.registry import base_of, is_difference, roots_of, unit_of


def show_cell(code: str, heading: str, ledger: Ledger, filename: str, line: int) -> None:
    """Its results become the page's, and so stand under the drift check."""
    scope = dict(ledger.scope)
    exercise = read_exercise(code, heading, filename, line, lambda: nullcontext(scope))
    ledger.claim(exercise.id)
    case = worked(exercise, exercise.inputs)
    for result in case.ledger.calculation.results.values():
        ledger.add(result)
    for name, text in case.ledger.calculation.stated.items():
        ledger.calculation.stated[f"{exercise.id} {name}"] = text
    ledger.marked |= case.ledger.marked
    ledger.pending.append(Task(exercise, case))


def show_fields(sheet: Sheet, exercise: Exercise) -> None:
    """For a definition in Python, whose page shows the rest. Any fault of it is `solve`'s to show."""
    unseen = io.StringIO()  # what it prints belongs to the solution
    with collecting(), suppress(Exception), redirect_stdout(unseen), redirect_stderr(unseen):
        sheet.show(Fields(exercise, worked(exercise, exercise.inputs)))


def _secret(html: str) -> str:
    """What a book without solutions leaves out."""
    return f"<!--solution-->{html}<!--/solution-->" * bool(html)


@dataclass
class Fields:
    exercise: Exercise
    case: Case
    key: str = ""  # no record holds it

    def html(self, view: View) -> str:
        case = f'<div class="case">{_parts(self.exercise, self.case)}{_marking(self.exercise, self.case)}</div>'
        return _secret(
            f'<div class="fields" data-exercise="{self.exercise.id}" hidden>{case}</div>'
        )


@dataclass
class Task:
    exercise: Exercise
    case: Case

    @property
    def key(self) -> str:
        return self.exercise.id

    def html(self, view: View) -> str:
        exercise = self.exercise
        command = f" · <code>calcs assign {exercise.id}</code>" * exercise.assignable
        varies = " data-varies" * (exercise.combinations > 1)
        return (
            f'<div class="task" id="{exercise.id}" data-exercise="{exercise.id}"{varies}>'
            f'<p class="task-title">{prose(exercise.title)}</p>'
            f'<p class="grade">{escape(exercise.grade)}{command}</p>'
            f"{self._case(self.case, view)}</div>"
        )

    def further(self, view: View) -> list[str]:
        """The cases that "New numbers" shows."""
        with collecting():
            return [self._case(each, view) for each in further_cases(self.exercise)]

    def _case(self, case: Case, page: View) -> str:
        exercise, view = self.exercise, View(case.ledger.calculation, handbook=page.handbook)
        general = getattr(exercise, "hints", ())
        solution = (
            '<details class="solution"><summary>Worked solution</summary>'
            f"{blocks_html(case.ledger.pending, view)}</details>"
        )
        return (
            f'<div class="case"><div class="problem">{blocks_html(problem_blocks(case), view)}</div>'
            + _secret(_hints([paragraph_html(each, case.ledger.scope) for each in general]))
            + _parts(exercise, case)
            + _secret(_marking(exercise, case) + solution)
            + "</div>"
        )


def _parts(exercise: Exercise, case: Case) -> str:
    html, stage, hinted = "", "", set[Result]()
    weighted = any(each.marks != 1 for each in exercise.answers)
    for letter, answer in exercise.parts.items():
        if answer.stage != stage:
            html += f'<p class="stage">{prose(stage := answer.stage)}</p>'
        marks = f", {answer.marks} mark{'s' * (answer.marks > 1)}" * weighted
        hints = [paragraph_html(each, case.ledger.scope) for each in answer.hints]
        html += (
            f'<div class="part" data-part="{letter}"><p class="asked"><strong>({letter})</strong> '
            f"{prose(answer.question)} "
            f'<span class="terms">{tolerance_text(answer.tolerance)}{marks}</span></p>'
            f"{_secret(_hints([*hints, *_formulas(case, answer, hinted)]))}</div>"
        )
    return f'<div class="parts"><p class="title">Find</p>{html}</div>' * bool(html)


def _hints(hints: Sequence[str]) -> str:
    listed = "".join(f'<div class="hint" hidden>{each}</div>' for each in hints)
    return f'<div class="hints">{listed}</div>' * bool(hints)


def _formulas(case: Case, answer: Answer, hinted: set[Result]) -> Iterator[str]:
    """The steps to an answer that no earlier part needed, in symbols alone."""
    results = case.ledger.calculation.results
    needed = {results[answer.result], *results[answer.result].upstream()} - hinted
    for result in (each for each in results.values() if each in needed):
        hinted.add(result)
        if not values.is_ours(result.value):  # a standard's row has no formula
            continue
        lines: Sequence[ShownLine] = ()
        if result.part:
            lines = result.part.lines(BOOK.symbol(result.symbol), BOOK)
        elif result.working:
            lines = shown_lines(result.working, result.symbols)
        if bare := [replace(e, substitution=(), result="") for e in lines if e.formula]:
            yield f"{prose(sentence(result.label))}{lines_html(bare)}"


def _marking(exercise: Exercise, case: Case) -> str:
    program, parts = program_for(exercise, case), []
    mistakes = mistakes_in(program, exercise.answers)
    for answer, right, known in zip(exercise.answers, case.answers, mistakes, strict=True):
        unit, node = parse_unit(answer.unit), program.nodes[answer.result]
        parts.append({
            "line": answer.result, "right": right, "tolerance": answer.tolerance,
            "marks": answer.marks, "unit": answer.unit_text, "size": base_of(unit)[0],
            "zero": -number_at(program, answer, 0) * base_of(unit)[0], "powers": roots_of(unit),
            "cycles": counts_cycles(unit), "difference": is_difference(unit_of(node.value)),
            "dimension": dimension_name(unit), "mistakes": [[e.name, e.number] for e in known],
        })  # fmt: skip
    printed = [each for each in case.ledger.problem if isinstance(each, PrintedLine)]
    data: dict[str, Any] = {
        "case": [each.text for each in case.inputs],
        "parts": parts,
        "lines": list(program.lines.items()),
        "picks": [[each.key, each.faulty, each.verdict(printed)] for each in printed],
    }
    try:
        text = json.dumps(data, separators=(",", ":"), allow_nan=False)
    except ValueError:
        raise CalcsError(f"{exercise.id}: a value on the way to an answer is not finite.") from None
    return f'<div hidden data-marking="{escape(text)}"></div>'
