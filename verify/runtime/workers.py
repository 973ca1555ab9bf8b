"""Runs jobs in processes that can be killed, so that limits on time and memory hold inside library calls."""

import faulthandler
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any, Self

from verify.runtime.errors import InternalError, described
from verify.runtime.processes import caller_hidden, safe_start_method
from verify.runtime.recursion import RECURSION_LIMIT

DEFAULT_SECONDS = 10.0  # for a claim
MEMORY_BYTES = 800 * 10**6  # what a worker may add to the memory that it starts with
START_METHOD: str | None = None  # "fork" or "spawn", in place of the one that is safe at the time

_LOADING_SECONDS = 120.0  # to start a worker and import a job's modules, which is not the job's time
_ORPHAN_GRACE_SECONDS = 2.0
_LONGEST_SECONDS = 10.0**6  # system timers overflow not far beyond
_OUT_OF_MEMORY = f"it needed more than {MEMORY_BYTES // 10**6} MB of memory"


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


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Workers start when they are needed and end with the `with` block. For use by one thread at a time."""

    def __init__(self, size: int | None = None) -> None:
        self._size = size or available_cores()
        self._waiting: deque[tuple[Any, Job]] = deque()
        self._workers: list[_Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Drops every job and worker. The pool can be used again."""
        self._waiting.clear()
        while self._workers:
            self._workers.pop().kill()

    def submit(self, key: Hashable, job: Job) -> None:
        if not self._workers:
            job.load()  # once, for all that are forked
        self._waiting.append((key, job))

    def finished(self) -> Iterator[tuple[Any, Any]]:
        """Each job's key and its value or Failure, as they finish. More may be submitted meanwhile."""
        while busy := self._dispatch():
            patience = min(worker.deadline for worker in busy) - time.monotonic()
            ready = wait([worker.connection for worker in busy], max(0.0, patience))
            done = [each for worker in busy for each in worker.collect(worker.connection in ready)]
            self._dispatch()  # so that no worker idles while the caller reads
            yield from done

    def _dispatch(self) -> list["_Worker"]:
        self._workers = [worker for worker in self._workers if not worker.connection.closed]
        idle = [worker for worker in self._workers if worker.job is None]
        while self._waiting and (idle or len(self._workers) < self._size):
            if not idle:
                with interrupts_deferred():  # until it is listed for killing, and ignores Ctrl-C itself
                    self._workers.append(worker := _Worker())
            elif (worker := idle.pop()).connection.poll():  # it died while idle
                worker.kill()
                self._workers.remove(worker)
                continue
            worker.assign(*self._waiting.popleft())
        return [worker for worker in self._workers if worker.job is not None]


def run_jobs(jobs: Iterable[Job], workers: int | None = None) -> list[Any]:
    """Each job's value or Failure, in the order of the jobs."""
    with Pool(workers) as pool:
        for position, job in enumerate(jobs):
            pool.submit(position, job)
        values = dict(pool.finished())
    return [values[position] for position in range(len(values))]


class _Worker:
    def __init__(self) -> None:
        method = START_METHOD or safe_start_method()
        context: Any = multiprocessing.get_context(method)
        self.connection, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end,), daemon=True)
        with caller_hidden(method):
            self.process.start()
        far_end.close()
        self.key: Any = None
        self.job: Job | None = None
        self.deadline = 0.0

    def assign(self, key: Hashable, job: Job) -> None:
        self.key, self.job, self.deadline = key, job, time.monotonic() + _LOADING_SECONDS
        with suppress(OSError):  # `collect` reports a dead worker
            self.connection.send(job)

    def collect(self, has_message: bool) -> list[tuple[Any, Any]]:
        """The key and the value of the job, if it is over."""
        assert self.job
        out_of_time = Failure(f"it reached the time limit of {self.job.seconds:g} s")
        if has_message:
            try:
                is_over, value = self.connection.recv()
            except (EOFError, OSError):
                status = self.kill()
                value = out_of_time if time.monotonic() >= self.deadline else _death(status)
            else:
                if not is_over:
                    self.deadline = time.monotonic() + self.job.lifetime
                    return []
                if isinstance(value, Failure):
                    self.kill()  # its memory may be full, or a cache half written
        elif time.monotonic() >= self.deadline:
            self.kill()
            value = out_of_time
        else:
            return []
        self.job = None
        return [(self.key, value)]

    def kill(self) -> int:
        self.process.kill()
        self.process.join()
        self.connection.close()
        return self.process.exitcode or 0


def _death(status: int) -> Failure:
    if status >= 0:
        return Failure(f"its process ended with status {status}", is_fault=True)
    reason = f"its process died ({signal.strsignal(-status)})"
    # FLINT and GMP abort when they are refused memory, and the system kills when it has none left.
    if -status in (signal.SIGABRT, getattr(signal, "SIGKILL", None)):
        return Failure(f"{reason}, most likely for lack of memory")
    return Failure(reason, is_fault=True)


@contextmanager
def interrupts_deferred() -> Iterator[None]:
    """Ctrl-C takes effect only after the block. A signal mask would miss one sent to a library's thread."""
    handler = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(handler):
        yield
        return
    received: list[int] = []
    signal.signal(signal.SIGINT, lambda number, _: received.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if received:
            handler(received[0], None)


def _serve(connection: Connection) -> None:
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
