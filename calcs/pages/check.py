"""Checking a book: run each page that anything could have changed, and reuse the rest."""

import hashlib
import json
import os
import site
import sys
from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path

from calcs.files.text import write_atomically
from calcs.pages.book import PACKAGE, address, handbook_pages
from calcs.pages.dependencies import Dependencies
from calcs.pages.report import Report
from calcs.pages.run import Options
from calcs.pages.settings import Settings, read_settings
from calcs.pages.workers import Progress, run_pages
from calcs.records.recorded import digest, record_path
from calcs.units.display import number_text

RESULT_FIELDS = ("id", "printed", "unit", "computed", "verdict", "formula")


def check_pages(
    root: Path,
    pages: Sequence[str],
    cache_folder: Path | None = None,
    what_if: bool = False,
    overrides: dict[str, str] | None = None,
    corrected: bool = False,
    progress: Progress = lambda message: None,
    practice: bool = False,
) -> list[Report]:
    """A report for each page. A run is cached if it has no fault, and all that it read is known."""
    handbook, settings = handbook_pages(root), read_settings(root)
    options = {
        page: Options(
            what_if,
            overrides or {},
            {m: address(p, page) for m, p in handbook.items()},
            corrected,
            practice,
        )
        for page in pages
    }
    store = _Cache(root, cache_folder, settings) if cache_folder else None
    reports = {page: store.load(page, options[page]) for page in pages} if store else {}
    stale = {page: options[page] for page in pages if not reports.get(page)}
    with closing(run_pages(root, stale, settings)) as outcomes:
        for count, (report, dependencies) in enumerate(outcomes, 1):
            progress(f"[{count}/{len(stale)}] ran {report.page}")
            reports[report.page] = report
            if store and dependencies.complete and not report.faults:
                store.save(report, dependencies, options[report.page])
    return [each for page in pages if (each := reports[page])]


def failed_checks(reports: Sequence[Report]) -> str:
    """The design checks that fail, one a line under a heading; or nothing."""
    lines = [
        f"  {report.homes.get('check-' + check['id'], report.page)}: "
        f"{check['label'] or check['id']} (#{check['id']})"
        + ("" if check["margin"] is None else f", margin {number_text(check['margin'], 4)}")
        for report in reports
        for check in report.checks
        if not check["passes"]
    ]
    return "\n".join([f"Design checks that fail: {len(lines)}.", *lines]) if lines else ""


def results_json(reports: Sequence[Report]) -> str:
    """Every result of every chapter, one a line."""
    entries = (
        {"thesis": report.key, **{name: result[name] for name in RESULT_FIELDS}}
        | {"url": f"{address(report.homes.get(result['id'], report.page))}#{result['id']}"}
        for report in reports
        if Path(report.page).stem == "index"
        for result in report.results
    )
    return "[\n" + ",\n".join(json.dumps(entry) for entry in entries) + "\n]\n"


def _content(path: Path) -> str:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except OSError:
        return "absent"


def _stamp(name: str) -> tuple[int, int]:
    """For a library's thousand files, which would be slow to read. No edit can keep its ctime."""
    try:
        status = os.stat(name)
    except OSError:
        return 0, 0
    return status.st_size, max(status.st_mtime_ns, status.st_ctime_ns)


def _listing(folder: Path) -> list[str]:
    return sorted(n for n in os.listdir(folder) if n[0] not in "._") if folder.is_dir() else []


class _Cache:
    """Reports, each valid while everything that the run read stays the same."""

    def __init__(self, root: Path, folder: Path, settings: Settings) -> None:
        self.root, self.folder = root, folder
        self.started = _now(folder)
        self.content, self.stamp = cache(_content), cache(_stamp)
        sources = sorted(p for p in PACKAGE.rglob("*") if p.is_file() and p.suffix != ".pyc")
        # A newly installed module may take the place of one that the page imported.
        added = filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))
        places = [*added, *site.getsitepackages(), site.getusersitepackages()]
        self.common = [
            *(sys.version, str(root), settings.extensions),
            *((place, _listing(Path(place))) for place in places),
            *map(self.content, sources),
        ]

    def _fingerprint(self, report: Report, installed: list[str], options: Options) -> str:
        page = self.root / report.page
        records = [record_path(page, name) for name in ("printed.toml", "recorded.json")]
        read = [self.content(path) for path in (page, *records, *map(Path, report.files_read))]
        stamps = [self.stamp(name) for name in installed]
        options = replace(options, practice=False)
        return digest(repr([self.common, options, _listing(page.parent), read, stamps]))

    def _entry(self, page: str) -> Path:
        return self.folder / f"{digest(page)}.json"

    def load(self, page: str, options: Options) -> Report | None:
        try:
            fingerprint, installed, data = json.loads(self._entry(page).read_bytes())
            report = Report.from_json(data)
            if options.practice and None in report.practice.values():
                return None
            return report if fingerprint == self._fingerprint(report, installed, options) else None
        except (OSError, ValueError, TypeError, KeyError, AttributeError):
            return None

    def save(self, report: Report, read: Dependencies, options: Options) -> None:
        # A file saved while the page ran may not be the one that it read.
        paths = [path for path in map(Path, read.files) if path.exists()]
        if all(
            path.is_file() and path.stat().st_mtime_ns <= self.started for path in paths
        ) and all(self.stamp(name)[1] <= self.started for name in read.installed):
            fingerprint = self._fingerprint(report, read.installed, options)
            entry = [fingerprint, read.installed, asdict(report)]
            write_atomically(self._entry(report.page), json.dumps(entry))


def _now(folder: Path) -> int:
    """The time by the file system's clock."""
    folder.mkdir(parents=True, exist_ok=True)
    (stamp := folder / "started").touch()
    return stamp.stat().st_mtime_ns
