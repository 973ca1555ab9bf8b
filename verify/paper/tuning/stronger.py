"""Theorems 9 and 5 for better constants than the paper's, and the K from which each set pays."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from selection.constants import PAPER, Constants
from verify.gate.results import Result, raise_faults
from verify.gate.runner import DEFAULT_SECONDS, check_claims
from verify.language.claim import Claim
from verify.paper.sources import claim_templates, data, filled
from verify.paper.tuning.crossover import bracket_claims
from verify.paper.tuning.earliest import candidates
from verify.paper.tuning.obligations import obligations, parse_settings, values_of

PAPER_ID, EARLIEST_ID = "paper", "earliest"

_THEOREM_5 = ("theorem-5-large-K", "theorem-5-small-K")  # its steps that depend on the constants


@dataclass(frozen=True)
class Variant:
    """A set of constants, and what is claimed of it."""

    id: str
    constants: Constants
    theorem_9: tuple[Claim, ...]
    theorem_5: tuple[Claim, ...]
    crossover: tuple[Claim, ...]

    def claims(self) -> list[Claim]:
        return [*self.theorem_9, *self.theorem_5, *self.crossover]


@dataclass(frozen=True)
class Certified:
    variants: tuple[Variant, ...]
    results: dict[str, Result]
    searched: tuple[Constants, ...]  # the candidates for the earliest to pay


def variants(searched: Sequence[Constants]) -> list[Variant]:
    """The paper's constants, the stronger results, and the first of the searched sets."""
    stronger = data("tuning/settings.toml")["stronger"]
    return [
        _variant(PAPER_ID, PAPER, with_theorem_5=True),
        *(_variant(name, parse_settings(changes), with_theorem_5=True) for name, changes in stronger.items()),
        *(_variant(EARLIEST_ID, constants, with_theorem_5=False) for constants in searched[:1]),
    ]


def certify(seconds: float = DEFAULT_SECONDS, jobs: int | None = None, progress: bool = False) -> Certified:
    searched = candidates(jobs)
    chosen = variants(searched)
    claims = [claim for variant in chosen for claim in variant.claims()]
    results = check_claims(claims, seconds=seconds, jobs=jobs, progress=progress)
    raise_faults(results)
    return Certified(tuple(chosen), {result.id: result for result in results}, tuple(searched))


def _variant(name: str, constants: Constants, with_theorem_5: bool) -> Variant:
    def named(claims: Sequence[Claim]) -> tuple[Claim, ...]:
        return tuple(
            replace(claim, id=f"{name}-{claim.id}", uses=tuple(f"{name}-{used}" for used in claim.uses))
            for claim in claims
        )

    steps = [each for each in claim_templates() if with_theorem_5 and each.id in _THEOREM_5]
    expected = [filled(step, values_of(constants)) for step in steps]
    return Variant(
        name, constants, named(obligations(constants)), named(expected), named(bracket_claims(constants))
    )


def stronger_claims() -> list[Claim]:
    """The obligations of the stronger results, and the brackets on the K from which each γ pays."""
    return [claim for variant in variants(candidates()) for claim in variant.claims()]
