"""Running the lines of an `%%exercise` cell: those of `%%render`, with text and a sketch."""

import ast
import re
from base64 import b64encode
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Self

from calcs.doubts import collecting
from calcs.errors import CalcsError
from calcs.exercises.cases import CaseLedger
from calcs.exercises.definition import Input
from calcs.exercises.printed import PrintedLine
from calcs.exercises.text import paragraph_html
from calcs.files.text import MEGABYTE, read_bytes
from calcs.render.cell import Cell, Conditions
from calcs.render.comments import Comment, read_comment
from calcs.render.statements import Statement
from calcs.render.style import Style
from calcs.sheet import Sheet
from calcs.sheet.blocks import Html, Step
from calcs.sheet.memo import remembered
from calcs.sheet.view import Block, View
from calcs.typeset.notation import BOOK
from calcs.units import values
from calcs.units.registry import is_quantity

_PICTURES = {".svg": "svg+xml", ".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg"}


@dataclass(frozen=True)
class Text:
    kind: str  # text, hint, stage, view or solution
    text: str
    statement: Statement  # its first line


@dataclass
class Remark:
    """What we think, to the end of the solution."""

    title: str
    blocks: Sequence[Block]
    key: str = "remark"

    def html(self, view: View) -> str:
        body = "".join(each.html(view) for each in self.blocks)
        return f'<div class="our-view"><p class="title">{self.title}</p>{body}</div>'


def share_of(comment: Comment) -> float:
    stated = comment.exercise.get("tolerance", "1%")
    if not re.fullmatch(r"0|\d\d?(\.\d+)? ?%", stated):
        raise CalcsError(f"tolerance={stated} must be in per cent, as in tolerance=0.5%, or 0.")
    return float(f"{float(stated.rstrip(' %')) / 100:.12g}")


@dataclass
class Lines(Cell):
    ledger: CaseLedger
    sources: dict[str, str] = field(default_factory=dict)  # of the inputs, by name
    drawings: dict[Any, Any] = field(default_factory=dict)
    printed: list[PrintedLine] = field(default_factory=list)

    @classmethod
    def of(cls, sheet: Sheet, inputs: Sequence[Input], drawings: dict[Any, Any]) -> Self:
        """`inputs` take the place of those that the lines state."""
        ledger = sheet.ledger
        assert isinstance(ledger, CaseLedger)
        ledger.overrides = {e.name: str(e.value) for e in inputs}
        sources = {each.name: each.source for each in inputs}
        lines = cls(ledger, Style("", BOOK, False), sources=sources, drawings=drawings)
        ledger.scope["sketch"] = lines.sketch
        return lines

    def write(self, items: Sequence[Statement | Text]) -> None:
        pending = self.ledger.pending
        for place, item in enumerate(items):
            if isinstance(item, Statement):
                self.run([item], ())
                continue
            html = item.statement.at_its_line(partial(paragraph_html, item.text, self.ledger.scope))
            if item.kind == "view":
                start = len(pending)
                self.write(items[place + 1 :])
                pending[start:] = [Remark(html, pending[start:])]
                return
            heading = ' class="stage"' * (item.kind == "stage")
            pending.append(Html("text", f"<p{heading}>{html}</p>"))

    def solve(self, items: Sequence[Statement | Text]) -> None:
        self.worked.clear()
        self.write(items)
        for line in self.printed:
            again = self.worked.get(line.result.symbol)
            line.statement.at_its_line(partial(line.prove, again[0] if again else None))
        if self.printed and not any(line.faulty for line in self.printed):
            raise CalcsError("None of the printed lines is {faulty}, so there is no error to find.")

    def line(self, statement: Statement, conditions: Conditions) -> None:
        comment = read_comment(statement.comment, False, True)
        options, name = comment.exercise, "".join(statement.assigned[:1])
        if "suitable" in options:
            self._suitable(statement)
        elif "printed" in options:
            self._printed(statement, comment, conditions)
        elif "faulty" in options:
            raise CalcsError('A faulty line needs the figure that it came to: printed="13 W".')
        else:
            source = self.sources.pop(name, comment.source)
            self.work(
                statement,
                replace(comment, id=statement.id or comment.id, source=source),
                conditions,
            )
            if statement.id and comment.unit is None and is_quantity(self.ledger.scope[name]):
                unit = (values.number_and_unit(self.ledger.scope[name]) or (0, ""))[1]
                raise CalcsError(f"{name} is an answer, so give the unit to ask for: [{unit}].")

    def _suitable(self, statement: Statement) -> None:
        holds = isinstance(statement.node, ast.Expr) and eval(
            statement.expression, self.ledger.scope
        )
        if not isinstance(statement.node, ast.Expr) or not values.is_truth(holds):
            raise CalcsError("{suitable} belongs to a comparison, such as 0.1 < z % 1 < 0.9.")
        self.ledger.suitable &= bool(holds)

    def _printed(self, statement: Statement, comment: Comment, conditions: Conditions) -> None:
        ledger = self.ledger
        with collecting():  # it may be shown because it is wrong
            self.work(statement, replace(comment, meant=True), conditions)
        step = ledger.pending[-1] if ledger.pending else None
        if not (isinstance(step, Step) and step.result.symbol and step.result.part):
            raise CalcsError("printed belongs to a line with a formula, such as P = M * n.")
        line = PrintedLine.of(statement, step.result, comment, share_of(comment), self.printed)
        ledger.pending[-1] = line
        self.printed.append(line)
        self._bind(step.result.symbol, line.result.value, line.result)

    def sketch(self, draw: Callable[..., Any] | str, alt: str = "", /, **arguments: Any) -> None:
        """Show what `draw(**arguments)` returns, or a picture that lies beside the page."""
        if not (isinstance(alt, str) and alt.strip() and (callable(draw) or isinstance(draw, str))):
            raise CalcsError('Write sketch(draw, "What it shows."), or sketch("beam.png", "…").')

        def html() -> str:
            return _picture(draw, alt) if isinstance(draw, str) else str(draw(**arguments).svg(alt))

        # A case that is only solved needs no drawing.
        self.ledger.pending.append(
            Sketch(partial(remembered, self.drawings, (draw, alt), arguments, html))
        )
        if isinstance(draw, str):  # it is found from the page's folder
            remembered(self.drawings, (draw, alt), arguments, html)


@dataclass
class Sketch:
    drawing: Callable[[], str]
    key: str = "sketch"

    def html(self, view: View) -> str:
        return f'<figure class="drawing sketch">{self.drawing()}</figure>'


def _picture(name: str, alt: str) -> str:
    if not (kind := _PICTURES.get(Path(name).suffix.lower())):
        raise CalcsError(f"{name}: a sketch's file must end in {', '.join(_PICTURES)}.")
    content = b64encode(read_bytes(Path(name), MEGABYTE)).decode()
    return f'<img alt="{escape(alt)}" src="data:image/{kind};base64,{content}">'
