"""What the pages' exercises need besides their cells: labels, units, links and further cases."""

import json
import re
from functools import partial
from html import unescape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.logging import getLogger

from calcs.exercises import reading
from calcs.exercises.marking import NEAR
from calcs.exercises.mistakes import KINDS, MISTAKES
from calcs.files.text import write_if_changed
from calcs.site.generated import address_of, with_links
from calcs.site.guard import fail, reports_of
from calcs.units import Q, names
from calcs.units.parse import RESPELT, parse_unit
from calcs.units.registry import base_of, is_scale, roots_of, si, unit_from

logger = getLogger(__name__)
_TASK = re.compile(r'<div class="task" id="([^"]+)"[^>]*><p [^>]*>(.*?)</p>')
_SOLUTION = '<details class="solution">'
_LINKED = re.compile(r'<span class="to-result"><span data-place="([^"]+)">')
_LINK = re.compile(r"(.+?) *<([\w./-]+)>")


def connect(app: Sphinx) -> None:
    app.add_config_value("calcs_mistakes", {}, "")
    for name in ("data", "reading", "marking", "page"):
        app.add_js_file(f"exercise-{name}.js", loading_method="defer")
    app.add_css_file("exercise-page.css", priority=812)
    app.connect("doctree-read", _label)
    app.connect("doctree-resolved", _check_links, priority=400)
    app.connect("build-finished", _publish)


def _label(app: Sphinx, doctree: nodes.document) -> None:
    """`{ref}` reaches an exercise by its id, and a solution has sphinx-exercise's address."""
    page, labels, count = app.env.docname, app.env.domains["std"], 0
    for raw in list(doctree.findall(nodes.raw)):
        if found := _TASK.search(html := raw.astext()):
            id, title = found[1], unescape(re.sub(r"<[^>]*>|\\[()]", "", found[2]))
            if id in labels.anonlabels:
                logger.warning(
                    f"the id {id} is used on {labels.anonlabels[id][0]} too", location=page
                )
            labels.note_hyperlink_target(id, page, id, title)
            address = f'<details class="solution" id="{page}-solution-{2 * count + 1}">'
            raw[:], count = [nodes.Text(html.replace(_SOLUTION, address))], count + 1


def _check_links(app: Sphinx, doctree: nodes.document, page: str) -> None:
    for raw in doctree.findall(nodes.raw) if app.config.calcs_solutions else ():
        for target in _LINKED.findall(raw.astext()):
            if not (address_of(app, page, target) or app.config.calcs_stock):
                logger.warning(f"{{result}} leads to {target}, which no page shows", location=page)


def _publish(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    static, scripts = Path(app.outdir, "_static"), {}
    for page, part in reports_of(app).items():
        for id, cases in part.chapter.practice.items():
            if cases and app.config.calcs_solutions and part.chapter.homes.get(id) == part.page:
                listed = _json([with_links(each, partial(address_of, app, page)) for each in cases])
                scripts[static / "exercises" / f"{id}.js"] = (
                    f'exercises.cases["{id}"] = {listed};\n'
                )
    for path in set(static.glob("exercises/*.js")) - scripts.keys():
        path.unlink()
    data = reading_data() | {"near": NEAR, "mistakes": MISTAKES, "made": _made(app), "cases": {}}
    scripts[static / "exercise-data.js"] = f"window.exercises = {_json(data)};\n"
    for path, script in scripts.items():
        write_if_changed(path, script.encode())


def _json(data: Any) -> str:
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False)


def _made(app: Sphinx) -> dict[str, list[str]]:
    """For a kind of mistake, the words and the address of a place where an author made it."""
    made = {}
    for kind, text in dict(app.config.calcs_mistakes).items():
        link = _LINK.fullmatch(str(text))
        if kind not in KINDS or not link:
            fail(f"_config.yml: calcs_mistakes takes {', '.join(KINDS)}, each as: words <key/id>.")
        if address := address_of(app, "index", link[2]):
            made[kind] = [link[1], address]
        elif any(
            part.chapter.key == link[2].partition("/")[0] for part in reports_of(app).values()
        ):
            fail(f"_config.yml: calcs_mistakes: {kind} leads to {link[2]}, which no page shows.")
    return made


def reading_data() -> dict[str, Any]:
    """The units and the patterns by which Python reads an answer, for a script to do the same."""
    sizes: dict[str, dict[str, float]] = {}
    zeros = {}
    for word, name in names.known_words().items():
        unit = unit_from({name: 1})
        sizes.setdefault(_json(roots_of(unit)), {})[word] = base_of(unit)[0]
        if is_scale(unit):
            zeros[word] = si(Q(0, word))
    return {
        "units": [[json.loads(powers), words] for powers, words in sizes.items()],
        "zeros": zeros,
        "joined": names.JOINED.pattern,
        "misleading": names.MISLEADING,
        "dimensions": [[roots_of(parse_unit(u)), name] for u, name in reading.DIMENSIONS.items()],
        "respelt": _for_a_script(RESPELT),
        "tidied": _for_a_script(reading.TIDIED),
        "powerOfTen": reading.POWER_OF_TEN,
        "eitherWay": reading.EITHER_WAY,
        "absolute": reading.ABSOLUTE,
        "betweenFactors": reading.BETWEEN_FACTORS,
    }


def _for_a_script(rules: tuple[tuple[str, str], ...]) -> list[list[str]]:
    return [[pattern, plain.replace("\\", "$")] for pattern, plain in rules]
