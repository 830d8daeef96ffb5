"""The guide's exercises, and one that has a place for every known mistake."""

import re

from calcs.course.catalogue import find_exercises
from tests.support import ROOT, Page

GUIDE = (ROOT / "book/guide/exercises.md").read_text("utf-8")
IMPORTS, REDUCTION, MOTOR = re.findall(r"```\{code-cell\}\n(.*?)```", GUIDE, re.S)[:3]
PRESS = """\
%%exercise A press {#press advanced minutes=20}
## A ram pushes a wedge.
D = Q("80 mm")       # bore {vary=50..100 by 2}
p = Q("5 barg")      # supply {vary=3..7 by 0.5}
p_0 = Q("1 bar")     # atmosphere
s = Q("120 mm")      # stroke
n = Q("20 1/min")    # strokes a minute {vary=10..30 by 1}
alpha = Q("12 deg")  # angle of the wedge {vary=8..16 by 1}
T = Q("20 °C")       # room
size = "M10"         # thread {vary=M8|M10|M12}
thread = threads.thread(size)  # thread

## Solution
A = pi * D**2 / 4                # the area [cm^2] {answer}
F = pneumatics.piston_force(p, A)  # the force [kN] {answer}
q = A * s * n * (p + p_0) / p_0  # the free air [l/min] {answer meant}
W = F / tan(alpha)               # the wedge's force [kN] {answer}
z = ceil(W / thread.A_s / Q("50 MPa"))  # the bolts [] {answer tolerance=0}
dT = F / Q("0.1 kN") * Q("1 K")  # the temperature rise [K] {answer}
T_2 = T + dT                     # the temperature [°C] {answer}
L = round(W / Q("0.1 kN/mm"))    # the length [mm] {answer}
theta = atan(F / W) * 2          # the angle [deg] {answer}
p_2 = p / 2                      # the gauge pressure [barg] {answer}
d = next_size(L / 4)             # the standard size [mm] {answer}
"""
LEVER = """\
%%exercise A lever {#lever basic minutes=5}
## A lever presses a pad.
F = Q("400 N")      # force
A = Q("100 mm^2")   # area
a = Q("200 mm")     # arm
e = Q("25 mm")      # offset

## Solution
p = F / A                       # the pressure [MPa] {answer}
M = F * (a - e)                 # the moment [N*m] {answer}
L = Q("1000 rpm") * Q("100 h")  # the life [Mrev] {answer}
"""
PRESS_IMPORTS = """\
from calcs.elements import pneumatics
from calcs.standards import threads
from calcs.units import Q

def next_size(d):
    return min(Q(each, "mm") for each in (20, 32, 50, 63) if Q(each, "mm") >= d)
"""


def exercises_of(folder, *cells):
    Page(folder, *cells)
    (folder / "_toc.yml").write_text("root: own/index\n")
    return find_exercises(folder)
