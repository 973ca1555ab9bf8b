"""The gate's tests of Lemma 12. They are seeded, and hold each result against the bound of `PAPER`."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache

from flint import arb, ctx

from selection.balls import ball
from selection.constants import PAPER
from verify.gate.evidence import TestOutcome
from verify.paper.subsampling import families
from verify.paper.subsampling.assessment import Status, covers, estimate_status, exact_status, worst
from verify.paper.subsampling.enumeration import enumerated_probability
from verify.paper.subsampling.exact import bound, good_probability, log2
from verify.paper.subsampling.hypergeometric import PRECISION
from verify.paper.subsampling.instance import Instance, from_levels
from verify.paper.subsampling.montecarlo import estimate
from verify.paper.subsampling.proof_event import proof_event

_K = 1000
_SIZE = 1 << _K
_ODD_SIZES = (_SIZE // 2 + 1, 3 * _SIZE // 4, _SIZE - 1)
_TRIALS = 3000
_CONFIDENCE = 0.999999  # a miss fails the gate, so chance must all but never cause one

_probability = cache(good_probability)


def exact_above_bound() -> TestOutcome:
    """Lemma 12: the exact probability of a good subsample is above the bound"""
    shapes = (families.flat, families.outlier, families.near_ties, families.two_clusters, families.terraces)
    instances = [shape(size) for shape in shapes for size in (_SIZE, _ODD_SIZES[0])]
    instances += [families.staircase(_SIZE), families.random_profile(_SIZE)]
    limit = bound(_K, PAPER.rarity)
    lowest = min(instances, key=lambda instance: float(_probability(instance)))
    return TestOutcome(
        worst(exact_status(_probability(instance), limit) for instance in instances),
        f"Rigorous enclosures on {len(instances)} instances at K = {_K}. The lowest is "
        f"2^{log2(_probability(lowest)):.2f} ({lowest.name}), and the bound is 2^{log2(limit):.2f}.",
    )


def formula_matches_enumeration() -> TestOutcome:
    """Lemma 12: the exact formula agrees with a count of all subsets"""
    instances = [families.staircase(16), families.staircase(11, Fraction(2)), families.terraces(13)]
    instances += [families.random_profile(size, seed=size) for size in range(2, 13)]
    for instance in instances:
        counted, computed = enumerated_probability(instance), good_probability(instance)
        with ctx.workprec(2 * PRECISION):
            if not computed.overlaps(ball(counted)):
                return TestOutcome(
                    "failed",
                    f"On {instance.name} with {instance.size} candidates the subsets give {counted}, "
                    f"but the formula gives {computed}.",
                )
    return TestOutcome(
        "passed",
        f"Every subset of {len(instances)} instances with 2 to 16 candidates was judged by the derived "
        "loss. Each resulting fraction lies in the formula's enclosure.",
    )


def estimates_above_bound() -> TestOutcome:
    """Lemma 12: Monte Carlo estimates are above the bound and agree with the exact probability"""
    limit = bound(_K, PAPER.rarity)
    statuses: list[Status] = []
    seen = []
    for instance in (families.staircase(_SIZE), families.terraces(_ODD_SIZES[0])):
        result, exact = estimate(instance, "importance", _TRIALS, 0, _CONFIDENCE), _probability(instance)
        statuses += [estimate_status(result, limit), "passed" if covers(result, exact) else "failed"]
        interval = f"2^{log2(arb(result.low)):.2f} to 2^{log2(arb(result.high)):.2f}"
        seen.append(
            f"{instance.name}, {interval if result.low else 'too few hits'} (exact 2^{log2(exact):.2f})"
        )
    return TestOutcome(
        worst(statuses),
        f"Importance sampling at K = {_K}, {_TRIALS} trials each, {_CONFIDENCE:.4%} normal intervals on "
        f"the log: {'; '.join(seen)}. The bound is 2^{log2(limit):.2f}.",
    )


def repair_holds() -> TestOutcome:
    """Lemma 12: the repaired proof's event is likely enough at sizes that are not a power of two"""
    limit = bound(_K, PAPER.rarity)
    statuses: list[Status] = []
    events = []
    for size in _ODD_SIZES:
        for instance in (_cluster(size, i) for i in (0, 500, *range(_K - 35, _K - 30), _K - 1)):
            event = proof_event(instance)
            too_likely = event.probability > good_probability(instance)
            statuses.append("failed" if too_likely else exact_status(event.probability, limit))
            events.append(log2(event.probability))
    return TestOutcome(
        worst(statuses),
        f"{len(events)} instances at K = {_K} with i* on both sides of the change of case. The event's "
        f"probability must lie between the bound, 2^{log2(limit):.2f}, and the exact value. Its lowest is "
        f"2^{min(events):.2f}.",
    )


def _cluster(size: int, i_star: int) -> Instance:
    return from_levels("cluster", [(0, 1 << i_star), (2 * _K, size - (1 << i_star))])


GATE: dict[str, Callable[[], TestOutcome]] = {
    "lemma-12-exact": exact_above_bound,
    "lemma-12-enumeration": formula_matches_enumeration,
    "lemma-12-monte-carlo": estimates_above_bound,
    "lemma-12-any-size": repair_holds,
}
