"""Finding a book's exercises: each `exercises.md` in `_toc.yml` may have an `exercises.py`."""

import runpy
import sys
import traceback
from pathlib import Path

from calcs.errors import CalcsError
from calcs.exercises.definition import Exercise
from calcs.pages.book import listed_pages


def find_exercises(root: Path) -> dict[str, Exercise]:
    """Every definition by its id, in the book's order."""
    return {name: exercise for name, (exercise, _) in exercises_and_pages(root).items()}


def exercises_and_pages(root: Path) -> dict[str, tuple[Exercise, str]]:
    found: dict[str, tuple[Exercise, str]] = {}
    for page in map(Path, listed_pages(root)):
        module = page.with_suffix(".py")
        if page.stem == "exercises" and (root / module).is_file():
            for each in _defined_in(root / module, module.as_posix()):
                if found.setdefault(each.id, (each, page.as_posix()))[0] is not each:
                    raise CalcsError(f"{module.as_posix()}: the id {each.id!r} is used twice.")
    return found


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
