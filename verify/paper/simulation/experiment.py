"""Run one algorithm many times, and sum up its errors."""

from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from math import ceil

from numpy.random import Generator

from selection.algorithms import combined_beta
from selection.constants import PAPER, Constants
from selection.formulas import gamma
from verify.paper.simulation.algorithms import BinTree, Combined, RecurGap, Run, bintree, combined, recurgap
from verify.paper.subsampling.batches import in_batches
from verify.paper.subsampling.instance import Instance
from verify.runtime.errors import InputError

NAMES = {"bintree": "BinTree", "recurgap": "RecurGap", "combined": "Combined"}
EVENTS = ("E1", "E2", "E3")
DEFAULT_K = 1001  # the least at which the paper's RecurGap recurses
RHO = Fraction(1)
BETA = Fraction(1, 1000)
_BATCH = 10
_MAX_SPAN_BITS = 100  # derived.py orders ℓ̃ to 120 bits, which must be far finer than the noise


@dataclass(frozen=True)
class Setting:
    instance: Instance
    unit: Fraction  # the loss that 1 in the instance stands for
    rho: Fraction
    beta: Fraction  # RecurGap's; Combined sets its own
    constants: Constants = PAPER

    def __post_init__(self) -> None:
        if (self.instance.losses[-1] * self.unit) ** 2 * self.rho > 4**_MAX_SPAN_BITS:
            raise InputError(f"the losses span over 2^{_MAX_SPAN_BITS} times the noise, too much to simulate")

    @property
    def gamma(self) -> Fraction:
        return gamma(self.instance.K, self.rho, self.beta, self.constants)


@dataclass(frozen=True)
class Outcome:
    algorithm: str
    errors: tuple[Fraction, ...]  # in rising order
    events: dict[str, int]  # the runs in which each held; empty without a recursion
    gamma: Fraction

    @property
    def mean(self) -> Fraction:
        return sum(self.errors, Fraction(0)) / len(self.errors)

    @property
    def optimal(self) -> int:
        return self.errors.count(Fraction(0))

    @property
    def above_gamma(self) -> int:
        return sum(error > self.gamma for error in self.errors)

    def quantile(self, share: Fraction) -> Fraction:
        return self.errors[ceil(share * len(self.errors)) - 1]


def simulate(setting: Setting, algorithm: str, runs: int, seed: int = 0, jobs: int = 1) -> Outcome:
    """Errors are held against Theorem 9's γ. For Combined that is the γ of its own call to RecurGap."""
    instance, unit, rho, constants = setting.instance, setting.unit, setting.rho, setting.constants
    limit = setting.gamma
    simulator: BinTree | RecurGap | Combined
    if algorithm == "bintree":
        simulator = bintree(instance, unit, rho)
    elif algorithm == "recurgap":
        simulator = recurgap(instance, unit, rho, setting.beta, constants)
    else:
        simulator = combined(instance, unit, rho, constants)
        limit = gamma(instance.K, rho / 3, combined_beta(instance.size), constants)
    stream = (seed, list(NAMES).index(algorithm))
    batches = in_batches(partial(_batch, simulator), runs, _BATCH, stream, jobs, NAMES[algorithm])
    results = [run for batch in batches for run in batch]
    recursed = [run.events for run in results if run.events]
    events = {name: sum(getattr(held, name) for held in recursed) for name in EVENTS if recursed}
    return Outcome(algorithm, tuple(sorted(run.error for run in results)), events, limit)


def _batch(simulator: BinTree | RecurGap | Combined, rng: Generator, runs: int) -> list[Run]:
    return [simulator.run(rng) for _ in range(runs)]
