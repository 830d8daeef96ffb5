"""Quizzes for Canvas, as a QTI 1.2 package.

A numerical question in Canvas takes one number, and its groups draw apart from each other. So
only a quiz for each sheet keeps the parts of a case together.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache

from calcs.course.questions import (
    Dealt,
    Portable,
    asked_html,
    feedback_html,
    portable,
    value_and_margin,
    xml_text,
)
from calcs.errors import CalcsError
from calcs.exercises.cases import Case
from calcs.exercises.definition import Answer, Exercise
from calcs.exercises.statement import problem_html, text_html
from calcs.export.archives import zipped

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PICTURES = "sketches"
_LAST_PLACE = Decimal("0.0001")  # Canvas rounds what a student types to this
_LONGEST_TEXT = 15_000  # the importer throws away a text of over 16 kB, after lengthening its links


def package(name: str, dealt: Dealt, drawn: bool = False) -> bytes:
    """A quiz for each sheet; or, if `drawn`, one quiz that draws a case for each part."""
    if drawn:
        quizzes = [_drawing_quiz(name, dealt)]
    else:
        quizzes = [_sheet_quiz(name, dealt, number) for number in range(1, len(dealt[0][1]) + 1)]
    files = {"imsmanifest.xml": _manifest(name, quizzes).encode()}
    for quiz in quizzes:
        files[quiz.path] = quiz.assessment().encode()
        files[quiz.settings_path] = quiz.settings().encode()
        files |= quiz.pictures
    return zipped(files.items())


@dataclass
class _Quiz:
    title: str
    cases: list[Case]  # that tell it from another quiz of its title
    entries: list[str] = field(default_factory=list)
    marks: int = 0
    pictures: dict[str, bytes] = field(default_factory=dict)

    @cached_property
    def id(self) -> str:
        """An import overwrites the quiz that has the same id."""
        return _id(self.title, *(each.text for case in self.cases for each in case.inputs))

    @property
    def path(self) -> str:
        return f"{self.id}/{self.id}.xml"

    @property
    def settings_path(self) -> str:
        return f"{self.id}/assessment_meta.xml"

    def assessment(self) -> str:
        entries = "\n".join(self.entries)
        return (
            f'{_XML}<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">\n'
            f'<assessment ident="{self.id}" title="{xml_text(self.title)}">'
            f'<section ident="root_section">\n{entries}\n</section></assessment>\n'
            "</questestinterop>\n"
        )

    def settings(self) -> str:
        """Unpublished, and with the working hidden until the lecturer shows it."""
        return (
            f'{_XML}<quiz identifier="{self.id}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">'
            f"<title>{xml_text(self.title)}</title><quiz_type>assignment</quiz_type>"
            f"<points_possible>{self.marks}</points_possible><hide_results>always</hide_results>"
            "<allowed_attempts>1</allowed_attempts><available>false</available></quiz>\n"
        )

    def text(self, where: str, title: str, html: str) -> str:
        return self._item(where, title, "text_only_question", 0, html)

    def question(
        self, where: str, title: str, html: str, answer: Answer, value: float, feedback: str
    ) -> str:
        right, margin, power = _as_typed(answer, value)
        how = "Enter the number alone, without its unit."
        if power:
            how = (
                f"Canvas keeps only four decimal places, so <strong>multiply your answer by "
                f"10<sup>{power}</sup></strong>. Enter that number alone."
            )
        blank = (
            '<response_str ident="response1" rcardinality="Single">'
            '<render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib>'
            "</response_str>"
        )
        shown = (
            '<respcondition continue="Yes"><conditionvar><other/></conditionvar>'
            '<displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>'
        )
        # Canvas gives every answer that is listed full marks, so there is only the right one.
        marking = (
            '<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" '
            f'vartype="Decimal"/></outcomes>{shown * bool(feedback)}'
            '<respcondition continue="No"><conditionvar><or>'
            f'<varequal respident="response1">{right:f}</varequal><and>'
            f'<vargte respident="response1">{right - margin:f}</vargte>'
            f'<varlte respident="response1">{right + margin:f}</varlte></and></or></conditionvar>'
            '<setvar action="Set" varname="SCORE">100</setvar></respcondition></resprocessing>'
        )
        if feedback:
            marking += (
                f'<itemfeedback ident="general_fb"><flow_mat>{self._material(feedback)}</flow_mat>'
                "</itemfeedback>"
            )
        html += f"<p>{how}</p>"
        return self._item(where, title, "numerical_question", answer.marks, html, blank, marking)

    def _item(
        self,
        where: str,
        title: str,
        kind: str,
        marks: int,
        html: str,
        blank: str = "",
        marking: str = "",
    ) -> str:
        if (length := len(_portable(html).html)) > _LONGEST_TEXT:
            raise CalcsError(
                f"{where}: the question has {length} characters, which is more than Canvas takes. "
                "Shorten the statement, or divide the exercise."
            )
        fields = "".join(
            f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry>"
            "</qtimetadatafield>"
            for label, entry in (("question_type", kind), ("points_possible", marks))
        )
        return (
            f'<item ident="{_id(self.id, where)}" title="{xml_text(title)}">'
            f"<itemmetadata><qtimetadata>{fields}</qtimetadata></itemmetadata>"
            f"<presentation>{self._material(html)}{blank}</presentation>{marking}</item>"
        )

    def _material(self, html: str) -> str:
        text = _portable(html)
        self.pictures |= {f"{_PICTURES}/{name}": svg for name, svg in text.pictures.items()}
        return f'<material><mattext texttype="text/html">{xml_text(text.html)}</mattext></material>'


def _sheet_quiz(name: str, dealt: Dealt, number: int) -> _Quiz:
    quiz = _Quiz(f"{name}: sheet {number:03}", [cases[number - 1] for _, cases in dealt])
    for (exercise, _), case in zip(dealt, quiz.cases, strict=True):
        quiz.entries.append(quiz.text(exercise.id, exercise.title, _problem(exercise, case)))
        for index, (letter, answer) in enumerate(exercise.parts.items()):
            last = index == len(exercise.answers) - 1
            quiz.entries.append(
                quiz.question(
                    f"{exercise.id} ({letter})",
                    f"{exercise.title} ({letter})",
                    f"<p>{asked_html(letter, answer)}</p>",
                    answer,
                    case.answers[index],
                    feedback_html(exercise, case) if last else "",
                )
            )
            quiz.marks += answer.marks
    return quiz


def _drawing_quiz(name: str, dealt: Dealt) -> _Quiz:
    quiz = _Quiz(name, [cases[0] for _, cases in dealt])
    for exercise, cases in dealt:
        texts = [(_problem(exercise, case), feedback_html(exercise, case)) for case in cases]
        for index, (letter, answer) in enumerate(exercise.parts.items()):
            title = f"{exercise.title} ({letter})"
            own = "<p>Each part has its own numbers.</p>" * (len(exercise.answers) > 1)
            items = "\n".join(
                quiz.question(
                    f"{exercise.id} ({letter}), sheet {number}",
                    f"{title}: sheet {number:03}",
                    f"{problem}{own}<p>{asked_html(letter, answer)}</p>",
                    answer,
                    case.answers[index],
                    feedback,
                )
                for number, (case, (problem, feedback)) in enumerate(
                    zip(cases, texts, strict=True), 1
                )
            )
            quiz.entries.append(
                f'<section ident="{_id(quiz.id, exercise.id, letter)}" title="{xml_text(title)}">'
                "<selection_ordering><selection><selection_number>1</selection_number>"
                f"<selection_extension><points_per_item>{answer.marks}</points_per_item>"
                f"</selection_extension></selection></selection_ordering>\n{items}\n</section>"
            )
            quiz.marks += answer.marks
    return quiz


@lru_cache(maxsize=256)  # each part of a drawn quiz has its case's working again
def _portable(html: str) -> Portable:
    return portable(html, _PICTURES)


def _problem(exercise: Exercise, case: Case) -> str:
    return f"<h3>{text_html(exercise.title)}</h3>{problem_html(exercise, case)}"


def _as_typed(answer: Answer, value: float) -> tuple[Decimal, Decimal, int]:
    """The value and its margin times a power of ten, at which Canvas's rounding does no harm."""
    right, margin = value_and_margin(answer, value)
    power = 0
    # Rounding may move a typed number by a tenth of the margin at most.
    while right and (margin or abs(right) / 100).scaleb(power) < 5 * _LAST_PLACE:
        power += 3
    right, margin = right.scaleb(power), margin.scaleb(power)
    if not margin and right % _LAST_PLACE:
        margin = _LAST_PLACE / 2  # an exact answer arrives rounded too
    return right, margin, power


def _manifest(name: str, quizzes: list[_Quiz]) -> str:
    resources = "\n".join(_resources(quizzes))
    return (
        f'{_XML}<manifest identifier="{_id(name, "manifest")}" '
        'xmlns="http://www.imsglobal.org/xsd/imscp_v1p1">\n'
        "<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n"
        f"<organizations/>\n<resources>\n{resources}\n</resources>\n</manifest>\n"
    )


def _resources(quizzes: list[_Quiz]) -> Iterator[str]:
    for quiz in quizzes:
        yield (
            f'<resource identifier="{quiz.id}" type="imsqti_xmlv1p2"><file href="{quiz.path}"/>'
            f'<dependency identifierref="{quiz.id}-settings"/></resource>\n'
            f'<resource identifier="{quiz.id}-settings" href="{quiz.settings_path}" '
            'type="associatedcontent/imscc_xmlv1p1/learning-application-resource">'
            f'<file href="{quiz.settings_path}"/></resource>'
        )
    for path in dict.fromkeys(path for quiz in quizzes for path in quiz.pictures):
        yield (
            f'<resource identifier="{_id(path)}" type="webcontent" href="{path}">'
            f'<file href="{path}"/></resource>'
        )


def _id(*words: str) -> str:
    return f"g{hashlib.sha256(repr(words).encode()).hexdigest()[:32]}"
