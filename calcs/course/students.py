"""A student, and the columns by which a table names one."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcs.course.spreadsheets import Table, from_text, plain
from calcs.errors import CalcsError
from calcs.files.grid import Broken, Row

# What tells one student from another, with the heading that we write for it.
IDS = {
    "id": "ID number", "login": "Username", "email": "Email address", "canvas": "Canvas ID",
    "participant": "Identifier",
}  # fmt: skip
# Each heading without its spaces. Of two for one thing, the earlier is taken.
_HEADINGS = {
    "name": "fullname celyname celynazev celejmeno vollstandigername studentname studentsname "
    "nameofstudent nameandsurname firstnamelastname firstnamesurname lastnamefirstname "
    "surnamefirstname firstandlastname jmenoaprijmeni prijmeniajmeno prijmenijmeno jmenoprijmeni "
    "vorundnachname vornamenachname nachnamevorname namevorname sortablename student name names "
    "jmeno meno students studenti studierende nomcomplet nombrecompleto nomecompleto imieinazwisko "
    "nazwiskoiimie adsoyad фио nom nombre nome naam namn navn név 氏名 名前 姓名 이름 성명",
    "first": "firstname firstnames givenname givennames forename forenames first krestnijmeno "
    "krstnemeno vorname prenom imie voornaam fornamn fornavn keresztnev имя όνομα",
    "last": "lastname surname familyname last prijmeni priezvisko nachname familienname nomdefamille "
    "apellido apellidos cognome sobrenome nazwisko achternaam efternamn etternavn vezeteknev "
    "soyad фамилия прізвище επώνυμο",
    "id": "idnumber sisuserid sisid studentid studentidnumber studentnumber studentno idnummer "
    "matrikelnummer matrikelnr matrnr matriculationnumber registrationnumber rollnumber rollno "
    "candidatenumber osobnicislo oscislo cislostudenta identifikacnicislo uco vutid "
    "numeroetudiant netudiant matricule matricola nralbumu studentnummer 学籍番号 学号 學號 학번 "
    "userid id",
    "login": "username sisloginid loginid login netid uzivatelskejmeno anmeldename benutzername",
    "email": "emailaddress email studentemail emailovaadresa emailadresse mail courriel",
    "canvas": "canvasid",
    "participant": "identifier identifikator",
    "section": "section",
    "sheet": "sheet sheetnumber sheetno",
}
_MEANINGS = {
    plain(word): (kind, rank)
    for kind, words in _HEADINGS.items()
    for rank, word in enumerate(words.split())
}
_ASIDE = re.compile(r"^(what is |enter )?your |\s*[(\[].*[)\]]\W*$", re.IGNORECASE)

Columns = dict[str, list[int]]  # the places of each kind of cell; a name may take several


@dataclass(frozen=True)
class Student:
    name: str = ""  # empty on a sheet that has only a number
    details: Mapping[str, str] = field(default_factory=dict)  # by kind: IDS, section and sheet

    @property
    def ids(self) -> dict[str, str]:
        return {kind: self.details[kind] for kind in IDS if kind in self.details}

    @property
    def label(self) -> str:
        """The name, and what tells it from a namesake's."""
        other = next((value for value in self.ids.values() if value != self.name), "")
        return f"{self.name} ({other})" if self.name and other else self.name or other


def loose_id(value: str) -> str:
    """As it is after a spreadsheet has taken it for a number, or a student has typed it."""
    number = re.fullmatch(r"0*(\d+)([.,]0+)?", value := "".join(value.split()))
    return number[1] if number else value.casefold()


def loose_name(name: str) -> list[str]:
    return sorted(plain(name).split()) or [name]


def is_running(values: Sequence[str]) -> bool:
    """Whether they only number the rows."""
    return list(values) == [str(number) for number in range(1, len(values) + 1)]


def meaning(heading: str) -> tuple[str, int] | None:
    return _MEANINGS.get(plain(_ASIDE.sub("", heading)).replace(" ", ""))


def known_headings(cells: Sequence[str], chosen: Mapping[str, Sequence[str]]) -> int:
    named = {plain(each) for columns in chosen.values() for each in columns if not each.isdecimal()}
    return sum(bool(meaning(cell)) + 100 * (plain(cell) in named) for cell in cells if cell)


def find_columns(table: Table, chosen: Mapping[str, Sequence[str]]) -> Columns:
    """`chosen` holds, by kind, the columns that the user has named."""
    own = {
        kind: [table.place(column, f"--{kind}-column") for column in columns]
        for kind, columns in chosen.items()
        if columns
    }
    meanings = {place: known for place, h in enumerate(table.headings) if (known := meaning(h))}
    # Canvas's own number for a student is headed ID, beside the school's.
    if any(plain(heading) == "sis login id" for heading in table.headings):
        meanings |= {p: ("canvas", 0) for p in meanings if plain(table.headings[p]) == "id"}
    found: Columns = {}
    for place, (kind, _) in sorted(meanings.items(), key=lambda each: each[1]):
        cells = [row[place] for row in table.rows]
        if kind in own or any(place in places for places in own.values()) or not any(cells):
            continue
        first = found.setdefault(kind, [place])[0]
        named = "name" if kind in ("first", "last") else kind
        rival = meanings[first] == meanings[place] and cells != [row[first] for row in table.rows]
        if rival and named in ("name", "id", "email") and named not in own:
            raise CalcsError(
                f"{table.grid.where}: columns {first + 1} and {place + 1} are both headed "
                f"{table.title(place)}. Choose one with --{named}-column and its number."
            )
    name = _name(table, *(found.pop(kind, []) for kind in ("first", "name", "last")))
    return ({"name": name} if name else {}) | found | own


def _name(table: Table, first: list[int], name: list[int], last: list[int]) -> list[int]:
    """Beside a first or a last name, `Name` may be the other one, or the whole."""
    if first and last:
        return first + last
    if name and (part := first or last):
        whole = all(plain(row[part[0]]) in plain(row[name[0]]) for row in table.rows)
        return name if whole else first + name + last
    return first + name + last


def student_in(table: Table, row: Row, columns: Columns) -> Student:
    cells = {}
    for kind, places in columns.items():
        for place in places:
            if isinstance(row[place], Broken):
                where = f"{table.grid.where}, row {row.number}, {table.title(place)}"
                raise CalcsError(f"{where}: {row[place]}")
        texts = (from_text(row[place]) for place in places)
        if text := " ".join(each for each in texts if each.strip("-–— ")):
            cells[kind] = text
    return Student(cells.pop("name", ""), cells)


def describe(table: Table, columns: Columns) -> str:
    words = {"email": "e-mail", "canvas": "Canvas's id", "participant": "Moodle's identifier"}
    return ", ".join(
        f"{words.get(kind, kind)} from {' and '.join(map(table.title, places))}"
        for kind, places in columns.items()
    )
