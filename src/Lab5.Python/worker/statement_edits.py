"""The small edits that might mend one simple statement, or add a missing one."""

from __future__ import annotations

import ast
from typing import Iterator

from expression_edits import CONFUSED_WITH, SIGNS, Idea, Scope, called_name, names_in, operand, text

SIMPLE = (ast.Assign, ast.AugAssign, ast.AnnAssign, ast.Expr, ast.Return, ast.Raise, ast.Break, ast.Continue)

OUTSIDE_DOMAIN = ("< 0", "< 1", "< 2", "< 3", "% 2 == 0")
SPECIAL_CASES = ("== 0", "== 1", "== 2", "== 3", "in (2, 3)", "% 2 == 0")


def in_place_of(node: ast.stmt, scope: Scope) -> Iterator[Idea]:
    yield Idea("pass", "NeedlessStatement")
    if isinstance(node, (ast.Break, ast.Continue)):
        yield Idea("continue" if isinstance(node, ast.Break) else "break", "WrongJump")
    elif isinstance(node, ast.Raise) and node.exc:
        raised = called_name(node.exc) or text(node.exc)
        if raised != "ValueError":
            yield Idea("raise ValueError", "WrongException", (raised,))
    elif isinstance(node, ast.AugAssign) and type(node.op) in SIGNS:
        yield from _update(node, scope)
    elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
        target = node.targets[0].id
        yield from (Idea(f"{target} {sign}= {operand(node.value)}", "WrongOperator", ("=",)) for sign in "+*")


def for_both(first: ast.stmt, second: ast.stmt) -> Iterator[Idea]:
    """Each takes the place of two statements in a row, and is the fault of the second."""
    if isinstance(first, ast.Assign) and isinstance(second, ast.Assign):
        written = text(first.targets[0])
        if written in names_in(second.value):
            values = f"{operand(first.value)}, {operand(second.value)}"
            yield Idea(f"{written}, {operand(second.targets[0])} = {values}", "Overwritten", (written,))


def before_function(function: ast.FunctionDef, parameters: list[str]) -> Iterator[Idea]:
    returned = [node.value for node in ast.walk(function) if isinstance(node, ast.Return) and node.value]
    gives_truth = any(isinstance(one, (ast.Compare, ast.BoolOp)) or text(one) in ("True", "False") for one in returned)
    answers = ("True", "False") if gives_truth else ("0", "1")
    for name in parameters:
        for test in OUTSIDE_DOMAIN:
            yield Idea(f"if {name} {test}: raise ValueError", "MissingRefusal", (name,))
        for test in SPECIAL_CASES:
            yield from (Idea(f"if {name} {test}: return {answer}", "MissingCase", (name,)) for answer in answers)
        for modulus in parameters:
            if modulus != name:
                yield Idea(f"{name} %= {modulus}", "MissingUpdate", (name,))


def at_end_of_loop(loop: ast.While, scope: Scope) -> Iterator[Idea]:
    yield Idea("break", "Repeats")
    for name in (one for one in names_in(loop.test) if one in scope.variables):
        yield from (Idea(f"{name} {change}", "MissingUpdate", (name,)) for change in ("+= 1", "-= 1", "//= 2"))


def _update(node: ast.AugAssign, scope: Scope) -> Iterator[Idea]:
    target, sign, value = text(node.target), SIGNS[type(node.op)], operand(node.value)
    if sign == "/":
        yield Idea(f"{target} //= {value}", "FloatingPoint", (), "through-a-double")
    if sign == "^":
        yield Idea(f"{target} **= {value}", "NotAPower", ("^",), "xor-for-power")
    for other in ("", *CONFUSED_WITH[sign].split()):
        yield Idea(f"{target} {other}= {value}", "WrongOperator", (f"{sign}=",))
    if sign in ("+", "-", "*", "**"):
        for modulus in scope.moduli:
            yield Idea(f"{target} = ({target} {sign} {value}) % {modulus}", "NotReduced", (text(node),))
