"""Every line that the book works can be checked with a calculator. `tests.student` has the rule."""

import re

import pytest

from calcs.course.catalogue import find_exercises
from calcs.course.handouts import solution_html
from calcs.exercises.cases import draw_cases
from calcs.pages.book import executable_pages
from calcs.pages.check import check_pages
from tests.student import fault, lines_in
from tests.support import ROOT

# A line in which a student is to find the error ends in the author's figure, and not in ours.
AS_PRINTED = re.compile(r'<div class="step author".*?</div></div></div>', re.S)


@pytest.fixture(scope="module")
def by_page(site):
    """From the reports that the build has left, which hold each line's TeX."""
    reports = check_pages(ROOT, executable_pages(ROOT), site.parent / ".calcs")
    found = {each.page: lines_in(AS_PRINTED.sub("", "".join(each.cells))) for each in reports}
    # Without those that compare words, or look a word up.
    return {
        page: [e for e in own if r"\text{" not in "".join(e.sides)] for page, own in found.items()
    }


@pytest.fixture(scope="module")
def lines(by_page):
    return [line for own in by_page.values() for line in own]


def is_looked_up(line):
    """A table's look-up or a search has a name of its own, and no key on a calculator."""
    return bool(re.match(r"\\operatorname\{\w+\\_", line.sides[0]))


def faults(lines):
    return [f"{line}: {why}" for line in lines if (why := fault(line))]


def test_the_digits_of_every_line_give_its_result(lines):
    assert len(lines) > 800
    assert faults(line for line in lines if not is_looked_up(line)) == []


def test_few_lines_are_looked_up(by_page):
    counts = {page: sum(map(is_looked_up, own)) for page, own in by_page.items()}
    choose_sizes = ("book/sheets/", "book/exercises/")
    sheets = [counts.pop(page) for page in by_page if page.startswith(choose_sizes)]
    assert sum(counts.values()) < 10 and max(sheets) <= 4


def test_each_added_side_is_needed(lines):
    added = [line for line in lines if any(line.added)]
    assert len(added) > 150
    assert [str(line) for line in added if not fault(line.as_it_was())] == []


@pytest.mark.slow_proof
def test_so_do_the_digits_of_the_solutions_that_are_handed_out():
    html = "".join(
        solution_html(exercise, 1, case)
        for exercise in find_exercises(ROOT).values()
        if exercise.combinations > 1
        for case in draw_cases(exercise, 2, seed=1)
    )
    lines = [line for line in lines_in(html) if not is_looked_up(line)]
    assert len(lines) > 100
    assert faults(lines) == []
