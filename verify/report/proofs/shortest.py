"""Looks for a shorter proof of a claim whose first one is long. Only for those who ask to read it."""

from collections.abc import Sequence
from dataclasses import replace
from time import monotonic

from verify.certificates.packing import pack, unpack
from verify.gate.decide import SEARCH, judged
from verify.gate.results import Result
from verify.kernel.check import Certificate
from verify.report.proofs.outline import outline_of
from verify.runtime.workers import Failure, Job, Workers, run_jobs

SHORT_ENOUGH = 300  # in the units of `Outline.length`: about eight lines
_LEAST_GAIN = 0.1
_GRACE = 1.0


def with_shortest_proofs(results: Sequence[Result], seconds: float, jobs: Workers = None) -> list[Result]:
    """Only certificates change, each for one that the kernel accepted with the same verdict and values."""
    long = {
        position: result.certificate
        for position, result in enumerate(results)
        if result.verdict == "proved"
        and result.certificate
        and outline_of(result.certificate).length > SHORT_ENOUGH
    }
    work = (Job(_shorter_packed, (pack(each), seconds), seconds, _GRACE, (SEARCH,)) for each in long.values())
    changed = list(results)
    for position, found in zip(long, run_jobs(work, jobs), strict=True):
        if isinstance(found, Failure):
            found.raise_if_fault("the search for a shorter proof")
        elif found:
            changed[position] = replace(results[position], certificate=unpack(found))
    return changed


def shortest(first: Certificate, seconds: float) -> Certificate:
    """Of this one, and those that the search finds with its moves in other orders.

    A count of steps ends each search. The `seconds`, for all of them together, are a last resort.
    """
    from verify.search.orders import other_orders  # 0.05 s or more, which short proofs do without
    from verify.search.schedule import search

    best, length, deadline = first, outline_of(first).length, monotonic() + seconds
    for order in other_orders(first.statement):
        if length <= SHORT_ENOUGH or (left := deadline - monotonic()) <= 0:
            break
        found = search(first.statement, left, order=order)
        if not isinstance(found, Certificate) or judged(first.statement, found).verdict != "proved":
            continue
        if found.found == first.found and (new := outline_of(found).length) < (1 - _LEAST_GAIN) * length:
            best, length = found, new
    return best


def _shorter_packed(packed: bytes, seconds: float) -> bytes | None:
    best = shortest(first := unpack(packed), seconds)
    return None if best is first else pack(best)
