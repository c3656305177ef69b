"""Where things are kept. Only the logs outlive the run."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cluster.shell import run

CHECKOUT = Path(__file__).resolve().parents[3]
LOGS = CHECKOUT / "system-tests/target/containers"
SCRATCH = Path("/run/gatehouse")


@contextmanager
def fresh_folders() -> Iterator[None]:
    # podman keeps its state, locks and cache in these, so it never meets the machine's own containers.
    for folder in ("/run", "/dev/shm", "/var/lib/containers"):
        run("mount", "--mkdir", "-t", "tmpfs", "tmpfs", folder)
    SCRATCH.mkdir()
    shutil.rmtree(LOGS, ignore_errors=True)
    LOGS.mkdir(parents=True)
    try:
        yield
    finally:
        # Whoever came through sudo must be able to read the logs, and to run `mvn clean`.
        if "SUDO_UID" in os.environ:
            run("chown", "-R", f"{os.environ['SUDO_UID']}:{os.environ['SUDO_GID']}", LOGS)
