"""What the quizzes for Moodle and for Canvas share: HTML that needs none of the book's styles."""

import hashlib
import re
from base64 import b64decode
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape

from calcs.exercises.cases import Case
from calcs.exercises.definition import Answer, Exercise
from calcs.exercises.statement import text_html, tolerance_text, working_html
from calcs.typeset.markup import unswitched
from calcs.units import display

Dealt = Sequence[tuple[Exercise, Sequence[Case]]]

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SVG = re.compile(r"<svg\b([^>]*)>.*?</svg>", re.S)
_NEEDS_THE_BOOK = re.compile(
    r'<p class="controls" hidden>.*?</p>|<a class="handbook".*?</a>|<!--.*?-->', re.S
)
_EMBEDDED = re.compile(r'src="data:image/(\w+)(?:\+xml)?;base64,([^"]*)"')
_LABEL = re.compile(r'<a class="label"[^>]*>(.*?)</a>', re.S)
_OWN_LINK = re.compile(r'<a\b(?![^>]* href="https?:)[^>]*>(.*?)</a>', re.S)
_BARE_SPAN = re.compile(r"<span>([^<]*)</span>")
_TAG = re.compile(r"<\w[^>]*>")
# A quiz has its own use for classes such as `answer`, and holds many cases on one page.
_BOOK_ATTRIBUTE = re.compile(r' (class|id|tabindex|data-[\w-]+)="([^"]*)"')
_STYLES = {
    "working": "margin:0.3em 0 0.8em 1em",
    "line": "margin:0.4em 0",
    "stage": "font-weight:bold",
    "own-line": "display:block;text-align:center",
    "our-view": "margin:1em 0;padding-left:1em;border-left:3px solid #999",
    "title": "font-weight:bold",
    "source": "font-style:italic",
}


@dataclass(frozen=True)
class Portable:
    html: str
    pictures: dict[str, bytes]  # by file name


def with_pictures(html: str, folder: str) -> Portable:
    """With each picture as a file in `folder`, since editors and filters drop inline SVG."""
    pictures = {}

    def stored(content: bytes, suffix: str) -> str:
        name = f"sketch-{hashlib.sha256(content).hexdigest()[:12]}.{suffix}"
        pictures[name] = content
        return f'src="{folder}/{name}" style="max-width:100%"'

    def drawing(svg: re.Match[str]) -> str:
        content = svg[0].replace("<svg", '<svg style="background:#fff"', 1).encode()
        alt = found[1] if (found := re.search(r'aria-label="([^"]*)"', svg[1])) else ""
        return f'<img alt="{alt}" {stored(content, "svg")}>'

    html = _EMBEDDED.sub(lambda image: stored(b64decode(image[2]), image[1]), html)
    return Portable(_SVG.sub(drawing, html), pictures)


def portable(html: str, folder: str) -> Portable:
    """Maths stays TeX between `\\(` and `\\)`, which both systems give to MathJax."""
    text = with_pictures(html, folder)
    html = _NEEDS_THE_BOOK.sub("", unswitched(text.html))
    html = _OWN_LINK.sub(r"\1", _LABEL.sub(r"<strong>\1</strong>", html))
    html = re.sub(r"<table\b", '<table cellpadding="5" style="text-align:left"', html)
    html = _TAG.sub(lambda tag: _BOOK_ATTRIBUTE.sub(_style, tag[0]), html)
    # Canvas limits a text's length, and a span is of no use without its class.
    return Portable(_BARE_SPAN.sub(r"\1", _BARE_SPAN.sub(r"\1", html)), text.pictures)


def _style(attribute: re.Match[str]) -> str:
    classes = attribute[2].split() if attribute[1] == "class" else []
    return next((f' style="{_STYLES[each]}"' for each in classes if each in _STYLES), "")


def asked_html(letter: str, answer: Answer) -> str:
    """The letter is marked up, or Moodle would show (h), (n) and (y) as emoticons."""
    return (
        f"(<strong>{letter}</strong>) Find {text_html(answer.question)} "
        f"({tolerance_text(answer.tolerance)})."
    )


def feedback_html(exercise: Exercise, case: Case) -> str:
    answers = "".join(
        f"<li>{text_html(answer.asked)}: "
        f"{escape(display.with_unit(_figure(answer, value), answer.unit_text))}</li>"
        for answer, value in zip(exercise.answers, case.answers, strict=True)
    )
    return f'<ol type="a">{answers}</ol>{working_html(case)}'


def _figure(answer: Answer, value: float) -> str:
    """An answer that must be exact is shown so."""
    return display.number_text(value) if answer.tolerance else f"{value + 0.0:.12g}"


def value_and_margin(answer: Answer, value: float) -> tuple[Decimal, Decimal]:
    """Both absolute. Twelve figures keep a large count whole, and drop the noise of floats."""
    return Decimal(f"{value + 0.0:.12g}"), Decimal(f"{abs(value) * answer.tolerance:.6g}")


def xml_text(text: str) -> str:
    """For an element or an attribute."""
    return escape(_NOT_XML.sub("", text))
