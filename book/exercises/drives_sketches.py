"""The sketches of the exercises on belts and chains."""

import math

from calcs.drawing import Canvas, Row, polar
from calcs.drawing.belts import draw_drive
from calcs.elements.routing import Wheel
from calcs.sketches.cuts import block, cut
from calcs.sketches.marks import (
    belt_teeth,
    diameter,
    force,
    gear,
    label,
    note,
    tinted,
    toothed_drive,
    turn,
)

SMALL, LARGE, APART = 36, 62, 180
LEAN = math.asin((LARGE - SMALL) / APART)
TOP = math.pi / 2 + LEAN  # where the upper span touches each wheel


def _span(c: Canvas) -> None:
    c.dimension(polar((0, 0), SMALL, TOP), polar((APART, 0), LARGE, TOP), 20, "l")


def _centres(c: Canvas) -> None:
    c.dimension((0, 0), (APART, 0), -LARGE - 24, "a")


def _wrap(c: Canvas) -> None:
    c.arc((0, 0), SMALL + 12, TOP, math.pi - 2 * LEAN, "muted", 0.9)
    for angle in (TOP, -TOP):
        c.line(*(polar((0, 0), SMALL + r, angle) for r in (3, 17)), colour="muted", width=0.7)
    c.text((-SMALL - 24, 0), "β")


def _teeth(c: Canvas) -> None:
    label(c, (0, 15), "z_1")
    label(c, (APART, 18), "z_2")


def packer() -> Row:
    c, piece = toothed_drive(SMALL, LARGE, APART), Canvas()
    _span(c)
    label(c, (0, 15), "z_1")
    turn(c, (0, 0), SMALL + 12, math.pi, 1.2, "n_1")
    note(c, (0, -58), "motor, P")
    belt_teeth(piece, (0, 0), "p")
    note(piece, (75, 32), "the belt is b wide")
    return Row(c, piece)


def table() -> Canvas:
    c = toothed_drive(SMALL, LARGE, APART)
    _teeth(c)
    _wrap(c)
    _centres(c)
    for side, name in ((1, "F_1"), (-1, "F_2")):
        tail = polar(polar((0, 0), SMALL + 10, side * TOP), 26, side * LEAN)
        force(c, tail, polar(tail, 50, side * LEAN), name, (46, side * 69))
    note(c, (APART, LARGE + 16), "table")
    return c


def _v_drive() -> Canvas:
    c = Canvas()
    draw_drive(c, [Wheel(0, 0, SMALL), Wheel(APART, 0, LARGE)])
    diameter(c, (0, 0), SMALL, 0.5, "d_1")
    diameter(c, (APART, 0), LARGE, 0.5, "d_2")
    _wrap(c)
    _centres(c)
    note(c, (0, SMALL + 34), "motor")
    return c


def _grooves(count: int) -> Canvas:
    c, middles = Canvas(), [52 * k for k in range(count)]
    groove = ((-21, 0), (-7, -40), (7, -40), (21, 0))
    right = middles[-1] + 36
    rim = [(x + u, y) for x in middles for u, y in groove]
    cut(c, [(-36, -58), (-36, 0), *rim, (right, 0), (right, -58)])
    for x in middles:
        tinted(c, [(x - 21, 0), (x - 11.5, -27), (x + 11.5, -27), (x + 21, 0)])
    return c


def fan() -> Row:
    groove, half = _grooves(1), math.atan(14 / 40)
    for side in (1, -1):
        groove.line((21 * side, 0), (35 * side, 40), colour="muted", width=0.7)
    groove.arc((0, -60), 96, math.pi / 2 - half, 2 * half, "muted", 0.9)
    groove.text((0, 50), "α")
    return Row(_v_drive(), groove)


def crusher() -> Row:
    c, grooves = _v_drive(), _grooves(3)
    force(c, (SMALL + 4, 0), (SMALL + 56, 0), "load", (SMALL + 32, 17))
    note(grooves, (52, 18), "z belts")
    return Row(c, grooves)


def _chain_drive(sag: float) -> Canvas:
    """The upper span is the tight one."""
    c = Canvas()
    gear(c, (0, 0), SMALL - 2)
    gear(c, (APART, 0), LARGE - 2)
    (x_1, y_1), (x_2, y_2) = polar((0, 0), SMALL, -TOP), polar((APART, 0), LARGE, -TOP)
    shares = [k / 20 for k in range(21)]
    slack = [(x_1 + t * (x_2 - x_1), y_1 + t * (y_2 - y_1) - 4 * sag * t * (1 - t)) for t in shares]
    large = [polar((APART, 0), LARGE, TOP * k / 12) for k in range(-11, 13)]
    tight = [(x_1 + t * (x_2 - x_1), -y_1 - t * (y_2 - y_1)) for t in shares[-2:0:-1]]
    small = [polar((0, 0), SMALL, TOP + (math.tau - 2 * TOP) * k / 11) for k in range(11)]
    pins = [*slack, *large, *tight, *small]
    c.polygon(pins, "blue", None, 2)
    for pin in pins:
        c.dot(pin, "blue")
    turn(c, (0, 0), SMALL + 12, math.pi, 1.2, "n_1")
    return c


def barrel() -> Row:
    c, joint = _chain_drive(18), Canvas()
    _span(c)
    label(c, (0, 15), "z_1")
    ends = polar((0, 0), SMALL, -TOP), polar((APART, 0), LARGE, -TOP)
    c.line(*ends, colour="muted", width=0.7, dash="dashed")
    x, y = ((a + b) / 2 for a, b in zip(*ends, strict=True))
    c.arrow((x, y + 22), (x, y), "muted", 0.9)
    c.arrow((x, y - 42), (x, y - 20), "muted", 0.9)
    c.text((x - 12, y + 18), "f")
    for side in (1, -1):
        for up in (1, -1):
            cut(joint, block(side * 42, up * 10, side * 52, up * 34), pitch=5)
            cut(joint, block(side * 30, up * 17, side * 40, up * 40), lean=-1, pitch=5)
        tinted(joint, block(-40, side * 10, 40, side * 17))
        cut(joint, block(-28, side * 18, 28, side * 28), pitch=5)
    joint.rectangle((-58, -10), (58, 10))
    joint.dimension((58, -10), (58, 10), -20, "d_p")
    joint.dimension((-40, 40), (40, 40), 16, "b_2")
    note(joint, (0, -58), "pin and bush")
    return Row(c, joint)


def elevator() -> Row:
    c, piece = _chain_drive(0), Canvas()
    _teeth(c)
    _centres(c)
    for x in (0, 40, 80, 120):
        piece.rectangle((x - 3, -42), (x + 3, 42), width=1)
        for y in (-19, 19):
            tinted(piece, block(x - 10, y - 10, x + 10, y + 10))
    for x, levels in ((0, (-31, -7, 7, 31)), (40, (-36, -2, 2, 36)), (80, (-31, -7, 7, 31))):
        for y in levels:
            piece.rectangle((x - 15, y - 2), (x + 55, y + 2), width=1)
    piece.dimension((40, 42), (80, 42), 16, "p")
    note(piece, (60, -60), "two strands, for example")
    return Row(c, piece)
