"""Classroom 50 runs this in the student's checkout. It grades with the tool and rubric that lie beside it."""

import os
import shutil
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

BUNDLE = Path(__file__).resolve().parent


def find_dotnet() -> str:
    """Gives a dotnet with the .NET 10 runtime, and installs one where the runner has none."""
    found = shutil.which("dotnet")
    if found and b"Microsoft.NETCore.App 10." in subprocess.check_output([found, "--list-runtimes"]):
        return found
    folder = Path(tempfile.mkdtemp())
    script, _ = urllib.request.urlretrieve("https://dot.net/v1/dotnet-install.sh", folder / "install.sh")
    subprocess.run(["bash", script, "--channel", "10.0", "--runtime", "dotnet", "--install-dir", folder], check=True)
    return str(folder / "dotnet")


def grade(dotnet: str, form: str, file: str, environment: dict[str, str]) -> int:
    # A file or link of this name that the student committed must not outlive the run.
    Path(file).unlink(missing_ok=True)
    command = [dotnet, str(BUNDLE / "tool" / "lab5.dll"), "grade", ".", "--rubric", str(BUNDLE / "rubric.toml")]
    return subprocess.run([*command, "--format", form, "--out", file], env=environment, check=False).returncode


def main() -> int:
    dotnet = find_dotnet()
    # The first run has written GitHub's annotations, so the second does not.
    return grade(dotnet, "classroom50", "result.json", dict(os.environ)) or grade(
        dotnet, "markdown", "release-body.md", {**os.environ, "GITHUB_ACTIONS": "false"}
    )


if __name__ == "__main__":
    sys.exit(main())
