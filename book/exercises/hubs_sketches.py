"""The sketches of the exercises on keys and press fits."""

import math

from calcs.drawing import Canvas, Point, Row
from calcs.sketches.cuts import block, cut, rim
from calcs.sketches.marks import axis, force, note, ring, tinted, turning


def _section(keys: int) -> Canvas:
    """Across shaft, hub and one key or two."""
    c, radius, half, floor, top = Canvas(), 50, 13, 35, 61
    edge = math.asin(half / radius)

    def outline(level: float) -> list[Point]:
        arc = rim(radius, math.pi / 2 + edge, math.pi / 2 + math.tau / keys - edge)
        one = [(half, level), (-half, level), *arc]
        return one + [(-x, -y) for x, y in one] * (keys - 1)

    cut(c, rim(80), outline(top + 3), lean=-1, pitch=11)
    cut(c, outline(floor))
    for side in (1, -1)[:keys]:
        tinted(c, block(-half, side * floor, half, side * top))
    c.dimension((-half, top), (half, top), 33, "b")
    c.dimension((half, floor), (half, top), -78, "h")
    c.dimension((-half, floor), (-half, radius), 78, "t_1")
    c.dimension((-radius, 0), (radius, 0), -110, "d")
    return c


def pulley() -> Row:
    c = Canvas()
    c.rectangle((-150, -58), (-78, 58))
    c.text((-114, 24), "motor", halo=False)
    c.text((-114, -24), "P, n", halo=False)
    c.rectangle((-78, -22), (52, 22))
    grooves = [
        (x + u, y) for x in (28, 0, -28) for u, y in ((10, 84), (4, 66), (-4, 66), (-10, 84))
    ]
    web = [(44, 58), (8, 58), (8, 42), (44, 42)]
    ring(
        c,
        [
            (-44, 22),
            (44, 22),
            *web[::-1],
            (44, 84),
            *grooves,
            (-44, 84),
            *((-x, y) for x, y in web),
        ],
    )
    tinted(c, block(-36, 14, 36, 29))
    axis(c, (-160, 0), (62, 0))
    c.dimension((-36, 29), (36, 29), 72, "L")
    note(c, (0, -100), "pulley")
    return Row(c, _section(1))


def drum() -> Row:
    c = Canvas()
    c.rectangle((-100, -42), (76, 42))
    cap = rim(13, -math.pi / 2, math.pi / 2)
    tinted(c, [(38 + x, y) for x, y in cap] + [(-38 - x, -y) for x, y in cap])
    axis(c, (-110, 0), (86, 0))
    turning(c, -76, 56, "T", "red")
    c.dimension((-38, 13), (38, 13), 46, "l")
    c.dimension((-51, 0), (51, 0), -74, "L")
    note(c, (-10, -98), "a key in the shaft, from above")
    return Row(_section(2), c)


def _joint(c: Canvas, radius: float, half: float) -> None:
    for side in (1, -1):
        c.line((-half, side * radius), (half, side * radius), colour="blue", width=3.5)


def gear() -> Canvas:
    c = Canvas()
    c.rectangle((-120, -34), (84, 34))
    ring(c, block(-40, 34, 40, 78))
    for side in (1, -1):
        c.rectangle((-40, side * 78), (40, side * 92))
        axis(c, (-48, side * 86), (48, side * 86))
    _joint(c, 34, 40)
    axis(c, (-130, 0), (94, 0))
    turning(c, -92, 48, "T_R", "red")
    c.dimension((84, -34), (84, 34), -22, "d")
    c.dimension((40, -78), (40, 78), -102, "D")
    c.dimension((-40, 92), (40, 92), 18, "l")
    c.leader((-28, -34), (-66, -78), "pressure p", "blue")
    return c


def wheel() -> Canvas:
    c = Canvas()
    ring(c, block(-108, 15, 72, 38), -1, 6)
    for x in (-108, 72):
        c.line((x, -15), (x, 15))
    hub = [(42, 38), (42, 72), (9, 76), (9, 104)]
    ring(c, [*hub, *((-x, y) for x, y in reversed(hub))])
    _joint(c, 38, 42)
    axis(c, (-114, 0), (80, 0))
    turning(c, -80, 52, "T", "red")
    force(c, (-160, 0), (-116, 0), "F_a", (-144, 18))
    c.dimension((72, -15), (72, 15), -16, "d_i")
    c.dimension((72, -38), (72, 38), -50, "d")
    c.dimension((42, -72), (42, 72), -112, "D")
    c.dimension((-42, -72), (42, -72), -62, "l")
    c.leader((4, 96), (36, 108), "web of the wheel")
    return c
