"""Room for the recursion that the deepest terms and proofs need."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

RECURSION_LIMIT = 20_000  # Python frames: ten for each level of the deepest term that is read

_lock = threading.Lock()
_earlier_limits: list[int] = []  # a stack, so that the last thread to leave restores the first limit


@contextmanager
def deep_recursion() -> Iterator[None]:
    """The limit belongs to the whole process, so the caller gets its own back."""
    with _lock:
        _earlier_limits.append(sys.getrecursionlimit())
        sys.setrecursionlimit(max(RECURSION_LIMIT, _earlier_limits[-1]))
    try:
        yield
    finally:
        with _lock:
            sys.setrecursionlimit(_earlier_limits.pop())
