"""The standard bores of pneumatic cylinders, with their usual rods."""

import math
from dataclasses import dataclass

from calcs.errors import ArgumentError
from calcs.standards import tables
from calcs.standards.sizes import millimetres
from calcs.standards.tables import Standard, meaning
from calcs.units import Value, number_in


@dataclass(frozen=True)
class Cylinder(Standard):
    D: Value = meaning("bore")
    d: Value = meaning("diameter of the rod")


def _all() -> list[Cylinder]:
    return [
        Cylinder(f"{row['D'].magnitude:g}/{row['d'].magnitude:g}", "air_cylinders", **row)
        for row in tables.rows("air_cylinders")
    ]


def cylinder(D: Value) -> Cylinder:
    """The standard cylinder of this bore.

    >>> from calcs.units import Q
    >>> cylinder(Q("6.3 cm")).name
    '63/20'
    """
    for each in _all():
        if millimetres("D", D) == each.D.magnitude:
            return each
    bores = ", ".join(f"{each.D.magnitude:g}" for each in _all())
    raise ArgumentError("D", f"must be one of {bores} mm. For another bore, choose your own size.")


def next_bore(D: Value) -> Value:
    """The smallest standard bore of at least D.

    >>> from calcs.units import Q
    >>> next_bore(Q("51 mm")), next_bore(Q("6.3 cm"))
    (63 mm, 63 mm)
    """
    area = math.pi * D**2 / 4 * (1 - 1e-9)
    return smallest(area, 0 * area).D


def smallest(A_1: Value, A_2: Value) -> Cylinder:
    """The smallest with a piston of at least the area A_1, and a ring of at least A_2.

    >>> from calcs.units import Q
    >>> smallest(Q("12 cm^2"), Q("10 cm^2")).name, smallest(Q("12 cm^2"), Q("11 cm^2")).name
    ('40/16', '50/20')
    """
    piston, ring = (4 * number_in(area, "mm^2") / math.pi for area in (A_1, A_2))
    for each in _all():
        if max(piston, ring + each.d.magnitude**2) <= each.D.magnitude**2:
            return each
    advice = "Share the load among more cylinders, or choose your own size."
    raise ArgumentError("size", f"would be over 200 mm, the greatest bore in the table. {advice}")
