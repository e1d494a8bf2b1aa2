"""The student's files and notebooks, cut into top-level statements that are compiled and run one by one."""

from __future__ import annotations

import __future__
import ast
import copy
from types import CodeType
from typing import Any, Iterator

import accidents
import parsing
from operators import Guarding

# Annotations are never evaluated, so a type from a missing module costs nothing.
FLAGS = __future__.annotations.compiler_flag

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)


class Statement:
    def __init__(self, part: int, node: ast.stmt) -> None:
        self.part = part
        self.node = node
        self._code: dict[tuple[str, ...], CodeType] = {}

    @property
    def place(self) -> str:
        return accidents.place_field(accidents.part_name(self.part), self.node.lineno)

    @property
    def is_definition(self) -> bool:
        return isinstance(self.node, (*DEFINITIONS, *IMPORTS, ast.Assign, ast.AnnAssign))

    @property
    def names(self) -> set[str]:
        return {name for name, _ in bindings(self.node)}

    def holds(self, part: int, line: int) -> bool:
        first = min(node.lineno for node in [self.node, *getattr(self.node, "decorator_list", [])])
        return part == self.part and first <= line <= (self.node.end_lineno or first)

    def code(self, forbidden: list[str]) -> CodeType:
        key = tuple(forbidden)
        if key not in self._code:
            body = [self.node]
            if forbidden or any(isinstance(inner, ast.Pow) for inner in ast.walk(self.node)):
                body = Guarding(forbidden).visit(ast.Module(copy.deepcopy(body), [])).body
            self._code[key] = self.compile(body)
        return self._code[key]

    def compile(self, body: list[ast.stmt]) -> CodeType:
        code: CodeType = compile(ast.Module(body, []), accidents.part_name(self.part), "exec", FLAGS, True)
        return code


class SourceModule:
    """A file, or all the cells of a notebook."""

    def __init__(self, order: Any) -> None:
        self.path: str = order["path"]
        self.statements: list[Statement] = []
        self.inner_imports: list[Statement] = []
        self.errors: list[parsing.Error] = []
        self._parts: list[Any] = order["parts"]

    def parse(self) -> None:
        parts, self._parts = self._parts, []
        for part in parts:
            nodes = parsing.parse(part["text"], part["number"], self.errors)
            self.statements += [Statement(part["number"], one) for node in nodes for one in _worth_running(node)]
            self.inner_imports += [Statement(part["number"], one) for one in _inner_imports(nodes)]


def bindings(node: ast.AST) -> Iterator[tuple[str, ast.AST]]:
    """The names that a top-level statement may bind, each with the node that binds it."""
    if isinstance(node, DEFINITIONS):
        yield node.name, node
    elif isinstance(node, IMPORTS):
        yield from ((alias.asname or alias.name.partition(".")[0], node) for alias in node.names)
    elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id, node
    elif not isinstance(node, (ast.Lambda, ast.comprehension)):
        for child in ast.iter_child_nodes(node):
            yield from bindings(child)


def _inner_imports(nodes: list[ast.stmt]) -> Iterator[ast.stmt]:
    for definition in (node for node in nodes if isinstance(node, DEFINITIONS)):
        yield from (inner for inner in ast.walk(definition) if isinstance(inner, IMPORTS))


def _worth_running(node: ast.stmt) -> Iterator[ast.stmt]:
    if isinstance(node, IMPORTS):
        # One name at a time, so that a missing one does not take the others with it.
        for alias in node.names:
            single = copy.copy(node)
            single.names = [alias]
            yield single
    elif isinstance(node, ast.If) and _is_main_guard(node):
        for inner in node.body:
            is_constant = isinstance(inner, ast.Assign) and isinstance(inner.value, ast.Constant)
            if is_constant or isinstance(inner, (*DEFINITIONS, *IMPORTS)):
                yield from _worth_running(inner)
        yield from node.orelse
    elif not _only_shows(node):
        yield node


def _is_main_guard(node: ast.If) -> bool:
    return ast.unparse(node.test) in ("__name__ == '__main__'", "'__main__' == __name__")


def _only_shows(node: ast.stmt) -> bool:
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call) and isinstance(node.value.func, ast.Name):
        return node.value.func.id in ("print", "display")
    return isinstance(node, ast.Assert)
