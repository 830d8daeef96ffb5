"""A build without solutions. Every page is run and checked in full, and then less is published."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx_exercise.nodes import solution_node, solution_start_node

from calcs.pages.source import EXERCISE
from calcs.site.guard import chapters_of, fail, reports_of

_OPEN, _CLOSE = "<!--solution-->", "<!--/solution-->"
_ANCHOR = re.compile(r' id="([^"]+)"')
# In the metadata of each page that has solutions: the anchors and labels that went with them.
_WITHHELD = "calcs_withheld"
_NAMELESS = "the solution"  # for a link that had no words of its own
_NOTE = '<p class="no-solutions"><em>This copy of the book leaves out the solutions.</em></p>'


def connect(app: Sphinx) -> None:
    app.add_config_value("calcs_solutions", True, "env")
    app.connect("config-inited", _configure)


def _configure(app: Sphinx, config: Config) -> None:
    if config.calcs_solutions:
        return
    if Path(app.outdir) == Path(app.srcdir, "_build", "html"):
        fail(
            "_build/html may hold solutions from an earlier build. Run calcs build --no-solutions."
        )
    config.html_copy_source = False
    config.hide_solutions = False  # sphinx-exercise's own would hide from us where they are
    # Before a page's images, downloads and anchors are collected.
    app.connect("doctree-read", _remove_solutions, priority=95)
    app.connect("env-updated", _narrow_reports, priority=100)
    app.connect("doctree-resolved", _remove_toolbar)
    app.add_post_transform(_Unlink)


def _remove_solutions(app: Sphinx, doctree: nodes.document) -> None:
    page = app.env.docname
    if any(doctree.findall(solution_start_node)):
        fail(f"{page}: a solution does not end in the section where it starts. Move its heading.")
    # The registry also knows a solution that is `:hidden:`, which only the page's source holds.
    registered = getattr(app.env, "sphinx_exercise_registry", {}).values()
    marked = [raw for raw in doctree.findall(nodes.raw) if _OPEN in raw.astext()]
    if not (
        marked
        or any(EXERCISE.match(code.astext()) for code in _code(doctree))
        or any(e["docname"] == page and e["type"].startswith("solution") for e in registered)
    ):
        return
    withheld: set[str] = set()
    for raw in marked:
        kept = "".join(_outside_marks(html := raw.astext()))
        withheld |= {*_ANCHOR.findall(html)} - {*_ANCHOR.findall(kept)}
        raw.rawsource, raw[:] = "", [nodes.Text(kept)]
    for solution in list(doctree.findall(solution_node)):
        withheld.update(_names(solution))
        solution.parent.remove(solution)
    for footnote in list(doctree.findall(nodes.footnote)):
        if withheld.issuperset(footnote["backrefs"]):
            footnote.parent.remove(footnote)
    for link in list(doctree.findall(nodes.reference)):
        if link.get("refid") in withheld:
            # MyST has filled an empty link with its target's caption.
            filled = any("std-ref" in each["classes"] for each in link.findall(nodes.inline))
            link.parent.replace(link, nodes.Text(_NAMELESS) if filled else link.children)
    # Any cell may define a solution, so only code that the page shows on purpose stays.
    for code in list(_code(doctree)):
        tags = {tag.replace("_", "-") for tag in code.parent["cell_metadata"].get("tags", ())}
        if "show-input" not in tags or EXERCISE.match(code.astext()):
            code.parent.remove(code)
    app.env.metadata[page][_WITHHELD] = sorted(withheld)
    section = next(iter(doctree.findall(nodes.section)), doctree)
    section.insert(1, nodes.raw("", _NOTE, format="html"))


def _outside_marks(html: str) -> Iterator[str]:
    """One marked part may hold another."""
    depth = 0
    for piece in re.split(f"({_OPEN}|{_CLOSE})", html):
        if piece in (_OPEN, _CLOSE):
            depth += 1 if piece == _OPEN else -1
        elif not depth:
            yield piece


def _code(doctree: nodes.document) -> Iterator[Any]:
    boxes = doctree.findall(nodes.container)
    return (box for box in boxes if box.get("nb_element") == "cell_code_source")


def _names(solution: nodes.Element) -> Iterator[str]:
    for node in solution.findall(nodes.Element):
        yield from (*node["ids"], *node["names"], *filter(None, [node.get("label")]))
        if isinstance(node, nodes.raw):
            yield from _ANCHOR.findall(node.astext())


def _narrow_reports(app: Sphinx, env: Any) -> None:
    """A chapter with solutions offers no notebook, rerun or report, and only the results shown."""
    for chapter in chapters_of(app):
        parts = {name: part for name, part in reports_of(app).items() if part.chapter is chapter}
        if any(_WITHHELD in env.metadata[name] for name in parts):
            shown = {id for name in parts for id in env.metadata[name].get("calcs_anchors", ())}
            results = [result for result in chapter.results if result["id"] in shown]
            narrowed = replace(chapter, rerun=False, givens=[], checks=[], results=results)
            for part in parts.values():
                part.chapter = narrowed


def _remove_toolbar(app: Sphinx, doctree: nodes.document, page: str) -> None:
    if (part := reports_of(app).get(page)) and not part.chapter.rerun:
        for raw in list(doctree.findall(nodes.raw)):
            if raw.astext().startswith('<div class="calcs toolbar"'):
                raw.parent.remove(raw)


class _Unlink(SphinxPostTransform):
    """A link into a solution keeps its words. Any other broken link still fails the build."""

    default_priority = 1  # before anything resolves one

    def run(self, **options: Any) -> None:
        for link in list(self.document.findall(addnodes.pending_xref)):
            if self._is_withheld(link):
                has_words = link.get("refexplicit") and link["reftype"] != "numref"
                words = link.astext() if has_words else _NAMELESS
                link.replace_self(nodes.inline("", words))

    def _is_withheld(self, link: nodes.Element) -> bool:
        target, pages = link["reftarget"], list[str]()
        if link["reftype"] == "result":
            key, _, target = target.rpartition("/")
            parts = reports_of(self.app)
            key = key or (own.chapter.key if (own := parts.get(link["refdoc"])) else "")
            pages = [name for name, part in parts.items() if part.chapter.key == key]
        elif link.get("reftargetid"):
            target, pages = link["reftargetid"], [target]
        elif link["reftype"] in ("ref", "numref", "eq", "myst", "any"):
            labels, equations = self.env.domaindata["std"], self.env.domaindata["math"]["objects"]
            home = equations.get(target) or labels["anonlabels"].get(target := target.lower())
            pages = [home[0]] if home else []
        return any(target in self.env.metadata.get(page, {}).get(_WITHHELD, ()) for page in pages)
