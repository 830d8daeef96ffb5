"""The sketches of the exercises on the roller drive."""

import math

from calcs.drawing import Canvas, Point, polar
from calcs.drawing.belts import draw_belt
from calcs.elements.routing import Wheel
from calcs.sketches import marks
from calcs.sketches.cuts import block, cut, rim
from calcs.sketches.marks import UP, arrow, axis, label


def _cloth(c: Canvas, centre: Point, size: float) -> None:
    """It runs over the top of a roller, from left to right."""
    lean, size = 0.2, size + 2
    on, off = polar(centre, size, UP + lean), polar(centre, size, UP - lean)
    c.line(polar(on, -75, lean), on, colour="purple", width=2.5)
    c.arc(centre, size, UP - lean, 2 * lean, "purple", 2.5)
    c.line(off, polar(off, 65, -lean), colour="purple", width=2.5)
    tail = (off[0] + 6, off[1] + 12)
    arrow(c, tail, polar(tail, 50, -lean), "v", (tail[0] + 26, tail[1] + 10), "green")
    label(c, (on[0] - 48, on[1] + 8), "cloth", "purple")


def drive_train() -> Canvas:
    c, roller = marks.toothed_drive(17, 52, 125), (190, 135)
    c.circle(roller, 42)
    for centre, size in (((125, 0), 20), (roller, 27)):
        c.circle(centre, size, fill="paper", width=1)
        c.dot(centre)
    draw_belt(c, [Wheel(125, 0, 20), Wheel(*roller, 27)], "orange")
    _cloth(c, roller, 42)
    c.dimension((190, 93), (190, 177), -84, "d")
    marks.turn(c, (0, 0), 28, 2.3, -1.5, "n_m", gap=17)
    c.text((0, -36), "motor, z_1")
    label(c, (125, -33), "z_2")
    c.text((186, 56), "round belt", "start", "orange")
    c.text((125, -70), "toothed belt", colour="blue")
    c.text((140, 128), "roller", "end")
    return c


def motor_belt() -> Canvas:
    c = marks.toothed_drive(22, 68, 190)
    marks.turn(c, (0, 0), 34, 2.2, 1.4, "P, n", gap=22)
    label(c, (0, -42), "z_1")
    label(c, (190, 26), "z_2")
    c.text((76, 62), "z_r teeth", colour="blue")
    marks.belt_teeth(c, (30, -112), "πm", loaded=True)
    return c


def keyed_shaft() -> Canvas:
    c = Canvas()
    c.rectangle((-150, -16), (140, 16))
    for x in (-125, 0):
        marks.bearing(c, x, 16)
    for side in (1, -1):
        grooves = [(x + u, y) for x in (56, 96) for u, y in ((0, 62), (12, 48), (24, 62))]
        bore = 25 if side > 0 else 16
        cut(c, [(x, side * y) for x, y in [(44, bore), (44, 62), *grooves, (132, 62), (132, bore)]])
    c.rectangle((56, 8), (120, 24), fill="paper")
    c.rectangle((56, 8), (120, 24), "blue", "blue", tint=True)
    axis(c, (-160, 0), (150, 0))
    arrow(c, (88, 112), (88, 62), "F", (102, 100))
    marks.spin(c, (-78, 0), 30, "M_t", "red")
    marks.gap(c, (-40, -16), (-40, 16), "d", (-40, 48))
    c.dimension((0, -46), (88, -46), -46, "e")

    y = -150
    cap = rim(13, -UP, UP)
    key = [(u - 10, y + v) for u, v in cap] + [(-u - 80, y - v) for u, v in cap]
    c.polygon(key, "blue", "blue", tint=True)
    c.dimension((-93, y), (3, y), -42, "L")
    c.dimension((-10, y - 13), (-10, y + 13), -30, "b")
    cut(c, block(70, y - 13, 96, y + 13), pitch=6)
    c.dimension((96, y - 13), (96, y + 13), -18, "h")
    c.text((-125, y), "key", colour="blue")
    return c


def spur_pair() -> Canvas:
    c, size, lean = Canvas(), 66, math.radians(20)
    for x in (-size, size):
        marks.gear(c, (x, 0), size + 2)
        c.circle((x, 0), size - 7, None, "metal")
        c.dot((x, 0))
        label(c, (x * 1.35, 0), "z, m")
    marks.turn(c, (-size, 0), size + 13, 2.2, 0.8, "M", "red")
    c.line((0, -70), (0, 125), colour="muted", width=0.7)
    ends = polar((0, 0), -45, UP - lean), polar((0, 0), 130, UP - lean)
    c.line(*ends, colour="red", width=1.2)
    c.arc((0, 0), 100, UP, -lean, "muted", 0.9)
    label(c, polar((0, 0), 112, UP - lean / 2), "α")
    c.dot((0, 0), "red", 4)
    c.text((50, 116), "line of action", "start", "red")
    for x in (-size, size):
        c.rectangle((x - size, -132), (x + size, -106))
        axis(c, (x, -96), (x, -142))
    c.dimension((2 * size, -132), (2 * size, -106), -16, "b")
    c.text((0, -156), "seen from above", colour="muted")
    return c


def roller() -> Canvas:
    c = Canvas()
    c.circle((0, 0), 58)
    _cloth(c, (0, 0), 58)
    marks.radius(c, (0, 0), 58, 0.5, "r")
    marks.turn(c, (0, 0), 72, -0.6, -0.8, "n_v", gap=18)
    marks.turn(c, (0, 0), 72, math.pi + 0.6, -0.8, "M", "red")
    return c


def gearbox_belt() -> Canvas:
    c = marks.toothed_drive(28, 72, 170)
    marks.turn(c, (0, 0), 40, 1.9, 1.1, "P, n_1", gap=20)
    c.dimension((0, -26), (0, 26), 46, "d_{k1}")
    marks.diameter(c, (170, 0), 70, 0.5, "d_{k2}")
    label(c, (0, -48), "z_1")
    label(c, (176, -36), "z_2")
    arrow(c, (112, 72), (58, 57), "F", (84, 80))
    marks.turn(c, (170, 0), 86, -0.9, 0.7, "M_2", "red", 19)
    return c


def round_belt() -> Canvas:
    c, size, half = Canvas(), 58, math.radians(70)
    c.circle((0, 0), size)
    c.arc((0, 0), size + 2, math.pi - half, 2 * half, "orange", 4)
    for side, name in ((1, "tight span"), (-1, "slack span")):
        leaves = polar((0, 0), size + 2, math.pi - side * half)
        end = polar(leaves, 105, side * (UP - half))
        c.line(leaves, end, colour="orange", width=4)
        c.arrow(end, tip := polar(end, 42, side * (UP - half)), "red", 2.2)
        c.text((tip[0] + 6, tip[1]), name, "start", "red")
        c.line((0, 0), leaves, colour="muted", width=0.7)
    c.dot((0, 0))
    c.arc((0, 0), 20, math.pi - half, 2 * half, "muted", 0.9)
    label(c, (-33, 0), "θ")
    marks.turn(c, (0, 0), 26, 0, 1.8, "M", "red")
    c.dimension((0, -size), (0, size), -84, "d")
    c.leader(polar((0, 0), size, 2.5), (-72, 62), "μ")
    return c
