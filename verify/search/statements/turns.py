"""Shares the effort among several searches. It is counted in steps, so that every run takes the same path."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence

from verify.search.context.context import OutOfTime
from verify.search.effort import Finding, Result, Turns
from verify.search.session import Session

LEAST_TURN = 10  # what a turn counts for if it takes no step


def side_by_side(works: Iterable[Turns[Result]], is_final: Callable[[Result], object]) -> Turns[list[Result]]:
    """The results of all, in their order; or alone the first to arrive that is final."""
    waiting, results = deque(enumerate(works)), {}
    while waiting:
        position, work = waiting.popleft()
        try:
            next(work)
            waiting.append((position, work))
        except StopIteration as stop:
            if is_final(stop.value):
                return [stop.value]
            results[position] = stop.value
        if not waiting or waiting[0][0] <= position:
            yield
    return [results[position] for position in sorted(results)]


def best_of(
    session: Session, works: Sequence[tuple[int, Turns[Finding | None]]], patience: int
) -> Turns[Finding | None]:
    """The works give the best answer first, and each waits until the others have had so many steps.

    Once one succeeds, the better ones go on for `patience` steps in all, or until the time is up.
    """
    spent = {rank: wait for rank, (wait, _) in enumerate(works)}
    best = None
    while spent and patience > 0:
        rank, before = min(spent, key=spent.__getitem__), session.steps
        try:
            next(works[rank][1])
        except StopIteration as stop:
            best = stop.value or best
            spent = {
                other: n for other, n in spent.items() if (other < rank if stop.value else other != rank)
            }
            continue
        except OutOfTime:
            if best:
                break
            raise
        used = max(session.steps - before, LEAST_TURN)
        spent[rank] += used
        if best:
            patience -= used
        else:
            yield
    return best
