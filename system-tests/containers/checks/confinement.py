"""Asks the kernel whether the pods are held as the manifests say, and sees that they live within that."""

import errno

from cluster.cluster import Cluster
from cluster.folders import CHECKOUT
from cluster.pods import Pod
from cluster.shell import run
from expect import expect, expect_none

SECCOMP_FILTERING = 2
# Where a container finds its own memory limit, with cgroups v2 and with v1.
MEMORY_LIMIT_FILES = ("sys/fs/cgroup/memory.max", "sys/fs/cgroup/memory/memory.limit_in_bytes")


def limits_are_in_force(cluster: Cluster) -> str:
    expect_none([problem for pod in cluster.pods for problem in _missing_limits(pod)])
    return "read-only root, user, no capabilities, seccomp and memory limit"


def _missing_limits(pod: Pod) -> list[str]:
    security = pod.template.spec["securityContext"]
    expect(security["runAsUser"] != 0, f"The manifest runs {pod.name} as root.")
    status = pod.process_status()
    found_and_wanted = {
        "user ids": (set(map(int, status["Uid"])), {security["runAsUser"]}),
        "group ids": (set(map(int, status["Gid"])), {security["runAsGroup"]}),
        "capabilities": (int(status["CapBnd"][0], 16), 0),
        "no_new_privs": (int(status["NoNewPrivs"][0]), 1),
        "seccomp mode": (int(status["Seccomp"][0]), SECCOMP_FILTERING),
        "read-only root": (_is_read_only(pod, "home/jboss"), True),
        "read-only /tmp": (_is_read_only(pod, "tmp"), False),
        "memory limit": (_memory_limit(pod), str(pod.template.memory_limit)),
    }
    return [
        f"{pod.name}, {subject}: {found}, not {wanted}"
        for subject, (found, wanted) in found_and_wanted.items()
        if found != wanted
    ]


def _is_read_only(pod: Pod, folder: str) -> bool:
    """Writes as root, so that only the mount can refuse."""
    file = pod.process / "root" / folder / "written-by-the-test"
    try:
        file.touch()
    except OSError as refusal:
        if refusal.errno == errno.EROFS:
            return True
        raise
    file.unlink()
    return False


def _memory_limit(pod: Pod) -> str | None:
    files = (pod.process / "root" / name for name in MEMORY_LIMIT_FILES)
    return next((file.read_text().strip() for file in files if file.exists()), None)


def images_start_as_any_user(cluster: Cluster) -> str:
    """By the script that a release runs on each image. OpenShift picks a user like this one."""
    for image in cluster.image_names:
        run("env", "DOCKER=podman", CHECKOUT / "distribution/start-image", image, "--user=1000660000:0")
    return f"{len(cluster.image_names)} images started"


def no_pod_has_restarted(cluster: Cluster) -> str:
    ended = [pod for pod in cluster.pods if pod.restarts() or not pod.process.exists()]
    expect_none([f"{pod.name} has ended or restarted; see {pod.log.name}." for pod in ended])
    for pod in cluster.pods:
        pod.probe("liveness").content()
    return "peak memory in MiB: " + ", ".join(
        f"{pod.name} {int(pod.process_status()['VmHWM'][0]) // 2**10} of {pod.template.memory_limit // 2**20}"
        for pod in cluster.pods
    )
