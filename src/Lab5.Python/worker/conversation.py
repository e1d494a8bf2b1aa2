"""The worker's side of the line protocol, which docs/runners.md describes."""

from __future__ import annotations

import binascii
import json
from typing import Any, Callable, NoReturn

import accidents
import limits
import system_calls
from channel import Channel, field
from console import CONSOLE
from sources import SourceModule
from survey import Survey
from task import Task
from watchdog import Watchdog


def unpack(word: str) -> Any:
    return json.loads(binascii.a2b_base64(word))


class Conversation:
    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._watchdog = Watchdog(channel, self._abandon)
        self._modules: list[SourceModule] = []
        self._task: Task | None = None

    def run(self) -> None:
        try:
            while True:
                self._obey(*self._channel.read().split(" "))
        except MemoryError:
            limits.lift_memory_limit()
            self._abandon("memory")
        except Exception as error:
            # What the student's code raises is caught closer to it, so this is the worker's own failure.
            self._channel.leave("fault\t" + field("detail", repr(error)[:500]))

    def _obey(self, order: str, *words: str) -> None:
        if order == "hello":
            self._channel.token = words[0]
            self._channel.send("ready")
        elif order == "load":
            self._load(unpack(words[0]))
        elif order == "task":
            self._task = Task(unpack(words[0]), self._modules, self._channel, self._watchdog)
        elif order == "ask":
            questions = [self._channel.read() for _ in range(int(words[0]))]
            self._ask(questions, int(words[1]) / 1000, int(words[2]) / 1000, careful=words[3] == "careful")
        else:
            raise ValueError(f"Unknown order '{order}'.")

    def _load(self, program: Any) -> None:
        # The worker that surveyed the program goes on to answer for it, and need not parse it again.
        if not self._modules:
            self._modules = [SourceModule(module) for module in program["modules"]]
            limits.impose(program["memoryMegabytes"])
            CONSOLE.install()
            system_calls.refuse()

    def _ask(self, questions: list[str], call_seconds: float, check_seconds: float, careful: bool) -> None:
        """A careful worker sends each answer at once, so that none is lost if the process dies."""
        answer: Callable[[str], str]
        if self._task is None:
            answer = Survey(self._modules, self._watchdog).answer
        else:
            self._task.load()
            answer = self._task.answer

        watchdog, waiting = self._watchdog, self._channel.waiting
        watchdog.open(call_seconds, check_seconds)
        for question in questions:
            reply = answer(question)
            watchdog.calls += 1
            waiting.append(reply + CONSOLE.take_printed() if CONSOLE.printed else reply)
            if careful:
                self._channel.send()
            if not reply.startswith(("value", "refusal")):
                break

        watchdog.close()
        self._channel.send("done")

    def _abandon(self, reason: str) -> NoReturn:
        limits.lift_memory_limit()

        # The line at which the time ran out differs from run to run, but the top-level statement does not.
        place = accidents.top_level_place()
        hidden = None if place else accidents.take_hidden()
        self._channel.leave((hidden or f"{reason}\t{place}") + CONSOLE.take_printed())
