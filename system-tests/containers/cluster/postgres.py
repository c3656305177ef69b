"""The distribution's PostgreSQL with its default settings, behind the distribution's PgBouncer in session mode."""

import base64
import shutil
from pathlib import Path

from cluster import manifests
from cluster.folders import LOGS, SCRATCH
from cluster.shell import run, start

FOLDER = SCRATCH / "postgres"
DATABASES = ("workspace", "moderation", "invite")
SERVER_PORT = "5433"
# The workspace database under another name, which PgBouncer pools by transaction.
BY_TRANSACTION = "by_transaction"

POOLER_SETTINGS = f"""
[databases]
{BY_TRANSACTION} = host=127.0.0.1 port={SERVER_PORT} dbname=workspace pool_mode=transaction
* = host=127.0.0.1 port={SERVER_PORT}

[pgbouncer]
listen_addr = 127.0.0.1
listen_port = 5432
unix_socket_dir =
auth_type = scram-sha-256
auth_file = {FOLDER}/users.txt
pool_mode = session
default_pool_size = 60
max_client_conn = 200
"""


def launch() -> None:
    FOLDER.mkdir()
    shutil.chown(FOLDER, "postgres")
    data = FOLDER / "data"
    _as_postgres("initdb", "--pgdata", data, "--encoding=UTF8", "--locale=C.UTF-8", "--auth-host=scram-sha-256")
    options = f"-p {SERVER_PORT} -k {FOLDER}"
    _as_postgres("pg_ctl", "start", "--wait", "--pgdata", data, "--log", FOLDER / "server.log", "--options", options)

    secret = manifests.find("Secret", "gatehouse")["data"]
    passwords = {name: base64.b64decode(secret[f"{name}-db-password"]).decode() for name in DATABASES}
    variables = [f"{name.upper()}_PASSWORD={password}" for name, password in passwords.items()]
    _psql(manifests.find("ConfigMap", "postgres-init")["data"]["databases.sql"], *variables)

    (FOLDER / "users.txt").write_text("".join(f'"{name}" "{password}"\n' for name, password in passwords.items()))
    (FOLDER / "pgbouncer.ini").write_text(POOLER_SETTINGS)
    start(LOGS / "pgbouncer.log", "pgbouncer", FOLDER / "pgbouncer.ini", user="postgres")


def describe() -> str:
    pooler = run("pgbouncer", "--version").splitlines()[0]
    return f"PostgreSQL {_psql('SHOW server_version').split()[0]} behind {pooler}"


def _psql(script: str, *variables: str) -> str:
    options = ("--host", FOLDER, "--port", SERVER_PORT, "--tuples-only", "--set=ON_ERROR_STOP=1")
    return _as_postgres("psql", *options, stdin=script, variables=variables)


def _as_postgres(program: str, *arguments: str | Path, stdin: str = "", variables: tuple[str, ...] = ()) -> str:
    newest = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda file: int(file.parts[-3])).parent
    command = ("runuser", "--user", "postgres", "--", "env", *variables, newest / program, *arguments)
    return run(*command, stdin=stdin, folder=FOLDER)
