"""Drops a constant that only weakens a fact. Multiplied by the divisors, it would hide the fact's shape."""

from collections.abc import Iterator

from verify.kernel.facts import ORDER, Fact
from verify.language.expression import ZERO, Expr, subterms
from verify.search.base.numeric import constant_value
from verify.search.base.theorems import added, below
from verify.search.context.context import Context
from verify.search.goals.goal import Proof, is_borne_out
from verify.search.goals.reduction import prove


def without_slack(context: Context, fact: Fact) -> Iterator[Proof]:
    parts = subterms([fact.left, fact.right])
    if fact.relation in ORDER and any(part.op == "/" and part.args[1].variables for part in parts):
        for constant, rest in _constant_summands(fact.right):
            tight = below(fact.left, rest)
            if constant_value(constant) > 0 and is_borne_out(context, tight):
                yield _proof(context, fact, tight, constant)
                return


def _constant_summands(term: Expr) -> Iterator[tuple[Expr, Expr]]:
    """Each with the term that is left without it."""
    if term.variables and term.op in ("+", "-"):
        first, second = term.args
        yield from (
            (constant, term.with_args([rest, second])) for constant, rest in _constant_summands(first)
        )
        if term.op == "+" and not second.variables:
            yield second, first
    elif not term.variables:
        yield term, ZERO


def _proof(context: Context, fact: Fact, tight: Fact, constant: Expr) -> Proof:
    theorem = yield from prove(context, tight)
    return added(fact, theorem, (yield from prove(context, below(0, constant, True))))
