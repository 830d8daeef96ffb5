"""The sketches of the term project."""

from calcs.drawing import Canvas
from calcs.sketches.cuts import block
from calcs.sketches.marks import axis, bearing, force, label, note, tinted, towards, turning


def layout() -> Canvas:
    """From above. The pinion's shaft lies along y = 0."""
    c, motor, drum = Canvas(), 122, -76
    c.rectangle((-8, -150), (92, 36), "muted", None, 0.9, "dashed")
    c.rectangle((14, motor - 28), (96, motor + 28))
    label(c, (55, motor), "motor, n_1")
    for left, right, y in ((96, 136, motor), (-16, 136, 0), (-170, 100, drum)):
        c.rectangle((left, y - 4), (right, y + 4), width=1)
    for y, radius in ((motor, 18), (0, 44)):
        c.rectangle((110, y - radius), (134, y + radius))
    tinted(c, block(114, -44, 130, motor + 18))  # one band, as the number of belts is asked for
    tinted(c, block(28, -16, 56, 16))
    tinted(c, block(28, drum - 60, 56, -16))
    label(c, (42, 0), "z_1")
    label(c, (42, drum), "z_2")
    for x, y in ((-8, 0), (92, 0), (-8, drum), (92, drum), (-62, drum), (-162, drum)):
        for side in (1, -1):
            c.rectangle((x - 6, y + 4 * side), (x + 6, y + 14 * side), fill="paper", width=1)
            c.circle((x, y + 9 * side), 3, width=1)
    for x in (-44, -35):
        c.rectangle((x, drum - 15), (x + 9, drum + 15))
    c.rectangle((-150, drum - 30), (-74, drum + 30))
    c.rectangle((-144, drum - 30), (-80, 70), "muted", "muted", 0.9, tint=True)
    label(c, (-112, drum), "D_w")
    note(c, (-112, drum - 46), "drum")
    c.arrow((-128, 44), (-128, -6), "green", 2.2)
    label(c, (-128, 56), "v_w", "green")
    c.arrow((-96, -6), (-96, 44), "red", 2.2)
    label(c, (-96, 56), "F_w", "red")
    note(c, (-112, 86), "conveyor")
    note(c, (42, -166), "gearbox")
    c.text((-24, 24), "A", bold=True)
    c.text((78, 24), "B", bold=True)
    c.text((122, motor + 32), "d_1")
    c.text((122, -58), "d_2")
    c.dimension((136, 0), (136, motor), -16, "a")
    return c


def shaft() -> Canvas:
    c = Canvas()
    for left, right, radius in ((-150, -122, 15), (-122, 28, 21), (28, 76, 15), (76, 146, 12)):
        c.rectangle((left, -radius), (right, radius))
    tinted(c, block(-79, -38, -15, 38))
    c.rectangle((80, -62), (142, 62), "muted", None, 0.9, "dashed")
    tinted(c, block(88, 7, 134, 17), "orange")
    axis(c, (-158, 0), (154, 0))
    for x, name in ((-132, "A"), (38, "B")):
        bearing(c, x, 15)
        c.text((x, 58), name, bold=True)
    force(c, (-47, -92), (-47, -47), "F_r", (-28, -80))
    towards(c, (-47, -38), "F_t", (-74, -56))
    force(c, (111, 63), (111, 106), "F_s", (130, 96))
    turning(c, 4, 32, "T", "red")
    note(c, (-47, 54), "pinion")
    note(c, (111, 32), "key")
    note(c, (111, -44), "pulley")
    c.dimension((-150, -15), (-150, 15), 18, "d")
    c.dimension((-132, -48), (38, -48), -78, "l")
    c.dimension((38, -62), (111, -62), -64, "c")
    note(c, (0, -152), "the tangential force points at you")
    return c
