"""The sketches of the exercises on springs, cylinders and brakes."""

import math

from calcs.drawing import Canvas, Row, polar
from calcs.sketches.cuts import block, cut, rim
from calcs.sketches.marks import axis, force, note, pin, tinted


def _spring(c: Canvas, x: float, bottom: float, top: float) -> None:
    """In section, 60 pixels in mean diameter."""
    wires = [(x - 30 * (-1) ** k, bottom + 5 + (top - bottom - 10) * k / 11) for k in range(12)]
    for a, b in zip(wires[::2], wires[1::2], strict=True):
        strip = [(a[0], a[1] - 5), (b[0], b[1] - 5), (b[0], b[1] + 5), (a[0], a[1] + 5)]
        c.polygon(strip, "muted", width=0.7)
    for u, v in wires:
        tinted(c, [(u + dx, v + dy) for dx, dy in rim(5)])


def valve() -> Canvas:
    c = Canvas()
    _spring(c, -150, -24, 130)
    c.dimension((-185, -24), (-185, 130), 14, "L_0")
    c.dimension((-180, -19), (-120, -19), -38, "D")
    c.leader((-120, 125), (-104, 146), "d")
    note(c, (-150, -78), "free")
    c.polygon(block(-18, -64, 18, -4), None, "orange", tint=True)
    for end in (1, -1):
        cut(
            c,
            [
                (end * x, y)
                for x, y in [(18, -4), (26, -4), (26, -22), (56, -22), (56, -64), (18, -64)]
            ],
        )
    c.rectangle((-38, -4), (38, 10))
    _spring(c, 0, 10, 130)
    c.ground((48, 130), (-48, 130))
    force(c, (0, -40), (0, -5), "Δp", (0, -52))
    c.dimension((38, 10), (38, 130), -22, "L_1")
    c.dimension((-18, -64), (18, -64), -32, "d_v")
    c.arrow((-56, 3), (-56, 33), "green", 2)
    c.text((-72, 18), "s_h", colour="green", bold=True)
    return c


def cam() -> Canvas:
    c = Canvas()
    c.circle((0, -62), 42)
    c.circle((0, -46), 8, fill="paper")
    c.arc((0, -62), 54, -0.9, 1.2, "green", 2.2, arrow=True)
    c.rectangle((-6, 0), (6, 160))
    c.rectangle((-42, -20), (42, -8))
    c.rectangle((-6, -8), (6, 0))
    _spring(c, 0, -8, 116)
    for end in (1, -1):
        cut(c, block(end * 7, 116, end * 56, 138))
    c.dimension((-30, 138), (30, 138), 36, "D")
    c.leader((30, 70), (66, 84), "wire, d")
    c.rectangle((50, 12), (96, 12), "muted", None, 0.7)
    c.dimension((42, -20), (42, 12), -46, "s_h")
    c.text((-52, -14), "F_1, as drawn", "end", "red")
    c.text((-52, 12), "F_2, at full lift", "end", "red")
    note(c, (-68, -76), "cam")
    return c


def _cylinder(c: Canvas, piston: float, front: float, tip: float) -> None:
    """Its bore starts at x = 0."""
    c.polygon(block(0, -26, piston, 26), None, "blue", tint=True)
    cut(c, block(-10, -33, front + 10, 33), block(0, -26, front, 26), pitch=6)
    c.rectangle((piston, -26), (piston + 12, 26))
    c.rectangle((piston + 12, -7), (tip, 7))
    for x in (5, front - 5):
        c.rectangle((x - 3, 26), (x + 3, 40), fill="paper", width=1)


def pusher() -> Canvas:
    c = Canvas()
    _cylinder(c, 26, 120, 176)
    c.rectangle((176, -24), (184, 24))
    c.rectangle((184, -33), (250, 33), fill="paper")
    note(c, (217, 0), "carton")
    c.ground((-10, -33), (130, -33))
    c.ground((170, -33), (310, -33))
    c.arrow((256, 0), (306, 0), "green", 2.2)
    c.text((280, 15), "s", colour="green", bold=True)
    c.line((5, 40), (5, 70), (46, 70), (46, 88), colour="blue", width=2)
    c.line((115, 40), (115, 70), (74, 70), (74, 88), colour="blue", width=2)
    c.box((60, 101), (64, 26), "valve")
    force(c, (-16, 101), (27, 101), "p", (-28, 101), "blue")
    c.leader((115, 62), (144, 84), "two tubes: d_t, l_t")
    c.dimension((-10, -26), (-10, 26), 16, "D")
    c.leader((152, 5), (162, 46), "d")
    return c


def gate() -> Canvas:
    c = Canvas()
    c.rectangle((-30, -6), (-10, 6))
    _cylinder(c, 84, 104, 204)
    c.rectangle((204, -4), (316, 4))
    for end in (1, -1):
        wall = [(26, 8), (48, 70), (54, 70), (32, 8)]
        cut(c, [(276 + end * x, y) for x, y in wall], pitch=5)
    c.ground((226, -5), (250, -5))
    c.ground((302, -5), (326, -5))
    note(c, (276, 84), "hopper")
    note(c, (276, -24), "gate")
    pin(c, (-30, 0))
    c.circle((204, 0), 6, fill="paper")
    force(c, (5, 76), (5, 41), "p", (19, 68), "blue")
    force(c, (234, 24), (190, 24), "F_1", (208, 42))
    c.leader((50, 22), (62, 56), "bore D")
    c.leader((146, 4), (154, 34), "d")
    c.dimension((-30, -32), (204, -32), -38, "l = l_0 + 2s")
    c.line((204, -32), (204, -6), colour="muted", width=0.7)
    return c


def caliper() -> Row:
    face, up, half = Canvas(), math.pi / 2, 0.55
    face.circle((0, 0), 84)
    face.circle((0, 0), 8, fill="paper")
    tinted(face, rim(80, up - half, up + half) + rim(50, up + half, up - half), "orange")
    for side in (1, -1):
        ends = (polar((0, 0), r, up + side * half) for r in (80, 104))
        face.line(*ends, colour="muted", width=0.7)
        face.arc((0, 0), 98, up, side * half, "muted", 0.9, arrow=True)
    face.text((0, 112), "ϑ_p")
    for radius, way, label, at in ((50, half, "r_i", (-28, 16)), (80, -half, "r_o", (30, 18))):
        face.arrow((0, 0), polar((0, 0), radius, up + way), width=1)
        face.text(at, label, halo=False)
    face.arc((0, 0), 62, -up + 0.6, -1.2, "green", 2.2, arrow=True)
    face.text((0, -46), "n_1", colour="green", bold=True, halo=False)
    c = Canvas()
    c.rectangle((-22, -8), (76, 8))
    cut(c, block(-6, -84, 6, 84))
    c.rectangle((44, -44), (70, 44))
    c.text((57, 24), "J", halo=False)
    for end in (1, -1):
        tinted(c, block(end * 6, 50, end * 16, 80), "orange")
        force(c, (end * 54, 65), (end * 17, 65), "F", (end * 42, 81))
    axis(c, (-32, 0), (86, 0))
    note(c, (57, -58), "rotor")
    return Row(face, c)


def hoist() -> Canvas:
    """The load turns the drum clockwise, so that friction pulls the band away from B."""
    c, radius, lever, pivot = Canvas(), 62, -96, -32
    c.circle((0, 0), radius - 3)
    c.arc((0, 0), radius, 0, math.pi, "orange", 4)
    c.circle((0, 0), 6, fill="paper")
    c.arc((0, 0), 42, 2.3, -1.5, "green", 2.2, arrow=True)
    c.text((0, 24), "n_1", colour="green", bold=True, halo=False)
    c.rectangle((-70, lever - 4), (200, lever + 4))
    pin(c, (pivot, lever))
    for x, name in ((radius, "A"), (-radius, "B")):
        c.line((x, 0), (x, lever), colour="orange", width=4)
        c.circle((x, lever), 3.5, fill="paper")
        c.text((1.25 * x, lever + 18), name, bold=True)
    force(c, (192, lever + 54), (192, lever + 5), "F", (206, lever + 42))
    for x, drop, name in ((-radius, 58, "s"), (radius, 58, "a"), (192, 84, "c")):
        c.dimension((min(x, pivot), lever - 4), (max(x, pivot), lever - 4), -drop, name)
    c.leader(polar((0, 0), radius, 0.7), (76, 62), "band: b, ϑ_b", "orange")
    c.leader((40, -10), (84, 4), "drum, D")
    return c
