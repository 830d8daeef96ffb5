"""`calcs assign` with a class list."""

import json
import re
import zipfile
from pathlib import Path

import pytest

from calcs.cli import main
from tests.course.lecturer import CLASS, assign, content, edit_page, key, table

pytestmark = pytest.mark.usefixtures("lever_book")
HEADING, ALFA, TWIN, OTHER_TWIN = CLASS.splitlines(keepends=True)
LATE = "Aa,Late,001,late@example.org\n"


def dealt(folder="set"):
    students = key(folder)["students"]
    return {s["details"].get("id", s["name"]): (s["sheet"], s["cases"]) for s in students}


def test_every_file_tells_one_story_and_none_the_seed(capsys):
    assert assign(CLASS + "=Gamma,<b>&,010,\n") == 0
    said, files, seed = capsys.readouterr().out, content("set"), str(key()["seed"])
    assert "name from 'First name' and 'Last name'" in said and "No number passes two" in said
    names = ["001-alfa-zlutoucky", "002-beta-twin", "003-beta-twin", "004-gamma-b"]
    labels = ["Alfa Žluťoučký (007)", "Beta Twin (008)", "Beta Twin (009)", "=Gamma &lt;b&gt;&amp;"]
    for name, label, row in zip(names, labels, table("set/key.csv"), strict=True):
        sheet, force = files[f"sheets/{name}.html"].decode(), row["lever: F [N]"]
        assert sheet.count(f"<bdi>{label}") == 2 and f">{force} N<" in sheet
        assert "2 marks" in sheet and "<math" in sheet and ">The reaction</th>" in sheet
        assert float(row["lever: the reaction (b) [N]"]) == pytest.approx(5 * float(force))
    assert table("set/answers.csv")[3]["Name"] == row["Name"] == "'=Gamma <b>&"
    with zipfile.ZipFile("set/canvas.zip") as package:
        files["canvas.zip"] = b"".join(map(package.read, package.namelist()))
    assert len(seed) > 8 and seed not in said
    assert [name for name, data in files.items() if seed.encode() in data] == ["key.json"]
    assert b"Twin" not in files["canvas.zip"] + files["moodle.xml"]


@pytest.mark.slow_proof
def test_a_seed_gives_the_same_bytes_and_names_appended_change_nobody(capsys):
    assign(CLASS, "--seed", "5", out="a/one"), assign(CLASS, "--seed", "5", out="b/two")
    assert "the seed alone does not keep students' numbers" in capsys.readouterr().err
    assign(CLASS + LATE, "--seed", "5", out="c/more"), assign(out="d/x"), assign(out="d/y")
    assert content("a/one") == content("b/two")
    assert content("a/one/sheets").items() < content("c/more/sheets").items()
    assert key("d/x")["seed"] != key("d/y")["seed"]


@pytest.mark.slow_proof
@pytest.mark.parametrize("out", ["set", "beside"])
def test_joining_leaving_and_coming_back_change_nobody(capsys, out):
    assign(CLASS, "--seed", "5")
    before = dealt()
    assert assign(HEADING + LATE + OTHER_TWIN + ALFA, "--seed", "5", out=out) == 0
    assert (
        "Joined: sheet 4, Aa Late (001). Left: sheet 2, Beta Twin (008)" in capsys.readouterr().out
    )
    assert before.items() <= dealt(out).items() and len(content(f"{out}/sheets")) == 3
    assert dealt(out)["001"][1]["lever"] not in [cases["lever"] for _, cases in before.values()]
    # From another export, which has lost the zeros.
    assert assign('Student,Student ID\n"Twin, Beta",8\n', out=out) == 0
    assert [row["Sheet"] for row in table(f"{out}/key.csv")] == ["2"]


@pytest.mark.slow_proof
@pytest.mark.filterwarnings("always::calcs.doubts.CalcsNote")
def test_row_numbers_are_no_identity_and_namesakes_are_never_guessed(capsys):
    assign("ID,Name\n1,Alfa One\n2,Beta Twin\n3,Beta Twin\n")
    assert assign("ID,Name\n1,Aa Late\n2,Alfa One\n3,Beta Twin\n4,Beta Twin\n") == 0
    assert [s["name"][:4] for s in key()["students"]] == ["Alfa", "Beta", "Beta", "Aa L"]
    # Alfa's sheet says 1, which the list now gives to the late student.
    assert not any(s["details"] for s in key()["students"])
    assert assign("Name,Email\nBeta Twin,b@x\nBeta Twin,c@x\n") == 1
    assert "could be the student of sheet 2 or 3" in capsys.readouterr().err
    assert assign("Name,Email,Sheet\nBeta Twin,b@x,3\nBeta Twin,c@x,2\n") == 0
    assert [row["Email address"] for row in table("set/key.csv")] == ["c@x", "b@x"]


@pytest.mark.slow_proof
def test_a_lecturers_own_work_is_never_lost(capsys):
    assign()
    own = {"answers.csv": b"filled in", "gradebook.csv": b"marks", "scans/1.txt": b"scan"}
    for name, data in own.items():
        Path("set", name).parent.mkdir(exist_ok=True)
        Path("set", name).write_bytes(data)
    assert assign(CLASS + LATE) == assign(CLASS + LATE) == 0
    assert "The new one is answers-2.csv" in capsys.readouterr().out
    assert own.items() < (after := content("set")).items() and "answers-3.csv" not in after
    assert len(table("set/answers-2.csv")) == 4
    assert assign(CLASS, "--force") == 1 and content("set") == after


@pytest.mark.slow_proof
def test_another_exercise_seed_class_or_a_damaged_key_is_refused(capsys):
    assign(CLASS, "--seed", "5")
    before = content("set")

    def refusal(*arguments, **options):
        assert assign(*arguments, **options) == 1
        return capsys.readouterr().err

    assert "another seed" in refusal(CLASS, "--seed", "6")
    assert "holds a set of lever, plate" in refusal(exercises=["lever"])
    assert "none of these" in refusal(HEADING + LATE)
    for old, new, message in [
        ("M = F * l ", "M = 2 * F * l ", r"on sheet 1, \(a\) was"),
        ("100..240", "100..300", "F had the values"),
        ("marks=2", "marks=3", r"\(a\) had the marks 2"),
    ]:
        edit_page(old, new)
        assert re.search(f"lever has changed since the set was dealt: {message}", refusal())
    assert content("set") == before
    edit_page("acts on", "pushes")
    assert assign() == 0
    good = key()
    for damage, message in [
        ({"format": 2}, "has format 2"),
        ({"seed": None}, "seed is missing"),
        ({"students": good["students"][1:]}, "every sheet from 1"),
    ]:
        Path("set/key.json").write_text(json.dumps(good | damage))
        assert message in refusal()


@pytest.mark.slow_proof
def test_more_students_than_cases_share_evenly_and_never_get_a_practice_case(capsys):
    assert main(["assign", "lever", "plate", "--count", "12"]) == 0
    said = capsys.readouterr().out
    assert "plate has only 6 cases to deal" in said and "any part of lever" in said
    assert "One number passes up to 2 of 12 in plate (a); widen a, or tighten" in said
    sides = [row["plate: a [mm]"] for row in table("assignments/lever+plate/key.csv")]
    assert "20" not in sides and all(sides.count(side) == 2 for side in sides)
    assert Path("assignments/lever+plate/sheets/012-student.html").exists()


@pytest.mark.slow_proof
@pytest.mark.filterwarnings("always::calcs.doubts.CalcsWarning")
def test_a_statement_too_long_for_canvas_costs_only_its_packages(capsys):
    edit_page("acts on", "word " * 3300)
    assert assign() == 0 and "canvas.zip is left out. lever: " in capsys.readouterr().err
    assert {"moodle.xml", "canvas.zip"} & content("set").keys() == {"moodle.xml"}


def test_an_exercise_with_nothing_to_vary_is_not_assigned(capsys):
    assert main(["assign", "--list"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == ["lever", "plate"]
    assert main(["assign", "fixed"]) == 1
    assert "it has no input that varies" in capsys.readouterr().err
