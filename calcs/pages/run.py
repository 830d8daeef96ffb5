"""A page or a chapter, run and judged: first as the thesis printed it, then from its inputs."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from calcs.calculation import Calculation, Result
from calcs.errors import CalcsError, suggestion
from calcs.pages.draw import Drawn, draw
from calcs.pages.drift import drift
from calcs.pages.errors import CellError, located
from calcs.pages.execute import run_cells
from calcs.pages.limits import basis_of
from calcs.pages.report import Fault, Report
from calcs.pages.source import RENDER, Piece, offers_rerun
from calcs.pages.sources import Sources
from calcs.pages.summary import summary
from calcs.pages.verdicts import verdict_faults, verdict_notices
from calcs.records.baseline import Baseline
from calcs.records.limits import hold
from calcs.records.recorded import FORMAT, Recorded, Stored, same_input
from calcs.sheet import comparison
from calcs.sheet.ledger import AsPrinted, Ledger
from calcs.sheet.limits import Limits
from calcs.sheet.view import View
from calcs.typeset.mathml import set_maths
from calcs.units import values


@dataclass(frozen=True)
class Options:
    what_if: bool = False
    overrides: Mapping[str, str] = field(default_factory=dict)
    handbook: Mapping[str, str] = field(default_factory=dict)
    corrected: bool = False
    practice: bool = True  # solve the exercises' further cases too


def run_page(root: Path, page: str, options: Options) -> Report:
    """Never raises on a fault of the page: the report holds it."""
    report, ledger = Report(page), None
    try:
        # Python reads µ and ϕ in a name as μ and φ.
        overrides = {unicodedata.normalize("NFKC", n): v for n, v in options.overrides.items()}
        ledger = Ledger.of(root / page, overrides={**overrides, **options.overrides})
        report.sources = Sources.read(root, page)
        _run(report, ledger, options)
    except CellError as error:
        sources, syntax = report.sources, isinstance(error.cause, SyntaxError)
        cause = sources.in_own_lines(str(error)) if syntax else str(error)
        report.faults = [Fault("cell", sources.place(error.line), cause)]
    except CalcsError as error:
        report.faults = [Fault("page", "cannot be run", str(error))]
    report.key = (ledger.calculation.key if ledger else "") or page_name(page)
    return report


def _run(report: Report, ledger: Ledger, options: Options) -> None:
    pieces, calculation = report.sources.pieces, ledger.calculation
    run = run_cells(pieces, ledger)
    settable = {*calculation.inputs, *calculation.documents}
    for name in options.overrides:
        if not {name, unicodedata.normalize("NFKC", name)} & settable:
            raise CalcsError(f"{name} is no input of this page.{suggestion(name, settable)}")
    view = View(calculation, ledger.printed, _baseline(ledger, options), handbook=options.handbook)
    if ledger.printed.results and not view.adapted:
        view = replace(view, as_printed=_as_printed(pieces, ledger))
    faults = list(verdict_faults(view))
    view = replace(view, verdicts=all(fault.kind != "unit" for fault in faults))
    drawn = draw(pieces, run.outcomes, ledger, view)
    report.practice = _practice(pieces, drawn, ledger, view, options.practice)
    _fill(report, ledger, view, drawn)
    report.warnings += verdict_notices(view, report.page)
    report.imports = sorted(run.imports)
    rendered = settable and any(RENDER.match(each.code) for each in pieces)
    report.rerun = offers_rerun(report.page, report.sources.texts[report.page], bool(rendered))
    before, now = ledger.recorded, report.record
    if options.what_if:
        now = replace(now, shown=before.shown)
    elif before.format < FORMAT:
        now = replace(now, shown=drawn.shown_in_format_1(view, before.shown))
    if before.format < FORMAT:
        now, report.outdated = replace(now, checks={}), True
    drifts = drift(before, now, page_name(report.page))
    report.differs = bool(drifts)
    stale = _hold_limits(report, ledger, drawn)
    if stale:
        _hide_limits(report, drawn, view, bool(options.overrides))
    if not options.what_if:
        drifts += stale[: not (drifts or report.outdated)]
    report.faults = drifts if options.what_if else drifts + faults


def _practice(
    pieces: list[Piece], drawn: Drawn, ledger: Ledger, view: View, wanted: bool
) -> dict[str, list[str] | None]:
    """A range that cannot be solved is a fault of its cell."""
    found: dict[str, list[str] | None] = {}
    for piece, cell in zip((p for p in pieces if p.kind == "cell"), drawn.cells, strict=True):
        for block, _ in cell:
            if hasattr(block, "further"):
                with located(piece, ledger):
                    found[block.key] = list(map(set_maths, block.further(view))) if wanted else None
    return found


def _hold_limits(report: Report, ledger: Ledger, drawn: Drawn) -> list[Fault]:
    """Keep the recorded limits if they still belong to the calculation. Nothing is searched."""
    before, calculation, now = ledger.recorded, ledger.calculation, report.record
    blocks = (block for cell in drawn.cells for block, _ in cell)
    advice = f"calcs record {page_name(report.page)}"
    if not (chart := next((each for each in blocks if isinstance(each, Limits)), None)):
        return [Fault("drift", "limits", f"are no longer shown: {advice}")] * bool(before.limits)
    homes = {id: report.homes.get(f"check-{id}", report.page) for id in calculation.checks}
    pages = {id: f"{Path(page).stem}.html" * report.rerun for id, page in homes.items()}
    basis = basis_of(chart.wanted, calculation, report.sources.pieces, ledger.page.parent, pages)
    report.chart = {"wanted": vars(chart.wanted), "pages": pages, "basis": basis}
    if hold(before.limits, basis) and not drift(before, replace(now, shown=before.shown), ""):
        report.record = replace(now, limits=before.limits)
        return []
    cause = "were edited, or the calculation's code was" if before.limits else "have no record"
    return [Fault("drift", "limits", f"{cause}: {advice}", "–", "(to be searched)")]


def _hide_limits(report: Report, drawn: Drawn, view: View, overridden: bool) -> None:
    report.stale_limits = not overridden
    view = replace(view, edited=overridden, stale_limits=report.stale_limits)
    for cell in drawn.cells:
        cell[:] = [(b, b.html(view) if isinstance(b, Limits) else html) for b, html in cell]
    report.cells = ["".join(cell) for cell in drawn.blocks]


def _baseline(ledger: Ledger, options: Options) -> Baseline:
    if options.what_if:
        return Baseline.of_what_if(ledger.recorded)
    if ledger.printed.results and not options.corrected:
        return Baseline.of_thesis(ledger.recorded)
    return Baseline(ledger.recorded.thesis_inputs)


def page_name(page: str) -> str:
    """What selects the page on the command line: a chapter's folder, else the path's end."""
    path = Path(page)
    return (
        path.parent.name or path.stem
        if path.stem == "index"
        else "/".join(path.with_suffix("").parts[-2:])
    )


def _as_printed(pieces: list[Piece], ledger: Ledger) -> Calculation:
    second = AsPrinted(ledger.page, ledger.printed, ledger.recorded)
    try:
        run_cells(pieces, second, skip="derivation")
    except CellError as error:
        cause = CalcsError(f"with the thesis's printed figures carried on: {error}")
        raise CellError(error.line, cause) from error
    return second.calculation


def _fill(report: Report, ledger: Ledger, view: View, drawn: Drawn) -> None:
    before, calculation = ledger.recorded, view.calculation
    changed = view.changed_inputs if view.adapted else {}
    report.completed, report.adapted, report.edited = True, view.adapted, view.printed.edited
    report.cells, report.evals = ["".join(cell) for cell in drawn.blocks], drawn.evals
    report.changed_inputs = [
        name
        for name in changed
        if name not in before.thesis_inputs
        and not same_input(before.inputs[name], calculation.stated[name])
    ]
    report.record = replace(Recorded.of(calculation), shown=drawn.shown(), thesis_inputs=changed)
    report.summary = summary(ledger, drawn, before, report.record)
    for line, each in ledger.warnings:
        line = each.line if each.file == f"<{ledger.page}>" else line
        report.warnings.append(f"{report.sources.place(line)}: {each.word}: {each}")
    report.results = [result_entry(result, view) for result in calculation.results.values()]
    report.givens = [
        {"name": given.id, "value": given.text, "meaning": given.label}
        for given in calculation.inputs.values()
    ]
    report.checks = [
        {"id": check.id, "label": check.label, "margin": check.margin, "passes": check.passes}
        for check in calculation.checks.values()
    ]


def computed(result: Result, view: View) -> float | str | None:
    """The result in its printed unit, if it has one. A word or a list comes as text."""
    record = view.printed.results.get(result.id)
    try:
        return (
            record.number(result.value) if record and not result.lost else Stored.of(result).value
        )
    except CalcsError:  # a printed unit of another dimension, which the check reports
        return None


def result_entry(result: Result, view: View) -> dict[str, Any]:
    """A result for `results.json`, with what the generated pages need besides."""
    record = view.printed.results.get(result.id)
    judged = comparison.record_of(result, view)
    return {
        "id": result.id,
        "printed": record.printed if record else None,
        "unit": record.unit if record else Stored.of(result).unit,
        "computed": computed(result, view),
        "verdict": judged.verdict if judged else None,
        "formula": result.formula,
        "symbol": result.symbol,
        "label": result.label or result.symbol,
        "worked": result.worked,
        "text": values.text(result.value),
        "finding": judged
        and {
            "printed": judged.text(),
            "also": comparison.further_faults(result, view),
            "section": judged.section,
            "note": comparison.note_text(judged, view),
            "survives": judged.survives,
            "major": judged.major,
        },
    }
