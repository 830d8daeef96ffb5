"""An `%%exercise` cell, as its author meets it."""

import math
import re

import pytest

from calcs.exercises.cases import case_at, draw_cases, practice_cases
from calcs.exercises.statement import problem_html, working_html
from calcs.pages.check import check_pages
from calcs.records.recorded import write_recorded
from tests.exercises.examples import GUIDE, IMPORTS, MOTOR, REDUCTION, exercises_of
from tests.support import Page

FIXED = re.sub(r" \{vary.*", "", REDUCTION)


def test_one_cell_gives_the_page_the_record_and_further_cases(tmp_path):
    report = Page(tmp_path, IMPORTS, REDUCTION, MOTOR).ran()
    results = {name: each.value for name, each in report.record.results.items()}
    assert results["reduction-P_1"] == pytest.approx(12 * 1450 * math.pi / 30_000)
    assert results["reduction-M_2"] == pytest.approx(0.97 * 12 * 71 / 19)
    assert (results["motor-k"], results["motor-P"]) == pytest.approx((18.9, 1.5 * 8.83 * math.tau))
    assert report.record.inputs["reduction z_2"] == "71" and report.warnings == []
    assert [len(set(cases)) for cases in report.practice.values()] == [9, 0]
    public = re.sub(r"(?s)<!--solution-->.*?<!--/solution-->", "", report.cells[1])
    assert r"\eta = P_2 / P_1" in public and "the speed of the wheel, in rpm" in public
    for secret in ("1.822", "Each turn", "3.625"):
        assert secret in report.cells[1] and secret not in public


@pytest.mark.parametrize(
    ("old", "new", "drifts"),
    [("= 0.97", "= 0.96", "reduction-M_2"), ("`M_2 / M_1`", "`M_1 / M_2`", "reduction")],
)
def test_a_solution_is_under_the_drift_check(tmp_path, old, new, drifts):
    assert any(drifts in each for each in Page(tmp_path, IMPORTS, FIXED).drift_after(old, new))


def test_its_variables_are_its_own_and_it_sees_the_pages(tmp_path):
    cell = FIXED.replace("eta = 0.97", "eta = usual * 1")
    page = Page(tmp_path, IMPORTS + "usual, z_1 = 0.5, 3", cell, "Prose {eval}`z_1`.\n")
    assert page.ran().evals == [("z_1", "3")] and page.results()["reduction-M_2"] == "22.42 N·m"


def test_ranges_lists_and_suitable_decide_the_cases(tmp_path):
    cell = REDUCTION.replace("950|1450|2900", "1450|20 rev/s") + "z_2 % z_1 == 0  # {suitable}"
    exercise = exercises_of(tmp_path, IMPORTS, cell)["reduction"]
    assert exercise.combinations == 25 * 2 * 7 * 36
    cases = [[each.figure for each in case.inputs] for case in draw_cases(exercise, 4, 1)]
    assert all(z_2 % z_1 == 0 and n in (1450, 1200) for _, n, z_1, z_2, _ in cases)
    last = case_at(exercise, exercise.combinations - 1)
    assert last.answers[1] == pytest.approx(1200 * 23 / 90)
    assert "20 N·m" in problem_html(exercise, last) and "suitable" not in working_html(last)


@pytest.mark.parametrize("vary", ["1/4|3/8|1/2", "1/4..1/2 by 1/8", "0,25..0,5 by 0,1250"])
def test_a_range_takes_fractions_and_decimal_commas(tmp_path, vary):
    cell = FIXED.replace("## Solution", f'd = Q("3/8 in")  # bore {{vary={vary}}}\n## Solution')
    exercise = exercises_of(tmp_path, IMPORTS, cell)["reduction"]
    bores = [case_at(exercise, n).inputs[-1].figure for n in range(exercise.combinations)]
    assert bores == [0.25, 0.375, 0.5]


def test_practice_gives_away_at_most_a_tenth_of_the_cases(tmp_path):
    cell = FIXED.replace("of the wheel\n", "of the wheel {vary=60..80}\n")
    assert len(practice_cases(exercises_of(tmp_path, IMPORTS, cell)["reduction"])) == 1 + 2


def test_both_branches_may_give_one_answer(tmp_path):
    branches = "if z_2 > 70:\n  k = z_2 / 2  # the share {answer}\nelse:\n  k = z_2 / 5  # the share {answer}"
    exercise = exercises_of(tmp_path, IMPORTS, REDUCTION + branches)["reduction"]
    assert [case_at(exercise, n).answers[3] for n in (0, exercise.combinations - 1)] == [11, 45]


def test_a_picture_goes_into_the_handout_and_text_stays_text(tmp_path):
    cell = FIXED.replace("## Solution", "sketch('a.svg', '<i>\"')\n## <b>&*so*\n\n## Solution")
    exercise = exercises_of(tmp_path, IMPORTS, cell)["reduction"]
    (tmp_path / "own/a.svg").write_text("<svg/>")
    html = problem_html(exercise, case_at(exercise, 0))
    assert 'alt="&lt;i&gt;&quot;" src="data:image/svg+xml;base64,PHN2Zy8+"' in html
    assert "&lt;b&gt;&amp;<em>so</em>" in html and html.index("<img") < html.index("<table")


@pytest.mark.parametrize(
    ("cell", "old", "new", "message"),
    [
        (FIXED, " basic ", " easy ", "its level, .* The levels are basic"),
        (FIXED, " minutes=10", "", "its minutes"),
        (FIXED, "minutes=10", "minutes=10 hard", "only an id, a level and minutes"),
        (FIXED, "#reduction", "#Reduction", "cannot be an id"),
        (FIXED, "## Solution\n", "", "needs one line ## Solution"),
        (REDUCTION, "8..20 by 0.5", "8..20", "M_1: vary=8..20: Write a range with its step"),
        (REDUCTION, "8..20 by 0.5", "8..20 by 0.7", "M_1: vary must rise"),
        (REDUCTION, "8..20 by 0.5", "8..20 kg by 1", "M_1: .* cannot be given as N·m"),
        (REDUCTION, "17..23", "17..23 by 0.5", "z_1: is a whole number"),
        (REDUCTION, "17..23", "17|17.5", "z_1: is a whole number"),
        (REDUCTION, "950|1450|2900", "0|1450", "cannot be solved for M_1 = .* n_1 = 0 rpm"),
        (REDUCTION, "8..20 by 0.5", "0.01..0.02 kN*m by 0.005", "0.01 would count in N.m"),
        (REDUCTION, "by 0.5}", "by 0.5", "between braces, as in {vary=8..20 by 0.5}"),
        (FIXED, "[rpm] {answer}", "[rpm] answer", "between braces, as in {answer}"),
        (FIXED, "# efficiency", "# efficiency {answer}", "belongs to a line below"),
        (FIXED, "[rpm] {answer}", "[rpm] {vary=1..2}", "belongs to a line above"),
        (FIXED, "[rpm] {answer}", "[rpm] {anser}", "Did you mean 'answer'"),
        (FIXED, "[rpm] {answer}", "{answer}", r"give the unit to ask for: \[rpm\]"),
        (FIXED, "[rpm] {answer}", "[rpm] {marks=2}", "marks belongs to an answer"),
        (FIXED, "marks=2", "marks=0.5", "whole number"),
        (FIXED, "marks=2", "tolerance=0.01", "in per cent"),
        (FIXED, "n_2 = n_1", "P_1 = n_1", "Two answers have the id reduction-P_1"),
        (FIXED, "# the speed of the wheel", "#", "says what is asked"),
        (FIXED, "M_2 / M_1", "M_3", "M_3"),
        (FIXED, "{eval}", "{ref}", "cannot stand in an exercise"),
        (FIXED, "times.", "[so](a.md)", "would lead nowhere"),
        (FIXED, "## Hint", "z_1 + 1  # {suitable}\n## Hint", "belongs to a comparison"),
        (FIXED, "## Solution", "sketch('a.png', 'A.')\n## Solution", "a.png: cannot be read"),
        (MOTOR, " faulty", "", "None of the printed lines is"),
        (MOTOR, "=18.9", "=17.9", "k is printed as 17.9, but its line gives 18.87"),
        (MOTOR, "=18.9", "=18.9 faulty", "k is marked faulty, but its line gives"),
        (MOTOR, "drives.rotary_power(M, n)", 'Q("13.25 W") * 1', "P is marked faulty"),
        (MOTOR, '"13.25 W"', "13.25", "needs its unit"),
    ],
    ids=lambda each: each[:24],
)
def test_a_bad_definition_is_refused_with_its_place(tmp_path, cell, old, new, message):
    assert old in cell
    refusal = Page(tmp_path, IMPORTS, cell.replace(old, new, 1)).refusal()
    assert re.match(rf"own/index.md, line \d+: .*{message}", refusal)


def test_a_fault_names_its_own_line(tmp_path):
    page = Page(tmp_path, IMPORTS, REDUCTION.replace("17..23", "23..17"))
    line = page.path.read_text("utf-8").partition("23..17")[0].count("\n") + 1
    assert f"line {line}:" in page.refusal()


def test_a_definition_in_python_gains_fields_that_no_record_holds(tmp_path):
    definition = re.search(r"```python\n(.*?)```", GUIDE, re.S)[1] + "    print(g.M)"
    page = Page(tmp_path, definition, "sheet = Sheet('s')\ng = power.state(sheet)")
    assert 'data-exercise="shaft-power"' in page.html() and "83.252" in page.html()
    assert set(page.ran().record.shown) == {"inputs from M", "shaft-power"}


@pytest.mark.slow_proof
def test_a_checks_cached_run_does_not_cost_the_build_its_further_cases(tmp_path):
    page = Page(tmp_path, IMPORTS, REDUCTION)
    write_recorded(page.path.with_name("recorded.json"), page.ran().record)
    (tmp_path / "_toc.yml").write_text("root: own/index\n")
    seen = []
    for practice in (False, True, False):
        ran = []
        (report,) = check_pages(
            tmp_path, ["own/index.md"], tmp_path / ".cache", progress=ran.append, practice=practice
        )
        seen.append((len(ran), len(report.practice["reduction"] or ())))
    assert seen == [(1, 0), (1, 9), (0, 9)]
