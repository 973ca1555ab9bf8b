"""BinTree's exact error against Lemmas 4 and 8, on instances that are hard for it."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import sqrt

from flint import arb, ctx

from selection.balls import ball
from selection.formulas import depth, tau
from verify.gate.evidence import TestOutcome
from verify.paper.audits.subjects import BINTREE
from verify.paper.audits.tracing import PRECISION, output_distribution

RHO = Fraction(1, 2)
LEMMA_4_CONSTANT = Fraction(34, 100)  # the expected error is at most this times K^1.5, at ρ = 1/2
BETAS = (Fraction(49, 100), Fraction(1, 10), Fraction(1, 1000), Fraction(1, 10**9))

# v·Pr[N(0, 1) ≥ v] is greatest here, so a wrong turn that costs 2σ times this hurts most on average.
_WORST_DEVIATION = 0.7518

# Candidate y's loss, in steps of that cost.
SHAPES: dict[str, Callable[[int], int]] = {
    "every wrong turn costs a step": int.bit_count,
    "staircase": int.bit_length,
    "one good candidate": lambda y: min(y, 1),
}


@dataclass(frozen=True)
class Measurement:
    instance: str
    value: arb
    bound: arb

    @property
    def ratio(self) -> float:
        return float(self.value / self.bound)


def hard_instance(shape: str, size: int) -> list[float]:
    step = 2 * _WORST_DEVIATION * sqrt(depth(size) / (2 * RHO))
    return [step * SHAPES[shape](y) for y in range(size)]


def expected_error(shape: str, size: int) -> Measurement:
    values = hard_instance(shape, size)
    distribution = output_distribution(BINTREE, values, RHO)
    with ctx.workprec(PRECISION):
        error = sum(probability * values[y] for y, probability in distribution.items())
        bound = ball(LEMMA_4_CONSTANT) * arb(depth(size) ** 3).sqrt()
    return Measurement(f"{size} candidates, {shape}", error, bound)


def failure_probability(size: int, beta: Fraction, best: int = 0) -> Measurement:
    """All rivals lie at the gap τ, the nearest that Lemma 8 allows, so each turn is as hard as it can be."""
    values = [tau(depth(size), RHO, beta) * (y != best) for y in range(size)]
    distribution = output_distribution(BINTREE, values, RHO)
    with ctx.workprec(PRECISION):
        failure = sum((probability for y, probability in distribution.items() if y != best), arb(0))
        return Measurement(f"{size} candidates, β = {float(beta):g}", failure, ball(beta))


def audit_lemma_4() -> TestOutcome:
    measurements = [expected_error(shape, size) for shape, size in product(SHAPES, (2, 3, 8, 13, 32, 64))]
    return _outcome("expected error", f"{float(LEMMA_4_CONSTANT)}·K^1.5", measurements)


def audit_lemma_8() -> TestOutcome:
    cases = product((2, 3, 8, 21), BETAS)
    measurements = [failure_probability(size, beta, best) for size, beta in cases for best in (0, size - 1)]
    return _outcome("probability of missing the best candidate", "β", measurements)


def _outcome(quantity: str, bound: str, measurements: list[Measurement]) -> TestOutcome:
    closest = max(measurements, key=lambda measurement: round(measurement.ratio, 9))
    detail = (
        f"On {len(measurements)} hard instances at ρ = {RHO}, the exact {quantity} reaches "
        f"{closest.ratio:.2%} of the bound {bound} ({closest.instance})."
    )
    if all(measurement.value <= measurement.bound for measurement in measurements):
        return TestOutcome("passed", detail)
    exceeded = any(measurement.value > measurement.bound for measurement in measurements)
    return TestOutcome("failed" if exceeded else "inconclusive", detail)
