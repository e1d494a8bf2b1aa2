"""The two pipes to the grader."""

from __future__ import annotations

import _thread
import binascii
import os
import sys
from typing import NoReturn


def field(name: str, text: str) -> str:
    """Free text travels as base 64, so that it cannot break a line or a field."""
    encoded = binascii.b2a_base64(text.encode("utf-8", "replace"), newline=False)
    return f"\t{name}={encoded.decode()}"


class Channel:
    """Reads orders and writes replies. Replies wait in a list, because a write for each would be slow."""

    def __init__(self) -> None:
        self.token = ""
        self.waiting: list[str] = []
        self.in_use = False
        self._orders = sys.stdin.buffer
        self._replies = sys.stdout.buffer
        self._writing = _thread.allocate_lock()

    def read(self) -> str:
        line = self._orders.readline()
        if not line:
            # The grader is gone.
            os._exit(0)
        return line.decode("ascii").rstrip("\n")

    def send(self, *replies: str) -> None:
        self.in_use = True
        with self._writing:
            self._write(*replies)
        self.in_use = False

    def ask(self, reply: str) -> str:
        """Sends a line that the grader answers with one."""
        self.send(reply)
        self.in_use = True
        answer = self.read()
        self.in_use = False
        return answer

    def leave(self, reply: str) -> NoReturn:
        """Ends the worker. A plain exit would run the student's exit handlers."""
        self.in_use = True
        self._writing.acquire()
        try:
            self._write(reply, "gone")
        finally:
            os._exit(0)

    def _write(self, *replies: str) -> None:
        lines = [f"{self.token}{reply}\n" for reply in (*self.waiting, *replies)]
        self.waiting.clear()
        self._replies.write("".join(lines).encode("ascii"))
        self._replies.flush()
