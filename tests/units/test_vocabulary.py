"""The units that engineers use. Sizes are from their definitions, or NIST SP 811's seven figures."""

import math
import re

import pytest

from calcs.elements import drives
from calcs.errors import UnitError
from calcs.units import Q, convert, define, display, names, number_in, show, si
from calcs.units.registry import registry, unit_of

SIZES = {
    "N": "kip 4448.222, kips 4448.222, daN 10, mN 1e-3, cN 0.01, MN 1e6, µN 1e-6, ozf 0.2780139, "
    "Mp 9806.65, tf 9806.65, kilonewtons 1e3, newton 1",
    "N*m": "kNm 1e3, Ncm 0.01, mNm 1e-3, Nmm 1e-3, daNm 10, kpm 9.80665, kpcm 0.0980665, N-m 1, "
    "lbf-ft 1.355818, ft·lbf 1.355818, in-lbf 0.1129848, kip*in 112.9848, MJ 1e6, Wh 3600, "
    "kcal 4186.8, Btu 1055.056, kWs 1e3, ft-lb 1.355818, oz-in 7.061552e-3",
    "Pa": "ksi 6.894757e6, kpsi 6.894757e6, psf 47.88026, psia 6894.757, mbar 100, hPa 100, "
    "mPa 1e-3, Torr 133.3224, mmHg 133.3224, inHg 3386.389, mmH2O 9.80665, bar(a) 1e5",
    "Pag": "bar(g) 1e5, mbarg 100, psig 6894.757",
    "W": "PS 735.4988, MW 1e6, mW 1e-3, GW 1e9, Btu/h 0.2930711, kVA 1e3",
    "Pa*s": "cP 1e-3, mPa·s 1e-3, mPas 1e-3, poise 0.1, reyn 6894.757, µreyn 6.894757e-3",
    "m^2/s": "cSt 1e-6, St 1e-4",
    "m": "nm 1e-9, μm 1e-6, thou 2.54e-5, µin 2.54e-8, yd 0.9144, mi 1609.344, millimetres 1e-3",
    "m/s": "mph 0.44704, fpm 5.08e-3",
    "m^3": "ml 1e-6, mL 1e-6, hl 0.1, cc 1e-6, gal 3.785412e-3",
    "m^3/s": "gpm 6.309020e-5, cfm 4.719474e-4",
    "kg": "mg 1e-6, oz 0.02834952, slug 14.59390, lbm 0.4535924",
    "kg*m^2": "kgm2 1, kgcm² 1e-4",
    "kg/m": "tex 1e-6, dtex 1e-7, den 1.111111e-7",
    "Hz": "kHz 1e3",
    "A": "mA 1e-3",
    "ohm": "kΩ 1e3, M\u2126 1e6, kohm 1e3",
    "A*s/V": "µF 1e-6, nF 1e-9",
    "V*s/A": "mH 1e-3",
    "rad": "mrad 1e-3, arcmin 2.908882e-4, º 0.01745329",
    "rev/s": "r/min 0.01666667, U/min 0.01666667, rps 1",
    "J/(kg*K)": "kJ/(kg·°C) 1e3, Btu/(lb*°F) 4186.8",
    "W/(m*K)": "W/mK 1",
    "W/(m^2*K)": "W/m²K 1",
    "m/rev": "mm/U 1e-3, ipr 0.0254",
    "1/K": "1/°F 1.8, °C⁻¹ 1",
    "": "‰ 1e-3, ppm 1e-6",
}


@pytest.mark.parametrize("base", SIZES)
def test_a_unit_has_its_size_and_reads_back_as_it_is_shown(base):
    for unit, size in (entry.split() for entry in SIZES[base].split(", ")):
        value = Q(f"2 {unit}")
        assert number_in(value, base) == pytest.approx(2 * float(size), rel=1e-6), unit
        assert Q(str(value)) == value, unit


def test_every_prefixed_unit_has_one_reading():
    for word, (exponent, unit) in names._SIZES.items():
        if word not in names.MISLEADING:
            assert si(Q(1, word)) == pytest.approx(10.0**exponent * si(Q(1, unit))), word
            assert Q(1, word).dimensionality == Q(1, unit).dimensionality, word


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3/8 in", 0.009525),
        ('3/8"', 0.009525),
        ("1 1/2 in", 0.0381),
        ("-1-1/2 in", -0.0381),
        ("1½ in", 0.0381),
        ("¾ in", 0.01905),
        ("1 1/min", 1 / 60),
        ("68 °F", 293.15),
        ("-40 ℉", 233.15),
        ("20 ° C", 293.15),
        ("18 Δ°F", 10),
        ("10 delta_degC", 10),
        ("1 US gal", 3.785411784e-3),
        ("1 sq in", 0.0254**2),
        ("2 bar g", 2e5),
        ("491.67 °R", 273.15),
    ],
)
def test_fractions_and_scales(text, value):
    assert si(Q(text)) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("unit", "advice"),
    [
        ("Mpa", "MPa and mPa are different"),
        ("KN", "Did you mean 'kN'"),
        ("NM", "Nm and nm are different"),
        ("mK", r"W/\(m\*K\)"),
        ("Nm³/h", "normal conditions"),
        ("grad", "Write deg"),
        ("US", "define"),
        ("tons", "several sizes"),
        ("C", "Write °C"),
        ("Mm", "thousand kilometres"),
        ("cubit", "define"),
    ],
)
def test_a_doubtful_word_is_refused_with_advice(unit, advice):
    with pytest.raises(UnitError, match=advice):
        Q(1, unit)


def test_no_suggestion_is_spelt_otherwise_than_what_was_typed():
    offered = 0
    for name in list(registry._units):
        for typed in (name.upper(), f"x{name}", f"{name}i", name[:-1]):
            try:
                Q(1, typed)
            except UnitError as error:
                if suggested := re.search(r"mean '(.*)'", str(error)):
                    offered += 1
                    assert suggested[1].lower() == typed.lower()
    assert offered > 50


@pytest.mark.parametrize("speed", ["60 1/min", "60 min⁻¹", "60 min-1", "60 r/min", "60/min"])
def test_per_minute_is_a_rotational_speed_where_one_is_wanted(speed):
    assert si(drives.rotary_power(M=Q("1 N*m"), n=Q(speed))) == pytest.approx(2 * math.pi)
    assert number_in(Q(speed), "rev/s") == pytest.approx(1)
    with pytest.raises(UnitError):
        convert(Q(speed), "rad/s")


def test_a_user_defines_units():
    for _ in range(2):  # a cell may run again
        define("furlong", "220 yd")
        define("pick")
    assert number_in(Q("1 furlong/min"), "m/s") == pytest.approx(201.168 / 60)
    assert show(Q("600 pick/min") / Q("20 pick/cm"), "m/h") == "18 m/h"
    for name, size in (("furlong", "200 m"), ("kN", "1 N"), ("pick", "1"), ("a b", "1 m")):
        with pytest.raises(UnitError, match=name):
            define(name, size)
    assert display.unit_text(unit_of(Q("1 furlong"))) == "furlong"
