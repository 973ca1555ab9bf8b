"""The algorithms under audit, each behind one signature, and the means to watch their queries."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from random import Random

from selection import algorithms, baselines
from selection.candidates import candidates_from
from selection.constants import Constants
from selection.formulas import depth
from selection.losses import Losses
from selection.noise import Noisy
from selection.oracle import Oracle
from selection.queries import GivenLosses, Query

# Under these RecurGap recurses from five candidates up, and both terms of ℓ̃ come into play.
RECURSING = Constants(scale="0.02", exponent=0, threshold=2, subsets="1.5")
_BETA = Fraction(1, 2)


@dataclass(frozen=True)
class Subject:
    name: str
    run: Callable[[Oracle, GivenLosses, Fraction, Random], int]
    rounds: Callable[[int], int]  # at most, for so many candidates


BINTREE = Subject("BinTree", lambda oracle, Y, rho, rng: algorithms.bintree(oracle, Y, rho), depth)
RECURGAP = Subject(
    "RecurGap",
    lambda oracle, Y, rho, rng: algorithms.recurgap(oracle, Y, rho, _BETA, rng, RECURSING),
    lambda size: algorithms.recurgap_rounds(size, _BETA, RECURSING),
)
COMBINED = Subject(
    "Combined",
    lambda oracle, Y, rho, rng: algorithms.combined(oracle, Y, rho, rng, RECURSING),
    lambda size: algorithms.combined_rounds(size, RECURSING),
)
# Its β are so small that it recurses only above 2^13 candidates, whatever the constants.
THREE_RUNS = Subject(
    "Three runs",
    lambda oracle, Y, rho, rng: algorithms.three_runs(oracle, Y, rho, rng),
    algorithms.three_runs_rounds,
)
QUERY_ALL = Subject(
    "Query every candidate",
    lambda oracle, Y, rho, rng: baselines.query_all(oracle, Y, rho),
    lambda size: size,
)
SUBJECTS = (BINTREE, RECURGAP, COMBINED, THREE_RUNS, QUERY_ALL)


@dataclass(frozen=True)
class Exchange:
    query: Query
    budget: Fraction
    answer: Noisy


class Recorder:
    def __init__(self, oracle: Oracle) -> None:
        self._oracle = oracle
        self.exchanges: list[Exchange] = []

    def ask(self, query: Query, budget: Fraction) -> Noisy:
        answer = self._oracle.ask(query, budget)
        self.exchanges.append(Exchange(query, budget, answer))
        return answer


def exchanges(subject: Subject, oracle: Oracle, size: int, rho: Fraction, rng: Random) -> list[Exchange]:
    """Everything that one run asks and hears."""
    recorder = Recorder(oracle)
    subject.run(recorder, GivenLosses(size), rho, rng)
    return recorder.exchanges


def losses_of(values: Sequence[float | Fraction]) -> Losses:
    return candidates_from(values).losses


def variance(answer: Noisy) -> Fraction:
    parts = [each.variance if weight == 1 else weight**2 * each.variance for weight, each in answer.terms]
    return sum(parts[1:], parts[0]) if parts else Fraction(0)
