"""Copying must not pay. Counted here in plain loops."""

import pytest

from calcs.course.catalogue import find_exercises
from calcs.course.copying import most_passed, whole_copiers
from calcs.course.dealing import deal
from calcs.exercises.cases import draw_cases, practice_cases
from tests.support import ROOT


def counted(cases, tolerance=0.01):
    """The most whom one number passes in each part, and those whom a classmate's set passes."""

    def passes(number, right):
        return abs(number - right) <= tolerance * right

    parts = list(zip(*(case.answers for case in cases), strict=True))
    most = [max(sum(passes(v * 1.009999, right) for right in part) for v in part) for part in parts]
    copiers = sum(
        any(all(map(passes, other.answers, case.answers)) for other in cases if other is not case)
        for case in cases
    )
    return most, copiers


@pytest.mark.slow_proof
def test_the_spread_beats_a_plain_draw():
    exercise = find_exercises(ROOT)["vaculik-stop"]
    drawn, dealt = draw_cases(exercise, 30, 1), deal(exercise, 1, [], 30)
    # Part (a) has seven values that lie apart, so five of thirty must share one.
    for cases, expected in ((drawn, ([7, 4, 4], 7)), (dealt, ([5, 1, 1], 0))):
        assert counted(cases) == expected
        assert (most_passed(exercise, cases), whole_copiers(exercise, cases)) == expected
    assert all(counted([shown, *dealt])[1] == 0 for shown in practice_cases(exercise))
