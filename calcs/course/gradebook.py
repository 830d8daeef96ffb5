"""Marking a class, and the tables of its marks."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from calcs.course.answers import Returned, Script, parts_of
from calcs.course.sets import ClassSet, StudentSheet
from calcs.course.spreadsheets import Figure, csv_text
from calcs.errors import UnitError
from calcs.exercises.cases import Case, practice_cases
from calcs.exercises.definition import Exercise
from calcs.exercises.marking import Verdict, is_within, mark
from calcs.exercises.reading import readings
from calcs.files.grid import Broken, quoted

Others = Mapping[str, Mapping[str, Case]]  # the cases to copy from, by exercise and by whose


@dataclass(frozen=True)
class Rules:
    follows: float = 1  # the share of its marks for a part that follows from an earlier error
    keep: str | None = None  # of a student's several rows: first or last
    zero_unreadable: bool = False
    copies: str | None = None  # whether what follows in a likely copy gets its marks: mark or zero


@dataclass(frozen=True)
class Marked:
    sheet: StudentSheet
    status: str  # marked, missing, doubled, unreadable or copied
    marks: Sequence[float | None]
    feedback: str = ""
    reports: Sequence[str] = ()  # for the lecturer

    @property
    def total(self) -> float | None:
        return _sum(self.marks)


def mark_class(dealt: ClassSet, returned: Returned, rules: Rules) -> list[Marked]:
    sheets = (each for each in dealt.sheets if not each.left or each.number in returned.scripts)
    others = {
        each.id: {sheet.label: sheet.cases[each.id] for sheet in dealt.sheets}
        | {f"case {n} on the book's page": case for n, case in enumerate(practice_cases(each), 1)}
        for each in dealt.exercises
    }
    return [_marked(dealt, s, returned.scripts.get(s.number, []), others, rules) for s in sheets]


def _marked(
    dealt: ClassSet, sheet: StudentSheet, scripts: Sequence[Script], others: Others, rules: Rules
) -> Marked:
    parts = parts_of(dealt)
    if not scripts:
        return Marked(sheet, "missing", [None] * len(parts))
    script, reports = scripts[-1 if rules.keep == "last" else 0], []
    if len(scripts) > 1:
        rows = f"Rows {' and '.join(str(each.row) for each in scripts)} are all for {sheet.label}"
        if not rules.keep and any(each.typed != script.typed for each in scripts):
            advice = f"{rows}, and differ. Delete all but one, or add --keep first or --keep last."
            return Marked(sheet, "doubled", [None] * len(parts), reports=[advice])
        reports.append(f"{rows}. Row {script.row} was marked.")
    if sheet.left:
        reports.append(f"Row {script.row} is for {sheet.label}, who has left the class list.")
    shares = {"right": 1, "follows": rules.follows, "wrong": 0, "blank": 0}
    shares |= {"unreadable": 0} if rules.zero_unreadable else {}
    shares |= {"copied": rules.follows * (rules.copies == "mark")} if rules.copies else {}
    marks, feedback, verdicts = [], [], _verdicts(dealt, sheet, script, others, reports)
    for part, text, verdict in zip(parts, script.typed, verdicts, strict=True):
        share = shares.get(verdict.kind)
        marks.append(None if share is None else round(share * part.answer.marks, 4))
        number = part.number if len(dealt.exercises) > 1 else ""
        denied = verdict.kind == "copied" and rules.copies != "mark"
        words = "Not right for your sheet's numbers." if denied else verdict.feedback
        feedback.append(f"{number}({part.letter}) {words}")
        if verdict.kind == "unreadable":
            cell = "" if isinstance(text, Broken) else f" {quoted(text)} cannot be marked."
            reports.append(
                f"Row {script.row}, {part.name}, {sheet.label}:{cell} {verdict.feedback}"
            )
    status = next((each.kind for each in verdicts if each.kind not in shares), "marked")
    return Marked(sheet, status, marks, " ".join(feedback), reports)


def _verdicts(
    dealt: ClassSet, sheet: StudentSheet, script: Script, others: Others, reports: list[str]
) -> list[Verdict]:
    verdicts: list[Verdict] = []
    for exercise in dealt.exercises:
        cells = script.typed[len(verdicts) : len(verdicts) + len(exercise.answers)]
        typed = ["" if isinstance(cell, Broken) else cell for cell in cells]
        own, numbers = mark(exercise, sheet.cases[exercise.id], typed), _numbers(exercise, typed)
        missed = {place for place in numbers if own[place].kind != "right"}
        if source := _source(exercise, numbers, missed, others[exercise.id]):
            reports.append(
                f"Row {script.row}, {sheet.label}: its answers to {exercise.id} are those of "
                f"{source}. It may be a copy, a wrong sheet or chance."
            )
            # Another case's answers follow from each other, and would earn marks for that.
            own = [replace(each, kind="copied") if each.kind == "follows" else each for each in own]
        for cell, verdict in zip(cells, own, strict=True):
            verdicts.append(Verdict("unreadable", cell) if isinstance(cell, Broken) else verdict)
    return verdicts


def _numbers(exercise: Exercise, typed: Sequence[str]) -> dict[int, float]:
    numbers = {}
    for place, answer in enumerate(exercise.answers):
        with suppress(UnitError):  # as a blank one
            numbers[place] = readings(typed[place], answer)[0]
    return numbers


def _source(
    exercise: Exercise, numbers: Mapping[int, float], missed: set[int], cases: Mapping[str, Case]
) -> str:
    """The case that has three quarters of these numbers, to about three figures, or nothing."""
    widths = [min(answer.tolerance, 0.005) for answer in exercise.answers]
    shared = {
        label: {p for p, number in numbers.items() if is_within(number, case.answers[p], widths[p])}
        for label, case in cases.items()
    }
    label = max(shared, key=lambda each: len(shared[each]))
    return (
        label
        if len(shared[label]) >= 0.75 * len(numbers) and len(shared[label] & missed) > 1
        else ""
    )


def missed_by_all(dealt: ClassSet, marked: Sequence[Marked]) -> list[str]:
    """The parts in which none of three or more has a mark: the table is the likelier fault."""
    by_part = zip(parts_of(dealt), zip(*(each.marks for each in marked), strict=True), strict=True)
    return [part.name for part, marks in by_part if not any(marks) and marks.count(0) >= 3]


def out_of(dealt: ClassSet) -> int:
    return sum(part.answer.marks for part in parts_of(dealt))


def gradebook_csv(dealt: ClassSet, marked: Sequence[Marked], decimal_comma: bool = False) -> str:
    parts = parts_of(dealt)
    several = [each.id for each in dealt.exercises] if len(dealt.exercises) > 1 else []
    headings, *rows = dealt.identities([each.sheet for each in marked])
    headings += [*(part.name for part in parts), *(f"{id} total" for id in several)]
    headings += ["Total", "Out of", "Status", "Feedback"]
    for row, own in zip(rows, marked, strict=True):
        by_part = list(zip(parts, own.marks, strict=True))
        totals = (_sum([m for part, m in by_part if part.exercise == id]) for id in several)
        row += map(_cell, [*own.marks, *totals, own.total, out_of(dealt)])
        row += [own.status, own.feedback]
    return csv_text([headings, *rows], decimal_comma)


def canvas_csv(dealt: ClassSet, marked: Sequence[Marked]) -> str:
    """Canvas wants just these columns first, and takes every further one for an assignment."""
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", dealt.name],
        ["Points Possible", "", "", "", "", _cell(out_of(dealt))],
    ]
    # An empty cell would take away a mark that was entered in Canvas.
    for each in (each for each in marked if each.total is not None):
        student = each.sheet.student
        details = (student.details.get(kind, "") for kind in ("canvas", "id", "login", "section"))
        rows.append([student.name, *details, _cell(each.total)])
    return csv_text(rows)


def _sum(marks: Sequence[float | None]) -> float | None:
    return None if None in marks else sum(filter(None, marks))


def _cell(marks: float | None) -> Figure:
    return Figure("" if marks is None else f"{marks:.8g}")
