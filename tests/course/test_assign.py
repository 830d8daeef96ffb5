"""`calcs assign`, as a lecturer runs it."""

import csv
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from calcs.cli import main

SET = Path("assignments/shaft-power-seed-1")


def assign(*options):
    return main(["assign", "shaft-power", "--count", "4", *options])


def content(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def key(folder=SET, delimiter=","):
    with open(Path(folder, "key.csv"), encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def edit(module, old, new):
    text = module.read_text("utf-8")
    assert old in text
    module.write_text(text.replace(old, new), "utf-8")


def test_sheets_key_solutions_and_moodle_tell_the_same_story(course):
    assert assign() == 0
    headings, *rows = key()
    assert headings == ["Sheet", "M [N·m]", "n [rpm]", "the power (a) [W]", "tolerance (a) [W]"]
    files = {name: data.decode() for name, data in content(SET).items()}
    assert files["key.csv"].startswith("\ufeff") and len(files) == 8 and len(rows) == 4
    assert files["moodle.xml"].startswith("<?xml ")
    category, *questions = ElementTree.parse(SET / "moodle.xml").getroot()
    assert category.findtext("category/text") == "$course$/shaft-power-seed-1/part-a"
    solutions = files["solutions.html"].split("<article>")[1:]
    for (number, M, n, P, margin), question, solution in zip(
        rows, questions, solutions, strict=True
    ):
        power = float(M) * float(n) * math.pi / 30
        assert float(P) == pytest.approx(power, rel=1e-7)
        assert float(margin) == pytest.approx(power / 100, rel=1e-3)
        sheet = files[f"sheets/student-00{number}.html"]
        for text in (sheet, solution, question.findtext("questiontext/text")):
            assert f">{M} N·m<" in text and f">{n} rpm<" in text
        assert re.search("<article>.*</article>", sheet)[0] in files["sheets.html"]
        shown = re.search(r"<strong>([\d.]+) W", solution)[1]
        assert float(shown) == pytest.approx(power, rel=1e-3) and f"{shown} W" not in sheet
        assert question.get("type") == "numerical" and question.findtext("name/text")
        answer = question.find("answer[@fraction='100']")
        assert (answer.findtext("text"), answer.findtext("tolerance")) == (P, margin)


def test_a_seed_gives_the_same_bytes_and_a_larger_count_only_adds(course):
    assign("--out", "a"), assign("--out", "b")
    assign("--out", "more", "--count", "11"), assign("--out", "other", "--seed", "2")
    assert content("a") == content("b")
    assert content("a/sheets").items() < content("more/sheets").items()
    assert key("a") == key("more")[:5] != key("other")


def test_every_combination_but_the_books_can_be_drawn_once(course, capsys):
    edit(course, "(1, 4, 0.25)", "(1.3, 1.5, 0.1)")
    edit(course, "(400, 900, 10)", "(530, 540, 10)")
    assert assign("--count", "6") == 1 and "only 5 suitable" in capsys.readouterr().err
    assert assign("--count", "7") == 1 and "only 6 combinations" in capsys.readouterr().err
    assert not SET.parent.exists()
    assert assign("--count", "5") == 0
    drawn = sorted(f"{M} {n}" for _, M, n, *_ in key()[1:])
    assert drawn == ["1.3 530", "1.3 540", "1.4 530", "1.4 540", "1.5 540"]


def test_unsuitable_cases_are_passed_over(course):
    edit(course, "minutes=5,", "minutes=5, suitable=lambda r: r['power'].magnitude < 90,")
    assert assign("--count", "12") == 0
    assert max(float(row[3]) for row in key()[1:]) < 90


def test_nothing_is_overwritten_unasked(course, capsys):
    assign()
    before = content(SET)
    assert assign("--count", "2") == 1 and "--force" in capsys.readouterr().err
    assert content(SET) == before
    assert assign("--count", "2", "--force") == 0
    assert len(content(SET / "sheets")) == 2
    (SET / "marks.txt").write_text("mine")
    before = content(SET)
    assert assign("--force") == 1 and "marks.txt" in capsys.readouterr().err
    assert content(SET) == before


@pytest.mark.parametrize("failing", ["write_bytes", "rename"])
def test_a_failure_while_writing_leaves_the_old_set(course, monkeypatch, failing):
    assign()
    before, real = content(SET.parent), getattr(Path, failing)

    def fail_late(path, argument):
        if path.name in ("moodle.xml", "new"):
            raise OSError(28, "No space left on device")
        return real(path, argument)

    monkeypatch.setattr(Path, failing, fail_late)
    assert assign("--count", "2", "--force") == 1
    assert content(SET.parent) == before and list(SET.parent.iterdir()) == [SET]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--count", "0"], "from 1 to 999"),
        (["--count", "1000"], "from 1 to 999"),
        (["--out", "_toc.yml"], "is a file"),
        (["--out", ".", "--force"], "working in this folder"),
    ],
)
def test_bad_options_are_refused(course, capsys, options, message):
    assert assign(*options) == 1
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("(1, 4, 0.25)", "(1, 4, 0.7)", r"exercises.py, line \d+: M: vary must rise"),
        ("(1, 4, 0.25)", "(1, 4, 0)", "M: vary must rise"),
        ("(1, 4, 0.25)", "(1, 4)", "M: vary takes three numbers"),
        ("(1, 4, 0.25)", "(2, 4, 1)", "M: the value 1.5 N.m lies outside"),
        ('"1.5 N*m"', "2", "M: is a whole number"),
        ('"1.5 N*m"', '"1.5 kg"', "cannot be solved for M = "),
        ('Input("n"', 'Input("M"', "M is listed twice"),
        ('"basic"', '"easy"', "level must be one of"),
        ("tolerance=0.01", "tolerance=1", "tolerance is a share"),
        ('Answer("power"', 'Answer("powr"', "Did you mean 'power'"),
        ('"shaft-power"', '"shaft/power"', "cannot be an id"),
        ('"shaft-power"', '"shaft-powers"', "Did you mean 'shaft-powers'"),
    ],
)
def test_a_bad_definition_is_named_and_writes_nothing(course, capsys, old, new, message):
    edit(course, old, new)
    assert assign() == 1
    assert re.search(message, capsys.readouterr().err)
    assert not SET.parent.exists()


def test_list(course, capsys):
    assert main(["assign", "--list"]) == 0
    assert capsys.readouterr().out.split()[:4] == ["shaft-power", "basic", "5", "min"]


@pytest.mark.parametrize("start", "=+-@")
def test_text_stays_text(course, start):
    edit(course, '"the power"', f'"{start}SUM(A1), <b>řemen</b> ]]> &"')
    edit(course, '"The power of a shaft"', '"<b>Power</b> & more"')
    assign()
    assert key()[0][3] == f"'{start}SUM(A1), <b>řemen</b> ]]> & (a) [W]"
    question = ElementTree.parse(SET / "moodle.xml").getroot()[1]
    assert question.findtext("name/text").startswith("<b>Power</b> & more")
    for html in (question.findtext("questiontext/text"), (SET / "sheets.html").read_text("utf-8")):
        assert "&lt;b&gt;řemen" in html and "<b>" not in html


def test_decimal_comma(course):
    assign(), assign("--out", "comma", "--decimal-comma")
    assert key("comma", ";")[1:] == [[c.replace(".", ",") for c in row] for row in key()[1:]]


def test_solutions_are_typeset_offline_and_sheets_print_one_to_a_page(course, browser):
    assign()
    page, requests = browser.new_context(offline=True).new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((SET / "solutions.html").resolve().as_uri())
    loaded = "document.fonts.ready.then(all => [...all].map(f => [f.family, f.status]))"
    assert page.evaluate(loaded) == [["Maths", "loaded"]]
    assert page.locator(".math:has(> math)").count() == page.locator(".math").count() > 0
    assert [url for url in requests if not url.startswith("data:")] == [page.url]
    page.goto((SET / "sheets.html").resolve().as_uri())
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 4
    page.context.close()


def test_an_exercise_that_has_drifted_is_not_assigned(course, capsys):
    cell = "from calcs.sheet import Sheet\nSheet('s').value('x', 'x', exercises.X, 'x')"
    course.write_text(course.read_text("utf-8") + "\nX = 1.5\n", "utf-8")
    course.with_suffix(".md").write_text(
        f"---\nfile_format: mystnb\n---\n```{{code-cell}}\nimport exercises\n{cell}\n```\n"
    )
    assert (main(["record"]), assign("--out", "first")) == (0, 0)
    edit(course, "X = 1.5", "X = 2.5")
    assert assign() == 1 and not SET.exists()
    assert "exercises.md fails its check" in capsys.readouterr().err
