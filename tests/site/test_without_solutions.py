"""A book without solutions: every file that it publishes is searched for what they hold."""

import io
import math
import re
import zipfile

import pytest
from pypdf import PdfReader

from calcs.cli import main
from tests.support import FRONT_MATTER, Book, cell, edit, edited

DEFINITION = """
from calcs.course import Answer, Input, exercise, explain
from calcs.elements import drives


@exercise("old", "An old shaft", level="basic", minutes=5, statement="A shaft turns steadily.",
    inputs=[Input("M", "7.7 N*m", "torque", vary=(1, 9, 0.1)), Input("n", "918 rpm", "speed")],
    answers=[Answer("old-power", "the power", "W")])
def old(sheet, g):
    explain(sheet, "SECRET-reasoning")
    sheet.result("old-power", drives.rotary_power, label="SECRET-label", M=g.M, n=g.n)
"""
NEW = """
%%exercise A new shaft {#new basic minutes=5}
## Another shaft carries $M$.
M = Q("3.3 N*m")  # torque {vary=1..9 by 0.1}
n = Q("718 rpm")  # speed

## Solution
## Hint: SECRET-hint
P = drives.rotary_power(M, n)  # the power [W] {answer #new-power}
## SECRET-working
"""
EXERCISES = f"""{FRONT_MATTER.replace("---", "---" + chr(10) + "rerun: true", 1)}
# Exercises

{
    cell('''import exercises
import calcs.course
from calcs.elements import drives
from calcs.sheet import Sheet
from calcs.units import Q

sheet = Sheet("tasks")
note = "SECRET-in-the-first-cell"''')
}
```{{exercise-start}} An old shaft
:label: old
```

{cell("g = exercises.old.state(sheet)")}
```{{exercise-end}}
```

```{{solution-start}} old
:label: old-solution
:class: dropdown
```

{cell("exercises.old.solve(sheet, g)")}
SECRET-prose[^a], and {{eval}}`note`. {{download}}`SECRET-file <worked.txt>`

```{{figure}} worked.svg
:name: worked-figure
SECRET-caption
```

$$ x = \\text{{SECRET-maths}} $$ (worked-equation)

```{{solution-end}}
```

```{{exercise}} An open question
:label: open
Why a shaft?
```

```{{solution}} open
SECRET-plain
```

```{{solution}} open
:hidden:
SECRET-hidden
```

{cell(NEW)}
See [](#worked-figure), and {{result}}`its power <old-power>`.

[^a]: SECRET-footnote
"""
LINKS = """
Read {ref}`old-solution`, {ref}`worked-figure`, {numref}`worked-figure`, {eq}`worked-equation`,
[the drawing](worked-figure) and {result}`the old power <tasks/old-power>`,
{result}`the new <tasks/new-power>`.
"""
HANDBOOK = f"""{FRONT_MATTER}
# Drives

{
    cell('''from calcs.elements import drives
from calcs.sheet import Sheet
from calcs.sheet.entries import entries

sheet = Sheet("handbook")
entries(sheet, drives)''')
}
"""
WORDS = "reasoning label in-the-first-cell prose file drawing caption maths plain hidden footnote"
WORDS += " hint working"
# Cut to four figures, these powers are also what they round to.
ANSWERS = [str(M * n * math.pi / 30)[:5] for M, n in ((7.7, 918), (3.3, 718))]
SECRETS = [*(f"SECRET-{word}" for word in WORDS.split()), *ANSWERS]


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    book = Book(tmp_path_factory.mktemp("course"))
    (folder := book.root / "book/tasks").mkdir()
    for name, text in {
        "index.md": EXERCISES,  # as an index, it would have a notebook and be in results.json
        "exercises.py": DEFINITION,
        "worked.txt": "SECRET-file",
        "worked.svg": '<svg xmlns="http://www.w3.org/2000/svg"><text>SECRET-drawing</text></svg>',
        "../drives.md": HANDBOOK,
    }.items():
        (folder / name).write_text(text, "utf-8")
    edit(book.root / "_toc.yml", "chapters:", "chapters:\n  - file: book/tasks/index")
    edit(book.root / "_toc.yml", "chapters:", "chapters:\n  - file: book/drives")
    edit(book.root / "book/index.md", "See ", f"{LINKS}\nSee ")
    for key in ("tasks", "drives"):
        assert (done := book.calcs("record", key)).returncode == 0, done.stdout
    return book


def contents(name, data):
    if zipfile.is_zipfile(io.BytesIO(data)):
        archive = zipfile.ZipFile(io.BytesIO(data))
        for inner in archive.namelist():
            yield from contents(f"{name}/{inner}", archive.read(inner))
    else:
        yield name, data


def found_in(site):
    """Each secret that is published, with its files."""
    found = {}
    for path in (path for path in site.rglob("*") if path.is_file()):
        for name, data in contents(path.relative_to(site).as_posix(), path.read_bytes()):
            is_theme = name.startswith(("_static/vendor", "_static/scripts", "_static/styles"))
            for secret in SECRETS:
                if secret.encode() in data and not (is_theme and secret[0].isdigit()):
                    found.setdefault(secret, []).append(name)
    return found


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


@pytest.mark.slow_proof
def test_no_published_file_holds_a_solution(course, browser):
    whole = course.calcs("pdf", "tasks")
    assert whole.returncode == 0, whole.stdout
    assert sorted(found_in(course.html)) == sorted(SECRETS)  # the search can find each
    printed = text_of(course.root / "_build/book-tasks.pdf")
    exercises, solutions = printed.split("Solutions")[-2:]
    assert not re.search("Check|Hint|New numbers|Solved", printed)
    assert "Why a shaft?" in exercises and "Another shaft" in exercises
    for words in ("SECRET-reasoning", "Solution: A new shaft", "SECRET-hint", *ANSWERS):
        assert words in solutions and words not in exercises
    assert "Twice the power" not in printed and not (course.root / "_build/book.pdf").exists()

    site = course.root / "_build/no-solutions/html"
    site.mkdir(parents=True), (site / "left-over.txt").write_text("SECRET-file")
    done = course.calcs("pdf", "tasks", "roller", "--no-solutions", "--out", "out/set.pdf")
    assert done.returncode == 0, done.stdout
    assert found_in(site) == {}
    printed = text_of(course.root / "out/set.pdf")
    assert "A shaft turns steadily." in printed and "Twice the power" in printed
    assert "Another shaft" in printed and "the power, in W" in printed
    assert [secret for secret in SECRETS if secret in printed] == []
    assert "Read the solution, the solution" in (site / "book/index.html").read_text(
        "utf-8"
    ).replace("<span>", "").replace("</span>", "")
    assert "toolbar" not in (site / "book/tasks/index.html").read_text("utf-8")
    # A chapter with no solution loses nothing.
    assert (site / "book/roller/roller.ipynb").exists() and (
        site / "book/roller/index.zip"
    ).exists()
    assert "roller/index.html#power" in (site / "book/drives.html").read_text("utf-8")
    assert "roller/index.html#power" in (site / "results.json").read_text("utf-8")


@pytest.mark.slow_proof
def test_drift_in_a_solution_and_a_broken_link_still_fail(course):
    with edited(course.root / "book/tasks/exercises.py", "M=g.M", "M=2 * g.M"):
        done = course.calcs("build", "--no-solutions")
    assert done.returncode == 1 and "old-power" in done.stdout
    with edited(course.root / "book/index.md", "tasks/old-power", "roller/old-power"):
        done = course.calcs("build", "--no-solutions")
    assert done.returncode == 1 and "roller/old-power" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["pdf", "rollers"], "no page named 'rollers'. Did you mean"),
        (["pdf", "--out", "book/index.md"], "ends in .pdf"),
        (["build", "--draft", "--no-solutions"], "--draft or --no-solutions"),
    ],
)
def test_refusals_come_before_any_build(book, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(book.root)
    assert main(arguments) == 1 and message in capsys.readouterr().err
    assert (book.root / "book/index.md").exists() and not (book.root / "_build").exists()


@pytest.mark.slow_proof
def test_the_setting_cannot_build_over_a_book_with_solutions(book):
    edit(book.root / "_config.yml", "calcs_runtime: false", "calcs_solutions: false")
    done = book.build()
    assert done.returncode == 1 and "Run calcs build --no-solutions" in done.stdout
