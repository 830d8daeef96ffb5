"""python run.py bench [rendering] [belt] [builds] [scale] [pages] [marking] [points] [tests]: each target as a ratio in one run."""

import sys
from fractions import Fraction

from calcs.pages.drift import text_table
from tests.benchmarks import belt, builds, marking, pages, points, rendering, suite

PARTS = {
    "rendering": rendering.measure,
    "belt": belt.measure,
    "builds": builds.measure,
    "scale": builds.measure_scale,
    "pages": pages.measure,
    "marking": marking.measure,
    "points": points.measure,
    "tests": suite.measure,
}


def met(ratio, target):
    _, side, bound = target.split()
    return ratio >= Fraction(bound) if side == "least" else ratio <= Fraction(bound)


if __name__ == "__main__":
    if not set(sys.argv[1:]) <= PARTS.keys():
        sys.exit(__doc__)
    measured = [row for part in sys.argv[1:] or PARTS for row in PARTS[part]()]
    rows = [
        (work, against, f"{ratio:.3g}", target, "met" if met(ratio, target) else "MISSED")
        for work, against, ratio, target in measured
    ]
    print(text_table([("work", "against", "ratio", "target", ""), *rows]))
    sys.exit(any(row[-1] == "MISSED" for row in rows))
