"""What the run of a calculation found, as plain data that can be cached and sent between processes."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from calcs.pages.sources import Sources
from calcs.records.recorded import Recorded, Stored


@dataclass(frozen=True)
class Fault:
    """One row of the drift table."""

    kind: Literal["drift", "verdict", "unit", "cell", "page"]
    subject: str
    cause: str
    recorded: str = ""
    now: str = ""
    difference: str = ""

    @property
    def advice(self) -> str:
        return f"mend the cell: {self.cause}" if self.kind == "cell" else self.cause

    @property
    def recordable(self) -> bool:
        """Whether `calcs record` settles it."""
        return self.kind == "drift"


@dataclass
class Report:
    page: str  # the first, from the book's root, with forward slashes
    key: str = ""
    sources: Sources = field(default_factory=lambda: Sources({}))
    cells: list[str] = field(default_factory=list)
    evals: list[tuple[str, str]] = field(default_factory=list)
    # Each exercise's further cases, if they were asked for.
    practice: dict[str, list[str] | None] = field(default_factory=dict)
    results: list[dict[str, Any]] = field(default_factory=list)
    checks: list[dict[str, Any]] = field(default_factory=list)
    givens: list[dict[str, str]] = field(default_factory=list)
    summary: dict[str, Any] = field(default_factory=dict)  # for the head of a printed report
    record: Recorded = field(default_factory=Recorded)  # what `calcs record` would store
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # each with its place; none is fatal
    completed: bool = False
    rerun: bool = False  # readers may change its inputs
    changed_inputs: list[str] = field(default_factory=list)  # against the thesis, and unrecorded
    adapted: bool = False
    edited: bool = False  # adapted in its formulas
    differs: bool = False  # from the record, in a what-if
    outdated: bool = False  # its record is of an earlier format
    chart: dict[str, Any] = field(default_factory=dict)  # of limits: what a search for it needs
    stale_limits: bool = False
    imports: list[str] = field(default_factory=list)  # libraries, without those of derivations
    files_read: list[str] = field(default_factory=list)

    @cached_property
    def homes(self) -> dict[str, str]:
        """The page of each anchor that a cell shows."""
        cells = zip(self.sources.pages_of("cell"), self.cells, strict=True)
        return {id: page for page, html in cells for id in re.findall(r' id="([^"]+)"', html)}

    def parts(self) -> list["Part"]:
        cells, evals = self.sources.pages_of("cell"), self.sources.pages_of("eval")
        return [
            Part(
                page,
                text,
                {n: html for n, html in enumerate(self.cells) if cells[n] == page},
                {n: role for n, role in enumerate(self.evals) if evals[n] == page},
                self,
            )
            for page, text in self.sources.texts.items()
        ]

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Report":
        record = data.pop("record")
        record["results"] = {key: Stored(**entry) for key, entry in record["results"].items()}
        faults = [Fault(**fault) for fault in data.pop("faults")]
        data["evals"] = [tuple(each) for each in data["evals"]]
        data["sources"] = Sources(**data["sources"])
        return cls(**data, record=Recorded(**record), faults=faults)


@dataclass
class Part:
    """What one page shows of a report. Cells and roles keep their numbers in the whole."""

    page: str
    source: str
    cells: dict[int, str]
    evals: dict[int, tuple[str, str]]
    chapter: Report
