"""Reading an `%%exercise` cell as a definition. Nothing is run for it."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, ClassVar

from calcs.errors import CalcsError
from calcs.exercises.definition import LEVELS, Answer, Exercise, Input, Values
from calcs.exercises.lines import Lines, Text, share_of
from calcs.render.arithmetic import literals
from calcs.render.comments import Comment, read_comment
from calcs.render.statements import Statement, statements_of
from calcs.sheet import Sheet
from calcs.units import Q, convert, number_in
from calcs.units.parse import parse_number, parse_unit
from calcs.units.registry import is_quantity, unit_of
from calcs.units.values import full_text

Home = Callable[[], AbstractContextManager[dict[str, Any]]]
Item = Statement | Text

_FORM = "%%exercise The power of a shaft {#shaft-power basic minutes=5}"
_RANGE = re.compile(r"(.+?)(?:\.\.| to )(.+?)(?: (?:by|step) (.+))?")
_BARE = re.compile(r"[-+\d.,/e ]+")
_UNBRACED = re.compile(
    r"\{ *(?:vary|answer|printed|suitable)\b.*|\bvary *=.*|(?<=\]) *\(?answer\b.*"
)
_LEADS = {"hint": r"Hint *:", "view": r"(?=Our view\b)", "solution": r"Solution[.:]?$"}


@dataclass(frozen=True)
class CellExercise(Exercise):
    problem: Sequence[Item] = ()
    hints: Sequence[str] = ()  # for finding the error
    at_home: Home = field(kw_only=True)
    drawings: dict[Any, Any] = field(default_factory=dict)

    fewest_answers: ClassVar[int] = 0

    def home(self) -> AbstractContextManager[dict[str, Any]]:
        return self.at_home()

    def pose(self, sheet: Sheet, inputs: Sequence[Input]) -> Values:
        lines = Lines.of(sheet, [each for each in inputs if each not in self.inputs], self.drawings)
        lines.write(self.problem)
        return Values(lines=lines)


def read_exercise(code: str, heading: str, filename: str, line: int, home: Home) -> CellExercise:
    """`heading` is what follows `%%exercise`, and `line` the number of the line after that."""
    id, title, level, minutes = _heading(heading)
    items = _items(code, filename, line)
    dividers = [n for n, each in enumerate(items) if getattr(each, "kind", "") == "solution"]
    if len(dividers) != 1:
        raise CalcsError(f"{id}: needs one line ## Solution, between the problem and its working.")
    problem, solution = items[: dividers[0]], items[dividers[0] + 1 :]
    inputs: list[Input] = []
    for statement, comment in _lines(problem):
        statement.at_its_line(partial(_take_input, inputs, statement, comment, problem))
    answers = _Answers(id)
    working = [answers.taken(each) for each in solution]

    def solve(sheet: Sheet, given: Values) -> None:
        given.lines.solve(working)

    texts = [each for each in problem if isinstance(each, Text)]
    statement_text = "\n\n".join(each.text for each in texts if each.kind != "hint")
    hints = [each.text for each in texts if each.kind == "hint"] + answers.hints
    return CellExercise(
        id, title, level, minutes, statement_text, inputs, list(answers.found.values()), solve,
        problem=[each for each in problem if getattr(each, "kind", "") != "hint"], hints=hints,
        at_home=home,
    )  # fmt: skip


def _heading(heading: str) -> tuple[str, str, str, int]:
    found = re.fullmatch(r"(.*\S)\s+\{([^{}]*)\}", heading.strip())
    options = re.sub(r" *= *", "=", found[2]).replace(",", " ").split() if found else []
    wanted = {
        "#id": "#(.+)",
        "level": f"({'|'.join(LEVELS)})",
        "minutes": r"minutes=([1-9]\d{0,3})",
    }
    read = []
    for name, pattern in wanted.items():
        matches = [match[1] for each in options if (match := re.fullmatch(pattern, each))]
        if not found or len(matches) != 1:
            levels = f" The levels are {', '.join(LEVELS)}." * (name == "level")
            raise CalcsError(f"An exercise needs its title and its {name}, as in {_FORM}{levels}")
        read += matches
    if not found or len(options) > len(read):
        raise CalcsError(f"An exercise takes only an id, a level and minutes, as in {_FORM}")
    return read[0], found[1], read[1], int(read[2])


def _items(code: str, filename: str, line: int) -> list[Item]:
    """The lines, with adjacent ones of text as one paragraph."""
    source, items, last = code.split("\n"), list[Item](), 0
    for statement in statements_of(code, filename, line):
        match statement.node:
            case ast.Expr(ast.Constant(str() as words), lineno=number):
                kind = "stage" if source[number - line].lstrip().startswith("###") else "text"
                for name, lead in _LEADS.items():
                    if found := re.match(lead, words, re.I):
                        kind, words = name, words[found.end() :].strip()
                before = items[-1] if items and number == last + 1 else None
                if kind == "text" and isinstance(before, Text) and before.kind in ("text", "hint"):
                    items[-1] = replace(before, text=f"{before.text} {words}")
                else:
                    items.append(Text(kind, words, statement))
                last = number
            case _:
                items.append(statement)
    return items


def _lines(items: Sequence[Item]) -> Iterator[tuple[Statement, Comment]]:
    for each in items:
        if isinstance(each, Statement):
            yield each, each.at_its_line(partial(_comment_of, each))
            yield from _lines([*each.body, *each.otherwise])


def _comment_of(statement: Statement) -> Comment:
    comment = read_comment(statement.comment, False, True)
    if found := _UNBRACED.search(re.sub(r"\{[^{}]*\}", "", statement.comment)):
        options = found[0].strip(" {}()")
        raise CalcsError(f"Options stand between braces, as in {{{options}}}.")
    return comment


def _take_input(
    inputs: list[Input], statement: Statement, comment: Comment, problem: Sequence[Item]
) -> None:
    options = comment.exercise
    if stray := options.keys() & {"answer", "marks"}:
        raise CalcsError(f"{{{min(stray)}}} belongs to a line below ## Solution.")
    stated = _literal(statement) if statement in problem else None
    if stated is None:
        if "vary" in options:
            raise CalcsError('vary belongs to a line that states a value, as d = Q("14 mm") does.')
        return
    if stray := options.keys() - {"vary"}:
        raise CalcsError(f"{{{min(stray)}}} belongs to a line with a formula.")
    name, value, is_word = statement.assigned[0], *stated
    if not is_word and comment.unit and is_quantity(Q(value)):
        value = full_text(convert(Q(value), comment.unit))
    given = Input(name, value, comment.label, source=comment.source, is_word=is_word)
    inputs.append(_varied(given, options["vary"]) if "vary" in options else given)


def _literal(statement: Statement) -> tuple[str | float, bool] | None:
    """The value that the line states, and whether it is a word."""
    match statement.node:
        case ast.Assign([ast.Name()], ast.Call(ast.Name("Q")) as call) if literals(call):
            return full_text(Q(*literals(call))), False
        case ast.Assign(
            [ast.Name()], ast.Constant() | ast.UnaryOp(ast.USub(), ast.Constant()) as node
        ) if type(value := ast.literal_eval(node)) in (int, float, str):
            return value, isinstance(value, str)
    return None


def _varied(given: Input, vary: str) -> Input:
    def number(text: str) -> float:
        """In the input's own unit, unless it has another."""
        if _BARE.fullmatch(text):
            return number_in(Q(text), "") if "/" in text else parse_number(text)
        return float(f"{number_in(Q(text), given.unit):.12g}")

    whole = isinstance(given.value, int)
    try:
        if "|" in vary and given.is_word:
            return replace(given, among=tuple(dict.fromkeys(map(str.strip, vary.split("|")))))
        if "|" in vary:
            numbers = dict.fromkeys(map(number, vary.split("|")))
            if whole and any(n % 1 for n in numbers):
                raise CalcsError(
                    f"{given.name}: is a whole number. Write {given.value}.0 if it is not."
                )
            among = (int(n) if whole else f"{n:.12g} {given.unit}".strip() for n in numbers)
            return replace(given, among=tuple(among))
        found = None if given.is_word else _RANGE.fullmatch(vary)
        if not (found and (found[3] or whole)):
            raise CalcsError("Write a range with its step, as 1..4 by 0.5, or a list, as a|b|c.")
        least, greatest, step = (number(each or "1") for each in found.groups())
        mixed = _BARE.fullmatch(found[1]) and not _BARE.fullmatch(found[2])
        if mixed and parse_unit(given.unit) != unit_of(Q(found[2])):
            raise CalcsError(f"{found[1]} would count in {given.unit}. Give each its unit.")
    except CalcsError as error:
        raise CalcsError(f"{given.name}: vary={vary}: {error}") from None
    return replace(given, vary=(least, greatest, step))


@dataclass
class _Answers:
    """Gathers the answers of a solution, each with the hints and the heading above it."""

    exercise: str
    found: dict[str, Answer] = field(default_factory=dict)
    hints: list[str] = field(default_factory=list)
    stage: str = ""

    def taken(self, item: Item) -> Item:
        """The item, in which each answer has its id."""
        if isinstance(item, Statement):
            return self._line(item, set(self.found))
        self.hints += [item.text] * (item.kind == "hint")
        self.stage = item.text if item.kind == "stage" else self.stage
        return item

    def _line(self, statement: Statement, earlier: set[str]) -> Statement:
        """The branches of an `if` may each give the same answer."""
        if statement.body:
            body, otherwise = (
                tuple(self._line(each, earlier) for each in branch)
                for branch in (statement.body, statement.otherwise)
            )
            return replace(statement, body=body, otherwise=otherwise)
        id = statement.at_its_line(partial(self._answer, statement, earlier))
        return replace(statement, id=id) if id else statement

    def _answer(self, statement: Statement, earlier: set[str]) -> str:
        comment = _comment_of(statement)
        options = comment.exercise
        if stray := options.keys() & {"vary", "printed", "faulty"}:
            raise CalcsError(f"{{{min(stray)}}} belongs to a line above ## Solution.")
        if "answer" not in options:
            if stray := options.keys() - {"suitable"}:
                raise CalcsError(
                    f"{min(stray)} belongs to an answer: write {{answer {min(stray)}=…}}."
                )
            return ""
        if len(statement.assigned) != 1 or not comment.label:
            raise CalcsError("An answer has one name and says what is asked: P = … # the power [W]")
        id = comment.id or f"{self.exercise}-{statement.assigned[0]}"
        if id in earlier:
            raise CalcsError(f"Two answers have the id {id}. Rename one, or give it a #id.")
        if not re.fullmatch(r"[1-9]\d?", marks := options.get("marks", "1")):
            raise CalcsError(f"marks={marks} must be a whole number from 1 to 99.")
        if id not in self.found:
            self.found[id] = Answer(
                id, comment.label, comment.unit or "", share_of(comment), int(marks), self.stage,
                tuple(self.hints),
            )  # fmt: skip
            self.hints = []
        return id
