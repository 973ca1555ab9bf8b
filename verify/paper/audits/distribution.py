"""BinTree's traced code, `bintree_distribution` and sampled runs must all agree."""

from fractions import Fraction
from random import Random

import selection
from verify.gate.evidence import TestOutcome
from verify.paper.audits.sampling import Fit, fit
from verify.paper.audits.subjects import BINTREE
from verify.paper.audits.tracing import output_distribution

# Each query lies about one standard deviation from zero, where a wrong variance shows most.
SAMPLED_LOSSES = (3, 7, 6, 3, 0)
SAMPLED_RHO = Fraction(1, 2)

_SIZES = (1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 16, 17, 33)
_TOLERANCE = 1e-12


def sampled_runs(runs: int) -> tuple[list[float], Fit]:
    probabilities = selection.bintree_distribution(SAMPLED_LOSSES, SAMPLED_RHO).tolist()
    outputs = (selection.bintree(SAMPLED_LOSSES, SAMPLED_RHO, seed=seed) for seed in range(runs))
    return probabilities, fit(outputs, probabilities)


def audit() -> TestOutcome:
    rng = Random(1)
    for size in _SIZES:
        values, rho = [rng.randint(0, 12) for _ in range(size)], Fraction(rng.randint(1, 20), 10)
        traced = output_distribution(BINTREE, values, rho)
        for y, computed in enumerate(selection.bintree_distribution(values, rho)):
            if not abs(float(traced.get(y, 0)) - computed) <= _TOLERANCE:
                return TestOutcome(
                    "failed",
                    f"On the losses {values} at ρ = {rho}, BinTree's code gives candidate {y} the "
                    f"probability {float(traced.get(y, 0)):.6g}, and bintree_distribution {computed:.6g}.",
                )
    _, sample = sampled_runs(800)
    return TestOutcome(
        "passed" if sample.agrees else "failed",
        f"On {len(_SIZES)} instances of 1 to {_SIZES[-1]} candidates, every path through BinTree's code was "
        f"followed, and the probabilities match bintree_distribution within {_TOLERANCE}. {sample}.",
    )
