"""Locates minima in one variable."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

from flint import arb

from verify.kernel.calculus import derivative
from verify.language.expression import ONE, Expr, node, number
from verify.search.base.numeric import constant_value, evaluate, recognised
from verify.search.context.sampling import Samples

_TWO, _E = number(2), node("e")
_UNITS = (
    ONE,
    _E,
    1 / _E,
    node("ln", _TWO),
    1 / node("ln", _TWO),
    node("sqrt", _TWO),
    node("sqrt", number(3)),
    _E**2,
    1 / _E**2,
    node("sqrt", _E),
    1 / node("sqrt", _E),
    node("pi"),
)


def golden_section(function: Callable[[arb], arb], low: arb, high: arb, rounds: int) -> arb:
    """A local minimum's place. It stops early where the function is negative."""
    ratio = ((arb(5).sqrt() - 1) / 2).mid()
    a, b = (high - ratio * (high - low)).mid(), (low + ratio * (high - low)).mid()
    at_a, at_b = function(a), function(b)
    for _ in range(rounds):
        if at_a < 0 or at_b < 0:
            break
        if at_a.mid() < at_b.mid():
            high, b, at_b = b, a, at_a
            a = (high - ratio * (high - low)).mid()
            at_a = function(a)
        else:
            low, a, at_a = a, b, at_b
            b = (low + ratio * (high - low)).mid()
            at_b = function(b)
    return a if at_a < 0 or at_a.mid() < at_b.mid() else b


def closed_form(value: arb, tolerance: Fraction) -> Expr | None:
    """A simple multiple of a common constant that `value` appears to equal."""
    for unit in _UNITS:
        if (
            multiple := recognised(value / constant_value(unit), tolerance, 1000 if unit is ONE else 24)
        ) is not None:
            return number(multiple) if unit is ONE else unit if multiple == 1 else multiple * unit
    return None


def touching_points(samples: Samples, poly: Expr, x: Expr) -> list[Expr]:
    """Closed forms for the inner minima of a term in x alone."""
    slope = derivative(poly, x)
    rows = [
        (at.mid(), value)
        for at, value in zip(samples.values(x), samples.values(slope), strict=True)
        if value != 0
    ]
    rows.sort(key=lambda row: row[0])
    found: list[Expr | None] = []
    for (low, falling), (high, rising) in pairwise(rows):
        if falling < 0 < rising and high - low < 10**7 and len(found) < 4:
            for _ in range(56):
                middle = ((low + high) / 2).mid()
                low, high = (middle, high) if evaluate(slope, {x: middle}) < 0 else (low, middle)
            found.append(closed_form(low, Fraction(1, 10**10)))
    return [value for value in found if value is not None]
