"""The drift check in a build: before Sphinx reads a page, and again for its warnings at the end."""

import logging
import re
import sys
from pathlib import Path
from typing import Any, NoReturn
from weakref import WeakKeyDictionary

from sphinx.application import Sphinx
from sphinx.util.logging import getLogger

from calcs.errors import CalcsError
from calcs.files.text import write_atomically
from calcs.pages.book import docname, executable_pages
from calcs.pages.check import check_pages, failed_checks, results_json
from calcs.pages.drift import fault_table
from calcs.pages.report import Fault, Part, Report
from calcs.pages.settings import read_settings
from calcs.pages.source import place
from calcs.records.recorded import digest

logger = getLogger(__name__)
_REPORTS: WeakKeyDictionary[Sphinx, dict[str, Part]] = WeakKeyDictionary()


def reports_of(app: Sphinx) -> dict[str, Part]:
    """What each executed page shows in this build, by Sphinx's name for the page."""
    return _REPORTS.get(app, {})


def chapters_of(app: Sphinx) -> list[Report]:
    return [part.chapter for part in reports_of(app).values() if part.page == part.chapter.page]


def work_folder(app: Sphinx) -> Path:
    return Path(app.doctreedir).parent / ".calcs"


class _Warnings(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        if record not in self.records:
            self.records.append(record)


def fail(message: str) -> NoReturn:
    # SystemExit, since jupyter-book buries any exception under two tracebacks.
    raise SystemExit(f"\nThe build failed, and published nothing as checked.\n\n{message}\n")


def connect(app: Sphinx) -> None:
    app.add_config_value("calcs_what_if", False, "env")
    app.add_config_value("calcs_strict", False, "")
    app.add_config_value("calcs_stock", False, "env")  # for the benchmark: plain myst-nb
    app.connect("builder-inited", _run_pages, priority=900)
    app.connect("env-get-outdated", _outdated)
    app.connect("env-updated", _rewrite_if_targets_changed)


def _unfinished(app: Sphinx) -> Path:
    """Exists from the first page read until a build is green: Sphinx forgets old warnings."""
    return Path(app.doctreedir) / "unfinished"


def _run_pages(app: Sphinx) -> None:
    if app.config.calcs_stock:
        return
    root, results = Path(app.srcdir), Path(app.outdir) / "results.json"
    what_if = bool(app.config.calcs_what_if)
    if what_if and Path(app.outdir) == root / "_build" / "html":
        fail("calcs_what_if is for drafts, and may not write to _build/html.")
    results.unlink(missing_ok=True)
    try:
        reports = check_pages(
            root,
            executable_pages(root),
            work_folder(app),
            what_if,
            progress=logger.info,
            practice=app.config.calcs_solutions,
        )
        strict = not what_if and (app.config.calcs_strict or read_settings(root).strict)
    except CalcsError as error:
        fail(str(error))
    if failed := [r for r in reports if not r.completed or (r.faults and not what_if)]:
        fail("\n".join([fault_table(failed), *_remarks(reports)]))
    if strict and (failed_checks(reports) or not reports):
        fail("\n".join(["The build is strict.", *_remarks(reports)]))
    _REPORTS[app] = {docname(part.page): part for report in reports for part in report.parts()}
    warnings = _Warnings()
    logging.getLogger("sphinx").addHandler(warnings)

    def finish(app: Sphinx, error: Exception | None) -> None:
        logging.getLogger("sphinx").removeHandler(warnings)
        if error is None and warnings.records and not what_if:
            fail(fault_table([_as_report(record, root, reports) for record in warnings.records]))
        # Printed last, and past Sphinx: its warnings are fatal here, and -q hides its notes.
        for remark in _remarks(reports):
            print(remark, file=sys.stderr)
        if error is None and app.statuscode == 0:
            _unfinished(app).unlink(missing_ok=True)
            if not what_if:
                write_atomically(results, results_json(chapters_of(app)))

    app.connect("build-finished", finish, priority=900)


def _remarks(reports: list[Report]) -> list[str]:
    if not reports:
        return ["warning: Nothing was checked: _toc.yml lists no page with code."]
    warnings = (each for report in reports for each in report.warnings)
    return [each for each in (failed_checks(reports), *warnings) if each]


def _as_report(record: logging.LogRecord, root: Path, reports: list[Report]) -> Report:
    location = str(getattr(record, "location", None) or "")
    page = location.replace(str(root), "").lstrip("/\\").rstrip(":") or "book"
    if found := re.fullmatch(r"(.*\.ipynb)(?:\.\w+)?:(\d+)", page):
        source = "".join(report.sources.texts.get(found[1], "") for report in reports)
        page = place(found[1], source, int(found[2]))
    message = " ".join(logging.LogRecord.getMessage(record).split())[:200]
    return Report(page, faults=[Fault("page", "reference or markup", f"mend the page: {message}")])


def _outdated(app: Sphinx, env: Any, *_: set[str]) -> list[str]:
    """Pages whose output changed, whatever their own file did; all, after a failed build or a
    change to this extension."""
    before = getattr(env, "calcs_digests", {})
    env.calcs_digests = {
        name: digest(
            repr(
                [p.source, p.cells, p.evals, p.chapter.homes, p.chapter.differs, p.chapter.adapted]
            )
        )
        for name, p in reports_of(app).items()
    }
    extension = digest(repr([p.read_bytes() for p in sorted(Path(__file__).parent.glob("*.py"))]))
    earlier, env.calcs_extension = getattr(env, "calcs_extension", None), extension
    stale = _unfinished(app).exists() or earlier != extension
    write_atomically(_unfinished(app), "")
    if stale:
        return list(env.found_docs)
    now = env.calcs_digests
    return [name for name in env.found_docs if before.get(name) != now.get(name)]


def _rewrite_if_targets_changed(app: Sphinx, env: Any) -> list[str]:
    """A reference breaks when its target goes, so resolve every page's again."""
    labels = env.get_domain("std").anonlabels
    equations = env.get_domain("math").equations
    slugs = {name: sorted(data.get("myst_slugs", ())) for name, data in env.metadata.items()}
    results = {
        name: [*data.get("calcs_anchors", ()), *data.get("calcs_forwarded", ())]
        for name, data in env.metadata.items()
    }
    # Every page's sidebar has every title, and a title may hold an {eval}.
    titles = [(name, title.astext()) for name, title in env.titles.items()]
    titles += [(report.page, repr(list(report.sources.texts))) for report in chapters_of(app)]
    parts = (labels.items(), equations, env.found_docs, slugs.items(), results.items(), titles)
    now = digest(repr([sorted(part) for part in parts]))
    before, env.calcs_targets = getattr(env, "calcs_targets", None), now
    return [] if before == now else list(env.found_docs)
