"""Cluster DNS by dnsmasq, and Services as the DNAT rules that kube-proxy would write."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cluster.folders import LOGS
from cluster.manifests import NAMESPACE, Module, service_port
from cluster.shell import run

POD_SUBNET = "10.244.0.0/24"
DNS_ADDRESS = "10.96.0.10"
STORES_ADDRESS = "10.96.0.11"
ISSUER_ADDRESS = "10.96.0.12"
SERVICE_ADDRESSES = {module: f"10.96.0.{number}" for number, module in enumerate(Module, start=20)}
DNS_SEARCH = [f"{NAMESPACE}.svc.cluster.local", "svc.cluster.local", "cluster.local"]
DNS_TTL_SECONDS = 5


def set_up() -> None:
    run("ip", "link", "set", "lo", "up")
    # Being local, the address of a Service that has no pod refuses connections, as it does in a cluster.
    for address in (DNS_ADDRESS, STORES_ADDRESS, ISSUER_ADDRESS, *SERVICE_ADDRESSES.values()):
        run("ip", "address", "add", address, "dev", "lo")
    _set_up_routing()
    names = {"postgres": STORES_ADDRESS, "kafka": STORES_ADDRESS, "dev-issuer": ISSUER_ADDRESS}
    _start_dns(names | {module.object_name: address for module, address in SERVICE_ADDRESSES.items()})


def _set_up_routing() -> None:
    kernel = Path("/proc/sys/net")
    # The stores listen on loopback only.
    (kernel / "ipv4/conf/all/route_localnet").write_text("1")
    # Only some kernels show bridged packets to iptables. With that off, all need the masquerade below.
    if (bridge_filter := kernel / "bridge/bridge-nf-call-iptables").exists():
        bridge_filter.write_text("0")

    rules = [f":{module.object_name} -" for module in Module]
    for chain in ("PREROUTING", "OUTPUT"):
        rules.append(f"-A {chain} -d {STORES_ADDRESS} -j DNAT --to-destination 127.0.0.1")
        for module, address in SERVICE_ADDRESSES.items():
            rules.append(f"-A {chain} -d {address} -p tcp --dport {service_port(module)[0]} -j {module.object_name}")
    # A pod's answer to another pod must come back this way, to be given the Service's address again.
    rules.append(f"-A POSTROUTING -d {POD_SUBNET} -m conntrack --ctstate DNAT -j MASQUERADE")
    _apply_nat(rules)


def _start_dns(addresses: dict[str, str]) -> None:
    run(
        "dnsmasq",
        "--conf-file=/dev/null",
        "--no-resolv",
        "--no-hosts",
        "--local=/#/",
        "--user=root",
        "--bind-interfaces",
        f"--listen-address={DNS_ADDRESS}",
        f"--local-ttl={DNS_TTL_SECONDS}",
        "--log-queries",
        f"--log-facility={LOGS / 'dns.log'}",
        *(f"--host-record={name}.{DNS_SEARCH[0]},{address}" for name, address in addresses.items()),
    )


def _apply_nat(rules: list[str]) -> None:
    """In one step, so that no connection meets half of the rules."""
    run("iptables-restore", "--noflush", stdin="\n".join(["*nat", *rules, "COMMIT", ""]))


def publish_issuer(pod_address: str) -> None:
    rule = f"-d {ISSUER_ADDRESS} -j DNAT --to-destination {pod_address}"
    _apply_nat([f"-A {chain} {rule}" for chain in ("PREROUTING", "OUTPUT")])


def set_endpoints(module: Module, endpoints: list[str], clients: list[str]) -> None:
    """Sends the Service's new connections to these endpoints. Open connections stay where they are.

    kube-proxy picks at random. Here each client takes the endpoints in turn, so that no check depends on luck.
    """
    chain = module.object_name
    rules = [f":{chain} -"]
    for position, endpoint in enumerate(endpoints[:-1]):
        turn = f"-m statistic --mode nth --every {len(endpoints) - position} --packet 0"
        rules += [f"-A {chain} -s {client} -p tcp {turn} -j DNAT --to-destination {endpoint}" for client in clients]
    rules.append(f"-A {chain} -p tcp -j DNAT --to-destination {endpoints[-1]}")
    _apply_nat(rules)


@contextmanager
def dns_dropped(client: str) -> Iterator[None]:
    """Drops the client's packets to the DNS server in silence, so that it waits for answers that never come."""
    rule = ("INPUT", "-s", client, "-d", DNS_ADDRESS, "-j", "DROP")
    run("iptables", "-I", *rule)
    try:
        yield
    finally:
        run("iptables", "-D", *rule)


def dropped_dns_packets() -> int:
    """How many the present `dns_dropped` has dropped so far."""
    return int(run("iptables", "-L", "INPUT", "1", "--verbose", "--exact", "--numeric").split()[0])
