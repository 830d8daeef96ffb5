"""The sketches of the exercises on the high-speed bearing."""

import math

from calcs.drawing import Canvas, polar
from calcs.sketches import marks
from calcs.sketches.cuts import block, cut
from calcs.sketches.marks import UP, arrow, axis, label


def _ball(c: Canvas, centre: tuple[float, float], size: float) -> None:
    c.circle(centre, size, fill="paper")
    c.circle(centre, size, "blue", "blue", tint=True)


def _upright_spin(c: Canvas, y: float) -> None:
    c.arc((0, y + 34), 40, -2.3, 1.46, "green", 2, arrow=True)
    label(c, (42, y + 6), "n", "green")


def cradle() -> Canvas:
    c = Canvas()
    c.circle((0, 0), 68)
    c.circle((0, 0), 24, "blue", "paper")
    c.circle((0, 0), 24, "blue", "blue", tint=True)
    c.arrow((0, 0), polar((0, 0), 68, 2.4), "muted", 0.9)
    c.dot((0, 0))
    label(c, (-24, 38), "r")
    marks.turn(c, (0, 0), 34, -UP, 1.6, "n")
    c.arc((0, 0), 69, UP, UP, "orange", 2.5)
    c.dot((0, 69), "orange", 4)
    c.line((-69, 0), (-69, -70), colour="orange", width=2.5)
    arrow(c, (-69, -70), (-69, -118), "F or F_0", (-30, -100))
    c.text((-76, -40), "cord", "end", "orange")
    c.leader((42, 36), (76, 62), "disc on the stator,\nfree to swing")
    c.leader((15, -4), (84, -30), "rotor, which\ndrives the bearing", "blue")
    return c


def ball_bearing() -> Canvas:
    c, track, ball = Canvas(), 62, 17
    c.circle((0, 0), track + 2 * ball + 14)
    c.circle((0, 0), track + 2 * ball, fill="paper")
    c.circle((0, 0), track)
    c.circle((0, 0), track + ball, "orange", None, 2)
    for k in range(11):
        _ball(c, polar((0, 0), track + ball, math.tau * k / 11 - UP), ball)
    c.ground((50, 110), (-50, 110))
    c.arrow((-track, 0), (track, 0), "muted", 0.9, both=True)
    label(c, (-28, -14), "D_i")
    arrow(c, (0, 0), (0, -52), "F_r", (17, -28))
    c.dot((0, 0))
    marks.turn(c, (0, 0), 28, UP, 1.7, "n")
    c.dimension((-ball, -track - ball), (ball, -track - ball), -62, "d")
    c.leader(polar((0, 0), track + ball, math.tau * 4 / 11 - UP), (106, 84), "z balls", "blue")
    c.leader(polar((0, 0), track + ball, math.tau * 1.5 / 11 - UP), (106, -84), "cage", "orange")
    return c


def cup() -> Canvas:
    c, wall, surface, hole = Canvas(), 110, 72, 92
    for side in (1, -1):
        c.rectangle((side * surface, 0), (side * wall, 110), "orange", "orange", 1, tint=True)
    inside = block(-wall, 0, wall, 110)
    cut(c, block(-wall - 10, -10, wall + 10, 120), inside)
    for side in (1, -1):
        c.circle((side * hole, 40), 5, fill="paper")
    axis(c, (0, -56), (0, 152))
    _upright_spin(c, 140)
    c.dimension((0, 0), (wall, 0), -46, "R")
    c.line((hole, 46), (hole, 86), colour="muted", width=0.7)
    marks.gap(c, (hole, 78), (wall, 78), "s", (140, 78))
    c.leader((-hole, 35), (-hole + 12, -30), "feed hole")
    c.leader((-hole, 90), (-hole - 4, 142), "oil: ρ, ϕ", "orange")
    c.text((-36, 55), "air", colour="muted")
    return c


def power_curve() -> Canvas:
    c = Canvas()

    def at(share: float) -> tuple[float, float]:
        return 230 * share, 150 * share**2.4

    c.arrow((0, 0), (275, 0))
    c.arrow((0, 0), (0, 185))
    c.text((287, 0), "n")
    c.text((0, 198), "N")
    c.line(*(at(k / 30) for k in range(33)), colour="blue", width=2.5)
    for k, (x, y) in enumerate((at(0.73), at(1)), 1):
        c.line((x, 0), (x, y), (0, y), colour="muted", width=0.8, dash="dashed")
        c.dot((x, y), "red", 4.5)
        c.text((x, -15), f"n_{k}")
        c.text((-8, y), f"N_{k}", "end")
    return c


def paraboloid() -> Canvas:
    c = Canvas()
    bowl = [(x, 35 + 100 * (x / 95) ** 2) for x in range(-95, 96, 5)]
    c.polygon([(-95, 0), *bowl, (95, 0)], "orange", "orange", tint=True)
    axis(c, (0, -38), (0, 178))
    c.line((-95, 155), (-95, 0), (95, 0), (95, 155), width=2.5)
    c.line((-95, 85), (95, 85), colour="muted", width=1, dash="dashed")
    c.text((-36, 97), "at rest", colour="muted")
    c.line((0, 35), (95, 35), colour="muted", width=0.7)
    c.dimension((-95, 0), (-95, 85), 18, "y_h")
    c.dimension((95, 35), (95, 135), -18, "h")
    c.dimension((0, 0), (95, 0), -30, "R")
    _upright_spin(c, 166)
    return c


def sleeve() -> Canvas:
    c = Canvas()
    c.rectangle((-100, -16), (60, 16))
    axis(c, (-110, 0), (70, 0))
    for side in (1, -1):
        c.rectangle((-40, side * 42), (40, side * 56), "orange", "orange", tint=True)
        for y in (29, 69):
            _ball(c, (0, side * y), 13)
        c.ground((side * 44, side * 82), (-side * 44, side * 82))
    marks.spin(c, (-76, 0), 32, "n")
    c.leader((5, 69), (70, 76), "outer bearing, M_2", "blue")
    c.leader((30, 49), (70, 52), "free sleeve", "orange")
    c.leader((5, 29), (70, 29), "inner bearing, M_1", "blue")
    c.leader((45, -9), (70, -30), "shaft")
    return c
