"""The files of one assignment, written all together or not at all."""

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

from calcs.course import handouts, marking, moodle
from calcs.errors import CalcsError
from calcs.exercises.cases import draw_cases
from calcs.exercises.definition import Exercise

# What a set holds, and what a file browser leaves in any folder that it has shown.
_REPLACEABLE = re.compile(
    r"(sheets/student-\d{3}|sheets|solutions)\.html|key\.csv|moodle\.xml"
    r"|(sheets/)?(\.DS_Store|Thumbs\.db)"
)


def assignment_files(
    exercise: Exercise, count: int, seed: int, decimal_comma: bool = False
) -> dict[str, str]:
    """Each file's content, by its path in the set."""
    cases, title = draw_cases(exercise, count, seed), exercise.title
    sheets = [handouts.sheet_html(exercise, *each) for each in enumerate(cases, 1)]
    solutions = [handouts.solution_html(exercise, *each) for each in enumerate(cases, 1)]
    return {
        **{
            f"sheets/student-{number:03}.html": handouts.document(f"{title}: sheet {number}", [one])
            for number, one in enumerate(sheets, 1)
        },
        "sheets.html": handouts.document(title, sheets),
        "solutions.html": handouts.document(f"{title}: solutions", solutions, typeset=True),
        "key.csv": marking.key_csv(exercise, cases, decimal_comma),
        "moodle.xml": moodle.moodle_xml(exercise, cases, seed),
    }


def write_set(folder: Path, files: Mapping[str, str], force: bool = False) -> None:
    """Fill a new folder beside the target, then put it in the target's place."""
    _require_free(folder, force)
    target = folder.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{target.name}.", dir=target.parent) as staging:
        new, old = Path(staging, "new"), Path(staging, "old")
        for name, content in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content.encode())
        try:
            if target.exists():
                target.rename(old)
            new.rename(target)
        finally:
            if old.exists() and not target.exists():
                old.rename(target)


def _require_free(folder: Path, force: bool) -> None:
    if not folder.exists():
        return
    if not folder.is_dir():
        raise CalcsError(f"{folder}: is a file. --out takes a folder.")
    if Path.cwd().resolve().is_relative_to(folder.resolve()):
        raise CalcsError(f"{folder}: you are working in this folder. Give the set one of its own.")
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if not (name == "sheets" if path.is_dir() else _REPLACEABLE.fullmatch(name)):
            raise CalcsError(
                f"{folder}: holds {name}, which is no part of an assignment. Nothing was written. "
                "Choose another folder with --out."
            )
    if not force and any(folder.iterdir()):
        raise CalcsError(
            f"{folder}: already holds a set. Add --force to replace it, or choose another folder "
            "with --out."
        )
