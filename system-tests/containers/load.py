"""Light, steady requests in the background."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from api import Answer, Request


@dataclass(eq=False)
class Stream:
    """Its clients all send the request on each beat. A client that still waits for an answer skips the beat."""

    name: str
    request: Request
    beat_seconds: float
    clients: int = 1
    allowed: tuple[int, ...] = (200,)
    answers: list[Answer] = field(default_factory=list)

    def problems(self, limit_seconds: float = float("inf")) -> list[str]:
        bad = [answer for answer in self.answers if answer.status not in self.allowed or answer.seconds > limit_seconds]
        if not bad:
            return []
        slowest = max(bad, key=lambda answer: answer.seconds)
        return [f"{self.name}: {len(bad)} of {len(self.answers)} answers were wrong or late, such as {slowest}"]


@contextmanager
def flowing(streams: list[Stream]) -> Iterator[None]:
    """Leaving it waits for the requests that are under way, so that a hung one is counted too."""
    stop = threading.Event()
    start = time.monotonic()

    def send(stream: Stream) -> None:
        while not stop.is_set():
            stream.answers.append(stream.request.send())
            stop.wait(stream.beat_seconds - (time.monotonic() - start) % stream.beat_seconds)

    threads = [threading.Thread(target=send, args=[stream]) for stream in streams for _ in range(stream.clients)]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stop.set()
        for thread in threads:
            thread.join()
