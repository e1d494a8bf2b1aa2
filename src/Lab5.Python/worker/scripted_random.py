"""The random numbers of one question. They are the very ones that the worker for C# hands out."""

from __future__ import annotations

import random
from operator import index
from typing import Any

from values import write_number

DRAWS_REPORTED = 100
WORD = (1 << 64) - 1


class ScriptedSource:
    """
    It hands out the question's own numbers in order. After them, or where one lies outside the range that was asked
    for, it gives numbers that depend on the question alone.
    """

    def __init__(self) -> None:
        self.begin_unscripted("")

    def begin_unscripted(self, question: str) -> None:
        self._question = question
        self._state: int | None = None
        self._script: tuple[int, ...] = ()
        self._intended: tuple[int, ...] = ()
        self._reported = ""
        self._count = 0

    def follow(self, word: str) -> None:
        """In random[2,5]#77~2..219, what follows ~ is the range that the numbers were chosen for."""
        numbers = word[word.index("[") + 1:word.index("]")]
        intended = word.partition("~")[2]
        self._script = tuple(map(int, numbers.split(","))) if numbers else ()
        self._intended = tuple(map(int, intended.split(".."))) if intended else ()

    def between(self, low: int, high: int) -> int:
        drawn = self._scripted(low, high)
        if drawn is None:
            drawn = low + self._below(high - low + 1)
        if self._count < DRAWS_REPORTED:
            self._reported += f" {write_number(low)},{write_number(high)},{write_number(drawn)}"
        self._count += 1
        return drawn

    def note(self) -> str:
        return f"\tdraws={self._count}{self._reported}"

    def _scripted(self, low: int, high: int) -> int | None:
        if self._count >= len(self._script):
            return None
        number = self._script[self._count] + self._shift_of(low, high)
        return number if low <= number <= high else None

    def _shift_of(self, low: int, high: int) -> int:
        """How far a range lies from the intended one, if it is as wide as that, or lacks only its last number."""
        if not self._intended:
            return 0
        intended_low, intended_high = self._intended
        lacking = (intended_high - intended_low) - (high - low)
        return low - intended_low if lacking in (0, 1) else 0

    def _below(self, bound: int) -> int:
        """SplitMix64, with 64 bits to spare so that the remainder is as good as uniform."""
        state = self._seed() if self._state is None else self._state
        value = 0
        for _ in range(0, bound.bit_length() + 64, 64):
            state = (state + 0x9E3779B97F4A7C15) & WORD
            z = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9 & WORD
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB & WORD
            value = (value << 64) | (z ^ (z >> 31))
        self._state = state
        return value % bound

    def _seed(self) -> int:
        """FNV-1a of the question."""
        state = 14695981039346656037
        for byte in self._question.encode():
            state = (state ^ byte) * 1099511628211 & WORD
        return state


SOURCE = ScriptedSource()


class ScriptedRandom(random.Random):
    """The argument random, the module random, and any generator that is made from that module."""

    def seed(self, *arguments: Any, **named: Any) -> None:
        """The question is the seed."""

    def randint(self, a: int, b: int) -> int:
        if index(a) > index(b):
            raise ValueError(f"random.randint({write_number(a)}, {write_number(b)}) has no number to give")
        return SOURCE.between(index(a), index(b))

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        numbers = range(start) if stop is None else range(start, stop, step)
        if not numbers:
            ends = f"{write_number(numbers.start)}, {write_number(numbers.stop)}"
            raise ValueError(f"random.randrange({ends}) has no number to give")

        # Each number of the range is drawn together with those that the step passes over.
        low, high = sorted((numbers[0], numbers[-1]))
        drawn = SOURCE.between(low, high + abs(step) - 1)
        return drawn - (drawn - low) % abs(step)

    def getrandbits(self, k: int) -> int:
        return SOURCE.between(0, (1 << k) - 1)

    def random(self) -> float:
        return self.getrandbits(53) / (1 << 53)

    def _randbelow(self, n: int) -> int:
        return SOURCE.between(0, n - 1) if n > 0 else 0


RANDOM = ScriptedRandom()
