"""The report's section on the simulated algorithms."""

from dataclasses import dataclass
from fractions import Fraction
from math import log2, sqrt

from selection.formulas import subset_count, xi
from verify.gate.evidence import Plot, Section, Series, Table
from verify.paper.simulation.comparison import SIGNIFICANCE, SMALL, agreement
from verify.paper.simulation.experiment import BETA, DEFAULT_K, EVENTS, NAMES, RHO, Outcome, Setting, simulate
from verify.paper.subsampling import families

_RUNS = 150
_COMPARED_RUNS = 2000
_STANDARD_ERRORS = 3  # a smaller difference of means names no winner


@dataclass(frozen=True)
class _Trial:
    label: str
    outcomes: dict[str, Outcome]


def section() -> Section:
    size, unit = 1 << DEFAULT_K, xi(DEFAULT_K, RHO, BETA)
    one, ten = Fraction(1), Fraction(10)
    coarse, terraces, fine, short, ties = trials = [
        _trial(label, Setting(instance, scale, RHO, BETA))
        for label, instance, scale in (
            ("staircase, steps of 1.1ξ", families.staircase(size), unit),
            ("terraces, steps just under √K·ξ", families.terraces(size), unit),
            ("staircase, steps of 10", families.staircase(size, one), ten),
            ("staircase, top 60 steps of 10", families.staircase(size, one, steps=60), ten),
            ("near-ties, spread over 1000", families.near_ties(size), 100 * ten),
        )
    ]
    blocks: tuple[str | Table | Plot, ...] = (
        f"The three algorithms ran {_RUNS} times each on 2^{DEFAULT_K} candidates in random order, with the "
        f"paper's constants, ρ = {RHO} and β = {float(BETA)}. RecurGap then draws "
        f"T = 2^{log2(subset_count(DEFAULT_K)):.1f} subsets, ξ is {float(unit):.3g} and γ is "
        f"{float(coarse.outcomes['recurgap'].gamma):.3g}. Only the minima that a walk looks at "
        f"are sampled. These results are tested, not proved, and {_RUNS} runs cannot confirm a failure rate "
        "as low as β.",
        _errors_table(trials),
        _winners(trials),
        _distribution(
            "simulation-against-gamma",
            "RecurGap's error where losses are on the scale of ξ. Theorem 9 allows 1. BinTree's largest "
            f"error on these two instances was {max(t.outcomes['bintree'].errors[-1] for t in trials[:2])}.",
            "error / γ",
            [
                _steps(t.label, t.outcomes["recurgap"], t.outcomes["recurgap"].gamma)
                for t in (coarse, terraces)
            ],
        ),
        *(
            _distribution(
                f"simulation-{name}",
                f"Errors where losses are on the scale of the noise: {trial.label}.",
                "error",
                [_steps(NAMES[algorithm], outcome, one) for algorithm, outcome in trial.outcomes.items()],
            )
            for name, trial in (("staircase", fine), ("short-staircase", short), ("near-ties", ties))
        ),
        "The paper leaves BinTree's halves free. The simulated Combined gives each of its two parts a random "
        "order of its own, while the selection package uses one order for both, so their laws differ "
        "slightly: by less than the test below can see.",
        Table(
            f"The simulation against the literal algorithms on {SMALL.instance.size} shuffled candidates, "
            f"with the threshold lowered to {SMALL.constants.threshold}: chi-squared tests of the error",
            ("algorithm", "runs a side", "p-value", "result"),
            tuple(map(_comparison_row, NAMES)),
        ),
    )
    return Section("simulation", f"Algorithms 1 to 3 on 2^{DEFAULT_K} candidates (tested)", blocks)


def _trial(label: str, setting: Setting) -> _Trial:
    return _Trial(label, {algorithm: simulate(setting, algorithm, _RUNS) for algorithm in NAMES})


def _errors_table(trials: list[_Trial]) -> Table:
    rows = tuple(
        (
            trial.label,
            NAMES[algorithm],
            f"{float(outcome.mean):.4g}",
            f"{float(outcome.errors[-1]):.4g}",
            f"{float(outcome.errors[-1] / outcome.gamma):.2g}",
            *map(str, (outcome.optimal, outcome.above_gamma)),
            *(str(outcome.events.get(event, "–")) for event in EVENTS),
        )
        for trial in trials
        for algorithm, outcome in trial.outcomes.items()
    )
    caption = (
        f"Errors, and counts out of {_RUNS} runs. E1: some subset is good. E2: the recursion is within its "
        "own γ. E3: BinTree finds the chosen subset's minimum. Combined's γ and events are those of its "
        "call to RecurGap."
    )
    columns = ("instance", "algorithm", "mean", "largest", "largest / γ", "optimal", "above γ", *EVENTS)
    return Table(caption, columns, rows)


def _winners(trials: list[_Trial]) -> str:
    groups: dict[str, list[str]] = {"BinTree": [], "RecurGap": [], "Neither": []}
    for trial in trials:
        tree, recursion = trial.outcomes["bintree"], trial.outcomes["recurgap"]
        lead = float(recursion.mean - tree.mean)
        clear = abs(lead) > _STANDARD_ERRORS * sqrt(_variance_of_mean(tree) + _variance_of_mean(recursion))
        groups[("BinTree" if lead > 0 else "RecurGap") if clear else "Neither"].append(trial.label)
    verdicts = (f"{name} wins on: {'; '.join(labels)}." for name, labels in groups.items() if labels)
    return (
        f"RecurGap against BinTree: a win is a mean error lower by over {_STANDARD_ERRORS} standard errors. "
        + " ".join(verdicts)
        + " RecurGap tolerates a loss of about Kξ, far above BinTree's noise. Where all losses are much "
        "smaller than ξ, it returns one of the best among about T/K singletons, which helps only if good "
        "candidates are common enough to be among them."
    )


def _variance_of_mean(outcome: Outcome) -> float:
    runs, mean = len(outcome.errors), outcome.mean
    return sum(float(error - mean) ** 2 for error in outcome.errors) / (runs - 1) / runs


def _steps(label: str, outcome: Outcome, scale: Fraction) -> Series:
    shares = {error: seen / len(outcome.errors) for seen, error in enumerate(outcome.errors, 1)}
    errors = tuple(float(f"{float(error / scale):.5g}") for error in shares)
    return Series(label, (errors[0], *errors), (0.0, *shares.values()), "steps")


def _distribution(name: str, caption: str, x_label: str, series: list[Series]) -> Plot:
    return Plot(name, caption, x_label, "share of runs with at most this error", tuple(series))


def _comparison_row(algorithm: str) -> tuple[str, ...]:
    value = agreement(SMALL, algorithm, _COMPARED_RUNS, seed=1)
    result = "no difference found" if value >= SIGNIFICANCE else "failed"
    return NAMES[algorithm], str(_COMPARED_RUNS), f"{value:.3f}", result
