"""The sketches of the exercises on the feeder drive."""

import math

from calcs.drawing import Canvas, polar
from calcs.drawing.belts import draw_belt
from calcs.elements.routing import Wheel, route
from calcs.sketches import marks
from calcs.sketches.marks import UP, axis, label


def pulley() -> Canvas:
    c, size = Canvas(), 50
    marks.gear(c, (0, 0), size - 2)
    c.line((-170, size), (0, size), colour="blue", width=3)
    c.line((-170, -size), (0, -size), colour="blue", width=3)
    c.arc((0, 0), size, -UP, math.pi, "blue", 3)
    label(c, (0, 20), "z")
    marks.turn(c, (0, 0), size + 14, 0, 1.2, "n")
    c.arrow((-70, size + 14), (-130, size + 14), "green", 2.2)
    c.text((-58, 0), "P, to the feeders", "end")
    marks.belt_teeth(c, (-130, -100), "t")
    return c


def open_belt() -> Canvas:
    c = marks.toothed_drive(92, 30, 160)
    label(c, (0, 34), "z_1")
    label(c, (160, 13), "z_2")
    axis(c, (0, 0), (160, 0))
    c.dimension((0, 0), (160, 0), -122, "A")
    half = UP - math.asin(62 / 160)
    c.arc((160, 0), 40, -half, 2 * half, "orange", 2)
    c.text((184, 48), "wrap", "start", "orange")
    marks.belt_teeth(c, (-10, -162), "t")
    return c


def stop() -> Canvas:
    c = Canvas()
    marks.gear(c, (0, 0), 34)
    c.line((-75, 60), polar((0, 0), 36, 1.2), colour="blue", width=3)
    c.line((-75, -60), polar((0, 0), 36, -1.2), colour="blue", width=3)
    c.arc((0, 0), 36, -1.2, 2.4, "blue", 3)
    marks.diameter(c, (0, 0), 36, UP, "D")
    c.text((-46, 0), "I_c", "end")
    marks.turn(c, (0, 0), 56, 1.25, 0.9, "ω")
    marks.turn(c, (0, 0), 56, -1.25, -0.9, "ε", "red")
    c.text((-10, 96), "pulley shaft")
    c.line((38, 0), (70, 0), width=3)
    c.box((92, 0), (44, 40), "i_p")
    c.line((114, 0), (150, 0), width=3)
    c.line((150, -52), (150, 52), width=3)
    for y in (-52, 0, 52):
        c.line((150, y), (170, y), width=3)
        c.circle((188, y), 18)
        c.dot((188, y))
    c.text((178, 96), "feeders: I_p, P")
    marks.belt_teeth(c, (0, -116), loaded=True)
    c.text((75, -156), "z_z teeth in mesh", colour="blue")
    return c


def finished_drive() -> Canvas:
    c, wheels = _with_idler(165, 125, 92)
    c.leader((170, -14), (188, -52), "z, D, D_k")
    marks.turn(c, wheels[1][:2], 40, 0.3, -1.1, "P, n", gap=22)
    c.text((50, 116), "belt: t, z_B, L", colour="blue")
    marks.arrow(c, (128, -54), (76, -70), "F", (112, -76))
    c.leader((134, 96), (160, 108), "idler")
    return c


def _with_idler(apart: float, along: float, offset: float) -> tuple[Canvas, list[Wheel]]:
    c = Canvas()
    wheels = [Wheel(0, 0, 76), Wheel(apart, 0, 28), Wheel(along, offset, 20)]
    for wheel in wheels[:2]:
        marks.gear(c, wheel[:2], wheel.radius - 2)
    c.circle((along, offset), 18, "orange", "orange", tint=True)
    c.dot((along, offset))
    draw_belt(c, wheels)
    return c, wheels


def idler() -> Canvas:
    c, _ = _with_idler(175, 118, 92)
    axis(c, (0, 0), (175, 0))
    label(c, (-10, 30), "z_1, D_1")
    c.leader((182, 12), (196, 46), "z_2, D_2")
    c.leader((128, 102), (156, 118), "R_3")
    c.arrow((118, 0), (118, 92), "muted", 0.9, both=True)
    label(c, (106, 44), "y")
    c.dimension((0, 0), (118, 0), -106, "A_1")
    c.dimension((118, 0), (175, 0), -106, "A_2")
    c.dimension((0, 0), (175, 0), -134, "A")
    c.text((30, 108), "belt: L, t", colour="blue")
    x, y = -20, -178
    marks.belt_teeth(c, (x, y), "t")
    c.dimension((x + 132, y - 22), (x + 132, y), -34, "h_z")
    for level in (y, y + 6):
        c.line((x - 24, level), (x, level), colour="muted", width=0.7)
    marks.gap(c, (x - 18, y), (x - 18, y + 6), "u", (x - 34, y + 3))
    return c


def reserve() -> Canvas:
    c, wheels = _with_idler(165, 125, 92)
    spans, wraps = route(wheels)
    start = spans[0].heading - UP
    c.arc((165, 0), 38, start, wraps[1], "orange", 2)
    label(c, polar((165, 0), 50, start + wraps[1] / 2), "θ", "orange")
    label(c, (0, 30), "z_1")
    label(c, (165, 13), "z_2")
    marks.arrow(c, (128, -54), (76, -70), "F", (112, -74))
    c.dimension((0, 0), (165, 0), -110, "A")
    c.text((40, 116), "belt of width b", colour="blue")
    marks.belt_teeth(c, (0, -152), "t", loaded=True)
    return c
