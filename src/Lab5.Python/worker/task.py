"""The student's functions for one task. The grader describes them, so a new task needs nothing here."""

from __future__ import annotations

from typing import Any, Callable

import accidents
import values
from channel import Channel
from program import Program
from scripted_random import RANDOM, SOURCE
from watchdog import Watchdog

TAKES_ANY_NUMBER = 0x04


class Function:
    """One of the student's functions, with the ways to read its arguments and write its answer."""

    def __init__(self, order: Any, found: Callable[..., object]) -> None:
        shapes = [parameter["shape"] for parameter in order["parameters"]]
        self.call = found
        self.readers = [_read_script if shape == ["random"] else values.reader(shape) for shape in shapes]
        self.write = values.writer(order["returns"])
        self.lists = [place for place, shape in enumerate(shapes) if shape[0] == "list"]
        self.draws = ["random"] in shapes

        code = getattr(found, "__code__", None) if type(found) is type(_read_script) else None
        is_own = code is not None and code.co_filename.startswith(accidents.PART_PREFIX)
        self.place = accidents.place_field(code.co_filename, code.co_firstlineno) if code and is_own else ""

        # The module random hands out the same numbers, so a function may do without the parameter.
        one_short = code and code.co_argcount == len(shapes) - 1 and not code.co_flags & TAKES_ANY_NUMBER
        if one_short and shapes[-1] == ["random"]:
            self.call = lambda *arguments: found(*arguments[:-1])


class Task:
    def __init__(self, order: Any, program: Program, channel: Channel, watchdog: Watchdog) -> None:
        self._order = order
        self._channel = channel
        self._watchdog = watchdog
        self._program = program
        self._functions: dict[str, Function] = {}
        self._absent: dict[str, str] = {}
        self._is_loaded = False
        self._carried = ""
        self._borrowed = False
        for lent in order["lent"]:
            self._program.lend(lent["name"], self._lent_function(lent))

    def load(self) -> None:
        """Runs the top level of the modules that hold the task's functions, once."""
        if self._is_loaded:
            return

        self._watchdog.open(self._order["loadSeconds"], 20 * self._order["loadSeconds"])
        for wanted in self._order["functions"]:
            found = None
            if wanted["module"] is not None:
                found = vars(self._program.load(self._program.sources[wanted["module"]])).get(wanted["name"])
            if not callable(found):
                self._absent[wanted["method"]] = wanted["reply"]
            else:
                self._functions[wanted["method"]] = Function(wanted, found)
        self._is_loaded = True

    def namespaces(self) -> list[dict[str, Any]]:
        return self._program.namespaces()

    def answer(self, question: str) -> str:
        """A question is the method and its arguments parted by spaces, and then any lent answers after a bar."""
        call, _, self._carried = question.partition("|")
        method, *words = call.split(" ")
        function = self._functions.get(method)
        if function is None:
            return self._absent[method]

        SOURCE.begin_unscripted(call)
        self._borrowed = False
        arguments = [read(word) for read, word in zip(function.readers, words)]
        try:
            reply = "value\t" + function.write(function.call(*arguments))
        except BaseException as error:
            reply = self._describe(error, function)

        if function.draws:
            reply += SOURCE.note()
        if self._borrowed:
            reply += "\tborrowed="
        if function.lists and any(arguments[at] != function.readers[at](words[at]) for at in function.lists):
            reply += "\tchanged="
        return accidents.take_hidden() or reply

    def _describe(self, error: BaseException, function: Function) -> str:
        if type(error) is NameError and self._program.failed_star_import:
            return self._program.failed_star_import
        return accidents.describe(error, may_refuse=True, fallback_place=function.place)

    def _lent_function(self, order: Any) -> Callable[..., object]:
        """It computes nothing: the question carries the answers that it is likely to need, and the judge any other."""
        name = order["name"]
        parameters = [parameter["name"] for parameter in order["parameters"]]
        writers = [values.writer(parameter["shape"]) for parameter in order["parameters"]]
        read = values.reader(order["returns"])

        def lent(*arguments: object, **named: object) -> object:
            # A table or a demonstration at the top level may make more calls than the judge has time for.
            if not self._is_loaded and name in self._program.replaced:
                return self._program.replaced[name](*arguments, **named)

            arguments += tuple(named.pop(one) for one in parameters[len(arguments):] if one in named)
            if named or len(arguments) != len(parameters):
                raise TypeError(f"{name}() takes {', '.join(parameters)}")

            self._borrowed = True
            call = " ".join([order["method"], *[write(one) for write, one in zip(writers, arguments)]])
            _, carried, rest = f"|{self._carried}".partition(f"|{call}=")
            answer = rest.partition("|")[0] if carried else self._channel.ask("borrow\t" + call)
            if answer == "ArgumentException":
                raise ValueError(f"{name}() was called outside its domain")
            if answer == "no-answer":
                raise TypeError(f"{name}() cannot answer for these arguments: they are too large, or of another type")
            return read(answer)

        return lent


def _read_script(word: str) -> object:
    SOURCE.follow(word)
    return RANDOM
