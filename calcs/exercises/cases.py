"""Drawing a different case of an exercise for each student, and solving it."""

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from calcs.errors import CalcsError, suggestion
from calcs.exercises.definition import Answer, Exercise, Input, give
from calcs.sheet import Sheet
from calcs.sheet.ledger import Ledger, current
from calcs.units import Q, number_in

MOST_STUDENTS = 999
MOST_REJECTED = 500  # in a row, before the ranges are held to be at fault


@dataclass(frozen=True)
class Case:
    inputs: Sequence[Input]
    answers: Sequence[float]  # each in its answer's unit
    ledger: Ledger  # holds the worked solution


def solve_case(exercise: Exercise, inputs: Sequence[Input]) -> Case:
    ledger = Ledger(Path(exercise.id))
    token = current.set(ledger)
    try:
        sheet = Sheet(exercise.id)
        exercise.solve(sheet, give(sheet, *inputs))
        return Case(inputs, [_number(answer, ledger) for answer in exercise.answers], ledger)
    except Exception as error:
        case = ", ".join(f"{each.name} = {each.value}" for each in inputs)
        raise CalcsError(f"{exercise.id} cannot be solved for {case}: {error}") from error
    finally:
        current.reset(token)


def draw_cases(exercise: Exercise, count: int, seed: int) -> list[Case]:
    """Distinct cases, none of them the book's. A larger count only adds to the list."""
    if not 1 <= count <= MOST_STUDENTS:
        raise CalcsError(f"--count must be from 1 to {MOST_STUDENTS}, not {count}.")
    if count > exercise.combinations:
        raise CalcsError(
            f"{exercise.id} has only {exercise.combinations} combinations of inputs, too few for "
            f"{count} students. Widen a range or shorten a step."
        )
    book = [Q(each.value) for each in exercise.inputs]
    cases: list[Case] = []
    rejected = 0
    for index in _shuffled(exercise.combinations, f"{exercise.id} {seed}"):
        inputs = _combination(exercise, index)
        case = solve_case(exercise, inputs)
        if [Q(each.value) for each in inputs] != book and is_suitable(exercise, case):
            cases.append(case)
            rejected = 0
        else:
            rejected += 1
        if len(cases) == count:
            return cases
        if rejected == MOST_REJECTED:
            break
    raise CalcsError(
        f"{exercise.id}: found only {len(cases)} suitable cases besides the book's own, too few "
        f"for {count} students. Change a range or shorten a step."
    )


def is_suitable(exercise: Exercise, case: Case) -> bool:
    results = {name: result.value for name, result in case.ledger.calculation.results.items()}
    try:
        return exercise.suitable is None or bool(exercise.suitable(results))
    except Exception as error:
        raise CalcsError(f"{exercise.id}: suitable fails with {error!r}.") from error


def _number(answer: Answer, ledger: Ledger) -> float:
    if answer.result not in ledger.calculation.results:
        advice = suggestion(answer.result, ledger.calculation.results)
        raise CalcsError(f"the answer {answer.result!r} is no result of the solution.{advice}")
    number = number_in(ledger.calculation.results[answer.result].value, answer.unit)
    if not math.isfinite(number):
        raise CalcsError(f"the answer {answer.result!r} is not finite.")
    return number


def _combination(exercise: Exercise, index: int) -> list[Input]:
    inputs = []
    for each in exercise.inputs:
        index, choice = divmod(index, each.choices)
        # A drawn value is no longer the thesis's or a standard's, so it bears no mark of source.
        inputs.append(replace(each, value=each.choice(choice), vary=None, source="thesis"))
    return inputs


def _shuffled(size: int, key: str) -> Iterator[int]:
    """A lazy Fisher–Yates shuffle. It hashes, as `random` may change between Python versions."""
    moved: dict[int, int] = {}
    for place in range(size):
        chance = int.from_bytes(hashlib.sha256(f"{key} {place}".encode()).digest())
        other = place + chance % (size - place)
        yield moved.get(other, other)
        moved[other] = moved.get(place, place)
