"""The limits on memory and depth."""

from __future__ import annotations

import sys

if sys.platform != "win32":
    import resource

# Python's usual 1000 is too few for a recursion over the bits of a large number, which is right.
DEEPEST_RECURSION = 10_000
STACK_BYTES = 64 << 20


def impose(megabytes: int) -> None:
    sys.setrecursionlimit(DEEPEST_RECURSION)

    # Only some versions refuse to write out a long number.
    getattr(sys, "set_int_max_str_digits", lambda digits: None)(0)
    if sys.platform == "linux":
        with open("/proc/self/statm", "rb") as sizes:
            in_use = int(sizes.read().split()[0]) * resource.getpagesize()
        _set(resource.RLIMIT_AS, in_use + (megabytes << 20))
        _set(resource.RLIMIT_STACK, STACK_BYTES)
        _set(resource.RLIMIT_CORE, 0)


def lift_memory_limit() -> None:
    """Makes room to report that the memory has run out. The grader then takes a new worker."""
    if sys.platform == "linux":
        _, most = resource.getrlimit(resource.RLIMIT_AS)
        resource.setrlimit(resource.RLIMIT_AS, (most, most))


def _set(kind: int, wanted: int) -> None:
    _, most = resource.getrlimit(kind)
    resource.setrlimit(kind, (wanted if most == resource.RLIM_INFINITY else min(wanted, most), most))
