"""A pod whose DNS packets are lost still answers in time, stays alive, and recovers by itself."""

import time
from dataclasses import replace

from api import Request
from cluster import network
from cluster.cluster import Cluster
from cluster.manifests import Module
from cluster.pods import Pod
from expect import comes_true, expect_none
from load import Stream, flowing

# The promise is 5 s. The rest is a margin for a busy machine.
ANSWER_SECONDS = 6
# Longer than a pool keeps an idle connection, so that each burst has to open new ones and look the name up.
BURST_SECONDS = 5
JVM_DNS_CACHE_SECONDS = 30
# Outlasts every cache and a connection's maximum age, and then leaves time for a burst to hang.
OUTAGE_SECONDS = JVM_DNS_CACHE_SECONDS + BURST_SECONDS + ANSWER_SECONDS
RECOVERY_SECONDS = 30


def gateway_outlasts_it(cluster: Cluster) -> str:
    owner = cluster.user("owner")
    workspace = owner.create_workspace()
    streams = [
        *_needing_dns("the workspace", owner.get(workspace)),
        *_needing_dns("the ban list", owner.post(f"{workspace}/bans/list")),
    ]
    return _lose_dns(cluster, cluster.pods_of(Module.GATEWAY)[0], streams)


def moderation_service_outlasts_it(cluster: Cluster) -> str:
    pod = cluster.pods_of(Module.MODERATION)[0]
    owner = cluster.user("owner")
    workspace = owner.create_workspace()
    ban_list = owner.post(f"{workspace}/bans/list")
    streams = [
        *_needing_dns("the ban list", ban_list),
        # The gateway's deadline would hide a service that hangs.
        *_needing_dns("the ban list from the pod itself", replace(ban_list, authority=pod.authority("http"))),
        Stream("the workspace", owner.get(workspace), beat_seconds=0.5),
    ]
    return _lose_dns(cluster, pod, streams)


def _needing_dns(name: str, request: Request) -> list[Stream]:
    return [
        Stream(name, request, beat_seconds=0.5, allowed=(200, 503)),
        Stream(f"{name}, in bursts", request, BURST_SECONDS, clients=4, allowed=(200, 503)),
    ]


def _lose_dns(cluster: Cluster, pod: Pod, api_streams: list[Stream]) -> str:
    streams = [
        *api_streams,
        Stream("/docs", Request(cluster.gateway, "GET", "/docs"), beat_seconds=0.5),
        Stream("liveness", pod.probe("liveness"), beat_seconds=0.5),
    ]
    # All is well to begin with, so a 503 from here on is the outage's doing.
    for stream in streams:
        stream.request.content()

    with flowing(streams):
        with network.dns_dropped(pod.address):
            time.sleep(OUTAGE_SECONDS)
            dropped = network.dropped_dns_packets()
        restored_at = time.monotonic()
        recovered = comes_true(
            lambda: all(_has_recovered(stream, restored_at) for stream in streams) and pod.is_ready(), RECOVERY_SECONDS
        )
        recovery_seconds = time.monotonic() - restored_at

    problems = [problem for stream in streams for problem in stream.problems(ANSWER_SECONDS)]
    if not dropped:
        problems.append(f"{pod.name} looked no name up, so the outage showed nothing.")
    if not recovered:
        problems.append(f"{pod.name} had not recovered {RECOVERY_SECONDS} s after DNS came back.")
    expect_none(problems)

    answers = [answer for stream in streams for answer in stream.answers]
    return (
        f"{dropped} packets dropped; {sum(answer.status == 503 for answer in answers)} of {len(answers)} answers "
        f"were 503, the slowest took {max(answer.seconds for answer in answers):.1f} s, "
        f"and all was well {recovery_seconds:.0f} s after"
    )


def _has_recovered(stream: Stream, restored_at: float) -> bool:
    """Whether its last four answers, which make one burst, are all 200s to requests sent since DNS came back."""
    latest = stream.answers[-4:]
    return len(latest) == 4 and all(answer.status == 200 and answer.sent_at > restored_at for answer in latest)
