"""The sketches of the exercises on bolts, welds and power screws."""

import math

from calcs.drawing import Canvas, Row
from calcs.sketches.cuts import block, cut
from calcs.sketches.marks import axis, force, note, ring, tinted, turning


def _bolt(c: Canvas, y: float, half: float) -> None:
    """Through two flanges that meet at x = 0, each `half` thick."""
    tinted(c, block(-half, y - 5, half + 16, y + 5))
    tinted(c, block(-half - 8, y - 10, -half, y + 10))
    tinted(c, block(half, y - 10, half + 10, y + 10))


def cover() -> Canvas:
    c = Canvas()
    c.polygon(block(-170, -52, 0, 52), None, "orange", tint=True)
    ring(c, [(-170, 52), (0, 52), (0, 100), (-20, 100), (-20, 63), (-170, 63)])
    cut(c, block(0, -100, 20, 100), lean=-1)
    for y in (82, -82):
        _bolt(c, y, 20)
    axis(c, (-180, 0), (34, 0))
    for y in (-38, -13, 13, 38):
        c.arrow((-38, y), (-1, y), "red", 2)
    c.text((-54, 24), "p", colour="red", bold=True)
    c.dimension((-170, -52), (-170, 52), 22, "D")
    c.leader((34, 82), (62, 104), "i bolts, k_b", "blue")
    c.leader((12, 66), (62, 52), "flanges, k_m")
    note(c, (52, -40), "cover")
    note(c, (-100, -80), "cylinder")
    return c


def coupling() -> Canvas:
    c = Canvas()
    for end in (1, -1):
        c.rectangle((end * 3, -20), (end * 128, 20))
        half = [(0, 20), (66, 20), (66, 40), (18, 40), (18, 92), (0, 92)]
        ring(c, [(end * x, y) for x, y in half], end)
    turning(c, -100, 34, "T", "red")
    for y in (68, -68):
        c.line((0, math.copysign(20, y)), (0, math.copysign(92, y)), colour="orange", width=3.5)
        _bolt(c, y, 18)
    axis(c, (-138, 0), (138, 0))
    c.dimension((36, -68), (36, 68), -120, "D_t")
    c.leader((-24, 72), (-54, 100), "i bolts", "blue")
    c.leader((0, 87), (30, 112), "friction, μ_T", "orange")
    return c


def bracket() -> Row:
    side = Canvas()
    cut(side, block(-22, -84, 0, 84))
    side.polygon([(0, -54), (30, -54), (140, 18), (140, 54), (0, 54)])
    tinted(side, block(0, -54, 9, 54))
    side.circle((118, 34), 6, fill="paper")
    force(side, (118, 28), (118, -46), "F", (132, -32))
    side.dimension((0, 54), (118, 54), 18, "z_F")
    side.line((118, 54), (118, 40), colour="muted", width=0.7)
    side.dimension((-22, -54), (-22, 54), 16, "h")
    note(side, (54, -102), "from the side")
    top = Canvas()
    cut(top, block(-46, 40, 46, 62))
    top.rectangle((-8, -70), (8, 40))
    for end in (1, -1):
        tinted(top, [(end * 8, 40), (end * 34, 40), (end * 8, 14)])
    top.line((8, 40), (21, 27), width=2)
    top.leader((16, 32), (32, 0), "a")
    note(top, (0, -102), "from above")
    return Row(side, top)


def lap() -> Canvas:
    c = Canvas()
    c.rectangle((-26, -92), (84, 92), "muted", "paper", 1)
    c.polygon([(0, -56), (110, -56), (244, -14), (244, 56), (0, 56)])
    c.line((84, -56), (84, 56), colour="muted", width=0.8, dash="dashed")
    c.line((84, 58), (-2, 58), (-2, -58), (84, -58), colour="blue", width=5)
    c.circle((222, 22), 6, fill="paper")
    force(c, (222, 16), (222, -70), "F", (236, -56))
    c.dot((30, 0))
    c.text((44, 0), "S")
    c.dimension((0, 0), (30, 0), -24, "")
    c.text((17, -37), "x_S")
    c.dimension((0, 56), (84, 56), 52, "b")
    c.dimension((0, 56), (222, 56), 80, "x_F")
    c.line((222, 56), (222, 28), colour="muted", width=0.7)
    c.dimension((0, -56), (0, 56), 46, "h")
    c.leader((62, -58), (104, -84), "throat a", "blue")
    note(c, (29, -106), "column")
    return c


def _screw(c: Canvas, bottom: float, top: float) -> None:
    tinted(c, block(-12, bottom, 12, top))
    for y in range(int(bottom) + 2, int(top) - 4, 7):
        c.line((-12, y), (12, y + 4), colour="blue", width=0.9)


def jack() -> Canvas:
    c = Canvas()
    for end in (1, -1):
        body = [(12, 0), (32, 0), (46, -78), (66, -78), (66, -88), (34, -88), (22, -36), (12, -36)]
        cut(c, [(end * x, y) for x, y in body])
    c.ground((-84, -88), (84, -88))
    _screw(c, -62, 50)
    c.rectangle((-38, 59), (170, 67))
    tinted(c, block(-26, 50, 26, 78))
    c.polygon([(-26, 82), (26, 82), (36, 102), (-36, 102)])
    for end in (1, -1):
        c.line((end * 13, 80), (end * 25, 80), colour="orange", width=4)
    force(c, (0, 152), (0, 103), "F", (14, 140))
    c.leader((-19, 80), (-54, 70), "collar: d_c, μ_c", "orange")
    c.leader((-10, 8), (-54, 20), "thread, μ", "blue")
    c.circle((160, 63), 9, "red", "paper", 2)
    for lean in (6, -6):
        c.line((154, 63 - lean), (166, 63 + lean), colour="red", width=2)
    c.text((160, 88), "F_h", colour="red", bold=True)
    c.dimension((0, 50), (160, 50), -24, "r")
    return c


def lift() -> Canvas:
    c = Canvas()
    _screw(c, -70, 140)
    c.rectangle((-52, 140), (52, 152))
    for end in (1, -1):
        cut(c, block(end * 12, -42, end * 30, 0), lean=-1, pitch=5)
        cut(c, block(end * 30, -42, end * 76, -12))
    c.ground((-100, -42), (-44, -42))
    c.ground((44, -42), (100, -42))
    bow = [(44 * (1 - math.cos(k * math.pi / 32)), 140 * k / 16) for k in range(17)]
    c.line(*bow, colour="orange", dash="dashed")
    force(c, (0, 200), (0, 153), "F", (14, 188))
    c.dimension((-52, 0), (-52, 140), 62, "l")
    c.line((-52, 0), (-30, 0), colour="muted", width=0.7)
    c.dimension((-76, -42), (-76, 0), 38, "m")
    c.leader((22, -6), (70, 20), "nut, driven at n")
    c.leader(bow[12], (70, 90), "how it buckles", "orange")
    c.leader((44, 146), (70, 168), "table, not guided")
    return c
