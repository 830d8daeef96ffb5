"""Listing the mutants. Each is an edit to one file, or another value for one input."""

import ast
import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from calcs.pages.source import pieces_of
from tests.mutation import operators
from tests.mutation.operators import NUMBER, nudged
from tests.support import ROOT

ELEMENTS = ("formula", "guard", "function")
INPUTS = ("given", "data")
PROBES = ("prose", "cell", "module")


@dataclass(frozen=True)
class Mutant:
    group: str
    name: str
    file: str  # from the book's root
    new: str
    span: tuple[int, int] | None = None  # the bytes that `new` replaces; None for a given
    owner: str = ""  # the function, the constant or the given that is changed
    part: str = ""  # of a function: "signature", "guard" or "body"

    def edited(self):
        source = (ROOT / self.file).read_bytes()
        return source[: self.span[0]] + self.new.encode() + source[self.span[1] :]


CONTROL = Mutant("control", "every function and page, edited to no effect", "", "", (0, 0))


def _span(node, source):
    lines = source.splitlines(keepends=True)
    ends = (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset)
    return tuple(sum(map(len, lines[: line - 1])) + column for line, column in ends)


def _change(node, parent, new):
    """The words for a change, and its code. A bare constant is named with what surrounds it."""
    code = ast.unparse(new)
    words = f"{ast.unparse(node)} -> {code}"
    if isinstance(node, ast.Constant | ast.Name | ast.Attribute) and isinstance(parent, ast.expr):
        words += f" in {ast.unparse(parent)[:60]}"
    return words, f"({code})" if isinstance(new, ast.expr) else code


def _distinct(mutants):
    seen = Counter()
    for mutant in mutants:
        seen[mutant.name] += 1
        count = seen[mutant.name]
        yield mutant if count == 1 else replace(mutant, name=f"{mutant.name} #{count}")


def _edits(definition, source, in_formula):
    """(part, words, code, span) for each change to a function or a constant."""
    if isinstance(definition, ast.FunctionDef):
        arguments = definition.args
        required = arguments.args[: len(arguments.args) - len(arguments.defaults)]
        for first, second in pairwise(required):
            span = _span(first, source)[0], _span(second, source)[1]
            words = f"({first.arg}, {second.arg}) -> ({second.arg}, {first.arg})"
            yield "signature", words, f"{ast.unparse(second)}, {ast.unparse(first)}", span
        parts = [("signature", arguments)]
        parts += [("guard" if operators.is_guard(s) else "body", s) for s in definition.body]
    else:
        parts = [("signature", definition)]
    for part, tree in parts:
        for node, parent in operators.walk(tree):
            changes = [_change(node, parent, new) for _, new in operators.variants(node, parent)]
            for words, code in (*changes, *operators.guards(node, in_formula)):
                yield part, words, code, _span(node, source)


def _of_module(path):
    source, file = path.read_bytes(), path.relative_to(ROOT).as_posix()
    for definition in ast.parse(source).body:
        match definition:
            case ast.FunctionDef(name=owner, decorator_list=decorators):
                in_formula = any(operators.called(each) == "formula" for each in decorators)
            case ast.Assign([ast.Name(owner)], value) if not isinstance(value, ast.Subscript):
                in_formula = False
            case _:
                continue
        for part, words, code, span in _edits(definition, source, in_formula):
            group = "function" if not in_formula else "guard" if part == "guard" else "formula"
            yield Mutant(group, f"{path.stem}.{owner}: {words}", file, code, span, owner, part)


def of_elements():
    paths = sorted((ROOT / "calcs/elements").glob("[!_]*.py"))
    return list(_distinct(mutant for path in paths for mutant in _of_module(path)))


def _each_number(text):
    """(start, end, new) for each number, but for those in comments and headings."""
    for number in NUMBER.finditer(text):
        before = text[text.rfind("\n", 0, number.start()) + 1 : number.start()]
        if "#" not in before:
            yield *number.span(), nudged(number[0])


def _inputs_of(page):
    calculation, file = page.ledger.calculation, page.name
    for name, given in calculation.inputs.items():
        new = NUMBER.sub(lambda number: nudged(number[0]), given.text, 1)
        new = str(int(given.value) + 1) if isinstance(given.value, int) else new
        new = next((each for each in given.choices if each != given.text), new)
        yield Mutant("given", f"{file}: {name} = {given.text} -> {new}", file, new, owner=name)
    for name, document in calculation.documents.items():
        text = document.value
        for start, end, new in _each_number(text):
            words = f"{file}: {name}, {text[start:end]} -> {new}"
            yield Mutant("given", words, file, text[:start] + new + text[end:], owner=name)
    tables = (name for name, value in calculation.stated.items() if value.startswith("data "))
    for name in (name for name in tables if name not in calculation.inputs):
        path = (ROOT / file).parent / name
        text, data = path.read_bytes().decode("latin-1"), path.relative_to(ROOT).as_posix()
        for start, end, new in _each_number(text):
            if (line := text.count("\n", 0, start) + 1) > 1:
                words = f"{data}, line {line}: {text[start:end]} -> {new}"
                yield Mutant("data", words, data, new, (start, end))


def of_inputs(pages):
    return list(_distinct(mutant for page in pages for mutant in _inputs_of(page)))


def _probes(group, file, code, offset=0, line=1):
    for node, parent in operators.walk(ast.parse(re.sub(rb"(?m)^%%", b"##", code))):
        for new in list(operators.constants(node, parent))[:1]:
            words, text = _change(node, parent, new)
            span = tuple(offset + each for each in _span(node, code))
            yield Mutant(group, f"{file}, line {line + node.lineno - 1}: {words}", file, text, span)


def _probes_of(file):
    source = (ROOT / file).read_bytes()
    lines = source.splitlines(keepends=True)
    for piece in pieces_of(source.decode()):
        code, start = piece.code.encode(), sum(map(len, lines[: piece.line - 1]))
        lead = b"" if piece.kind == "cell" else b"{eval}`"
        if (at := source.find(lead + code, start)) >= 0:  # a role wrapped over lines is left out
            group = "cell" if piece.kind == "cell" else "prose"
            yield from _probes(group, file, code, at + len(lead), piece.line)


def of_pages(pages):
    """Each constant in the pages' own code: prose, cells, and figure modules."""
    modules = sorted({module for page in pages for module in page.modules})
    found = [m for page in pages for file in page.report.sources.texts for m in _probes_of(file)]
    found += [each for m in modules for each in _probes("module", m, (ROOT / m).read_bytes())]
    return list(_distinct(found))
