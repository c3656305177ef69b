"""Reads k8s/trial, as kubectl renders it."""

import copy
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Any

import yaml

from cluster.folders import CHECKOUT
from cluster.shell import kubernetes, run

TRIAL = CHECKOUT / "k8s/trial"
CHART = CHECKOUT / "k8s/helm/gatehouse"
BASE_VALUES = CHECKOUT / "k8s/helm/base-values.yaml"
NAMESPACE = "gatehouse-trial"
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


@cache
def _all() -> list[Manifest]:
    """The trial, and the pods that `helm test` would add to it."""
    trial = run(kubernetes("kubectl"), "kustomize", TRIAL)
    only_doctors = "--show-only=templates/tests/doctor.yaml"
    doctors = run(kubernetes("helm"), "template", "gatehouse", CHART, "--values", BASE_VALUES, only_doctors)
    return [manifest for text in (trial, doctors) for manifest in yaml.load_all(text, yaml.CSafeLoader) if manifest]


def find(kind: str, name: str) -> Manifest:
    for manifest in _all():
        if manifest["kind"] == kind and manifest["metadata"]["name"] == name:
            return copy.deepcopy(manifest)
    raise LookupError(f"k8s/trial has no {kind} {name}")


def settings() -> Manifest:
    return find("ConfigMap", "gatehouse-settings")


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

    @staticmethod
    def of_doctor(module: Module) -> "PodTemplate":
        return PodTemplate(find("Pod", f"gatehouse-doctor-{module.removesuffix('-service')}")["spec"])

    @property
    def container(self) -> Manifest:
        """The module's own. The gateway's pod also holds the development issuer."""
        return self.spec["containers"][0]

    @property
    def memory_limit(self) -> int:
        quantity = self.container["resources"]["limits"]["memory"]
        return int(quantity[:-2]) * BYTES_IN[quantity[-2:]]

    def port(self, name: str) -> int:
        ports = (port for container in self.spec["containers"] for port in container["ports"])
        return next(port["containerPort"] for port in ports if port["name"] == name)

    def for_podman(self, pod_name: str) -> Manifest:
        """A Pod of this template, without what podman 4.3 gets wrong."""
        spec = copy.deepcopy(self.spec)
        # podman publishes each port on the host, and takes a probe's named port for port 0.
        for container in spec["containers"]:
            for key in ("ports", "startupProbe", "readinessProbe", "livenessProbe"):
                container.pop(key, None)
        # podman gives all emptyDirs of one name the same folder.
        for volume in spec["volumes"] + spec["containers"][0]["volumeMounts"]:
            volume["name"] = f"{pod_name}-{volume['name']}"
        return {"apiVersion": "v1", "kind": "Pod", "metadata": {"name": pod_name}, "spec": spec}
