"""Installs the trial and the chart on a real API server, in namespaces that enforce PodSecurity `restricted`."""

import json
import re
import shlex

from cluster.cluster import Cluster
from cluster.control_plane import control_plane, helm, kubectl
from cluster.manifests import BASE_VALUES, CHART, NAMESPACE, TRIAL, Manifest
from expect import Failure, comes_true, expect

# One for each module, PostgreSQL and Kafka.
TRIAL_PODS = 6
CHART_PODS = 8
SERVICE_PODS = 6
# The 100 of a default server, less the three that it keeps for superusers.
DEFAULT_CONNECTIONS = 97


def kubernetes_admits_trial_and_chart(cluster: Cluster) -> str:
    with control_plane():
        return f"{_apply_trial(cluster)}; {_install_chart()}"


def _apply_trial(cluster: Cluster) -> str:
    kubectl("apply", "--kustomize", TRIAL)
    containers = [container for pod in _admitted(NAMESPACE, TRIAL_PODS) for container in pod["spec"]["containers"]]
    millicores = sum(int(container["resources"]["requests"]["cpu"].removesuffix("m")) for container in containers)
    expect(millicores < 2000, f"The trial asks for {millicores}m of CPU.")
    ours = {container["image"] for container in containers if not container["image"].startswith("docker.io/")}
    expect(ours == set(cluster.image_names), f"The trial runs {ours}, but {cluster.image_names} were built.")
    return f"the trial's {TRIAL_PODS} pods ask for {millicores}m of CPU"


def _install_chart() -> str:
    kubectl("create", "namespace", "chart")
    kubectl("label", "namespace", "chart", "pod-security.kubernetes.io/enforce=restricted")
    notes = helm("install", "gatehouse", CHART, "--namespace=chart", "--values", BASE_VALUES)
    _admitted("chart", CHART_PODS)
    kubectl("create", "--namespace=chart", "--filename=-", stdin=helm("get", "hooks", "gatehouse", "--namespace=chart"))
    _upgrade_to_a_new_format()

    total = re.search(r"up to (\d+) PostgreSQL connections", notes)
    if total is None or int(total[1]) > DEFAULT_CONNECTIONS:
        raise Failure(f"The chart's notes do not fit a default PostgreSQL:\n{notes}")
    return f"the chart's {CHART_PODS} need {total[1]} connections"


def _upgrade_to_a_new_format() -> None:
    """Follows the chart's notes: the services' Deployments are deleted, and the same upgrade brings them back."""
    values = "--set=image.tag=next,ingress.enabled=true,ingress.host=a.test"
    upgrade = ("upgrade", "gatehouse", CHART, "--namespace=chart", "--reset-then-reuse-values", values)
    (stop,) = [line for line in helm(*upgrade).splitlines() if " delete deployment " in line]
    kubectl(*shlex.split(stop)[1:], "--timeout=60s")
    left = kubectl("get", "deployments", "--namespace=chart", "--output=name").split()
    expect(left == ["deployment.apps/gatehouse-gateway"], f"The notes' command leaves {left}.")
    helm(*upgrade)

    def service_tags() -> list[str]:
        containers = [pod["spec"]["containers"][0] for pod in _pods("chart")]
        return [each["image"].rpartition(":")[2] for each in containers if each["name"].endswith("-service")]

    expect(comes_true(lambda: service_tags() == ["next"] * SERVICE_PODS, 60), f"The services run {service_tags()}.")


def _pods(namespace: str) -> list[Manifest]:
    return json.loads(kubectl("get", "pods", f"--namespace={namespace}", "--output=json"))["items"]


def _admitted(namespace: str, count: int) -> list[Manifest]:
    if not comes_true(lambda: len(_pods(namespace)) == count, within_seconds=60):
        events = kubectl("get", "events", f"--namespace={namespace}")
        raise Failure(f"{namespace} has {len(_pods(namespace))} pods:\n{events}")
    return _pods(namespace)
