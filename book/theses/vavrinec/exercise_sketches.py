"""The sketches of the exercises on the batch winder."""

from calcs.drawing import Canvas, Point
from calcs.sketches import marks
from calcs.sketches.marks import arrow, axis, label


def _roll(c: Canvas, centre: Point, size: int) -> None:
    """The cloth comes in from the left, at the top."""
    c.circle(centre, size, "blue", "blue", tint=True)
    for layer in range(size - 8, 22, -8):
        c.circle(centre, layer, "blue", None, 0.5)
    c.circle(centre, 18)
    c.dot(centre)


def _cylinder(c: Canvas, x: float, y: float, pressure: str) -> None:
    """Its closed end is at x. The piston stands 46 from there, and its rod points right."""
    c.rectangle((x, y - 26), (x + 46, y + 26), None, "blue", tint=True)
    c.line((x + 110, y + 26), (x, y + 26), (x, y - 26), (x + 110, y - 26), width=2.2)
    c.rectangle((x + 46, y - 26), (x + 56, y + 26))
    label(c, (x + 23, y), pressure, "blue")


def _lever(pressure: str, stroke: str) -> Canvas:
    """A cylinder that lifts a roll by a bell crank, whose pivot is at the origin."""
    c = Canvas()
    _cylinder(c, -170, -90, pressure)
    c.line((-114, -90), (0, -90), width=3)
    c.circle((90, 43), 40, "blue", "blue", tint=True)
    c.polygon([(0, 0), (-24, 12), (-24, -12)])
    c.ground((-24, 20), (-24, -20))
    c.line((110, 0), (0, 0), (0, -90), width=5)
    for pin in ((0, 0), (0, -90)):
        c.circle(pin, 5, fill="paper")
    c.dimension((-170, -116), (-170, -64), 14, "D")
    if stroke:
        c.dimension((-114, -116), (-60, -116), -28, stroke)
    return c


def roll() -> Canvas:
    c = Canvas()
    _roll(c, (0, 0), 66)
    c.rectangle((-140, 62), (0, 66), "blue", "blue", 1, tint=True)
    arrow(c, (-75, 80), (-20, 80), "v", (-50, 93), "green")
    marks.gap(c, (-115, 62), (-115, 66), "s", (-128, 82))
    c.dimension((0, -18), (0, 18), -84, "d")
    c.dimension((0, -66), (0, 66), -118, "D")
    for side in (1, -1):
        c.rectangle((side * 100, -122), (side * 120, -110))
    c.rectangle((-100, -138), (100, -94), "blue", "blue", tint=True)
    label(c, (0, -116), "cloth, q", "blue")
    c.dimension((-100, -138), (100, -138), -28, "w")
    return c


def lift() -> Canvas:
    c = _lever("air", "z")
    label(c, (-86, -75), "p_0")
    arrow(c, (90, 56), (90, 3), "G", (105, 42))
    c.dimension((0, 0), (90, 0), 104, "d")
    c.dimension((0, -90), (0, 0), -30, "a")
    return c


def buffer() -> Canvas:
    c = Canvas()
    _cylinder(c, 0, 0, "p")
    c.line((56, 0), (130, 0), width=3)
    c.rectangle((130, -38), (136, 38))
    centres = [(142.0 + 12 * k, 28.0 * (-1) ** k) for k in range(11)]
    c.line(*centres, colour="muted", width=3)
    for centre in centres:
        c.circle(centre, 6)
    c.ground((268, -44), (268, 44))
    axis(c, (136, 0), (268, 0))
    c.dimension((0, -26), (0, 26), 14, "D_1")
    c.dimension((56, -26), (110, -26), -30, "s")
    c.dimension((262, -28), (262, 28), -24, "D")
    marks.gap(c, (184, 48), (196, 48), "d", (190, 62))
    for x in (184, 196):
        c.line((x, 28), (x, 52), colour="muted", width=0.7)
    c.text((202, -52), "spring, G")
    return c


def two_rolls() -> Canvas:
    c = Canvas()
    for k, (x, size, name) in enumerate(((0, 42, "at the transfer"), (165, 70, "full")), 1):
        _roll(c, (x, 0), size)
        c.line((x - size - 8, size), (x, size), colour="blue", width=2)
        c.dimension((x - size, 0), (x + size, 0), -102, f"D_{k}")
        c.text((x, -122), f"{name}")
        c.text((x, -143), f"L_{k}, m_{k}, t_{k}")
    arrow(c, (-46, 56), (4, 56), "v", (-24, 69), "green")
    c.dimension((0, -18), (0, 18), -58, "d")
    c.text((80, 96), "cloth: s, w, q", colour="blue")
    return c


def _tipping(pressure: str, stroke: str) -> Canvas:
    c = _lever(pressure, stroke)
    arrow(c, (-52, -76), (-8, -76), "P", (-32, -62))
    label(c, (90, 43), "full roll", "blue")
    c.arc((0, 0), 72, -0.9, 0.7, "green", 2, arrow=True)
    c.text((-115, -46), "i cylinders")
    return c


def tipping() -> Canvas:
    return _tipping("p_2", "")


def supply() -> Canvas:
    return _tipping("p", "z")
