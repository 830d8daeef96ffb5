"""Quantities as people type them: one number and one unit, never an expression."""

import math
import re
import unicodedata
from functools import cache

from calcs.errors import UnitError
from calcs.units.display import Typed
from calcs.units.names import factors_of
from calcs.units.registry import (
    SCALES,
    NotAValue,
    Quantity,
    Unit,
    Value,
    is_quantity,
    powers_of,
    unit_from,
)

_SPACES = re.compile(r"\s+")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_LEADING_NUMBER = re.compile(r"[+-]?[\d.,]+(?: \d{3}(?![\d/])[\d.,]*)*(?:[eE][+-]?\d+)?", re.ASCII)
_NUMBER = re.compile(r"[+-]?((\d{1,3}( \d{3})+|\d+)([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_FRACTION = re.compile(r"([+-]?)(?:(\d+)[ -])?(\d+)[/⁄](\d+)(?![\d.,/])", re.ASCII)
_FRACTION_SIGN = re.compile(r" ?([¼-¾⅐-⅞])")
_FACTOR = re.compile(r"(Δ?°[CFRK]|[°%‰\"″”]|[^\W\d_]+)(?:(?:\^|\*\*)?(-?\d(?:\.\d+)?))?")
# A browser reads a student's unit with these patterns too.
RESPELT = (
    (r"[º˚]", "°"),
    (r"℃", "°C"),
    (r"℉", "°F"),
    (r"(°|\bdeg) ?([CF])\b", r"°\2"),
    (r"\bdelta_deg([CF])\b", r"Δ°\1"),
    (r"\b(m|mm|in) ?H[2₂]O\b", r"\1WC"),
    (r"\bUS ?gal\b", "gal"),
    (r"\bsq\.? ?(in|ft|yd|m|mm|cm)\b", r"\1^2"),
    (r"\bcu\.? ?(in|ft|yd|m|mm|cm)\b", r"\1^3"),
    (r"/(m|m\^?2|kg|mol)K$", r"/(\1*K)"),
    (r"^(k?Pa|MPa|m?bar|psi) g$", r"\1g"),
    (r"(?<=/)[rU]$", "rev"),
    (r"^(lb|oz)s?-(in|ft)$", r"\1f*\2"),
    (r"^(in|ft)-(lb|oz)s?$", r"\2f*\1"),
    (r"\b(k?Pa|MPa|m?bar|psi) ?\((?:a|(g))\)", r"\1\2"),
    (r"\b(?:r|U|tr|obr)(?= ?/ ?(?:min|s)\b)", "rev"),
    (r"(?<=[A-Za-z])-(?=[A-Za-z])", "*"),
    (r"(?:\^|\*\*)\((-?[\d.]+)\)", r"^\1"),
)
_LONGEST = 80


def parse_number(text: str) -> float:
    """A number with a decimal point or comma, and perhaps spaces between thousands."""
    text = _SPACES.sub(" ", text.strip()).replace("−", "-")
    if _AMBIGUOUS.fullmatch(text):
        raise UnitError(
            f"{text!r} is ambiguous: write {text.replace(',', '')} or {text.replace(',', '.')}."
        )
    if not _NUMBER.fullmatch(text):
        raise UnitError(f"{text[:_LONGEST]!r} is not a number.")
    number = float(text.replace(" ", "").replace(",", "."))
    if not math.isfinite(number):
        raise UnitError(f"{text[:_LONGEST]!r} is too large.")
    return number


def parse_unit(text: str) -> Unit:
    """A product of known units, with at most one slash: `N*m`, `kg.m2`, `J/(kg·K)`."""
    if not isinstance(text, str):
        raise NotAValue(f"{text!r} is not a unit. Give one as text, such as 'mm'.")
    return _parsed(text)


@cache
def _parsed(text: str) -> Unit:
    plain = text.translate(_SUPERSCRIPTS).strip()
    for spelling, ours in RESPELT:
        plain = re.sub(spelling, ours, plain)
    if re.match(r"(Nm\^?3|N[lL]|scfm)\b", plain):
        raise UnitError(f"{text!r} is a volume at normal conditions. Give it in m³, l or cfm.")
    above, slash, below = (part.strip() for part in plain.partition("/"))
    below = below[1:-1] if below.startswith("(") and below.endswith(")") else _single(below, text)
    if slash and not below:
        raise UnitError(f"{text!r} is not a unit.")
    powers: dict[str, float] = {}
    for sign, product in ((1, "" if slash and above == "1" else above), (-1, below)):
        for factor in _factors(product):
            match = _FACTOR.fullmatch(factor)
            if not match:
                raise UnitError(f"{text!r} is not a unit. Give one number and one unit.")
            *first, last = factors_of(match[1])  # in kgm², only the metre is squared
            for name, power in (*((name, 1) for name in first), (last, float(match[2] or 1))):
                powers[name] = powers.get(name, 0) + sign * power
    if list(powers.values()) != [1]:  # in J/(kg·°C), a degree is a step and no temperature
        powers = {"delta_" * (name in SCALES) + name: p for name, p in powers.items()}
    return unit_from({name: int(p) if p == int(p) else p for name, p in powers.items()})


def _factors(product: str) -> list[str]:
    return re.split(r" ?(?:(?<!\*)\*(?!\*)|[·⋅]|\.(?!\d)) ?| ", product) if product else []


def _single(divisor: str, text: str) -> str:
    if len(_factors(divisor)) > 1 or "/" in divisor:
        raise UnitError(f"{text!r} is ambiguous: put brackets round all that follows one slash.")
    return divisor


def leading_number(text: str) -> tuple[float, str]:
    """The number that the text starts with, which may be a fraction, and the rest."""
    if fraction := _FRACTION.match(text):
        if not int(fraction[4]):
            raise UnitError(f"{text!r} divides by zero.")
        number = int(fraction[2] or 0) + int(fraction[3]) / int(fraction[4])
        return -number if fraction[1] == "-" else number, text[fraction.end() :]
    if not (match := _LEADING_NUMBER.match(text)):
        raise UnitError(f"{text!r} is not a number with a unit, such as '10 mm'.")
    return Typed.if_long(parse_number(match[0])), text[match.end() :]


def Q(value: str | float, unit: str | None = None) -> Value:
    """A quantity from text, or from a number and a unit. With no unit it is a plain number.

    >>> Q("626,5 mm"), Q("1 500 rpm"), Q(1.73, "N*m"), Q("1 3/8 in")
    (626.5 mm, 1500 rpm, 1.73 N·m, 1.375 in)
    """
    if is_quantity(value) and (unit is None or not value.dimensionless):  # type: ignore[union-attr]
        if unit is None:
            return value
        raise UnitError(f"{value} has a unit already. To change it: convert(value, {unit!r}).")
    if isinstance(value, str):
        text = _FRACTION_SIGN.sub(lambda m: f" {unicodedata.normalize('NFKC', m[1])}", value)
        text = _SPACES.sub(" ", f"{text} {unit or ''}".strip()).replace("−", "-")
        if len(text) > _LONGEST:
            raise UnitError(f"{text[:_LONGEST]!r} is not a number with a unit, such as '10 mm'.")
        if unit and (own := leading_number(text)[1].removesuffix(str(unit).strip()).strip()):
            raise UnitError(f"{value!r} has a unit already. Give it one: {own!r} or {unit!r}.")
        number, unit = leading_number(text)
    else:
        try:
            number = float(value)
        except TypeError:
            raise NotAValue(
                f'Q takes one number, as in Q("10 mm") or Q(10, "mm"), not {value!r:.80}.'
            ) from None
    parsed = parse_unit(unit.strip() if isinstance(unit, str) else unit or "")
    return Quantity(number, parsed) if powers_of(parsed) else number
