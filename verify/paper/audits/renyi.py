"""ρ-zCDP asks that D_α ≤ αρ for every order α > 1 and all neighbours. Search for a pair that breaks it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from random import Random

from flint import arb, ctx

from selection.balls import ball
from verify.gate.evidence import TestOutcome
from verify.paper.audits.faults import FAULTS
from verify.paper.audits.subjects import BINTREE, COMBINED, RECURGAP, THREE_RUNS, Subject
from verify.paper.audits.tracing import PRECISION, Distribution, output_distribution

ORDERS = (Fraction(17, 16), Fraction(2), Fraction(8), Fraction(32))
BUDGETS = (Fraction(1, 2), Fraction(50))

Traced = Callable[[Subject, tuple[float, ...], Fraction], Distribution]


@dataclass(frozen=True)
class Pair:
    """Neighbouring instances: each loss moves by its shift, which is at most 1 in size."""

    losses: tuple[float, ...]
    shifts: tuple[int, ...]

    @property
    def neighbour(self) -> tuple[float, ...]:
        return tuple(loss + shift for loss, shift in zip(self.losses, self.shifts, strict=True))


@dataclass(frozen=True)
class Finding:
    pair: Pair
    rho: Fraction
    alpha: Fraction
    ratio: arb  # D_α/(αρ), in the worse direction

    def __str__(self) -> str:
        return (
            f"D_α = {float(self.ratio):.4f}·αρ at α = {float(self.alpha):g} and ρ = {float(self.rho):g}, "
            f"between ({listed(self.pair.losses)}) and ({listed(self.pair.neighbour)})"
        )


def listed(losses: Sequence[float]) -> str:
    return ", ".join(f"{loss:g}" for loss in losses)


def divergence(P: Distribution, Q: Distribution, alpha: Fraction) -> arb:
    order = ball(alpha)
    return sum((P[y] ** order * Q[y] ** (1 - order) for y in P), arb(0)).log() / (order - 1)


def measure(
    subject: Subject, pair: Pair, rho: Fraction, orders: Sequence[Fraction], traced: Traced | None = None
) -> list[Finding]:
    P, Q = ((traced or output_distribution)(subject, values, rho) for values in (pair.losses, pair.neighbour))
    with ctx.workprec(PRECISION):
        return [
            Finding(
                pair, rho, alpha, divergence(P, Q, alpha).max(divergence(Q, P, alpha)) / ball(alpha * rho)
            )
            for alpha in orders
        ]


def search(
    subject: Subject,
    size: int,
    rho: Fraction,
    steps: int,
    orders: Sequence[Fraction] = ORDERS,
    traced: Traced | None = None,
) -> list[Finding]:
    """Everything measured on three seeded hill climbs. At first, one candidate moves against the rest."""
    rng, traced = Random(size), traced or cache(output_distribution)
    findings: list[Finding] = []
    for lead in (-2, 0, 8):
        start = Pair((lead, *[0] * (size - 1)), (1, *[-1] * (size - 1)))
        climb = measure(subject, start, rho, orders, traced)
        best = worst(climb)
        for _ in range(steps):
            latest = measure(subject, _nearby(best.pair, rng), rho, orders, traced)
            climb += latest
            best = worst([*latest, best])  # a tie moves on, to cross plateaus
        findings += climb
    return findings


def worst_by_order(
    subject: Subject, size: int, rho: Fraction, steps: int, orders: Sequence[Fraction]
) -> list[Finding]:
    """Each order has climbs of its own, which often meet the same instances."""
    traced = cache(output_distribution)
    return [worst(search(subject, size, rho, steps, (alpha,), traced)) for alpha in orders]


def worst(findings: Sequence[Finding]) -> Finding:
    return max(findings, key=lambda finding: round(float(finding.ratio), 12))


def _nearby(pair: Pair, rng: Random) -> Pair:
    losses, shifts = list(pair.losses), list(pair.shifts)
    y = rng.randrange(len(losses))
    if rng.randrange(4):
        losses[y] += rng.choice((-1, 1)) * 2.0 ** rng.randint(-2, 5)
    else:
        shifts[y] = -shifts[y]
    return Pair(tuple(losses), tuple(shifts))


def survey(subject: Subject, sizes: Sequence[int], steps: int) -> list[Finding]:
    return [finding for size in sizes for rho in BUDGETS for finding in search(subject, size, rho, steps)]


def audit() -> TestOutcome:
    surveys = {
        BINTREE: survey(BINTREE, sizes=(2, 3, 4, 8), steps=6),
        RECURGAP: survey(RECURGAP, sizes=(5,), steps=0),
        COMBINED: survey(COMBINED, sizes=(2,), steps=1),
        THREE_RUNS: survey(THREE_RUNS, sizes=(2,), steps=0),
    }
    for subject, findings in surveys.items():
        if violations := [finding for finding in findings if finding.ratio > 1]:
            return TestOutcome("failed", f"{subject.name} is not ρ-zCDP: {worst(violations)}.")
    findings = [finding for found in surveys.values() for finding in found]
    if unsettled := [finding for finding in findings if not finding.ratio <= 1]:
        return TestOutcome("inconclusive", f"This could not be told from the bound: {unsettled[0]}.")
    return TestOutcome(
        "passed",
        f"No violation found in {len(findings)} exact divergences of BinTree, RecurGap, Combined and "
        f"Three runs, from a search on 2 to 8 candidates. The worst has {worst(findings)}.",
    )


def audit_faults() -> TestOutcome:
    found = {fault.name: worst(survey(fault, sizes=(8,), steps=2)) for fault in FAULTS}
    return TestOutcome(
        "passed" if all(finding.ratio > 1 for finding in found.values()) else "failed",
        " ".join(
            f"With the {name}: {'caught' if finding.ratio > 1 else 'missed'}, {finding}."
            for name, finding in found.items()
        ),
    )
