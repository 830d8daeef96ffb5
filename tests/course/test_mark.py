"""`calcs mark`, with answers as they come back."""

import datetime
import shutil
from pathlib import Path

import pytest
from openpyxl import Workbook

from calcs.cli import main
from tests.course.lecturer import assign, edit_page, key, make_book, table

pytestmark = pytest.mark.filterwarnings("always::calcs.doubts.CalcsWarning")
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section
"Žluťoučký, Alfa",41,007,alfa@example.org,S
"Twin, Beta",42,008,beta1@example.org,S
"Twin, Beta",43,009,beta2@example.org,S
"""


@pytest.fixture(scope="module")
def dealt_book(tmp_path_factory):
    make_book(folder := tmp_path_factory.mktemp("dealt"))
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setattr("calcs.cli.assign._check", lambda *_: None)
        assert assign(CANVAS) == 0
    return folder


@pytest.fixture
def right(dealt_book, lever_book):
    """Each student's moment, reaction and area, worked from the inputs."""
    shutil.copytree(dealt_book / "set", "set")
    answers = []
    for cases in (each["cases"] for each in key()["students"]):
        given = cases["lever"]["inputs"]["F"], cases["plate"]["inputs"]["a"]
        force, side = (float(each.split()[0]) for each in given)
        answers.append([force / 2, 5 * force, 30 * side])
    return answers


def mark(rows, *options, folder="set"):
    Path("back.csv").write_text("\n".join(";".join(map(str, row)) for row in rows), "utf-8")
    return main(["mark", folder, "back.csv", *options])


def column(name, path="set/gradebook.csv"):
    return [row[name] for row in table(path)]


def test_the_blank_table_is_marked_with_errors_carried_forward(right):
    blank = table("set/answers.csv")
    (M, R, A), (M2, R2, _), _ = right
    typed = [
        [f"{M:.1f}".replace(".", ","), f"{R / 1000} kN", f"{A / 100} cm²"],
        [3 * M2, 3 * R2, "-"],
        ["", "", ""],
    ]
    rows = [list(blank[0])] + [[*b.values()][:-3] + t for b, t in zip(blank, typed, strict=True)]
    assert mark(rows) == 0
    assert column("Total") == ["4", "1", ""] and column("lever (a)") == ["2", "0", ""]
    assert column("Status")[1:] == ["marked", "missing"] and column("ID number")[0] == "007"
    assert "1(b) This follows rightly from your (a)" in column("Feedback")[1]
    canvas = Path("set/gradebook-canvas.csv").read_text("utf-8-sig").splitlines()
    assert canvas == [
        "Student,ID,SIS User ID,SIS Login ID,Section,lever+plate",
        "Points Possible,,,,,4",
        CANVAS.splitlines()[1] + ",4",
        CANVAS.splitlines()[2] + ",1",
    ]
    assert mark(rows, "--follows", "0.5") == 1 and column("Total")[1] == "1"
    assert mark(rows, "--follows", "0.5", "--force") == 0 and column("Total")[1] == "0.5"
    assert mark(rows, "--out", "back.csv", "--force") == 1


def test_a_forms_workbook_in_its_own_order_and_units(right, capsys):
    book = Workbook()
    book.active.append(["ID", "Start time", "Email", "2a", "Q1 b [kN]", "1(a) The moment"])
    book.active.append([1, "", "BETA2@example.org", right[2][2], right[2][1] / 1000, right[2][0]])
    book.active.append([2, "", "alfa@example.org", datetime.date(2030, 5, 1), "3 kg", right[0][0]])
    book.save("form.xlsx")
    assert main(["mark", "set", "form.xlsx"]) == 0
    said = capsys.readouterr().err
    assert "made a date" in said and "Row 3, lever (b)" in said and "That is a mass" in said
    assert column("Total") == ["", "", "4"] and column("Status")[0] == "unreadable"
    assert main(["mark", "set", "form.xlsx", "--zero-unreadable", "--force"]) == 0
    assert column("Total") == ["2", "", "4"]


def test_a_row_in_doubt_is_reported_and_not_scored(right, capsys):
    rows = [
        ["Your name", "Student ID", "Sheet", "1a", "1b", "2a"],
        ["alfa zlutoucky", "", "", 1, 1, 1],
        ["", "7", "", *right[0]],
        ["Beta Twin", "", "", *right[1]],
        ["Beta Twin", "", "3", *right[2]],
        ["Beta Twin", "008", "1", *right[1]],
        ["Nobody Known", "", "2", *right[1]],
    ]
    assert mark(rows) == 0
    said = capsys.readouterr().err
    assert column("Status") == ["doubled", "missing", "marked"] and column("Total") == ["", "", "4"]
    assert "Rows 2 and 3 are all for sheet 1" in said and "Row 4 was not marked: it could" in said
    assert "Row 6 was not marked" in said and "nobody in the set has the name 'Nobody" in said
    assert mark(rows, "--keep", "last", "--force") == 0 and column("Total")[0] == "4"


@pytest.mark.slow_proof
def test_the_key_itself_gets_full_marks_though_an_input_has_a_parts_letter(right):
    assert main(["mark", "set", "set/key.csv"]) == 0 and column("Total") == ["4"] * 3


@pytest.mark.slow_proof
def test_a_classmates_answers_are_pointed_out(right, capsys):
    rows = [["Name", "Email", "1a", "1b", "2a"], ["Alfa Žluťoučký", "own@example.net", *right[2]]]
    assert mark(rows) == 0 and (column("Total")[0], column("Status")[0]) == ("", "copied")
    said = capsys.readouterr().err
    for choice, total in (("zero", "0"), ("mark", "1")):
        assert mark(rows, "--copies", choice, "--force") == 0 and column("Total")[0] == total
    assert "answers to lever are those of sheet 3" in said and "has the email 'own@" in said


def test_noughts_and_the_books_own_answers_earn_nothing_by_following(right, capsys):
    rows = [["Sheet", "1a", "1b", "2a"], [1, 0, 0, 0], [2, 50, 500, 600], [3, 7, 70, 7]]
    assert mark(rows) == 0
    assert column("Total") == ["0", "", "1"] and column("Status")[1] == "copied"
    assert "follows" not in column("Feedback")[0] + column("Feedback")[1]
    said = capsys.readouterr().err
    assert "lever are those of case 1 on the book's page" in said
    assert "nobody has a mark for lever (a), plate (a)." in said


@pytest.mark.slow_proof
def test_a_long_copy_is_known_though_one_number_is_changed(lever_book):
    last = 'R = M / Q("0.1 m")  # the reaction [N] {answer}'
    edit_page(last, last + "\nS = 2 * R  # twice [N] {answer}\nT = 3 * S  # thrice [N] {answer}")
    assert assign(exercises=["lever"]) == 0
    force = float(table("set/key.csv")[1]["lever: F [N]"])
    assert mark([["Sheet", *"abcd"], [1, force / 2, 5 * force, 10 * force, 1]]) == 0
    assert column("Status")[0] == "copied"


@pytest.mark.slow_proof
def test_refusals_write_nothing(right, capsys):
    for rows, message in [
        ([["Sheet", "1a", "1b"], [1, 1, 1]], "has no column for plate (a)"),
        ([["Sheet", "1a", "1a", "1b", "2a"], [1, 1, 1, 1, 1]], "could each hold lever (a)"),
        ([["Who", "1a", "1b", "2a"], [1, 1, 1, 1]], "no column says whose"),
        ([["Sheet", "1a", "1b", "2a"], [1]], "holds no answers yet"),
        ([["Sheet", "1a", "1b", "2a"], [9, 1, 1, 1]], "no row could be marked"),
    ]:
        assert mark(rows) == 1 and message in capsys.readouterr().err
    edit_page("A = a * b ", "A = a * b / 2 ")
    assert mark(rows) == 1 and "plate has changed" in capsys.readouterr().err
    assert not Path("set/gradebook.csv").exists()


@pytest.mark.slow_proof
@pytest.mark.parametrize("options", [[], ["--decimal-comma"]])
def test_a_numbered_set_is_marked_by_sheet(lever_book, capsys, options):
    assert main(["assign", "lever", "--count", "2", "--out", "old", *options]) == 0
    force = float(table("old/key.csv", ";" if options else ",")[1]["F [N]"])
    rows = [["Name", "Sheet", "(a)", "b"], ["Alfa One", 2, force, 10 * force]]
    assert mark(rows, folder="old") == 0
    assert column("Total", "old/gradebook.csv") == ["", "1"]
    edit_page("marks=2", "tolerance=5%")
    assert mark(rows, folder="old") == 1 and "another tolerance" in capsys.readouterr().err
