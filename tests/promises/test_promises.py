"""Programs written against release 5081f99, and files stored with it, keep working.

`released.json`, `book/` and `outputs/` were written by that release. Never write them again.
"""

import hashlib
import json
import re
import shutil
from pathlib import Path

import pytest

from calcs.cli import main
from calcs.course.catalogue import find_exercises
from calcs.course.key_table import key_csv
from calcs.exercises.cases import draw_cases
from calcs.pages.book import executable_pages
from calcs.pages.check import check_pages, results_json
from tests.promises import surface

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "released.json").read_text("utf-8"))


def takes_every_call(old, new):
    """Whether each call that the old parameters took still binds in the same way."""

    def placed(parameters):
        return [each.rstrip("=") for each in parameters if not each.startswith("*")]

    def named(parameters):
        return {each.strip("*=") for each in parameters if not each.startswith(("/", "**"))}

    def needed(parameters):
        return {p.strip("/*") for p in parameters if not p.endswith("=") and p[:2] not in "...**"}

    return (
        [each.lstrip("/") for each in placed(new)[: len(placed(old))]]
        == [each.lstrip("/") for each in placed(old)]
        and named(old) <= named(new)
        and needed(new) <= needed(old)
        and any(p.startswith("**") for p in old) <= any(p.startswith("**") for p in new)
    )


@pytest.mark.parametrize(
    ("new", "takes"),
    [
        ("a b= *c= **rest", True),
        ("a b= d= c= *e= **rest", True),
        ("b= a *c= **rest", False),
        ("a b *c= **rest", False),
        ("/a b= *c= **rest", False),
        ("a b= *c= *d **rest", False),
        ("a b= **rest", False),
        ("a b= *c=", False),
    ],
)
def test_a_broken_signature_would_be_found(new, takes):
    assert takes_every_call(["a", "b=", "*c=", "**rest"], new.split()) == takes


def test_every_released_name_takes_its_released_arguments():
    broken = {
        name: (old, surface.parameters(name))
        for name, old in RELEASED["names"].items()
        if not takes_every_call(old.split(), surface.parameters(name))
    }
    assert broken == {}


def test_the_released_book_finds_what_it_uses_of_a_sheet():
    from calcs.sheet.layout import symbol_tex

    from calcs.sheet import Sheet, blocks, markup

    assert symbol_tex("tau") == r"\tau"
    sheet = Sheet("t")
    sheet.show(blocks.Html("wheels", markup.table(["a"], [markup.row("b")], "results", "c")))
    assert (sheet.ledger.printed.results, sheet.ledger.carries_printed) == ({}, False)


def test_every_released_command_has_its_flags():
    assert set(RELEASED["commands"]) <= set(surface.commands())


def _reached_from(page):
    """Its own addresses, and those that it forwards to the further pages of its chapter."""
    forwards = re.search(r"Object\.entries\((\{.*\})\);", page.read_text("utf-8"))
    return surface.addresses(page) + [
        part
        for name, ids in (json.loads(forwards[1]) if forwards else {}).items()
        for part in surface.addresses(page.with_name(name))
        if part[0] == "?" or part[1:] in ids.split()
    ]


def test_every_released_address_arrives(site):
    lost = []
    for path, parts in RELEASED["addresses"].items():
        assert (site / path).exists(), path
        kept = _reached_from(site / path) if parts else []
        lost += [path + part for part in set(parts.split()) - set(kept)]
    assert lost == []


def holds(old, new):
    """Whether the new JSON says all that the old one did. It may say more."""
    if isinstance(old, dict):
        return all(key in new and holds(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(holds, old, new))
    return new == (pytest.approx(old, rel=1e-9) if isinstance(old, float) else old)


def released(name):
    return json.loads((HERE / "outputs" / name).read_text("utf-8"))


@pytest.fixture
def stored(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(HERE / "book", tmp_path / "book"))
    return Path.cwd()


def test_a_stored_book_passes_its_records_and_gives_its_results(stored):
    reports = check_pages(stored, executable_pages(stored))
    assert [fault for report in reports for fault in report.faults] == []
    assert holds(released("results.json"), json.loads(results_json(reports)))


@pytest.mark.parametrize(
    ("name", "command"),
    [
        ("layout.json", "layout book/tools/feeder-drive.toml"),
        (
            "design.json",
            "design book/tools/feeder-design.toml --catalogue book/tools/catalogue.csv --top 1",
        ),
    ],
)
@pytest.mark.filterwarnings("default::calcs.doubts.CalcsNote")  # of an ignored column
def test_stored_belt_files_give_the_released_json(stored, capsys, name, command):
    assert main(["belt", *command.split(), "--json"]) == 0
    assert holds(released(name), json.loads(capsys.readouterr().out))


def test_a_stored_exercise_gives_each_student_the_same_numbers(stored):
    assert main(["assign", "shaft-power", "--count", "3", "--seed", "4", "--out", "set"]) == 0
    assert (stored / "set/key.csv").read_bytes() == (HERE / "outputs/key.csv").read_bytes()


@pytest.mark.slow_proof
def test_the_books_exercises_give_the_released_keys():
    """All but insulator-fatigue, whose two size factors were wrong."""
    exercises, keys = find_exercises(HERE.parents[1]), released("keys.json")
    now = {id: key_csv(exercises[id], draw_cases(exercises[id], 30, 1)).encode() for id in keys}
    assert {id: hashlib.sha256(key).hexdigest()[:16] for id, key in now.items()} == keys


def test_recording_brings_a_stored_book_up_to_date(stored, capsys):
    said = [main([command]) or capsys.readouterr().out for command in ("check", "record", "check")]
    assert ["format 1" in said[0], "Stored" in said[1], "format 1" in said[2]] == [
        True,
        True,
        False,
    ]
    assert holds(
        released("results.json"),
        json.loads(results_json(check_pages(stored, executable_pages(stored)))),
    )
