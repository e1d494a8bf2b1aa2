"""Holds the student's code to its time limits. They are in CPU time, so a busy machine changes nothing."""

from __future__ import annotations

import _thread
import faulthandler
import os
import signal
import sys
import time
from typing import Callable, NoReturn

from channel import Channel

TICK_SECONDS = 0.02

# Ends a call that is blocked in the system, where it neither computes nor visibly sleeps.
BLOCKED_SECONDS = 20

STANDARD_ERROR = 2


class Watchdog:
    """
    It looks at the clock on a tick, so that a quick call costs no system call. A tick is Python code, and cannot run
    inside one long operation of the interpreter. So each tick also winds up a timer that needs no Python: it writes
    the stack to standard error and ends the process, which the grader reads as a timeout.
    """

    def __init__(self, channel: Channel, expire: Callable[[str], NoReturn]) -> None:
        self.calls = 0
        self._channel = channel
        self._expire = expire
        self._grader = os.getppid()
        self._is_open = False
        self._call_limit = self._check_deadline = 0.0
        self._call = -1
        self._call_began = self._waited = self._slept = 0.0

        # On Windows a tick has its own thread, and must not wind up the timer that close() has just stopped.
        self._ticking = _thread.allocate_lock()

        faulthandler.enable(STANDARD_ERROR, all_threads=False)
        if sys.platform == "win32":
            _thread.start_new_thread(self._tick_for_ever, (time.sleep,))
        else:
            faulthandler.register(signal.SIGPROF, STANDARD_ERROR, all_threads=False, chain=True)
            signal.signal(signal.SIGALRM, lambda number, frame: self._tick())
        setattr(time, "sleep", self._sleep)

    def open(self, call_seconds: float, check_seconds: float) -> None:
        self.calls += 1
        self._call_limit = call_seconds
        self._check_deadline = time.process_time() + check_seconds
        self._is_open = True
        self._wind_up()
        if sys.platform != "win32":
            signal.setitimer(signal.ITIMER_REAL, TICK_SECONDS, TICK_SECONDS)

    def close(self) -> None:
        self._is_open = False
        if sys.platform == "win32":
            with self._ticking:
                faulthandler.cancel_dump_traceback_later()
        else:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.setitimer(signal.ITIMER_PROF, 0)

    def _wind_up(self) -> None:
        if sys.platform == "win32":
            # Windows has no timer of CPU time, so this one leaves room for a busy machine.
            faulthandler.dump_traceback_later(10 * self._call_limit, file=STANDARD_ERROR, exit=True)
        else:
            signal.setitimer(signal.ITIMER_PROF, self._call_limit + 10 * TICK_SECONDS)

    def _tick_for_ever(self, sleep: Callable[[float], None]) -> None:
        while True:
            sleep(TICK_SECONDS)
            with self._ticking:
                self._tick()

    def _tick(self) -> None:
        if not self._is_open or self._channel.in_use:
            return

        if os.getppid() != self._grader:
            os._exit(0)

        self._wind_up()
        now = self._notice_call()
        self._waited += TICK_SECONDS
        if now - self._call_began > self._call_limit:
            self._expire("timeout")
        if self._waited > BLOCKED_SECONDS + 20 * self._call_limit:
            self._expire("asleep")
        if now > self._check_deadline:
            self._expire("slow")

    def _notice_call(self) -> float:
        """A call's time is counted from the first moment that it is seen."""
        now = time.process_time()
        if self._call != self.calls:
            self._call_began, self._waited, self._slept = now, 0.0, 0.0
            self._call = self.calls
        return now

    def _sleep(self, seconds: float) -> None:
        """Stands in for time.sleep. The time is counted, and nobody has to wait for it."""
        self._notice_call()
        self._slept += seconds
        if self._slept > 2 * self._call_limit:
            self._expire("asleep")
