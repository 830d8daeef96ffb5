"""`calcs mark`: a class's answers, marked with errors carried forward."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from calcs.cli.assign import add_table_flags, source_of
from calcs.course.answers import read_answers
from calcs.course.catalogue import find_exercises
from calcs.course.gradebook import (
    Rules,
    canvas_csv,
    gradebook_csv,
    mark_class,
    missed_by_all,
    out_of,
)
from calcs.course.key import KEY, Key
from calcs.course.numbered import read_numbered
from calcs.course.sets import ClassSet
from calcs.doubts import warn
from calcs.errors import CalcsError
from calcs.files.grid import listed
from calcs.files.text import write_atomically
from calcs.pages.book import find_root


def register(subcommands: Any) -> None:
    parser = subcommands.add_parser("mark", help="mark a class's answers, and write a gradebook")
    parser.add_argument("set", type=Path, metavar="SET", help="a folder that calcs assign wrote")
    parser.add_argument("answers", type=Path, metavar="ANSWERS", help="a table: CSV or .xlsx")
    parser.add_argument("--out", type=Path, metavar="FILE", help="default: SET/gradebook.csv")
    parser.add_argument(
        "--follows",
        type=float,
        default=1,
        metavar="SHARE",
        help="of its marks, for a part that follows from an earlier error (default: 1)",
    )
    parser.add_argument("--keep", choices=("first", "last"), help="of a student's several rows")
    parser.add_argument(
        "--zero-unreadable", action="store_true", help="give 0 for a cell that cannot be read"
    )
    parser.add_argument(
        "--copies", choices=("mark", "zero"), help="what follows within another case's answers"
    )
    parser.add_argument("--force", action="store_true", help="replace an earlier gradebook")
    parser.add_argument(
        "--decimal-comma", action="store_true", help="write the gradebook with 1,5 and semicolons"
    )
    add_table_flags(parser, sheet="sheet numbers")
    parser.set_defaults(run=mark)


def mark(options: Namespace) -> int:
    if not 0 <= options.follows <= 1:
        raise CalcsError(f"--follows is a share from 0 to 1, such as 0.5, not {options.follows:g}.")
    folder = options.set.parent if options.set.name in (KEY, "key.csv") else options.set
    out = options.out or folder / "gradebook.csv"
    if out.is_dir() or out.suffix.lower() != ".csv":
        raise CalcsError(f"{out}: --out takes the name of a .csv file.")
    if out.exists() and any(
        each.exists() and out.samefile(each) for each in (options.answers, folder / "key.csv")
    ):
        raise CalcsError(f"{out}: holds the answers or the key. Choose another file with --out.")
    dealt = _read_set(folder)
    returned = read_answers(source_of(options.answers, options), dealt)
    print(returned.columns)
    rules = Rules(options.follows, options.keep, options.zero_unreadable, options.copies)
    marked = mark_class(dealt, returned, rules)
    for report in (*returned.strays, *(report for each in marked for report in each.reports)):
        warn(f"{options.answers.name}: {report}")
    if not returned.scripts:
        raise CalcsError(f"{options.answers}: no row could be marked, and nothing was written.")
    if missed := missed_by_all(dealt, marked):
        warn(
            f"{options.answers.name}: nobody has a mark for {listed(missed)}. Check the column, "
            "the unit in its heading, and that these are the answers to this set."
        )
    files = {out: gradebook_csv(dealt, marked, options.decimal_comma)}
    if any("canvas" in sheet.student.ids for sheet in dealt.sheets):
        files[out.with_stem(f"{out.stem}-canvas")] = canvas_csv(dealt, marked)
    for path, text in files.items():
        if path.exists() and not options.force and path.read_bytes() != text.encode():
            raise CalcsError(
                f"{path}: already holds other marks. Add --force to replace them, or choose "
                "another file with --out."
            )
    for path, text in files.items():
        write_atomically(path, text)

    totals = [each.total for each in marked if each.total is not None]
    mean = f", with a mean of {sum(totals) / len(totals):.1f} of {out_of(dealt)}" if totals else ""
    print(f"Wrote {' and '.join(map(str, files))}. Marked: {len(totals)} of {len(marked)}{mean}.")
    for status, words in (
        ("missing", "No answers, so no total"),
        ("doubled", "Several rows, so no total"),
        ("unreadable", "No total until a cell is mended, or --zero-unreadable given"),
        ("copied", "Another case's answers, so no total without --copies mark or --copies zero"),
    ):
        if labels := [each.sheet.label for each in marked if each.status == status]:
            print(f"{words}: {listed(labels, '; ')}.")
    if returned.strays:
        print(f"Rows that were given to nobody: {len(returned.strays)}.")
    return 0


def _read_set(folder: Path) -> ClassSet:
    if not any((folder / name).is_file() for name in (KEY, "key.csv")):
        raise CalcsError(f"{folder}: is no set, since it holds neither {KEY} nor key.csv.")
    book = find_exercises(find_root(Path.cwd()))
    if not (folder / KEY).exists():
        return read_numbered(folder, book)
    key = Key.read(folder)
    if lost := [id for id in key.ids if id not in book]:
        raise CalcsError(f"{key.path}: this book has no exercise {lost[0]!r}.")
    return key.class_set([book[id] for id in key.ids], ranges=False)
