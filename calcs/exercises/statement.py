"""A student's problem as plain HTML, which needs no script on paper or in Moodle."""

import re
import unicodedata
from html import escape

from calcs.errors import CalcsError
from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise
from calcs.sheet.blocks import value_html
from calcs.typeset.layout import symbol_tex
from calcs.typeset.markup import prose, row
from calcs.units import Q

_MATHS = re.compile(r'<span class="math">\\\((.*?)\\\)</span>')
_SYMBOL = re.compile(r"(\w+?)('*)(?:_(\w|\{[\w, ]+\}))?")


def text_html(text: str) -> str:
    """Escaped text, in which each `$...$` is one symbol."""
    return _MATHS.sub(lambda maths: _symbol(maths[1]), prose(text))


def problem_html(exercise: Exercise, case: Case) -> str:
    """The statement and the table of this case's inputs."""
    text = "".join(f"<p>{text_html(paragraph)}</p>" for paragraph in exercise.paragraphs)
    rows = "".join(
        row(_symbol(symbol_tex(each.name)), value_html(Q(each.value)), text_html(each.meaning))
        for each in case.inputs
    )
    head = "".join(f'<th scope="col">{each}</th>' for each in ("Symbol", "Given", "Meaning"))
    return (
        f'{text}<table class="givens" cellpadding="4"><thead><tr>{head}</tr></thead>'
        f"<tbody>{rows}</tbody></table>"
    )


def tolerance_text(tolerance: float) -> str:
    return f"within {100 * tolerance:g} %" if tolerance else "exactly"


def _symbol(tex: str) -> str:
    letters = re.sub(r"\\(?:var)?([A-Za-z]+)", _greek, re.sub(r"\\mathrm\{(\w+)\}", r"\1", tex))
    match = _SYMBOL.fullmatch(letters)
    if not match or "_" in match[1]:
        raise CalcsError(f"${tex}$: a statement's maths may only be single symbols, such as $d_1$.")
    subscript = f"<sub>{escape(match[3].strip('{}'))}</sub>" if match[3] else ""
    return f"<i>{escape(match[1])}</i>{'′' * len(match[2])}{subscript}"


def _greek(command: re.Match[str]) -> str:
    size = "CAPITAL" if command[1][0].isupper() else "SMALL"
    name = command[1].upper().replace("LAMBDA", "LAMDA")  # Unicode's spelling
    try:
        return unicodedata.lookup(f"GREEK {size} LETTER {name}")
    except KeyError:
        return command[0]
