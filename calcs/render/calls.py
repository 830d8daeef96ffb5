"""The calls that are no arithmetic: roundings, conversions and the user's own functions."""

import ast
import inspect
import math
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from calcs.errors import FormulaError, UnitError
from calcs.formula import Formula
from calcs.render.arithmetic import callee, usual_name
from calcs.render.parts import Composite, Form, Part, Variable, joined
from calcs.render.sums import summed, terms_of
from calcs.typeset.calculator import KEYS
from calcs.typeset.layout import symbol_tex
from calcs.units import Q, Value, convert, display, values
from calcs.units.convert import fits
from calcs.units.parse import parse_unit
from calcs.units.registry import NO_UNIT, Quantity, base_of, is_quantity, si, unit_of

if TYPE_CHECKING:
    from calcs.render.expressions import Worker

# The methods of pint's and forallpeople's quantities that change only how one is shown.
_CONVERSIONS = ("to", "to_base_units", "to_compact", "to_reduced_units", "prefix")
_PURE = ("round", "int", "trunc", "min", "max", "hypot")  # their value is of their argument's kind
ANGLE_UNITS = ("deg", "°", "rad")
_ANGLES = ("atan2", "degrees", "radians")
_NAMES = {"log2": r"\log_{2}", "min": r"\min", "max": r"\max", "sqrt": r"\sqrt"} | {
    name: f"\\{name}" for name in ("sinh", "cosh", "tanh")
}


def call(worker: "Worker", node: ast.Call, unit: str | None) -> Part:
    """`unit` is that of the line, which a rounding counts in."""
    function, name = callee(node, worker.scope), usual_name(node.func, worker.scope)
    if isinstance(function, Formula):
        return worker.called(function, node)
    if name == "sum" and len(node.args) == 1 and not node.keywords:
        return summed(worker, function, node.args[0])
    owner = None
    if isinstance(node.func, ast.Attribute) and not name:
        owner = worker.part(node.func.value)
        function = getattr(owner.value, node.func.attr)
    elif function is None:
        return worker.code(node)
    units = [unit if name == "round" and not place else None for place in range(len(node.args))]
    arguments = [_argument(worker, *each, name) for each in zip(node.args, units, strict=True)]
    keywords = {str(each.arg): worker.part(each.value, str(each.arg)) for each in node.keywords}
    numbers = [each.value for each in arguments]
    if name in _ON_QUANTITIES and not keywords and all(map(values.is_ours, numbers)):
        measured = any(map(is_quantity, numbers)) or any(map(worker.is_measured, arguments))
        if measured or (unit in ANGLE_UNITS and not worker.lenient and name in _ANGLES):
            function = partial(_ON_QUANTITIES[name], unit)
    value = function(*numbers, **{key: each.value for key, each in keywords.items()})
    worker.applied = function
    title = getattr(node.func, "attr", None) or ast.unparse(node.func)
    if function is convert or (owner and title in _CONVERSIONS and values.number_and_unit(value)):
        return _converted(owner if function is not convert and owner else arguments[0], value)
    if title in ("quad", "integrate") and len(arguments) == 3 and callable(numbers[0]):
        with suppress(ValueError, StopIteration):
            x = symbol_tex(next(iter(inspect.signature(numbers[0]).parameters)))
            f, low, high = arguments
            return Composite(
                value, [r"\int_{", low, "}^{", high, "} ", f, rf"({x})\,\mathrm{{d}}{x}"], open=True
            )
    if name == "log" and len(arguments) == 2:
        form: Form = [r"\log_{", arguments[1], r"} \left( ", arguments[0], r" \right)"]
        return Composite(value, form, keys=("log({}) / log({})", arguments))
    listed: list[Part] = arguments + [
        Composite(None, [f"{symbol_tex(key)} {{=}} ", each]) for key, each in keywords.items()
    ]
    head: Form = [_NAMES.get(name) or _operator(name or title)]
    if title == "sqrt" and len(listed) == 1:  # the user's own
        return Composite(value, [r"\sqrt{", listed[0], "}"], keys=("sqrt({})", listed))
    if owner and not inspect.ismodule(owner.value):
        head = [Composite(None, [owner], tight=True), ".", *head]
    form = [*head, r" \left( ", *joined(listed, r",\ "), r" \right)"]
    keys = None
    if name in KEYS and not keywords and all(map(values.number_and_unit, numbers)):
        converts = name in ("degrees", "radians") and is_quantity(value)
        keys = "{}" if converts else f"{name}({', '.join(['{}'] * len(listed))})", listed
    simple = arguments and not keywords and not (owner and not inspect.ismodule(owner.value))
    again = (lambda first: function(first, *numbers[1:])) if simple else None
    return Composite(value, form, pure=name in _PURE, keys=keys, again=again)


def _argument(worker: "Worker", node: ast.expr, unit: str | None, function: str) -> Part:
    if isinstance(node, ast.GeneratorExp) and function in ("min", "max", "all", "any"):
        items = []
        for term in terms_of(worker, node):
            items.append(term.value)
            if function in ("all", "any") and bool(term.value) == (function == "any"):
                break
        return replace(worker.code(node, ran=False), value=items, ran=True)
    return worker.part(node, unit=unit)


def _operator(name: str) -> str:
    """f_y(x) is set as a symbol is, and buckling_load(x) as words."""
    if not symbol_tex(name.partition("_")[0]).startswith(r"\mathrm") and name[0] != "_":
        return symbol_tex(name)
    return rf"\operatorname{{{name}}}".replace("_", r"\_")


def _converted(inner: Part, value: Any) -> Part:
    """The same working, with its result in another unit."""
    if isinstance(inner, Variable):
        return Composite(value, [inner])
    return replace(inner, value=value)


def _round(unit: str | None, value: Value, digits: int | None = None) -> Value:
    """In the line's unit, since 14.3 mm and 0.0143 m would round differently."""
    own = display.unit_text(unit_of(value))
    if not own:
        return round(round(value, 9), digits)
    if not unit or not fits(unit_of(value), parse_unit(unit)):
        raise FormulaError(
            f"round({display.text(value)}) depends on the unit. Make it a line of its own, with "
            f'[{own}] in its comment, or round a pure number, as in round(x / Q("1 {own}")).'
        )
    converted = convert(value, unit)
    return Quantity(float(round(round(converted.magnitude, 9), digits)), converted.units)


def _atan2(unit: str | None, y: Value, x: Value) -> Value:
    if si(y) and si(x) and base_of(unit_of(y))[1] != base_of(unit_of(x))[1]:
        raise UnitError(f"atan2 takes two values of one dimension, not {y} and {x}.")
    return Q(math.degrees(math.atan2(si(y), si(x))), "deg")


def _hypot(unit: str | None, *sides: Value) -> Value:
    first = next(filter(is_quantity, sides), 1.0)
    length = math.hypot(*(display.magnitude(convert(each, unit_of(first))) for each in sides))
    return length if unit_of(first) == NO_UNIT else Quantity(length, unit_of(first))


def _angle(value: Value, bare: str, wanted: str) -> Value:
    return convert(value if is_quantity(value) else Q(value, bare), wanted)


_ON_QUANTITIES: dict[str, Any] = {
    "round": _round,
    **dict.fromkeys(("int", "trunc"), lambda unit, number: int(round(float(number), 9))),
    "atan2": _atan2,
    "hypot": _hypot,
    "degrees": lambda unit, angle: _angle(angle, "rad", "deg"),
    "radians": lambda unit, angle: _angle(angle, "deg", "rad"),
}
