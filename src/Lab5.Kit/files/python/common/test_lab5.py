"""One test for each check. The work is graded once, and each test tells its part of that report."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path
from typing import Callable
from xml.etree import ElementTree

import pytest

KIT = Path(__file__).resolve().parent


def grade() -> subprocess.CompletedProcess[str]:
    launcher = [str(KIT / "lab5.cmd")] if sys.platform == "win32" else ["sh", str(KIT / "lab5")]
    return subprocess.run(
        [*launcher, "grade", "--format", "junit"],
        cwd=KIT,
        env={"LAB5_PYTHON": sys.executable, **os.environ},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )


def make_test(checks: dict[str, str | None]) -> Callable[[str], None]:
    """Each check has the text of its failure, or None."""
    @pytest.mark.parametrize("check", checks)
    def test(check: str) -> None:
        failure = checks[check]
        if failure is not None:
            pytest.fail(failure, pytrace=False)

    return test


def failures_by_task() -> dict[str, dict[str, str | None]]:
    graded = grade()
    if graded.returncode != 0:
        advice = "lab5 gave no report. It needs the .NET 10 runtime, and the folders tool and solution."
        return {"grading": {"runs": f"{advice}\n{graded.stderr}"}}

    tasks: dict[str, dict[str, str | None]] = {}
    for case in ElementTree.fromstring(graded.stdout.encode()).iter("testcase"):
        check = case.attrib["name"].partition(":")[0]
        tasks.setdefault(case.attrib["classname"], {})[check] = case.findtext("failure")
    return tasks


for task, checks in failures_by_task().items():
    globals()["test_" + task.replace("-", "_")] = make_test(checks)
