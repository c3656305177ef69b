"""A Service picks a pod only for a new connection, so its callers must not keep their connections for ever."""

from cluster.cluster import Cluster
from cluster.manifests import Module
from cluster.pods import Pod
from expect import comes_true, expect, expect_none
from load import Stream, flowing

# A share is counted over this many of a caller's latest requests.
WINDOW = 15
REAL_SHARE = WINDOW // 3
CONNECTION_MAX_AGE_SECONDS = 20
# A background call may still use up the new pod's turn, and the next connection then goes to the old pod.
JOIN_SECONDS = 3 * CONNECTION_MAX_AGE_SECONDS + 10
LEAVE_SECONDS = CONNECTION_MAX_AGE_SECONDS + 15


def new_pod_gets_a_share(cluster: Cluster) -> str:
    old, new = _two_pods(cluster)
    callers = _callers(cluster)
    with flowing(callers):
        _move_all(cluster, callers, source=new, target=old)
        waiting = list(callers)

        def all_have_come() -> bool:
            # The modules' background calls open connections too, so the new pod is given the next turn again.
            cluster.set_service(new, old)
            waiting[:] = [caller for caller in waiting if _share(new, caller) < REAL_SHARE]
            return not waiting

        comes_true(all_have_come, JOIN_SECONDS)
    expect_none(
        [f"After {JOIN_SECONDS} s, {_describe_share(new, caller)}" for caller in waiting] + _failed_requests(callers)
    )
    return f"both callers reached {new.name}, and none of {_count(callers)} requests failed"


def removed_pod_loses_its_share(cluster: Cluster) -> str:
    old, new = _two_pods(cluster)
    callers = _callers(cluster)
    with flowing(callers):
        # The first move may find the callers there already. The second is sure to take a busy pod from both.
        _move_all(cluster, callers, source=old, target=new)
        _move_all(cluster, callers, source=new, target=old)
    expect_none(_failed_requests(callers))
    return f"both callers left {new.name}, and none of {_count(callers)} requests failed"


def _two_pods(cluster: Cluster) -> list[Pod]:
    if len(cluster.pods_of(Module.WORKSPACE)) < 2:
        cluster.add_pod(Module.WORKSPACE)
    return cluster.pods_of(Module.WORKSPACE)


def _callers(cluster: Cluster) -> list[Stream]:
    """Requests that reach workspace-service from each module, too often for a connection to fall idle."""
    owner = cluster.user("owner")
    workspace = owner.create_workspace()
    return [
        Stream(Module.GATEWAY, owner.get(workspace), beat_seconds=0.2),
        Stream(Module.MODERATION, owner.post(f"{workspace}/bans/list"), beat_seconds=0.2),
    ]


def _move_all(cluster: Cluster, callers: list[Stream], source: Pod, target: Pod) -> None:
    """Leaves only the target behind the Service, and waits until it serves everything and the source nothing."""
    cluster.set_service(target)
    moved = comes_true(
        lambda: all(_share(target, caller) == WINDOW and _share(source, caller) == 0 for caller in callers),
        LEAVE_SECONDS,
    )
    shares = "; ".join(_describe_share(source, caller) for caller in callers)
    expect(moved, " ".join([f"{LEAVE_SECONDS} s after it left the Service, {shares}.", *_failed_requests(callers)]))


def _share(pod: Pod, caller: Stream) -> int:
    """A request keeps its id from service to service, and each pod logs the ids that it serves."""
    latest = caller.answers[-WINDOW:]
    log = pod.log.read_bytes()
    return sum(answer.request_id.encode() in log for answer in latest)


def _describe_share(pod: Pod, caller: Stream) -> str:
    return f"{pod.name} served {_share(pod, caller)} of the last {WINDOW} requests from {caller.name}"


def _failed_requests(callers: list[Stream]) -> list[str]:
    return [problem for caller in callers for problem in caller.problems()]


def _count(callers: list[Stream]) -> int:
    return sum(len(caller.answers) for caller in callers)
