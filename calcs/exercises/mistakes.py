"""The answers that known mistakes lead to, found by making each mistake in the calculation."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from calcs.calculation import Node
from calcs.exercises.definition import Answer
from calcs.exercises.program import PI, Expression, Program, parts_of, value_of
from calcs.units import display, symbols, values
from calcs.units.parse import parse_unit
from calcs.units.registry import PASCAL, base_of, from_si, is_difference, roots_of, unit_of

# Each ends the words "You would get this if you". The part before a slash is its kind.
MISTAKES = {
    "pi/lost 2pi": "lost a factor of 2π",
    "pi/lost": "lost a π",
    "pi/extra": "had a factor of 2π too many",
    "pi/rpm": "put rpm where rad/s belongs, and so lost both 2π and 60",
    "radius/for diameter": "took a radius for a diameter",
    "radius/diameter": "took a diameter for a radius",
    "gauge/mixed": "mixed up gauge and absolute pressure",
    "sixty/60": "were out by a factor of 60, as between minutes and seconds",
    "sixty/3600": "were out by a factor of 3600, as between hours and seconds",
    "ratio/inverted": "turned a ratio upside down",
    "degrees/radians": "mixed up degrees and radians",
    "weight/mass": "mixed up a mass and its weight",
    "thousand/1000": "were out by a factor of 1000 in a unit, as between mm and m or kW and W",
    "thousand/ten": "had the right digits, but a wrong power of ten",
    "two/2": "missed a factor of 2 somewhere",
    "sign/wrong": "had the sign wrong",
}
KINDS = tuple(dict.fromkeys(name.partition("/")[0] for name in MISTAKES))
_ATMOSPHERE, _GRAVITY = 101325.0, 9.80665

Change = dict[str, Expression]  # lines in place of the program's own


@dataclass(frozen=True)
class Mistake:
    name: str
    number: float  # in the answer's unit


def mistakes_in(program: Program, answers: Sequence[Answer]) -> list[list[Mistake]]:
    """For each answer. A mistake that would hardly show is left out."""
    outcomes = [(name, program.with_lines(change)) for name, change in _changes(program)]
    found = []
    for answer in answers:
        id = answer.result
        right = number_at(program, answer, program.values[id])
        numbers = [(name, number_at(program, answer, each[id])) for name, each in outcomes]
        # A term that a wrong unit makes vanish was more likely forgotten.
        numbers = [
            (name, number)
            for name, number in numbers
            if name != "thousand/1000" or not abs(right) / 5 < abs(number) < abs(right) * 5
        ]
        numbers += [("thousand/1000", right * 1000.0**k) for k in (-3, -2, -1, 1, 2, 3)]
        numbers += [("thousand/ten", right * 10.0**k) for k in (-5, -4, -2, -1, 1, 2, 4, 5)]
        numbers += [("two/2", right * 2), ("two/2", right / 2), ("sign/wrong", -right)]
        telling = {
            Mistake(name, float(f"{number:.7g}")): None
            for name, number in numbers
            if math.isfinite(number)
            and abs(number - right) > (2 * answer.tolerance + 1e-6) * abs(right)
        }
        found.append(sorted(telling, key=lambda each: list(MISTAKES).index(each.name)))
    return found


def number_at(program: Program, answer: Answer, value: float) -> float:
    """A value in SI, as the answer is asked."""
    unit = parse_unit(answer.unit)
    if is_difference(unit_of(program.nodes[answer.result].value)):
        return value / base_of(unit)[0]
    return display.magnitude(from_si(value, unit))


def _changes(program: Program) -> Iterator[tuple[str, Change]]:
    numeric = {id: node for id, node in program.nodes.items() if values.is_ours(node.value)}
    air = [program.values[id] for id in numeric if _is_atmosphere(id, program)]
    for id, node in numeric.items():
        users = [user for user, read in program.reads.items() if id in read]
        for name, wrong in _misreadings(node, air[0] if air else _ATMOSPHERE):
            yield name, {id: wrong(program.lines[id])}
            for user in users * (len(users) > 1):
                yield name, {user: _swapped(program.lines[user], {id: wrong(id)})}
    gauged = any("gauge" in roots_of(unit_of(node.value)) for node in numeric.values())
    for id, line in program.lines.items():
        for name, other in _slips(line, program, gauged):
            yield name, {id: other}
        for other in _inversions(id, program):
            yield "ratio/inverted", {id: other}
    in_degrees = {id: _in_degree_mode(line) for id, line in program.lines.items()}
    yield "degrees/radians", {id: e for id, e in in_degrees.items() if e != program.lines[id]}


def _misreadings(node: Node, atmosphere: float) -> Iterator[tuple[str, Callable[[Any], Any]]]:
    """What may be taken for this value."""

    def times(factor: float) -> Callable[[Expression], Expression]:
        return lambda value: ["*", factor, value]

    unit, label = unit_of(node.value), node.label.lower()
    roots, text = roots_of(unit), display.unit_text(unit)
    if roots == {"m": 1} and _is_round(node):
        yield "radius/for diameter", times(0.5)
        yield "radius/diameter", times(2)
    if "gauge" in roots and base_of(unit)[1] == PASCAL:
        yield "gauge/mixed", lambda value: ["+", value, atmosphere]
    elif base_of(unit)[1] == PASCAL and "absolute" in label:
        yield "gauge/mixed", lambda value: ["-", value, atmosphere]
    if roots.get("rad") and roots.get("s"):
        yield "pi/extra", times(math.tau)
        yield "pi/lost 2pi", times(1 / math.tau)
    if roots == {"rev": 1, "s": -1}:
        yield "pi/rpm", times(60 / math.tau)
    for word, factor in (("min|rpm|rev/s", 60), ("h", 3600)):
        if re.search(rf"\b({word})\b", text):
            yield from ((f"sixty/{factor}", times(each)) for each in (factor, 1 / factor))
    if roots == {"rad": 1}:
        yield "degrees/radians", times(180 / math.pi)
    if not roots and re.search(r"(?<!poisson's )(?<!contact )\bratio\b| over ", label):
        yield "ratio/inverted", lambda value: ["/", 1, value]
    if not node.operands and base_of(unit)[0] in (1e-3, 1e3):
        yield "thousand/1000", times(1 / base_of(unit)[0])
    if re.search(r"\b(kp|kgf|gf)\b", text) or (roots == {"m": 1, "s": -2} and node.symbol == "g"):
        yield "weight/mass", times(1 / _GRAVITY)


def _is_round(node: Node) -> bool:
    if node.label:
        return bool(re.search(r"diameter|radius|\bbore\b", node.label, re.I))
    return symbols.diameter(node.symbol) or symbols.radius(node.symbol)


def _is_atmosphere(expression: Expression, program: Program) -> bool:
    if isinstance(expression, list):
        return False
    if isinstance(expression, str):
        node = program.nodes[expression]
        if node.operands or roots_of(unit_of(node.value)) != roots_of(PASCAL):
            return False
    return 0.9e5 < value_of(expression, program.values) < 1.05e5


def _slips(line: Expression, program: Program, gauged: bool) -> Iterator[tuple[str, Expression]]:
    """The line with one part of its formula left out."""
    if not isinstance(line, list) or line[0] == "held":
        return
    operation, *operands = line
    if line == PI:
        yield "pi/lost", 1
    if operation == "*" and PI in operands and 2 in operands:
        yield "pi/lost 2pi", ["/", line, math.tau]
    if operation == "*" and any(isinstance(e, float) and 9.8 <= e <= 9.81 for e in operands):
        yield "weight/mass", ["/", line, _GRAVITY]
    for place, operand in enumerate(operands, 1):
        others = list(_slips(operand, program, gauged))
        if operation in "+-" and gauged and _is_atmosphere(operand, program):
            others.append(("gauge/mixed", 0))
        yield from ((name, [*line[:place], other, *line[place + 1 :]]) for name, other in others)


def _inversions(id: str, program: Program) -> Iterator[Expression]:
    """The line with two like operands changed over, if it holds their ratio."""
    for first, second in combinations(sorted(program.reads[id]), 2):
        a, b = program.nodes[first], program.nodes[second]
        like = roots_of(unit_of(a.value)) == roots_of(unit_of(b.value))
        if like and a.symbol[:1].lower() == b.symbol[:1].lower() and program.values[second]:
            other = _swapped(program.lines[id], {first: second, second: first})
            ratio, now = program.values[first] / program.values[second], program.values[id]
            then = value_of(other, program.values)
            if ratio and any(math.isclose(then, now * ratio**k) for k in (-4, -2, 2, 4)):
                yield other


def _swapped(line: Expression, others: Change) -> Expression:
    if isinstance(line, list):
        return [line[0], *(_swapped(each, others) for each in line[1:])]
    return others.get(line, line) if isinstance(line, str) else line


def _in_degree_mode(line: Expression) -> Expression:
    """As a calculator works it that is set to radians, and is given degrees."""
    if not any(isinstance(e, list) and e[0] in ("sin", "cos", "tan") for e in parts_of(line)):
        return line
    operands = list(map(_in_degree_mode, line[1:]))
    if line[0] in ("sin", "cos", "tan"):
        return [line[0], ["*", 180 / math.pi, *operands]]
    return [line[0], *operands]
