"""A line's comment: its label, with a unit in square brackets and options in braces."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache

from calcs.calculation.nodes import SOURCES
from calcs.errors import CalcsError, suggestion

_FLAGS = (*SOURCES, "meant", "whole", "lost", "ours", "as-printed", "guess")
_KEYS = ("eq", "choices", "range", "from", "required")
_EXERCISE_FLAGS = ("answer", "suitable", "faulty")
_EXERCISE_KEYS = ("vary", "tolerance", "marks", "printed")
_MATHS = re.compile(r"\$[^$]*\$")
_BRACES = re.compile(r"(?<!\S)\{([^{}]*)\}")
_BRACKETS = re.compile(r"(?<!\S)\[([^\[\]]*)\]")
# Such as [3], [DIN], [Shigley, p. 12] and [EN 1993], but not [1/min] or [kg m2].
_CITATION = re.compile(r"(?!1 ?/)\d.*|(?!BTU|RPM)[A-Z]{3,}|[A-Z][a-z]{4,}|.*(?:[ §]\d|,|\d\d).*")


@dataclass(frozen=True)
class Comment:
    label: str = ""
    text: str = ""  # the label with its brackets, for a value whose unit is not ours to set
    unit: str | None = None
    id: str | None = None
    equation: str = ""
    source: str = "thesis"
    choices: str = ""
    range: str = ""
    meant: bool = False
    whole: bool = False
    solved_from: str = ""
    lost: bool = False
    ours: bool = False  # a check that the thesis does not make
    required: str = ""
    attempt: str = ""  # "as-printed" or "guess", for the author's working of the step above
    exercise: Mapping[str, str] = field(default_factory=dict)  # the options that only one has


@cache
def _option(flags: tuple[str, ...], keys: tuple[str, ...]) -> re.Pattern[str]:
    """A range, and choices between bars, may hold spaces, and so end at the next option."""
    next_option = rf" +(?:#|(?:{'|'.join(keys)}) *=|(?:{'|'.join(flags)})\b)"
    piped = rf"[^=]*?(?:\||\.\.| to )[^=]*?(?={next_option}|$)"
    return re.compile(rf"""([^\s=,]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|({piped}|\S+)))?""")


@lru_cache(maxsize=4096)
def read_comment(comment: str, lenient: bool, exercise: bool = False) -> Comment:
    """A `lenient` reading takes braces that hold no option for text."""
    options: dict[str, str] = {}
    flags, keys = _FLAGS + _EXERCISE_FLAGS * exercise, _KEYS + _EXERCISE_KEYS * exercise
    if braces := _last(_BRACES, comment):
        listed = {
            m[1]: m[2] or m[3] or (m[4] or "").rstrip(",")
            for m in _option(flags, keys).finditer(braces[1])
        }
        unknown = [
            name
            for name, value in listed.items()
            if not (name in keys if value else name in flags or re.fullmatch("#.+", name))
        ]
        near = "".join(suggestion(name, (*flags, *keys)) for name in unknown[:1])
        if unknown and not lenient and (len(unknown) < len(listed) or near):
            raise CalcsError(
                f"{{{braces[1]}}}: {unknown[0]!r} is no option. They are #id, eq=4, "
                + 'vary=1..4 by 0.5, tolerance=2%, marks=2, printed="13 W", ' * exercise
                + f"choices=a|b, range=3..12, from=id, required=1.5, {', '.join(flags[1:])}."
                + near * (unknown[0] not in keys)
            )
        if not unknown:
            options, comment = listed, _without(braces, comment)
    label, unit = comment, None
    if brackets := _last(_BRACKETS, comment):
        label, unit = _without(brackets, comment), brackets[1].strip().strip("-–")
    return Comment(
        label.strip(" ,"),
        comment.strip(),
        unit,
        id=next((name[1:] for name in options if name.startswith("#")), None),
        equation=options.get("eq", ""),
        source=next((name for name in options if name in SOURCES), "thesis"),
        choices=options.get("choices", ""),
        range=options.get("range", ""),
        meant="meant" in options,
        whole="whole" in options,
        solved_from=options.get("from", ""),
        lost="lost" in options,
        ours="ours" in options,
        required=options.get("required", ""),
        attempt=next((name for name in options if name in ("as-printed", "guess")), ""),
        exercise={n: v for n, v in options.items() if n in _EXERCISE_FLAGS + _EXERCISE_KEYS},
    )


def _last(pattern: re.Pattern[str], text: str) -> re.Match[str] | None:
    """The last match that is no maths and no citation."""
    maths = [range(*each.span()) for each in _MATHS.finditer(text)]
    found = [m for m in pattern.finditer(text) if not any(m.start() in span for span in maths)]
    found = [m for m in found if pattern is _BRACES or not _CITATION.fullmatch(m[1])]
    return found[-1] if found else None


def _without(found: re.Match[str], text: str) -> str:
    return f"{text[: found.start()].rstrip()} {text[found.end() :].lstrip()}".strip()
