"""The nodes of a calculation. Each points at those that it was worked from."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcs.formula import Working
from calcs.formula.terms import Terms
from calcs.units import values

SOURCES = {
    "thesis": "",
    "assumed": "our assumption",
    "back-solved": "solved backwards",
    "repaired": "repaired reading",
    "standard": "from a standard or handbook",
}
TOLERANCE = 1e-9  # of a value: what float error may move it by


@dataclass(eq=False)
class Node:
    id: str
    symbol: str
    label: str
    value: Any
    expression: str = field(default="", kw_only=True)
    # By symbol. None stands for a value that plain Python made, which the graph cannot follow.
    operands: Mapping[str, "Node | None"] = field(default_factory=dict, kw_only=True, repr=False)
    origin: str = field(default="computed", kw_only=True)  # or "lost", or an input's source

    def upstream(self) -> list["Node"]:
        """Every node that this one is known to rest on, the nearest first."""
        found, seen = [self], {self}
        for node in found:
            for operand in node.operands.values():
                if operand and operand not in seen:
                    seen.add(operand)
                    found.append(operand)
        return found[1:]

    def inputs(self) -> list["Input"]:
        return [node for node in self.upstream() if isinstance(node, Input)]


@dataclass(frozen=True)
class Range:
    low: float
    high: float
    step: float
    unit: str


@dataclass(eq=False)
class Input(Node):
    """A value that a reader may change. Its id is its name in `--set` and in a link."""

    result_id: str | None = None
    choices: Sequence[str] = ()
    range: Range | None = None
    solved_from: Sequence[str] = ()  # the results that a back-solved value comes from, as patterns

    @property
    def text(self) -> str:
        return values.full_text(self.value)


@dataclass(eq=False, kw_only=True)
class RowCount(Input):
    """The number of rows in a table of inputs."""

    new: Mapping[str, Input]  # by its column: what a row holds that a reader adds
    least: int
    most: int
    rows: Sequence[Sequence[Input]] = ()


@dataclass(eq=False)
class Document(Node):
    """An input that is a whole text. A link carries it as quantities, by the two functions."""

    to_link: Callable[[str], list[str]]
    from_link: Callable[[list[str]], str]
    form: Callable[[str], str] | None = None  # gives the text as fields, in HTML


@dataclass(frozen=True)
class Attempt:
    """The author's own way to a result, where it is not ours."""

    value: Any
    html: Callable[[], str]
    operands: Mapping[str, Node | None]
    own_formula: bool  # or else ours, with other operands
    guessed: bool  # he did not print it


@dataclass(eq=False, kw_only=True)
class Result(Node):
    working: Working | None = None
    part: Any = field(default=None, repr=False)  # a `%%render` line's working
    conditions: Sequence[Any] = field(default=(), repr=False)  # that led to its branch
    symbols: Mapping[str, str] = field(default_factory=dict)  # the page's, for the formula's own
    author: Attempt | None = None
    formula: str | None = None  # its dotted name in `calcs.elements`
    equation: str = ""
    how: str = ""
    worked: bool = True  # False for a figure that stands only in a table
    measured: bool = False  # it was worked from our quantities, even if it is a pure number
    terms: Terms | None = None  # with a π that a later line may put to use, as in C = π·d

    @property
    def lost(self) -> bool:
        return self.origin == "lost"


@dataclass(eq=False, kw_only=True)
class Check(Node):
    """Its value is whether it passes. Where a ratio would mean nothing, it has no margin."""

    demand: Any = None
    capacity: Any = None
    margin: float | None = None
    required: float = 1
    in_thesis: bool = True

    @property
    def passes(self) -> bool:
        return bool(self.value)


def margin_of(demand: float, capacity: float) -> float:
    return capacity / demand if demand else math.inf if capacity >= 0 else -math.inf
