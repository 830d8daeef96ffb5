"""A run's outcomes as HTML, now that every result is known, and what they show for the record."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Any

from calcs.doubts import CalcsWarning
from calcs.errors import CalcsError
from calcs.pages.errors import located
from calcs.pages.source import Piece
from calcs.records import shown
from calcs.records.recorded import digest
from calcs.sheet import released
from calcs.sheet.checks import CheckLine
from calcs.sheet.ledger import Ledger
from calcs.sheet.limits import Limits
from calcs.sheet.outputs import Output
from calcs.sheet.sheet import Ahead
from calcs.sheet.view import Block, View
from calcs.typeset.markup import doubts, switchable
from calcs.units import display, show, values
from calcs.units.registry import is_quantity


@dataclass
class Drawn:
    cells: list[list[tuple[Block, str]]] = field(default_factory=list)  # each block with its HTML
    loose: list[str] = field(default_factory=list)  # each cell's warnings that no step shows
    evals: list[tuple[str, str]] = field(default_factory=list)  # code and HTML
    texts: dict[str, Any] = field(default_factory=dict)  # each role's value, by its key

    @property
    def blocks(self) -> list[list[str]]:
        cells = zip(self.cells, self.loose, strict=True)
        return [[html for _, html in cell] + [loose] * bool(loose) for cell, loose in cells]

    def shown(self) -> dict[str, str]:
        """For a record: the prose's values as they read, and a digest of each block."""
        found = {key: prose_text(value) for key, value in self.texts.items()}
        for block, html in (each for cell in self.cells for each in cell):
            # Limits show a part of the record, and a block without a key is held by none.
            if isinstance(block, Limits) or not block.key:
                continue
            if not isinstance(block, Output):
                _note(found, block.key, shown.content(html))
            elif (held := block.held).strip():
                _note(found, block.key, digest(held))
        return found

    def shown_in_format_1(self, view: View, recorded: Mapping[str, str]) -> dict[str, str]:
        """What a record of format 1 would hold, and its own entry where only the look differs."""
        found = {key: prose_text(value) for key, value in self.texts.items()}
        with display.four_figures():
            found |= {
                k: recorded[k] for k, v in self.texts.items() if recorded.get(k) == prose_text(v)
            }
        for cell in self.cells:
            for block, html in cell:
                new = isinstance(block, Output | CheckLine | Limits) or not block.key
                key = "" if new else _note(found, block.key, shown.numbers(html))
                before = recorded.get(key)
                if key and found[key] != before and released.restates(block, before, view):
                    found[key] = before or ""
            printed = (b.content for b, _ in cell if isinstance(b, Output) and b.stream == "stdout")
            _note(found, "printed text", shown.numbers(escape("".join(printed))))
        # Handbook entries are the library's text, and not the page's. What `display` shows was printed.
        displays = any(isinstance(b, Output) and not b.stream for c in self.cells for b, _ in c)
        kept = ("calcs.elements.", *["printed text"] * displays)
        found = {key: each for key, each in found.items() if not key.startswith(kept)}
        found |= {key: each for key, each in recorded.items() if key.startswith(kept)}
        return {key: each for key, each in found.items() if each or key in self.texts}


def _free(entries: dict[str, Any], key: str) -> str:
    unique, count = key, 1
    while unique in entries:
        count += 1
        unique = f"{key} #{count}"
    return unique


def _note(entries: dict[str, str], key: str, content: str) -> str:
    """Enter the content, if there is any, and give its key."""
    if not content:
        return ""
    entries[key := _free(entries, key)] = content
    return key


def draw(pieces: Sequence[Piece], outcomes: Sequence[Any], ledger: Ledger, view: View) -> Drawn:
    drawn = Drawn()
    for piece, outcome in zip(pieces, outcomes, strict=True):
        loose = [
            w for line, w in ledger.warnings if line == piece.line and str(w) not in ledger.marked
        ]
        with located(piece, ledger):
            if piece.kind == "cell":
                drawn.cells.append([(block, block.html(view)) for block in outcome])
                drawn.loose.append(f"<div>{doubts(loose)}</div>" * bool(loose))
            else:
                drawn.texts[key := _free(drawn.texts, f"text: {piece.code}")] = outcome
                before = view.baseline.shown.get(key)
                drawn.evals.append((piece.code, _role(outcome, before, loose)))
    return drawn


def _role(value: Any, before: str | None, warnings: list[CalcsWarning]) -> str:
    html = switchable(text := prose_text(value))
    if before not in (None, text):
        with display.four_figures():
            if before != prose_text(value):
                html = f'<mark class="changed" title="was {escape(before or "")}">{html}</mark>'
    return html + "".join(f' <em class="doubt">({w.word}: {escape(str(w))})</em>' for w in warnings)


def prose_text(value: Any) -> str:
    if isinstance(value, str | Ahead):
        return value if isinstance(value, str) else value.text()
    if parts := values.number_and_unit(value):
        if math.isnan(parts[0]) or (is_quantity(value) and math.isinf(parts[0])):
            raise CalcsError("The value is not finite.")
        return show(value) if is_quantity(value) else values.text(value)
    raise CalcsError(f"{{eval}} shows a number, a quantity or text, not {type(value).__name__}.")
