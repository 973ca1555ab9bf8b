"""Takes a step of the rule `combine` apart: its gap is a sum of multiples of its premises' gaps."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.kernel.facts import ORDER
from verify.kernel.signs import is_arithmetic, possible_signs
from verify.kernel.steps import Step
from verify.language.expression import ONE, ZERO, Expr, subterms


class Piece(NamedTuple):
    """The weight times the premise's gap; with no premise, the weight alone. No weight is negative."""

    weight: Expr
    premise: int | None
    is_strict: bool


def gaps_of(steps: Sequence[Step], premises: Sequence[int]) -> dict[Expr, tuple[int, bool]]:
    """The terms whose signs the premises state, each with its premise and whether it is minus the gap."""
    gaps = {}
    for index in premises:
        left, relation, right = steps[index].fact
        if relation in ORDER:
            gaps[right - left] = index, False
            if left is ZERO or right is ZERO:
                gaps[right if left is ZERO else left] = index, left is not ZERO
    return gaps


def pieces_of(steps: Sequence[Step], step: Step, is_hard: Sequence[bool]) -> list[Piece]:
    """Empty if the kernel's reading of signs does not show each weight to be 0 or more."""
    gaps = gaps_of(steps, sorted(step.premises, key=is_hard.__getitem__))
    rank: dict[Expr, int] = {}  # a product is followed into the factor that has most to explain
    for term in subterms(step.terms, lambda term: term not in gaps and is_arithmetic(term)):
        own = (2 if is_hard[gaps[term][0]] else bool(term.variables)) if term in gaps else 0
        rank[term] = max([own, *(rank.get(arg, 0) for arg in term.args if term not in gaps)])
    found: list[tuple[Expr, int | None]] = []
    waiting = [(ONE, step.terms[0])]
    while waiting:
        weight, term = waiting.pop()
        if term in gaps:
            found.append((-weight if gaps[term][1] else weight, gaps[term][0]))
        elif term.op in ("+", "-"):
            waiting += [(weight if term.op == "+" else -weight, term.args[1]), (weight, term.args[0])]
        elif term.op == "neg":
            waiting.append((-weight, term.args[0]))
        elif term.op == "/":
            waiting.append((weight / term.args[1], term.args[0]))
        elif term.op == "*":
            factor, inner = sorted(term.args, key=lambda arg: (rank[arg], arg.size))
            waiting.append((weight * factor, inner))
        elif term is not ZERO:
            found.append((weight * term, None))
    signs = possible_signs([weight for weight, _ in found], [steps[i].fact for i in step.premises])
    if any(-1 in signs[weight] for weight, _ in found):
        return []
    return [
        Piece(weight, i, signs[weight] == {1} and (i is None or steps[i].fact.relation == "<"))
        for weight, i in found
    ]
