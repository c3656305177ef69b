"""Kafka, from `./run --stores-only`, where the trial expects it. That command's PostgreSQL and issuer stay unused."""

import subprocess

from cluster.folders import CHECKOUT, LOGS, SCRATCH
from cluster.network import STORES_ADDRESS
from cluster.shell import run, start
from expect import comes_true, expect

DATA = SCRATCH / "stores"
STACK_FILE = DATA / "stack.json"
PORTS = {"kafka": 9092, "postgres": 6000, "issuer": 6001}


def launch() -> subprocess.Popen[bytes]:
    """The broker needs no stopping: its data is in memory, and it ends with the namespace."""
    for folder in ("kafka", "logs"):
        (DATA / folder).mkdir(parents=True)
    (LOGS / "stores").mkdir()
    run("mount", "--bind", LOGS / "stores", DATA / "logs")
    (DATA / "ports.properties").write_text("".join(f"{name}={port}\n" for name, port in PORTS.items()))
    (DATA / "kafka/own.properties").write_text(f"advertised.listeners=PLAINTEXT://{STORES_ADDRESS}:{PORTS['kafka']}\n")
    return start(LOGS / "stores.log", CHECKOUT / "run", "--stores-only", "--data", DATA)


def await_start(launcher: subprocess.Popen[bytes]) -> None:
    comes_true(lambda: STACK_FILE.exists() or launcher.poll() is not None, within_seconds=120)
    expect(STACK_FILE.exists(), "Kafka did not start; see stores.log.")
