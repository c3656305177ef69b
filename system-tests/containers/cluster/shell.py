"""Runs other programs."""

import subprocess
from pathlib import Path

from expect import expect

LIMIT_SECONDS = 120


def run(*command: str | Path, stdin: str = "", folder: Path | None = None) -> str:
    """Returns what the command printed. It must succeed."""
    result = subprocess.run(command, input=stdin, cwd=folder, capture_output=True, text=True, timeout=LIMIT_SECONDS)
    expect(result.returncode == 0, f"`{' '.join(map(str, command))}` failed: {result.stderr or result.stdout}")
    return result.stdout
