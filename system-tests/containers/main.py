"""Starts the cluster, runs the chosen checks and reports each. `run` starts this inside its namespaces."""

import argparse
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable

from checks import confinement, doctor, installing, journey, lost_dns, scaling
from cluster.cluster import Cluster, running_cluster
from cluster.folders import LOGS
from expect import Failure

# The journey comes first, so that it meets pods that have served nobody.
CHECKS: dict[str, Callable[[Cluster], str]] = {
    "journey": journey.readme_works_as_written,
    "icons": journey.icons_are_converted,
    "pages": journey.pages_are_served,
    "sign-in": journey.console_signs_in,
    "doctor": doctor.finds_all_well,
    "pooler": doctor.refuses_transaction_pooling,
    "confinement": confinement.limits_are_in_force,
    "gateway-dns": lost_dns.gateway_outlasts_it,
    "moderation-dns": lost_dns.moderation_service_outlasts_it,
    "scale-out": scaling.new_pod_gets_a_share,
    "scale-in": scaling.removed_pod_loses_its_share,
    "restarts": confinement.no_pod_has_restarted,
    "any-user": confinement.images_start_as_any_user,
    "install": installing.kubernetes_admits_trial_and_chart,
}


def chosen_checks() -> list[str]:
    parser = argparse.ArgumentParser(prog="system-tests/containers/run", description="Checks k8s/trial in containers.")
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=f"any of {', '.join(CHECKS)}; by default all")
    names = parser.parse_args().checks
    if unknown := [name for name in names if name not in CHECKS]:
        parser.error(f"there is no check {unknown[0]}; choose from {', '.join(CHECKS)}")
    return [name for name in CHECKS if name in names or not names]


def describe(problem: Exception) -> str:
    return str(problem) if isinstance(problem, Failure) else "".join(traceback.format_exception(problem))


def passes(name: str, cluster: Cluster) -> bool:
    start = time.monotonic()
    try:
        passed, remark = True, CHECKS[name](cluster)
    except Exception as problem:
        passed, remark = False, describe(problem)
    print(f"{'ok  ' if passed else 'FAIL'} {name} ({time.monotonic() - start:.0f} s): {remark}")
    return passed


def main() -> int:
    names = chosen_checks()
    # Outside its own namespaces, the cluster would change the machine's mounts and firewall.
    if os.getppid() != 1 or os.path.basename(os.readlink("/proc/1/exe")) != "catatonit":
        sys.exit("Start this with system-tests/containers/run.")
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))

    start = time.monotonic()
    passed, failed = 0, 0
    try:
        with running_cluster() as cluster:
            print(f"The pods are ready after {time.monotonic() - start:.0f} s.")
            passed = sum(passes(name, cluster) for name in names)
            failed = len(names) - passed
    except Exception as problem:
        print(f"FAIL the cluster: {describe(problem)}")
        failed = max(1, len(names) - passed)
    print(f"That took {time.monotonic() - start:.0f} s. The logs are in {LOGS}.")
    print(f"containers: {passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
