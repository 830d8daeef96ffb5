"""The sketches of the exercises on bearings."""

import math

from calcs.drawing import Canvas, polar
from calcs.sketches.cuts import block, cut, rim
from calcs.sketches.marks import axis, force, note, ring, tinted, turning


def fan() -> Canvas:
    c = Canvas()
    c.rectangle((-120, -14), (165, 14))
    for side in (1, -1):
        blade = [(-92, 42), (-132, 52), (-118, 92), (-92, 92)]
        c.polygon([(x, side * y) for x, y in blade], width=1)
    ring(
        c,
        [(-114, 14), (-76, 14), (-76, 26), (-85, 26), (-85, 94), (-92, 94), (-92, 26), (-114, 26)],
    )
    for x in (-10, 95):
        ring(c, block(x - 14, 14, x + 14, 25), pitch=5)
        ring(c, block(x - 14, 37, x + 14, 48), -1, 5)
        for y in (31, -31):
            tinted(c, [(x + u, y + v) for u, v in rim(9)], "blue" if x < 0 else "muted")
    shoulders = [(-24, 48), (-24, 40), (-34, 40), (-34, 60), (14, 60), (14, 40), (4, 40), (4, 48)]
    ring(c, shoulders)
    ring(c, block(71, 48, 119, 60))
    axis(c, (-126, 0), (175, 0))
    force(c, (-10, 106), (-10, 61), "F_r", (8, 94))
    force(c, (-128, 0), (-176, 0), "F_a", (-160, 18))
    turning(c, 148, 28, "n")
    note(c, (-104, -110), "impeller")
    c.text((-10, -86), "locating\nbearing", colour="blue", size=14)
    note(c, (95, -86), "floating\nbearing")
    return c


def pinion() -> Canvas:
    c = Canvas()
    c.rectangle((-135, -16), (185, 16))
    ring(c, [(-34, 16), (16, 16), (16, 34), (-22, 56), (-34, 40)])
    for side in (1, -1):
        c.polygon([(x, side * y) for x, y in [(16, 34), (21, 43), (-14, 67), (-22, 56)]])
    for end, name in ((-1, "A"), (1, "B")):
        for outline, lean in (
            ([(-18, 16), (18, 16), (18, 22), (-18, 32)], 1),
            ([(-18, 53), (18, 39), (18, 60), (-18, 60)], -1),
        ):
            ring(c, [(end * (108 + x), y) for x, y in outline], lean, 6)
        for side in (1, -1):
            roller = [(-15, 31.2), (12, 23.7), (15, 40.2), (-11, 50.3)]
            tinted(c, [(end * (108 + x), side * y) for x, y in roller])
        housing = [(86, 60), (126, 60), (126, 46), (137, 46), (137, 72), (86, 72)]
        ring(c, [(end * x, y) for x, y in housing])
        c.text((end * 108, 86), name, bold=True)
        force(c, (end * 108, -116), (end * 108, -73), f"F_{{r{name}}}", (end * 108 + 22, -104))
    axis(c, (-145, 0), (195, 0))
    force(c, (24, 84), (-36, 84), "F_a", (-4, 100))
    turning(c, 166, 30, "n")
    note(c, (-4, -84), "bevel pinion")
    return c


def pump() -> Canvas:
    c = Canvas()
    c.rectangle((-140, -34), (140, 34))
    ring(c, block(-50, 42, 50, 54), pitch=5)
    ring(c, block(-62, 54, 62, 78), -1)
    for side in (1, -1):
        c.polygon(block(-50, side * 34, 50, side * 42), None, "orange", tint=True)
    axis(c, (-150, 0), (150, 0))
    force(c, (-90, 86), (-90, 35), "F", (-104, 74))
    turning(c, 116, 48, "n")
    c.dimension((-140, -34), (-140, 34), 22, "d")
    c.dimension((-50, -54), (50, -54), -56, "B")
    c.line((50, -42), (90, -42), colour="muted", width=0.7)
    c.arrow((82, -66), (82, -42), "muted", 0.9)
    c.arrow((82, -12), (82, -34), "muted", 0.9)
    c.text((86, -78), "C_R")
    c.leader((-44, -38), (-92, -66), "oil, η", "orange")
    c.leader((30, 78), (52, 102), "housing, area A")
    return c


def mill() -> Canvas:
    """Seen along the shaft, which turns anticlockwise."""
    c, thinnest = Canvas(), math.radians(-45)
    centre = polar((0, 0), 17, thinnest)
    c.polygon(rim(88), None, "orange", tint=True)
    cut(c, rim(106), rim(88))
    c.circle(centre, 62)
    axis(c, (0, -116), (0, -88))
    c.line(polar((0, 0), 79, thinnest), polar((0, 0), 88, thinnest), colour="blue", width=4)
    c.leader(polar((0, 0), 84, thinnest), (108, -84), "h_{min}", "blue")
    c.line((0, 0), polar((0, 0), 79, thinnest), colour="muted", width=0.7)
    c.dot((0, 0), "muted")
    c.dot(centre)
    force(c, centre, (centre[0], -66), "F", (centre[0] - 13, -50))
    c.arc(centre, 34, thinnest, -math.pi / 4, "muted", 0.9)
    c.text(polar(centre, 46, math.radians(-67)), "β")
    c.arc(centre, 48, 0.5, 1.5, "green", 2.2, arrow=True)
    c.text((24, 20), "n", colour="green", bold=True)
    c.leader((6, -6), (-116, -56), "ε C_R")
    c.leader((-52, 52), (-104, 86), "oil, η", "orange")
    c.leader(polar(centre, 62, 0.25), (116, 44), "journal, d")
    note(c, (0, -132), "the bush is B wide; the clearance is enlarged")
    return c
