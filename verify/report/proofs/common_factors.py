"""Shortens a multiplied-out sum for reading: common factors come out, and logarithms of numbers merge."""

from fractions import Fraction
from math import gcd, prod

from verify.language.expression import Expr, node, number
from verify.report.proofs.summands import Summand, written

_LEAST_SAVING = 14  # in symbols; less is not worth a pair of brackets
_LARGEST_MERGED, _LARGEST_FRACTION = 10**7, 10**4


def gathered(parts: list[Summand], merges_logarithms: bool = True) -> list[Summand]:
    """The same sum."""
    every = dict.fromkeys(power for part in parts for power in part.powers)
    groups = ([part for part in parts if power in part.powers] for power in every)
    if all(base.op == "variable" for base, _ in every):  # Horner's form is short, but hard to read
        groups = (group for group in groups if len(group) == len(parts))
    group = max(groups, key=_saving, default=[])
    if _saving(group) < _LEAST_SAVING:
        return _with_one_logarithm(_with_one_logarithm(parts, "ln"), "log2") if merges_logarithms else parts
    common, coefficients = _common(group), [part.coefficient for part in group]
    unit = gcd(*map(int, coefficients)) if all(c.denominator == 1 for c in coefficients) else 1
    unit *= 1 if 2 * sum(c > 0 for c in coefficients) >= len(group) else -1
    inner = [
        Summand(part.coefficient / unit, tuple(p for p in part.powers if p not in common)) for part in group
    ]
    rest = gathered([part for part in parts if part not in group], merges_logarithms)
    return [Summand(Fraction(unit), (*common, (written(gathered(inner, merges_logarithms)), 1))), *rest]


def _common(group: list[Summand]) -> list[tuple[Expr, int]]:
    return [power for power in group[0].powers if all(power in part.powers for part in group)]


def _saving(group: list[Summand]) -> int:
    return (
        (len(group) - 1) * sum(base.size + (1 if k == 1 else 3) for base, k in _common(group)) if group else 0
    )


def _with_one_logarithm(parts: list[Summand], name: str) -> list[Summand]:
    logarithms = [part for part in parts if _is_logarithm_of_number(part, name)]
    value = Fraction(prod(part.powers[0][0].args[0].value ** int(part.coefficient) for part in logarithms))
    if len(logarithms) < 2 or value == 1 or _is_long(value):
        return parts
    merged = Summand(Fraction(1 if value > 1 else -1), ((node(name, number(max(value, 1 / value))), 1),))
    return [*(part for part in parts if part not in logarithms), merged]


def _is_logarithm_of_number(part: Summand, name: str) -> bool:
    if [k for _, k in part.powers] != [1] or part.coefficient.denominator != 1 or abs(part.coefficient) > 30:
        return False
    factor = part.powers[0][0]
    return factor.op == name and factor.args[0].op == "number" and factor.args[0].value > 0


def _is_long(value: Fraction) -> bool:
    is_whole = 1 in (value.numerator, value.denominator)
    return value.numerator * value.denominator > (_LARGEST_MERGED if is_whole else _LARGEST_FRACTION)
