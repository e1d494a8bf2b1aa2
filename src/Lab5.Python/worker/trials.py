"""Asks the edited program. A trial is "EDITS;STEPS;RECORDING;QUESTION", as docs/suspects.md describes."""

from __future__ import annotations

import binascii
import copy
from types import FunctionType
from typing import Any

from console import CONSOLE
from edited_program import EditedProgram
from meter import METER, UNLIMITED, Trace
from task import Task


class Trials:
    def __init__(self, task: Task, program: EditedProgram) -> None:
        self._task = task
        self._program = program
        self._edits: str | None = None
        self._state: _State | None = None
        program.switch_on([])
        METER.begin(UNLIMITED, None)

    def answer(self, trial: str) -> str:
        edits, limit, recording, question = trial.split(";", 3)
        self._state = self._state or _State(self._task.namespaces())
        if edits != self._edits or recording != "-":
            self._edits = edits
            self._program.switch_on([int(number) for number in edits.split(",") if number])
            self._state.restore()
        if recording == "c":
            self._program.take_coverage()

        trace = Trace() if recording == "t" else None
        METER.begin(int(limit), trace)
        reply = self._task.answer(question)
        CONSOLE.printed = ""

        steps = int(limit) - max(METER.left, 0)
        coverage = _encoded(self._program.take_coverage()) if recording == "c" else ""
        events = _encoded(str(trace).encode("utf-8", "replace")) if trace else ""
        return f"{reply}\ttrial={steps},{coverage},{events}"


class _State:
    """The global variables and caches as the top level left them, so that no answer outlives its edits."""

    def __init__(self, namespaces: list[dict[str, Any]]) -> None:
        self._namespaces = [(names, dict(names)) for names in namespaces]
        values = [value for names in namespaces for name, value in names.items() if name != "__builtins__"]
        values += [member for value in values if type(value) is type for member in vars(value).values()]
        values += [default for value in values if type(value) is FunctionType for default in value.__defaults__ or ()]
        self._collections = [(value, copy.copy(value)) for value in values if isinstance(value, (dict, list, set))]
        self._caches = [value for value in values if hasattr(type(value), "cache_clear")]

    def restore(self) -> None:
        for names, before in self._namespaces:
            names.update(before)
        for cache in self._caches:
            cache.cache_clear()
        for collection, items in self._collections:
            if len(collection) != len(items):
                collection.clear()
                getattr(collection, "extend" if isinstance(collection, list) else "update")(items)


def _encoded(data: bytes) -> str:
    return binascii.b2a_base64(data, newline=False).decode()
