"""Reads k8s/base."""

import copy
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import yaml

from cluster.folders import CHECKOUT

BASE = CHECKOUT / "k8s/base"
BYTES_IN = {"Mi": 2**20, "Gi": 2**30}

Manifest = dict[str, Any]


class Module(StrEnum):
    GATEWAY = "gateway"
    WORKSPACE = "workspace-service"
    MODERATION = "moderation-service"
    INVITE = "invite-service"

    @property
    def object_name(self) -> str:
        """The name of its Deployment, and of its Service."""
        return f"gatehouse-{self}"


def find(kind: str, name: str) -> Manifest:
    for file in yaml.safe_load((BASE / "kustomization.yaml").read_bytes())["resources"]:
        for manifest in yaml.load_all((BASE / file).read_bytes(), yaml.CSafeLoader):
            if manifest["kind"] == kind and manifest["metadata"]["name"] == name:
                return manifest
    raise LookupError(f"k8s/base has no {kind} {name}")


def settings(changes: dict[str, str]) -> Manifest:
    config_map = find("ConfigMap", "gatehouse-settings")
    config_map["data"] |= changes
    return config_map


def service_port(module: Module) -> tuple[int, str]:
    """The Service's port, and the name of the container's port that it leads to."""
    (port,) = find("Service", module.object_name)["spec"]["ports"]
    return port["port"], port["targetPort"]


@dataclass(frozen=True)
class PodTemplate:
    spec: Manifest

    @staticmethod
    def of(module: Module) -> "PodTemplate":
        return PodTemplate(find("Deployment", module.object_name)["spec"]["template"]["spec"])

    @property
    def container(self) -> Manifest:
        (container,) = self.spec["containers"]
        return container

    @property
    def memory_limit(self) -> int:
        quantity = self.container["resources"]["limits"]["memory"]
        return int(quantity[:-2]) * BYTES_IN[quantity[-2:]]

    def port(self, name: str) -> int:
        return next(port["containerPort"] for port in self.container["ports"] if port["name"] == name)

    def for_podman(self, pod_name: str) -> Manifest:
        """A Pod of this template, without what podman 4.3 gets wrong."""
        spec = copy.deepcopy(self.spec)
        (container,) = spec["containers"]
        # podman publishes each port on the host, and takes a probe's named port for port 0.
        for key in ("ports", "startupProbe", "readinessProbe", "livenessProbe"):
            del container[key]
        # podman gives all emptyDirs of one name the same folder.
        for volume in spec["volumes"] + container["volumeMounts"]:
            volume["name"] = f"{pod_name}-{volume['name']}"
        return {"apiVersion": "v1", "kind": "Pod", "metadata": {"name": pod_name}, "spec": spec}
