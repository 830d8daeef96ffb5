"""A set: who has which sheet, and what is on it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcs.course.students import IDS, Student
from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise


@dataclass(frozen=True)
class StudentSheet:
    number: int
    student: Student
    cases: Mapping[str, Case]  # by exercise
    left: bool = False  # the class; the sheet is never dealt again

    @property
    def label(self) -> str:
        return f"sheet {self.number}" + (f", {self.student.label}" if self.student.label else "")


@dataclass(frozen=True)
class ClassSet:
    name: str
    exercises: Sequence[Exercise]
    sheets: Sequence[StudentSheet]  # by number, from 1

    @property
    def present(self) -> list[StudentSheet]:
        return [sheet for sheet in self.sheets if not sheet.left]

    def identities(self, sheets: Sequence[StudentSheet]) -> list[list[str]]:
        """The first columns of a table: their headings, and a row for each sheet."""
        known = [{"name": each.student.name, **each.student.ids} for each in sheets]
        kinds = {"name": "Name", **IDS}
        kinds = {kind: text for kind, text in kinds.items() if any(k.get(kind) for k in known)}
        return [["Sheet", *kinds.values()]] + [
            [str(sheet.number), *(own.get(kind, "") for kind in kinds)]
            for sheet, own in zip(sheets, known, strict=True)
        ]
