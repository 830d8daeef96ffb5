"""A book of small exercises, and what a lecturer does with it."""

import csv
import json
from pathlib import Path

from calcs.cli import main

PAGE = """---
file_format: mystnb
---
# Exercises

```{code-cell}
import calcs.course
from calcs.sheet import Sheet
from calcs.units import Q

sheet = Sheet("lever")
```

```{code-cell}
%%exercise A lever {#lever basic minutes=5}
## A force acts on a lever, with $M = F l$.
F = Q("100 N")  # force {vary=100..240 by 10}
l = Q("0.5 m")  # arm

## Solution
### The moment
M = F * l  # the moment [N*m] {answer marks=2}
### The reaction
R = M / Q("0.1 m")  # the reaction [N] {answer}
```

```{code-cell}
%%exercise A plate {#plate basic minutes=5}
## A plate is a rectangle.
a = Q("20 mm")  # side {vary=20..90 by 10}
b = Q("30 mm")  # other side

## Solution
A = a * b  # the area [mm^2] {answer}
```

```{code-cell}
%%exercise A fixed plate {#fixed basic minutes=5}
## A plate is a square.
a = Q("20 mm")  # side

## Solution
A = a * a  # the area [mm^2] {answer}
```
"""
CLASS = """First name,Last name,ID number,Email address
Alfa,Žluťoučký,007,alfa@example.org
Beta,Twin,008,beta1@example.org
Beta,Twin,009,beta2@example.org
"""


def make_book(folder):
    (folder / "book/lever").mkdir(parents=True)
    (folder / "_toc.yml").write_text("root: book/lever/exercises\n")
    (folder / "book/lever/exercises.md").write_text(PAGE, "utf-8")


def edit_page(old, new):
    page = Path("book/lever/exercises.md")
    assert old in PAGE
    page.write_text(PAGE.replace(old, new), "utf-8")


def assign(roster=CLASS, *options, out="set", exercises=("lever", "plate")):
    Path("class.csv").write_text(roster, "utf-8")
    return main(["assign", *exercises, "--roster", "class.csv", "--out", out, *options])


def key(folder="set"):
    return json.loads(Path(folder, "key.json").read_text("utf-8"))


def table(path, delimiter=","):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def content(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
