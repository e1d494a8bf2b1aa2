"""The standard library and the built-in functions, as one task lets the student's code see them."""

from __future__ import annotations

import builtins
import os
import sys
from types import ModuleType
from typing import Any

import accidents
import operators
from console import CONSOLE
from scripted_random import RANDOM, ScriptedRandom
from stand_in import StandIn


def _read_allow_list() -> dict[str, list[str]]:
    allowed: dict[str, list[str]] = {}
    with open(os.path.join(os.path.dirname(__file__), "allow-list.txt"), encoding="ascii") as lines:
        for module, *members in (line.split() for line in lines if line.strip() and line[0] != "#"):
            allowed.setdefault(module, []).extend(members)
    return allowed


ALLOWED = _read_allow_list()

# The worker's limits are not the student's to change.
REPLACED: dict[str, object] = {
    "sys.argv": ["solution.py"],
    "sys.path": [],
    "sys.set_int_max_str_digits": lambda maxdigits: None,
    "sys.setrecursionlimit": lambda limit: None,
    "random.Random": ScriptedRandom,
    "random.SystemRandom": ScriptedRandom,
}


class Library:
    def __init__(self, forbidden: list[str], allows_all: bool) -> None:
        self._forbidden = forbidden
        self._allows_all = allows_all
        self._views: dict[str, ModuleType] = {}
        self.builtins: dict[str, Any] = {
            **vars(builtins),
            **operators.guards(forbidden),
            "exit": sys.exit,
            "quit": sys.exit,
            "display": print,
            "input": lambda prompt="": CONSOLE.read(),
        }

    @staticmethod
    def has(name: str) -> bool:
        """The worker runs without site-packages, so all that it can find is the standard library."""
        top = name.partition(".")[0]
        if top in ALLOWED:
            return True

        from importlib.util import find_spec
        found = None if top == "__main__" else find_spec(top)
        return found is not None and os.path.dirname(found.origin or "") != os.path.dirname(__file__)

    def refuse_own_randomness(self) -> None:
        """Nothing may be said of a call that takes numbers which differ from run to run."""
        self._forbidden = [*self._forbidden, "os.urandom", "secrets"]

    def module(self, name: str) -> Any:
        if not self._allows_all and name.partition(".")[0] not in ALLOWED:
            return StandIn(name, accidents.refuse)

        if name not in self._views:
            __import__(name)
            self._views[name] = self._view_of(name, sys.modules[name])
        return self._views[name]

    def _view_of(self, name: str, real: ModuleType) -> ModuleType:
        """A module of the student's own, which fetches each member of the real one when it is first wanted."""
        view = ModuleType(name)

        def fetch(member: str) -> object:
            if member == "__all__":
                return getattr(real, member, [one for one in dir(real) if not one.startswith("_")])
            value = self._member(name, real, member)
            setattr(view, member, value)
            return value

        setattr(view, "__getattr__", fetch)
        return view

    def _member(self, module: str, real: ModuleType, member: str) -> object:
        name = f"{module}.{member}"
        value = getattr(real, member)
        listed = ALLOWED.get(module)
        is_unlisted = listed and member not in listed and not self._allows_all
        if name in self._forbidden or module in self._forbidden or is_unlisted:
            return StandIn(name, accidents.refuse)
        if name in REPLACED:
            return REPLACED[name]
        if module == "builtins":
            return self.builtins[member]
        if module == "random" and hasattr(RANDOM, member):
            return getattr(RANDOM, member)
        if isinstance(value, ModuleType):
            return self.module(name if name in sys.modules else value.__name__)
        return value
