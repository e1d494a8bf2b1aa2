"""
Values as the protocol spells them: -12, true, null, Composite, [1,2], (1,2) and 'a%20text'.
A shape says what is wanted, such as ["int"], ["list", ["int"]] or ["enum", "Composite", "ProbablyPrime"].
"""

from __future__ import annotations

import numbers
from collections.abc import Iterable, Mapping, Set
from itertools import islice
from typing import Any, Callable

import accidents

Reader = Callable[[str], Any]
Writer = Callable[[Any], str]

# Stands for a value far longer than any right answer.
TOO_LONG = "too-long"
LONGEST_BITS = 16_384
LONGEST_LIST = 1_000_000
LONGEST_TEXT = 100_000
LONGEST_REPR = 100

LETTERS = [chr(byte) if bytes([byte]).isalnum() else f"%{byte:02X}" for byte in range(256)]


def reader(shape: list[Any]) -> Reader:
    kind, *inner = shape
    if kind == "int":
        return int
    if kind == "optional":
        present = reader(inner[0])
        return lambda text: None if text == "null" else present(text)
    if kind == "bool":
        return "true".__eq__
    if kind == "enum":
        return inner[1].__eq__ if len(inner) == 2 else str  # type: ignore[no-any-return]
    if kind == "str":
        return _read_text
    if kind == "bytes":
        return lambda text: bytes(map(int, _items(text)))

    readers = [reader(one) for one in inner]
    if kind == "list":
        return lambda text: list(map(readers[0], _items(text)))
    return lambda text: tuple(read(item) for read, item in zip(readers, _items(text)))


def writer(shape: list[Any]) -> Writer:
    """A value of another type counts if Python calls it equal to one of the type wanted, as 1.0 is to 1."""
    kind, *inner = shape
    if kind == "int":
        return write_number
    if kind == "optional":
        return writer(inner[0])
    if kind == "bool":
        return _truth_writer("false", "true")
    if kind == "enum" and len(inner) == 2:
        return _truth_writer(*inner)
    if kind == "enum":
        return lambda value: value if type(value) is str and value in inner else _write_other(value)
    if kind == "str":
        return _write_other
    if kind == "tuple":
        return _tuple_writer([writer(one) for one in inner])
    return _list_writer(writer(inner[0]) if inner else write_number)


def write_number(value: Any) -> str:
    whole = value if type(value) is int else _whole(value)
    if whole is None:
        return _write_other(value)
    return str(whole) if whole.bit_length() <= LONGEST_BITS else TOO_LONG


def write_text(text: str) -> str:
    return "'" + "".join([LETTERS[byte] for byte in text.encode("utf-8", "replace")]) + "'"


def _items(text: str) -> list[str]:
    return text[1:-1].split(",") if len(text) > 2 else []


def _read_text(text: str) -> str:
    first, *escaped = text[1:-1].split("%")
    return (first.encode() + b"".join(bytes.fromhex(piece[:2]) + piece[2:].encode() for piece in escaped)).decode()


def _whole(value: Any) -> int | None:
    try:
        whole = int(getattr(value, "real")) if isinstance(value, numbers.Number) else None
    except (ValueError, OverflowError):
        return None
    return whole if whole == value else None


def _truth_writer(no: str, yes: str) -> Writer:
    def write(value: Any) -> str:
        whole = value if type(value) is bool else _whole(value)
        return yes if whole == 1 else no if whole == 0 else _write_other(value)
    return write


def _is_sequence(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, Mapping, Set))


def _list_writer(write_item: Writer) -> Writer:
    def write(value: Any) -> str:
        if not _is_sequence(value):
            return _write_other(value)
        text = ",".join(map(write_item, islice(value, LONGEST_LIST)))
        return f"[{text}]" if len(text) <= LONGEST_LIST else TOO_LONG
    return write


def _tuple_writer(writers: list[Writer]) -> Writer:
    def write(value: Any) -> str:
        items = list(islice(value, len(writers) + 1)) if _is_sequence(value) else []
        if len(items) != len(writers):
            return _write_other(value)
        return "(" + ",".join(write_item(item) for write_item, item in zip(writers, items)) + ")"
    return write


def _write_other(value: Any) -> str:
    """What the protocol cannot spell is never right. It is sent as Python writes it, for the student to read."""
    if value is None:
        return "null"
    if isinstance(value, str):
        return write_text(value) if len(value) <= LONGEST_TEXT else TOO_LONG
    if type(value) is int and value.bit_length() > LONGEST_BITS:
        return TOO_LONG
    return "repr" + write_text(accidents.shortened(repr(value), LONGEST_REPR))
