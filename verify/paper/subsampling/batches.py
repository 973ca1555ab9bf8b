"""Run seeded random work in batches, with the same result for any number of processes."""

import signal
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from multiprocessing import get_context
from typing import Any, TypeVar

from numpy.random import Generator, default_rng
from tqdm import tqdm

from verify.runtime.processes import caller_hidden, safe_start_method

T = TypeVar("T")
Batch = tuple[tuple[int, ...], int]  # its seed and its length

_worker: dict[str, Callable[[Generator, int], Any]] = {}


def in_batches(
    work: Callable[[Generator, int], T], total: int, batch: int, seed: tuple[int, ...], jobs: int, label: str
) -> Iterator[T]:
    """Yields work(rng, length) for each batch in order. A batch's stream depends on its place alone."""
    starts = range(0, total, batch)
    batches = (((*seed, start), min(batch, total - start)) for start in starts)
    results: Iterator[T]
    with ExitStack() as stack:
        if (processes := min(jobs, len(starts))) > 1:
            with caller_hidden(method := safe_start_method()):
                pool = stack.enter_context(get_context(method).Pool(processes, _adopt, (work,)))
            results = pool.imap(_run, batches)
        else:
            results = (work(default_rng(key), length) for key, length in batches)
        tqdm.monitor_interval = 0  # its thread would outlive the bar, and keep later workers from forking
        progress = stack.enter_context(tqdm(total=total, desc=label, disable=None, leave=False, delay=1))
        for start, result in zip(starts, results, strict=True):
            progress.update(min(batch, total - start))
            yield result


def _adopt(work: Callable[[Generator, int], Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    _worker["work"] = work


def _run(batch: Batch) -> Any:
    key, length = batch
    return _worker["work"](default_rng(key), length)
