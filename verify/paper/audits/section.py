"""The audits at greater length, as the report's tables and plots."""

from collections.abc import Iterable
from fractions import Fraction
from math import sqrt

from selection.comparison import compare
from verify.gate.evidence import Plot, Section, Series, Table
from verify.paper.audits import accuracy, distribution, equal_budget, renyi
from verify.paper.audits.faults import FAULTS
from verify.paper.audits.subjects import (
    BINTREE,
    COMBINED,
    RECURGAP,
    RECURSING,
    SUBJECTS,
    THREE_RUNS,
    losses_of,
)

Blocks = tuple[str | Table | Plot, ...]

_RUNS = 6000
_DEPTHS = range(1, 11)
_ORDERS = (Fraction(17, 16), *(Fraction(2**power) for power in range(1, 6)))


def section() -> Section:
    introduction = (
        "These audits run the code of the selection package. To get an exact output distribution, an "
        "algorithm is run once for each way in which its comparisons can fall, and each path's probability "
        "is enclosed in ball arithmetic. They are tests on stated instances: they can find a violation, but "
        "cannot prove that there is none. With the paper's constants RecurGap is BinTree on every list that "
        "can be stored, so to make it recurse the audits of privacy and budget use threshold "
        f"{RECURSING.threshold}, subsets {float(RECURSING.subsets):g}, scale {float(RECURSING.scale):g} and "
        f"exponent {RECURSING.exponent}. Three runs, which is not in the paper, does not recurse here."
    )
    blocks = (*_sampling(), *_privacy(), *_lemma_4(), *_lemma_8(), *_lemma_14(), *_baselines())
    return Section("audits", "Audits of the implementation", (introduction, *blocks))


def _sampling() -> Blocks:
    probabilities, sample = distribution.sampled_runs(_RUNS)
    rows = tuple(
        (str(y), str(loss), f"{p:.4f}", f"{count / _RUNS:.4f}", f"{sqrt(p * (1 - p) / _RUNS):.4f}")
        for y, (loss, p, count) in enumerate(
            zip(distribution.SAMPLED_LOSSES, probabilities, sample.counts, strict=True)
        )
    )
    caption = f"BinTree's output at ρ = {distribution.SAMPLED_RHO}: {sample}."
    return (Table(caption, ("Candidate", "Loss", "Probability", "Sampled", "Standard error"), rows),)


def _privacy() -> Blocks:
    searches = [(BINTREE, size, 60) for size in (2, 3, 4, 8)]
    searches += [(RECURGAP, 5, 20), (COMBINED, 5, 3), (THREE_RUNS, 2, 10)]
    rows = []
    for subject, size, steps in searches + [(fault, 8, 20) for fault in FAULTS]:
        found = renyi.worst(renyi.survey(subject, (size,), steps))
        name = f"Planted fault: {subject.name}" if subject in FAULTS else subject.name
        losses = renyi.listed(found.pair.losses), renyi.listed(found.pair.neighbour)
        setting = f"{float(found.rho):g}", f"{float(found.alpha):g}"
        rows.append((name, *losses, *setting, f"{float(found.ratio):.4f}"))
    rho, orders = renyi.BUDGETS[0], _rounded(_ORDERS)
    curves = [
        Series(
            subject.name,
            orders,
            _rounded(found.ratio for found in renyi.worst_by_order(subject, 8, rho, 30, _ORDERS)),
        )
        for subject in (BINTREE, *FAULTS)
    ]
    return (
        "An algorithm is ρ-zCDP when the Rényi divergence D_α between its outputs on neighbouring instances "
        "is at most αρ, for every α > 1. Hill climbs look for the pair with the greatest D_α/(αρ), so a "
        "value above 1 is a violation. RecurGap's random subsets are held fixed, since it must be private "
        "for each choice of them.",
        Table(
            "The worst neighbours found.",
            ("Algorithm", "Losses", "Neighbour", "ρ", "α", "D_α/(αρ)"),
            tuple(rows),
        ),
        Plot(
            "audit-renyi-orders",
            f"The worst divergence found at each order, on 8 candidates at ρ = {rho}, for BinTree and two "
            "planted faults.",
            "order α",
            "D_α/(αρ)",
            (*curves, Series("limit of ρ-zCDP", orders, (1.0,) * len(orders), "dashed")),
            log_x=True,
        ),
    )


def _lemma_4() -> Blocks:
    measured = {shape: [accuracy.expected_error(shape, 2**K) for K in _DEPTHS] for shape in accuracy.SHAPES}
    curves = [
        Series(shape, _rounded(_DEPTHS), _rounded(each.value for each in measurements), "points")
        for shape, measurements in measured.items()
    ]
    hardest = max(measured.values(), key=lambda measurements: measurements[-1].ratio)
    name = f"bound {float(accuracy.LEMMA_4_CONSTANT)}·K^1.5"
    bound = Series(name, _rounded(_DEPTHS), _rounded(each.bound for each in hardest), "dashed")
    caption = (
        f"Lemma 4: BinTree's exact expected error on 2^K candidates at ρ = {accuracy.RHO}. The hardest "
        f"instance reaches {hardest[-1].ratio:.2%} of the bound."
    )
    return (Plot("audit-lemma-4-error", caption, "K", "expected error", (*curves, bound)),)


def _lemma_8() -> Blocks:
    rows = tuple(
        (
            str(size),
            *(f"{float(accuracy.failure_probability(size, beta).value):.3g}" for beta in accuracy.BETAS),
        )
        for size in (2, 3, 16, 100, 1024)
    )
    caption = "Lemma 8: the exact probability that BinTree misses the best when all others lie τ above it."
    return (Table(caption, ("Candidates", *(f"β = {float(beta):g}" for beta in accuracy.BETAS)), rows),)


def _lemma_14() -> Blocks:
    size, rows = 100, []
    for subject in SUBJECTS:
        run = equal_budget.simulate(subject, size)
        counts = map(str, (run.bound, run.queries, len(run.charges)))
        rows.append(
            (subject.name, *counts, f"{float(sum(run.charges)):.3f}", "yes" if run.same_law else "no")
        )
    columns = ("Algorithm", "M", "Queries", "Equal rounds", "Budget/ρ", "Same mean and variance")
    caption = (
        f"Lemma 14: one run on {size} candidates with equal budgets, where 2M rounds and 2ρ are allowed."
    )
    return (Table(caption, columns, tuple(rows)),)


def _baselines() -> Blocks:
    names = {
        "bintree": "BinTree",
        "combined": "Combined",
        "exponential": "Exponential",
        "query_all": "Query all",
    }
    rows = []
    for shape in accuracy.SHAPES:
        for size in (2**4, 2**10, 2**16):
            results = compare(losses_of(accuracy.hard_instance(shape, size)), accuracy.RHO)
            errors = {result.algorithm: f"{result.expected_error:.3g}" for result in results}
            rows.append((shape, f"{size:,}", *(errors[algorithm] for algorithm in names)))
    caption = (
        f"Expected error at ρ = {accuracy.RHO} with the paper's constants, in floating point, on the "
        "instances that are hard for BinTree."
    )
    return (Table(caption, ("Instance", "Candidates", *names.values()), tuple(rows)),)


def _rounded(values: Iterable[float | Fraction]) -> tuple[float, ...]:
    return tuple(float(f"{float(value):.5g}") for value in values)
