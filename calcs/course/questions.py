"""What the quizzes for Moodle and for Canvas share: HTML that needs none of the book's styles."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape

from calcs.exercises.cases import Case
from calcs.exercises.definition import Answer, Exercise
from calcs.exercises.statement import text_html, tolerance_text
from calcs.sheet.blocks import Givens
from calcs.sheet.view import View
from calcs.typeset.markup import unswitched
from calcs.units import display

Dealt = Sequence[tuple[Exercise, Sequence[Case]]]

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SVG = re.compile(r"<svg\b([^>]*)>.*?</svg>", re.S)
_NEEDS_THE_BOOK = re.compile(
    r'<p class="controls" hidden>.*?</p>|<a class="handbook".*?</a>|<!--.*?-->', re.S
)
_LABEL = re.compile(r'<a class="label"[^>]*>(.*?)</a>', re.S)
_TAG = re.compile(r"<\w[^>]*>")
# A quiz has its own use for classes such as `answer`, and holds many cases on one page.
_BOOK_ATTRIBUTE = re.compile(r' (?:class|id|tabindex|data-[\w-]+)="[^"]*"')


@dataclass(frozen=True)
class Portable:
    html: str
    pictures: dict[str, bytes]  # by file name


def portable(html: str, folder: str) -> Portable:
    """With each drawing as a file in `folder`, since editors and filters drop inline SVG."""
    pictures = {}

    def image(svg: re.Match[str]) -> str:
        content = svg[0].replace("<svg", '<svg style="background:#fff"', 1).encode()
        name = f"sketch-{hashlib.sha256(content).hexdigest()[:12]}.svg"
        pictures[name] = content
        alt = found[1] if (found := re.search(r'aria-label="([^"]*)"', svg[1])) else ""
        return f'<img src="{folder}/{name}" alt="{alt}" style="max-width:100%">'

    html = _NEEDS_THE_BOOK.sub("", unswitched(_SVG.sub(image, html)))
    html = re.sub(r"</?a\b[^>]*>", "", _LABEL.sub(r"<strong>\1</strong>", html))
    html = html.replace('<div class="working">', '<div style="margin:0.3em 0 0.8em 1em">')
    html = re.sub(r"<(t[dh])\b", r'<\1 style="padding:0.2em 0.6em;text-align:left"', html)
    html = _TAG.sub(lambda tag: _BOOK_ATTRIBUTE.sub("", tag[0]), html)
    return Portable(re.sub("</?span>", "", html.replace("\\)</span>", "\\) ")), pictures)


def asked_html(letter: str, answer: Answer) -> str:
    """The letter is marked up, or Moodle would show (h), (n) and (y) as emoticons."""
    return (
        f"(<strong>{letter}</strong>) Find {text_html(answer.question)} "
        f"({tolerance_text(answer.tolerance)})."
    )


def feedback_html(exercise: Exercise, case: Case) -> str:
    answers = "".join(
        f"<li>{text_html(answer.asked)}: "
        f"{escape(display.with_unit(display.number_text(value), answer.unit_text))}</li>"
        for answer, value in zip(exercise.answers, case.answers, strict=True)
    )
    blocks = (block for block in case.ledger.pending if not isinstance(block, Givens))
    working = "".join(block.html(View(case.ledger.calculation)) for block in blocks)
    return f'<ol type="a">{answers}</ol>{working}'


def value_and_margin(answer: Answer, value: float) -> tuple[Decimal, Decimal]:
    """Both absolute. Twelve figures keep a large count whole, and drop the noise of floats."""
    return Decimal(f"{value + 0.0:.12g}"), Decimal(f"{abs(value) * answer.tolerance:.6g}")


def xml_text(text: str) -> str:
    """For an element or an attribute."""
    return escape(_NOT_XML.sub("", text))
