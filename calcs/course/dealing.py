"""Dealing cases whose answers lie apart. Each is chosen by those before it, never by later ones."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, product

from calcs.course.copying import Band, Bands, bands_of, passes
from calcs.errors import CalcsError
from calcs.exercises.cases import (
    MOST_REJECTED,
    Case,
    case_at,
    is_suitable,
    practice_cases,
    shuffled,
)
from calcs.exercises.definition import Exercise

_MOST_CHOICE = 2500  # when no case at hand has a whole set of answers of its own
_FEW = 12


class _Candidate:
    def __init__(self, exercise: Exercise, case: Case) -> None:
        self.case, self.bands = case, bands_of(exercise, case)
        self.values = _values(case)
        # Of the cases that are known to students: the same as this, passing for it, and near it.
        self.same = self.twins = self.near = 0

    def meet(self, other: "_Candidate") -> None:
        for (low, high), (other_low, other_high) in zip(self.bands, other.bands, strict=True):
            if other_low > high or other_high < low:
                return
        self.near += 1
        self.same += self.values == other.values
        self.twins += passes(other.case.answers, self.bands) or passes(
            self.case.answers, other.bands
        )


def deal(exercise: Exercise, seed: int, earlier: Sequence[Case], count: int) -> list[Case]:
    """The earlier cases, and after them new ones up to the count."""
    if count <= len(earlier):
        return list(earlier)
    practice = [_Candidate(exercise, case) for case in practice_cases(exercise)]
    dealt = [_Candidate(exercise, case) for case in earlier]
    supply = _supply(exercise, seed, practice)
    pool: list[_Candidate] = []

    def widen(size: int) -> bool:
        fresh = list(islice(supply, max(0, size - len(pool))))
        for new, known in product(fresh, practice + dealt):
            new.meet(known)
        pool.extend(fresh)
        return bool(fresh)

    while len(dealt) < count:
        widen(_choice(len(dealt), len(exercise.answers)))
        while all(each.twins for each in pool) and widen(min(len(pool) + 50, _MOST_CHOICE)):
            pass
        if not pool:
            raise CalcsError(
                f"{exercise.id} has no suitable case besides those that its page solves. "
                "Widen a range or shorten a step."
            )
        dealt.append(_best(pool, dealt, practice))
        for each in pool:
            each.meet(dealt[-1])
    return [each.case for each in dealt]


def _choice(dealt: int, parts: int) -> int:
    """How many cases to choose among. The first students need few, and long cases are slow."""
    return min(60 + 15 * dealt, 2000 // max(parts, 4) + 2 * dealt)


def _supply(exercise: Exercise, seed: int, practice: Sequence[_Candidate]) -> Iterator[_Candidate]:
    shown, rejected = [each.values for each in practice], 0
    for index in shuffled(exercise.combinations, f"{exercise.id} class {seed}"):
        case = case_at(exercise, index)
        if _values(case) not in shown and is_suitable(exercise, case):
            rejected = 0
            yield _Candidate(exercise, case)
        elif (rejected := rejected + 1) == MOST_REJECTED:
            return


def _best(
    pool: list[_Candidate], dealt: list[_Candidate], practice: list[_Candidate]
) -> _Candidate:
    """Each test settles only what those before it leave open."""
    parts = range(len(pool[0].bands))
    peaks, full = zip(*(Bands(each.bands[p] for each in dealt).peak() for p in parts), strict=True)

    def weighed(count: Callable[[int, Band], float]) -> Callable[[_Candidate], float]:
        """A part in which few share a number has the most to lose."""
        return lambda each: sum(count(p, each.bands[p]) / max(peaks[p], 1) ** 2 for p in parts)

    best = _least(pool, lambda each: (each.same, each.twins, each.near))
    best = _least(best, weighed(lambda part, band: full[part].touching(band) > 0))
    # Leave the most room for those who come later: in each narrow part, and then in all.
    wastes = [_waste([each.bands[part] for each in pool], full[part]) for part in parts]
    rivals = [Bands(each.bands[part] for each in (*best, *practice)) for part in parts]
    best = _least(best, lambda each: sum(wastes[p](each.bands[p]) for p in parts))
    return min(best, key=weighed(lambda part, band: rivals[part].touching(band)))


def _waste(bands: Sequence[Band], full: Bands) -> Callable[[Band], float]:
    """Of the few bands that still fit side by side, the share that is lost by taking a given one."""
    free = [band for band in bands if not full.touching(band)] or bands
    ends, starts = _packed(free), _packed([(-high, -low) for low, high in free])

    def waste(band: Band) -> float:
        beside = bisect_left(ends, band[0]) + bisect_left(starts, -band[1])
        return max(0, len(ends) - 1 - beside) / len(ends)

    return waste if len(ends) <= _FEW else lambda _: 0


def _packed(bands: Sequence[Band]) -> list[float]:
    """The upper ends of the most that fit side by side."""
    ends: list[float] = []
    for low, high in sorted(bands):
        if not ends or low > ends[-1]:
            ends.append(high)
    return ends


def _least(
    candidates: list[_Candidate], cost: Callable[[_Candidate], float | tuple[int, ...]]
) -> list[_Candidate]:
    costs = [cost(each) for each in candidates]
    least = min(costs)
    return [each for each, own in zip(candidates, costs, strict=True) if own == least]


def _values(case: Case) -> list[str]:
    return [each.text for each in case.inputs]
