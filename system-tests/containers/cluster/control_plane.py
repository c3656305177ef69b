"""A real Kubernetes API server with its controllers. It has no node, so it admits pods but never starts them."""

import os
import secrets
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager

import yaml

from cluster.folders import LOGS, SCRATCH
from cluster.network import DNS_ADDRESS
from cluster.shell import kubernetes, run, start
from expect import comes_true, expect

FOLDER = SCRATCH / "control-plane"
KUBECONFIG = FOLDER / "kubeconfig"
CONTROLLERS = "deployment,replicaset,statefulset,serviceaccount,garbagecollector"


@contextmanager
def control_plane() -> Iterator[None]:
    FOLDER.mkdir()
    key, tokens = FOLDER / "service-account.key", FOLDER / "tokens.csv"
    run("openssl", "genrsa", "-out", key, "2048")
    token = secrets.token_hex(16)
    tokens.write_text(f"{token},admin,admin,system:masters\n")
    _write_kubeconfig(token)

    servers = [_start("etcd", f"--data-dir={FOLDER / 'etcd'}")]
    try:
        servers.append(
            _start(
                "kube-apiserver",
                "--etcd-servers=http://127.0.0.1:2379",
                "--bind-address=127.0.0.1",
                # The server refuses to advertise a loopback address, and this one is just as local.
                f"--advertise-address={DNS_ADDRESS}",
                f"--cert-dir={FOLDER}",
                f"--token-auth-file={tokens}",
                "--authorization-mode=RBAC",
                "--service-cluster-ip-range=10.97.0.0/16",
                "--service-account-issuer=https://kubernetes.default.svc",
                f"--service-account-key-file={key}",
                f"--service-account-signing-key-file={key}",
            )
        )
        expect(comes_true(_is_ready, within_seconds=90), "The API server did not start; see kube-apiserver.log.")
        options = (f"--kubeconfig={KUBECONFIG}", f"--controllers={CONTROLLERS}", "--leader-elect=false")
        servers.append(_start("kube-controller-manager", *options, "--secure-port=0"))
        yield
    finally:
        for server in servers:
            server.kill()
            server.wait()


def kubectl(*arguments: str | os.PathLike[str], stdin: str = "") -> str:
    """A warning counts as a failure, since PodSecurity only warns about a Deployment whose pods it will refuse."""
    options = (f"--kubeconfig={KUBECONFIG}", f"--cache-dir={FOLDER / 'cache'}", "--warnings-as-errors")
    return run(kubernetes("kubectl"), *options, *map(str, arguments), stdin=stdin)


def helm(*arguments: str | os.PathLike[str]) -> str:
    return run("env", f"HOME={FOLDER}", kubernetes("helm"), f"--kubeconfig={KUBECONFIG}", *map(str, arguments))


def _start(program: str, *options: str) -> subprocess.Popen[bytes]:
    return start(LOGS / f"{program}.log", kubernetes(program), *options)


def _is_ready() -> bool:
    command = (kubernetes("kubectl"), f"--kubeconfig={KUBECONFIG}", "get", "--raw=/readyz")
    return subprocess.run(command, capture_output=True).returncode == 0


def _write_kubeconfig(token: str) -> None:
    server = {"server": "https://127.0.0.1:6443", "certificate-authority": str(FOLDER / "apiserver.crt")}
    config = {
        "apiVersion": "v1",
        "kind": "Config",
        "clusters": [{"name": "test", "cluster": server}],
        "users": [{"name": "test", "user": {"token": token}}],
        "contexts": [{"name": "test", "context": {"cluster": "test", "user": "test"}}],
        "current-context": "test",
    }
    KUBECONFIG.write_text(yaml.safe_dump(config))
    KUBECONFIG.chmod(0o600)
