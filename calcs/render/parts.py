"""The worked parts of a line. Each has its value, and can be set in symbols or in numbers."""

import ast
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise
from operator import is_
from typing import Any

from calcs.calculation import Node
from calcs.formula import Working
from calcs.formula.body import Line
from calcs.typeset.calculator import calculator
from calcs.typeset.layout import numbered
from calcs.typeset.notation import Notation, words_tex
from calcs.typeset.restate import Shown, Side, restated_comparison, shown
from calcs.typeset.working import (
    ShownLine,
    as_operand,
    as_symbol,
    bracketed,
    enclosed,
    filled,
    refilled,
    restated_sides,
    shown_lines,
    side_of,
    twin_tex,
)
from calcs.units import values

_LAST_ZEROS = re.compile(r"(?:\.0+|(?<=\.\d)0+|(?<=\.\d\d)0+)(?!\d)")


@dataclass
class Part:
    """As it stands, a constant."""

    value: Any

    def __post_init__(self) -> None:
        self.shown = values.snapshot(self.value)

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        """Its TeX, cut where a narrow page may wrap."""
        return [notation.tex(self.shown)]

    def tex(self, notation: Notation, numbers: bool) -> str:
        return " ".join(self.pieces(notation, numbers))

    def operand(self, notation: Notation, numbers: bool, raised: bool) -> str:
        """Its TeX within a sum, a product or a power."""
        tex = self.tex(notation, numbers)
        compound = values.is_symbolic(self.value) and not self.value.is_Atom
        return bracketed(tex) if compound else as_operand(tex, raised)

    def parts(self) -> Sequence["Part"]:
        return ()

    def leaves(self) -> Iterator[tuple[str, Node | None]]:
        """The variables that it reads."""
        for part in self.parts():
            yield from part.leaves()

    def lines_before(self, notation: Notation) -> Iterator[ShownLine]:
        """The working of the formulas that it calls."""
        for part in self.parts():
            yield from part.lines_before(notation)

    def lines(self, symbol: str, notation: Notation) -> list[ShownLine]:
        result = notation.tex(self.shown)
        sides = (self.pieces(notation, numbers) for numbers in (False, True))
        formula, numbers = (
            () if "".join(s).replace(" ", "") == result.replace(" ", "") else s for s in sides
        )
        restated = (
            restated_sides(self.side(notation)) if (formula or numbers) and self.is_worked else ()
        )
        line = ShownLine(
            symbol, formula, numbers, result, twin_tex(notation.converted(self.value)), restated
        )
        return [*self.lines_before(notation), line]

    @property
    def is_worked(self) -> bool:
        """2000 * N is only a value."""
        parts = self.parts()
        return not (parts and all(isinstance(e, Unit) for e in parts)) or bool(
            {"+", "-"} & set(self.keyed()[0].split())
        )

    def keyed(self) -> tuple[str, list["Part"]]:
        """Its arithmetic as a reader would key it in, with {} for each of these operands."""
        return "{}", [self]

    def number(self, notation: Notation) -> Shown | None:
        return shown(self.shown, notation, constant=type(self) is Part)

    def side(self, notation: Notation) -> Side | None:
        """Its numbers as they are shown, unless it is no arithmetic on single values."""
        if not values.number_and_unit(self.shown):
            return None
        source, operands = self.keyed()
        numbers = {f"v{place}": each.number(notation) for place, each in enumerate(operands)}
        return side_of(_line_of(source), numbers, shown(self.shown, notation))

    def restated(self, notation: Notation) -> "Part":
        """With its comparisons in like units. Itself, if their numbers compare as they stand."""
        return self


@lru_cache(maxsize=8192)
def _line_of(source: str) -> Line:
    numbered = source.format(*(f"v{place}" for place in range(source.count("{}"))))
    return Line("value", ast.parse(numbered, mode="eval").body)


@lru_cache(maxsize=8192)
def _source_of(line: Line) -> str:
    """With {} for each operand."""
    return re.sub(r"\bv\d+\b", "{}", ast.unparse(numbered(line.expression, line.slots)))


def _keyed(source: str, parts: Sequence[Part]) -> tuple[str, list[Part]]:
    inner = [each.keyed() for each in parts]
    operands = [each for _, listed in inner for each in listed]
    return source.format(*(f"({each})" for each, _ in inner)), operands


class Unit(Part):
    """Another library's unit, as in 2 * kN."""

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        return [notation.unit_tex(self.value).removeprefix(r"\,")]

    def number(self, notation: Notation) -> Shown | None:
        return shown(self.shown, notation, self.tex(notation, True))


@dataclass
class Variable(Part):
    name: str
    node: Node | None
    owner: str = ""  # as in beam.I_x

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        if numbers and not values.is_opaque(self.value):
            return super().pieces(notation, numbers)
        return [f"{words_tex(self.owner)}." * bool(self.owner) + notation.symbol(self.name)]

    def operand(self, notation: Notation, numbers: bool, raised: bool) -> str:
        if numbers:
            return super().operand(notation, numbers, raised)
        return as_symbol(self.tex(notation, numbers), raised)

    def leaves(self) -> Iterator[tuple[str, Node | None]]:
        if not values.is_opaque(self.value):
            yield f"{self.owner}.{self.name}".lstrip("."), self.node


@dataclass
class Code(Part):
    """What has no form in mathematics, such as a comprehension. It is shown as it was typed."""

    source: str
    read: Mapping[str, Node | None]
    ran: bool = True  # False after the condition that settles an `and` or an `or`

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        if numbers and self.ran and not isinstance(self.value, Iterator):
            return super().pieces(notation, numbers)
        return [words_tex(self.source, "texttt")]

    def leaves(self) -> Iterator[tuple[str, Node | None]]:
        yield from self.read.items()


@dataclass
class Arithmetic(Part):
    line: Line
    operands: Mapping[str, Part]

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        if lone := self.lone:
            return lone.pieces(notation, numbers)

        def operand(name: str, raised: bool) -> str:
            part = self.operands[name]
            if isinstance(part, Composite) and part.open and name in enclosed(self.line):
                return part.tex(notation, numbers)
            return part.operand(notation, numbers, raised)

        return filled(self.line, operand)

    @property
    def lone(self) -> Part | None:
        return self.operands.get(getattr(self.line.expression, "id", ""))

    def operand(self, notation: Notation, numbers: bool, raised: bool) -> str:
        if lone := self.lone:
            return lone.operand(notation, numbers, raised)
        tex = self.tex(notation, numbers)
        closed = not hasattr(self.line.expression, "op") and not raised
        return tex if closed or (not self.operands and " " not in tex) else bracketed(tex)

    def parts(self) -> Sequence[Part]:
        return list(self.operands.values())

    def keyed(self) -> tuple[str, list[Part]]:
        names = calculator(self.line).names
        return _keyed(_source_of(self.line), [self.operands[name] for name in names])


@dataclass
class Composite(Part):
    """TeX with parts between, as a call or a comparison is. None marks a place to wrap."""

    form: Sequence["str | Part | None"]
    in_numbers: Sequence["str | Part | None"] = ()  # where that has another form, as a sum has
    open: bool = False  # it needs brackets as an operand
    looked_up: bool = False  # as an operand in numbers, it is its value
    tight: bool = False  # its own parts are operands
    pure: bool = False  # worked from our quantities, it is one of our pure numbers
    unseen: Sequence[Part] = ()
    keys: tuple[str, Sequence[Part]] | None = None  # as `keyed`, if a calculator has the keys
    again: Callable[[Any], Any] | None = None  # a call, with another value for its first part

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        pieces = [""]
        for each in (numbers and self.in_numbers) or self.form:
            if each is None:
                pieces.append("")
            elif isinstance(each, str):
                pieces[-1] += each
            elif self.tight or (isinstance(each, Composite) and each.looked_up and numbers):
                pieces[-1] += each.operand(notation, numbers, False)
            else:
                first, *rest = each.pieces(notation, numbers)
                wraps = self.open and None in self.form
                pieces[-1] += first if wraps else " ".join([first, *rest])
                pieces += rest * wraps
        return pieces

    def operand(self, notation: Notation, numbers: bool, raised: bool) -> str:
        if numbers and self.looked_up:
            return Part(self.shown).operand(notation, numbers, raised)
        tex = self.tex(notation, numbers)
        return bracketed(tex) if self.open or raised else tex

    def parts(self) -> Sequence[Part]:
        listed = (*(self.in_numbers or self.form), *self.unseen)
        return [each for each in listed if isinstance(each, Part)]

    def keyed(self) -> tuple[str, list[Part]]:
        if len(self.form) == 1 and isinstance(self.form[0], Part):
            return self.form[0].keyed()
        return _keyed(*self.keys) if self.keys else super().keyed()

    def restated(self, notation: Notation) -> Part:
        form = self.in_numbers or self.form
        again = [each.restated(notation) if isinstance(each, Part) else each for each in form]
        return self if all(map(is_, form, again)) else replace(self, in_numbers=again)


class Comparison(Composite):
    """Its parts are its sides."""

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        return super().pieces(self._telling(notation) if numbers else notation, numbers)

    def restated(self, notation: Notation) -> Part:
        notation = self._telling(notation)
        signs = [each for each in self.in_numbers or self.form if isinstance(each, str)]
        sides = list(filter(None, (each.side(notation) for each in self.parts())))
        if len(sides) <= len(signs) or not (operands := restated_comparison(sides)):
            return self
        form: Form = []
        for sign, side, numbers in zip(["", *signs], sides, operands, strict=True):
            first, *rest = [numbers[0].tex] if side.is_lone else refilled(side.line, numbers)
            form += [each for piece in (sign + first, *rest) for each in (None, piece)]
        return Composite(self.value, form[1:], open=True)

    def _telling(self, notation: Notation) -> Notation:
        """With figures enough to tell its sides apart: never 1.000 > 1."""
        sides = [each.shown for each in self.parts() if values.number_and_unit(each.shown)]
        for figures in (None, 8, 12):
            notation = replace(notation, figures=figures)
            pairs = ((notation.tex(a), notation.tex(b), a, b) for a, b in pairwise(sides))
            if not any(
                _alike(s, t) and values.full_text(a) != values.full_text(b) for s, t, a, b in pairs
            ):
                break
        return notation


def _alike(first: str, second: str) -> bool:
    """Whether two numbers read the same, but for their last zeros."""
    return _LAST_ZEROS.sub("", first) == _LAST_ZEROS.sub("", second)


@dataclass
class Called(Part):
    """A formula of `calcs`. Its working stands above, and its result's symbol in the line."""

    working: Working
    symbols: Mapping[str, str]
    arguments: Mapping[str, Part] = field(default_factory=dict)  # by their symbols

    @property
    def symbol(self) -> str:
        result = self.working.formula.result
        return self.symbols.get(result, result)

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        return [notation.tex(self.value) if numbers else notation.symbol(self.symbol)]

    def operand(self, notation: Notation, numbers: bool, raised: bool) -> str:
        return (as_operand if numbers else as_symbol)(self.tex(notation, numbers), raised)

    def parts(self) -> Sequence[Part]:
        return list(self.arguments.values())

    def lines_before(self, notation: Notation) -> Iterator[ShownLine]:
        for symbol, part in self.arguments.items():
            if not isinstance(part, Variable) or part.name != symbol:
                yield from part.lines(notation.symbol(symbol), notation)
        yield from shown_lines(self.working, self.symbols, notation)

    def lines(self, symbol: str, notation: Notation) -> list[ShownLine]:
        *before, last = self.lines_before(notation)
        return [*before, replace(last, symbol=symbol)]


@dataclass
class Named(Part):
    """A table that is looked into, which keeps its name among the numbers."""

    table: Part

    def pieces(self, notation: Notation, numbers: bool) -> list[str]:
        looked_up = isinstance(self.table, Composite) and self.table.looked_up
        return [
            self.table.operand(notation, False, False)
            if not looked_up
            else self.table.tex(notation, numbers)
        ]

    def parts(self) -> Sequence[Part]:
        return [self.table]


Form = list[str | Part | None]


def joined(items: Sequence[Part], *joint: str | None) -> Form:
    return [piece for each in items for piece in (*joint, each)][len(joint) :]
