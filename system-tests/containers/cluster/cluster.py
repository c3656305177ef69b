"""Puts the parts together, and does the work of a kubelet and of the endpoint controller."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

from api import Request, User
from cluster import images, kafka, manifests, network, postgres
from cluster.folders import fresh_folders
from cluster.manifests import Module, PodTemplate
from cluster.pods import Pod, create_secret, podman
from expect import comes_true, expect

START_SECONDS = 180


class Cluster:
    def __init__(self, image_names: list[str]) -> None:
        self.image_names = image_names
        self.pods: list[Pod] = []
        self.gateway = f"{network.SERVICE_ADDRESSES[Module.GATEWAY]}:{manifests.service_port(Module.GATEWAY)[0]}"
        self.issuer = f"{network.ISSUER_ADDRESS}:{PodTemplate.of(Module.GATEWAY).port('dev-issuer')}"

    def pods_of(self, module: Module) -> list[Pod]:
        """The oldest first."""
        return [pod for pod in self.pods if pod.module is module]

    def user(self, user_id: str) -> User:
        claims = json.dumps({"sub": user_id}).encode()
        return User(self.gateway, Request(self.issuer, "POST", "/token", body=claims).json()["access_token"])

    def set_service(self, *pods: Pod) -> None:
        """Makes these the only pods behind their module's Service."""
        module = pods[0].module
        endpoints = [pod.authority(manifests.service_port(module)[1]) for pod in pods]
        network.set_endpoints(module, endpoints, clients=[pod.address for pod in self.pods])

    def start(self) -> None:
        """Starts one pod of each module, and then PostgreSQL. Each pod joins its Service as soon as it is ready."""
        waiting = [self._start_pod(module) for module in Module]
        network.publish_issuer(self.pods_of(Module.GATEWAY)[0].address)
        for pod in [pod for pod in waiting if pod.module is not Module.GATEWAY]:
            says_so = comes_true(lambda: b"Waiting for the database" in pod.log.read_bytes(), START_SECONDS)
            expect(says_so, f"{pod.name} does not say that it waits for its database; see {pod.log.name}.")
        postgres.launch()

        def all_joined() -> bool:
            for pod in [pod for pod in waiting if _has_come_up(pod)]:
                self.set_service(pod)
                waiting.remove(pod)
            return not waiting

        expect(comes_true(all_joined, START_SECONDS), f"Never ready: {', '.join(pod.name for pod in waiting)}")

    def add_pod(self, module: Module) -> Pod:
        """Returns once the pod is ready. It is not yet behind the Service."""
        pod = self._start_pod(module)
        expect(comes_true(lambda: _has_come_up(pod), START_SECONDS), f"Never ready: {pod.name}")
        return pod

    def _start_pod(self, module: Module) -> Pod:
        pod = Pod.start(f"{module}-{len(self.pods_of(module)) + 1}", module, manifests.settings())
        self.pods.append(pod)
        return pod


def _has_come_up(pod: Pod) -> bool:
    expect(pod.process.exists(), f"{pod.name} ended while it started; see {pod.log.name}.")
    return pod.is_ready()


@contextmanager
def running_cluster() -> Iterator[Cluster]:
    for module in Module:
        expect(images.packaged_app(module).is_dir(), f"{module} is not built; run `mvn package -DskipTests`.")
    with fresh_folders(), podman():
        network.set_up()
        launcher = kafka.launch()
        cluster = Cluster(images.build_all())
        kafka.await_start(launcher)
        create_secret(manifests.find("Secret", "gatehouse"))
        cluster.start()
        yield cluster
