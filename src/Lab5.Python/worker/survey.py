"""Answers the grader's questions about the program itself, which come before any task's."""

from __future__ import annotations

import ast
import functools
import json
import posixpath
import zlib
from typing import TYPE_CHECKING, Any, Iterator

import values
from library import ALLOWED
from program import Program
from sources import SourceModule, bindings
from watchdog import Watchdog

if TYPE_CHECKING:
    from edited_program import EditedProgram


class Survey:
    def __init__(self, sources: list[SourceModule], watchdog: Watchdog) -> None:
        self._sources = sources
        self._watchdog = watchdog
        self._edited: EditedProgram | None = None

    def edited(self, order: Any) -> EditedProgram:
        from edited_program import EditedProgram
        if self._edited is None or self._edited.order != order:
            self._edited = EditedProgram(order, self._sources)
        return self._edited

    def answer(self, question: str) -> str:
        """
        "Outline 2" gives the third module's syntax errors and what it defines, and runs none of it.
        "Rehearse 2 RULES" runs its top level, to find the statements that never end.
        "Edits ORDER" lists the edits of the functions that the order names.
        """
        method, *words = question.split(" ")
        found: object = None
        if method == "Edits":
            edits = self.edited(_read_json(words[0])).board.edits
            found = [[edit.part, edit.line, edit.idea.kind, edit.idea.mistake, edit.idea.facts] for edit in edits]
        elif method == "Rehearse":
            Program(_read_json(words[1]), self._sources, self._watchdog).load(self._sources[int(words[0])])
        else:
            source = self._sources[int(words[0])]
            source.parse()
            found = {"errors": [error._asdict() for error in source.errors], "names": list(_names(source))}
        return "value\t" + values.write_text(json.dumps(found, separators=(",", ":")))


def _read_json(word: str) -> Any:
    return json.loads(values.reader(["str"])(word))


def _names(source: SourceModule) -> Iterator[dict[str, Any]]:
    """The last definition of each top-level name that may be a function, and the methods of classes."""
    last: dict[str, tuple[int, ast.stmt, str]] = {}
    makers: dict[str, list[ast.stmt]] = {}
    for statement in source.statements:
        for name, binder in bindings(statement.node):
            node = binder if isinstance(binder, ast.stmt) else statement.node
            kind = _kind_of(node)
            if isinstance(node, ast.Assign) and isinstance(node.value, ast.Name) and node.value.id in last:
                kind = "function" if last[node.value.id][2] == "function" else kind
            is_defined = node is statement.node and isinstance(node, ast.FunctionDef)
            makers[name] = [node] if is_defined else [*makers.get(name, []), statement.node]
            keeps_function = name in last and last[name][2] == "function" and not isinstance(node, ast.FunctionDef)
            if kind and not keeps_function:
                last[name] = (statement.part, node, kind)

    for name, (part, node, kind) in last.items():
        if isinstance(node, ast.ClassDef):
            methods = [member for member in node.body if isinstance(member, ast.FunctionDef)]
            yield from (_described(f"{name}.{one.name}", part, one, _kind_of(one), 0) for one in methods)
        else:
            yield _described(name, part, node, kind, _digest(name, makers, posixpath.dirname(source.path)))


def _kind_of(node: ast.stmt) -> str:
    if isinstance(node, ast.FunctionDef):
        return "stub" if all(map(_does_nothing, node.body)) else "function"
    if isinstance(node, ast.ClassDef):
        return "class"
    if isinstance(node, ast.ImportFrom):
        alias = node.names[0]
        return "function" if alias.asname and alias.asname != alias.name else "import"

    value = node.value if isinstance(node, (ast.Assign, ast.AnnAssign)) else None
    if isinstance(value, ast.Lambda):
        return "function"

    # Only running it shows whether this gives a function.
    return "computed" if isinstance(value, (ast.Call, ast.Name, ast.Attribute, ast.Subscript, ast.IfExp)) else ""


def _described(name: str, part: int, node: ast.stmt, kind: str, digest: int) -> dict[str, Any]:
    parameters = [one.arg for one in node.args.args if one.arg != "self"] if isinstance(node, ast.FunctionDef) else None
    return {"name": name, "part": part, "line": node.lineno, "kind": kind, "parameters": parameters, "digest": digest}


def _does_nothing(node: ast.stmt) -> bool:
    if isinstance(node, ast.Raise):
        return "NotImplemented" in ast.unparse(node)
    return isinstance(node, ast.Pass) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant))


def _digest(name: str, makers: dict[str, list[ast.stmt]], folder: str) -> int:
    """The same for two copies of a function, if all that it uses is the same too."""
    reached, digest = [name], 0
    for one in reached:
        for node in makers[one]:
            text, used = _summary(node)
            digest = zlib.crc32((text + folder if _imports_own(node) else text).encode("utf-8", "replace"), digest)
            reached += [other for other in (*used, "*") if other in makers and other not in reached]
    return digest


def _imports_own(node: ast.stmt) -> bool:
    if isinstance(node, ast.ImportFrom):
        return node.module not in ALLOWED
    return isinstance(node, ast.Import) and node.names[0].name not in ALLOWED


@functools.lru_cache(maxsize=None)
def _summary(node: ast.stmt) -> tuple[str, list[str]]:
    """The statement without its layout, and the names that it takes from its module."""
    inner = list(ast.walk(node))
    names = [one for one in inner if isinstance(one, ast.Name)]
    local = {one.arg for one in inner if isinstance(one, ast.arg)}
    if isinstance(node, ast.FunctionDef) and not any(isinstance(one, ast.Global) for one in inner):
        local |= {one.id for one in names if isinstance(one.ctx, ast.Store)}
    return ast.dump(node), sorted({one.id for one in names} - local)
