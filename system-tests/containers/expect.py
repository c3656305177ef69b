"""Assertions, and waiting on conditions."""

import time
from collections.abc import Callable


class Failure(Exception):
    """Its message says all there is to say, so it is reported without a stack trace."""


def expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failure(otherwise)


def expect_none(problems: list[str]) -> None:
    expect(not problems, "\n       ".join(problems))


def comes_true(condition: Callable[[], object], within_seconds: float) -> bool:
    deadline = time.monotonic() + within_seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.5)
    return True
