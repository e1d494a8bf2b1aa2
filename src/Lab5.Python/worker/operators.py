"""Guards the operators and built-in functions that a task forbids."""

from __future__ import annotations

import ast
from typing import Any

import accidents
from stand_in import StandIn

MODULAR_POWER = "pow(a, b, n)"
SYMBOLS = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.FloorDiv: "//", ast.Mod: "%", ast.Pow: "**",
    ast.LShift: "<<", ast.RShift: ">>",
}

# The student's code cannot spell these names.
OPERAND_GUARD = "<operand>"
METHOD_GUARD = "<method>"


def guards(forbidden: list[str]) -> dict[str, object]:
    """What takes the place of built-in functions, and what guarded code calls."""
    def guarded_pow(base: Any, exp: Any, mod: Any = None) -> Any:
        name = "pow" if mod is None else MODULAR_POWER
        return accidents.refuse(name) if name in forbidden else pow(base, exp, mod)

    def guard_method(owner: object, name: str) -> object:
        return StandIn(name, accidents.refuse) if owner is int or isinstance(owner, int) else getattr(owner, name)

    found: dict[str, object] = {OPERAND_GUARD: _guard_operand, METHOD_GUARD: guard_method}
    found.update({name: StandIn(name, accidents.refuse) for name in forbidden if name.isidentifier()})
    if MODULAR_POWER in forbidden or "pow" in forbidden:
        found["pow"] = guarded_pow
    return found


def _guard_operand(left: object, symbol: str) -> object:
    """On a text or a list the same signs format, join or repeat, which is no arithmetic."""
    return left if isinstance(left, (str, bytes, list, tuple)) else accidents.refuse(symbol)


class Guarding(ast.NodeTransformer):
    """Puts a guard before each forbidden operator, and before each way to call it as a method."""

    def __init__(self, forbidden: list[str]) -> None:
        self._forbidden = forbidden

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        symbol = SYMBOLS.get(type(node.op))
        if symbol in self._forbidden:
            node.left = self._call(OPERAND_GUARD, node.left, symbol, node)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> Any:
        self.generic_visit(node)
        symbol = SYMBOLS.get(type(node.op))
        if symbol not in self._forbidden:
            return node

        target = ast.parse(ast.unparse(node.target), mode="eval").body
        for inner in ast.walk(target):
            ast.copy_location(inner, node)
        return [ast.copy_location(ast.Expr(self._call(OPERAND_GUARD, target, symbol, node)), node), node]

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if f"int.{node.attr}" in self._forbidden and isinstance(node.ctx, ast.Load):
            return self._call(METHOD_GUARD, node.value, node.attr, node)
        return node

    @staticmethod
    def _call(guard: str, value: ast.expr, name: str | None, place: ast.AST) -> ast.expr:
        call = ast.Call(ast.Name(guard, ast.Load()), [value, ast.Constant(name)], [])
        return ast.fix_missing_locations(ast.copy_location(call, place))
