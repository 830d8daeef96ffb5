"""The book's own exercises: what each chapter offers, and that drawn cases make sense."""

import re
from collections import Counter
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

from calcs.course.catalogue import find_exercises
from calcs.exercises.cases import draw_cases, is_suitable, solve_case
from calcs.exercises.definition import LEVELS
from calcs.exercises.statement import problem_html

ROOT = Path(__file__).parents[2]
EXERCISES = find_exercises(ROOT)
CHAPTERS = ("vaculik", "jancik", "insulator", "vavrinec", "marko")
PLAN = (ROOT / "book/lecturers.md").read_text("utf-8")
SHEETS = [
    page.stem
    for page in sorted((ROOT / "book/sheets").glob("*.md"))
    if "\ndesign_sheet:" in page.read_text("utf-8")
]

# What an engineer would accept for each answer, in its unit.
SENSIBLE = {
    "vaculik-pull": [(30, 70), (1, 6), (30, 400)],
    "vaculik-wrap": [(450, 800), (100, 170), (5, 13)],
    "vaculik-stop": [(0.02, 0.06), (2, 13), (8, 50)],
    "jancik-ratio": [(200, 700), (4, 12), (1, 4)],
    "jancik-belt": [(150, 350), (40, 110), (6, 25)],
    "jancik-gears": [(15, 300), (1.4, 2), (40, 600)],
    "jancik-shaft": [(5, 120), (3, 60), (5, 120)],
    "insulator-reactions": [(80, 700), (50, 600), (1, 10)],
    "insulator-bevel": [(10, 120), (2, 40), (10, 120)],
    "insulator-belt": [(200, 450), (45, 90), (70, 130)],
    "insulator-fatigue": [(10, 140), (10, 300), (1.3, 20)],
    "vavrinec-roll": [(400, 2500), (20, 350), (5, 90)],
    "vavrinec-cylinder": [(300, 1200), (0.5, 6.3), (150, 1500)],
    "vavrinec-spring": [(8, 22), (4, 16), (1500, 4500)],
    "marko-dynamometer": [(5, 20), (5, 20)],
    "marko-balls": [(3, 40), (3500, 7500), (15000, 60000)],
    "marko-oil": [(10, 24), (5, 400), (0.05, 0.15)],
}


def linked(text):
    return re.findall(r"\{ref\}`[^`]*<(.*?)>`", text)


def of_thesis(key):
    return [each for id, each in EXERCISES.items() if id.startswith(f"{key}-")]


@pytest.mark.parametrize("key", CHAPTERS)
def test_six_exercises_of_every_level_with_a_sketch_and_a_hint_for_each_part(key):
    exercises = of_thesis(key)
    assert len(exercises) >= 6 and sum(each.combinations > 1 for each in exercises) >= 2
    assert {each.level for each in exercises} == set(LEVELS)
    for each in exercises:
        assert each.answers and all(answer.hints for answer in each.answers), each.id
        assert "<svg" in problem_html(each, solve_case(each, each.inputs)), each.id


@pytest.mark.parametrize("key", CHAPTERS)
def test_error_tasks_offer_a_choice_of_lines_and_keep_our_view_for_the_solution(key):
    page = (ROOT / "book/theses" / key / "exercises.md").read_text("utf-8")
    tasks = page.split("\n## Find the error")[1].split("\n## Redesign")[0].split("%%exercise")[1:]
    assert len(tasks) >= 2
    for task in tasks:
        problem, solution = task.split("## Solution")
        assert 0 < problem.count(" faulty}") < problem.count("{printed=") >= 3
        assert not re.search(r"\{result\}|Our view", problem) and "## Our view" in solution


def test_the_term_plan_uses_every_exercise():
    assert sorted(linked(PLAN)) == sorted(EXERCISES)
    for ids in re.findall(r"calcs assign ([a-z].*?) --", PLAN):
        assert set(ids.split()) <= set(EXERCISES)


def test_each_week_takes_the_time_that_the_plan_says():
    weeks = PLAN.split("### Week ")[1:-1]
    assert len(weeks) == 12
    for week in weeks:
        limits = {"In class": 55, "Homework": 40 if "is due" in week else 60}
        for kind, limit in limits.items():
            stated, line = re.search(rf"\*\*{kind}, (\d+) min:(.*)", week).groups()
            assert sum(EXERCISES[id].minutes for id in linked(line)) == int(stated) <= limit
        assert all(EXERCISES[id].combinations > 1 for id in linked(line)), "homework is dealt"


@pytest.mark.parametrize("name", SHEETS)
def test_each_design_sheet_links_to_two_exercises_and_is_in_the_plan(name):
    own = [id for id in EXERCISES if id.startswith(f"{name}-")]
    pages = (ROOT / "book/sheets").glob(f"{name}*.md")
    links = [id for page in pages for id in linked(page.read_text("utf-8"))]
    assert len(own) >= 2 and set(own) <= set(links) and f"(sheets/{name}.md)" in PLAN


@pytest.mark.slow_proof
def test_every_exercise_has_a_sketch_a_hint_for_each_part_and_suitable_numbers():
    for each in EXERCISES.values():
        case = solve_case(each, each.inputs)
        assert "<svg" in problem_html(each, case) and is_suitable(each, case), each.id
        assert all(answer.hints for answer in each.answers), each.id


def test_the_projects_marking_scheme_agrees_with_its_cell_and_the_plan():
    page = (ROOT / "book/exercises/project.md").read_text("utf-8")
    rows = re.findall(r"(?m)^\| ([\w -]+) \| (\d+) \|.*\| (\d+) \|$", page)
    marks = Counter({"Drawing and report": 10 * page.count("\n| **")})
    for answer in EXERCISES["term-project"].answers:
        marks[answer.stage] += answer.marks
    assert {stage: int(total) for stage, _, total in rows} == marks and marks.total() == 100
    assert f"earns {100 - marks['Drawing and report']} of the 100 marks" in page
    for stage, week, _ in rows:
        assert f"*{stage}* is due" in PLAN.split("### Week ")[int(week)]


@pytest.mark.slow_proof
@pytest.mark.parametrize("id", SENSIBLE)
def test_cases_are_sensible_for_many_seeds_and_at_every_corner(id):
    exercise = EXERCISES[id]
    ends = (
        [replace(each, value=each.choice(i), vary=None) for i in sorted({0, each.choices - 1})]
        for each in exercise.inputs
    )
    corners = [solve_case(exercise, inputs) for inputs in product(*ends)]
    book = solve_case(exercise, exercise.inputs)
    assert is_suitable(exercise, book) and exercise.combinations >= 500
    drawn = [case for seed in range(20) for case in draw_cases(exercise, 2, seed)]
    for case in [book, *drawn, *(each for each in corners if is_suitable(exercise, each))]:
        for value, (least, greatest) in zip(case.answers, SENSIBLE[id], strict=True):
            assert least <= value <= greatest, [each.value for each in case.inputs]
    words = re.sub(r'<span class="math">\\\(.*?\\\)', "", problem_html(exercise, drawn[0]))
    assert not re.search(r"[$\\]", words)
