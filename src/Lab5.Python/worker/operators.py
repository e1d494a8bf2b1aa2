"""Guards the operators and built-in functions that a task forbids, and powers that could never be finished."""

from __future__ import annotations

import ast
from typing import Any

import accidents
from channel import field
from stand_in import StandIn

MODULAR_POWER = "pow(a, b, n)"
SYMBOLS = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.FloorDiv: "//", ast.Mod: "%", ast.Pow: "**",
    ast.LShift: "<<", ast.RShift: ">>",
}

# A longer power would take seconds. To stop it before it begins names the same call on every machine.
LONGEST_POWER_BITS = 1 << 21

# The student's code cannot spell these names.
OPERAND_GUARD = "<operand>"
METHOD_GUARD = "<method>"
POWER_GUARD = "<power>"


def guards(forbidden: list[str]) -> dict[str, object]:
    """What takes the place of built-in functions, and what guarded code calls."""
    def guarded_pow(base: Any, exp: Any, mod: Any = None) -> Any:
        name = "pow" if mod is None else MODULAR_POWER
        if name in forbidden:
            accidents.refuse(name)
        return _guard_power(base, exp) if mod is None else pow(base, exp, mod)

    def guard_method(owner: object, name: str) -> object:
        return StandIn(name, accidents.refuse) if owner is int or isinstance(owner, int) else getattr(owner, name)

    return {
        **{name: StandIn(name, accidents.refuse) for name in forbidden if name.isidentifier()},
        "pow": guarded_pow,
        OPERAND_GUARD: _guard_operand,
        METHOD_GUARD: guard_method,
        POWER_GUARD: _guard_power,
    }


def _guard_power(base: Any, exponent: Any) -> Any:
    are_whole = type(base) is int and type(exponent) is int
    if are_whole and max(base.bit_length() - 1, 0) * exponent > LONGEST_POWER_BITS:
        accidents.stop(f"timeout\t{field('detail', 'power')}{accidents.running_place()}")
    return base ** exponent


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
            node.left = self._call(OPERAND_GUARD, node.left, ast.Constant(symbol), node)
        elif symbol == "**" and not isinstance(node.right, ast.Constant):
            return self._call(POWER_GUARD, node.left, node.right, node)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> Any:
        self.generic_visit(node)
        symbol = SYMBOLS.get(type(node.op))
        if symbol not in self._forbidden:
            return node

        target = ast.parse(ast.unparse(node.target), mode="eval").body
        for inner in ast.walk(target):
            ast.copy_location(inner, node)
        guard = self._call(OPERAND_GUARD, target, ast.Constant(symbol), node)
        return [ast.copy_location(ast.Expr(guard), node), node]

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if f"int.{node.attr}" in self._forbidden and isinstance(node.ctx, ast.Load):
            return self._call(METHOD_GUARD, node.value, ast.Constant(node.attr), node)
        return node

    @staticmethod
    def _call(guard: str, first: ast.expr, second: ast.expr, place: ast.AST) -> ast.expr:
        call = ast.Call(ast.Name(guard, ast.Load()), [first, second], [])
        return ast.fix_missing_locations(ast.copy_location(call, place))
