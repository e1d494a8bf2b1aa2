"""The console as the student's code sees it: the start of what it prints is kept, and nobody types."""

from __future__ import annotations

import io
import sys
from typing import NoReturn

import accidents
from channel import field

KEPT = 600


class Console(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self) -> None:
        self.printed = ""

    def install(self) -> None:
        for name in ("stdin", "stdout", "stderr"):
            setattr(sys, name, self)

    def write(self, text: str) -> int:
        room = KEPT + 1 - len(self.printed)
        if room > 0:
            self.printed += text[:room]
        return len(text)

    def read(self, size: int | None = None) -> NoReturn:
        accidents.stop("input\t")

    def readline(self, size: int | None = None) -> NoReturn:
        self.read()

    def close(self) -> None:
        """The next call may print too."""

    def take_printed(self) -> str:
        """The reply's field for what was printed since the last call."""
        text, self.printed = self.printed, ""
        return field("printed", accidents.shortened(text, KEPT)) if text else ""


CONSOLE = Console()
