"""The sketches of the exercises on the insulator winder."""

import math

from calcs.drawing import Canvas, polar
from calcs.sketches import marks
from calcs.sketches.cuts import block, cut
from calcs.sketches.marks import UP, arrow, axis, label


def spindle() -> Canvas:
    c = Canvas()
    c.rectangle((-24, -9), (280, 9))
    axis(c, (-34, 0), (292, 0))
    for x, name in ((0, "B"), (80, "A")):
        marks.bearing(c, x, 9)
        c.text((x, 50), name, bold=True)
    arrow(c, (270, 66), (270, 9), "F", (284, 54))
    c.dimension((0, -38), (80, -38), -28, "span l")
    c.dimension((80, -38), (270, -38), -28, "c")
    c.line((270, -9), (270, -38), colour="muted", width=0.7)
    return c


def bevel() -> Canvas:
    c, far, near, mean = Canvas(), 84, 56, 70
    c.rectangle((far, -9), (165, 9))
    c.rectangle((-9, -far), (9, -135))
    c.polygon([(far, -far), (far, far), (near, near), (near, -near)], "blue", "blue", tint=True)
    c.polygon([(far, -far), (-far, -far), (-near, -near), (near, -near)])
    for end in ((near, near), (near, -near), (-near, -near)):
        c.line((0, 0), end, colour="muted", width=0.8, dash="dashed")
    axis(c, (-24, 0), (175, 0))
    axis(c, (0, 24), (0, -145))
    marks.spin(c, (130, 0), 26, "M", "red")
    c.dimension((mean, -mean), (mean, mean), -120, "d_m")
    c.dot((mean, -mean), "red", 4)
    c.text((-58, 38), "pitch cones", colour="muted")
    c.line((-56, 26), (-30, -30), colour="muted", width=0.7)

    x, y, lean = 110, -190, math.radians(20)
    flanks = [(-44, -30), (-22, -30), (-6, 14), (18, 14), (34, -30), (56, -30), (56, -40)]
    c.polygon([(x + u, y + v) for u, v in [*flanks, (-44, -40)]], "blue", "blue", tint=True)
    touch = (x - 13, y - 5)
    axis(c, (touch[0] - 105, touch[1]), (x + 60, touch[1]))
    c.arrow(polar(touch, 100, math.pi - lean), touch, "red", 2.2)
    c.arc(touch, 70, math.pi, -lean, "muted", 0.9)
    label(c, polar(touch, 82, math.pi - lean / 2), "α")
    c.text((-60, y - 5), "a tooth", colour="muted")
    return c


def stock_belt() -> Canvas:
    c = marks.toothed_drive(62, 42, 190)
    label(c, (0, 22), "z_1")
    label(c, (190, 18), "z_2")
    c.dimension((0, 0), (190, 0), -92, "at least A_0")
    marks.belt_teeth(c, (20, -132), "t")
    return c


def shoulder() -> Canvas:
    c = Canvas()
    fillet = [polar((7, 20), 7, math.pi + UP * k / 5) for k in range(6)]
    upper = [(-70, 22), (0, 22), *fillet, (190, 13)]
    c.polygon([*upper, *((x, -y) for x, y in upper[::-1])])
    marks.bearing(c, -42, 22)
    axis(c, (-80, 0), (190, 0))
    c.line((7, -13), (7, 13), colour="orange", width=3)
    c.leader((7, 13), (22, 66), "shoulder", "orange")
    arrow(c, (175, 70), (175, 13), "F", (189, 58))
    arrow(c, (190, 0), (246, 0), "F_a", (226, 17))
    marks.spin(c, (125, 0), 28, "M_t", "red")
    marks.gap(c, (62, -13), (62, 13), "d", (74, 28))
    c.dimension((7, -13), (175, -13), -52, "x")
    return c


def ball_bearing() -> Canvas:
    c = Canvas()
    c.polygon([(-90, 40), (-22, 40), (-22, 30), (130, 30), (130, -30), (-22, -30), (-22, -40),
               (-90, -40)])  # fmt: skip
    axis(c, (-90, 0), (142, 0))
    for side in (1, -1):
        for ring, lean in ((block(-22, 30, 22, 47), 1), (block(-22, 63, 22, 80), -1)):
            cut(c, [(x, side * y) for x, y in ring], lean=lean, pitch=6)
        c.circle((0, side * 55), 13, fill="paper")
        c.circle((0, side * 55), 13, "blue", "blue", tint=True)
        c.ground((side * 40, side * 80), (-side * 40, side * 80))
    arrow(c, (0, 22), (0, -30), "F_r", (16, 14))
    arrow(c, (-150, 0), (-90, 0), "F_a", (-126, 17))
    marks.spin(c, (95, 0), 46, "n")
    c.leader((16, -72), (56, -72), "C, C_0, f_0")
    return c


def arm_drive() -> Canvas:
    c = marks.toothed_drive(28, 56, 170)
    c.polygon([(160, 0), (160, 130), (180, 130), (180, 0)], "orange", "paper")
    c.polygon([(160, 0), (160, 130), (180, 130), (180, 0)], "orange", "orange", tint=True)
    c.rectangle((132, 130), (208, 156), "orange", "orange", tint=True)
    c.circle((170, 0), 14, "orange", "paper")
    c.dot((170, 0))
    label(c, (170, 143), "inertia I")
    c.text((126, 143), "arm", "end", "orange")
    marks.turn(c, (170, 0), 100, 2.15, 0.6, "n")
    marks.turn(c, (170, 0), 100, 1.0, -0.6, "M", "red")
    label(c, (0, 13), "z_m")
    label(c, (170, -32), "z_a")
    c.text((0, -52), "motor, M_h")
    return c
