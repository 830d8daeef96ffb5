"""The quizzes, read back by the importers' grammars and held to arithmetic in plain floats."""

import io
import math
import re
import zipfile
from base64 import b64decode
from contextlib import nullcontext
from decimal import Decimal
from html import unescape
from xml.etree import ElementTree

import pytest

from calcs.course import moodle, qti
from calcs.drawing.canvas import Canvas
from calcs.errors import CalcsError
from calcs.exercises.cases import draw_cases
from calcs.exercises.cell import read_exercise
from calcs.units import Q

SHAFT = r"""
## A shaft turns at $\omega = \frac{2\pi n}{1}$, with $\left\{ x \right.$ as a brace.
## This is only text: {1:NUMERICAL:=5:1} {#1} ~ "a/b" <b>bold</b> ]]> & řemen.
M = Q("1.5 N*m")  # torque {vary=1..4 by 0.25}
n = Q("530 rpm")  # speed {vary=400..900 by 10}
z = 20            # teeth {vary=18..32}
sketch(disc, "A disc & its shaft.")

## Solution
## Hint: Power is torque times speed.
P = 2 * pi * M * n          # the power [W] {answer marks=3 tolerance=0.5%}
R = -M                      # the reaction [N*m] {answer}
### Odd sizes
e = M / Q("7e7 N")          # the tiny lever [m] {answer}
H = P * Q("3e15 s")         # the huge energy [J] {answer marks=2}
N = z * 123456789           # the exact count {answer tolerance=0}
O = 0 * R                   # what is left [N*m] {answer}
s = z / 7                   # the exact share {answer tolerance=0}
"""
MARKS, TOLERANCES = [3, 1, 1, 2, 1, 1, 1], [0.005, 0.01, 0.01, 0.01, 0, 0.01, 0]
NAME = "Week 1/2 <A & B>"


def disc():
    canvas = Canvas(1)
    canvas.circle((0, 0), 20)
    return canvas


def defined(code, heading="A <shaft> {#shaft basic minutes=5}"):
    scope = {"Q": Q, "pi": math.pi, "disc": disc}
    return read_exercise(code, heading, "<test>", 1, lambda: nullcontext(dict(scope)))


@pytest.fixture(scope="module")
def dealt():
    exercises = [
        defined(SHAFT),
        defined(
            'a = Q("2 mm")  # side {vary=1..9 by 1}\n## Solution\nA = a**2  # area [mm^2] {answer}',
            "A square {#square basic minutes=1}",
        ),
    ]
    return [(each, draw_cases(each, 3, 1)) for each in exercises]


def expected(html):
    """From the numbers that the question itself shows."""
    if side := re.search(r">(\d+) mm<", html):
        return [float(side[1]) ** 2]
    M, n, z = (float(re.search(rf">([\d.]+){u}</td>", html)[1]) for u in (" N·m", " rpm", ""))
    P = M * n * math.pi / 30
    return [P, -M, M / 7e7, P * 3e15, z * 123456789, 0, z / 7]


# Moodle takes anything that starts so for a sub-question, and these for its places.
OPENING = re.compile(r"\{\d*:[A-Z_]+:|\{#\d+\}")
NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"
NUMERICAL = re.compile(rf"\{{(\d+):NUMERICAL:=({NUMBER}):({NUMBER})\}}")


def test_a_cloze_question_holds_all_parts_of_one_case(dealt):
    root = ElementTree.fromstring(moodle.cloze_xml(NAME, dealt))
    assert [each.get("type") for each in root] == ["category", "cloze", "cloze", "cloze"] * 2
    assert [each.findtext("category/text").split("/") for each in root[::4]] == [
        ["top", "Week 1-2 <A & B>", id] for id in ("shaft", "square")
    ]
    texts = [each.findtext("questiontext/text") for each in root if each.get("type") == "cloze"]
    assert len(set(texts)) == 6
    for text in texts:
        parts, rights = NUMERICAL.findall(text), expected(text)
        assert len(OPENING.findall(text)) == len(parts) == len(rights)
        assert not re.search("[{}]", NUMERICAL.sub("", text))
        assert [float(part[1]) for part in parts] == pytest.approx(rights, rel=1e-11, abs=0)
        if len(parts) > 1:
            assert [int(part[0]) for part in parts] == MARKS
            margins = [abs(right) * share for right, share in zip(rights, TOLERANCES, strict=True)]
            assert [float(part[2]) for part in parts] == pytest.approx(margins, rel=1e-5, abs=0)
            assert int(parts[4][1]) == rights[4] and parts[5][1:] == ("0", "0")


def test_moodle_gets_the_text_the_maths_the_sketch_and_the_working_whole(dealt):
    question = ElementTree.fromstring(moodle.cloze_xml(NAME, dealt))[1]
    text, feedback = (question.findtext(f"{e}/text") for e in ("questiontext", "generalfeedback"))
    for words in (
        r"\(\omega = \frac{2\pi n}{1}\)",
        r"\(\left\{ x \right.\)",
        '{1:NUMERICAL:=5:1} {#1} ~ "a/b" <b>bold</b> ]]> & řemen.',
    ):
        assert words in unescape(text)
    assert "<b>" not in text and "<svg" not in text and "class=" not in text + feedback
    assert text.index("the reaction") < text.index("Odd sizes") < text.index("the tiny lever")
    (file,) = question.findall("questiontext/file")
    assert f'alt="A disc &amp; its shaft." src="@@PLUGINFILE@@/{file.get("name")}"' in text
    assert ElementTree.fromstring(b64decode(file.text)).tag == "{http://www.w3.org/2000/svg}svg"
    assert f"the exact count: {expected(text)[4]:.0f}<" in feedback
    assert "Power is torque times speed." in feedback and "Power is" not in text
    assert re.search(r"M \\cdot n", feedback) and f"{expected(text)[1]:g} N·m" in feedback.replace(
        "−", "-"
    )


def test_a_numerical_question_carries_its_sketch_too(dealt):
    question = ElementTree.fromstring(moodle.moodle_xml(*dealt[0], seed=1))[1]
    name = question.find("questiontext/file").get("name")
    assert f"@@PLUGINFILE@@/{name}" in question.findtext("questiontext/text")


def quizzes(package):
    """Each quiz and its settings, by way of the manifest, which must list every file."""
    archive = zipfile.ZipFile(io.BytesIO(package))
    manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
    listed = [file.get("href") for file in manifest.findall(".//{*}file")]
    assert sorted(archive.namelist()) == sorted(["imsmanifest.xml", *listed])
    for file in manifest.findall(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file"):
        quiz = ElementTree.fromstring(archive.read(file.get("href")))[0]
        for text in quiz.findall(".//{*}mattext"):
            assert set(re.findall(r'src="([^"]*)"', text.text)) <= set(listed)
        yield quiz, ElementTree.fromstring(archive.read(f"{quiz.get('ident')}/assessment_meta.xml"))


def field(item, label):
    fields = item.findall(".//{*}qtimetadatafield")
    return next(each[1].text for each in fields if each[0].text == label)


def shown(item):
    return item.findtext("{*}presentation//{*}mattext")


def canvas_takes(item, answer):
    """Scaled as the question says, rounded as Canvas's field does, and tried on all that is listed."""
    (listed,) = item.findall(".//{*}varequal")
    right, upper = Decimal(listed.text), Decimal(item.findtext(".//{*}varlte"))
    assert right - Decimal(item.findtext(".//{*}vargte")) == upper - right
    power = re.search(r"multiply your answer by 10<sup>(\d+)", shown(item))
    typed = Decimal(f"{answer * 10 ** int(power[1] if power else 0):.4f}")
    return abs(typed - right) <= upper - right


def assert_marks_rightly(item, right, tolerance):
    assert field(item, "question_type") == "numerical_question"
    inside, outside = (0.89 * tolerance, 1.11 * tolerance) if tolerance else (0, 1e-3)
    for sign in (1, -1):
        assert canvas_takes(item, right * (1 + sign * inside))
        assert not canvas_takes(item, right * (1 + sign * outside) if right else sign * 1e-4)


def test_a_canvas_quiz_holds_all_parts_of_one_sheet(dealt):
    found = list(quizzes(qti.package(NAME, dealt)))
    assert [quiz.get("title") for quiz, _ in found] == [f"{NAME}: sheet 00{n}" for n in (1, 2, 3)]
    for number, (quiz, settings) in enumerate(found):
        shaft, *parts, square, area = quiz.findall(".//{*}item")
        assert field(shaft, "question_type") == "text_only_question" and "<img" in shown(shaft)
        assert expected(shown(shaft)) == pytest.approx(dealt[0][1][number].answers)
        for item, right, tolerance in zip(parts, expected(shown(shaft)), TOLERANCES, strict=True):
            assert_marks_rightly(item, right, tolerance)
        assert_marks_rightly(area, *expected(shown(square)), 0.01)
        assert not canvas_takes(parts[4], expected(shown(shaft))[4] + 1)
        assert ["multiply" in shown(item) for item in parts] == [n == 2 for n in range(7)]
        assert [int(field(item, "points_possible")) for item in parts] == MARKS
        assert "Power is torque" in parts[-1].findtext("{*}itemfeedback//{*}mattext")
        assert settings.findtext("{*}points_possible") == "11"
        assert settings.findtext("{*}hide_results") == "always"


def test_the_drawn_quiz_has_a_group_for_each_part_whose_questions_stand_alone(dealt):
    ((quiz, _),) = quizzes(qti.package(NAME, dealt, drawn=True))
    groups = quiz.findall("{*}section/{*}section")
    assert [int(each.findtext(".//{*}points_per_item")) for each in groups] == [*MARKS, 1]
    for part, group, tolerance in zip([*range(7), 0], groups, [*TOLERANCES, 0.01], strict=True):
        assert group.findtext(".//{*}selection_number") == "1"
        assert len(group.findall("{*}item")) == 3
        for item in group.findall("{*}item"):
            assert_marks_rightly(item, expected(shown(item))[part], tolerance)


def test_ids_stay_when_a_sheet_is_added_and_change_with_the_numbers(dealt):
    def ids(dealt):
        found = (quiz for quiz, _ in quizzes(qti.package(NAME, dealt)))
        return [each.get("ident") for quiz in found for each in (quiz, *quiz.findall(".//{*}item"))]

    assert qti.package(NAME, dealt) == qti.package(NAME, dealt)
    assert len(set(ids(dealt))) == len(ids(dealt)) == 33
    assert ids([(exercise, cases[:2]) for exercise, cases in dealt]) == ids(dealt)[:22]
    assert not set(ids([(exercise, cases[1:]) for exercise, cases in dealt])) & set(ids(dealt))


def test_a_picture_from_a_file_is_packed_as_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "photo.png").write_bytes(content := bytes(range(256)) * 100)
    exercise = defined(SHAFT.replace("sketch(disc", 'sketch("photo.png"'))
    package = qti.package(NAME, [(exercise, draw_cases(exercise, 1, 1))])
    archive = zipfile.ZipFile(io.BytesIO(package))
    assert [archive.read(name) for name in archive.namelist() if name.endswith(".png")] == [content]


def test_a_statement_that_canvas_would_throw_away_is_refused():
    exercise = defined(f"## {'word ' * 3300}{SHAFT}")
    with pytest.raises(CalcsError, match=r"shaft: .* more than Canvas takes"):
        qti.package(NAME, [(exercise, draw_cases(exercise, 1, 1))])
