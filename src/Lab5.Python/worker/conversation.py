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
from program import Program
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
        self._survey = Survey(self._modules, self._watchdog)
        self._task: Task | None = None
        self._trials: Callable[[str], str] | None = None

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
            self._begin(unpack(words[0]))
        elif order in ("ask", "try"):
            questions = [self._channel.read() for _ in range(int(words[0]))]
            answer = self._answerer()
            self._watchdog.open(call_seconds=int(words[1]) / 1000, check_seconds=int(words[2]) / 1000)
            self._answer_all(questions, answer, careful=words[3] == "careful", ends_at_accident=order == "ask")
        else:
            raise ValueError(f"Unknown order '{order}'.")

    def _load(self, program: Any) -> None:
        self._task = None

        # The worker that surveyed the program goes on to answer for it, and need not parse it again.
        if not self._modules:
            self._modules += map(SourceModule, program["modules"])
            limits.impose(program["memoryMegabytes"])
            CONSOLE.install()
            system_calls.refuse()

    def _begin(self, order: Any) -> None:
        edited = self._survey.edited(order["edits"]) if order["edits"] else None
        program = Program(order["rules"], self._modules, self._watchdog, edited)
        self._task, self._trials = Task(order, program, self._channel, self._watchdog), None
        if edited:
            # Right work pays nothing for the search, not even for loading it.
            from trials import Trials
            self._trials = Trials(self._task, edited).answer

    def _answerer(self) -> Callable[[str], str]:
        if self._task is None:
            return self._survey.answer
        self._task.load()
        return self._trials or self._task.answer

    def _answer_all(
        self, questions: list[str], answer: Callable[[str], str], careful: bool, ends_at_accident: bool,
    ) -> None:
        """A careful worker sends each answer at once, so that none is lost if the process dies."""
        watchdog, waiting = self._watchdog, self._channel.waiting
        for question in questions:
            reply = answer(question)
            watchdog.calls += 1
            waiting.append(reply + CONSOLE.take_printed() if CONSOLE.printed else reply)
            if careful:
                self._channel.send()
            if ends_at_accident and not reply.startswith(("value", "refusal")):
                break

        watchdog.close()
        self._channel.send("done")

    def _abandon(self, reason: str) -> NoReturn:
        limits.lift_memory_limit()

        # The line at which the time ran out differs from run to run, but the top-level statement does not.
        place = accidents.top_level_place()
        hidden = None if place else accidents.take_hidden()
        self._channel.leave((hidden or f"{reason}\t{place}") + CONSOLE.take_printed())
