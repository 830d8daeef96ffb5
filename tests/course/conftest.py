import re
from pathlib import Path

import pytest

from tests.course.lecturer import make_book

GUIDE = Path(__file__).parents[2] / "book/guide/exercises.md"


@pytest.fixture
def course(tmp_path, monkeypatch):
    """A book with the guide's example as its only exercise. Returns the module's path."""
    folder = tmp_path / "book/shaft"
    folder.mkdir(parents=True)
    (tmp_path / "_toc.yml").write_text("root: book/shaft/exercises\n")
    (folder / "exercises.md").write_text("# Exercises\n")
    module = folder / "exercises.py"
    module.write_text(re.search(r"```python\n(.*?)```", GUIDE.read_text("utf-8"), re.S)[1], "utf-8")
    monkeypatch.chdir(tmp_path)
    return module


@pytest.fixture
def lever_book(tmp_path, monkeypatch):
    """Without the drift check, which takes a process and is tested apart."""
    make_book(tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("calcs.cli.assign._check", lambda *_: None)
