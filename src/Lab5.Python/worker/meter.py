"""Counts the steps of edited code and keeps its trace. metering.py adds the calls to it."""

from __future__ import annotations

import math
from collections import deque
from typing import Any, Iterable, Iterator, TypeVar

import accidents
from values import write_number

T = TypeVar("T")

UNLIMITED = 1 << 60
KEPT_AT_EACH_END = 150
ITEMS_SHOWN = 12
LETTERS_SHOWN = 60

# A step is about a microsecond. In that time this many items are copied, or this many pairs of bits multiplied.
ITEMS_PER_STEP = 128
BIT_PAIRS_PER_STEP = 1 << 19


class Trace:
    """The first and the last events of one call. A place is a part, a line and a name, with tabs between."""

    def __init__(self) -> None:
        self._first: list[str] = []
        self._last: deque[str] = deque(maxlen=KEPT_AT_EACH_END)
        self._gap: list[str] = []

    def add(self, depth: int, kind: str, place: str, value: str = "") -> None:
        if len(self._last) == KEPT_AT_EACH_END and not self._gap:
            dropped_depth, _, part, line, *_ = self._last[0].split("\t")
            self._gap = [f"{dropped_depth}\tgap\t{part}\t{line}\t\t"]
        events = self._first if len(self._first) < KEPT_AT_EACH_END else self._last
        events.append(f"{depth}\t{kind}\t{place}\t{value}")

    def __str__(self) -> str:
        return "\n".join([*self._first, *self._gap, *self._last])


class Meter:
    def __init__(self) -> None:
        self.begin(UNLIMITED, None)

    def begin(self, steps: int, trace: Trace | None) -> None:
        self.left = steps
        self.trace = trace
        self.depth = 0

    def charge(self, steps: int = 1) -> None:
        self.left -= steps
        if self.left < 0:
            self.trace = None
            accidents.stop("timeout\t")

    def enter(self, place: str) -> None:
        self.charge()
        self.depth += 1
        if self.trace:
            self.trace.add(self.depth, "call", place)

    def go_round(self, place: str) -> None:
        self.charge()
        if self.trace:
            self.trace.add(self.depth, "pass", place)

    def counted(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            self.charge()
            yield item

    def note(self, kind: str, place: str, value: T) -> T:
        if self.trace:
            shown = _shown(value)
            if shown != "…" or kind != "value":
                self.trace.add(self.depth, kind, place, shown)
        return value

    def times(self, left: Any, right: Any) -> Any:
        if type(left) is int and type(right) is int:
            pairs = left.bit_length() * right.bit_length()
            if pairs > BIT_PAIRS_PER_STEP:
                self.charge(pairs // BIT_PAIRS_PER_STEP)
        elif type(right) is int and isinstance(left, (list, str, bytes, bytearray)):
            self.charge(max(0, len(left) * right) // ITEMS_PER_STEP)
        return left * right

    def shift(self, number: Any, bits: Any) -> Any:
        if type(bits) is int:
            self.charge(max(0, bits) // (8 * ITEMS_PER_STEP))
        return number << bits

    def power(self, base: Any, exp: Any, mod: Any = None) -> Any:
        if type(base) is int and type(exp) is int and type(mod) is int:
            self.charge(exp.bit_length() * (BIT_PAIRS_PER_STEP // 8 + mod.bit_length() ** 2) // BIT_PAIRS_PER_STEP)
        elif type(base) is int and type(exp) is int and abs(base) > 1 and exp > 0:
            self.charge((base.bit_length() * exp) ** 2 // BIT_PAIRS_PER_STEP)
        return pow(base, exp, mod)

    @staticmethod
    def root(number: int) -> int:
        return math.isqrt(number)


def _shown(value: object, depth: int = 0) -> str:
    """The student's own __repr__ is never called."""
    if type(value) is int:
        return write_number(value)
    if value is None or type(value) in (bool, float):
        return repr(value)
    if type(value) is str or type(value) is bytes:
        return repr(value[:LETTERS_SHOWN]) + "…" * (len(value) > LETTERS_SHOWN)
    if (type(value) is list or type(value) is tuple) and depth < 2:
        items = [_shown(item, depth + 1) for item in value[:ITEMS_SHOWN]] + ["…"] * (len(value) > ITEMS_SHOWN)
        return ("[{}]" if type(value) is list else "({})").format(", ".join(items))
    return "…"


METER = Meter()
