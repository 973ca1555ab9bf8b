"""Shortens a multiplied-out sum for reading: common factors come out, and logarithms of numbers merge."""

from fractions import Fraction
from functools import reduce
from math import gcd, prod
from operator import mul
from typing import NamedTuple

from verify.language.expression import ZERO, Expr, node, number

_LEAST_SAVING = 14  # in symbols; less is not worth a pair of brackets
_LARGEST_MERGED = 10**7


class Summand(NamedTuple):
    coefficient: Fraction
    factors: tuple[Expr, ...]

    @property
    def size(self) -> Expr:
        """The summand without its sign."""
        magnitude = abs(self.coefficient)
        return reduce(mul, [number(magnitude)] * (magnitude != 1 or not self.factors) + [*self.factors])


def factors_of(term: Expr) -> list[Expr]:
    return [*factors_of(term.args[0]), *factors_of(term.args[1])] if term.op == "*" else [term]


def summands(term: Expr, sign: int = 1) -> list[Summand]:
    if term.op == "neg":
        return summands(term.args[0], -sign)
    if term.op in ("+", "-"):
        return summands(term.args[0], sign) + summands(term.args[1], sign if term.op == "+" else -sign)
    factors = factors_of(term)
    coefficient = prod((each.value for each in factors if each.op == "number"), start=Fraction(sign))
    return [Summand(coefficient, tuple(each for each in factors if each.op != "number"))] * bool(coefficient)


def written(parts: list[Summand]) -> Expr:
    """Those that are added come first."""
    total = ZERO
    for part in sorted(parts, key=lambda part: part.coefficient < 0):
        if total is ZERO:
            total = part.size if part.coefficient > 0 else -part.size
        else:
            total = total + part.size if part.coefficient > 0 else total - part.size
    return total


def gathered(parts: list[Summand]) -> list[Summand]:
    """The same sum. The very list is returned if there is nothing to gain."""
    every = dict.fromkeys(factor for part in parts for factor in part.factors)
    groups = ([part for part in parts if factor in part.factors] for factor in every)
    group = max(groups, key=_saving, default=[])
    if _saving(group) < _LEAST_SAVING:
        return _with_one_logarithm(parts)
    common, coefficients = _common(group), [part.coefficient for part in group]
    unit = gcd(*map(int, coefficients)) if all(c.denominator == 1 for c in coefficients) else 1
    unit *= 1 if 2 * sum(c > 0 for c in coefficients) >= len(group) else -1
    inner = [Summand(part.coefficient / unit, _without(part.factors, common)) for part in group]
    rest = gathered([part for part in parts if part not in group])
    return [Summand(Fraction(unit), (*common, written(gathered(inner)))), *rest]


def _common(group: list[Summand]) -> list[Expr]:
    return [f for f in dict.fromkeys(group[0].factors) if all(f in part.factors for part in group)]


def _saving(group: list[Summand]) -> int:
    return (len(group) - 1) * sum(factor.size + 1 for factor in _common(group)) if group else 0


def _without(factors: tuple[Expr, ...], common: list[Expr]) -> tuple[Expr, ...]:
    rest = list(factors)
    for factor in common:
        rest.remove(factor)
    return tuple(rest)


def _with_one_logarithm(parts: list[Summand]) -> list[Summand]:
    logarithms = [part for part in parts if _is_logarithm_of_number(part)]
    value = prod(part.factors[0].args[0].value ** int(part.coefficient) for part in logarithms)
    if len(logarithms) < 2 or value == 1 or max(value.numerator, value.denominator) > _LARGEST_MERGED:
        return parts
    merged = Summand(Fraction(1 if value > 1 else -1), (node("ln", number(max(value, 1 / value))),))
    return [*(part for part in parts if part not in logarithms), merged]


def _is_logarithm_of_number(part: Summand) -> bool:
    if len(part.factors) != 1 or part.coefficient.denominator != 1 or abs(part.coefficient) > 30:
        return False
    (factor,) = part.factors
    return factor.op == "ln" and factor.args[0].op == "number" and factor.args[0].value > 0
