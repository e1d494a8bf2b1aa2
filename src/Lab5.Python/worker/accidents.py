"""Turns what goes wrong in the student's code into a reply."""

from __future__ import annotations

import _thread
import re
import sys
from types import FrameType
from typing import Iterator, NoReturn

from channel import field

MESSAGE_LENGTH = 300

# The student's code is compiled under the name "<part 3>", by the number of its file or cell.
PART_PREFIX = "<part "

# What people raise where a refusal is wanted.
GENERAL_ERRORS = (Exception, RuntimeError, ArithmeticError, AssertionError)

_STUDENT_THREAD = _thread.get_ident()
_hidden: list[str] = []


class Stop(BaseException):
    """Ends a call with a reply that is known already."""

    def __init__(self, reply: str) -> None:
        super().__init__("This code may not run.")
        self.reply = reply


def stop(reply: str) -> NoReturn:
    """Ends the call with an accident that counts even if the student's code catches it."""
    if not _hidden:
        _hidden.append(reply)
    raise Stop(reply)


def take_hidden() -> str | None:
    return _hidden.pop() if _hidden else None


def barrier(kind: str, text: str, place: str) -> str:
    """The reply for code that may not or cannot run."""
    return f"barrier\t{kind}{field('detail', shortened(text, MESSAGE_LENGTH))}{place}"


def refuse(name: str) -> NoReturn:
    stop(barrier("forbidden", name, running_place()))


def part_name(part: int) -> str:
    return f"{PART_PREFIX}{part}>"


def place_field(file_name: str, line: int) -> str:
    return f"\tat={file_name[len(PART_PREFIX):-1]},{line}"


def place_of(frame: FrameType | None) -> str:
    return place_field(frame.f_code.co_filename, frame.f_lineno) if frame else ""


def student_frames() -> Iterator[FrameType]:
    """The frames of the student's code that are running, innermost first."""
    frame: FrameType | None = sys._current_frames()[_STUDENT_THREAD]
    while frame:
        if frame.f_code.co_filename.startswith(PART_PREFIX):
            yield frame
        frame = frame.f_back


def running_place() -> str:
    return place_of(next(student_frames(), None))


def top_level_place() -> str:
    """Where the top-level statement that is running begins, if one is."""
    for frame in student_frames():
        if frame.f_code.co_name == "<module>":
            return place_of(frame)
    return ""


def shortened(text: str, length: int) -> str:
    """An object's address differs from run to run, so it is left out."""
    kept = re.sub(r" at 0x[0-9a-fA-F]*", "", text[:length]) if " at 0x" in text else text[:length]
    return kept + "…" if len(text) > length else kept


def describe(error: BaseException, may_refuse: bool, fallback_place: str = "") -> str:
    if isinstance(error, Stop):
        return error.reply
    if isinstance(error, MemoryError):
        return "memory\t"
    if isinstance(error, RecursionError):
        return "overflow\t"
    if isinstance(error, SystemExit):
        return "exit\t"

    message = _message_of(error)
    cause = _cause_of(error, message)
    if isinstance(error, NotImplementedError):
        kind = "stub"
    elif isinstance(error, ValueError) and may_refuse and cause != "not-finite":
        kind = "refusal"
    else:
        kind = "exception"

    name = type(error).__name__[:MESSAGE_LENGTH]
    detail = field("detail", f"{name}: {message}" if message else name)
    return f"{kind}\t{detail}\terror={cause}{_raised_at(error) or fallback_place}"


def _message_of(error: BaseException) -> str:
    """The message is the student's code too, and may raise."""
    try:
        return shortened(str(error), MESSAGE_LENGTH)
    except BaseException:
        return ""


def _cause_of(error: BaseException, message: str) -> str:
    # A quotient that is too large says nothing of a power, which is what a float that grows infinite points to.
    if isinstance(error, OverflowError) and re.search("to float|infinity|range error|of range|too large'", message):
        return "not-finite"
    if isinstance(error, ValueError) and "float NaN" in message:
        return "not-finite"
    return "general" if type(error) in GENERAL_ERRORS else "other"


def _raised_at(error: BaseException) -> str:
    place, step = "", error.__traceback__
    while step:
        if step.tb_frame.f_code.co_filename.startswith(PART_PREFIX):
            place = place_field(step.tb_frame.f_code.co_filename, step.tb_lineno)
        step = step.tb_next
    return place
