"""A paragraph of an exercise: maths, emphasis, computed values and links. All else stays text."""

import re
from html import escape
from typing import Any

from calcs.errors import CalcsError
from calcs.typeset.markup import maths, switchable
from calcs.units import show, values
from calcs.units.registry import is_quantity

_MARKUP = re.compile(
    r"\$\$(?P<display>.+?)\$\$|\$(?P<maths>[^$\s](?:[^$]*[^$\s])?)\$(?!\d)"
    r"|\{(?P<role>[\w:]+)\}`(?P<content>[^`]+)`|`(?P<code>[^`]+)`"
    r"|\[(?P<words>[^][]+)\]\((?P<address>[^\s()]+)\)"
    r"|(?<![\w*])(?P<stars>\*\*?)(?P<stressed>[^\s*](?:[^*]*[^\s*])?)(?P=stars)(?![\w*])"
)
_LINKS = "Link to a step as {result}`its words <key/id>`, or give a full https address."


def paragraph_html(text: str, scope: dict[str, Any]) -> str:
    html, end, text = "", 0, " ".join(text.split())
    for found in _MARKUP.finditer(text):
        html += escape(text[end : found.start()]) + _marked(found, scope)
        end = found.end()
    return html + escape(text[end:])


def _marked(found: re.Match[str], scope: dict[str, Any]) -> str:
    if tex := found["display"] or found["maths"]:
        if "{eval}" in tex:
            raise CalcsError("An {eval} cannot stand inside maths. Write $a =$ {eval}`a`.")
        own_line = maths(rf"\displaystyle {tex}")
        return f'<span class="own-line">{own_line}</span>' if found["display"] else maths(tex)
    if found["role"]:
        return _role(found["role"], found["content"], scope)
    if found["code"]:
        return f"<code>{escape(found['code'])}</code>"
    if found["words"]:
        if not found["address"].startswith(("https://", "http://")):
            raise CalcsError(f"{found[0]} would lead nowhere from a handout. {_LINKS}")
        return f'<a href="{escape(found["address"])}">{paragraph_html(found["words"], scope)}</a>'
    tag = "em" if found["stars"] == "*" else "strong"
    return f"<{tag}>{paragraph_html(found['stressed'], scope)}</{tag}>"


def _role(role: str, content: str, scope: dict[str, Any]) -> str:
    if role == "eval":
        value = eval(content.strip(), scope)
        text = (
            value
            if isinstance(value, str)
            else (show if is_quantity(value) else values.text)(value)
        )
        return f'<span class="computed">{switchable(text)}</span>'
    link = re.fullmatch(r"(.+?) *<([\w./-]+)>", content)
    if role != "result" or not link:
        raise CalcsError(f"{{{role}}}`{content}` cannot stand in an exercise. {_LINKS}")
    words = paragraph_html(link[1], scope)
    return f'<span class="to-result"><span data-place="{link[2]}">{words}</span></span>'
