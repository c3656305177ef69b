"""Pods, run by podman."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from api import Request
from cluster.folders import LOGS, SCRATCH
from cluster.manifests import Manifest, Module, PodTemplate
from cluster.network import DNS_ADDRESS, DNS_SEARCH, POD_SUBNET
from cluster.shell import run

NETWORK = "pods"
CGROUPS = Path("/sys/fs/cgroup")

STORAGE_CONF = f"""
[storage]
driver = "overlay"
graphroot = "{SCRATCH}/storage"
runroot = "{SCRATCH}/storage-state"
"""

CONTAINERS_CONF = f"""
[containers]
# The resolver's settings are those that a kubelet gives.
dns_servers = ["{DNS_ADDRESS}"]
dns_searches = {json.dumps(DNS_SEARCH)}
dns_options = ["ndots:5"]
base_hosts_file = "none"
http_proxy = false
# podman's own limits may be higher than this process is allowed to set.
default_ulimits = []

[engine]
# crun does not run where cgroups v1 and v2 are both mounted.
runtime = "runc"
# systemd, if there is one, cannot be reached from these namespaces.
cgroup_manager = "cgroupfs"
events_logger = "file"

[network]
network_backend = "netavark"
network_config_dir = "{SCRATCH}/networks"
"""


@contextmanager
def podman() -> Iterator[None]:
    for variable, text in (("CONTAINERS_CONF", CONTAINERS_CONF), ("CONTAINERS_STORAGE_CONF", STORAGE_CONF)):
        file = SCRATCH / variable.lower()
        file.write_text(text)
        os.environ[variable] = str(file)
    run("podman", "network", "create", "--disable-dns", "--subnet", POD_SUBNET, NETWORK)
    try:
        yield
    finally:
        for pod_id in run("podman", "pod", "rm", "--all", "--force", "--time", "0").split():
            _remove_cgroups(pod_id)


def _remove_cgroups(pod_id: str) -> None:
    """Cgroups do not end with the namespaces, and podman leaves a pod's own behind in some hierarchies."""
    for hierarchy in (CGROUPS, *CGROUPS.iterdir()):
        for cgroup, _, _ in os.walk(hierarchy / "libpod_parent" / pod_id, topdown=False):
            # One that podman's monitor has not left yet is harmless, and no reason to fail.
            with suppress(OSError):
                os.rmdir(cgroup)


def create_secret(secret: Manifest) -> None:
    # podman 4.3 finds a Secret's keys only if it was stored as JSON.
    run("podman", "secret", "create", secret["metadata"]["name"], "-", stdin=json.dumps(secret["data"]))


def run_to_its_end(name: str, template: PodTemplate, settings: Manifest) -> tuple[int, str]:
    """Returns the pod's exit status, and what it printed."""
    _play(name, template, settings)
    container = f"{name}-{template.container['name']}"
    return int(run("podman", "wait", container)), run("podman", "logs", container)


def _play(name: str, template: PodTemplate, settings: Manifest) -> Path:
    """Starts a pod, and returns its log."""
    manifest, log = LOGS / f"{name}.yaml", LOGS / f"{name}.log"
    manifest.write_text(yaml.safe_dump_all([settings, template.for_podman(name)]))
    logging = ("--log-driver", "k8s-file", "--log-opt", f"path={log}")
    run("podman", "kube", "play", "--network", NETWORK, *logging, manifest)
    _pin_bridge_address()
    return log


def _pin_bridge_address() -> None:
    """A bridge borrows the lowest hardware address among its pods. When that changes, the others' packets get lost."""
    bridge = run("podman", "network", "inspect", NETWORK, "--format", "{{.NetworkInterface}}").strip()
    (link,) = json.loads(run("ip", "-json", "link", "show", bridge))
    run("ip", "link", "set", bridge, "address", link["address"])


def _inspect(pod_name: str, container: Manifest) -> dict[str, Any]:
    return json.loads(run("podman", "container", "inspect", f"{pod_name}-{container['name']}"))[0]


@dataclass(frozen=True, eq=False)
class Pod:
    name: str
    module: Module
    template: PodTemplate
    address: str
    log: Path
    # The folder in /proc of the process that the pod began with.
    process: Path

    @staticmethod
    def start(name: str, module: Module, settings: Manifest) -> "Pod":
        template = PodTemplate.of(module)
        log = _play(name, template, settings)
        container = _inspect(name, template.container)
        address = container["NetworkSettings"]["Networks"][NETWORK]["IPAddress"]
        return Pod(name, module, template, address, log, Path(f"/proc/{container['State']['Pid']}"))

    def authority(self, port_name: str) -> str:
        return f"{self.address}:{self.template.port(port_name)}"

    def probe(self, kind: str) -> Request:
        """The request of the manifest's startup, readiness or liveness probe."""
        target = self.template.container[f"{kind}Probe"]["httpGet"]
        return Request(self.authority(target["port"]), "GET", target["path"])

    def is_ready(self) -> bool:
        return all(self.probe(kind).send().status == 200 for kind in ("startup", "readiness"))

    def restarts(self) -> int:
        return sum(_inspect(self.name, container)["RestartCount"] for container in self.template.spec["containers"])

    def process_status(self) -> dict[str, list[str]]:
        lines = (line.split(":", 1) for line in (self.process / "status").read_text().splitlines())
        return {key: values.split() for key, values in lines}
