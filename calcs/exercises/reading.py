"""An answer as a student types it. `exercise-reading.js` reads by the same rules."""

import math
import re
from typing import Any

from calcs.errors import UnitError
from calcs.exercises.definition import Answer
from calcs.units import display
from calcs.units.convert import counts_cycles
from calcs.units.parse import leading_number, parse_unit
from calcs.units.registry import Quantity, Unit, base_of, is_scale, roots_of

DIMENSIONS = {
    "": "a pure number", "deg": "an angle", "m": "a length", "m^2": "an area", "m^3": "a volume",
    "m^4": "a second moment of area", "kg": "a mass", "s": "a time", "1/s": "a speed of rotation",
    "1/s^2": "an angular acceleration", "m/s": "a speed", "m/s^2": "an acceleration",
    "N": "a force", "N*m": "a torque or an energy", "W": "a power", "Pa": "a pressure or a stress",
    "N/m": "a force per length", "kg*m^2": "a moment of inertia", "kg/m^3": "a density",
    "m^3/s": "a flow", "Pa*s": "a viscosity", "K": "a temperature",
}  # fmt: skip
# Patterns that JavaScript reads alike.
TIDIED = (
    (r"\s+", " "),
    (r"−", "-"),
    (r"^[^=]*= ?|^[≈~] ?", ""),
    (r"(\d) ?[×x*·⋅] ?10 ?(?:\^|\*\*) ?\(?([-+]?\d+)\)?", r"\1e\2"),
    (r"^([-+]) ", r"\1"),
    (r"^([-+]?\d{1,3}),(\d{3})(?:,(\d{3}))?(\.\d)", r"\1\2\3\4"),
    (r"^([-+]?\d{1,3}),(\d{3}),(\d{3})", r"\1\2\3"),
    (r" gauge$", " g"),
    (r" million rev(?:olution)?s?$", " Mrev"),
    (r"(\d ?)N[lL]\b", r"\1l"),  # free air, as catalogues write it
)
POWER_OF_TEN = r"(\d) ?[×x*·⋅] ?10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
EITHER_WAY = r"^([-+]?[1-9]\d{0,2}),(\d{3})(?![\d.,])"
ABSOLUTE = r"(?:(?:bar|at|psi)a|\(a\)| abs(?:olute)?)$"
BETWEEN_FACTORS = r"[ ·⋅*.-]"
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_LONGEST = 80


def readings(text: str, answer: Answer, difference: bool = False) -> list[float]:
    """Its number in the unit asked for. 1,732 has two, of which the decimal one comes first."""
    if len(text) > _LONGEST:
        raise UnitError("That is too long for a number with its unit.")
    text = re.sub(POWER_OF_TEN, lambda m: f"{m[1]}e{m[2].translate(_SUPERSCRIPTS)}", text.strip())
    for pattern, plain in TIDIED:
        text = re.sub(pattern, plain, text)
    texts = dict.fromkeys(re.sub(EITHER_WAY, rf"\1{sign}\2", text) for sign in (".", ""))
    return [_reading(each, answer, difference) for each in texts]


def _reading(text: str, answer: Answer, difference: bool) -> float:
    """KN and Mpa are the unit asked for. mPa is not, since it can be read as it stands."""
    number, words = leading_number(text)
    try:
        return _number(number, words.strip(), parse_unit(answer.unit), difference)
    except UnitError:
        typed, asked = (re.sub(BETWEEN_FACTORS, "", e).lower() for e in (words, answer.unit_text))
        if not asked or typed != asked:
            raise
    return float(number)


def _number(number: float, words: str, wanted: Unit, difference: bool) -> float:
    if not words:
        return float(number)
    unit = parse_unit(re.sub(r" abs(olute)?$", "", words))
    (size, base, marks), (wanted_size, wanted_base, wanted_marks) = base_of(unit), base_of(wanted)
    turns = [roots_of(each).get("rad", 0) + roots_of(each).get("rev", 0) for each in (unit, wanted)]
    lone_angle = not roots_of(base) and "rad" in marks ^ wanted_marks and 0 in turns
    if base != wanted_base or lone_angle or (0 not in turns and turns[0] != turns[1]):
        raise UnitError(
            f"That is {dimension_name(unit)}, but {dimension_name(wanted)} is asked for."
        )
    if "gauge" in marks - wanted_marks:
        raise UnitError("That is a gauge pressure, which is not asked for.")
    if "gauge" in wanted_marks and re.search(ABSOLUTE, words):
        raise UnitError("That is an absolute pressure, but a gauge pressure is asked for.")
    if not difference and (is_scale(unit) or is_scale(wanted)):
        return float(Quantity(number, unit).to(wanted).magnitude)
    revolutions = [_revolutions(each) for each in (unit, wanted)]
    if None in revolutions:
        return float(number * size / wanted_size)
    return float(number * size / wanted_size * math.tau ** (revolutions[0] - revolutions[1]))


def _revolutions(unit: Unit) -> Any:
    """Its power of them, or None if it leaves open whether it counts those or radians."""
    roots = roots_of(unit)
    return (
        1 if counts_cycles(unit) else roots.get("rev", 0) if {"rev", "rad"} & roots.keys() else None
    )


def dimension_name(unit: Unit) -> str:
    base = base_of(unit)[1]
    if not roots_of(base):
        return DIMENSIONS["deg" * ("rad" in roots_of(unit))]
    named = (name for text, name in DIMENSIONS.items() if base_of(parse_unit(text))[1] == base)
    return next(named, f"a quantity in {display.unit_text(unit)}")
