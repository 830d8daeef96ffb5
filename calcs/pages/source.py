"""The code of a page, in reading order: its cells and its `{eval}` roles.

A page's text is MyST Markdown or a notebook's JSON. The browser reads it too, without PyYAML.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from textwrap import dedent

from calcs.pages.ipynb import is_json, read_notebook

FRONT_MATTER = re.compile(r"\A---+ *\n(?:.*\n)*?---+ *(?:\n|\Z)")
_FENCE = re.compile(r"( {0,3})(`{3,}|~{3,}|:{3,})\s*(.*)")
RENDER = re.compile(r"\s*%%render\b(.*)\n?")  # at the start of a cell, with its words
EXERCISE = re.compile(r"\s*%%exercise\b(.*)\n?")
_OPTIONS = re.compile(r"\A(?:---.*\n(?:.*\n)*?---.*\n|(?:[ \t]*:.*\n)+)")
# A role, or a code span that only quotes one.
EVAL = re.compile(r"\{eval\}`([^`]+)`|(``+).*?\2|(?<![^\s(])`\{eval\}`(?=[\s.,;:)])")
_NOTEBOOK = re.compile(r"""^(?:file_format: *["']?mystnb|jupytext:)""", re.M)
# YAML, as far as a list of words needs it.
_QUOTED = r""""[^"]*"|'[^']*'"""
_COMMENT = re.compile(rf"({_QUOTED})|(?<!\S)#.*")
_WORDS = (
    rf"""(?:^|\A\{{(?:[^{{}}]*,)?\s*)["']?KEY["']? *:(?:\s*\[((?:{_QUOTED}|[^]])*)\]"""
    r"| *((?:\s*\n *- .*)+)| +(?!null\b|~)(\S.*))"
)
_ITEM = re.compile(rf"{_QUOTED}|[^\s,][^,\n]*")


@dataclass(frozen=True)
class Piece:
    kind: str  # "cell" or "eval"
    code: str
    line: int
    tags: frozenset[str] = frozenset()
    page: str = ""

    @property
    def derivation(self) -> bool:
        """Symbolic only: no input reaches it, and no number depends on it."""
        return "derivation" in self.tags

    @property
    def removed(self) -> bool:
        """Whether the page leaves its output out."""
        return any(re.fullmatch("remove[-_](cell|output)", tag) for tag in self.tags)


def front_matter(text: str) -> str:
    return found[0] if (found := FRONT_MATTER.match(text)) else ""


def is_notebook(text: str) -> bool:
    return is_json(text) or bool(_NOTEBOOK.search(front_matter(text)))


def place(page: str, text: str, line: int) -> str:
    """A line of `parts_of`, as its author would look for it."""
    if is_json(text):
        for number, cell in reversed(list(enumerate(read_notebook(text).cells, 1))):
            if cell.line <= line:
                return f"{page}, cell {number}, line {line - cell.line + 1}"
    return f"{page}, line {line}"


def rerun_setting(text: str) -> bool | None:
    """What `rerun` says in the front matter, or in a notebook's metadata."""
    if is_json(text):
        setting = read_notebook(text).metadata.get("rerun")
        return setting if isinstance(setting, bool) else None
    stated = re.search(r"^rerun: *(?i:(true|yes)|false|no)\b", front_matter(text), re.M)
    return bool(stated[1]) if stated else None


def is_blank_sheet(text: str) -> bool:
    """Whether the page is only a start for a reader's own calculation."""
    return bool(re.search(r"^blank_sheet: *(?i:true|yes)\b", front_matter(text), re.M))


def offers_rerun(page: str, text: str, rendered: bool = False) -> bool:
    """Chapters and `rendered` pages do, unless they say `rerun: false`; other pages may say `true`."""
    stated = rerun_setting(text)
    usual = rendered or page.endswith(("/index.md", "/index.ipynb"))
    return usual if stated is None else stated


def cell_code(body: str) -> str:
    """A cell's code, without its options."""
    return _OPTIONS.sub("", body)


def cell_options(body: str) -> str:
    """A cell's options, as YAML."""
    options = body.removesuffix(cell_code(body))
    if options.startswith("---"):
        return dedent("".join(options.splitlines(keepends=True)[1:-1]))
    return dedent(re.sub(r"(?m)^[ \t]*:", "", options))


def words_under(key: str, yaml: str) -> list[str]:
    found = re.search(_WORDS.replace("KEY", key), _COMMENT.sub(lambda m: m[1] or "", yaml), re.M)
    if not found:
        return []
    items = _ITEM.findall(found[1] or "") or re.findall(r"- +(.*)", found[2] or "") or [found[3]]
    return [item.strip().strip("\"'") for item in items if item]


def pieces_of(text: str) -> list[Piece]:
    pieces = []
    stored = {cell.line: cell.tags for cell in read_notebook(text).cells} if is_json(text) else {}
    for kind, body, line in parts_of(text):
        if kind == "cell":
            code = cell_code(body)
            tags = stored.get(line) or frozenset(words_under("tags", cell_options(body)))
            pieces.append(Piece("cell", code, line + body.count("\n") - code.count("\n"), tags))
        elif kind in ("prose", "directive"):
            for role in (each for each in EVAL.finditer(body) if each[1]):
                code = " ".join(role[1].split())
                pieces.append(Piece("eval", code, line + body.count("\n", 0, role.start())))
    return pieces


def parts_of(text: str) -> Iterator[tuple[str, str, int]]:
    """Each top-level prose, cell, directive, listing or raw cell, with its first line's number.

    A cell comes without its fences, a directive with its opening one, and a listing with both.
    """
    if not is_json(text):
        yield from markdown_parts(text)
        return
    for cell in read_notebook(text).cells:
        if cell.kind == "markdown":
            yield from markdown_parts(cell.source + "\n", cell.line, cells=False)
        else:
            yield "cell" if cell.kind == "code" else "raw", cell.source, cell.line


def markdown_parts(text: str, start: int = 1, cells: bool = True) -> Iterator[tuple[str, str, int]]:
    """The parts of Markdown. Without `cells`, as in a notebook, a `{code-cell}` is a listing."""
    fence, indent, kind, lines = "", "", "prose", list[str]()
    for number, line in enumerate(text.splitlines(keepends=True), start):
        match = _FENCE.fullmatch(line.rstrip())
        if match and not fence and not (match[2][0] == "`" and "`" in match[3]):
            yield kind, "".join(lines), start
            indent, fence, kind, lines = match[1], match[2], _kind(match[3], cells), [line]
            start = number
        elif match and fence and match[2].startswith(fence) and not match[3]:
            yield _part(kind, lines + [line] * (kind == "listing"), start, indent)
            fence, kind, start, lines = "", "prose", number + 1, []
        else:
            lines.append(line)
    yield _part(kind, lines, start, indent)


def _part(kind: str, lines: list[str], start: int, indent: str) -> tuple[str, str, int]:
    if kind == "cell":
        return kind, "".join(line.removeprefix(indent) for line in lines[1:]), start + 1
    return kind, "".join(lines), start


def _kind(opening: str, cells: bool) -> str:
    if cells and opening.startswith("{code-cell}"):
        return "cell"
    return "directive" if opening.startswith("{") and not opening.startswith("{code") else "listing"
