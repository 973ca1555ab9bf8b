"""Interval arithmetic with exact, possibly infinite, ends.

A wide Arb ball loses too much (its logarithm or square may be NaN), so balls are used only at the
ends, through monotonicity, and rounded outward. Ends are exact, so comparing them is never in doubt.
Where a term may be undefined its interval is the whole line, which holds the total value too.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from flint import arb, fmpq

from verify.language.expression import Expr

INFINITY, NOUGHT = arb.pos_inf(), arb(0)


class Interval(NamedTuple):
    low: arb  # never +inf
    high: arb  # never -inf


WHOLE = Interval(-INFINITY, INFINITY)
Box = Mapping[Expr, Interval]


def outward(low: arb, high: arb) -> Interval:
    return Interval(
        low.lower() if low.is_finite() else -INFINITY, high.upper() if high.is_finite() else INFINITY
    )


def _negate(x: Interval) -> Interval:
    return outward(-x.high, -x.low)


def _end_product(a: arb, b: arb) -> tuple[arb, arb]:
    if a.is_finite() and b.is_finite():
        return outward(product := a * b, product)
    if a.is_zero() or b.is_zero():
        return NOUGHT, NOUGHT
    return (INFINITY, INFINITY) if (a > 0) == (b > 0) else (-INFINITY, -INFINITY)


def multiply(x: Interval, y: Interval) -> Interval:
    corners = [_end_product(a, b) for a in x for b in y]
    return Interval(min(low for low, _ in corners), max(high for _, high in corners))


def _reciprocal(x: Interval) -> Interval:
    if x.low <= 0 <= x.high:
        return WHOLE
    return outward(*(1 / end if end.is_finite() else NOUGHT for end in (x.high, x.low)))


def absolute(x: Interval) -> Interval:
    mirror = _negate(x)
    return Interval(max(x.low, mirror.low, NOUGHT), max(x.high, mirror.high))


def increasing(function: Callable[[arb], arb], x: Interval, least: arb = -INFINITY) -> Interval:
    low, high = outward(*(function(end) if end.is_finite() else end for end in x))
    return Interval(max(low, least), high)


def ln(x: Interval) -> Interval:
    return increasing(arb.log, x) if x.low > 0 else WHOLE


def _power(x: Interval, y: Interval) -> Interval:
    if y.low == y.high and y.low.is_integer() and abs(y.low) < 2**64:
        n = int(y.low.unique_fmpz())
        if n == 0:
            return Interval(arb(1), arb(1))
        raised = increasing(lambda end: end ** abs(n), x if n % 2 else absolute(x))
        return raised if n > 0 else _reciprocal(raised)
    if x.low > 0:
        return increasing(arb.exp, multiply(y, ln(x)), NOUGHT)
    return WHOLE


def decreasing(function: Callable[[arb], arb], x: Interval, least: arb, greatest: arb) -> Interval:
    low, high = outward(*(function(end) if end.is_finite() else end for end in (x.high, x.low)))
    return Interval(max(low, least), min(high, greatest))


ARITHMETIC: dict[str, Callable[..., Interval]] = {
    "neg": _negate,
    "+": lambda x, y: outward(x.low + y.low, x.high + y.high),
    "-": lambda x, y: outward(x.low - y.high, x.high - y.low),
    "*": multiply,
    "/": lambda x, y: multiply(x, _reciprocal(y)),
    "^": _power,
}


def ball(term: Expr) -> arb:
    return arb(fmpq(term.value.numerator, term.value.denominator))
