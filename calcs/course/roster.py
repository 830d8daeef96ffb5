"""A class list, as Moodle, Canvas or a spreadsheet exports it."""

import re
from collections.abc import Callable
from dataclasses import replace

from calcs.course.spreadsheets import Source, Table, find_table, plain
from calcs.course.students import (
    IDS,
    Columns,
    Student,
    describe,
    find_columns,
    is_running,
    known_headings,
    loose_name,
    student_in,
)
from calcs.errors import CalcsError
from calcs.files.grid import Remarks, listed, quoted

_NO_STUDENT = re.compile(
    r"points possible|(grand )?total( students)?( \d+)?( students)?|(overall )?average|"
    r"(count|sum|celkem|pocet|summe|gesamt|anzahl)( \d+)?"
)
_ROUNDED = re.compile(r"\d([.,]\d+)?[eE]\+\d+")
_NAME = re.compile(r"[^\d@:;=|]*[^\W\d_]{2}[^\d@:;=|]*")
_ID = re.compile(r"[\w/-]*\d{3}[\w/-]*")


def read_roster(source: Source) -> tuple[list[Student], str]:
    """The students in the list's order, and a sentence on the columns that were used."""
    path, chosen, remarks = source.path, source.chosen, Remarks()
    table = find_table(source, lambda cells: known_headings(cells, chosen), remarks)
    if not table.headings:
        table = _with_unknown_headings(table, bool(chosen.get("name")))
    if not table.headings and not chosen:
        remarks.notes.append(
            f"It seems to have no headings. If {quoted(table.rows[0][0])} is one, name the "
            "heading of the names with --name-column."
        )
    columns = find_columns(table, chosen)
    if not known_headings(table.headings, {}):
        columns = _by_content(table, columns)
    elif "name" not in columns and (_names_in(table, columns) or not columns.keys() & IDS.keys()):
        raise _choose(table)
    students = _students(table, columns, remarks)
    remarks.tell(path.name)
    ends = " to ".join(dict.fromkeys(quoted(students[end].label) for end in (0, -1)))
    return students, f"{path.name}: {len(students)} listed, {ends}; {describe(table, columns)}."


def _students(table: Table, columns: Columns, remarks: Remarks) -> list[Student]:
    students: dict[int, Student] = {}
    holders: dict[tuple[str, str], int] = {}
    skipped = []
    for row in table.rows:
        where = f"{table.grid.where}, row {row.number}"
        student = student_in(table, row, columns)
        words = plain(student.name)
        trial = "canvas" in columns and words in ("student test", "test student")
        if trial or _NO_STUDENT.fullmatch(words) or not plain(student.label):
            skipped.append(f"row {row.number} ({quoted(student.name or max(row.cells, key=len))})")
            continue
        if fault := table.overflow(row):
            raise CalcsError(f"{where}: {fault}")
        if rounded := next(filter(_ROUNDED.fullmatch, student.ids.values()), None):
            raise CalcsError(
                f"{where}: a spreadsheet has rounded the id to {rounded}. Export the list again."
            )
        if not student.name:
            student = replace(student, name=student.label)
            if "name" in columns:
                remarks.doubts.append(f"Row {row.number} has no name, so its id stands for one.")
        keys = [(kind, value.casefold()) for kind, value in student.ids.items()]
        if shared := next((key for key in keys if key in holders), None):
            first = students[holders[shared]]
            if (loose_name(first.name), first.ids) != (loose_name(student.name), student.ids):
                raise CalcsError(
                    f"{where}: {student.name} has the same {IDS[shared[0]].lower()} as "
                    f"{first.name} in row {holders[shared]}, {quoted(first.ids[shared[0]])}. "
                    "Give each student their own, or choose another column."
                )
            skipped.append(f"row {row.number} (the same student as row {holders[shared]})")
            continue
        holders |= dict.fromkeys(keys, row.number)
        students[row.number] = student
    if not students:
        raise CalcsError(f"{table.grid.where}: lists no students.")
    if skipped:
        remarks.notes.append(f"Left out: {listed(skipped)}.")
    bare = [each.name for each in students.values() if not each.ids]
    for name in dict.fromkeys(name for name in bare if bare.count(name) > 1):
        remarks.doubts.append(
            f"{bare.count(name)} students are named {quoted(name)} and have no id or e-mail. "
            "Only the numbers of their sheets tell them apart."
        )
    return list(students.values())


def _with_unknown_headings(table: Table, chosen: bool) -> Table:
    """The first row is one of headings if it lacks the numbers or addresses that stand under it."""
    first, *rest = table.rows
    below = replace(table, rows=rest)
    marked = _places(below, _ID.fullmatch) + _places(below, lambda cell: "@" in cell)
    marked += (p for p in _places(below, bool) if is_running([row[p] for row in rest]))
    if any(first[place] and not re.search(r"[\d@]", first[place]) for place in marked):
        return replace(below, headings=first.cells)
    if marked or chosen or len(rest) < 2:
        return table
    one_word = " " not in first[0] and all(" " in row[0] for row in rest)
    if one_word or (not _NAME.fullmatch(first[0]) and _NAME.fullmatch(rest[-1][0])):
        raise CalcsError(
            f"{table.grid.where}: is {quoted(first[0])} a heading or a student? Give "
            f"--name-column {quoted(first[0])} for a heading, or --name-column 1 for a student."
        )
    return table


def _by_content(table: Table, chosen: Columns) -> Columns:
    columns = dict(chosen)
    for kind, test in (("email", lambda cell: "@" in cell), ("id", _ID.fullmatch)):
        places = [p for p in _places(table, test) if not any(p in c for c in columns.values())]
        cells = [row[places[0]] for row in table.rows if row[places[0]]] if places else []
        if kind not in columns and len(places) == 1 and len(set(cells)) == len(cells):
            columns[kind] = places
    if "name" in columns:
        return columns
    names = _names_in(table, columns)
    if len(names) == 2 and names[1] == names[0] + 1:
        # First and last names are mostly single words, and mostly differ.
        for cells in ([row[place] for row in table.rows] for place in names):
            if 2 * sum(" " in c for c in cells) >= len(cells) or 2 * len(set(cells)) <= len(cells):
                raise _choose(table)
    elif not names and not columns and not any(any(row.cells[1:]) for row in table.rows):
        names = [0]
    elif len(names) > 1 or (not names and len(columns) < _filled(table)):
        raise _choose(table)
    return ({"name": names} if names else {}) | columns


def _names_in(table: Table, columns: Columns) -> list[int]:
    used = {place for places in columns.values() for place in places}
    # Moodle's worksheet for anonymous marking has a status, but no names.
    return [] if "participant" in columns else sorted({*_places(table, _NAME.fullmatch)} - used)


def _filled(table: Table) -> int:
    return sum(not is_running([row[p] for row in table.rows]) for p in _places(table, bool))


def _places(table: Table, test: Callable[[str], object]) -> list[int]:
    """The columns that hold something, and nothing that fails the test."""
    width = max((len(row.cells) for row in table.rows), default=0)
    columns = ([row[place] for row in table.rows if row[place]] for place in range(width))
    return [place for place, cells in enumerate(columns) if cells and all(map(test, cells))]


def _choose(table: Table) -> CalcsError:
    first = listed(map(quoted, table.headings or table.rows[0].cells))
    return CalcsError(
        f"{table.grid.where}: which column holds the names? Its first row is {first}. Give "
        "--name-column with a heading or a number, twice for a first and a last name."
    )
