"""How hard one attempt tries. All is counted in sizes, so that the result does not depend on the clock."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

from verify.search.base.expansion import TooLarge
from verify.search.base.memo import remembered
from verify.search.base.theorems import Theorem
from verify.search.context.context import Context
from verify.search.moves.polynomial.region import Poly, Region


class Level(NamedTuple):
    terms: int  # of all the polynomials that are looked at
    largest_program: float  # the work of one step of the semidefinite solver; 0 keeps the solver unloaded
    programs: float  # the same, for all programs together
    weights: int  # how many choices of weights for a sum of roots are tried


LEVELS = (
    Level(60_000, 0, 0, 2),
    Level(400_000, 3e7, 3e8, 4),
    Level(800_000, 6e8, 3e9, 10),
    Level(3_000_000, 6e9, 3e10, 30),
)


@remembered
def failures() -> set[Hashable]:
    """What failed in a way that more effort would not change."""
    return set()


@dataclass
class Effort:
    context: Context  # for its samples and its deadline
    level: Level
    method: Callable[["Effort", Region, Poly, bool], Theorem | None]
    terms: int = 0
    programs: float = 0
    failed: set[Hashable] = field(default_factory=set)

    def prove(self, region: Region, poly: Poly, strict: bool = False) -> Theorem | None:
        """Exactly `region.goal(poly, strict)`."""
        self.spend(len(poly))
        return self.method(self, region, poly, strict)

    def cheaply(self) -> "Effort":
        return Effort(self.context, LEVELS[0], self.method)

    def within(self, context: Context) -> "Effort":
        return Effort(context, self.level, self.method, self.terms, self.programs)

    def spend(self, terms: int) -> None:
        self.context.check_time()
        self.terms += terms + 10
        if self.terms > self.level.terms:
            raise TooLarge

    def affords(self, program: float) -> bool:
        self.context.check_time()
        if program > min(self.level.largest_program, self.level.programs - self.programs):
            return False
        self.programs += program
        return True

    def signs_seen(self, region: Region, poly: Poly) -> set[int]:
        """At the samples that lie in the region."""
        self.spend(5 * len(poly))
        samples = self.context.samples(frozenset().union(*(x.variables for x in region.coordinates)))
        limits = [samples.values(each.theorem.gap) for each in region.inequalities]
        values = samples.values(region.written(poly))
        inside = [value for value, *rest in zip(values, *limits, strict=True) if not any(x < 0 for x in rest)]
        return {1 if value > 0 else -1 for value in inside if value > 0 or value < 0}
