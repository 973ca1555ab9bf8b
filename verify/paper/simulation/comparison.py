"""Compare the simulation with `selection` on an instance small enough to list, where RecurGap recurses."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from random import Random

from flint import arb

import selection
from verify.paper.simulation.experiment import Setting, simulate
from verify.paper.subsampling.instance import from_levels

# K = 5 and T = 12. ξ is of the order of the noise, so that both terms of ℓ̃ and both walks affect the output.
SMALL = Setting(
    from_levels("small", [(0, 1), (2, 1), (3, 3), (6, 4), (10, 6), (15, 12)]),
    unit=Fraction(1),
    rho=Fraction(1),
    beta=Fraction(1, 10),
    constants=selection.Constants(scale="0.05", exponent=0, threshold=4, subsets=2),
)
SIGNIFICANCE = 0.001
_LEAST_CELL = 20  # rarer outcomes are pooled with the next


def agreement(setting: Setting, algorithm: str, runs: int, seed: int = 0) -> float:
    """The p-value of the hypothesis that both return each loss equally often."""
    return homogeneity(
        literal_errors(setting, algorithm, runs, seed), simulate(setting, algorithm, runs, seed).errors
    )


def literal_errors(setting: Setting, algorithm: str, runs: int, seed: int) -> list[Fraction]:
    rng, rho, constants = Random(seed), setting.rho, setting.constants
    exact = [setting.unit * loss for loss in setting.instance.listed()]
    # The same numbers, in the form that `selection` reads fastest.
    losses = [int(loss) if loss.denominator == 1 else loss for loss in exact]
    errors = []
    for _ in range(runs):
        rng.shuffle(losses)
        if algorithm == "bintree":
            chosen = selection.bintree(losses, rho, seed=rng.getrandbits(64))
        elif algorithm == "recurgap":
            chosen = selection.recurgap(
                losses, rho, setting.beta, seed=rng.getrandbits(64), constants=constants
            )
        else:
            chosen = selection.combined(losses, rho, seed=rng.getrandbits(64), constants=constants)
        errors.append(Fraction(losses[chosen]))
    return errors


def homogeneity(first: Iterable[Fraction], second: Iterable[Fraction]) -> float:
    """The p-value of Pearson's chi-squared test that two samples come from one law."""
    left, right = Counter(first), Counter(second)
    cells = [(0, 0)]
    for value in sorted(left | right):
        a, b = cells.pop() if sum(cells[-1]) < _LEAST_CELL else (0, 0)
        cells.append((a + left[value], b + right[value]))
    if len(cells) > 1 and sum(cells[-1]) < _LEAST_CELL:
        (a, b), (c, d) = cells.pop(), cells.pop()
        cells.append((a + c, b + d))
    if len(cells) < 2:
        raise ValueError("the samples have too few different values to compare")
    m, n = left.total(), right.total()
    statistic = sum((a * n - b * m) ** 2 / (m * n * (a + b)) for a, b in cells)
    return float(arb(statistic / 2).gamma_upper(arb(len(cells) - 1) / 2, regularized=1))
