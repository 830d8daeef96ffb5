"""key.json: all that a set needs to take a late student, and to be marked."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcs.course.sets import ClassSet, StudentSheet
from calcs.course.students import Student
from calcs.errors import CalcsError
from calcs.exercises.cases import Case, case_of
from calcs.exercises.definition import Exercise
from calcs.files.text import MEGABYTE, read_text

KEY, FORMAT = "key.json", 1
# A dict with the key `str` stands for any keys.
_SHAPE = {
    "name": str,
    "seed": int,
    "exercises": [{"id": str, "inputs": {str: dict}, "parts": {str: dict}}],
    "students": [
        {
            "sheet": int,
            "name": str,
            "details": {str: str},
            "left": bool,
            "cases": {str: {"inputs": {str: str | int | float}, "answers": [int | float]}},
        }
    ],
    "files": {str: str},
}
_AFRESH = "Put it back as it was, or deal a new set into another folder."


def key_json(dealt: ClassSet, seed: int, files: Mapping[str, str]) -> str:
    """`files` holds the digest of each file written, by which an edited one is known."""
    students = [
        {
            "sheet": sheet.number,
            "name": sheet.student.name,
            "details": dict(sorted(sheet.student.details.items())),
            "left": sheet.left,
            "cases": {
                id: {
                    "inputs": {each.name: each.value for each in case.inputs},
                    "answers": [float(f"{value:.12g}") for value in case.answers],
                }
                for id, case in sheet.cases.items()
            },
        }
        for sheet in dealt.sheets
    ]
    exercises = [_definition(each) for each in dealt.exercises]
    content = {"format": FORMAT, "name": dealt.name, "seed": seed, "exercises": exercises}
    content |= {"students": students, "files": files}
    return json.dumps(content, ensure_ascii=False, indent=1) + "\n"


def _definition(exercise: Exercise) -> dict[str, Any]:
    """All but its wording, which may be mended at any time."""
    return {
        "id": exercise.id,
        "inputs": {
            each.name: {"unit": each.unit, "values": list(each.vary or each.among or [each.text])}
            for each in exercise.inputs
        },
        "parts": {
            letter: {"unit": each.unit_text, "tolerance": each.tolerance, "marks": each.marks}
            for letter, each in exercise.parts.items()
        },
    }


@dataclass(frozen=True)
class Key:
    path: Path
    content: Mapping[str, Any]

    @classmethod
    def read(cls, folder: Path) -> "Key":
        path = folder / KEY
        try:
            content = json.loads(read_text(path, 100 * MEGABYTE))
        except json.JSONDecodeError as error:
            raise CalcsError(f"{path}, line {error.lineno}: is not JSON: {error.msg}.") from None
        _require(path, "", content, {"format": int})
        if content["format"] != FORMAT:
            raise CalcsError(
                f"{path}: has format {content['format']}, and this calcs reads format {FORMAT}."
            )
        _require(path, "", content, _SHAPE)
        key = cls(path, content)
        content["students"].sort(key=lambda each: each["sheet"])
        numbers = [each["sheet"] for each in content["students"]]
        if not numbers or numbers != list(range(1, len(numbers) + 1)):
            raise CalcsError(f"{path}: students must hold every sheet from 1 on, each once.")
        for each in content["students"]:
            if not key.ids or sorted(each["cases"]) != sorted(key.ids):
                raise CalcsError(f"{path}: sheet {each['sheet']} needs a case of each exercise.")
        return key

    @property
    def seed(self) -> int:
        return int(self.content["seed"])

    @property
    def ids(self) -> list[str]:
        return [each["id"] for each in self.content["exercises"]]

    @property
    def students(self) -> list[Student]:
        return [Student(each["name"], each["details"]) for each in self.content["students"]]

    def class_set(self, exercises: Sequence[Exercise], ranges: bool = True) -> ClassSet:
        """Solved again, and refused if an exercise has changed. Marking needs no `ranges`."""
        for exercise, then in zip(exercises, self.content["exercises"], strict=True):
            if change := _change(then, _definition(exercise), ranges):
                raise self._changed(exercise, change)
        sheets = [
            StudentSheet(
                each["sheet"], student, {e.id: self._case(e, each) for e in exercises}, each["left"]
            )
            for student, each in zip(self.students, self.content["students"], strict=True)
        ]
        return ClassSet(self.content["name"], exercises, sheets)

    def _case(self, exercise: Exercise, student: Mapping[str, Any]) -> Case:
        stored, sheet = student["cases"][exercise.id], student["sheet"]
        names = {each.name for each in exercise.inputs}
        if stored["inputs"].keys() != names or len(stored["answers"]) != len(exercise.answers):
            raise CalcsError(f"{self.path}: sheet {sheet} lacks a number of {exercise.id}.")
        try:
            case = case_of(exercise, [stored["inputs"][each.name] for each in exercise.inputs])
        except CalcsError as error:
            raise CalcsError(f"{self.path}: sheet {sheet}: {error}") from None
        if change := moved(exercise, case, stored["answers"]):
            raise self._changed(exercise, f"on sheet {sheet}, {change}")
        return case

    def _changed(self, exercise: Exercise, change: str) -> CalcsError:
        return CalcsError(
            f"{self.path}: {exercise.id} has changed since the set was dealt: {change}. {_AFRESH}"
        )


def moved(exercise: Exercise, case: Case, stored: Sequence[float]) -> str:
    """The first answer that is not what a key holds, or nothing."""
    for letter, now, then in zip(exercise.parts, case.answers, stored, strict=True):
        if not math.isclose(now, then, rel_tol=1e-7):
            return f"({letter}) was {then:.8g}, and is now {now:.8g}"
    return ""


def _change(then: Mapping[str, Any], now: Mapping[str, Any], ranges: bool) -> str:
    for group in ("inputs", "parts"):
        if then[group].keys() != now[group].keys():
            return f"its {group} were {', '.join(then[group])}, and are {', '.join(now[group])}"
        for name, fields in now[group].items():
            for field, value in fields.items():
                if (old := then[group][name].get(field)) != value and (ranges or field != "values"):
                    what = name if group == "inputs" else f"({name})"
                    return f"{what} had the {field} {old!r}, and now has {value!r}"
    return ""


def _require(path: Path, where: str, value: Any, shape: Any) -> None:
    kind: Any = type(shape) if isinstance(shape, dict | list) else shape
    if not isinstance(value, kind):
        fault = "is missing" if value is None else "is of the wrong kind"
        raise CalcsError(f"{path}: {where.lstrip('.') or 'its content'} {fault}.")
    if isinstance(shape, list):
        for place, each in enumerate(value):
            _require(path, f"{where}[{place}]", each, shape[0])
    elif isinstance(shape, dict):
        for name in value if str in shape else shape:
            _require(path, f"{where}.{name}", value.get(name), shape.get(name) or shape[str])
