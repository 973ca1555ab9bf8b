"""An algorithm's exact output distribution, taken from its code.

The algorithm is run once for each way in which its comparisons can fall. The real oracle supplies the
mean and variance of every answer, which give each turn's probability as a rigorous Arb ball.
"""

from collections.abc import Sequence
from fractions import Fraction
from random import Random
from typing import cast

from flint import arb, ctx

from selection.balls import ball
from selection.noise import Noisy
from selection.oracle import GaussianOracle
from selection.queries import GivenLosses, Query
from verify.paper.audits.subjects import Subject, losses_of, variance

PRECISION = 128

# Overspending has to show as a divergence here, rather than end in a refusal.
_AMPLE_BUDGET = Fraction(10**30)

Distribution = dict[int, arb]
Path = tuple[bool, ...]


def output_distribution(subject: Subject, values: Sequence[float | Fraction], rho: Fraction) -> Distribution:
    """For algorithms that compare each answer once, with a number. Random subsets are held fixed."""
    script = _Script(GaussianOracle(losses_of(values), _AMPLE_BUDGET, Random(0)))
    distribution: Distribution = {}
    losses = GivenLosses(len(values))
    with ctx.workprec(PRECISION):
        while script.start_next_path():
            output = subject.run(script, losses, rho, Random(0))
            distribution[output] = distribution.get(output, 0) + script.probability[script.path]
    return distribution


class _ScriptedAnswer:
    def __init__(self, script: "_Script", query: Query, budget: Fraction) -> None:
        self._script, self._query, self._budget = script, query, budget

    def __gt__(self, threshold: Fraction) -> bool:
        return self._script.turn(self._query, self._budget, threshold)


class _Script:
    """An oracle whose comparisons follow a plan. Beyond the plan they say no, and yes is left for later."""

    def __init__(self, oracle: GaussianOracle) -> None:
        self._oracle = oracle
        self._pending: list[Path] = [()]
        self._plan: Path = ()
        self.path: Path = ()
        self.probability: dict[Path, arb] = {(): arb(1)}

    def start_next_path(self) -> bool:
        if not self._pending:
            return False
        self._plan, self.path = self._pending.pop(), ()
        return True

    def ask(self, query: Query, budget: Fraction) -> Noisy:
        return cast(Noisy, _ScriptedAnswer(self, query, budget))

    def turn(self, query: Query, budget: Fraction, threshold: Fraction) -> bool:
        if len(self.path) < len(self._plan):
            self.path = self._plan[: len(self.path) + 1]
            return self.path[-1]
        answer = self._oracle.ask(query, budget)
        lead = (
            ball(answer.mean - threshold if threshold else answer.mean) / (2 * ball(variance(answer))).sqrt()
        )
        yes, no, half = (*self.path, True), (*self.path, False), self.probability[self.path] / 2
        self.probability[yes], self.probability[no] = half * (-lead).erfc(), half * lead.erfc()
        self._pending.append(yes)
        self.path = no
        return False
