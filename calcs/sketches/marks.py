"""The marks and parts that the exercises' sketches share. All sizes are in pixels.

Loads are red, motions green and sizes grey. A sketch 340 wide is not shrunk on a phone.
"""

import math
from collections.abc import Sequence

from calcs.drawing import Canvas, Point, polar
from calcs.drawing.belts import draw_belt
from calcs.drawing.scene import Z, toothed
from calcs.elements.routing import Wheel
from calcs.sketches.cuts import cut

UP = math.pi / 2


def label(canvas: Canvas, at: Point, name: str, colour: str = "ink") -> None:
    """With no halo, so that it may stand on a filled part."""
    canvas.text(at, name, colour=colour, halo=False)


def axis(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.line(start, end, colour="muted", width=0.7, dash="centre")


def arrow(
    canvas: Canvas, tail: Point, tip: Point, name: str, at: Point, colour: str = "red"
) -> None:
    canvas.arrow(tail, tip, colour, 2.2)
    label(canvas, at, name, colour)


def turn(
    canvas: Canvas,
    centre: Point,
    radius: float,
    middle: float,
    sweep: float,
    name: str,
    colour: str = "green",
    gap: float = 15,
) -> None:
    """A curved arrow about the angle `middle`, with its name `gap` further out."""
    canvas.arc(centre, radius, middle - sweep / 2, sweep, colour, 2, arrow=True)
    label(canvas, polar(centre, radius + gap, middle), name, colour)


def spin(canvas: Canvas, centre: Point, radius: float, name: str, colour: str = "green") -> None:
    """A curved arrow round a level shaft, with its name above."""
    x, y = centre
    angles = (2.2 - 4.4 * k / 16 for k in range(17))
    *way, tip = [(x + 0.35 * radius * math.cos(a), y + radius * math.sin(a)) for a in angles]
    canvas.line(*way, colour=colour, width=2)
    canvas.arrow(way[-2], (tip[0] - 3, tip[1] + 1), colour, 2)
    label(canvas, (x, y + radius + 15), name, colour)


def radius(canvas: Canvas, centre: Point, size: float, angle: float, name: str) -> None:
    """Its name stands on the anticlockwise side."""
    canvas.arrow(centre, polar(centre, size, angle), "muted", 0.9)
    canvas.dot(centre)
    label(canvas, polar(polar(centre, 0.45 * size, angle), 14, angle + UP), name)


def diameter(canvas: Canvas, centre: Point, size: float, angle: float, name: str) -> None:
    """Across a circle of the radius `size`. Its name stands on the anticlockwise side."""
    canvas.arrow(polar(centre, -size, angle), polar(centre, size, angle), "muted", 0.9, both=True)
    label(canvas, polar(centre, 17, angle + UP), name)


def gap(canvas: Canvas, start: Point, end: Point, name: str, at: Point) -> None:
    """A size too small to hold its arrows, which point at it from outside."""
    heading = math.atan2(end[1] - start[1], end[0] - start[0])
    canvas.arrow(polar(start, -20, heading), start, "muted", 0.9)
    canvas.arrow(polar(end, 20, heading), end, "muted", 0.9)
    label(canvas, at, name)


def bearing(canvas: Canvas, x: float, shaft: float) -> None:
    """A ball bearing in a fixed housing, on a level shaft of the radius `shaft`."""
    for side in (1, -1):
        top = side * (shaft + 20)
        canvas.rectangle((x - 10, side * shaft), (x + 10, top), fill="paper")
        canvas.circle((x, side * (shaft + 10)), 6, "blue", "blue", tint=True)
        canvas.ground((x + side * 16, top), (x - side * 16, top))


def gear(canvas: Canvas, centre: Point, size: float) -> None:
    """A toothed wheel. Its teeth are a sign, and not to be counted."""
    canvas.polygon((p[:2] for p in toothed((*centre, 0), Z, size, round(size / 2))), width=1)
    canvas.dot(centre)


def toothed_drive(left: float, right: float, apart: float) -> Canvas:
    """Two pulleys of these radii, the first at the origin."""
    canvas = Canvas()
    gear(canvas, (0, 0), left - 2)
    gear(canvas, (apart, 0), right - 2)
    draw_belt(canvas, [Wheel(0, 0, left), Wheel(apart, 0, right)])
    return canvas


def belt_teeth(canvas: Canvas, at: Point, pitch: str = "", loaded: bool = False) -> None:
    """A piece of toothed belt 150 long, to the right of `at`. `loaded` adds h and p."""
    x, y = at
    tooth = ((12, 0), (18, -22), (36, -22), (42, 0))
    teeth = [(x + 48 * k + u, y + v) for k in range(3) for u, v in tooth]
    outline = [(x, y + 14), (x, y), *teeth, (x + 150, y), (x + 150, y + 14)]
    canvas.polygon(outline, "blue", "blue", tint=True)
    canvas.line((x, y + 6), (x + 150, y + 6), colour="blue", width=1, dash="centre")
    if pitch:
        canvas.dimension((x + 75, y - 22), (x + 123, y - 22), -30, pitch)
    if loaded:
        canvas.dimension((x + 132, y - 22), (x + 132, y), -34, "h")
        for depth in (6, 16):
            canvas.arrow((x - 12, y - depth), (x + 12 + depth / 4, y - depth), "red")
        label(canvas, (x - 22, y - 10), "p", "red")


def force(
    canvas: Canvas, tail: Point, tip: Point, name: str, at: Point, colour: str = "red"
) -> None:
    canvas.arrow(tail, tip, colour, 2.4)
    canvas.text(at, name, colour=colour, bold=True)


def note(canvas: Canvas, at: Point, words: str) -> None:
    canvas.text(at, words, colour="muted", size=14)


def turning(
    canvas: Canvas, x: float, radius: float, name: str, colour: str = "green", sense: int = 1
) -> None:
    """An arrow round a shaft that lies along y = 0, with its name above. Its near side goes down, or up for -1."""
    angles = (math.radians(a) for a in range(55, 300, 7))
    way = [(x + 0.35 * radius * math.cos(a), sense * radius * math.sin(a)) for a in angles]
    canvas.line(*way, colour=colour, width=2)
    canvas.arrow(way[-1], (way[-1][0] + 7, way[-1][1] + 9 * sense), colour, 2)
    canvas.text((x, radius + 13), name, colour=colour, bold=True)


def ring(canvas: Canvas, outline: Sequence[Point], lean: int = 1, pitch: float = 8) -> None:
    """A round part in section: this outline above the axis, and its image below."""
    for side in (1, -1):
        cut(canvas, [(x, side * y) for x, y in outline], lean=lean, pitch=pitch)


def tinted(canvas: Canvas, outline: Sequence[Point], colour: str = "blue") -> None:
    """The part in question, which hides what lies behind it."""
    canvas.polygon(outline, None, "paper")
    canvas.polygon(outline, colour, colour, tint=True)


def pin(canvas: Canvas, at: Point) -> None:
    """A pivot on the ground."""
    x, y = at
    canvas.polygon([at, (x - 11, y - 22), (x + 11, y - 22)])
    canvas.ground((x - 18, y - 22), (x + 18, y - 22))
    canvas.circle(at, 4.5, fill="paper")


def towards(canvas: Canvas, point: Point, name: str, at: Point) -> None:
    """A force that points at the reader."""
    canvas.circle(point, 8, "red", "paper", 2)
    canvas.dot(point, "red")
    canvas.text(at, name, colour="red", bold=True)
