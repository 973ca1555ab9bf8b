"""Lemma 14: answers built from equal-budget queries have the law that Definition 2 prescribes."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from random import Random

from flint import arb

from selection.equal_budget import EqualBudgetOracle
from selection.queries import Data, GivenLosses, LossOf
from verify.gate.evidence import TestOutcome
from verify.paper.audits.sampling import Fit, fit
from verify.paper.audits.subjects import SUBJECTS, Subject, exchanges, losses_of, variance

_RHO = Fraction(3, 7)
_SIZES = (1, 2, 5, 8, 21)


@dataclass(frozen=True)
class Simulation:
    bound: int  # M
    queries: int  # asked by the algorithm
    charges: tuple[Fraction, ...]  # in the equal-budget model, in units of ρ
    same_law: bool  # every answer has the query's mean and the variance 1/(2ρ_i)

    @property
    def holds(self) -> bool:
        within = len(self.charges) <= 2 * self.bound and sum(self.charges) <= 2
        return self.same_law and within and len(set(self.charges)) <= 1


def simulate(subject: Subject, size: int) -> Simulation:
    rng = Random(size)
    data = Data(losses_of([rng.randint(0, 12) for _ in range(size)]))
    oracle = EqualBudgetOracle(data.given, _RHO, subject.rounds(size), rng)
    asked = exchanges(subject, oracle, size, _RHO, rng)
    same_law = all(
        each.answer.mean == each.query.evaluate(data) and variance(each.answer) == 1 / (2 * each.budget)
        for each in asked
    )
    charges = tuple(charge / _RHO for charge in oracle.model.ledger.charges)
    return Simulation(subject.rounds(size), len(asked), charges, same_law)


def sampled_answers(runs: int) -> Fit:
    """Answers of law N(0, 1), each from two equal-budget answers and added noise, counted in four ranges."""
    rng, losses, query = Random(4), losses_of([0]), LossOf(GivenLosses(1), 0)

    def edges_passed() -> int:
        answer = EqualBudgetOracle(losses, Fraction(4, 5), 2, rng).ask(query, Fraction(1, 2))
        return (2 + (answer > 1)) if answer > 0 else int(answer > -1)

    tail = float((1 / arb(2).sqrt()).erfc()) / 2
    return fit((edges_passed() for _ in range(runs)), (tail, 0.5 - tail, 0.5 - tail, tail))


def audit() -> TestOutcome:
    for subject, size in product(SUBJECTS, _SIZES):
        if not (run := simulate(subject, size)).holds:
            return TestOutcome(
                "failed",
                f"{subject.name} on {size} candidates, with M = {run.bound}, had {len(run.charges)} rounds "
                f"at {len(set(run.charges))} prices and {sum(run.charges)}·ρ; its answers had "
                f"{'the right' if run.same_law else 'a wrong'} mean or variance.",
            )
    sample = sampled_answers(300)
    return TestOutcome(
        "passed" if sample.agrees else "failed",
        f"In {len(SUBJECTS) * len(_SIZES)} runs every answer had exactly the mean and variance of "
        f"Definition 2, from at most 2M equal rounds and 2ρ. Against the normal law, {sample}.",
    )
