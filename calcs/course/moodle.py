"""Questions for Moodle, in its XML format."""

from collections.abc import Sequence
from html import escape

from calcs.course.marking import with_tolerance
from calcs.exercises.cases import Case
from calcs.exercises.definition import Exercise
from calcs.exercises.statement import problem_html, text_html, tolerance_text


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
            question = (
                f"{problem_html(exercise, case)}<p><strong>Find {text_html(answer.question)}."
                f"</strong> Enter the number alone. It must be right {tolerance_text(answer.tolerance)}.</p>"
            )
            lines += [
                '<question type="numerical">',
                f"  <name><text>{name}</text></name>",
                f'  <questiontext format="html"><text><![CDATA[{question}]]></text></questiontext>',
                "  <defaultgrade>1</defaultgrade>",
                f'  <answer fraction="100"><text>{value}</text><tolerance>{tolerance}</tolerance>',
                '    <feedback format="html"><text>Correct.</text></feedback></answer>',
                "</question>",
            ]
    return "\n".join([*lines, "</quiz>", ""])
