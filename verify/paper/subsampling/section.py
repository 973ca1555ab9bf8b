"""The report's section on Lemma 12."""

from dataclasses import dataclass
from fractions import Fraction
from math import log2

from selection.constants import PAPER
from verify.gate.evidence import Plot, Section, Series, Table
from verify.paper.subsampling import exact, families
from verify.paper.subsampling.assessment import covers, estimate_status, exact_status, worst
from verify.paper.subsampling.hardest import hardest, hardest_staircase
from verify.paper.subsampling.instance import Instance, describe_count
from verify.paper.subsampling.montecarlo import CONFIDENCE, Estimate, estimate
from verify.paper.subsampling.proof_event import ProofEvent, proof_event

_K = 1000
_DEPTHS = (1000, 1500, 2048, 3000, 4096)
_SLOPES = ("0.9", "1", "1.01", "1.02", "1.03", "1.05", "1.1", "1.2", "1.35", "1.5", "1.75", "2")
_TRIALS = 10_000
_COVERAGE_REPEATS, _COVERAGE_TRIALS, _COVERAGE_LEVEL = 200, 500, 0.9
_COLUMNS = ("estimate", f"{CONFIDENCE:.0%} interval", "method", "exact", "proof's event", "bound", "result")


@dataclass(frozen=True)
class _Measurement:
    """Probabilities are base-2 logarithms."""

    instance: Instance
    exact: float
    estimate: Estimate
    event: ProofEvent
    bound: float
    result: str

    def cells(self) -> tuple[str, ...]:
        found, event = self.estimate, self.event
        return (
            f"{log2(found.value):.2f}",
            f"{log2(found.low):.2f} to {log2(found.high):.2f}",
            found.method,
            f"{self.exact:.4f}",
            f"{exact.log2(event.probability):.2f} "
            f"(Case {event.case}, i* = {event.i_star}, k* = {event.k_star})",
            f"{self.bound:.2f}",
            self.result,
        )


def section() -> Section:
    found = [_measure(hardest(1 << K), seed=K) for K in _DEPTHS]
    blocks = (
        "Lemma 12 says that one subsample is good (least loss within Kξ of the optimum, gap at least √K·ξ) "
        f"with probability at least 2^(−{PAPER.rarity}√K). Everything in this section is tested, not proved: "
        "it holds for the instances shown. Probabilities are given as base-2 logarithms.",
        "Exact values are rigorous enclosures. Estimates draw the lowest ranks of a subset and judge them by "
        f"RecurGap's own derived loss, in {_TRIALS:,} trials. Plain sampling has a Clopper-Pearson interval, "
        "and importance sampling a normal interval on the logarithm.",
        _instances_table(),
        _coverage_table(),
        _slope_plot(),
        _slack(found[0]),
        Table(
            "The hardest instance found at each K, by a sweep over staircases and a local search over levels",
            ("K", "levels", *_COLUMNS),
            tuple((str(one.instance.K), str(len(one.instance.counts)), *one.cells()) for one in found),
        ),
        _hardest_plot(found),
        "The paper's proof ranks 2^K candidates, so it covers powers of two only. For any other size, take "
        "i* below K and, in Case II, use the event that k is k* + 1. The constant 0.1 and both closing "
        "inequalities then stand, with Algorithm 2 unchanged. The claims whose ids start with any-size are "
        "the arithmetic of this repair; its counting argument is prose, in docs/subsampling.md.",
        _sizes_table(),
    )
    return Section("subsampling", f"Lemma 12 at 2^{_K} candidates and beyond (tested)", blocks)


def _measure(instance: Instance, seed: int) -> _Measurement:
    probability, limit = exact.good_probability(instance), exact.bound(instance.K, PAPER.rarity)
    found = estimate(instance, trials=_TRIALS, seed=seed)
    status = worst([exact_status(probability, limit), estimate_status(found, limit)])
    result: str = "tested" if status == "passed" else status
    if not covers(found, probability):
        result += "; the interval misses the exact value"
    return _Measurement(
        instance, exact.log2(probability), found, proof_event(instance), exact.log2(limit), result
    )


def _instances_table() -> Table:
    size = 1 << _K
    instances = [families.staircase(size, Fraction(slope)) for slope in ("1", "1.1", "2")]
    instances += [families.flat(size), families.outlier(size), families.near_ties(size)]
    instances += [families.two_clusters(size), *(families.random_profile(size, seed) for seed in range(3))]
    instances.append(families.terraces(size))
    rows = tuple((one.name, *_measure(one, seed).cells()) for seed, one in enumerate(instances))
    return Table(f"The built-in instances at K = {_K}", ("instance", *_COLUMNS), rows)


def _sizes_table() -> Table:
    full = 1 << _K
    sizes = (full // 2 + 1, 3 * full // 4, full - 1)
    instances = [shape(size) for size in sizes for shape in (families.staircase, families.terraces)]
    rows = tuple(
        (describe_count(one.size), one.name, *_measure(one, seed).cells())
        for seed, one in enumerate(instances, 100)
    )
    return Table(
        "Sizes that are not a power of two, with the repaired event", ("size", "instance", *_COLUMNS), rows
    )


def _coverage_table() -> Table:
    rows = []
    for method, instance in (
        ("plain", families.staircase(1 << 10)),
        ("importance", families.terraces(1 << _K)),
    ):
        probability = exact.good_probability(instance)
        covered = sum(
            covers(estimate(instance, method, _COVERAGE_TRIALS, seed, _COVERAGE_LEVEL), probability)
            for seed in range(_COVERAGE_REPEATS)
        )
        rows.append((method, instance.name, str(instance.K), f"{covered} of {_COVERAGE_REPEATS}"))
    caption = (
        f"How often a {_COVERAGE_LEVEL:.0%} interval from {_COVERAGE_TRIALS} trials holds the exact value"
    )
    return Table(caption, ("method", "instance", "K", "covered"), tuple(rows))


def _slack(found: _Measurement) -> str:
    K, event = found.instance.K, exact.log2(found.event.probability)
    return (
        f"On the hardest instance found at K = {K}, the bound is {found.exact - found.bound:.1f} bits below "
        f"the truth. Counting a single i* and a single k costs {found.exact - event:.1f} bits, and the "
        f"proof's estimates of that event cost {event - found.bound:.1f}. The exact value is about "
        f"2^(−{-found.exact / K**0.5:.3f}√K), so the lemma is false at this K with any smaller factor of √K. "
        "A search bounds the true minimum from above only."
    )


def _slope_plot() -> Plot:
    slopes = tuple(map(float, _SLOPES))
    values = tuple(_log2_exact(families.staircase(1 << _K, Fraction(slope))) for slope in _SLOPES)
    limit = round(exact.log2(exact.bound(_K, PAPER.rarity)), 3)
    return Plot(
        "subsampling-slopes",
        f"The staircase at K = {_K}. Up to slope 1 every singleton is good; the hard slopes lie just above.",
        "slope",
        "log2 Pr[good]",
        (Series("exact", slopes, values), Series("bound", (slopes[0], slopes[-1]), (limit, limit), "dashed")),
    )


def _hardest_plot(found: list[_Measurement]) -> Plot:
    depths = tuple(float(K) for K in _DEPTHS)
    estimates = [one.estimate for one in found]
    series = (
        Series(
            "hardest staircase, exact", depths, tuple(_log2_exact(hardest_staircase(1 << K)) for K in _DEPTHS)
        ),
        Series("hardest found, exact", depths, tuple(round(one.exact, 3) for one in found)),
        Series(
            f"hardest found, estimate and {CONFIDENCE:.0%} interval",
            depths,
            tuple(round(log2(one.value), 3) for one in estimates),
            "points",
            tuple(round(log2(one.low), 3) for one in estimates),
            tuple(round(log2(one.high), 3) for one in estimates),
        ),
        Series(
            "the proof's event", depths, tuple(round(exact.log2(one.event.probability), 3) for one in found)
        ),
        Series("bound", depths, tuple(round(one.bound, 3) for one in found), "dashed"),
    )
    caption = "The lowest probability found against K. The intervals are narrower than their markers."
    return Plot("subsampling-hardest", caption, "K", "log2 Pr[good]", series)


def _log2_exact(instance: Instance) -> float:
    return round(exact.log2(exact.good_probability(instance)), 3)
