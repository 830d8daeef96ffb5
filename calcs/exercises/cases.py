"""The cases of an exercise: drawing one, and solving it."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

from calcs.calculation import Result
from calcs.doubts import collecting
from calcs.errors import CalcsError, suggestion
from calcs.exercises.definition import Answer, Exercise, Input
from calcs.sheet import Sheet
from calcs.sheet.ledger import Ledger, current
from calcs.sheet.view import Block
from calcs.units import Q, convert, number_in, values
from calcs.units.registry import as_difference, is_difference, unit_of

MOST_STUDENTS = 999
MOST_REJECTED = 500  # in a row, before the ranges are held to be at fault
PRACTICE_CASES = 10  # with the book's own


@dataclass
class CaseLedger(Ledger):
    """Its ids start with the exercise's, so that a page can hold many."""

    asked: Mapping[str, Answer] = field(default_factory=dict)
    carried: Mapping[str, float] = field(default_factory=dict)  # a student's answers, by result
    problem: list[Block] = field(default_factory=list)
    suitable: bool = True

    def free_id(self, name: str, prefix: str = "") -> str:
        if prefix == "set.":
            return super().free_id(name, prefix)
        free = super().free_id(f"{self.calculation.key}-{name}", prefix)
        return self.free_id(f"{name}-before") if free in self.asked else free

    def handed_on(self, result: Result) -> Any:
        if result.id not in self.carried:
            return result.value
        own = Q(self.carried[result.id], self.asked[result.id].unit)
        unit = unit_of(result.value)
        return convert(as_difference(own) if is_difference(unit) else own, unit)


@dataclass(frozen=True)
class Case:
    inputs: Sequence[Input]
    answers: Sequence[float]  # each in its answer's unit
    ledger: CaseLedger  # holds the problem, and as pending the worked solution


def worked(exercise: Exercise, inputs: Sequence[Input]) -> Case:
    """As `solve_case`, but an error comes as it was raised, with its line."""
    _write(exercise, inputs, ledger := _ledger(exercise, {}))
    return Case(inputs, [number_of(answer, ledger) for answer in exercise.answers], ledger)


def solve_case(exercise: Exercise, inputs: Sequence[Input]) -> Case:
    try:
        return worked(exercise, inputs)
    except Exception as error:
        case = ", ".join(f"{each.name} = {each.value}" for each in inputs)
        raise CalcsError(f"{exercise.id} cannot be solved for {case}: {error}") from error


def carried_on(exercise: Exercise, case: Case, carried: Mapping[str, float], to: Answer) -> float:
    """What an answer comes to with these in place of earlier results; nan if it comes to nothing."""
    ledger = _ledger(exercise, carried)
    with collecting(), suppress(Exception):  # a wrong number may break any line, before or after
        _write(exercise, case.inputs, ledger)
    with suppress(CalcsError):
        return number_of(to, ledger)
    return math.nan


def _ledger(exercise: Exercise, carried: Mapping[str, float]) -> CaseLedger:
    asked = {each.result: each for each in exercise.answers}
    return CaseLedger(Path(exercise.id), asked=asked, carried=carried)


def _write(exercise: Exercise, inputs: Sequence[Input], ledger: CaseLedger) -> None:
    with exercise.home() as scope:
        token = current.set(ledger)
        try:
            sheet = Sheet(exercise.id)
            ledger.scope = scope | {"sheet": sheet}
            given = exercise.pose(sheet, inputs)
            ledger.problem = ledger.take_pending()
            exercise.solve(sheet, given)
        finally:
            current.reset(token)


def number_of(answer: Answer, ledger: Ledger) -> float:
    if answer.result not in ledger.calculation.results:
        advice = suggestion(answer.result, ledger.calculation.results)
        raise CalcsError(f"the answer {answer.result!r} is no result of the solution.{advice}")
    value = ledger.calculation.results[answer.result].value
    if not values.is_ours(value):
        raise CalcsError(f"the answer {answer.result!r} is {values.text(value)}, and no number.")
    number = number_in(value, answer.unit)
    if not math.isfinite(number):
        raise CalcsError(f"the answer {answer.result!r} is not finite.")
    return number


def draw_cases(exercise: Exercise, count: int, seed: int) -> list[Case]:
    """Distinct cases, none of them the book's. A larger count only adds to the list."""
    if not 1 <= count <= MOST_STUDENTS:
        raise CalcsError(f"--count must be from 1 to {MOST_STUDENTS}, not {count}.")
    if count > exercise.combinations:
        raise CalcsError(
            f"{exercise.id} has only {exercise.combinations} combinations of inputs, too few for "
            f"{count} students. Widen a range or shorten a step."
        )
    cases = list(islice(_suitable_cases(exercise, f"{exercise.id} {seed}"), count))
    if len(cases) < count:
        raise CalcsError(
            f"{exercise.id}: found only {len(cases)} suitable cases besides the book's own, too "
            f"few for {count} students. Change a range or shorten a step."
        )
    return cases


def practice_cases(exercise: Exercise) -> list[Case]:
    """The book's own case, and those that the page gives as new numbers."""
    with collecting():
        return [solve_case(exercise, exercise.inputs), *further_cases(exercise)]


def further_cases(exercise: Exercise) -> Iterator[Case]:
    """Never more than a tenth of all, since their solutions are public."""
    count = min(PRACTICE_CASES - 1, math.ceil((exercise.combinations - 1) / 10))
    return islice(_suitable_cases(exercise, f"{exercise.id} practice"), count)


def _suitable_cases(exercise: Exercise, key: str) -> Iterator[Case]:
    book, rejected = [each.text for each in exercise.inputs], 0
    for index in shuffled(exercise.combinations, key):
        case = case_at(exercise, index)
        if [each.text for each in case.inputs] != book and is_suitable(exercise, case):
            rejected = 0
            yield case
        elif (rejected := rejected + 1) == MOST_REJECTED:
            return


def is_suitable(exercise: Exercise, case: Case) -> bool:
    results = {name: result.value for name, result in case.ledger.calculation.results.items()}
    try:
        return case.ledger.suitable and (not exercise.suitable or bool(exercise.suitable(results)))
    except Exception as error:
        raise CalcsError(f"{exercise.id}: suitable fails with {error!r}.") from error


def case_at(exercise: Exercise, index: int) -> Case:
    """One of its combinations, counted from zero."""
    drawn = []
    for each in exercise.inputs:
        index, choice = divmod(index, each.choices)
        drawn.append(each.choice(choice))
    return case_of(exercise, drawn)


def case_of(exercise: Exercise, drawn: Sequence[str | float]) -> Case:
    # A drawn value is no longer the thesis's or a standard's, so it bears no mark of source.
    pairs = zip(exercise.inputs, drawn, strict=True)
    return solve_case(exercise, [replace(i, value=v, vary=None, source="thesis") for i, v in pairs])


def shuffled(size: int, key: str) -> Iterator[int]:
    """A lazy Fisher–Yates shuffle. It hashes, as `random` may change between Python versions."""
    moved: dict[int, int] = {}
    for place in range(size):
        chance = int.from_bytes(hashlib.sha256(f"{key} {place}".encode()).digest())
        other = place + chance % (size - place)
        yield moved.get(other, other)
        moved[other] = moved.get(place, place)
