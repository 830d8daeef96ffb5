"""Checking an exercise against its answers, worked again from the statement in plain floats."""

from functools import cache
from itertools import islice
from types import SimpleNamespace

import pytest

from calcs.course.catalogue import find_exercises
from calcs.exercises.cases import further_cases, solve_case
from tests.support import ROOT


@cache
def exercises():
    return find_exercises(ROOT)


def name_of(working):
    return working.__name__.replace("_", "-")


def agrees(working, drawn):
    """`working` bears the exercise's id. It takes the givens in their own units, and yields each answer."""
    exercise = exercises()[name_of(working)]
    cases = [solve_case(exercise, exercise.inputs), *islice(further_cases(exercise), drawn)]
    assert len(cases) == drawn + 1 and exercise.combinations >= 2000
    for case in cases:
        given = SimpleNamespace(**{each.name: each.figure for each in case.inputs})
        assert case.answers == pytest.approx(list(working(given)), rel=1e-6), given
