"""What a new user does. Nothing is tried twice, since a pod that is ready must serve its first request."""

import json
import re
import shlex
from urllib.parse import urlsplit

from api import Request
from cluster import kafka, postgres
from cluster.cluster import Cluster
from cluster.folders import CHECKOUT, LOGS, SCRATCH
from cluster.manifests import Module
from cluster.shell import run
from expect import comes_true, expect

FIXTURES = CHECKOUT / "system-tests/src/test/resources/images"
# One for each decoder. Some load native libraries, and an upload needs a folder that it can write to.
ICONS = [CHECKOUT / "docs/console.png", FIXTURES / "cmyk.jpg", FIXTURES / "alpha.gif", FIXTURES / "lossy.webp"]
IMAGE_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff")


def readme_works_as_written(cluster: Cluster) -> str:
    output = _paste_readme(cluster)
    (LOGS / "journey.log").write_text(output)

    answers = re.findall(r"^(.*) (\d{3})$", output, re.MULTILINE)
    statuses = [int(status) for _, status in answers]
    expect(statuses == [200, 200, 403, 403, 200, 200], f"The journey's statuses were {statuses}; see journey.log.")
    joined, _, read, rejoined, ban_list, audit_log = (json.loads(body) for body, _ in answers)
    expect(read["error"]["reason"] == rejoined["error"]["reason"] == "banned", f"Bob was told {read} and {rejoined}")
    names = [(ban["user_display_name"], ban["banned_by_name"]) for ban in ban_list["bans"]]
    expect(names == [("Bob", "Alice")], f"The ban list is {ban_list}")
    expect("ban_user" in [entry["action"] for entry in audit_log["entries"]], f"The audit log is {audit_log}")
    for event in ("member.joined", "member.removed", "ban.created"):
        expect(f"gatehouse.{event}" in output, f"Kafka's consumer did not show {event}; see journey.log.")

    # This entry comes from another service, so it shows that a pod also consumes from Kafka.
    entries = cluster.user("alice").post(f"/workspaces/{joined['workspace']['id']}/moderation-log/list")
    audited = comes_true(lambda: b'"create_invite"' in entries.content(), within_seconds=30)
    expect(audited, "The invite never reached the audit log.")
    return f"Bob joined and was banned, on {postgres.describe()}"


def _paste_readme(cluster: Cluster) -> str:
    """Runs the blocks under "Try it" in a folder that looks like a checkout whose stack is the cluster."""
    folder = SCRATCH / "journey"
    (folder / ".gatehouse").mkdir(parents=True)
    stack = json.loads(kafka.STACK_FILE.read_text())
    stack |= {"gateway": f"http://{cluster.gateway}", "issuer": f"http://{cluster.issuer}"}
    (folder / ".gatehouse/stack.json").write_text(json.dumps(stack))
    (folder / "local-stack").symlink_to(CHECKOUT / "local-stack")
    (folder / "run").write_text(f'#!/bin/sh\nexec {shlex.quote(str(CHECKOUT / "run"))} "$@"\n')
    (folder / "run").chmod(0o755)

    section = (CHECKOUT / "README.md").read_text("utf-8").split("\n## Try it\n")[1].split("\n## ")[0]
    blocks = re.findall(r"```sh\n(.*?)```", section, re.DOTALL)
    return run("env", "no_proxy=*", "bash", "-c", "".join(blocks), folder=folder)


def console_signs_in(cluster: Cluster) -> str:
    """As a browser does behind `kubectl port-forward`, which leads loopback ports to the gateway's pod."""
    pod = cluster.pods_of(Module.GATEWAY)[0]

    def forwarded(method: str, url: str, headers: dict[str, str], body: bytes | None = None) -> Request:
        parts = urlsplit(url)
        expect(parts.hostname == "127.0.0.1" and parts.port in (8080, 8081), f"No port-forward leads to {url}")
        path = f"{parts.path}?{parts.query}"
        return Request(f"{pod.address}:{parts.port}", method, path, headers | {"Host": parts.netloc}, body)

    begun = forwarded("GET", "http://127.0.0.1:8080/console/sign-in", {}).send()
    expect(begun.headers["Location"], f"The sign-in began with {begun}")
    page = forwarded("GET", begun.headers["Location"], {}).content()
    expect(b"development" in page.lower(), "The issuer's page does not say that it is for development.")
    callback = forwarded("POST", begun.headers["Location"], {}, b"user=alice").send().headers["Location"]
    cookies = "; ".join(cookie.split(";")[0] for cookie in begun.headers.get_all("Set-Cookie", []))
    session = forwarded("POST", callback.replace("/callback", "/session"), {"Cookie": cookies}).json()
    expect(session["user_id"] == "alice", f"The console took Alice for {session['user_id']}.")
    return "Alice signed in at the development issuer"


def icons_are_converted(cluster: Cluster) -> str:
    owner = cluster.user("painter")
    workspace = owner.create_workspace()
    for icon in ICONS:
        head = f'--edge-of-part\r\nContent-Disposition: form-data; name="file"; filename="{icon.name}"\r\n\r\n'
        form = head.encode() + icon.read_bytes() + b"\r\n--edge-of-part--\r\n"
        url = owner.post(f"{workspace}/icon", form, "multipart/form-data; boundary=edge-of-part").json()["icon_url"]
        expect(owner.get(url).content().startswith(IMAGE_SIGNATURES), f"{icon.name} did not come back as an image.")
    return f"{len(ICONS)} formats went up and came back"


def pages_are_served(cluster: Cluster) -> str:
    def fetch(path: str) -> bytes:
        content = Request(cluster.gateway, "GET", path).content()
        expect(content, f"{path} is empty.")
        return content

    paths = {"/openapi.json"}
    for page in ("/console/", "/docs"):
        linked = re.findall(r'"(/(?:console|docs)/[\w.-]+)"', fetch(page).decode())
        expect(linked, f"{page} links to no file.")
        paths.update(linked)
    paths.update(f"/console/{file.name}" for file in (CHECKOUT / "gateway/src/main/resources/console").glob("*.js"))
    for path in sorted(paths):
        fetch(path)
    return f"the console, the reference and their {len(paths)} files"
