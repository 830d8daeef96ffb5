"""Questions for Moodle, in its XML format."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape

from calcs.course.key_table import with_tolerance
from calcs.course.questions import (
    Dealt,
    asked_html,
    feedback_html,
    portable,
    value_and_margin,
    with_pictures,
    xml_text,
)
from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise
from calcs.exercises.statement import problem_html, text_html, tolerance_text

_FILES = "@@PLUGINFILE@@"  # where a text finds the files that are stored with it


def cloze_xml(name: str, dealt: Dealt) -> str:
    """A category for each exercise, and in it a question for each case with all its parts."""
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>"]
    for exercise, cases in dealt:
        # With no `$course$` before it, the path stays in the bank that the file is imported into.
        path = xml_text(f"top/{name.replace('/', '-')}/{exercise.id}")
        lines.append(
            f'<question type="category"><category><text>{path}</text></category></question>'
        )
        lines += (_cloze(exercise, number, case) for number, case in enumerate(cases, 1))
    return "\n".join([*lines, "</quiz>", ""])


def moodle_xml(exercise: Exercise, cases: Sequence[Case], seed: int) -> str:
    """A numerical question takes one number, so each part has a category with all the cases."""
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>"]
    for index, (letter, answer) in enumerate(exercise.parts.items()):
        category = f"$course$/{exercise.id}-seed-{seed}/part-{letter}"
        lines.append(
            f'<question type="category"><category><text>{category}</text></category></question>'
        )
        for number, case in enumerate(cases, 1):
            value, tolerance = with_tolerance(answer, case.answers[index])
            name = escape(f"{exercise.title}: sheet {number:03} ({letter})", quote=False)
            # Every > of the author's text is escaped, so none can end the CDATA section.
            problem = with_pictures(problem_html(exercise, case), _FILES)
            question = (
                f"{problem.html}<p><strong>Find {text_html(answer.question)}."
                f"</strong> Enter the number alone. It must be right {tolerance_text(answer.tolerance)}.</p>"
            )
            lines += [
                '<question type="numerical">',
                f"  <name><text>{name}</text></name>",
                f'  <questiontext format="html"><text><![CDATA[{question}]]></text>'
                f"{_files(problem.pictures)}</questiontext>",
                "  <defaultgrade>1</defaultgrade>",
                f'  <answer fraction="100"><text>{value}</text><tolerance>{tolerance}</tolerance>',
                '    <feedback format="html"><text>Correct.</text></feedback></answer>',
                "</question>",
            ]
    return "\n".join([*lines, "</quiz>", ""])


def _cloze(exercise: Exercise, number: int, case: Case) -> str:
    problem = portable(problem_html(exercise, case), _FILES)
    text, stage = _inert(problem.html) + "<p>Enter each number alone, without its unit.</p>", ""
    for (letter, answer), value in zip(exercise.parts.items(), case.answers, strict=True):
        if answer.stage != stage:
            stage = answer.stage
            text += _inert(portable(f"<h4>{text_html(stage)}</h4>", _FILES).html)
        right, margin = value_and_margin(answer, value)
        asked = _inert(portable(asked_html(letter, answer), _FILES).html)
        text += f"<p>{asked} {{{answer.marks}:NUMERICAL:={right:f}:{margin:f}}}</p>"
    feedback = portable(feedback_html(exercise, case), _FILES)
    return (
        '<question type="cloze">\n'
        f"  <name><text>{xml_text(exercise.title)}: sheet {number:03}</text></name>\n"
        f"  {_field('questiontext', text, problem.pictures)}\n"
        f"  {_field('generalfeedback', _inert(feedback.html), feedback.pictures)}\n"
        "</question>"
    )


def _inert(html: str) -> str:
    """A browser shows these as braces, but no cloze parser or filter of Moodle's sees one."""
    return html.replace("{", "&#123;").replace("}", "&#125;")


def _field(tag: str, html: str, pictures: dict[str, bytes]) -> str:
    return f'<{tag} format="html"><text>{xml_text(html)}</text>{_files(pictures)}</{tag}>'


def _files(pictures: dict[str, bytes]) -> str:
    return "".join(
        f'<file name="{name}" path="/" encoding="base64">{b64encode(content).decode()}</file>'
        for name, content in pictures.items()
    )
