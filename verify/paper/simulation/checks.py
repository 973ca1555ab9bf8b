"""The gate's tests of the simulation. Both are seeded."""

from collections.abc import Callable

from selection.formulas import xi
from verify.gate.evidence import TestOutcome
from verify.paper.simulation.comparison import SIGNIFICANCE, SMALL, agreement
from verify.paper.simulation.experiment import BETA, DEFAULT_K, NAMES, RHO, Setting, simulate
from verify.paper.subsampling.families import terraces

_COMPARED_RUNS = {"bintree": 150, "recurgap": 300, "combined": 100}
_LARGE_RUNS = 10


def matches_selection() -> TestOutcome:
    """The simulation's output is distributed like that of the literal algorithms"""
    values = {name: agreement(SMALL, name, runs) for name, runs in _COMPARED_RUNS.items()}
    return TestOutcome(
        "passed" if min(values.values()) >= SIGNIFICANCE else "failed",
        f"Chi-squared tests of the returned loss on {SMALL.instance.size} "
        f"candidates with the threshold lowered to {SMALL.constants.threshold}: "
        + ", ".join(
            f"{NAMES[name]} p = {p:.3f} ({_COMPARED_RUNS[name]} runs a side)" for name, p in values.items()
        )
        + f". A p-value under {SIGNIFICANCE} fails.",
    )


def within_gamma() -> TestOutcome:
    """Theorem 9: simulated runs of RecurGap's recursion stay within γ"""
    setting = Setting(terraces(1 << DEFAULT_K), xi(DEFAULT_K, RHO, BETA), RHO, BETA)
    outcome = simulate(setting, "recurgap", _LARGE_RUNS)
    if not outcome.events:
        return TestOutcome("inconclusive", f"RecurGap does not recurse at K = {DEFAULT_K}.")
    return TestOutcome(
        "failed" if outcome.above_gamma else "passed",
        f"{outcome.above_gamma} of {_LARGE_RUNS} runs on terraces at K = {DEFAULT_K} had an error above γ; "
        f"the largest was {float(outcome.errors[-1] / outcome.gamma):.3f}γ. So few runs cannot confirm a "
        f"failure rate of {float(BETA)}.",
    )


GATE: dict[str, Callable[[], TestOutcome]] = {
    "simulation-matches-selection": matches_selection,
    "simulation-within-gamma": within_gamma,
}
