"""Running a `%%render` cell: each line becomes an input, a step, a design check or a condition."""

import ast
import math
from collections.abc import Iterable
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from handcalcs.sympy_kit import convert_sympy_cell_to_py_cell

from calcs.calculation import Check, Input, Node, Result
from calcs.calculation.nodes import Attempt
from calcs.doubts import collecting, warn
from calcs.errors import CalcsError
from calcs.formula import qualified_name
from calcs.formula.maths import FUNCTIONS
from calcs.render import shown
from calcs.render.arithmetic import callee, literals
from calcs.render.checks import as_it_is, figures_of, is_truth, with_required
from calcs.render.comments import Comment, read_comment
from calcs.render.expressions import Worker
from calcs.render.literals import Literal, is_literal
from calcs.render.parts import Called, Part
from calcs.render.statements import Statement, statements_of
from calcs.render.style import Style, read_style
from calcs.sheet import steps
from calcs.sheet.blocks import Html, Step
from calcs.sheet.checks import CheckLine
from calcs.sheet.inputs import is_a_rise, solved_from_of
from calcs.sheet.ledger import Ledger
from calcs.sheet.ranges import range_of
from calcs.typeset.markup import prose
from calcs.units import Q, convert, values
from calcs.units.registry import as_difference, is_quantity, si

# What a line may use without an import, unless the page has its own.
AT_HAND: dict[str, Any] = {"Q": Q, "pi": math.pi, "π": math.pi} | {
    name: FUNCTIONS.get(name) or getattr(math, name)
    for name in (*FUNCTIONS, "atan2", "hypot", "degrees", "radians", "log2", "sinh", "cosh", "tanh")
}

Conditions = tuple[Part, ...]  # on which a line of a branch rests


def run_cell(code: str, arguments: str, ledger: Ledger, filename: str, line: int) -> None:
    """`arguments` are the words after `%%render`, and `line` is the number of the first line."""
    style = read_style(arguments, code, ledger.scope)
    if style.sympy:
        code = convert_sympy_cell_to_py_cell(code, ledger.scope)
    Cell(ledger, style).run(statements_of(code, filename, line), ())


@dataclass
class Cell:
    ledger: Ledger
    style: Style
    worked: dict[str, tuple[Result, Part]] = field(default_factory=dict)  # by its variable

    def run(self, statements: Iterable[Statement], conditions: Conditions) -> None:
        scope = self.ledger.scope
        for statement in statements:
            # math's functions would take forallpeople's 200 mm for 200.
            physical = any(values.is_physical(scope.get(name)) for name in statement.names)
            for name in statement.names & ({"pi"} if physical else AT_HAND.keys()):
                scope.setdefault(name, AT_HAND[name])
            statement.at_its_line(partial(self.line, statement, conditions))

    def line(self, statement: Statement, conditions: Conditions) -> None:
        self.work(statement, read_comment(statement.comment, self.style.handcalcs), conditions)

    def work(self, statement: Statement, comment: Comment, conditions: Conditions) -> None:
        scope, bound = self.ledger.scope, self.ledger.bound
        match statement.node:
            case _ if statement.comment == "ignore":
                exec(statement.code, scope)
            case ast.If():
                self._branch(statement, conditions)
            case ast.Assign([ast.Name(name)], value) if comment.attempt:
                self._attempt(statement, name, value, comment)
            case ast.Assign([ast.Name(name)], value) if comment.lost:
                self._lost(name, self._worker(statement, name).python(value), comment)
            case ast.Assign([ast.Name(name)]) if statement.in_place and _changes(scope.get(name)):
                self._python(statement.in_place, comment, conditions)
            case ast.Assign([ast.Name(name)], value):
                # A variable that is called N is no newton.
                free = {n: scope[n] for n in statement.names if n in scope and n not in bound}
                if conditions or not is_literal(value, free):
                    self._step(statement, name, value, comment, conditions)
                elif isinstance(value, ast.Call) and callee(value, scope) is Q:
                    self._input(name, Q(*literals(value)), comment)
                else:
                    self._input(name, self._worker(statement, name).python(value), comment)
            case ast.Expr(ast.Constant(str() as text)):
                self.ledger.pending.append(Html("text", f"<p>{prose(text)}</p>"))
            case ast.Expr(ast.Name(name) as value) if self.style.handcalcs or not is_truth(
                scope.get(name)
            ):
                self._recall(name, self._worker(statement, name).python(value), comment)
            case ast.Expr(value):
                self._step(statement, "", value, comment, conditions)
            case _:
                self._python(statement, comment, conditions)

    def _worker(self, statement: Statement, id: str, meant: bool = False) -> Worker:
        ledger = self.ledger
        return Worker(ledger, ledger.scope, statement.filename, id, meant, self.style.handcalcs)

    def _input(self, name: str, stated: Any, comment: Comment) -> None:
        ledger = self.ledger
        id = ledger.free_id(name, "set.")
        literal = Literal(id, stated, comment)
        choices = literal.choices(ledger.scope)
        with collecting() if comment.meant else nullcontext():
            value = literal.value(ledger.overrides.get(id), choices)
        if is_quantity(value) and comment.unit is not None:
            value = convert(value, comment.unit)
        if not is_quantity(value):
            self._question_unit(name, value, comment)
        label = comment.label if is_quantity(value) else comment.text
        slider = None if choices else range_of(id, stated, comment.range, comment.label)
        figures = solved_from_of(id, comment.source, comment.solved_from)
        given = Input(
            id, name, label, value, comment.id, (*choices,), slider, figures, origin=comment.source
        )
        steps.give(ledger, given, self.style.notation)
        self._bind(name, value, given)

    def _lost(self, name: str, stated: Any, comment: Comment) -> None:
        """A printed figure that cannot be recomputed."""
        ledger, id = self.ledger, comment.id or name
        value = steps.lost_value(ledger, id, stated if is_quantity(stated) else None)
        if not (values.is_ours(stated) and math.isclose(si(stated), si(value))):
            raise CalcsError(
                f"{name} is lost, so it must be the printed {values.text(value)}. To try another "
                "value, make it an input: drop {lost} here, and its record in printed.toml."
            )
        result = Result(id, name, comment.label, value, origin="lost", equation=comment.equation)
        ledger.add(result)
        ledger.pending.append(Step(result))
        self._bind(name, value, result)

    def _attempt(self, statement: Statement, name: str, node: ast.expr, comment: Comment) -> None:
        """The author's working of a step above, which assigns nothing."""
        if name not in self.worked:
            raise CalcsError(
                f"{{{comment.attempt}}} marks another working of a step, but {name} is no step "
                "further up in this cell."
            )
        result, ours = self.worked[name]
        with collecting():  # it is shown because it is wrong
            part = self._worker(statement, result.id, meant=True).whole(node, name, comment.unit)
        html = partial(shown.step, name, part, self.style)
        own_formula, guessed = _form(part) != _form(ours), comment.attempt == "guess"
        result.author = Attempt(part.shown, html, _operands(part), own_formula, guessed)

    def _step(
        self,
        statement: Statement,
        name: str,
        node: ast.expr,
        comment: Comment,
        conditions: Conditions,
    ) -> None:
        ledger = self.ledger
        id = comment.id or ledger.free_id(name or "value")
        worker = self._worker(statement, id, comment.meant)
        while isinstance(node, ast.IfExp):
            test = worker.part(node.test)
            ledger.pending.append(shown.Condition([test], bool(test.value), "", self.style))
            node, conditions = node.body if test.value else node.orelse, (*conditions, test)
        worker.checks = not name
        if not name and isinstance(node, ast.Compare | ast.BoolOp):
            worker.id = "the check"
            return self._check(statement, node, worker.part(node), worker, comment, conditions)
        part = worker.whole(node, name or "value", comment.unit)
        if not name and is_truth(part.value):
            return self._check(statement, node, part, worker, comment, conditions)
        if values.is_opaque(part.value) or part.value is None:
            if name:
                ledger.scope[name] = part.value
            return
        if worker.traced and is_a_rise("", comment.label):
            part = replace(part, value=as_difference(part.value))
        value, label = part.value, comment.label
        if not worker.traced:
            part, label = self._in_unit(name, part, comment)
        formula = part.working.formula if isinstance(part, Called) else None
        result = Result(
            id, name, label or (steps.title_of(formula) if formula else ""), part.shown,
            expression=statement.expression, operands=_operands(part, *conditions),
            equation=comment.equation, formula=qualified_name(formula or worker.applied),
            terms=worker.terms, measured=bool(worker.traced), part=part, conditions=conditions,
        )  # fmt: skip
        ledger.add(result)
        if isinstance(part.value, float) and math.isnan(part.value):
            warn(f"{name or statement.expression} is not a number (nan).")
        layout = "params" if statement.bracketed else self.style.layout
        working = partial(shown.step, name, part, replace(self.style, layout=layout))
        ledger.pending.append(Step(result, working, worker.warnings, f"rendered {layout}".strip()))
        steps.pass_on(ledger, result, tuple(worker.warnings))
        if name:
            self.worked[name] = result, part
            handed = ledger.handed_on(result)
            self._bind(name, value if handed is result.value else handed, result)

    def _in_unit(self, name: str, part: Part, comment: Comment) -> tuple[Part, str]:
        """A value that was not traced, shown in the comment's unit if it can be; and its label."""
        value = part.value
        if comment.unit is not None and is_quantity(value) and values.is_ours(value):
            return replace(part, value=convert(value, comment.unit)), comment.label
        self._question_unit(name, value, comment)
        return part, comment.text

    def _question_unit(self, name: str, value: Any, comment: Comment) -> None:
        """On a page of our quantities, a unit in the comment of a bare number misleads."""
        if comment.unit and values.is_ours(value) and not (self.style.handcalcs or comment.meant):
            inputs = self.ledger.calculation.inputs.values()
            with suppress(CalcsError):
                if any(is_quantity(each.value) for each in inputs) and Q(1, comment.unit):
                    warn(
                        f"{name} is a bare number, and [{comment.unit}] does not change that. Give "
                        f'it or its operands their units, as in Q("1 {comment.unit}").'
                    )

    def _bind(self, name: str, value: Any, node: Node) -> None:
        # handcalcs' users get their own floats back, and numpy's stay numpy's.
        plain = type(value) in (int, float) and not self.style.handcalcs
        if values.is_ours(value) and (plain or is_quantity(value)):
            value = self.ledger.named(value, name, node)
        self.ledger.scope[name] = value
        self.ledger.bound[name] = value, node

    def _recall(self, name: str, value: Any, comment: Comment, operands: Any = None) -> None:
        """Show a variable. One that plain Python made becomes a result."""
        ledger = self.ledger
        if values.is_opaque(value):
            return
        node = None if operands else ledger.node_of(name, value)
        part, label = self._in_unit(name, Part(value), comment)
        result = Result(
            comment.id or ledger.free_id(name), name, label, part.shown, expression=name,
            operands=operands or {name: node}, equation=comment.equation,
        )  # fmt: skip
        ledger.add(result)
        working = partial(shown.step, name, part, self.style)
        ledger.pending.append(Step(result, working, layout="rendered"))
        if node is None:
            self._bind(name, value, result)

    def _python(self, statement: Statement, comment: Comment, conditions: Conditions) -> None:
        """An import, a loop or an unpacking runs as it stands. What it assigns is then shown."""
        ledger, scope = self.ledger, self.ledger.scope
        if statement.hides_a_check:
            raise CalcsError(
                "A comparison within a loop or a block would check nothing. Write one line, as "
                "all(F <= F_max for F in loads)."
            )
        read = {
            name: ledger.node_of(name, scope[name])
            for name in sorted(statement.names & scope.keys())
            if not values.is_opaque(scope[name])
        }
        exec(statement.code, scope)
        for name in statement.assigned:
            if name in scope:
                operands = read | _operands(*conditions) or {"code": None}
                self._recall(name, scope[name], replace(comment, id=None), operands)

    def _check(
        self,
        statement: Statement,
        test: ast.expr,
        part: Part,
        worker: Worker,
        comment: Comment,
        conditions: Conditions,
    ) -> None:
        ledger = self.ledger
        names = [each for each in ast.walk(test) if isinstance(each, ast.Name)]
        variables = [n for n in names if not values.is_opaque(ledger.scope.get(n.id, min))]
        first = min(variables, key=lambda n: (n.lineno, n.col_offset)).id if variables else "check"
        id = comment.id or ledger.free_id(first, "check-")
        text, figures = statement.expression, figures_of(test, part, comment.label)
        check = Check(
            id, id, comment.text or text, expression=text, operands=_operands(part, *conditions),
            in_thesis=not comment.ours, **with_required(figures, comment.required),
        )  # fmt: skip
        ledger.add(check)
        for warning in worker.warnings:
            warn(warning)
        if not figures["value"] and values.is_truth(part.value):
            part = as_it_is(test, part)
        relation = partial(shown.relation, "", part, self.style)
        ledger.pending.append(CheckLine(check, relation, self.style.notation))

    def _branch(self, statement: Statement, conditions: Conditions) -> None:
        """The condition that held, or else each that did not; then the branch."""
        tried: list[Part] = []
        while isinstance(statement.node, ast.If):
            comment = read_comment(statement.comment, self.style.handcalcs)
            worker = self._worker(statement, "the condition", comment.meant)
            tried.append(statement.at_its_line(partial(worker.part, statement.node.test)))
            for warning in worker.warnings:
                warn(warning)
            held = bool(tried[-1].value)
            branch = statement.body if held else statement.otherwise
            if held or len(branch) != 1 or not isinstance(branch[0].node, ast.If):
                break
            statement = branch[0]
        stated = tried[-1:] if held else tried
        condition = shown.Condition(stated, held, comment.text * held, self.style, bool(branch))
        self.ledger.pending.append(condition)
        self.run(branch, (*conditions, *tried))


def _operands(*parts: Part) -> dict[str, Node | None]:
    return {symbol: node for part in parts for symbol, node in part.leaves()}


def _form(part: Part) -> Any:
    """What two lines share that differ only in their operands."""
    return part.working.formula if isinstance(part, Called) else part.keyed()[0]


def _changes(value: Any) -> bool:
    """Whether += changes it in place."""
    return isinstance(value, list | dict | set) or values.is_array(value)
