"""Runs the top level of the student's modules, and lets them import each other."""

from __future__ import annotations

import ast
import posixpath
import sys
from types import ModuleType
from typing import TYPE_CHECKING, Any, Callable, NoReturn, Sequence

import accidents
import parsing
import system_calls
from console import CONSOLE
from library import Library
from scripted_random import SOURCE
from sources import SourceModule, Statement, bindings
from stand_in import StandIn
from watchdog import Watchdog

if TYPE_CHECKING:
    from edited_program import EditedProgram


class Program:
    """One fresh copy of the submission. A top-level statement that fails costs only the names that it would bind."""

    def __init__(
        self, rules: Any, sources: list[SourceModule], watchdog: Watchdog, edited: EditedProgram | None = None,
    ) -> None:
        self.sources = sources
        self.lent: dict[str, Callable[..., object]] = {}
        self.replaced: dict[str, Callable[..., object]] = {}
        self.failed_star_import: str | None = None
        self._rules = rules
        self._watchdog = watchdog
        self._by_path = {source.path: source for source in reversed(sources)}
        self._loaded: dict[object, ModuleType] = {}
        self._library = Library(rules["forbidden"], rules["allowsAll"])
        self._library.builtins.update({"__import__": self._import, parsing.BROKEN_BODY: _reach_broken_body})
        self._code_of = edited.code if edited else Statement.code
        if edited:
            self._library.builtins.update(edited.builtins(rules["forbidden"]))
            self._library.refuse_own_randomness()
        system_calls.enforced = not rules["allowsAll"]

    def lend(self, name: str, function: Callable[..., object]) -> None:
        """Makes the name stand for this function in every module, whatever they define."""
        self.lent[name] = self._library.builtins[name] = function

    def load(self, source: SourceModule) -> ModuleType:
        if source not in self._loaded:
            module = self._new_module(source, posixpath.dirname(source.path))
            module.__file__ = source.path + ".py"
            source.parse()
            self._run_top_level(source, vars(module))

            # A module that a function imports must not run its top level in the middle of a question.
            for statement in source.inner_imports:
                self._run(statement, dict(vars(module)))
        return self._loaded[source]

    def namespaces(self) -> list[dict[str, Any]]:
        return [vars(module) for module in self._loaded.values()]

    def _new_module(self, key: object, folder: str) -> ModuleType:
        module = self._loaded[key] = ModuleType(f"solution{len(self._loaded)}")
        vars(module).update({"__builtins__": self._library.builtins, "<folder>": folder})

        # Data classes look their module up here.
        sys.modules[module.__name__] = module
        return module

    def _run_top_level(self, source: SourceModule, names: dict[str, Any]) -> None:
        functions: dict[str, object] = {}
        for statement in source.statements:
            self._watchdog.calls += 1
            failure = self._run(statement, names)
            if failure:
                self._bind_stand_ins(statement, names, failure)
            self._put_lent_in_place(names)
            if isinstance(statement.node, ast.FunctionDef) and statement.node.name in names:
                functions[statement.node.name] = names[statement.node.name]

        # A script may end with a line like "total = total(5)".
        for name, function in functions.items():
            if not callable(names.get(name)) and not isinstance(names.get(name), ModuleType):
                names[name] = function

    def _run(self, statement: Statement, names: dict[str, Any]) -> str | None:
        """Gives the reply for code that needs what the statement failed to make."""
        too_slow = any(statement.holds(part, line) for part, line in self._rules["skipped"])
        if too_slow or (self._rules["definitionsOnly"] and not statement.is_definition):
            return accidents.barrier("skipped", "", statement.place)

        SOURCE.begin_unscripted(statement.place)
        try:
            exec(self._code_of(statement, self._rules["forbidden"]), names)
            return None
        except ModuleNotFoundError as error:
            return accidents.barrier("missing", error.name or "", statement.place)
        except MemoryError:
            return accidents.barrier("skipped", "", statement.place)
        except BaseException as error:
            return accidents.describe(error, may_refuse=False, fallback_place=statement.place)
        finally:
            accidents.take_hidden()
            CONSOLE.printed = ""

    def _bind_stand_ins(self, statement: Statement, names: dict[str, Any], failure: str) -> None:
        def fail(name: str) -> NoReturn:
            accidents.stop(failure)

        stand_in = StandIn("", fail, has_members=False)
        for name, node in bindings(statement.node):
            if name == "*":
                self.failed_star_import = failure
            elif node is statement.node and isinstance(node, ast.FunctionDef):
                names[name] = stand_in
            elif name not in self._library.builtins:
                names.setdefault(name, stand_in)

    def _put_lent_in_place(self, names: dict[str, Any]) -> None:
        for name, function in self.lent.items():
            own = names.get(name)
            if callable(own) and own is not function:
                self.replaced[name] = own
                names.update({alias: function for alias, value in names.items() if value is own})

    def _import(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Sequence[str] | None = (), level: int = 0,
    ) -> object:
        folder = (globals or {}).get("<folder>", "")
        words = name.split(".") if name else []
        for _ in range(level - 1):
            folder = posixpath.dirname(folder)

        home = folder if level else self._folder_holding(words[0], folder, globals)
        if home is None:
            if not Library.has(name):
                raise ModuleNotFoundError(f"No module named '{name}'", name=name)
            whole = self._library.module(name)
            return whole if fromlist else self._library.module(words[0])

        chain = [self._own_module(posixpath.join(home, *words[:length])) for length in range(1, len(words) + 1)]
        for parent, word, child in zip(chain, words[1:], chain[1:]):
            vars(parent).setdefault(word, child)

        last = chain[-1] if chain else self._own_module(home)
        for member in fromlist or ():
            path = posixpath.join(home, *words, member)
            if member not in vars(last) and self._exists(path):
                setattr(last, member, self._own_module(path))
        return last if fromlist else chain[0]

    def _folder_holding(self, word: str, folder: str, importer: Any) -> str | None:
        """As in Python, a file beside the importer comes before the standard library."""
        beside = self._by_path.get(posixpath.join(folder, word))
        is_importer = beside in self._loaded and vars(self._loaded[beside]) is importer
        if beside and not is_importer:
            return folder
        if Library.has(word):
            return None

        while not self._exists(posixpath.join(folder, word)) and folder:
            folder = posixpath.dirname(folder)
        if self._exists(posixpath.join(folder, word)):
            return folder

        # The student's editor or sys.path may have added any folder.
        elsewhere = [path for path in self._by_path if posixpath.basename(path) == word]
        return posixpath.dirname(elsewhere[0]) if len(elsewhere) == 1 else None

    def _exists(self, path: str) -> bool:
        return path in self._by_path or any(known.startswith(path + "/") for known in self._by_path)

    def _own_module(self, path: str) -> ModuleType:
        source = self._by_path.get(posixpath.join(path, "__init__")) or self._by_path.get(path)
        if source:
            return self.load(source)
        if path and not self._exists(path):
            name = posixpath.basename(path)
            raise ModuleNotFoundError(f"No module named '{name}'", name=name)
        return self._loaded.get(path) or self._new_module(path, path)


def _reach_broken_body(part: int, line: int, text: str) -> NoReturn:
    accidents.stop(accidents.barrier("syntax", text, accidents.place_field(accidents.part_name(part), line)))
