"""Each calculation's report, published beside it, so that its pages print it without Python."""

import json
import posixpath
import re
from dataclasses import asdict
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from calcs.errors import CalcsError
from calcs.export.outline import outline_of, settings_of
from calcs.export.paper import SCRIPT, report_style
from calcs.files.text import write_atomically
from calcs.pages.book import PACKAGE, docname
from calcs.pages.hand_in import Case, report_html
from calcs.pages.report import Report
from calcs.records.recorded import digest
from calcs.site.guard import chapters_of, fail, reports_of

# Exercises, whose solutions a report would give away; the handbook; and a page that asks to.
_PRINTS_AS_A_PAGE = re.compile(
    r'\{exercise|%%exercise|^entries\(sheet|^report: *false|"report": *false', re.M
)


def connect(app: Sphinx) -> None:
    app.add_css_file("printing.css", priority=815)
    app.connect("builder-inited", _check_settings, priority=910)
    app.connect("html-page-context", _offer)
    app.connect("build-finished", _publish)


def _has_report(report: Report) -> bool:
    is_calculation = bool(report.rerun or report.givens or report.checks)
    return is_calculation and not any(map(_PRINTS_AS_A_PAGE.search, report.sources.texts.values()))


def _file(report: Report) -> str:
    return f"{docname(report.page)}.report.js"


def _check_settings(app: Sphinx) -> None:
    try:
        for report in filter(_has_report, chapters_of(app)):
            settings_of(Path(app.srcdir), report)
    except CalcsError as error:
        fail(str(error))


def _offer(app: Sphinx, name: str, *_: Any) -> None:
    if (part := reports_of(app).get(name)) and _has_report(part.chapter):
        address: Any = {"data-report": posixpath.basename(_file(part.chapter))}
        app.add_js_file("printing.js", loading_method="defer", **address)


def _publish(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.name != "html":
        return
    layout = [(PACKAGE / "pages/hand_in.py").read_bytes(), app.config.calcs_typesetter]
    style, script = report_style(), SCRIPT.read_text("utf-8")
    for report in filter(_has_report, chapters_of(app)):
        outline, case = outline_of(Path(app.srcdir), report), Case.of(report, report)
        # Typesetting a chapter again would slow a rebuild that changes nothing.
        stamp = f"// {digest(repr([layout, style, script, outline, case]))}\n".encode()
        path = Path(app.outdir, _file(report))
        if not (path.exists() and path.read_bytes().startswith(stamp)):
            data = {"outline": asdict(outline), "html": report_html(outline, case), "style": style}
            write_atomically(
                path, stamp + f"{script}window.calcsReport = {json.dumps(data)};\n".encode()
            )
