"""What is asked about a parameter, and the answer."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from verify.gate.results import Result
from verify.language.claim import Claim
from verify.language.expression import Expr
from verify.language.substitution import substitute
from verify.tightening.grid import REACH, Grid


@dataclass(frozen=True)
class Question:
    """How far can `parameter` rise, or fall, with all the claims still proved?"""

    claims: tuple[Claim, ...]
    parameter: str
    is_rising: bool
    grid: Grid = field(default_factory=Grid)
    start: Fraction | None = None  # a value that should hold; without it one is looked for
    low: Fraction | None = None
    high: Fraction | None = None
    lemmas: tuple[Claim, ...] = ()  # what the claims may use; these need not hold

    def ends(self) -> tuple[Fraction, Fraction]:
        """The end of the range that the search leaves, and the one that it heads for."""
        reach = Fraction(10) ** REACH
        low = min(-reach, 2 * (self.high or Fraction(0))) if self.low is None else self.low
        high = max(reach, 2 * low) if self.high is None else self.high
        return (low, high) if self.is_rising else (high, low)

    def at(self, value: Fraction | Expr, claim: Claim) -> Claim:
        return replace(claim, statement=substitute(claim.statement, {self.parameter: value}))


@dataclass(frozen=True)
class Boundary:
    proved: Fraction | None = None  # the best value at which every claim was proved
    refuted: Fraction | None = None  # the nearest value past it at which one was refuted
    broken: Result | None = None  # that claim, with its witness
    is_tight: bool = False  # no value of the grid and the range lies between the two
    is_unbounded: bool = False  # the claims were proved for `proved` and all values past it at once
    obstacle: Result | None = None  # a claim that was neither proved nor refuted, if that stopped the search
