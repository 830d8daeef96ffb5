"""A solved case as plain arithmetic in SI, which can be worked again with other numbers.

An expression is a number, the id of an earlier line, or a list of an operation and its operands.
`exercise-marking.js` works the same lists.
"""

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from calcs.calculation import Calculation, Node, Result
from calcs.calculation.tags import node_of
from calcs.doubts import collecting
from calcs.formula import Working, ceil, floor
from calcs.formula.body import Line
from calcs.render.parts import Arithmetic, Called, Comparison, Composite, Part, Variable
from calcs.units import values
from calcs.units.registry import base_of, si, unit_of

Expression = Any

PI = ["pi"]
_REACH, _MOST_SIZES = 100, 200  # of a series of sizes: to either side, and in all
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "pow"}
_MATHS = "sqrt sin cos tan asin acos atan atan2 sinh cosh tanh exp log log2 log10 hypot pow trunc"
OPERATIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in _MATHS.split()},
    "+": operator.add, "-": operator.sub, "*": lambda *factors: math.prod(factors),
    "/": operator.truediv, "pi": lambda: math.pi, "abs": abs, "min": min, "max": max,
    "floor": floor, "ceil": ceil, "round": round, "sign": lambda x: (x > 0) - (x < 0),
    "next": lambda x, *sizes: min(each for each in sizes if each >= x * (1 - 1e-9)),
    # What is no arithmetic, as a root or a look-up, is known only while its operands stay.
    "held": lambda value, *pairs: value if all(map(_same, pairs[::2], pairs[1::2])) else math.nan,
}  # fmt: skip


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9)


def value_of(expression: Expression, known: Mapping[str, float]) -> float:
    if isinstance(expression, str):
        return known[expression]
    if not isinstance(expression, list):
        return float(expression)
    operands = [value_of(each, known) for each in expression[1:]]
    if any(map(math.isnan, operands)):
        return math.nan
    try:
        return float(OPERATIONS[expression[0]](*operands))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan


def parts_of(expression: Expression) -> Iterator[Expression]:
    """Itself, and all within it."""
    yield expression
    for each in expression[1:] if isinstance(expression, list) else ():
        yield from parts_of(each)


@dataclass
class Program:
    lines: dict[str, Expression] = field(default_factory=dict)
    values: dict[str, float] = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)
    reads: dict[str, set[str]] = field(default_factory=dict)

    def with_lines(self, changed: Mapping[str, Expression]) -> dict[str, float]:
        """The values of all lines, with these in place of their own."""
        known, moved = dict(self.values), set[str]()
        for id, line in self.lines.items():
            if id in changed or moved & self.reads[id]:
                known[id] = value_of(changed.get(id, line), known)
                moved.add(id)
        return known


def program_of(calculation: Calculation, wanted: list[str]) -> Program:
    """The lines that lead to these results."""
    compiler = _Compiler()
    for id in wanted:
        compiler.line(calculation.results[id])
    return compiler.program


class _NoArithmetic(Exception):
    pass


@dataclass
class _Compiler:
    program: Program = field(default_factory=Program)

    def line(self, node: Node) -> str:
        program, id = self.program, node.id if isinstance(node, Result) else f"given {node.id}"
        if id not in program.lines:
            value = si(node.value) if values.is_ours(node.value) else 1.0
            line = self._worked(node, value)
            program.lines[id], program.values[id], program.nodes[id] = line, value, node
            program.reads[id] = {each for each in parts_of(line) if isinstance(each, str)}
        return id

    def _worked(self, node: Node, value: float) -> Expression:
        """Arithmetic is taken only if it gives the line's value."""
        try:
            if isinstance(node, Result) and node.part:
                line = self._as(value, self._part(node.part), node.value)
                guards = [guard for each in node.conditions for guard in self._guards(each)]
                return ["*", *guards, line] if guards else line
            if isinstance(node, Result) and node.working:
                taken = node.working.values
                operands = {
                    n: self._value(taken[n], node_of(taken[n])) for n in node.working.formula.kinds
                }
                return self._as(value, self._formula(node.working, operands))
        except _NoArithmetic:
            pass
        read = [each for each in node.operands.values() if each]
        if len(read) == 1 and read[0].value is node.value:
            return self.line(read[0])
        return self._held(value, read)

    def _guards(self, condition: Part) -> Iterator[Expression]:
        """Each is 1 for as long as the condition stays as it is."""
        sides = condition.parts()
        if isinstance(condition, Comparison) and all(values.is_ours(e.value) for e in sides):
            for first, second in pairwise(map(self._part, sides)):
                order = ["sign", ["-", first, second]]
                yield ["held", 1, order, value_of(order, self.program.values)]
        elif isinstance(condition, Composite) and condition.open and sides:
            yield from (guard for each in sides for guard in self._guards(each))
        elif read := [node for _, node in condition.leaves() if node]:
            yield self._held(1, read)

    def _held(self, value: float, read: list[Node]) -> Expression:
        pairs = [each for id in map(self.line, read) for each in (id, self.program.values[id])]
        return ["held", value, *pairs] if pairs else value

    def _as(self, value: float, expression: Expression, shown: Any = 1) -> Expression:
        """The expression as it gives the value: perhaps in other turns, or rounded in its unit."""
        forms = [expression, ["*", 2, PI, expression], ["/", expression, ["*", 2, PI]]]
        if isinstance(expression, list) and expression[0] == "round" and len(expression) == 2:
            size = base_of(unit_of(shown))[0]
            forms.insert(0, ["*", size, ["round", ["/", expression[1], size]]])
        for form in forms:
            if _same(value_of(form, self.program.values), value):
                return form
        raise _NoArithmetic

    def _value(self, value: Any, node: Node | None) -> Expression:
        if not values.is_ours(value):
            raise _NoArithmetic
        if node is None:
            return si(value)
        if values.is_ours(node.value):
            return self._as(si(value), self.line(node))
        return self._held(si(value), [node])  # a field of a standard's row

    def _part(self, part: Part) -> Expression:
        match part:
            case Variable():
                return self._value(part.value, part.node)
            case Arithmetic():
                return _tree(part.line, {n: self._part(e) for n, e in part.operands.items()})
            case Called(working=working):
                names = (
                    name for name in working.formula.kinds if part.symbols[name] in part.arguments
                )
                operands = {
                    n: self._as(si(working.values[n]), self._part(part.arguments[part.symbols[n]]))
                    for n in names
                }
                return self._formula(working, operands)
            case Composite(keys=(str() as source, parts)):
                listed = {f"v{n}": self._part(each) for n, each in enumerate(parts)}
                return _tree(Line("", ast.parse(source.format(*listed), mode="eval").body), listed)
            case Composite(form=[Part() as only]):
                return self._part(only)
            case Composite(again=again) if again and (sizes := _sizes(again, part)):
                first, *others = part.parts()
                fixed = self._held(1.0, [n for each in others for _, n in each.leaves() if n])
                return ["*", fixed, ["next", self._part(first), *sizes]]
        if not values.is_ours(part.value):
            raise _NoArithmetic
        return self._held(si(part.value), [node for _, node in part.leaves() if node])

    def _formula(self, working: Working, operands: Mapping[str, Expression]) -> Expression:
        known = {name: si(value) for name, value in working.values.items()} | dict(operands)
        for name, line in working.formula.assignments.items():
            known[name] = _tree(line, known)
        return known[working.formula.result]


def _sizes(function: Callable[[Any], Any], call: Part) -> list[float]:
    """The series that the function rounds up to, if that is all that it does."""
    wanted, found = call.parts()[0].value, call.value
    if not (values.is_ours(wanted) and values.is_ours(found) and 0 < si(wanted) <= si(found)):
        return []
    sizes, size = list[float](), wanted / _REACH
    with collecting(), suppress(Exception):  # as at the end of its table
        while si(size) < si(found) * _REACH:
            chosen = function(size)
            if sizes and _same(si(chosen), sizes[-1]):  # it stays at its greatest
                break
            if not (si(size) <= si(chosen) and _same(si(function(chosen)), si(chosen))):
                return []
            if len(sizes) == _MOST_SIZES or (_same(si(size), si(chosen)) and sizes):
                return []
            sizes.append(si(chosen))
            size = chosen * (1 + 1e-6)
    return sizes if any(_same(each, si(found)) for each in sizes) else []


def _tree(line: Line, operands: Mapping[str, Expression]) -> Expression:
    def tree(node: ast.expr) -> Expression:
        match node:
            case ast.Constant(int() | float() as number):
                return number
            case ast.Name(name) if name in line.constants:
                return si(line.constants[name])
            case ast.Name(name):
                return operands.get(name, PI)
            case ast.UnaryOp(ast.USub(), operand):
                return ["*", -1, tree(operand)]
            case ast.BinOp(ast.BinOp(op=ast.Mult()) as left, ast.Mult(), right):
                return [*tree(left), tree(right)]
            case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
                return [_SIGNS[type(sign)], tree(left), tree(right)]
            case ast.Call(ast.Name(name), arguments) if name in OPERATIONS:
                if name != "round" or len(arguments) == 1:
                    return [name, *map(tree, arguments)]
        raise _NoArithmetic

    return tree(line.expression)
