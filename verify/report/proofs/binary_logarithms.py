"""Writes a comparison with log2 in the place of ln, where the factors of ln(2) cancel."""

from fractions import Fraction

from verify.language.binders import ENDS
from verify.language.expression import ZERO, Expr, fold, node, number, replace, variable
from verify.report.proofs.summands import summands, written

_OFFSET = variable("log2(ln(2))")  # what the logarithm of a logarithm gains
Scaled = tuple[Expr, Fraction]  # the term times ln(2) to this power


class _Mixed(Exception):
    """Terms with different powers of ln(2) meet."""


def _scaled(term: Expr, args: list[Scaled]) -> Scaled:
    inner, powers = [each for each, _ in args], [power for _, power in args]
    if term.op == "ln":
        logarithm = node("log2", inner[0])
        return logarithm + powers[0] * _OFFSET if powers[0] else logarithm, Fraction(1)
    if term.op == "exp" and powers == [1]:
        return number(2) ** inner[0], Fraction(0)
    if term.op in ("*", "/"):
        power = powers[0] + (powers[1] if term.op == "*" else -powers[1])
    elif term.op == "sqrt" or (term.op == "^" and term.args[1].op == "number"):
        power = powers[0] * (Fraction(1, 2) if term.op == "sqrt" else term.args[1].value)
    else:
        distinct = {power for each, power in args if each is not ZERO}
        if len(distinct) > 1 or (any(distinct) and term.op not in ("+", "-", "neg", "abs", "min", "max")):
            raise _Mixed
        power = next(iter(distinct), Fraction(0))
    if term.op in ENDS:
        raise _Mixed
    return term.with_args(inner), power


def _offsets(term: Expr) -> Expr:
    """The term's multiple of the offset, if it is linear in that."""
    if _OFFSET.value not in term.variables:
        return ZERO
    if term is _OFFSET:
        return number(1)
    first, last = term.args[0], term.args[-1]
    if term.op in ("+", "-", "neg"):
        return term.with_args(map(_offsets, term.args))
    if term.op in ("*", "/") and last.op == "number":
        return term.with_args((_offsets(first), last))
    if term.op == "*" and first.op == "number":
        return first * _offsets(last)
    raise _Mixed


def in_base_two(left: Expr, right: Expr, may_scale: bool = True) -> tuple[Expr, Expr] | None:
    """Two terms whose difference is that of these two, or with `may_scale` a positive multiple of it."""
    try:
        difference, power = fold(left - right, _scaled)
        if (power and not may_scale) or summands(fold(_offsets(difference), _worked_out)):
            return None
    except _Mixed:
        return None
    new_left, new_right = replace(difference, {_OFFSET: ZERO}).args
    return new_left, new_right


def _worked_out(term: Expr, args: list[Expr]) -> Expr:
    return written(summands(term.with_args(args)))
