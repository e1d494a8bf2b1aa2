"""The small edits that might mend one expression. The kinds are those of EditKind.cs."""

from __future__ import annotations

import ast
from typing import Iterator, NamedTuple

from operators import SYMBOLS

SIGNS = {**SYMBOLS, ast.BitXor: "^", ast.BitAnd: "&", ast.BitOr: "|"}
COMPARISONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
OTHER_BOUNDARY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
OPPOSITE = {"==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
CONFUSED_WITH = {
    "+": "- *", "-": "+", "*": "+ // **", "//": "% * -", "/": "%", "%": "//", "**": "*", "<<": ">>", ">>": "<<",
    "&": "| %", "|": "&", "^": "& |",
}
OTHER_CALL = {"all": "any", "any": "all", "min": "max", "max": "min", "randrange": "randint", "randint": "randrange"}
USUAL_NUMBERS = (0, 1, -1, 2, 3, 4, 5, 7, 8)


class Idea(NamedTuple):
    code: str
    kind: str
    facts: tuple[str, ...] = ()

    # The id, or its last word, of the known mistake that this edit proves.
    mistake: str | None = None


class Scope(NamedTuple):
    variables: list[str]
    moduli: list[str]
    lent: list[str]


def text(node: ast.AST) -> str:
    return ast.unparse(node)


def operand(node: ast.AST) -> str:
    return f"({text(node)})"


def names_in(node: ast.AST) -> list[str]:
    return list(dict.fromkeys(one.id for one in ast.walk(node) if isinstance(one, ast.Name)))


def called_name(node: ast.AST) -> str:
    """The name "pow" for both pow(...) and math.pow(...)."""
    function = node.func if isinstance(node, ast.Call) else None
    return function.id if isinstance(function, ast.Name) else getattr(function, "attr", "")


def ideas_for(node: ast.expr, scope: Scope, is_loop_test: bool) -> Iterator[Idea]:
    if isinstance(node, ast.Name) and node.id in scope.variables:
        yield from (Idea(other, "WrongVariable", (node.id,)) for other in scope.variables if other != node.id)
        yield from _nudges(node)
    elif isinstance(node, ast.Constant):
        yield from _constant(node)
    elif isinstance(node, ast.Compare) and len(node.ops) == 1 and type(node.ops[0]) in COMPARISONS:
        yield from _comparison(node, scope, is_loop_test)
    elif isinstance(node, ast.BoolOp):
        yield from _conditions(node)
    elif isinstance(node, ast.UnaryOp):
        negates = isinstance(node.op, ast.Not)
        yield Idea(text(node.operand), "Opposite" if negates else "WrongSign", (text(node),))
    elif isinstance(node, ast.BinOp) and type(node.op) in SIGNS:
        yield from _inexact(node, scope)
        yield from _arithmetic(node, scope)
    elif isinstance(node, ast.Call):
        yield from _call(node)


def _nudges(node: ast.expr) -> Iterator[Idea]:
    for change, kind in (("+ 1", "OffByOne"), ("- 1", "OffByOne"), ("* 2", "OffByTwice"), ("// 2", "OffByTwice")):
        yield Idea(f"{operand(node)} {change}", kind, (text(node),))
    yield Idea(f"-{operand(node)}", "WrongSign", (text(node),))


def _constant(node: ast.Constant) -> Iterator[Idea]:
    if isinstance(node.value, bool):
        yield Idea(str(not node.value), "WrongResult", (text(node),))
    elif isinstance(node.value, int):
        others = dict.fromkeys((node.value + 1, node.value - 1, *USUAL_NUMBERS))
        yield from (Idea(str(other), "WrongConstant", (text(node),)) for other in others if other != node.value)


def _comparison(node: ast.Compare, scope: Scope, is_loop_test: bool) -> Iterator[Idea]:
    left, sign, right = operand(node.left), COMPARISONS[type(node.ops[0])], operand(node.comparators[0])
    for other in COMPARISONS.values():
        if other == OTHER_BOUNDARY.get(sign) and is_loop_test:
            yield Idea(f"{left} {other} {right}", "LoopTooShort" if "=" in other else "LoopTooLong")
        elif other != sign:
            kind = {OTHER_BOUNDARY.get(sign): "Boundary", OPPOSITE[sign]: "Opposite"}.get(other, "WrongComparison")
            yield Idea(f"{left} {other} {right}", kind, (text(node),))
    if sign in ("==", "!="):
        for modulus in scope.moduli:
            remainder = f"({left} - {right}) % {modulus}"
            yield Idea(f"{remainder} {sign} 0", "NotCongruence", (text(node),))
            yield Idea(f"{remainder} {OPPOSITE[sign]} 0", "OppositeAndNotCongruence", (text(node),))


def _conditions(node: ast.BoolOp) -> Iterator[Idea]:
    word, other = ("and", "or") if isinstance(node.op, ast.And) else ("or", "and")
    yield Idea(f" {other} ".join(map(operand, node.values)), "AndOr", (word,))
    for dropped in node.values:
        rest = [operand(value) for value in node.values if value is not dropped]
        yield Idea(f" {word} ".join(rest), "NeedlessPart", (text(dropped),))


def _divisions(node: ast.AST) -> int:
    return sum(isinstance(inner, ast.Div) for inner in ast.walk(node))


def _in_whole_numbers(node: ast.expr) -> str:
    return f"({text(node).replace(' / ', ' // ')})"


def _modular_power(base: ast.expr, exponent: ast.expr, modulus: ast.expr) -> str:
    return f"_lab5_meter.power({operand(base)}, {_in_whole_numbers(exponent)}, {operand(modulus)})"


def _inexact(node: ast.BinOp, scope: Scope) -> Iterator[Idea]:
    """What goes wrong with Python's own operators: /, ** and ^."""
    left, sign, right = node.left, SIGNS[type(node.op)], node.right
    if sign == "%":
        yield from _power_before_remainder(left, right)
    elif sign == "^":
        if isinstance(right, ast.BinOp) and isinstance(right.op, ast.Mod):
            yield Idea(_modular_power(left, right.left, right.right), "NotAPower", ("^",), "xor-for-power")
        yield Idea(f"{operand(left)} ** {_in_whole_numbers(right)}", "NotAPower", ("^",), "xor-for-power")

    if sign == "/" or _divisions(node) > 1:
        yield Idea(_in_whole_numbers(node), "FloatingPoint", (), "through-a-double")
    if sign in ("/", "//"):
        yield from (Idea(f"{name}({text(left)}, {text(right)})", "NotACall", (sign,)) for name in scope.lent)


def _power_before_remainder(power: ast.expr, modulus: ast.expr) -> Iterator[Idea]:
    while isinstance(power, ast.Call) and called_name(power) in ("int", "round") and power.args:
        power = power.args[0]

    if isinstance(power, ast.BinOp) and isinstance(power.op, (ast.Pow, ast.BitXor)):
        base, exponent, is_float = power.left, power.right, _divisions(power.right) > 0
    elif isinstance(power, ast.Call) and called_name(power) == "pow" and len(power.args) == 2:
        base, exponent = power.args
        is_float = isinstance(power.func, ast.Attribute) or _divisions(exponent) > 0
    else:
        return

    code = _modular_power(base, exponent, modulus)
    if isinstance(power, ast.BinOp) and isinstance(power.op, ast.BitXor):
        yield Idea(code, "NotAPower", ("^",), "xor-for-power")
    elif is_float:
        yield Idea(code, "FloatingPoint", (), "power/floating-point")
    elif not isinstance(exponent, ast.Constant):
        yield Idea(code, "WholePower")


def _arithmetic(node: ast.BinOp, scope: Scope) -> Iterator[Idea]:
    left, sign, right = operand(node.left), SIGNS[type(node.op)], operand(node.right)
    yield from (Idea(f"{left} {other} {right}", "WrongOperator", (sign,)) for other in CONFUSED_WITH[sign].split())
    yield Idea(left, "NeedlessPart", (f"{sign} {text(node.right)}",))
    yield Idea(right, "NeedlessPart", (f"{text(node.left)} {sign}",))
    if sign in ("-", "//", "%", "**"):
        yield Idea(f"{right} {sign} {left}", "WrongOrder", (text(node.left), text(node.right)))
    if sign in ("+", "-", "*", "**"):
        yield from (Idea(f"{operand(node)} % {modulus}", "NotReduced", (text(node),)) for modulus in scope.moduli)
    if sign in ("+", "-", "//"):
        yield from _nudges(node)

    inner = node.right
    if isinstance(inner, ast.BinOp) and type(inner.op) in SIGNS:
        regrouped = f"({left} {sign} {operand(inner.left)}) {SIGNS[type(inner.op)]} {operand(inner.right)}"
        yield Idea(regrouped, "WrongGrouping", (text(node),))
    inner = node.left
    if isinstance(inner, ast.BinOp) and type(inner.op) in SIGNS:
        regrouped = f"{operand(inner.left)} {SIGNS[type(inner.op)]} ({operand(inner.right)} {sign} {right})"
        yield Idea(regrouped, "WrongGrouping", (text(node),))


def _call(node: ast.Call) -> Iterator[Idea]:
    name, function, arguments = called_name(node), text(node.func), [text(one) for one in node.args]
    if node.keywords:
        return

    def with_arguments(*changed: str) -> str:
        return f"{function}({', '.join(changed)})"

    if name == "range" and len(arguments) in (1, 2):
        start, stop = (f"({one})" for one in ["0", *arguments][-2:])
        yield Idea(with_arguments(start, f"{stop} + 1"), "LoopTooShort")
        yield Idea(with_arguments(start, f"{stop} - 1"), "LoopTooLong")
        return

    for at, (first, second) in enumerate(zip(arguments, arguments[1:])):
        yield Idea(with_arguments(*arguments[:at], second, first, *arguments[at + 2:]), "WrongOrder", (first, second))
    if name in OTHER_CALL:
        yield Idea(f"{function[:-len(name)]}{OTHER_CALL[name]}({', '.join(arguments)})", "WrongCall", (name,))
    if name in ("abs", "float") and arguments:
        yield Idea(arguments[0], "NeedlessPart", (name,)) if name == "abs" else Idea(arguments[0], "FloatingPoint")
    if name == "sqrt" and arguments:
        yield Idea(f"_lab5_meter.root({arguments[0]})", "FloatingPoint")
    if name == "pow" and len(arguments) == 2 and isinstance(node.func, ast.Attribute):
        yield Idea(f"{operand(node.args[0])} ** {_in_whole_numbers(node.args[1])}", "FloatingPoint")
