"""Runs jobs in processes that can be killed, so that limits on time and memory hold inside library calls."""

import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Hashable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import Any, Self

from verify.runtime.jobs import Failure, Job, serve
from verify.runtime.processes import caller_hidden, safe_start_method

DEFAULT_SECONDS = 10.0  # for a claim
START_METHOD: str | None = None  # "fork" or "spawn", in place of the one that is safe at the time

_LOADING_SECONDS = 120.0  # to start a worker and import a job's modules, which is not the job's time


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(eq=False)
class Ticket:
    """For a deferred job."""

    is_done: bool = False
    value: Any = None


class Pool:
    """Workers start when they are needed and end with the `with` block. For use by one thread at a time."""

    def __init__(self, size: int | None = None) -> None:
        self._size = size or available_cores()
        self._waiting: deque[tuple[Any, Job]] = deque()
        self._deferred: deque[tuple[Ticket, Job]] = deque()
        self._workers: list[_Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Drops every job and worker. The pool can be used again."""
        self._waiting.clear()
        self._deferred.clear()
        while self._workers:
            self._workers.pop().kill()

    def submit(self, key: Hashable, job: Job) -> None:
        if not self._workers:
            job.load()  # once, for all that are forked
        self._waiting.append((key, job))

    def finished(self) -> Iterator[tuple[Any, Any]]:
        """Each job's key and its value or Failure, as they finish. More may be submitted meanwhile."""
        while self._waiting or any(each.job and not isinstance(each.key, Ticket) for each in self._workers):
            done = self._collect()
            # No worker idles while the caller reads, unless the caller may have more urgent work for it.
            self._dispatch(self._waiting)
            yield from done

    def defer(self, jobs: Iterable[Job], first: bool = False) -> list[Ticket]:
        """These run, in their order, whenever a worker has no submitted job to do.

        With `first` they go ahead of those that were deferred earlier.
        """
        entries = [(Ticket(), job) for job in jobs]
        if first:
            self._deferred.extendleft(reversed(entries))
        else:
            self._deferred += entries
        return [ticket for ticket, _ in entries]

    def value_of(self, ticket: Ticket) -> Any:
        """Waits for a deferred job's value or Failure. All submitted jobs must have been read."""
        while not ticket.is_done:
            unread = self._collect()
            assert not unread
        self._dispatch(self._deferred)
        return ticket.value

    def _collect(self) -> list[tuple[Any, Any]]:
        """Waits for news of any job, and returns the submitted ones that are over."""
        self._dispatch(self._waiting)
        busy = self._dispatch(self._deferred)
        patience = min(worker.deadline for worker in busy) - time.monotonic()
        ready = wait([worker.connection for worker in busy], max(0.0, patience))
        done = [each for worker in busy for each in worker.collect(worker.connection in ready)]
        for key, value in done:
            if isinstance(key, Ticket):
                key.is_done, key.value = True, value
        return [(key, value) for key, value in done if not isinstance(key, Ticket)]

    def _dispatch(self, queue: deque[tuple[Any, Job]]) -> list["_Worker"]:
        self._workers = [worker for worker in self._workers if not worker.connection.closed]
        idle = [worker for worker in self._workers if worker.job is None]
        while queue and (idle or len(self._workers) < self._size):
            if not idle:
                with interrupts_deferred():  # until it is listed for killing, and ignores Ctrl-C itself
                    self._workers.append(worker := _Worker())
            elif (worker := idle.pop()).connection.poll():  # it died while idle
                worker.kill()
                self._workers.remove(worker)
                continue
            worker.assign(*queue.popleft())
        return [worker for worker in self._workers if worker.job is not None]


Workers = Pool | int | None  # a pool that several tasks share, or the size of a new one


def pool_of(workers: Workers) -> AbstractContextManager[Pool]:
    return nullcontext(workers) if isinstance(workers, Pool) else Pool(workers)


def run_jobs(jobs: Iterable[Job], workers: Workers = None) -> list[Any]:
    """Each job's value or Failure, in the order of the jobs."""
    with pool_of(workers) as pool:
        for position, job in enumerate(jobs):
            pool.submit(position, job)
        values = dict(pool.finished())
    return [values[position] for position in range(len(values))]


class _Worker:
    def __init__(self) -> None:
        method = START_METHOD or safe_start_method()
        context: Any = multiprocessing.get_context(method)
        self.connection, far_end = context.Pipe()
        self.process = context.Process(target=serve, args=(far_end,), daemon=True)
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
