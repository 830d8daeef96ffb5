"""Whose row it is, in a table of answers. A row in doubt is given to nobody."""

from collections.abc import Mapping, Sequence

from calcs.course.sets import ClassSet, StudentSheet
from calcs.course.spreadsheets import Table, plain
from calcs.course.students import IDS, Columns, Student, is_running, loose_id, loose_name
from calcs.errors import CalcsError
from calcs.files.grid import Remarks, listed, quoted


def identifying(
    table: Table,
    columns: Columns,
    dealt: ClassSet,
    chosen: Mapping[str, Sequence[str]],
    remarks: Remarks,
) -> Columns:
    """The columns that hold what the set knows of its students."""
    students = [sheet.student for sheet in dealt.sheets]
    held = {"sheet", *(kind for each in students for kind in each.ids)}
    held |= {"name"} if students[0].name else set()
    ids = {value for each in students for value in each.ids.values()}
    if "email" not in held and any("@" in each for each in ids):
        held.add("email")
    if held & IDS.keys():
        held |= IDS.keys() - {"email"}  # one list's ID is another's username
    if "id" in columns and not chosen.get("id"):
        cells = [row[columns["id"][0]] for row in table.rows]
        of_a_form = any(plain(each) in ("start time", "completion time") for each in table.headings)
        if (is_running(cells) and not ids >= set(cells)) or (
            of_a_form and plain(table.headings[columns["id"][0]]) == "id"
        ):
            remarks.notes.append(f"{table.title(columns['id'][0])} only numbers the rows.")
            held.discard("id")
    if not (usable := {kind: places for kind, places in columns.items() if kind in held}):
        known = ", ".join(dealt.identities(dealt.sheets)[0])
        raise CalcsError(
            f"{table.grid.where}: no column says whose each row is. This set knows its students "
            f"by {known}. Head a column so, or choose one with a flag such as --sheet-column."
        )
    return usable


class Register:
    def __init__(self, sheets: Sequence[StudentSheet]) -> None:
        self.sheets = sheets
        self.index: dict[tuple[str, str, int], set[int]] = {}
        for sheet in sheets:
            known = {"sheet": str(sheet.number), "name": sheet.student.name, **sheet.student.ids}
            for key in (key for each in known.items() for key in self._keys(*each)):
                self.index.setdefault(key, set()).add(sheet.number)

    @staticmethod
    def _keys(kind: str, value: str) -> list[tuple[str, str, int]]:
        """From the strictest reading to the loosest."""
        if kind == "name":
            return [(kind, value.casefold(), 0), (kind, " ".join(loose_name(value)), 1)]
        if kind == "sheet":
            return [(kind, loose_id(value.casefold().removeprefix("sheet")), 0)]
        return [(kind, value, 0), (kind, loose_id(value), 1), ("any id", loose_id(value), 2)]

    def whose(self, student: Student) -> tuple[StudentSheet, str]:
        """The sheet that every cell points to, and what was passed over to find it."""
        given = {"name": student.name, **student.details}
        given = {kind: value for kind, value in given.items() if value and value != "anonymous"}
        if not given:
            raise CalcsError("it names nobody.")
        found = {
            kind: next((self.index[k] for k in self._keys(kind, value) if k in self.index), set())
            for kind, value in given.items()
        }
        said = {kind: f"the {kind} {quoted(value)}" for kind, value in given.items()}
        known = {kind: numbers for kind, numbers in found.items() if numbers}
        unknown = " or ".join(said[kind] for kind in found if kind not in known)
        doubt = f"nobody in the set has {unknown}" if unknown else ""
        if not known:
            raise CalcsError(f"{doubt}.")
        numbers = set.intersection(*known.values())
        if not numbers and "name" in known and len(known) > 1:
            # Typed without its accents, a name may be a classmate's.
            known["name"] = self.index[self._keys("name", student.name)[1]]
            numbers = set.intersection(*known.values())
        if not numbers:
            claims = (f"{said[kind]} is on {self._labels(own)}" for kind, own in known.items())
            raise CalcsError(f"{', but '.join(claims)}.")
        if len(numbers) > 1:
            raise CalcsError(f"it could be {self._labels(numbers)}. Add the sheet's number.")
        # A private address does not speak against a name, as a strange id or name would.
        strange = found.keys() - known.keys() - ({"email"} if "name" in known else set())
        if strange and len(known) == 1 and not known.keys() & IDS.keys():
            raise CalcsError(f"it points to {self._labels(numbers)}, but {doubt}.")
        return self.sheets[numbers.pop() - 1], doubt

    def _labels(self, numbers: set[int]) -> str:
        return listed((self.sheets[number - 1].label for number in sorted(numbers)), " or ")
