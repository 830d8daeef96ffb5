"""The files of one assignment, each by its path in the set."""

import re
from collections.abc import Sequence

from calcs.course import handouts, moodle, qti
from calcs.course.answers import blank_table
from calcs.course.key_table import class_key_csv, key_csv
from calcs.course.sets import ClassSet, StudentSheet
from calcs.course.spreadsheets import plain
from calcs.doubts import warn
from calcs.errors import CalcsError
from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise


def numbered_files(
    exercise: Exercise, cases: Sequence[Case], seed: int, decimal_comma: bool = False
) -> dict[str, bytes]:
    """Of one exercise, dealt without a class list."""
    title = exercise.title
    sheets = [handouts.sheet_html(exercise, *each) for each in enumerate(cases, 1)]
    solutions = [handouts.solution_html(exercise, *each) for each in enumerate(cases, 1)]
    texts = {
        **{
            f"sheets/student-{number:03}.html": handouts.document(f"{title}: sheet {number}", [one])
            for number, one in enumerate(sheets, 1)
        },
        "sheets.html": handouts.document(title, sheets),
        "solutions.html": handouts.document(f"{title}: solutions", solutions),
        "key.csv": key_csv(exercise, cases, decimal_comma),
        "moodle.xml": moodle.moodle_xml(exercise, cases, seed),
    }
    return {name: text.encode() for name, text in texts.items()}


def class_files(dealt: ClassSet, decimal_comma: bool = False) -> dict[str, bytes]:
    title, present = dealt.name, dealt.present
    sheets = [handouts.sheet_pages(dealt.exercises, sheet) for sheet in present]
    solutions = [handouts.solution_pages(dealt.exercises, sheet) for sheet in present]
    # A quiz numbers its cases as the sheets are numbered, so it keeps those of leavers.
    cases = [(each, [sheet.cases[each.id] for sheet in dealt.sheets]) for each in dealt.exercises]
    texts = {
        **{
            _file_name(sheet): handouts.document(f"{title}: {sheet.label}", [pages])
            for sheet, pages in zip(present, sheets, strict=True)
        },
        "sheets.html": handouts.document(title, sheets),
        "solutions.html": handouts.document(f"{title}: solutions", solutions),
        "key.csv": class_key_csv(dealt, decimal_comma),
        "answers.csv": blank_table(dealt, decimal_comma),
        "moodle.xml": moodle.cloze_xml(title, cases),
    }
    files = {name: text.encode() for name, text in texts.items()}
    for name, drawn in (("canvas.zip", False), ("canvas-drawn.zip", True)):
        try:
            files[name] = qti.package(title, cases, drawn)
        except CalcsError as error:
            warn(f"{name} is left out. {error}")
    return files


def _file_name(sheet: StudentSheet) -> str:
    """In ASCII, which every disk keeps as it is. The number makes it unique."""
    words = "-".join(re.findall("[a-z0-9]+", plain(sheet.student.name)))[:40].rstrip("-")
    return f"sheets/{sheet.number:03}-{words or 'student'}.html"
