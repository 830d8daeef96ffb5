"""A cell's text as statements with their comments. It is read once, however often it runs."""

import ast
import io
import tokenize
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from types import CodeType
from typing import Any

from calcs.formula.define import advice_on


@dataclass(frozen=True, eq=False)
class Statement:
    node: ast.stmt
    filename: str
    comment: str = ""
    bracketed: bool = False  # as y = (a + 4), which shows its result alone
    body: tuple["Statement", ...] = ()  # of an `if`
    otherwise: tuple["Statement", ...] = ()
    in_place: "Statement | None" = None  # x += 1 as it was written, for a list or an array
    id: str = ""  # of an exercise's answer

    @cached_property
    def code(self) -> CodeType:
        return compile(ast.Module([self.node], []), self.filename, "exec")

    def at_its_line(self, run: Callable[[], Any]) -> Any:
        """Call `run` from this line, so that an error or a warning in it names the line."""
        return eval(self._call, {"__name__": "__main__", "run": run})

    @cached_property
    def _call(self) -> CodeType:
        return compile("\n" * (self.node.lineno - 1) + "run()", self.filename, "eval")

    @cached_property
    def expression(self) -> str:
        return ast.unparse(getattr(self.node, "value", self.node))

    @cached_property
    def assigned(self) -> list[str]:
        """The variables that it assigns to, without a loop's own or a function's."""
        if isinstance(self.node, ast.FunctionDef | ast.ClassDef):
            return []
        inner = (
            each for each in ast.walk(self.node) if isinstance(each, ast.Assign | ast.AugAssign)
        )
        targets = [
            t
            for each in inner
            for t in (each.targets if isinstance(each, ast.Assign) else [each.target])
        ]
        names = (
            each for target in targets for each in ast.walk(target) if isinstance(each, ast.Name)
        )
        return list(
            dict.fromkeys(e.id for e in names if isinstance(e.ctx, ast.Store) and e.id != "_")
        )

    @cached_property
    def hides_a_check(self) -> bool:
        """Whether a comparison stands on a line of its own within it, as in a loop."""
        lines = (each.value for each in ast.walk(self.node) if isinstance(each, ast.Expr))
        return any(
            isinstance(each, ast.Compare | ast.BoolOp)
            or ast.unparse(each).startswith(("all(", "any(", "not "))
            for each in lines
        )

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(each.id for each in ast.walk(self.node) if isinstance(each, ast.Name))


@lru_cache(maxsize=2048)
def statements_of(code: str, filename: str, line: int) -> tuple[Statement, ...]:
    """A line that starts with ## comes as a string on its own: a paragraph."""
    source = "\n" * (line - 1) + code
    try:
        body = ast.parse(source, filename).body
    except SyntaxError as error:
        error.add_note(advice_on(source.split("\n")[(error.lineno or 1) - 1].partition("#")[0]))
        raise
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    found = [token for token in tokens if token.type == tokenize.COMMENT]
    alone = [token for token in found if token.line.lstrip().startswith("#")]
    comments = {
        each.start[0]: each.string.lstrip("#").strip() for each in found if each not in alone
    }
    for token in alone:
        inside = any(each.lineno < token.start[0] < _end(each) for each in body)
        if token.string.startswith("##") and token.string.strip("# ") and not inside:
            text = ast.Constant(token.string.strip("# "))
            body.append(ast.Expr(text, lineno=token.start[0], end_lineno=token.start[0]))
    return tuple(_read(sorted(body, key=lambda each: each.lineno), comments, filename))


def _end(node: ast.stmt | ast.expr) -> int:
    return node.end_lineno or node.lineno


def _read(nodes: list[ast.stmt], comments: dict[int, str], filename: str) -> Iterator[Statement]:
    for node, following in zip(nodes, [*nodes[1:], None], strict=False):
        if isinstance(node, ast.If):
            comment = comments.get(_end(node.test), "") * (node.body[0].lineno > _end(node.test))
            body, otherwise = (
                tuple(_read(each, comments, filename)) for each in (node.body, node.orelse)
            )
            yield Statement(node, filename, comment, False, body, otherwise)
            continue
        own = (comments.get(line, "") for line in range(node.lineno, _end(node) + 1))
        comment = " ".join(filter(None, own))
        if following and following.lineno == _end(node) and comment != "ignore":
            comment = ""  # it belongs to the last statement of its line
        yield from _plain(node, filename, comment)


def _plain(node: ast.stmt, filename: str, comment: str) -> Iterator[Statement]:
    """Each other form of assignment as `name = expression`."""

    def assignment(target: ast.expr, value: ast.expr, comment: str) -> Statement:
        bracketed = node.lineno == _end(node) and not isinstance(value, ast.Tuple)
        bracketed &= (
            value is getattr(node, "value", None) and value.end_col_offset != node.end_col_offset
        )
        made = ast.copy_location(ast.Assign([target], ast.copy_location(value, value)), node)
        return Statement(ast.fix_missing_locations(made), filename, comment, bracketed)

    def read(name: ast.Name) -> ast.expr:
        return ast.copy_location(ast.Name(name.id, ast.Load()), name)

    match node:
        case ast.Assign([ast.Name() as first, *rest], value) if _all_names(rest):
            yield assignment(first, value, comment)
            yield from (assignment(each, read(first), "") for each in rest)
        case ast.AnnAssign(ast.Name() as target, _, ast.expr() as value):
            yield assignment(target, value, comment)
        case ast.AugAssign(ast.Name() as target, sign, value):
            worked = ast.copy_location(ast.BinOp(read(target), sign, value), node)
            yield replace(assignment(target, worked, comment), in_place=Statement(node, filename))
        case ast.Expr(ast.Tuple(items)) if not any(isinstance(e, ast.Starred) for e in items):
            lines = (ast.copy_location(ast.Expr(each), node) for each in items)
            yield from (Statement(each, filename, comment) for each in lines)
        case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)) if _independent(targets, values):
            yield from (assignment(*pair, comment) for pair in zip(targets, values, strict=True))
        case _:
            yield Statement(node, filename, comment)


def _all_names(nodes: list[ast.expr]) -> bool:
    return all(isinstance(each, ast.Name) for each in nodes)


def _independent(targets: list[ast.expr], values: list[ast.expr]) -> bool:
    """Whether a, b = x, y may be worked one after the other, as a, b = b, a may not."""
    parts = [part for value in values for part in ast.walk(value)]
    read = {part.id for part in parts if isinstance(part, ast.Name)}
    starred = any(isinstance(value, ast.Starred) for value in values)
    alike = _all_names(targets) and len(targets) == len(values) and not starred
    return alike and not read & {ast.unparse(each) for each in targets}
