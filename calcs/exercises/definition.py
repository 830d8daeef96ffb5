"""The definition of an exercise, and how it is written on a sheet."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from decimal import Decimal
from html import escape
from string import ascii_lowercase
from types import SimpleNamespace
from typing import Any, ClassVar

from calcs.calculation.tags import node_of
from calcs.errors import CalcsError
from calcs.sheet import Sheet
from calcs.sheet.blocks import Html
from calcs.typeset.markup import prose
from calcs.units import Q, Value, display
from calcs.units.parse import parse_unit
from calcs.units.registry import unit_of
from calcs.units.values import full_text

LEVELS = ("basic", "intermediate", "advanced", "open")
Values = SimpleNamespace
Solve = Callable[[Sheet, Values], None]


@dataclass(frozen=True)
class Input:
    """A given. `vary` is its least value, greatest value and step, in the unit of `value`.

    `among` lists its values instead.
    """

    name: str
    value: str | float
    meaning: str
    vary: tuple[float, float, float] | None = None
    source: str = "thesis"
    among: Sequence[str | float] = ()
    is_word: bool = False

    def __post_init__(self) -> None:
        if self.vary is None:
            return
        if len(self.vary) != 3 or not all(
            isinstance(each, int | float) and math.isfinite(each) for each in self.vary
        ):
            raise CalcsError(f"{self.name}: vary takes three numbers: least, greatest and step.")
        least, greatest, step = self._range
        if step <= 0 or greatest <= least or (greatest - least) % step:
            raise CalcsError(f"{self.name}: vary must rise from least to greatest in whole steps.")
        if isinstance(self.value, int) and (least % 1 or step % 1):
            raise CalcsError(f"{self.name}: is a whole number, so vary must give whole numbers.")
        if not least <= Decimal(str(display.magnitude(Q(self.value)))) <= greatest:
            raise CalcsError(f"{self.name}: the value {self.value} lies outside vary.")

    @property
    def _range(self) -> list[Decimal]:
        return [Decimal(str(each)) for each in self.vary or ()]

    @property
    def unit(self) -> str:
        return "" if self.is_word else display.unit_text(unit_of(Q(self.value)))

    @property
    def text(self) -> str:
        """The same for equal values, as 1.5 mm and 1.50 mm are."""
        return str(self.value) if self.is_word else full_text(Q(self.value))

    @property
    def figure(self) -> float | str:
        """Its number without the unit, or its word."""
        return str(self.value) if self.is_word else display.magnitude(Q(self.value))

    @property
    def choices(self) -> int:
        if self.vary is None:
            return len(self.among) or 1
        least, greatest, step = self._range
        return int((greatest - least) / step) + 1

    def choice(self, index: int) -> str | float:
        if self.vary is None:
            return self.among[index] if self.among else self.value
        least, _, step = self._range
        number = least + index * step
        return int(number) if isinstance(self.value, int) else f"{number:f} {self.unit}".strip()


@dataclass(frozen=True)
class Answer:
    """A result of the solution that the student must find. `tolerance` is a share of it."""

    result: str
    asked: str
    unit: str = ""
    tolerance: float = 0.01
    marks: int = 1
    stage: str = ""  # the heading that it stands under
    hints: Sequence[str] = ()

    def __post_init__(self) -> None:
        if not 0 <= self.tolerance < 1:
            raise CalcsError(f"{self.result}: tolerance is a share below one, such as 0.01.")
        parse_unit(self.unit)

    @property
    def unit_text(self) -> str:
        return display.unit_text(parse_unit(self.unit))

    @property
    def question(self) -> str:
        unit = "degrees" if self.unit_text == "°" else self.unit_text
        return f"{self.asked}, in {unit}" if unit else self.asked


@dataclass(frozen=True)
class Exercise:
    """`suitable` sees a drawn case's results by id, and says whether a student may have it."""

    id: str
    title: str
    level: str
    minutes: int
    statement: str
    inputs: Sequence[Input]
    answers: Sequence[Answer]
    solve: Solve
    suitable: Callable[[Mapping[str, Value]], bool] | None = None

    fewest_answers: ClassVar[int] = 1

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", self.id):
            raise CalcsError(f"{self.id!r} cannot be an id: use small letters, digits and hyphens.")
        if self.level not in LEVELS:
            raise CalcsError(f"{self.id}: level must be one of {', '.join(LEVELS)}.")
        if not self.fewest_answers <= len(self.answers) <= len(ascii_lowercase):
            raise CalcsError(f"{self.id}: needs from 1 to {len(ascii_lowercase)} answers.")
        names = [each.name for each in self.inputs]
        if twice := [name for name in names if names.count(name) > 1]:
            raise CalcsError(f"{self.id}: the input {twice[0]} is listed twice.")

    @property
    def grade(self) -> str:
        return f"{self.level.capitalize()} · {self.minutes} minutes"

    @property
    def paragraphs(self) -> list[str]:
        return re.split(r"\n\s*\n", self.statement.strip())

    @property
    def parts(self) -> dict[str, Answer]:
        return dict(zip(ascii_lowercase, self.answers, strict=False))

    @property
    def combinations(self) -> int:
        return math.prod(each.choices for each in self.inputs)

    @property
    def assignable(self) -> bool:
        return bool(self.answers) and self.combinations > 1

    def pose(self, sheet: Sheet, inputs: Sequence[Input]) -> Values:
        """Show the problem with these inputs, and return what `solve` takes."""
        for paragraph in self.paragraphs:
            explain(sheet, paragraph)
        return give(sheet, *inputs)

    def home(self) -> AbstractContextManager[dict[str, Any]]:
        """Where its lines can run, with the variables that they start from."""
        return nullcontext({})

    def state(self, sheet: Sheet) -> Values:
        """Show the exercise with the book's values, and return those for `solve`."""
        from calcs.exercises.page import show_fields

        text = "".join(f"<p>{prose(paragraph)}</p>" for paragraph in self.paragraphs)
        asked = "".join(f"<li>{prose(answer.question)}</li>" for answer in self.answers)
        grade = f"<em>{escape(self.grade)}</em> · <code>calcs assign {self.id}</code>"
        sheet.show(Html(self.id, f'<p>{grade}</p>{text}<p>Find:</p><ol type="a">{asked}</ol>'))
        values = give(sheet, *self.inputs)
        show_fields(sheet, self)
        return values


def exercise(id: str, title: str, **fields: Any) -> Callable[[Solve], Exercise]:
    """Make an `Exercise` of the function that solves it."""
    return lambda solve: Exercise(id, title, solve=solve, **fields)


def give(sheet: Sheet, *inputs: Input) -> Values:
    """Show the inputs of one exercise. Others on the page may use the same symbols."""
    values = Values()
    for each in inputs:
        # A page's inputs need distinct names, and a trailing underscore is not shown.
        name = each.name
        while name in sheet.ledger.calculation.inputs:
            name += "_"
        value = sheet.given(name, each.value, each.meaning, each.source)
        setattr(values, each.name, sheet.ledger.named(value, each.name, node_of(value)))
    return values


def explain(sheet: Sheet, text: str) -> None:
    """A paragraph of reasoning between the steps of a solution."""
    sheet.show(Html("explanation", f"<p>{prose(text)}</p>"))
