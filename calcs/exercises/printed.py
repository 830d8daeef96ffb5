"""A line of an author's working, for a student to find fault with. Its verdict is proved."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import Any, Self

from calcs.calculation import Result
from calcs.errors import CalcsError
from calcs.render.comments import Comment
from calcs.render.statements import Statement
from calcs.sheet.blocks import sentence
from calcs.sheet.view import View
from calcs.typeset.markup import prose
from calcs.typeset.notation import BOOK
from calcs.typeset.working import lines_html, twin_tex
from calcs.units import Q, convert, display, values
from calcs.units.registry import is_quantity, unit_of


@dataclass
class PrintedLine:
    statement: Statement
    number: int
    result: Result  # with the printed figure as its value
    part: Any  # its working
    own: Any  # what its numbers give
    faulty: bool
    tolerance: float

    @classmethod
    def of(
        cls,
        statement: Statement,
        result: Result,
        comment: Comment,
        tolerance: float,
        earlier: Sequence["PrintedLine"],
    ) -> Self:
        stated = comment.exercise["printed"]
        figure = Q(stated)
        if is_quantity(result.value) and not is_quantity(figure):
            raise CalcsError(f'printed={stated} needs its unit, as in printed="{result.value}".')
        own, part = convert(result.value, unit_of(figure)), result.part
        result.value, result.part = figure, None
        faulty = "faulty" in comment.exercise
        return cls(statement, len(earlier) + 1, result, part, own, faulty, tolerance)

    @property
    def key(self) -> str:
        return self.result.id

    def _is_printed(self, value: Any) -> bool:
        figure = self.result.value
        ours = display.magnitude(convert(value, unit_of(figure)))
        return math.isclose(ours, display.magnitude(figure), rel_tol=self.tolerance + 1e-9)

    @property
    def adds_up(self) -> bool:
        return self._is_printed(self.own)

    def prove(self, again: Result | None) -> None:
        """`again` is the solution's line of the same name."""
        name, figure = self.result.symbol, values.text(self.result.value)
        if not (self.faulty or self.adds_up):
            raise CalcsError(
                f"{name} is printed as {figure}, but its line gives {values.text(self.own)}. Mark "
                "it {faulty}, or if that is only rounding, give it a tolerance."
            )
        if self.faulty and self.adds_up and (again is None or self._is_printed(again.value)):
            raise CalcsError(
                f"{name} is marked faulty, but its line gives the printed {figure}. Work {name} "
                "again below ## Solution, to show what it should be."
            )

    def verdict(self, lines: Sequence["PrintedLine"]) -> str:
        """What a student is told who picks it."""
        if self.faulty and self.adds_up:
            return "Yes. Its arithmetic is right, but its method is not."
        if self.faulty:
            return "Yes. Its own numbers do not give that figure."
        above = self.result.upstream()
        if any(each.faulty and each.result in above for each in lines):
            return "This line is sound in itself, though it carries on an error from above."
        return "This line is sound."

    def html(self, view: View) -> str:
        result = self.result
        *before, last = self.part.lines(BOOK.symbol(result.symbol), BOOK)
        his = replace(last, result=BOOK.tex(result.value), twin=twin_tex(result.value), restated=())
        return (
            f'<div class="step author" id="{escape(result.id)}"><div class="heading">'
            f'<span class="equation">Line {self.number}</span> '
            f'<span class="label">{prose(sentence(result.label))}</span></div>'
            f"{lines_html([*(replace(each, restated=()) for each in before), his])}</div>"
        )
