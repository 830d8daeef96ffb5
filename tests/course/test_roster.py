"""Class lists, as they are exported and typed."""

import unicodedata

import pytest
from openpyxl import Workbook

from calcs.course.roster import read_roster
from calcs.course.spreadsheets import Source
from calcs.doubts import collecting
from calcs.errors import CalcsError

A, B = "Alfa Žluťoučký", "Beta Příliš"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", told=None, **chosen):
        (path := tmp_path / "class.csv").write_bytes(text.encode(encoding))
        with collecting():
            return [
                (each.name, *each.ids.values())
                for each in read_roster(Source(path, chosen, encoding=told))[0]
            ]

    return read


@pytest.mark.parametrize(
    ("text", "students"),
    [
        ('"First name","Last name","Email address",Groups\nAlfa,Žluťoučký,a@x.org,G1', [(A, "a@x.org")]),
        ('"First name",Surname,"ID number",Institution\nAlfa,Žluťoučký,007,', [(A, "007")]),
        ('"Křestní jméno";Příjmení;ID;"E-mailová adresa"\nAlfa;Žluťoučký;07;a@x', [(A, "07", "a@x")]),
        (f'Identifier,"Full name",Status\n"Participant 5",{A},None', [(A, "Participant 5")]),
        ("Identifier,Status\nParticipant 5,No submission", [("Participant 5", "Participant 5")]),
        (f'ID,"Vollständiger Name",Status\nTeilnehmer/in5,{A},Abgegeben', [(A, "Teilnehmer/in5")]),
        ("Name\tVorname\tMatrikelnummer\nŽluťoučký\tAlfa\t0123", [(A, "0123")]),
        ("Příjmení;Jméno\nŽluťoučký;Alfa", [(A,)]),
        (f"Name,Surname\n{A},Žluťoučký", [(A,)]),
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n,,,,,Manual Posting\n"
            '    Points Possible,,,,,10\n"Twin, Beta",4,007,bt,S,\n"Student, Test",9,,f3,S,',
            [("Twin, Beta", "007", "bt", "4")],
        ),
        (f"Machine design, spring\n\nNo.,Name\n1,{A}\n2,{B}\n,Total\n,---", [(A,), (B,)]),
        (f"{A}\n{B}\n{A}", [(A,), (B,), (A,)]),
        (f"Name\nTwin, Beta\n{A}", [("Twin, Beta",), (A,)]),
        (f"0071;{A};a@x\n0072;{B};b@x", [(A, "0071", "a@x"), (B, "0072", "b@x")]),
        ("Alfa,Žluťoučký\nBeta,Příliš", [(A,), (B,)]),
        (f"Hallgató,Kód\n{A},AB123", [(A, "AB123")]),
        (f"Sorszám,Hallgató\n1,{A}\n2,{B}", [(A,), (B,)]),
        ("Nom;Prénom;N° étudiant\nŽluťoučký;Alfa;7", [(A, "7")]),
        ("Фамилия;Имя;Группа\nŽluťoučký;Alfa;М1", [(A,)]),
        (f"Name,ID\n{A},7\n{A},7\n{A},8", [(A, "7"), (A, "8")]),
        (unicodedata.normalize("NFD", f"Jméno\n{A}"), [(A,)]),
        ('Name,ID\n\'=Alfa\x07,"=""007"""', [("=Alfa", "007")]),
    ],
)  # fmt: skip
def test_layouts(read, text, students):
    assert read(text) == students


@pytest.mark.parametrize("encoding", ["cp1250", "utf-16", "utf-8-sig", "iso8859_2"])
def test_encodings(read, encoding):
    assert read(f"Jméno\r\n{A}\r\n{B}\r\n", encoding) == [(A,), (B,)]


@pytest.mark.parametrize(
    ("encoding", "heading", "names"),
    [
        ("cp932", "氏名", ["試験 太郎", "見本 はなこ"]),
        ("gbk", "姓名", ["测试甲", "样本乙"]),
        ("cp950", "姓名", ["測試甲", "樣本乙"]),
        ("cp949", "이름", ["시험일", "견본이"]),
        ("cp1251", "ФИО", ["Тестов Альфа", "Пробная Бета"]),
    ],
)
def test_other_scripts(read, encoding, heading, names):
    assert read("\r\n".join([heading, *names]), encoding) == [(name,) for name in names]


def test_any_encoding_can_be_named(read):
    assert read("Name\nΑλφα Δοκιμή", "cp1253", told="cp1253") == [("Αλφα Δοκιμή",)]
    for told in ("utf-8", "unheard-of"):
        with pytest.raises(CalcsError, match=f"class.csv: cannot be read with --encoding {told}"):
            read("Name\nΑλφα Δοκιμή", "cp1253", told=told)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("Name,ID\n", "no rows under"),
        (f"Name,ID\n{A},7\n{B},7", "row 3: Beta Příliš has the same id number as Alfa"),
        ("Name,ID\nTwin, Beta,7", "row 2: has more cells"),
        (f"Name,ID\n{A},1.23E+11", "has rounded the id"),
        (f"{A},Red\n{B},Blue", "which column holds the names"),
        (f"Pupil,Email\n{A},a@x", "which column holds the names"),
        (f"Pupil\n{A}\n{B}", "a heading or a student"),
        (f"Name,Name\n{A},{B}", "columns 1 and 2 are both"),
    ],
)
def test_a_doubt_is_refused(read, text, message):
    with pytest.raises(CalcsError, match=f"class.csv.*{message}"):
        read(text)


def test_columns_can_be_chosen(read):
    assert read(f"Pupil\n{A}\n{B}", name=["pupil"]) == [(A,), (B,)]
    assert read(f"Red,{A},x\nBlue,{B},y", name=["2"], id=["3"]) == [(A, "x"), (B, "y")]
    with pytest.raises(CalcsError, match="--id-column Code names no column"):
        read(f"Name\n{A}", id=["Code"])


def test_a_workbook_keeps_its_zeros_and_two_lists_need_a_choice(tmp_path):
    book, path = Workbook(), tmp_path / "class.xlsx"
    for tab, name in ((book.active, A), (book.create_sheet("Second"), B)):
        tab.append(["Name", "Student ID"]), tab.append([name, 71])
        tab["B2"].number_format = "0000"
    book.save(path)
    with pytest.raises(CalcsError, match="--tab"):
        read_roster(Source(path))
    (student,), said = read_roster(Source(path, tab="Second"))
    assert student.label == f"{B} (0071)" and "id from 'Student ID'" in said
