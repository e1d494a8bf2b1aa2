"""Reads as Python what a notebook accepts, and what editors and web pages leave in a file. No line moves."""

from __future__ import annotations

import re

# Under these cell magics the cell is still Python. Under any other, such as %%bash, it is not.
PYTHON_CELLS = ("time", "timeit", "capture", "prun", "writefile", "file", "python", "python3")

TAB_WIDTHS = (4, 8)


def as_python(text: str) -> str:
    magic = re.match(r"\s*%%(\w+).*", text)
    if magic:
        text = "\n" * magic[0].count("\n") + text[magic.end():] if magic[1] in PYTHON_CELLS else ""

    # A notebook takes the first line's indent off the whole cell.
    indent = re.match(r"(?:[ \t]*\n)*([ \t]+)[^\s#]", text)
    return re.sub(f"(?m)^{indent[1]}", "", text) if indent else text


def readings(text: str) -> list[str]:
    """What a piece that does not parse may have meant."""
    visible = re.sub("[\u200b-\u200f\u2060\ufeff]", "", text).replace("\u00a0", " ")
    plain = "\n".join(map(_without_magic, visible.split("\n")))
    expanded = {_with_spaces(one, width) for one in (visible, plain) for width in TAB_WIDTHS}
    return sorted(expanded - {text})


def _with_spaces(text: str, tab_width: int) -> str:
    return re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(tab_width), text)


def _without_magic(line: str) -> str:
    code = line.lstrip()
    indent = line[:len(line) - len(code)]
    if timed := re.match(r"%time\s+(.*)", code):
        return indent + timed[1]
    if run := re.match(r"%run\s+(?:\./)?(\w+)(?:\.py|\.ipynb)?\s*$", code):
        return f"{indent}from {run[1]} import *"
    if re.match(r"(\w+\s*=\s*)?(!(?!=)|%[a-z])|\?|[\w.]+\?+\s*$|(pip|conda) install ", code):
        return indent + "pass"
    return line
