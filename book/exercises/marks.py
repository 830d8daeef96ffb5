"""What the sketches of the exercises share. Shafts lie along y = 0, and all sizes are pixels."""

import math
from collections.abc import Sequence

from calcs.drawing import Canvas, Point
from calcs.sketches.cuts import cut


def force(c: Canvas, tail: Point, tip: Point, label: str, at: Point, colour: str = "red") -> None:
    c.arrow(tail, tip, colour, 2.4)
    c.text(at, label, colour=colour, bold=True)


def axis(c: Canvas, start: Point, end: Point) -> None:
    c.line(start, end, colour="muted", width=0.7, dash="centre")


def note(c: Canvas, at: Point, words: str) -> None:
    c.text(at, words, colour="muted", size=14)


def turning(
    c: Canvas, x: float, radius: float, label: str, colour: str = "green", sense: int = 1
) -> None:
    """An arrow round the shaft, with its label above. Its near side goes down, or up for -1."""
    angles = (math.radians(a) for a in range(55, 300, 7))
    way = [(x + 0.35 * radius * math.cos(a), sense * radius * math.sin(a)) for a in angles]
    c.line(*way, colour=colour, width=2)
    c.arrow(way[-1], (way[-1][0] + 7, way[-1][1] + 9 * sense), colour, 2)
    c.text((x, radius + 13), label, colour=colour, bold=True)


def ring(c: Canvas, outline: Sequence[Point], lean: int = 1, pitch: float = 8) -> None:
    """A round part in section: this outline above the axis, and its image below."""
    for side in (1, -1):
        cut(c, [(x, side * y) for x, y in outline], lean=lean, pitch=pitch)


def tinted(c: Canvas, outline: Sequence[Point], colour: str = "blue") -> None:
    """The part in question, which hides what lies behind it."""
    c.polygon(outline, None, "paper")
    c.polygon(outline, colour, colour, tint=True)


def pin(c: Canvas, at: Point) -> None:
    """A pivot on the ground."""
    x, y = at
    c.polygon([at, (x - 11, y - 22), (x + 11, y - 22)])
    c.ground((x - 18, y - 22), (x + 18, y - 22))
    c.circle(at, 4.5, fill="paper")


def towards(c: Canvas, point: Point, label: str, at: Point) -> None:
    """A force that points at the reader."""
    c.circle(point, 8, "red", "paper", 2)
    c.dot(point, "red")
    c.text(at, label, colour="red", bold=True)
