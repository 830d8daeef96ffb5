"""How far a copied answer gets: the measure of a class's cases, and its words."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

from calcs.errors import CalcsError
from calcs.exercises.cases import Case, solve_case
from calcs.exercises.definition import Exercise

Band = tuple[float, float]  # the least and the greatest number that pass
_ROUNDING = 1e-9


class Bands:
    def __init__(self, bands: Iterable[Band]) -> None:
        bands = list(bands)
        self.lows, self.highs = sorted(b[0] for b in bands), sorted(b[1] for b in bands)

    def touching(self, band: Band) -> int:
        return bisect_right(self.lows, band[1]) - bisect_left(self.highs, band[0])

    def peak(self) -> tuple[int, "Bands"]:
        """The most bands that one number lies in, and where such numbers are."""
        depths = [self.touching((low, low)) for low in self.lows]
        most = max(depths, default=0)
        starts = (low for low, depth in zip(self.lows, depths, strict=True) if depth == most)
        return most, Bands((low, self.highs[bisect_left(self.highs, low)]) for low in starts)


def bands_of(exercise: Exercise, case: Case) -> list[Band]:
    return [
        (value - (margin := abs(value) * (answer.tolerance + _ROUNDING)), value + margin)
        for answer, value in zip(exercise.answers, case.answers, strict=True)
    ]


def passes(answers: Sequence[float], bands: Sequence[Band]) -> bool:
    return all(low <= value <= high for value, (low, high) in zip(answers, bands, strict=True))


def most_passed(exercise: Exercise, cases: Sequence[Case]) -> list[int]:
    """For each part, the most students whom one number passes."""
    by_part = zip(*(bands_of(exercise, case) for case in cases), strict=True)
    return [Bands(bands).peak()[0] for bands in by_part]


def whole_copiers(exercise: Exercise, cases: Sequence[Case]) -> int:
    """How many students would get full marks with a classmate's answers."""
    return sum(
        sum(passes(other.answers, bands) for other in cases) > 1
        for bands in (bands_of(exercise, case) for case in cases)
    )


def measure(exercise: Exercise, cases: Sequence[Case], advise: bool = True) -> list[str]:
    """A line for each way in which copying pays, or one to say that it does not."""
    count, lines = len(cases), []
    if (distinct := len({tuple(each.text for each in case.inputs) for case in cases})) < count:
        lines.append(
            f"{exercise.id} has only {distinct} cases to deal, so some of the {count} students "
            "have the same numbers. Widen a range or shorten a step."
        )
    if copiers := whole_copiers(exercise, cases):
        lines.append(
            f"A classmate's whole answer set passes {copiers} of {count} in {exercise.id}."
        )
    peaks = most_passed(exercise, cases)
    movers = _movers(exercise, cases[:3]) if advise and max(peaks) > 1 else {}
    for place, (letter, answer) in enumerate(exercise.parts.items()):
        if peaks[place] == 1:
            continue
        line = f"One number passes up to {peaks[place]} of {count} in {exercise.id} ({letter})"
        if names := movers.get(place):
            line += f"; widen {' or '.join(names)}"
            line += ", or tighten the tolerance" if answer.tolerance else ""
        elif advise:
            line += "; vary an input that moves it"
        lines.append(f"{line}.")
    if not lines:
        return [f"No number passes two students in any part of {exercise.id}."]
    if not copiers:
        lines.append(f"Nobody's whole answer set passes for a classmate in {exercise.id}.")
    return lines


def _movers(exercise: Exercise, cases: Sequence[Case]) -> dict[int, dict[str, None]]:
    """For each part, the inputs that change it when they go to an end of their range."""
    movers: dict[int, dict[str, None]] = {}
    for place, given in enumerate(exercise.inputs):
        for case, end in ((c, e) for c in cases for e in (0, given.choices - 1)):
            inputs = list(case.inputs)
            inputs[place] = replace(inputs[place], value=given.choice(end))
            if inputs == list(case.inputs):
                continue
            with suppress(CalcsError):
                moved = zip(solve_case(exercise, inputs).answers, case.answers, strict=True)
                for part, (new, old) in enumerate(moved):
                    if abs(new - old) > _ROUNDING * abs(old):
                        movers.setdefault(part, {})[given.name] = None
    return movers
