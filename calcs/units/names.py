"""What a word in a unit stands for: prefixes, other spellings, and words that mislead."""

import re

from calcs.errors import UnitError
from calcs.units.registry import registry

_PREFIXES = {
    "p": (-12, "pico"), "n": (-9, "nano"), "u": (-6, "micro"), "m": (-3, "milli"),
    "c": (-2, "centi"), "d": (-1, "deci"), "da": (1, "deca"), "h": (2, "hecto"),
    "k": (3, "kilo"), "M": (6, "mega"), "G": (9, "giga"), "T": (12, "tera"),
}  # fmt: skip
_ALL = tuple(_PREFIXES)
# Each symbol that takes prefixes, with its unit. Others would give a common word a second reading.
_PREFIXED = {
    **{
        s: (s, _ALL)
        for s in [
            "m",
            "g",
            "s",
            "A",
            "mol",
            "rad",
            "l",
            "Hz",
            "N",
            "Pa",
            "bar",
            "J",
            "W",
            "Wh",
            "Ah",
            "V",
            "VA",
            "ohm",
            "Wb",
            "H",
        ]
    },
    "L": ("l", _ALL),
    "F": ("farad", ("p", "n", "u", "m")),
    "T": ("tesla", ("u", "m")),
    "t": ("t", ("k", "M")),
    "tex": ("tex", ("m", "d", "k")),
    "cal": ("cal", ("k", "M", "G")),
    "barg": ("barg", ("m",)),
    "reyn": ("reyn", ("u",)),
}
_SIZES = {
    prefix + symbol: (_PREFIXES[prefix][0], unit)
    for symbol, (unit, prefixes) in _PREFIXED.items()
    for prefix in prefixes
}
_SIGNS = {
    "°": "deg", "°C": "degC", "°F": "degF", "°R": "degR", "°K": "K", "%": "percent",
    "‰": "permille", "in": "inch", '"': "inch", "″": "inch", "”": "inch",
    "Δ°C": "delta_degC", "Δ°F": "delta_degF",
}  # fmt: skip
# Products that are written as one word.
JOINED = re.compile(
    r"((?:da|[mckMG])?N|kp|kgf|lbf|ozf|kip)(m|cm|mm|ft|in)|(ft|in)(lbf|ozf|kip)"
    r"|([muk]?Pa|k?N|k?W|V|m?A)(s)|(kg|g)(m|cm|mm)|(m?N)(m|mm)(s)"
)
MISLEADING = {
    "C": "Write °C for degrees Celsius, or A*s for a charge.",
    "F": "Write °F for degrees Fahrenheit, or farad.",
    "T": "Write t for tonnes, or tesla.",
    "Mm": "It would be a thousand kilometres. Millimetres are mm.",
    "mK": "For metres times kelvins write m*K, as in W/(m*K).",
    "ton": "A ton has several sizes. Write t for 1000 kg, or give it in lb or kip.",
    "Cal": "Write cal or kcal.",
    "grad": "Write deg for an angle, or K for a difference of temperatures.",
    "Grad": "Write deg for an angle, or K for a difference of temperatures.",
    "lbs": "Write lb for a mass, or lbf for a force.",
}
DEFINE_IT = 'Add a unit of your own with calcs.units.define, as in define("shot", "0.5 l").'
_BUILT_IN = tuple(registry._units)
# Only these are suggested: among all prefixed units, some rare one is near to any word.
_COMMON = (
    *_BUILT_IN, *_SIGNS,
    *["nm", "ml", "mg", "mA", "kV", "kHz", "mN", "MN", "daN", "mPa", "hPa", "mbar", "mW", "MW", "MJ", "Nm", "Nmm", "Ncm", "kNm", "mNm", "MNm"],
)  # fmt: skip


def known_words() -> dict[str, str]:
    """The registry's name for each symbol, and for each name with a usual prefix."""
    usual = ("", "micro", "milli", "centi", "deci", "deca", "kilo", "mega", "giga")
    own = [word for word in _BUILT_IN if not word.startswith(("delta_", "Δ"))]
    words = (*_SIGNS, *_SIZES, *(prefix + word for prefix in usual for word in own))
    return {word: name for word in words if word not in MISLEADING and (name := _name(word))}


def factors_of(word: str) -> list[str]:
    """The registry's names for one word: two for `kNm`, and one for `kN`."""
    word = word.replace("µ", "u").replace("μ", "u").replace("\u2126", "ohm").replace("Ω", "ohm")
    if word not in MISLEADING:
        if name := _name(word):
            return [name]
        if joined := JOINED.fullmatch(word):
            return [name for part in joined.groups() if part for name in factors_of(part)]
    advice = MISLEADING.get(word) or MISLEADING.get(word.removesuffix("s"))
    raise UnitError(f"{word!r} is not a known unit. {advice or _other_case(word)}")


def _name(word: str) -> str | None:
    word = _SIGNS.get(word, word)
    if word in registry._units:
        return str(registry._units[word].name)
    if word in _SIZES:
        exponent, unit = _SIZES[word]
        registry.define(f"{word} = 1e{exponent} * {unit}")
        return word
    return _spelt_out(word) if len(word) > 3 and word.islower() else None


def _spelt_out(word: str) -> str | None:
    """`millimetres` and `kilonewton`."""
    for singular in (word, word.removesuffix("s")):
        for prefix, (_, spelt) in (("", (0, "")), *_PREFIXES.items()):
            rest = singular.removeprefix(spelt)
            if singular.startswith(spelt) and len(rest) > 2 and rest in registry._units:
                name = str(registry._units[rest].name)
                if not prefix or prefix + name in _SIZES:
                    return _name(prefix + name)
    return None


def _other_case(word: str) -> str:
    """Only a unit that differs in letter case is offered: one spelt alike is of another size."""
    alike = sorted({name for name in _COMMON if name.lower() == word.lower() and len(word) > 1})
    if len(alike) > 1 and len({_name(name) for name in alike}) > 1:
        return f"Letter case counts: {' and '.join(alike)} are different units."
    if alike:
        return f"Did you mean {alike[-1]!r}?"
    return DEFINE_IT
