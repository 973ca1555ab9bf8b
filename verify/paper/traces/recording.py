"""Runs an algorithm of `selection` on scripted answers, and records what it asks."""

from dataclasses import dataclass
from fractions import Fraction
from random import Random

import numpy as np

from selection import algorithms
from selection.constants import Constants
from selection.formulas import depth, derived_loss
from selection.losses import Losses
from selection.noise import Noisy
from selection.oracle import GaussianOracle
from selection.queries import (
    DerivedLosses,
    GivenLosses,
    HalfDifference,
    LossFunctions,
    Query,
    RestrictedLosses,
)

# Coq counts candidates in unary, so long lists of them are slow there.
_MOST_LISTED = 70
_LARGEST_SUBSET = 32
_SEEDS = 10_000

_BARELY = Fraction(1, 2**64)  # a scripted answer's size: only a comparison with 0 tells the two signs apart


@dataclass(frozen=True)
class Case:
    name: str
    algorithm: str  # its name in selection.algorithms and in Statements.v
    size: int
    rho: Fraction
    constants: Constants | None = None  # BinTree takes none
    beta: Fraction | None = None  # RecurGap alone takes one


@dataclass(frozen=True)
class Asked:
    value: Fraction
    budget: Fraction
    yes: bool


@dataclass(frozen=True)
class Level:
    """One level of RecurGap's recursion."""

    subsets: list[list[int]]
    allowance: Fraction  # (K + √K)·ξ


@dataclass(frozen=True)
class Trace:
    case: Case
    listed: list[int]  # the losses of the first candidates
    other: int  # the loss of all the rest
    queries: list[Asked]
    levels: list[Level]
    output: int


def record(case: Case) -> Trace:
    """The run of the first seed whose subsets are small."""
    for seed in range(_SEEDS):
        trace = _run(case, Random(f"{case.name} {seed}"))
        if all(len(subset) <= _LARGEST_SUBSET for level in trace.levels for subset in level.subsets):
            return trace
    raise RuntimeError(f"every run of {case.name} drew a subset of more than {_LARGEST_SUBSET} candidates")


def _run(case: Case, rng: Random) -> Trace:
    listed = [rng.randrange(-20, 40) for _ in range(min(case.size, _MOST_LISTED))]
    other = rng.randrange(-20, 40)
    values = np.full(case.size, other)
    values[: len(listed)] = listed
    oracle = _ScriptedOracle(GaussianOracle(Losses(values), case.rho, Random(0)), rng)
    beta = () if case.beta is None else (case.beta,)
    recursion = () if case.constants is None else (rng, case.constants)
    output = getattr(algorithms, case.algorithm)(oracle, GivenLosses(case.size), case.rho, *beta, *recursion)
    return Trace(case, listed, other, oracle.queries, [_level(each) for each in oracle.derived], output)


class _ScriptedOracle:
    """The real oracle evaluates and charges each query. The answer's sign is then replaced by a coin's."""

    def __init__(self, oracle: GaussianOracle, coins: Random) -> None:
        self._oracle, self._coins = oracle, coins
        self.queries: list[Asked] = []
        self.derived: list[DerivedLosses] = []  # in the order in which they were made

    def ask(self, query: Query, budget: Fraction) -> Noisy:
        if isinstance(query, HalfDifference):
            self._note(query.functions)
        yes = self._coins.random() < 0.5
        self.queries.append(Asked(self._oracle.ask(query, budget).mean, budget, yes))
        return Noisy(_BARELY if yes else -_BARELY, ())

    def _note(self, functions: LossFunctions) -> None:
        if isinstance(functions, DerivedLosses | RestrictedLosses):
            self._note(functions.parent)
        if isinstance(functions, DerivedLosses) and functions not in self.derived:
            self.derived.append(functions)


def _level(derived: DerivedLosses) -> Level:
    subsets = [sorted(derived.subsets.members(t).tolist()) for t in range(derived.size)]
    # A subset of one optimal candidate has the derived loss −allowance/2.
    lone_optimum = derived_loss(Fraction(0), None, Fraction(0), depth(derived.parent.size), derived.xi)
    return Level(subsets, -2 * lone_optimum)
