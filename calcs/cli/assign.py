"""`calcs assign`: exercises with different inputs for each student."""

import secrets
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from calcs.course import editions
from calcs.course.assignment import class_files, numbered_files
from calcs.course.catalogue import exercises_and_pages
from calcs.course.copying import measure
from calcs.course.folder import (
    digest,
    free_name,
    lecturers_files,
    require_folder,
    require_free,
    write_set,
)
from calcs.course.key import KEY, key_json
from calcs.course.roster import read_roster
from calcs.course.sets import ClassSet
from calcs.course.spreadsheets import Source, from_text
from calcs.course.students import Student
from calcs.errors import CalcsError, suggestion
from calcs.exercises.cases import MOST_STUDENTS, draw_cases
from calcs.exercises.definition import Exercise
from calcs.pages.book import executable_pages, find_root
from calcs.pages.check import check_pages
from calcs.pages.drift import fault_table

_COLUMNS = {"name": "names; twice for first and last", "id": "ids", "email": "e-mail addresses"}


def register(subcommands: Any) -> None:
    parser = subcommands.add_parser("assign", help="write a different sheet for each student")
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("exercise", nargs="*", default=[], metavar="EXERCISE", help="ids from --list")
    what.add_argument("--list", action="store_true", help="list the exercises to assign")
    who = parser.add_mutually_exclusive_group()
    who.add_argument("--roster", type=Path, metavar="FILE", help="the class list: CSV or .xlsx")
    who.add_argument("--count", type=int, help="or so many numbered sheets (default: 30)")
    parser.add_argument(
        "--seed", type=int, help="default: a private one; 1 for one exercise with no class list"
    )
    parser.add_argument(
        "--out",
        type=Path,
        metavar="DIR",
        help="default: in assignments/. Use it again for a late student",
    )
    parser.add_argument("--name", help="of the set, in quizzes and gradebooks")
    parser.add_argument("--force", action="store_true", help="deal afresh over a set in DIR")
    parser.add_argument(
        "--decimal-comma", action="store_true", help="write the tables with 1,5 and semicolons"
    )
    add_table_flags(parser)
    parser.set_defaults(run=assign)


def add_table_flags(parser: ArgumentParser, **more: str) -> None:
    group = parser.add_argument_group("where the table leaves a doubt")
    for kind, what in (_COLUMNS | more).items():
        help = f"the heading or number of the column of {what}"
        group.add_argument(f"--{kind}-column", action="append", metavar="COLUMN", help=help)
    group.add_argument("--tab", metavar="NAME", help="the sheet of a workbook")
    group.add_argument("--encoding", metavar="NAME", help="of a text file, such as cp1253")


def source_of(path: Path, options: Namespace) -> Source:
    flags = ((name, value) for name, value in vars(options).items() if name.endswith("_column"))
    chosen = {name.removesuffix("_column"): value for name, value in flags if value}
    return Source(path, chosen, options.tab, options.encoding)


def assign(options: Namespace) -> int:
    book = exercises_and_pages(root := find_root(Path.cwd()))
    assignable = [each for each, _ in book.values() if each.assignable]
    if not book or (options.list and not assignable):
        raise CalcsError("No page in _toc.yml has an exercise with answers and inputs that vary.")
    if options.list:
        width = max(len(each.id) for each in assignable)
        for each in assignable:
            print(f"{each.id:{width}}  {each.level:12}  {each.minutes:3} min  {each.title}")
        return 0
    exercises = _exercises(options.exercise, {id: each for id, (each, _) in book.items()})
    if not options.roster and source_of(root, options) != Source(root):
        raise CalcsError("The flags that choose a column, a tab or an encoding need --roster.")
    numbered = len(exercises) == 1 and not options.roster
    if numbered and options.name:
        raise CalcsError("--name needs --roster, or several exercises.")
    students = _students(options)
    _check(root, list(dict.fromkeys(book[each.id][1] for each in exercises)))
    if numbered:
        _write_numbered(exercises[0], len(students), options)
    else:
        _write_for_class(exercises, students, options)
    return 0


def _exercises(ids: Sequence[str], book: Mapping[str, Exercise]) -> list[Exercise]:
    for id in ids:
        if id not in book:
            advice = suggestion(id, book) or " See calcs assign --list."
            raise CalcsError(f"There is no exercise {id!r} to assign.{advice}")
        if not book[id].assignable:
            lack = "no input that varies" if book[id].answers else "no numerical answer"
            raise CalcsError(f"{id} cannot be assigned: it has {lack}. See calcs assign --list.")
        if ids.count(id) > 1:
            raise CalcsError(f"{id} is named twice.")
    return [book[id] for id in ids]


def _students(options: Namespace) -> list[Student]:
    if options.roster:
        students, columns = read_roster(source_of(options.roster, options))
        print(columns)
        return students
    count = 30 if options.count is None else options.count
    if not 1 <= count <= MOST_STUDENTS:
        raise CalcsError(f"--count must be from 1 to {MOST_STUDENTS}, not {count}.")
    return [Student()] * count


def _write_numbered(exercise: Exercise, count: int, options: Namespace) -> None:
    seed = 1 if options.seed is None else options.seed
    folder = options.out or Path("assignments", f"{exercise.id}-seed-{seed}")
    require_folder(folder)
    require_free(folder, options.force)
    cases = draw_cases(exercise, count, seed)
    write_set(folder, numbered_files(exercise, cases, seed, options.decimal_comma))
    print(f"Wrote {folder}. Students: {count}.")
    print("To hand out: sheets.html, or one file each from sheets/.")
    print("To keep: solutions.html, key.csv and moodle.xml.")
    print(*measure(exercise, cases, advise=False), sep="\n")
    print("With --roster the answers are spread apart, the sheets named, and the seed private.")


def _write_for_class(
    exercises: Sequence[Exercise], students: Sequence[Student], options: Namespace
) -> None:
    ids = [each.id for each in exercises]
    usual = "+".join(ids) if len(ids) < 4 else f"{ids[0]}-and-{len(ids) - 1}-more"
    folder = options.out or Path("assignments", usual)
    require_folder(folder)
    key = None if options.force else editions.earlier_key(folder, ids, students, options.seed)
    if options.force or not (folder / KEY).exists():
        require_free(folder, options.force)
    seed = key.seed if key else options.seed
    seed = secrets.randbelow(10**15) if seed is None else seed
    earlier = key.class_set(exercises) if key else ClassSet(usual, exercises, [])
    name = " ".join(from_text(options.name or "").split()) or earlier.name
    dealt = editions.next_edition(ClassSet(name, exercises, earlier.sheets), students, seed)
    made, kept = class_files(dealt, options.decimal_comma), lecturers_files(folder)
    names = {each: free_name(each, kept) for each in made}
    files = {names[each]: content for each, content in made.items()}
    files[KEY] = key_json(dealt, seed, {n: digest(data) for n, data in files.items()}).encode()
    write_set(folder, files, kept)

    print(f"Wrote {folder}. Students: {len(dealt.present)}.")
    if key:
        print(f"It carries on from {key.path}.", *editions.changes(earlier, dealt))
    elif options.roster:
        print("This is a new deal. For a late student, run it again with the same --out.")
        if options.seed is not None and not options.force:
            _warn(
                "No earlier set with this seed lies in or beside this folder, and the seed alone "
                "does not keep students' numbers when the list changes. If you have handed out "
                "sheets already, use their folder, or a copy of it, as --out."
            )
    for usual_name, new_name in names.items():
        if new_name != usual_name:
            print(f"Your {usual_name} is kept as it was. The new one is {new_name}.")
    print("To hand out: sheets.html, or one file each from sheets/.")
    quizzes = (name for name in files if name.endswith((".xml", ".zip")))
    print(f"To import, one of: {', '.join(quizzes)}.")
    print(f"To fill in for calcs mark: {names['answers.csv']}.")
    print("To keep private: solutions.html, key.csv, and key.json, which holds the seed.")
    for each in exercises:
        print(*measure(each, [sheet.cases[each.id] for sheet in dealt.present]), sep="\n")


def _warn(text: str) -> None:
    print(f"calcs: warning: {text}", file=sys.stderr)


def _check(root: Path, pages: Sequence[str]) -> None:
    """A page's record is what holds its exercises' answers."""
    recorded = [page for page in pages if page in executable_pages(root)]
    for page in (page for page in pages if page not in recorded):
        _warn(f"{page} has no code, so no record holds its answers.")
    reports = check_pages(root, recorded, root / "_build/.calcs") if recorded else []
    if failed := [report.page for report in reports if report.faults]:
        raise CalcsError(
            f"{failed[0]} fails its check, and nothing was written.\n{fault_table(reports)}"
        )
