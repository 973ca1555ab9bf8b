"""Algorithms 1 to 3 on an implicit instance whose candidates are listed in random order."""

from bisect import bisect_right
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, partial

from numpy.random import Generator

from selection.algorithms import combined_beta
from selection.constants import BETA_SHARE, PAPER, Constants
from selection.formulas import depth, gamma, recurses, subset_count, xi
from verify.paper.simulation.derived import DerivedLaw, derived_law, next_quantile
from verify.paper.simulation.subsets import cell_law, subset_in_cell
from verify.paper.simulation.walk import prefers_second, walk
from verify.paper.subsampling.goodness import is_good
from verify.paper.subsampling.instance import Instance
from verify.paper.subsampling.ranks import next_rank
from verify.runtime.errors import InputError

_SPARSE_BITS = 64  # in a subset with so small a share of the ranks, no float tells that they cannot repeat


@dataclass(frozen=True)
class Events:
    """The good events in the proof of Theorem 9."""

    E1: bool  # some subset is good
    E2: bool  # the chosen subset's ℓ̃ is within the recursion's γ of the least
    E3: bool  # BinTree finds the chosen subset's minimum


@dataclass(frozen=True)
class Run:
    error: Fraction
    events: Events | None = None  # only where RecurGap recursed


@dataclass(frozen=True)
class BinTree:
    instance: Instance
    losses: tuple[Fraction, ...]  # of the levels, no longer in units of ξ
    rho: Fraction

    def run(self, rng: Generator) -> Run:
        return Run(self.on_subset(rng, self.instance.size, [0]))

    def on_subset(self, rng: Generator, members: int, lowest: list[int]) -> Fraction:
        """The loss that it returns from a random subset that starts with the ranks `lowest`."""
        following = partial(next_rank, rng, self.instance.size)
        losses, ends = self.losses, self.instance.starts[1:]

        def loss(rank: int) -> Fraction:
            return losses[bisect_right(ends, rank)]

        return loss(walk(rng, members, lowest, following, loss, self.rho, self.instance.size >> _SPARSE_BITS))


@dataclass(frozen=True)
class RecurGap:
    """One level of recursion: BinTree picks one of T subsets, and then a candidate from it."""

    law: DerivedLaw
    T: int
    inner_rho: Fraction
    inner_gamma: Fraction
    finish: BinTree

    def run(self, rng: Generator) -> Run:
        law, following = self.law, partial(next_quantile, rng)
        best = following(0.0, self.T)
        chosen = walk(rng, self.T, [best], following, law.loss, self.inner_rho, self.T)
        least, second = law.cell(chosen)
        error = self.finish.on_subset(rng, *subset_in_cell(rng, self.finish.instance, least, second))
        events = Events(
            E1=is_good(*law.lowest_losses(best), law.K, law.xi),
            E2=law.loss(chosen) <= self.inner_gamma + law.loss(best),
            E3=error == law.losses[least],
        )
        return Run(error, events)


@dataclass(frozen=True)
class Combined:
    """Its two parts each see the candidates in a random order of their own."""

    first: RecurGap | BinTree
    second: BinTree

    def run(self, rng: Generator) -> Run:
        first, second = self.first.run(rng), self.second.run(rng)
        if prefers_second(rng, first.error, second.error, float(self.second.rho)):
            return replace(first, error=second.error)
        return first


def bintree(instance: Instance, unit: Fraction, rho: Fraction) -> BinTree:
    """`unit` is the loss that 1 in the instance stands for."""
    return BinTree(instance, tuple(unit * loss for loss in instance.losses), rho)


def recurgap(
    instance: Instance, unit: Fraction, rho: Fraction, beta: Fraction, constants: Constants = PAPER
) -> RecurGap | BinTree:
    K = instance.K
    if not recurses(K, beta, constants):
        return bintree(instance, unit, rho)
    T = subset_count(K, constants)
    inner_rho, inner_beta = constants.share * rho, BETA_SHARE * beta
    if recurses(depth(T), inner_beta, constants):
        raise InputError(f"RecurGap would recurse twice at K = {K}, and only one level is simulated")
    finish = bintree(instance, unit, rho - inner_rho)
    law = derived_law(_cell_law(instance, T), finish.losses, K, xi(K, rho, beta, constants))
    return RecurGap(law, T, inner_rho, gamma(max(depth(T), 1), inner_rho, inner_beta, constants), finish)


def combined(instance: Instance, unit: Fraction, rho: Fraction, constants: Constants = PAPER) -> Combined:
    first = recurgap(instance, unit, rho / 3, combined_beta(instance.size), constants)
    return Combined(first, bintree(instance, unit, rho / 3))


# The cells depend on neither ρ nor β, so RecurGap and Combined share them.
_cell_law = lru_cache(maxsize=1)(cell_law)
