"""The K at which Theorem 9's bound γ first beats BinTree's."""

import math
from fractions import Fraction

from selection.constants import Constants
from selection.formulas import gamma, tau
from verify.language.claim import Claim
from verify.paper.sources import filled, templates
from verify.paper.tuning.obligations import values_of
from verify.tightening.grid import Grid

BETA = Fraction(1, 1000)  # as in crossover.toml

_GRID = Grid(is_whole=True)


def bracket(constants: Constants) -> tuple[Fraction, Fraction]:
    """Neighbours to four digits, found numerically. `bracket_claims` says what makes them a bracket."""
    before, after = Fraction(1), Fraction(16)
    while not _pays(after, constants):
        before, after = after, after * 16
    before, after = _GRID.around(before)[0], _GRID.around(after)[1]
    while (middle := _GRID.between(before, after)) is not None:
        before, after = (before, middle) if _pays(middle, constants) else (middle, after)
    return before, after


def bracket_claims(constants: Constants) -> list[Claim]:
    before, after = bracket(constants)
    values = values_of(constants) | {"before": before, "after": after}
    return [filled(template, values) for template in templates("tuning/crossover.toml")]


def tree_bound(K: int) -> Fraction:
    """BinTree's error with probability 1 − β, at ρ = 1."""
    return K * tau(K, 1, BETA)


def exponential_bound(K: int) -> float:
    """The exponential mechanism's: (2/ε)·ln(|Y|/β), at the ε = √8 that costs ρ = 1."""
    return (K * math.log(2) - math.log(BETA)) / math.sqrt(2)


def _pays(K: Fraction, constants: Constants) -> bool:
    return gamma(int(K), 1, BETA, constants) < tree_bound(int(K))
