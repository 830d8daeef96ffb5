"""A case as HTML for paper and for quizzes, where a lone symbol needs no typesetting."""

import re
import unicodedata
from collections.abc import Iterable
from html import escape, unescape

from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise
from calcs.exercises.lines import Sketch
from calcs.sheet.blocks import Html
from calcs.sheet.view import Block, View
from calcs.typeset.markup import IN_SI, prose

_MATHS = re.compile(r'<span class="math">\\\((.*?)\\\)</span>')
_WORKING = re.compile(r'(<div class="line">.*?</div>)')
_SYMBOL = re.compile(r"(\w+?)('*)(?:_(\w|\{[\w, ]+\}))?")
# A file holds many cases of one solution, so its anchors would repeat.
_ANCHORS = re.compile(r'(<(?:div|tr|td|a|figure|details)\b[^>]*?) (?:id="[^"]*"|href="#[^"]*")')


def problem_blocks(case: Case) -> list[Block]:
    """With the first sketch after the opening text, wherever its line stood."""
    blocks = case.ledger.problem
    opening = next((n for n, each in enumerate(blocks) if not isinstance(each, Html)), len(blocks))
    first = next((each for each in blocks if isinstance(each, Sketch)), None)
    return blocks[:opening] + sorted(blocks[opening:], key=lambda each: each is not first)


def blocks_html(blocks: Iterable[Block], view: View) -> str:
    """An exercise's inputs are not the page's, and so are no fields of a what-if."""
    return re.sub(r' data-input="[^"]*"', "", "".join(each.html(view) for each in blocks))


def problem_html(exercise: Exercise, case: Case) -> str:
    """The statement, the sketch and this case's inputs."""
    parts = _WORKING.split(_alone(problem_blocks(case), case))
    html = "".join(part if n % 2 else _MATHS.sub(_symbol, part) for n, part in enumerate(parts))
    return html.replace('<table class="givens">', '<table class="givens" cellpadding="4">')


def working_html(case: Case) -> str:
    return _alone(case.ledger.pending, case)


def _alone(blocks: Iterable[Block], case: Case) -> str:
    html = blocks_html(blocks, View(case.ledger.calculation))
    return _ANCHORS.sub(r"\1", IN_SI.sub("", html))


def text_html(text: str) -> str:
    """Escaped text, in which `$...$` is maths."""
    return _MATHS.sub(_symbol, prose(text))


def plain_text(text: str) -> str:
    """For a spreadsheet: `$\\sigma_a$` as σ_a."""
    return unescape(re.sub(r"<[^>]*>|\\[()]", "", text_html(text).replace("<sub>", "_")))


def tolerance_text(tolerance: float) -> str:
    return f"within {100 * tolerance:g} %" if tolerance else "exactly"


def _symbol(maths: re.Match[str]) -> str:
    tex = re.sub(r"\\mathrm\{(\w+)\}", r"\1", unescape(maths[1]))
    match = _SYMBOL.fullmatch(re.sub(r"\\(?:var)?([A-Za-z]+)", _greek, tex))
    if not match or "_" in match[1]:
        return maths[0]
    subscript = f"<sub>{escape(match[3].strip('{}'))}</sub>" if match[3] else ""
    return f"<i>{escape(match[1])}</i>{'′' * len(match[2])}{subscript}"


def _greek(command: re.Match[str]) -> str:
    size = "CAPITAL" if command[1][0].isupper() else "SMALL"
    name = command[1].upper().replace("LAMBDA", "LAMDA")  # Unicode's spelling
    try:
        return unicodedata.lookup(f"GREEK {size} LETTER {name}")
    except KeyError:
        return command[0]
