"""Marking a student's answers. `exercise-marking.js` marks by the same rules."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from calcs.errors import UnitError
from calcs.exercises.cases import Case, carried_on
from calcs.exercises.definition import Answer, Exercise
from calcs.exercises.mistakes import MISTAKES, Mistake, mistakes_in
from calcs.exercises.program import Program, program_of
from calcs.exercises.reading import readings
from calcs.units.names import DEFINE_IT
from calcs.units.registry import is_difference, unit_of

NEAR = 3  # tolerances


@dataclass(frozen=True)
class Verdict:
    kind: str  # right, follows, wrong, unreadable or blank
    feedback: str


def program_for(exercise: Exercise, case: Case) -> Program:
    return program_of(case.ledger.calculation, [each.result for each in exercise.answers])


def is_within(number: float, right: float, tolerance: float) -> bool:
    """Zero has no per cent, but 32 °F must still be 0 °C."""
    return abs(number - right) <= ((tolerance + 1e-9) * abs(right) or 1e-12)


def mark(exercise: Exercise, case: Case, typed: Sequence[str]) -> list[Verdict]:
    """A verdict on each part's text. An error is carried forward by solving the case again."""
    mistakes = cache(lambda: mistakes_in(program_for(exercise, case), exercise.answers))
    marker, verdicts = _Marker(exercise, case, {}, set()), []
    for place, (letter, text) in enumerate(zip(exercise.parts, typed, strict=True)):
        verdicts.append(marker.verdict(letter, text, lambda n=place: mistakes()[n]))  # type: ignore[misc]
    return verdicts


@dataclass
class _Marker:
    exercise: Exercise
    case: Case
    given: dict[str, float]  # the student's numbers so far, by their parts' letters
    wrong: set[str]

    def verdict(self, letter: str, text: str, mistakes: Callable[[], list[Mistake]]) -> Verdict:
        answer = self.exercise.parts[letter]
        right = self.case.answers[list(self.exercise.parts).index(letter)]
        if not text.strip():
            return Verdict("blank", "No answer.")
        value = self.case.ledger.calculation.results[answer.result].value
        try:
            numbers = readings(text, answer, is_difference(unit_of(value)))
        except UnitError as error:
            return Verdict("unreadable", str(error).removesuffix(DEFINE_IT).strip())
        for sources, target in self._targets(answer, right):
            # Noughts would follow from each other, and a form may demand a number in every field.
            for number in filter(None, numbers) if sources else numbers:
                if is_within(number, target, answer.tolerance):
                    self._note(letter, number, bool(sources))
                    if not sources:
                        return Verdict("right", "Right.")
                    return Verdict("follows", f"This follows rightly from your {sources}.")
        self._note(letter, numbers[0], True)
        return Verdict("wrong", _diagnosis(numbers[0], right, answer, mistakes()))

    def _note(self, letter: str, number: float, wrong: bool) -> None:
        self.given[letter] = number
        self.wrong |= {letter} if wrong else set()

    def _targets(self, answer: Answer, right: float) -> Iterator[tuple[str, float]]:
        """The right number; then what it is with all the student's own, the wrong ones, or one."""
        yield "", right
        results, parts = self.case.ledger.calculation.results, self.exercise.parts
        above = results[answer.result].upstream()
        used = tuple(each for each in self.given if results[parts[each].result] in above)
        wrong = tuple(each for each in used if each in self.wrong)
        for letters in filter(None, dict.fromkeys([used, wrong, *((each,) for each in wrong)])):
            own: Mapping[str, float] = {parts[each].result: self.given[each] for each in letters}
            named = [each for each in letters if each in wrong] or letters
            sources = " and ".join(", ".join(f"({each})" for each in named).rsplit(", ", 1))
            yield sources, carried_on(self.exercise, self.case, own, answer)


def _diagnosis(number: float, right: float, answer: Answer, mistakes: list[Mistake]) -> str:
    width = answer.tolerance or 1e-6
    names = dict.fromkeys(e.name for e in mistakes if is_within(number, e.number, width))
    if names:
        return f"Not right. You would get this if you {', or '.join(MISTAKES[n] for n in list(names)[:2])}."
    if is_within(number, right, NEAR * answer.tolerance):
        return "Close, but not within the tolerance. Keep more figures as you go."
    return "Not right."
