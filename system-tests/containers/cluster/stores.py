"""PostgreSQL, Kafka and the token issuer, from `./run --stores-only`, where k8s/base expects to find them."""

import json
import os
import signal
import subprocess

from api import Request
from cluster.folders import CHECKOUT, LOGS, SCRATCH
from cluster.network import POD_SUBNET, STORES_ADDRESS
from cluster.shell import run
from expect import comes_true, expect

DATA = SCRATCH / "stores"
PORTS = {"postgres": 5432, "kafka": 9092, "issuer": 8000}
ISSUER = f"127.0.0.1:{PORTS['issuer']}"
PROVIDER_SETTINGS = {
    "GATEHOUSE_AUTH_ISSUER": f"http://{ISSUER}",
    "GATEHOUSE_AUTH_JWKS_URL": f"http://issuer:{PORTS['issuer']}/jwks",
}


def launch() -> subprocess.Popen[bytes]:
    """The stores need no stopping: their data is in memory, and they end with the namespace."""
    for folder in ("kafka", "logs"):
        (DATA / folder).mkdir(parents=True)
    run("mount", "--bind", LOGS, DATA / "logs")
    (DATA / "ports.properties").write_text("".join(f"{name}={port}\n" for name, port in PORTS.items()))
    (DATA / "kafka/own.properties").write_text(f"advertised.listeners=PLAINTEXT://{STORES_ADDRESS}:{PORTS['kafka']}\n")
    with open(LOGS / "stores.log", "wb") as log:
        command = [str(CHECKOUT / "run"), "--stores-only", "--data", str(DATA)]
        return subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)


def open_to_pods(launcher: subprocess.Popen[bytes]) -> None:
    stack_file = DATA / "stack.json"
    comes_true(lambda: stack_file.exists() or launcher.poll() is not None, within_seconds=120)
    expect(stack_file.exists(), "The stores did not start; see stores.log.")

    postgres = DATA / "postgres/data"
    with open(postgres / "pg_hba.conf", "a") as rules:
        rules.write(f"host all all {POD_SUBNET} scram-sha-256\n")
    os.kill(int((postgres / "postmaster.pid").read_text().splitlines()[0]), signal.SIGHUP)


def database_passwords() -> dict[str, str]:
    """By their keys in the Secret."""
    return {
        f"{database}-db-password": (DATA / f"secrets/db-{database}").read_text().strip()
        for database in ("workspace", "moderation", "invite")
    }


def token(user_id: str) -> str:
    return Request(ISSUER, "POST", "/token", body=json.dumps({"sub": user_id}).encode()).json()["access_token"]
