"""Theorems 9 and 5 for better constants than the paper's, and the K from which each set pays."""

from collections.abc import Sequence
from dataclasses import dataclass

from selection.constants import Constants
from verify.gate.results import Result, raise_faults
from verify.gate.runner import DEFAULT_SECONDS, check_claims
from verify.language.claim import Claim
from verify.paper.tuning.crossover import bracket_claims
from verify.paper.tuning.earliest import candidates
from verify.paper.tuning.instances import Instance, instance, named, paper_instance, stronger_instances
from verify.runtime.workers import Workers

EARLIEST_ID = "earliest"


@dataclass(frozen=True)
class Variant(Instance):
    """A set of constants, with the claims on where its bound begins to pay."""

    crossover: tuple[Claim, ...] = ()

    def claims(self) -> list[Claim]:
        return [*super().claims(), *self.crossover]


@dataclass(frozen=True)
class Certified:
    variants: tuple[Variant, ...]
    results: dict[str, Result]
    searched: tuple[Constants, ...]  # the candidates for the earliest to pay


def variants(searched: Sequence[Constants]) -> list[Variant]:
    """The paper's constants, the stronger results, and the first of the searched sets."""
    earliest = [instance(EARLIEST_ID, constants, with_theorem_5=False) for constants in searched[:1]]
    return [_variant(each) for each in (paper_instance(), *stronger_instances(), *earliest)]


def certify(seconds: float = DEFAULT_SECONDS, jobs: Workers = None, progress: bool = False) -> Certified:
    searched = candidates(jobs)
    chosen = variants(searched)
    claims = [claim for variant in chosen for claim in variant.claims()]
    results = check_claims(claims, seconds=seconds, jobs=jobs, progress=progress)
    raise_faults(results)
    return Certified(tuple(chosen), {result.id: result for result in results}, tuple(searched))


def _variant(made: Instance) -> Variant:
    return Variant(**vars(made), crossover=named(made.id, bracket_claims(made.constants)))


def stronger_claims() -> list[Claim]:
    """The obligations of the stronger results, and the brackets on the K from which each γ pays."""
    return [claim for variant in variants(candidates()) for claim in variant.claims()]
