"""Adds to the student's code the calls that count its steps and trace it."""

from __future__ import annotations

import ast
from typing import Any

from expression_edits import called_name, names_in

# What these give is worth a line of the trace, where no variable takes it.
TELLING_CALLS = ("pow", "gcd", "sqrt", "isqrt", "randint", "randrange")

CHARGED = {ast.Mult: "times", ast.Pow: "power", ast.LShift: "shift"}


class Metering(ast.NodeTransformer):
    def __init__(self, part: int, lent: list[str]) -> None:
        self._part = part
        self._telling = (*TELLING_CALLS, *lent)
        self._function = ""

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        is_generator = any(isinstance(inner, (ast.Yield, ast.YieldFrom)) for inner in ast.walk(node))
        outer, self._function = self._function, node.name
        self.generic_visit(node)
        parameters = self._values([one.arg for one in node.args.args], node)
        self._function = outer
        if is_generator:
            return node

        start = self._code(f"_lab5_meter.enter({self._place(node, node.name)})", node)
        start += parameters
        finish = self._code("_lab5_meter.depth -= 1", node)
        node.body = [*start, ast.copy_location(ast.Try(node.body, [], [], finish), node)]
        return node

    def visit_Return(self, node: ast.Return) -> ast.AST:
        self.generic_visit(node)
        value = node.value or ast.copy_location(ast.Constant(None), node)
        node.value = self._noted("return", self._function, value)
        return node

    def visit_While(self, node: ast.While) -> ast.AST:
        tested = getattr(node, "tested", None) or names_in(node.test)
        self.generic_visit(node)
        step = f"go_round({self._place(node, ','.join(tested))})"
        node.body[:0] = self._code("_lab5_meter." + (step if getattr(node, "is_written", True) else "charge()"), node)
        return node

    def visit_For(self, node: ast.For) -> ast.AST:
        self.generic_visit(node)
        names = _stored(node.target)
        step = self._code(f"_lab5_meter.go_round({self._place(node, ','.join(names))})", node)
        node.body[:0] = step + self._values(names, node)
        return node

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        self.generic_visit(node)
        node.iter = self._call("counted", node.iter, node.iter)
        return node

    def visit_Assign(self, node: ast.Assign | ast.AnnAssign) -> Any:
        self.generic_visit(node)
        targets = node.targets if isinstance(node, ast.Assign) else [node.target] if node.value else []
        return [node, *self._values([name for target in targets for name in _stored(target)], node)]

    visit_AnnAssign = visit_Assign

    def visit_AugAssign(self, node: ast.AugAssign) -> Any:
        self.generic_visit(node)
        changed: ast.stmt = node
        if isinstance(node.target, ast.Name) and type(node.op) in CHARGED:
            old = ast.copy_location(ast.Name(node.target.id, ast.Load()), node)
            value = self._call(CHARGED[type(node.op)], node, old, node.value)
            changed = ast.copy_location(ast.Assign([node.target], value), node)
        return [changed, *self._values(_stored(node.target), node)]

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        return self._call(CHARGED[type(node.op)], node, node.left, node.right) if type(node.op) in CHARGED else node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        name = called_name(node)
        return self._noted("result", name, node) if name in self._telling else node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        """Most of the edited code is switches, which hold nothing to count."""
        is_switch = isinstance(node.value, ast.Name) and node.value.id.startswith("_lab5_")
        return node if is_switch else self.generic_visit(node)

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        return node

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return node

    def _place(self, node: ast.stmt | ast.expr, name: str) -> str:
        return repr(f"{self._part}\t{node.lineno}\t{name}")

    def _values(self, names: list[str], node: ast.stmt) -> list[ast.stmt]:
        notes = [f"_lab5_meter.note('value', {self._place(node, name)}, {name})" for name in names if name != "_"]
        return self._code("if _lab5_meter.trace: " + "; ".join(notes), node) if notes and self._function else []

    def _noted(self, kind: str, name: str, value: ast.expr) -> ast.expr:
        facts = [ast.Constant(kind), ast.Constant(f"{self._part}\t{value.lineno}\t{name}")]
        return self._call("note", value, *[ast.copy_location(fact, value) for fact in facts], value)

    @staticmethod
    def _call(method: str, place: ast.AST, *arguments: ast.expr) -> ast.expr:
        meter = ast.copy_location(ast.Name("_lab5_meter", ast.Load()), place)
        function = ast.copy_location(ast.Attribute(meter, method, ast.Load()), place)
        return ast.copy_location(ast.Call(function, list(arguments), []), place)

    @staticmethod
    def _code(code: str, place: ast.stmt) -> list[ast.stmt]:
        return ast.parse("\n" * (place.lineno - 1) + code).body


def _stored(target: ast.expr) -> list[str]:
    return [one.id for one in ast.walk(target) if isinstance(one, ast.Name) and isinstance(one.ctx, ast.Store)]
