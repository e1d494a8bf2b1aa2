"""The submission with its edits built in, for the search for faulty lines. Its answers never become a score."""

from __future__ import annotations

import ast
import copy
import pickle
from types import CodeType
from typing import Any, Iterator

import parsing
from meter import METER
from metering import Metering
from operators import POWER_GUARD, Guarding
from sources import SourceModule, Statement
from switches import Switchboard, Switching

# Past this, the remaining functions are only traced.
MOST_EDITS = 5000


class EditedProgram:
    def __init__(self, order: Any, sources: list[SourceModule]) -> None:
        self.order = order
        self.board = Switchboard()
        self._switched: dict[Statement, bytes] = {}
        self._compiled: dict[tuple[object, ...], CodeType] = {}
        for source in sources:
            source.parse()
        for statement in _reached(order["functions"], sources):
            self._switched[statement] = pickle.dumps(self._with_switches(statement))

        self.on = [0] * self.board.switches
        self.ran = [False] * self.board.statements
        self._edits_of_statement = [0] * self.board.statements
        for number, edit in enumerate(self.board.edits):
            self._edits_of_statement[edit.statement] |= 1 << number

    def builtins(self, forbidden: list[str]) -> dict[str, object]:
        names = {"_lab5_on": self.on, "_lab5_ran": self.ran, "_lab5_meter": METER, POWER_GUARD: METER.power}
        return names if any(name.startswith("pow") for name in forbidden) else {**names, "pow": METER.power}

    def code(self, statement: Statement, forbidden: list[str]) -> CodeType:
        if statement not in self._switched:
            return statement.code(forbidden)

        key = (statement, *forbidden)
        if key not in self._compiled:
            try:
                # Each set of rules changes a copy of its own, and pickle is the quickest way to one.
                module = ast.Module([pickle.loads(self._switched[statement])], [])
                module = Guarding(forbidden).visit(module) if forbidden else module
                metered = Metering(statement.part, self.order["lent"]).visit(module)
                self._compiled[key] = statement.compile(metered.body)
            except parsing.PARSE_ERRORS:
                self._compiled[key] = statement.code(forbidden)
        return self._compiled[key]

    def switch_on(self, edits: list[int]) -> None:
        self.on[:] = [0] * len(self.on)
        for number in edits:
            for switch, position in self.board.edits[number].settings:
                self.on[switch] = position

    def take_coverage(self) -> bytes:
        """A bit for each edit, set if its statement has run since the last time."""
        bits = sum(edits for edits, ran in zip(self._edits_of_statement, self.ran) if ran)
        self.ran[:] = [False] * len(self.ran)
        return bits.to_bytes(len(self.board.edits) // 8 + 1, "little")

    def _with_switches(self, statement: Statement) -> ast.stmt:
        try:
            node = copy.deepcopy(statement.node)
            for function in node.body if isinstance(node, ast.ClassDef) else [node]:
                if isinstance(function, ast.FunctionDef) and len(self.board.edits) < MOST_EDITS:
                    Switching(self.board, statement.part, function, self.order["lent"]).rewrite()
            return node
        except parsing.PARSE_ERRORS:
            return statement.node


def _reached(names: list[str], sources: list[SourceModule]) -> Iterator[Statement]:
    """The top-level functions, classes and assignments that these functions name, those that they name, and so on."""
    left = [statement for source in sources for statement in source.statements if statement.is_definition]
    wanted = set(names)
    while found := [statement for statement in left if wanted & statement.names]:
        for statement in found:
            left.remove(statement)
            for node in ast.walk(statement.node):
                if isinstance(node, (ast.Name, ast.Attribute, ast.alias)):
                    wanted.add(getattr(node, "id", "") or getattr(node, "attr", "") or getattr(node, "name", ""))
            if isinstance(statement.node, (ast.FunctionDef, ast.ClassDef, ast.Assign)):
                yield statement
