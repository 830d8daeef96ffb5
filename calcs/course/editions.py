"""Dealing a set again for a class that has changed: everybody keeps their sheet."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from pathlib import Path

from calcs.course.dealing import deal
from calcs.course.key import KEY, Key
from calcs.course.sets import ClassSet, StudentSheet
from calcs.course.students import IDS, Student, is_running, loose_id, loose_name
from calcs.doubts import CalcsNote, warn
from calcs.errors import CalcsError
from calcs.exercises.cases import MOST_STUDENTS
from calcs.files.grid import listed


def earlier_key(
    folder: Path, ids: Sequence[str], students: Sequence[Student], seed: int | None
) -> Key | None:
    """The folder's own key, or else that of the latest set beside it with this seed and class."""
    if (folder / KEY).exists():
        key, advice = Key.read(folder), "Choose another folder with --out, or add --force."
        if key.ids != list(ids):
            raise CalcsError(f"{folder}: holds a set of {', '.join(key.ids)}. {advice}")
        if seed not in (None, key.seed):
            raise CalcsError(f"{folder}: holds a set with another seed. {advice}")
        if not _places(key.students, students):
            raise CalcsError(f"{folder}: holds a set for a class with none of these. {advice}")
        return key
    keys = []
    for path in sorted(folder.resolve().parent.glob(f"*/{KEY}")) if seed is not None else ():
        try:
            key = Key.read(path.parent)
        except CalcsError as error:
            warn(f"A set beside this one was passed over. {error}")
            continue
        if (key.seed, key.ids) == (seed, list(ids)):
            keys.append((len(_places(key.students, students)), len(key.students), key))
    shared, _, latest = max(keys, key=lambda each: each[:2], default=(0, 0, None))
    return latest if shared else None


def next_edition(earlier: ClassSet, students: Sequence[Student], seed: int) -> ClassSet:
    before = [sheet.student for sheet in earlier.sheets]
    places, lasting = _places(before, students), _lasting(students)
    # A student's sheet bears the old number, which would now bring a classmate's case to marking.
    renumbered = is_running([each.ids.get("id", "") for each in students]) and any(
        before[old].ids.get("id") != students[new].ids["id"] for new, old in places.items()
    )
    staying = {old: students[new] for new, old in places.items()}
    # Nothing says which of two namesakes without ids has left, so both keep their sheets.
    bare = {each.name for each in students if each.name and not lasting(each)}
    sheets = []
    for place, sheet in enumerate(earlier.sheets):
        if (student := staying.get(place)) is not None:
            if loose_name(student.name) != loose_name(sheet.student.name):
                warn(CalcsNote(f"The student of {sheet.label}, is now named {student.name}."))
            details = {**sheet.student.details, **student.details}
            sheet = replace(sheet, student=replace(student, details=details), left=False)
        elif sheet.student.name in bare and not sheet.left:
            warn(f"Fewer students are now named {sheet.student.name}. All their sheets are kept.")
        else:
            sheet = replace(sheet, left=True)
        sheets.append(sheet)
    joining = [student for new, student in enumerate(students) if new not in places]
    gone = {sheet.student.name: sheet for sheet in sheets if sheet.left and sheet.student.name}
    for student in (each for each in joining if each.name in gone):
        warn(
            f"{student.label} gets a new sheet, though {gone[student.name].label}, has that name. "
            "If they are one, add a column headed Sheet to the list, with that number, and run again."
        )
    if (count := len(sheets) + len(joining)) > MOST_STUDENTS:
        raise CalcsError(f"A set holds at most {MOST_STUDENTS} sheets, and this needs {count}.")
    cases = {
        each.id: deal(each, seed, [sheet.cases[each.id] for sheet in sheets], count)
        for each in earlier.exercises
    }
    for place, student in enumerate(joining, len(sheets)):
        own = {id: dealt[place] for id, dealt in cases.items()}
        sheets.append(StudentSheet(place + 1, student, own))
    if renumbered:
        warn(CalcsNote("The list's ids only number its rows, and have moved. They are left out."))
        sheets = [replace(sheet, student=_without_id(sheet.student)) for sheet in sheets]
    return replace(earlier, sheets=sheets)


def changes(earlier: ClassSet, later: ClassSet) -> list[str]:
    were, are = ({sheet.number for sheet in each.present} for each in (earlier, later))
    lines = [f"{len(were & are)} keep their sheets."]
    for word, numbers in (("Joined", are - were), ("Left", were - are)):
        if labels := [sheet.label for sheet in later.sheets if sheet.number in numbers]:
            lines.append(f"{word}: {listed(labels, '; ')}.")
    return lines


def _without_id(student: Student) -> Student:
    return replace(student, details={k: v for k, v in student.details.items() if k != "id"})


def _lasting(students: Sequence[Student]) -> Callable[[Student], dict[str, str]]:
    """A student's ids, without one that only numbers the rows, and so moves with a late name."""
    running = is_running([each.ids.get("id", "") for each in students])
    return lambda one: {k: loose_id(v) for k, v in one.ids.items() if not (running and k == "id")}


def _places(before: Sequence[Student], students: Sequence[Student]) -> dict[int, int]:
    """For each student who had a sheet, its place. The surest signs are tried first."""
    lasting = _lasting(students)
    old_ids, new_ids = ([lasting(each) for each in group] for group in (before, students))
    places: dict[int, int] = {}

    def pair(sign: Callable[[Student, dict[str, str]], Hashable], by_name: bool = False) -> None:
        free, taken = defaultdict(list), set(places.values())
        for old, student in enumerate(before):
            if old not in taken and (own := sign(student, old_ids[old])) is not None:
                free[own].append(old)
        for new, student in enumerate(students):
            ids, olds = new_ids[new], free[sign(student, new_ids[new])]
            if by_name:
                fits = [o for o in olds if all(old_ids[o].get(k, v) == v for k, v in ids.items())]
            else:
                fits = olds
            if new in places or not fits:
                continue
            if len(fits) > 1 and (ids or old_ids[fits[0]]):
                raise CalcsError(
                    f"{student.label} could be the student of sheet "
                    f"{' or '.join(str(old + 1) for old in fits)}. Add a column headed Sheet to "
                    "the class list, and fill it in for those of this name."
                )
            places[new] = fits[0]
            olds.remove(fits[0])

    for new, student in enumerate(students):
        old = int(text) - 1 if (text := student.details.get("sheet", "")).isdecimal() else -1
        named = 0 <= old < len(before) and loose_name(before[old].name) == loose_name(student.name)
        if named and old not in places.values():
            places[new] = old
    for kind in IDS:
        pair(lambda s, ids, k=kind: (ids[k], *loose_name(s.name)) if k in ids else None)  # type: ignore[misc]
    pair(lambda _, ids: ids.get("email"))
    pair(lambda student, _: student.name, by_name=True)
    pair(lambda student, _: tuple(loose_name(student.name)), by_name=True)
    for kind in IDS:
        pair(lambda _, ids, k=kind: ids.get(k))  # type: ignore[misc]
    return places
