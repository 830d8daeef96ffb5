"""The sketches of the exercises on gears and shafts."""

import math

from calcs.drawing import Canvas, Row
from calcs.sketches.cuts import block
from calcs.sketches.marks import (
    axis,
    bearing,
    diameter,
    force,
    gear,
    label,
    note,
    tinted,
    towards,
    turn,
    turning,
)


def pump() -> Row:
    side = Canvas()
    for y, radius, hand in ((96, 32, 1), (0, 64, -1)):
        side.rectangle((-66, y - 8), (66, y + 8))
        side.rectangle((-30, y - radius), (30, y + radius))
        for k in (-12, 0, 12):
            side.line((-30, y + k - 8 * hand), (30, y + k + 8 * hand), width=0.9)
        axis(side, (-74, y), (74, y))
    side.line((30, -8), (112, -30), colour="muted", width=0.7)
    axis(side, (74, 0), (114, 0))
    side.arc((0, 0), 104, 0, -math.radians(15), "muted", 0.9)
    side.text((120, -15), "β")
    side.dimension((-66, 0), (-66, 96), 24, "a")
    side.dimension((-30, 128), (30, 128), 16, "b")
    side.text((78, 114), "P", colour="green", bold=True)
    end = Canvas()
    end.circle((0, 0), 64)
    end.circle((0, 96), 32)
    diameter(end, (0, 0), 64, 0, "d_2")
    diameter(end, (0, 96), 32, 0, "d_1")
    force(end, (0, 64), (72, 64), "F_t", (86, 68))
    note(end, (114, 48), "on the wheel")
    end.text((-50, 116), "z_1")
    end.text((-72, 44), "z_2")
    turn(end, (0, 96), 42, 1.2, 1.0, "n_1")
    return Row(side, end)


def winch() -> Canvas:
    c = Canvas()
    gear(c, (0, 0), 84)
    gear(c, (-111, 0), 26)
    c.circle((0, 0), 46, fill="paper")
    diameter(c, (0, 0), 46, 0, "D")
    c.line((46, 0), (46, -112), colour="blue", width=2.5)
    c.rectangle((20, -148), (72, -112))
    label(c, (46, -130), "m_L")
    c.arrow((88, -146), (88, -112), "green", 2)
    turn(c, (-111, 0), 38, 2.2, -1.2, "T_1", "red")
    c.dimension((-111, 0), (0, 0), -108, "a")
    c.text((-146, -30), "z_1")
    c.text((84, 62), "z_2")
    return c


def mixer() -> Canvas:
    c = Canvas()
    c.rectangle((-150, -10), (150, 10))
    tinted(c, block(-62, -44, -38, 44))
    c.rectangle((118, -56), (142, 56))
    axis(c, (-160, 0), (160, 0))
    for x, name in ((-132, "A"), (68, "B")):
        bearing(c, x, 10)
        c.text((x, 54), name, bold=True)
    force(c, (-50, 100), (-50, 53), "F_r", (-32, 92))
    towards(c, (-50, 44), "F_t", (-78, 58))
    force(c, (130, 104), (130, 57), "F_s", (148, 96))
    turning(c, 12, 24, "T", "red", sense=-1)  # against the moment of F_t
    c.dimension((-132, -44), (-50, -44), -34, "a")
    c.dimension((-132, -44), (68, -44), -66, "l")
    c.dimension((68, -56), (130, -56), -54, "c")
    c.leader((-42, -36), (-4, -58), "gear, d_w")
    c.leader((100, 10), (98, 70), "d")
    note(c, (0, -146), "the tangential force points at you")
    return c


def shoulder() -> Row:
    c = Canvas()
    half = [(-120, 36), (-40, 36), (-40, 31), (-38, 26), (-33, 24), (100, 24)]
    c.polygon([*half, *((x, -y) for x, y in reversed(half))])
    c.line((-40, -31), (-40, 31), width=1)
    bearing(c, -85, 36)
    c.rectangle((46, -38), (90, 38))
    teeth = [(62, 38), (62, 72), (68, 86), (74, 72), (74, 38)]
    for side in (1, -1):
        c.polygon([(x, side * y) for x, y in teeth])
    axis(c, (-128, 0), (108, 0))
    force(c, (68, -87), (68, -128), "F", (84, -116))
    turning(c, 12, 38, "T", "red")
    c.dimension((-40, 36), (68, 36), 68, "x")
    c.dimension((100, -24), (100, 24), -24, "d")
    c.leader((-38, -26), (-14, -80), "shoulder", "blue")
    time = Canvas()
    time.arrow((0, 0), (170, 0), "muted", 0.9)
    time.arrow((0, 0), (0, 80), "muted", 0.9)
    cycle = ((8, 0), (14, 56), (40, 56), (46, 0))
    time.line((0, 0), *((50 * k + x, y) for k in range(3) for x, y in cycle), colour="red", width=2)
    time.text((-13, 56), "T", colour="red", bold=True)
    time.text((-13, 0), "0")
    note(time, (148, -16), "time")
    return Row(c, time)
