"""A job for a worker process, and the loop in which that process does its jobs within their limits."""

import faulthandler
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from verify.runtime.errors import InternalError, described
from verify.runtime.recursion import RECURSION_LIMIT

MEMORY_BYTES = 800 * 10**6  # what a worker may add to the memory that it starts with

_ORPHAN_GRACE_SECONDS = 2.0
_LONGEST_SECONDS = 10.0**6  # system timers overflow not far beyond
_OUT_OF_MEMORY = f"it needed more than {MEMORY_BYTES // 10**6} MB of memory"
_OBJECTS_PER_COLLECTION = 10_000


@dataclass(frozen=True)
class Job:
    """The function, its arguments and its value must be picklable. What it prints is dropped."""

    function: Callable[..., Any]
    args: tuple[Any, ...]
    seconds: float
    grace: float = 0.0  # further seconds, for a job that watches the time itself and has to wind up
    modules: tuple[str, ...] = ()  # those that it imports late, which are loaded before its time starts

    def load(self) -> None:
        for name in self.modules:
            import_module(name)

    @property
    def lifetime(self) -> float:
        return min(self.seconds + self.grace, _LONGEST_SECONDS)


@dataclass(frozen=True)
class Failure:
    """Stands in for the value of a job that ran out of time or memory, raised, or lost its process."""

    reason: str  # a clause, such as "it reached the time limit of 10 s"
    is_fault: bool = False  # of this program, rather than a limit that was reached

    def raise_if_fault(self, work: str) -> None:
        if self.is_fault:
            raise InternalError(f"{work} was stopped: {self.reason}")


def serve(connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    faulthandler.disable()
    nowhere = os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 1)
    os.dup2(nowhere, 2)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # each of its threads would reserve memory
    sys.setrecursionlimit(RECURSION_LIMIT)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _limit_memory()
    gc.freeze()  # or the collector would go through all that was inherited, again and again
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    while True:
        try:
            job = connection.recv()
            job.load()
            connection.send((False, None))
            with _ended_after(job.lifetime + _ORPHAN_GRACE_SECONDS):
                value = job.function(*job.args)
            connection.send((True, value))
            continue
        except MemoryError:
            failure = Failure(_OUT_OF_MEMORY)
        except Exception as error:
            failure = Failure(f"it raised {described(error)}", is_fault=True)
        connection.send((True, failure))


@contextmanager
def _ended_after(seconds: float) -> Iterator[None]:
    """Ends an orphan even while a library call keeps every thread of Python from running."""
    cancel: Callable[[], object]
    if not hasattr(signal, "setitimer"):  # Windows; this timer would hang in a fork of a process that set it
        faulthandler.dump_traceback_later(seconds, file=2, exit=True)
        cancel = faulthandler.cancel_dump_traceback_later
    else:
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.setitimer(signal.ITIMER_REAL, seconds)
        cancel = partial(signal.setitimer, signal.ITIMER_REAL, 0)
    try:
        yield
    finally:
        cancel()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _limit_memory() -> None:
    """Only Linux enforces a limit on the address space."""
    if sys.platform != "linux":
        return
    import resource

    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(OSError, ValueError):  # no /proc, or a lower limit is in force
        in_use = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (in_use + MEMORY_BYTES, in_use + MEMORY_BYTES))
