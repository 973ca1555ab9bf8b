"""What abs, min and max have in common: each equals one of two branches."""

from verify.kernel.facts import Fact, negation
from verify.language.expression import Expr
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    combine,
    from_table,
    rewritten,
)


def branches(term: Expr) -> list[tuple[str, Fact]]:
    """The two table facts that remove an abs, min or max, with the condition of each."""
    a, b = term.args[0], term.args[-1]
    if term.op == "abs":
        return [("abs-nonnegative", below(0, a)), ("abs-nonpositive", below(a, 0))]
    first, second = ("left", "right") if term.op == "min" else ("right", "left")
    return [(f"{term.op}-{first}", below(a, b)), (f"{term.op}-{second}", below(b, a))]


def branch_equations(atom: Expr) -> tuple[Fact, list[Theorem]]:
    """A condition, and atom == branch where it holds and where it does not."""
    (first, condition), (second, opposite) = branches(atom)
    otherwise = added(opposite, assume(negation(condition)))
    return condition, [
        from_table(first, atom.args, assume(condition)),
        from_table(second, atom.args, otherwise),
    ]


def branch_bounds(atom: Expr) -> list[tuple[Expr, Theorem]]:
    """Each branch, with the theorem that it is below an abs or a max, or above a min."""
    condition, equations = branch_equations(atom)
    sides = [assume(condition), assume(negation(condition))]
    bounds = []
    for value in (equation.fact.right for equation in equations):
        fact = below(atom, value) if atom.op == "min" else below(value, atom)
        cases = []
        for equation, side in zip(equations, sides, strict=True):
            other = equation.fact.right
            known = below(other, value) if atom.op == "min" else below(value, other)
            multiple = 0 if other is value else 2 if atom.op == "abs" else 1
            cases.append(rewritten(fact, combine(known, multiple * side.gap, side), equation))
        bounds.append((value, by_cases(condition, *cases)))
    return bounds
