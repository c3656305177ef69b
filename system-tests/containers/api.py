"""HTTP calls. Each has a connection of its own, and none is ever repeated."""

import http.client
import json
import time
import uuid
from dataclasses import dataclass, field
from email.message import Message
from typing import Any

from expect import expect

GIVE_UP_SECONDS = 15
NO_ANSWER = 0


@dataclass(frozen=True)
class Answer:
    request_id: str
    status: int
    body: bytes
    sent_at: float
    seconds: float
    headers: Message

    def __str__(self) -> str:
        return f"{self.status or 'no answer'} after {self.seconds:.1f} s: {self.body[:200].decode(errors='replace')}"


@dataclass(frozen=True)
class Request:
    authority: str
    method: str
    path: str
    headers: dict[str, str] = field(default_factory=dict)
    body: bytes | None = None

    def send(self) -> Answer:
        request_id = str(uuid.uuid4())
        sent_at = time.monotonic()
        connection = http.client.HTTPConnection(self.authority, timeout=GIVE_UP_SECONDS)
        try:
            connection.request(self.method, self.path, self.body, self.headers | {"X-Request-ID": request_id})
            response = connection.getresponse()
            status, headers, body = response.status, response.headers, response.read()
        except (OSError, http.client.HTTPException) as problem:
            status, headers, body = NO_ANSWER, Message(), repr(problem).encode()
        finally:
            connection.close()
        return Answer(request_id, status, body, sent_at, time.monotonic() - sent_at, headers)

    def content(self) -> bytes:
        """The body of the answer, which must be a 200."""
        answer = self.send()
        expect(answer.status == 200, f"{self.method} {self.path} gave {answer}")
        return answer.body

    def json(self) -> Any:
        return json.loads(self.content())


@dataclass(frozen=True)
class User:
    gateway: str
    token: str

    def get(self, path: str) -> Request:
        return Request(self.gateway, "GET", path, {"Authorization": f"Bearer {self.token}"})

    def post(self, path: str, body: bytes = b"{}", content_type: str = "application/json") -> Request:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": content_type}
        return Request(self.gateway, "POST", path, headers, body)

    def create_workspace(self) -> str:
        """Returns the workspace's path."""
        created = self.post("/workspaces/create", json.dumps({"name": str(uuid.uuid4())}).encode()).json()
        return f"/workspaces/{created['workspace']['id']}"
