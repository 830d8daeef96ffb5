"""Finding a book's exercises: its `%%exercise` cells, and each `exercises.py` beside its page."""

import re
import runpy
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from calcs.errors import CalcsError
from calcs.exercises.cell import read_exercise
from calcs.exercises.definition import Exercise
from calcs.explore.runner import Runner
from calcs.pages.book import chapters
from calcs.pages.errors import CellError, located
from calcs.pages.source import EXERCISE, Piece
from calcs.pages.sources import Sources
from calcs.sheet.ledger import Ledger


def find_exercises(root: Path) -> dict[str, Exercise]:
    """Every definition by its id, in the book's order."""
    return {name: exercise for name, (exercise, _) in exercises_and_pages(root).items()}


def exercises_and_pages(root: Path) -> dict[str, tuple[Exercise, str]]:
    found: dict[str, tuple[Exercise, str]] = {}
    for first, pages in chapters(root).items():
        defined = [(first, each) for each in _in_cells(root, first)]
        for module in (Path(page).with_suffix(".py") for page in pages):
            if module.stem == "exercises" and (root / module).is_file():
                name = module.as_posix()
                defined += [(name, each) for each in _defined_in(root / module, name)]
        for name, each in defined:
            if found.setdefault(each.id, (each, first))[0] is not each:
                raise CalcsError(f"{name}: the id {each.id!r} is used twice.")
    return found


def _in_cells(root: Path, page: str) -> Iterator[Exercise]:
    sources, records, above = Sources.read(root, page), Ledger(root / page), list[Piece]()
    for piece in sources.pieces:
        if not (piece.kind == "cell" and (magic := EXERCISE.match(piece.code))):
            above.append(piece)
        elif "skip-execution" not in piece.tags:
            code, line = piece.code[magic.end() :], piece.line + magic[0].count("\n")
            try:
                with located(piece, records):
                    home = _Home(tuple(above), records)
                    exercise = read_exercise(code, magic[1], f"<{records.page}>", line, home)
            except CellError as error:
                raise CalcsError(f"{sources.place(error.line)}: {error}") from None
            yield exercise


@dataclass
class _Home:
    """The page as it stands above an exercise. It runs when the first case is solved."""

    pieces: Sequence[Piece]
    records: Ledger

    @cached_property
    def _run(self) -> tuple[Runner, dict[str, Any]]:
        magics = any(re.search(r"(?m)^[%!](?!%render)|display\(", e.code) for e in self.pieces)
        runner = Runner(self.pieces, Ledger.of(self.records.page), {}, ipython=magics)
        return runner, runner.run({}).scope

    @contextmanager
    def __call__(self) -> Iterator[dict[str, Any]]:
        runner, scope = self._run
        with runner.at_home():
            yield scope


def _defined_in(path: Path, name: str) -> list[Exercise]:
    before = set(sys.modules)
    sys.path.insert(0, str(path.parent))
    try:
        scope = runpy.run_path(str(path))
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {frame.lineno}" for frame in frames if frame.filename == str(path)]
        raise CalcsError(f"{name}{lines[-1] if lines else ''}: {error}") from error
    finally:
        sys.path.remove(str(path.parent))
        # The next chapter may have its own module of the same name, such as `figures`.
        for loaded in set(sys.modules) - before:
            if Path(getattr(sys.modules[loaded], "__file__", None) or "").parent == path.parent:
                del sys.modules[loaded]
    return [value for value in scope.values() if isinstance(value, Exercise)]
