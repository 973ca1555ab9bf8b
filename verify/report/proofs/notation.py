"""Writes the prover's normal forms as a person would: u^c for exp(c*ln(u)), and no minus on either side."""

from functools import reduce
from operator import mul

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, fold, node
from verify.language.statement import Chain
from verify.report.proofs.common_factors import factors_of, gathered, summands, written


def _rewritten(term: Expr, args: list[Expr]) -> Expr:
    if term.op == "exp":
        factors = factors_of(args[0])
        logarithm = next((factor for factor in factors if factor.op == "ln"), None)
        if logarithm and len(factors) > 1:
            factors.remove(logarithm)
            return logarithm.args[0] ** reduce(mul, factors)
        if args[0] is ONE:
            return node("e")
    if term.op == "*" and ONE in args:
        return args[args[0] is ONE]
    if term.op == "+" and ZERO in args:
        return args[args[0] is ZERO]
    if term.op in ("-", "/") and args[1] is (ZERO if term.op == "-" else ONE):
        return args[0]
    if term.op == "-" and args[0] is ZERO:
        return -args[1]
    if term.op == "^" and args[1] is ONE:
        return args[0]
    return term.with_args(args)


def _is_sum(term: Expr) -> bool:
    return term.op in ("+", "-")


def _shortened(term: Expr) -> Expr:
    parts = summands(term) if _is_sum(term) else []
    shorter = gathered(parts)
    return term if shorter is parts else written(shorter)


def _plain(expr: Expr) -> Expr:
    """A sum is shortened only once it is whole, as an argument of something else."""

    def step(term: Expr, args: list[Expr]) -> Expr:
        return _rewritten(term, args if _is_sum(term) else [*map(_shortened, args)])

    return fold(expr, step)


def tidy(expr: Expr) -> Expr:
    return _shortened(_plain(expr))


def as_chain(fact: Fact) -> Chain:
    """A comparison."""
    if (left := tidy(fact.left)) is not ZERO:
        return Chain((left, tidy(fact.right)), (fact.relation,))
    parts = gathered(summands(_plain(fact.right)))
    taken = [part._replace(coefficient=-part.coefficient) for part in parts if part.coefficient < 0]
    added = [part for part in parts if part.coefficient > 0]
    return Chain((written(taken), written(added)), (fact.relation,))
