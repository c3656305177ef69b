"""Runs other programs."""

import os
import subprocess
from pathlib import Path

from expect import expect

LIMIT_SECONDS = 300


def kubernetes(program: str) -> Path:
    """One of the programs that `run` installs. The machine's own kubectl or helm is never used."""
    return Path(os.environ["KUBERNETES_PROGRAMS"]) / program


def start(log: Path, *command: str | Path, user: str | None = None) -> subprocess.Popen[bytes]:
    """Starts a server, which ends with the namespace at the latest."""
    with open(log, "wb") as output:
        return subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, user=user, cwd="/")


def run(*command: str | Path, stdin: str = "", folder: Path | None = None) -> str:
    """Returns what the command printed. It must succeed."""
    result = subprocess.run(command, input=stdin, cwd=folder, capture_output=True, text=True, timeout=LIMIT_SECONDS)
    expect(result.returncode == 0, f"`{' '.join(map(str, command))}` failed: {result.stderr or result.stdout}")
    return result.stdout
