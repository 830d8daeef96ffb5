"""A built page cut into the places that a search can lead to, each with its plain words."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import TypedDict

_ARTICLE = re.compile(r"<article\b.*</article>", re.S)
# Most of a page's bytes, which a pattern drops far more quickly than the parser would.
_BULK = re.compile(r"<(svg|pre|script|style)\b.*?</\1>", re.S)
_MATHS = re.compile(r"<math\b.*?</math>|\\\(.*?\\\)|\\\[.*?\\\]|\\begin\{.*?\\end\{[^}]*\}", re.S)
_LEAF = re.compile(r"<(m[inot]|mtext)\b[^>]*>([^<]*)<")
_SYMBOL = re.compile(r"(?:</?(?:math|mrow|mstyle|mi|mn|mtext|msub|mo(?=[^>]*>,))\b[^>]*>|[^<\\])*")
_UNREAD = {
    "badge", "banner", "book-search", "cell_input", "credit", "glimpse",
    "equation", "example", "grade", "handbook", "headerlink", "hints", "in-si", "of-chapter", "onlyprint", "proof",
    "sd-stretched-link", "solution", "terms", "tex", "toctree-wrapper", "toolbar", "unseen", "uses", "verdict",
}  # fmt: skip
_UNREAD_TAGS = {"button", "nav", "thead"}
_VOID = {"area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"}
_INLINE = {"a", "abbr", "b", "cite", "code", "em", "i", "kbd", "mark", "span", "strong", "sub"}
_OPENS = {"sub": "_", "sup": "^"}
_CLOSES = {"tr": " · ", "dt": ": ", "li": " · ", "sup": ""}
_NAME = re.compile(r"\bcalcs(?:\.\w+)+|\b[a-z]{2,}(?:_[a-z]+)+")
_LOOSE_MARKS = re.compile(r"^[ ·…:]+|[ ·]+$|(?<=[.?:;·…]) [·…](?= )|(?<=…)\.| (?=[,:] )")


class Passage(TypedDict):
    kind: str  # page, section, entry, step, exercise, figure or term
    anchor: str
    parent: int | None  # the section that holds it, by its place in the page's list
    title: str
    text: str
    names: str  # symbols, a function's name or a number, which are found but not quoted


def passages_of(html: str) -> list[Passage]:
    """The first is the page itself, with the words above its first subheading."""
    article = found[0] if (found := _ARTICLE.search(html)) else html
    parser = _Parser()
    parser.feed(_MATHS.sub(_symbol, _BULK.sub(" ", article)))
    parser.close()
    return [draft.finished() for draft in parser.drafts]


def _symbol(formula: re.Match[str]) -> str:
    """A lone symbol stays, as in `F_a`, for a sentence makes no sense without it."""
    markup = formula[0]
    if len(markup) > 400 or not _SYMBOL.fullmatch(markup):
        return "…"
    base, *rest = [text for _, text in _LEAF.findall(markup)] or ["…"]
    if markup.count("<msub") == 1 and "<msub" in markup.partition("<mi")[0]:
        ends = not _LEAF.search(markup.partition("</msub>")[2])
        return f"{base}_{''.join(rest)}" if ends else "…"
    return "…" if rest else base


@dataclass
class _Draft:
    kind: str
    anchor: str = ""
    parent: int | None = None
    audit: bool = False
    title: list[str] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)

    def finished(self) -> Passage:
        title, text, names = (
            _LOOSE_MARKS.sub("", " ".join("".join(part).split()))
            for part in (self.title, self.text, self.names)
        )
        if self.kind == "entry":  # which cites functions and derivations by their names
            text = _NAME.sub(lambda name: name[0].rpartition(".")[2].replace("_", " "), text)
        elif self.kind == "figure":
            title, _, text = text.partition(". ")
        elif self.kind == "exercise" and title.startswith("(") and title.endswith(")"):
            title = title[1:-1]
        return Passage(
            kind=self.kind,
            anchor=self.anchor,
            parent=self.parent,
            title=title.removesuffix(".") or self.kind.capitalize(),
            text=text,
            names=names,
        )


@dataclass
class _Open:
    """An element that has not ended, and where its words go."""

    tag: str
    owner: int
    words: list[str] | None
    within: str = ""  # the class of a block that is read in a way of its own
    audit: bool = False
    cells: int = 0
    ending: str = ""  # what parts its words from the next


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.drafts = [_Draft("page")]
        self.open = [_Open("", 0, self.drafts[0].text)]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag not in _VOID:
            self.open.append(self._element(tag, dict(attrs)))
        self.handle_data(_OPENS.get(tag, "" if tag in _INLINE else " "))

    def handle_endtag(self, tag: str) -> None:
        if any(each.tag == tag for each in reversed(self.open)):
            self.handle_data(self.open[-1].ending)
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, data: str) -> None:
        if (words := self.open[-1].words) is not None:
            words.append(data)

    def _element(self, tag: str, attributes: dict[str, str | None]) -> _Open:
        outer, classes = self.open[-1], set((attributes.get("class") or "").split())
        ending = _CLOSES.get(tag, "" if tag in _INLINE else " ")
        element = _Open(tag, outer.owner, outer.words, outer.within, ending=ending)
        anchor, draft = attributes.get("id") or "", self.drafts[outer.owner]
        element.audit = outer.audit or "audit" in classes
        is_control = tag == "summary" and "aria-label" in attributes
        if outer.words is None or classes & _UNREAD or tag in _UNREAD_TAGS or is_control:
            element.words = None
        elif kind := _kind(tag, classes, anchor, draft):
            draft = _Draft(kind, anchor, outer.owner, element.audit)
            element.owner, element.words = len(self.drafts), draft.text
            self.drafts.append(draft)
            if tag == "dt":
                element.words = draft.title
        elif element.audit and not draft.audit:  # a link to the passage would not show it
            element.words = []
        elif "caption-number" in classes:
            element.words = draft.names
        elif tag == "dd" and outer.within == "glossary":
            element.owner, element.words = len(self.drafts) - 1, self.drafts[-1].text
        elif tag == "dl" and "glossary" in classes:
            element.within = "glossary"
        elif within := classes & {"working", "entry-symbols"}:
            element.within, element.words = within.pop(), []
        elif tag in ("td", "th"):
            outer.cells += 1
            if outer.within == "entry-symbols" and outer.cells <= 2:  # a symbol and its meaning
                element.words, element.ending = draft.text, " · " * (outer.cells - 1) or " "
            elif draft.kind == "term" and outer.cells == 1:
                element.words = draft.title
        elif _is_heading(tag, classes, draft) and not draft.title:
            element.words = draft.title
        elif (outer.within and "symbol" in classes) or (
            draft.kind == "entry" and "name" in classes
        ):
            element.words = draft.names
            draft.names.append(" ")
        elif draft.kind == "entry" and "step" in classes:  # its formula, or its signature
            element.words = []
        elif "admonition-title" in classes:
            element.ending = ": "
        return element


def _kind(tag: str, classes: set[str], anchor: str, outer: _Draft) -> str:
    """What the element starts, if a result can lead to it."""
    if not anchor or outer.kind not in ("page", "section"):
        return ""
    if tag == "section":
        return "section" if outer.title else ""  # the first one is the page
    if tag == "figure":
        return "figure"
    if tag == "dt" and anchor.startswith("term-"):  # of Sphinx's own `glossary`
        return "term"
    if "task" in classes:
        return "exercise"
    return next(iter(sorted(classes & {"entry", "exercise", "step", "term"})), "")


def _is_heading(tag: str, classes: set[str], draft: _Draft) -> bool:
    if draft.kind == "step":
        return "label" in classes
    if draft.kind == "exercise":
        return bool(classes & {"admonition-title", "task-title"})
    return draft.kind != "figure" and bool(re.fullmatch(r"h\d", tag))
