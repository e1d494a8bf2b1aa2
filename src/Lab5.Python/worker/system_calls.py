"""Refuses files, processes and the network, by whichever module the student's code reaches them."""

from __future__ import annotations

import sys

import accidents

REFUSED_EVENTS = (
    "open", "os.", "shutil.", "subprocess.", "_posixsubprocess.", "_winapi.", "winreg.", "socket.", "ctypes.",
    "mmap.", "_thread.start", "sqlite3.",
)

# The rubric may switch the allow-list off.
enforced = True


def refuse() -> None:
    sys.addaudithook(_audit)


def _audit(event: str, arguments: tuple[object, ...]) -> None:
    if not event.startswith(REFUSED_EVENTS) or not enforced:
        return

    caller = sys._getframe(1).f_code.co_filename
    if caller.startswith(("<frozen importlib", "<frozen zipimport")):
        return
    if caller.endswith("tokenize.py"):
        # A traceback that the student's code prints looks for its lines, and does without them.
        raise OSError("There is no source to show.")
    accidents.refuse(event)
