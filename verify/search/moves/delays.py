"""How long the search puts a move off."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.search.goals.goal import Move

SMALL_GOAL, LARGE_GOAL = 5.5, 8.5


class Delayed(NamedTuple):
    move: Move
    if_small: float
    if_large: float

    def delay(self, difficulty: float) -> float:
        largeness = min(1, max(0, (difficulty - SMALL_GOAL) / (LARGE_GOAL - SMALL_GOAL)))
        return self.if_small + largeness * (self.if_large - self.if_small)


class Moves(NamedTuple):
    numeric: Sequence[Delayed]  # tried on every goal
    forced: Sequence[Move]  # the first of these that applies to a goal rules out those below
    preferred: Sequence[tuple[Move, float]]  # the first that applies puts those below off by so much
    others: Sequence[Delayed]
