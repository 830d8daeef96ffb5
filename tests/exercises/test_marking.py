"""What a student is told, in Python and in the page."""

import json
import math
import random
import re
from html import unescape

import pytest

from calcs.course.catalogue import find_exercises
from calcs.exercises.cases import carried_on, case_at, practice_cases, solve_case
from calcs.exercises.marking import NEAR, mark
from calcs.exercises.mistakes import MISTAKES
from calcs.exercises.page import Fields
from calcs.site.appearance import STATIC
from calcs.site.exercises import reading_data
from tests.exercises.examples import IMPORTS, LEVER, PRESS, PRESS_IMPORTS, REDUCTION, exercises_of
from tests.support import ROOT


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("marking")
    return exercises_of(folder, IMPORTS + PRESS_IMPORTS, REDUCTION, PRESS, LEVER)


@pytest.fixture(scope="module")
def in_the_page(browser):
    page = browser.new_page()
    data = reading_data() | {"near": NEAR, "mistakes": MISTAKES, "made": {}}
    page.evaluate("data => { window.exercises = data; }", data)
    for name in ("reading", "marking"):
        page.add_script_tag(path=STATIC / f"exercise-{name}.js")

    def marked(exercise, case, attempts):
        html = Fields(exercise, case).html(None)
        marking = unescape(re.search('data-marking="(.*?)"', html)[1])
        script = """([marking, attempts]) => JSON.stringify(attempts.map(typed =>
            exercises.mark(JSON.parse(marking), typed).map(each => [each.kind, each.feedback])))"""
        return json.loads(page.evaluate(script, [marking, attempts]))

    yield marked
    page.close()


@pytest.fixture(params=["Python", "page"])
def marker(request):
    def in_python(exercise, case, attempts):
        return [[[e.kind, e.feedback] for e in mark(exercise, case, each)] for each in attempts]

    marked = in_python if request.param == "Python" else request.getfixturevalue("in_the_page")

    def last_verdicts(exercise, case, attempts):
        """For each attempt, given by its parts' letters, the verdict on its last part."""
        typed = [[str(each.get(letter, "")) for letter in exercise.parts] for each in attempts]
        places = [list(exercise.parts).index(max(each)) for each in attempts]
        verdicts = zip(marked(exercise, case, typed), places, strict=True)
        return [": ".join(each[place]) for each, place in verdicts]

    return last_verdicts


# By exercise, part and the start of the verdict. The power is 1.822 kW, the speed 388.0 rpm and the
# torque 43.50 N·m.
TYPED = {
    ("reduction", "a", "right"): (
        "1.822", "1,82", "1,822", "1.822 kW", "1822W", "1 822 W", "1,822 W", "1,822.1 W", "2.44 hp",
        "1.822e3 W", "1.82×10^3 W", "1,82·10³ W", "P = 1.82 kW", "≈1.82", "1822 N*m/s", "1822 J/s",
        "1.82 kw", "1.82 KW", "1.82 kilowatts", "2.477 PS", "+1.83", "1 5/6", "1822 N·m·rad/s", "\u00a01,82\u202fkW",
    ),
    ("reduction", "a", "wrong: Close"): ("1.85", "1780 W"),
    ("reduction", "a", "wrong: Not right."): ("1.3", "0", "1e300"),
    ("reduction", "a", "unreadable: That is a torque or an energy, but a power is"): ("1.8 kJ", "3 Nm"),
    ("reduction", "a", "unreadable: That is a quantity in"): ("1.8 kg*s",),
    ("reduction", "a", "unreadable"): (
        "1.82 kv", "1.82 foo", "kW", "1.82 kW 2", "1..8", "1/0", "1e999", "<b>1</b>", "1" * 81,
        "1.82 kW/", "1.82 constructor", "1822 J/s/s", "911 + 911 W",
    ),
    ("reduction", "b", "right"): (
        "388", "388 rpm", "388 1/min", "388 min^-1", "388 min⁻¹", "388 /min", "388 ot/min", "388 RPM",
        "6.467 rev/s", "6,47 1/s", "6.47 Hz", "40.6 rad/s", "2328 deg/s", "388 r/min",
    ),
    ("reduction", "b", "wrong"): ("388 rad/s", "6.47 rad/s"),
    ("reduction", "c", "right"): ("43.5 Nm", "43.5 nm", "43500 N mm", "43,5 N.m", "32.1 ft-lb", "385 lbf*in", "4.436 kpm"),
    ("reduction", "c", "unreadable: That is a force, but a torque"): ("43.5 N",),
    ("reduction", "c", "unreadable: That is a force per length"): ("43.5 N/m",),
    ("press", "a", "right"): ("5027 mm2", "5027 mm²", "5.03e-3 m^2", "7.79 sq in"),
    ("press", "b", "unreadable: That is a mass, but a force"): ("256 kg",),
    ("press", "c", "right"): ("72.4", "1.206 l/s", "4.34 m3/h", "72.4 dm³/min", "72.4 Nl/min"),
    ("lever", "a", "right"): ("4", "4 Mpa"),
    ("lever", "a", "wrong"): ("4 mPa",),
    ("lever", "c", "right"): ("6 million revolutions",),
    ("press", "e", "right"): ("5", "5.0"),
    ("press", "e", "wrong"): ("5.01", "4"),
    ("press", "e", "unreadable: That is an angle, but a pure number"): ("5 rad",),
    ("press", "f", "right"): ("25.1 K", "25.1 °C", "45.2 °F"),
    ("press", "g", "right"): ("45.1", "45.1 °C", "45,1℃", "318.3 K", "113.2 degF"),
    ("press", "g", "wrong"): ("45.1 K",),
    ("press", "i", "right"): ("24", "24°", "0.419 rad", "0.0667 rev", "24 degrees"),
    ("press", "i", "unreadable: That is a pure number, but an angle"): ("41.9 %",),
    ("press", "j", "right"): ("2.5 bar", "250 kPag", "36.3 psig", "2.5 bar(g)", "2.5 bar gauge"),
    ("press", "j", "unreadable: That is an absolute"): ("2.5 bara", "3.5 bar(a)", "3.5 bar abs"),
}  # fmt: skip


@pytest.mark.parametrize("id", ["reduction", "press", "lever"])
def test_an_answer_is_read_as_it_is_meant(examples, marker, id):
    exercise = examples[id]
    rows = [
        (part, text, said)
        for (own, part, said), texts in TYPED.items()
        for text in texts
        if own == id
    ]
    verdicts = marker(exercise, solve_case(exercise, exercise.inputs), [{p: t} for p, t, _ in rows])
    assert [
        (t, v) for (_, t, said), v in zip(rows, verdicts, strict=True) if not v.startswith(said)
    ] == []


@pytest.mark.parametrize("index", [7, 4321])
def test_known_mistakes_are_named_for_any_numbers(examples, marker, index):
    gear, press = (case_at(examples[id], index) for id in ("reduction", "press"))
    M, n, z_1, z_2, _ = (each.figure for each in gear.inputs)
    D, p, _, s, strokes, alpha, *_ = (each.figure for each in press.inputs)
    A = math.pi * D**2 / 4
    F = p * A / 1e4
    made = {
        "reduction": [
            ({"a": M * n / 60e3}, "lost a factor of 2π"),
            ({"a": M * n * 2 / 60e3}, "lost a π"),
            ({"a": M * n / 1e3}, "rpm where rad/s belongs"),
            ({"a": M * n * math.tau / 1e3}, "factor of 60"),
            ({"a": M * n * math.tau / 60}, "factor of 1000"),
            ({"b": n * z_2 / z_1}, "ratio upside down"),
            ({"c": 0.97 * M * z_1 / z_2}, "ratio upside down"),
            ({"c": 0.97 * M * z_2 / z_1 / 2}, "factor of 2 somewhere"),
            ({"b": -n * z_1 / z_2}, "sign"),
        ],
        "press": [
            ({"a": A / 400}, "radius for a diameter"),
            ({"b": F * 4}, "diameter for a radius"),
            ({"b": F * 10}, "power of ten"),
            ({"b": F * (p + 1) / p}, "gauge and absolute"),
            ({"c": A * s * strokes * p / 1e6}, "gauge and absolute"),
            ({"d": F / math.tan(alpha)}, "degrees and radians"),
        ],
    }
    for id, case in (("reduction", gear), ("press", press)):
        attempts = [
            {part: f"{number:.4g}" for part, number in each.items()} for each, _ in made[id]
        ]
        verdicts = zip(marker(examples[id], case, attempts), made[id], strict=True)
        assert [(verdict, words) for verdict, (_, words) in verdicts if words not in verdict] == []


def test_zero_degrees_celsius_is_right_in_any_scale(tmp_path, marker):
    cell = (
        '%%exercise Frost {#frost basic minutes=1}\n## It cools.\nT_1 = Q("10 °C")  # start\n'
        '## Solution\nT_2 = T_1 - Q("10 delta_degC")  # the end [°C] {answer}'
    )
    frost = exercises_of(tmp_path, IMPORTS, cell)["frost"]
    typed = [{"a": each} for each in ("0", "32 °F", "273.15 K", "0.001")]
    verdicts = marker(frost, solve_case(frost, frost.inputs), typed)
    assert [each.partition(":")[0] for each in verdicts] == ["right"] * 3 + ["wrong"]


def test_an_error_is_carried_forward(examples, marker):
    def torque(P, n):
        return f"{0.97 * P * 30_000 / (math.pi * n):.4g}"

    gear, press = examples["reduction"], examples["press"]
    assert marker(gear, solve_case(gear, gear.inputs), [
        {"a": 2.5, "c": torque(2.5, 388)},
        {"a": "2500 W", "b": 500, "c": torque(2.5, 500)},
        {"a": 2.5, "b": 500, "c": torque(1.822, 500)},
        {"a": 2.5, "b": 500, "c": 43.5},
        {"a": 1.838, "b": 384.5, "c": torque(1.838, 384.5)},
        {"a": 2.5, "c": torque(2.7, 388)},
        {"c": torque(2.5, 388)},
        {"a": 2.5, "b": 0, "c": 1},
        {"a": 0, "c": 0},
    ]) == [
        "follows: This follows rightly from your (a).",
        "follows: This follows rightly from your (a) and (b).",
        "follows: This follows rightly from your (b).",
        "right: Right.",
        "follows: This follows rightly from your (a) and (b).",
        *["wrong: Not right."] * 4,
    ]  # fmt: skip
    attempts = [
        {"d": 20, "e": 7},
        {"d": 20, "h": 200},
        {"d": 22, "k": 63},
        {"f": 30, "g": 50},
        {"f": "30 °C", "g": "323.15 K"},
    ]
    verdicts = marker(press, solve_case(press, press.inputs), attempts)
    assert [each.partition(":")[0] for each in verdicts] == ["follows"] * 5


def test_a_forgotten_term_is_not_blamed_on_a_unit(examples, marker):
    lever = examples["lever"]
    forgotten, in_metres = marker(lever, solve_case(lever, lever.inputs), [{"b": 80}, {"b": 79990}])
    assert forgotten == "wrong: Not right." and "1000" in in_metres


def test_a_student_is_not_told_to_define_a_unit(examples, marker):
    lever = examples["lever"]
    [said] = marker(lever, solve_case(lever, lever.inputs), [{"a": "4 foo"}])
    assert said.endswith("is not a known unit.")


def test_a_look_up_is_no_hint(examples):
    press = examples["press"]
    html = Fields(press, solve_case(press, press.inputs)).html(None)
    assert "The bolts" in html and ">Thread" not in html


@pytest.mark.slow_proof
def test_the_page_marks_the_books_exercises_as_python_does(in_the_page):
    """A student errs in one part, and works on rightly from there."""
    chance, differing, carried = random.Random(1), set(), 0
    for exercise in find_exercises(ROOT).values():
        case, parts = practice_cases(exercise)[-1], list(exercise.answers)
        attempts = []
        for place, answer in enumerate(parts):
            own = {answer.result: case.answers[place] * chance.choice([0.91, 1.13])}
            numbers = [own.get(e.result) or carried_on(exercise, case, own, e) for e in parts]
            attempts.append([f"{each:.9g}" * math.isfinite(each) for each in numbers])
        for typed, page in zip(attempts, in_the_page(exercise, case, attempts), strict=True):
            for answer, ours, (kind, words) in zip(
                parts, mark(exercise, case, typed), page, strict=True
            ):
                carried += kind == "follows"
                if kind != ours.kind and "this page cannot tell" not in words:
                    differing.add((answer.result, ours.kind, kind))
    assert differing == set() and carried > 100


def test_an_error_is_never_carried_through_the_wrong_branch(tmp_path, in_the_page):
    branches = """if n_2 < Q("500 rpm") and z_1 > 5:
    k = n_2 / n_1  # the share {answer}
else:
    k = 2 * n_2 / n_1  # the share {answer}"""
    exercise = exercises_of(tmp_path, IMPORTS, REDUCTION + branches)["reduction"]
    case = solve_case(exercise, exercise.inputs)
    attempts = [["", str(n), "", str(k * n / 1450)] for n, k in ((450, 1), (600, 1), (600, 2))]
    assert [mark(exercise, case, e)[-1].kind for e in attempts] == ["follows", "wrong", "follows"]
    same, *other = (verdicts[-1] for verdicts in in_the_page(exercise, case, attempts))
    assert same[0] == "follows" and all("cannot tell" in words for _, words in other)
