"""The algorithms keep to Definition 2: queries of sensitivity 1, and a total budget of ρ."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from random import Random

from selection.oracle import BudgetExceeded, GaussianOracle
from selection.queries import Data, DerivedLosses, GivenLosses, LossOf, RandomSubsets
from verify.gate.evidence import TestOutcome
from verify.paper.audits.subjects import SUBJECTS, exchanges, losses_of, variance

_SIZES = (1, 2, 3, 5, 8, 17)
_BUDGETS = (Fraction(1, 10), Fraction(7, 3))
_OFFSETS = (0, 2**53, 2**1023)  # the last two would make floats round a shift of 1 to 0 or 2
_SUBSETS = 12


def movements(values: Sequence[int], shifts: Sequence[int], rng: Random) -> Iterator[tuple[str, Fraction]]:
    """How far each query that the algorithms ask, and each derived loss, moves between two neighbours."""
    size, rho = len(values), Fraction(1)
    before = Data(losses_of(values))
    after = Data(losses_of([value + shift for value, shift in zip(values, shifts, strict=True)]))
    for subject in SUBJECTS:
        for exchange in exchanges(subject, GaussianOracle(before.given, rho, rng), size, rho, rng):
            yield f"a query of {subject.name}", abs(exchange.answer.mean - exchange.query.evaluate(after))
    if size > 1:
        subsets = RandomSubsets(size, _SUBSETS, rng.getrandbits(32))
        derived = DerivedLosses(GivenLosses(size), subsets, xi=Fraction(rng.randint(0, 8), 8))
        for t in range(_SUBSETS):
            yield "a derived loss", abs(before.losses(derived)[t] - after.losses(derived)[t])


def audit_sensitivity() -> TestOutcome:
    rng = Random(2)
    moves: list[Fraction] = []
    for size, offset in product(_SIZES, _OFFSETS):
        values = [offset + rng.randint(0, 12) for _ in range(size)]
        shifts = [rng.choice((-1, 1)) for _ in values]
        for name, move in movements(values, shifts, rng):
            if move > 1:
                return TestOutcome("failed", f"On {values} shifted by {shifts}, {name} moves by {move}.")
            moves.append(move)
    return TestOutcome(
        "passed",
        f"{len(moves)} queries and derived losses were evaluated exactly on seeded neighbours, with losses "
        f"up to 2^1023. The largest change is {max(moves)}.",
    )


def audit_budget() -> TestOutcome:
    rng = Random(3)
    shares = []
    for subject, size, rho in product(SUBJECTS, _SIZES, _BUDGETS):
        oracle = GaussianOracle(losses_of([rng.randint(0, 12) for _ in range(size)]), rho, rng)
        # Costs are read off the noise that was really added, not off the ledger.
        spent = sum(1 / (2 * variance(each.answer)) for each in exchanges(subject, oracle, size, rho, rng))
        run = f"{subject.name} on {size} candidates at ρ = {rho}"
        if spent > rho or spent != sum(oracle.ledger.charges):
            return TestOutcome("failed", f"{run} spent {spent}; its ledger has {sum(oracle.ledger.charges)}.")
        if not _refuses(oracle, size, rho - spent + Fraction(1, 10**40)):
            return TestOutcome("failed", f"After {run}, the oracle answered a query beyond the budget.")
        shares.append(spent / rho)
    return TestOutcome(
        "passed",
        f"In {len(shares)} seeded runs the noise matched the ledger, and the most spent was {max(shares)}·ρ. "
        "After each run the oracle refused a query that would overspend by 10^−40.",
    )


def _refuses(oracle: GaussianOracle, size: int, budget: Fraction) -> bool:
    try:
        oracle.ask(LossOf(GivenLosses(size), 0), budget)
    except BudgetExceeded:
        return True
    return False
