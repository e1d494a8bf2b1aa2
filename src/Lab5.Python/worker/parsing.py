"""Parses a file or a cell. A syntax error costs only the function, or the top-level statement, that holds it."""

from __future__ import annotations

import ast
import re
from typing import Iterator, NamedTuple

import repairs

# A function that does not parse gets a body that calls this. The student's code cannot spell the name.
BROKEN_BODY = "<broken>"

# How many lines at the margin may lie inside one statement's brackets or quotes.
MOST_PIECES_JOINED = 200

PARSE_ERRORS = (SyntaxError, ValueError, RecursionError, MemoryError)


class Error(NamedTuple):
    part: int
    line: int
    text: str


def parse(text: str, part: int, errors: list[Error]) -> list[ast.stmt]:
    text = repairs.as_python(text)
    try:
        return _parse_whole(text, 1)
    except PARSE_ERRORS:
        return list(_Recovery(text.split("\n"), part, errors).statements())


def _parse_whole(text: str, first_line: int) -> list[ast.stmt]:
    """Some errors, such as a return outside a function, only show when a statement is compiled."""
    body = ast.parse("\n" * (first_line - 1) + text).body
    for node in body:
        compile(ast.Module([node], []), "", "exec", dont_inherit=True)
    return body


class _Recovery:
    """Cuts the lines into pieces where a statement seems to begin, and parses each piece alone."""

    def __init__(self, lines: list[str], part: int, errors: list[Error]) -> None:
        self._lines = lines
        self._part = part
        self._errors = errors

    def statements(self) -> Iterator[ast.stmt]:
        return self._block(0, len(self._lines), indent="")

    def _block(self, first: int, end: int, indent: str) -> Iterator[ast.stmt]:
        starts = [*self._starts(first, end, indent), end]
        at = 0
        while at < len(starts) - 1:
            pieces, nodes = self._statement(starts[at:at + MOST_PIECES_JOINED], indent)
            yield from nodes
            at += pieces

    def _starts(self, first: int, end: int, indent: str) -> Iterator[int]:
        begins = re.compile(re.escape(indent) + r"(?![\s#)\]}]|$|(else|elif|except|finally)\b)")
        yield first
        decorated = self._lines[first].lstrip().startswith("@")
        for number in range(first + 1, end):
            if begins.match(self._lines[number]):
                if not decorated:
                    yield number
                decorated = self._lines[number].lstrip().startswith("@")

    def _statement(self, starts: list[int], indent: str) -> tuple[int, list[ast.stmt]]:
        """Parses the first piece, with as many more as close its brackets or quotes. Gives how many it took."""
        failures: list[BaseException] = []
        for pieces in range(1, len(starts)):
            try:
                return pieces, self._parse(starts[0], starts[pieces], indent)
            except PARSE_ERRORS as error:
                failures.append(error)
                if not re.search("never closed|EOF|unterminated triple", str(error)):
                    break
        return 1, self._broken(starts[0], starts[1], indent, failures[0])

    def _parse(self, first: int, end: int, indent: str) -> list[ast.stmt]:
        def parse_text(text: str) -> list[ast.stmt]:
            if not indent:
                return _parse_whole(text, first + 1)
            wrapper = _parse_whole("class _:\n" + text, first)[0]
            assert isinstance(wrapper, ast.ClassDef)
            return wrapper.body

        text = "\n".join(self._lines[first:end]) + "\n"
        try:
            return parse_text(text)
        except SyntaxError:
            readings = {}
            for repaired in repairs.readings(text):
                try:
                    body = parse_text(repaired)
                    readings["".join(map(ast.dump, body))] = body
                except SyntaxError:
                    pass

            # Where two widths of a tab give two programs, neither is taken.
            if len(readings) != 1:
                raise
            return readings.popitem()[1]

    def _broken(self, first: int, end: int, indent: str, failure: BaseException) -> list[ast.stmt]:
        written = [number for number in range(first, end) if re.match(r"\s*[^\s#]", self._lines[number])] or [first]
        header = next((number for number in written if not self._lines[number].lstrip().startswith("@")), first)
        members = [number for number in written if number > header]
        if not indent and members and (whole := self._class_by_members(first, members[0], end)):
            return [whole]

        line = min(max(getattr(failure, "lineno", None) or 0, written[0] + 1), written[-1] + 1)
        text = f"{type(failure).__name__}: {failure.msg}" if isinstance(failure, SyntaxError) else ""
        self._errors.append(Error(self._part, line, text))

        named = re.match(r"\s*(?:def|class)\s+([^\W\d]\w*)", self._lines[header])
        return [_broken_function(named[1], header + 1, self._errors[-1])] if named else []

    def _class_by_members(self, first: int, first_member: int, end: int) -> ast.stmt | None:
        member = self._lines[first_member]
        indent = member[:len(member) - len(member.lstrip())]
        try:
            whole = _parse_whole("\n".join([*self._lines[first:first_member], " pass"]), first + 1)[0]
        except PARSE_ERRORS:
            return None
        if not indent or not isinstance(whole, ast.ClassDef):
            return None

        whole.body = list(self._block(first_member, end, indent)) or whole.body
        whole.end_lineno = end
        return whole


def _broken_function(name: str, line: int, error: Error) -> ast.stmt:
    source = f"def broken(*arguments, **named): body({error.part}, {error.line}, {error.text!r})"
    function = ast.parse("\n" * (line - 1) + source).body[0]
    assert isinstance(function, ast.FunctionDef)
    function.name = name
    for node in ast.walk(function):
        if isinstance(node, ast.Name):
            node.id = BROKEN_BODY
    return function
