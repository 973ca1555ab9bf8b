"""All that mpmath's check knows of each function and constant."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from mpmath.libmp import libelefun, libmpf, libmpi

from verify.language.expression import Expr, node, number
from verify.precision import enclosures, positive, special
from verify.precision.enclosures import Float, Range
from verify.precision.values import Missing, Value

_MOST_FACTORS = 500


class Function(NamedTuple):
    on_ranges: Callable[..., Value]  # of the arguments and the precision
    exactly: Callable[..., Fraction | None] = lambda *_: None  # where the value is rational
    inverse: Callable[[Expr], Expr] | None = None  # an argument at which it has this value
    is_quick: bool = True  # even at a hundred thousand bits


def _from_sign(needed: int, function: Callable[[Range, int], Value]) -> Callable[[Range, int], Value]:
    """Defined only where the argument's sign is at least `needed`."""

    def restricted(x: Range, bits: int) -> Value:
        least, greatest = enclosures.signs(x)
        if least < needed:
            return Missing.UNDEFINED if greatest < needed else Missing.UNCLEAR
        return function(x, bits)

    return restricted


def _one_at_zero(x: Fraction) -> Fraction | None:
    return None if x else Fraction(1)


def _exact_root(x: Fraction) -> Fraction | None:
    root = Fraction(math.isqrt(abs(x.numerator)), math.isqrt(x.denominator))
    return root if root * root == x else None


def _logarithm(base: int) -> Function:
    ln_of_base = cache(lambda bits: enclosures.ln(enclosures.from_fraction(Fraction(base), bits), bits))

    def on_ranges(x: Range, bits: int) -> Value:
        if base == 2 and enclosures.is_power_of_two(x):
            return Fraction(x[0][2])
        above, below = enclosures.ln(x, bits), ln_of_base(bits)
        divided = positive.quotient if positive.are_positive(above, below) else libmpi.mpi_div
        quotient: Range = divided(above, below, bits)
        return quotient

    def exactly(x: Fraction) -> Fraction | None:
        if x <= 0 or 1 not in (x.numerator, x.denominator):
            return None
        exponent = round(math.log(x.numerator * x.denominator, base))
        is_power = base**exponent == x.numerator * x.denominator
        return Fraction(exponent if x > 1 else -exponent) if is_power else None

    return Function(_from_sign(1, on_ranges), exactly, lambda value: number(base) ** value)


def _zero_at(place: int) -> Callable[[Fraction], Fraction | None]:
    return lambda x: Fraction(0) if x == place else None


def _to_base(x: Range, base: Range, bits: int) -> Value:
    above, below = (FUNCTIONS["ln"].on_ranges(each, bits) for each in (x, base))
    if isinstance(above, tuple) and isinstance(below, tuple):
        return special.quotient(above, below, bits)
    return Missing.UNDEFINED if Missing.UNDEFINED in (above, below) else Missing.UNCLEAR


def _exact_factorial(n: Fraction) -> Fraction | None:
    return Fraction(math.factorial(int(n))) if n.denominator == 1 and 0 <= n <= _MOST_FACTORS else None


def _exact_binomial(n: Fraction, k: Fraction) -> Fraction | None:
    if (
        n.denominator != 1
        or k.denominator != 1
        or n < 0
        or min(k, n - k) * int(n).bit_length() > 20 * _MOST_FACTORS
    ):
        return None
    return Fraction(math.comb(int(n), int(k)) if k >= 0 else 0)


def _applying(name: str) -> Callable[[Expr], Expr]:
    return lambda value: node(name, value)


def _on_unit_range(
    function: Callable[[Float, int], Float], is_open: bool = False
) -> Callable[[Range, int], Value]:
    return special.within(libmpf.fnone, libmpf.fone, is_open, special.monotone(special.near_one(function)))


_sin, _cos = special.wave(libelefun.mpf_sin), special.wave(libelefun.mpf_cos)

FUNCTIONS: dict[str, Function] = {
    "e": Function(cache(lambda bits: enclosures.constant("e", bits))),
    "pi": Function(cache(lambda bits: enclosures.constant("pi", bits))),
    "exp": Function(enclosures.exp, _one_at_zero, _applying("ln")),
    "ln": Function(_from_sign(1, enclosures.ln), inverse=_applying("exp")),
    "log2": _logarithm(2),
    "log10": _logarithm(10),
    "sqrt": Function(_from_sign(0, libmpi.mpi_sqrt), _exact_root, lambda value: value**2),
    "abs": Function(libmpi.mpi_abs, abs, lambda value: value),
    "min": Function(lambda x, y, _: (enclosures.lesser(x[0], y[0]), enclosures.lesser(x[1], y[1])), min),
    "max": Function(lambda x, y, _: (enclosures.greater(x[0], y[0]), enclosures.greater(x[1], y[1])), max),
    "ceil": Function(
        lambda x, _: (libmpf.mpf_ceil(x[0]), libmpf.mpf_ceil(x[1])), lambda x: Fraction(math.ceil(x))
    ),
    "floor": Function(
        lambda x, _: (libmpf.mpf_floor(x[0]), libmpf.mpf_floor(x[1])), lambda x: Fraction(math.floor(x))
    ),
    "erfc": Function(special.erfc, _one_at_zero, is_quick=False),
    "erf": Function(special.monotone(special.erf_at), _zero_at(0), is_quick=False),
    "Phi": Function(special.normal_distribution, lambda x: None if x else Fraction(1, 2), is_quick=False),
    "log": Function(_to_base),
    "sin": Function(_sin, _zero_at(0), _applying("asin")),
    "cos": Function(_cos, _one_at_zero, _applying("acos")),
    "tan": Function(
        lambda x, bits: special.quotient(_sin(x, bits), _cos(x, bits), bits), _zero_at(0), _applying("atan")
    ),
    "asin": Function(_on_unit_range(libelefun.mpf_asin), _zero_at(0), _applying("sin")),
    "acos": Function(_on_unit_range(libelefun.mpf_acos), _zero_at(1), _applying("cos")),
    "atan": Function(special.monotone(special.at_point(libelefun.mpf_atan)), _zero_at(0), _applying("tan")),
    "sinh": Function(special.monotone(special.sinh_at), _zero_at(0), _applying("asinh")),
    "cosh": Function(
        lambda x, bits: special.monotone(special.cosh_at)(libmpi.mpi_abs(x), bits),
        _one_at_zero,
        _applying("acosh"),
    ),
    "tanh": Function(special.monotone(special.tanh_at), _zero_at(0), _applying("atanh")),
    "asinh": Function(
        special.monotone(special.at_point(libelefun.mpf_asinh)), _zero_at(0), _applying("sinh")
    ),
    "acosh": Function(
        special.within(libmpf.fone, None, False, special.monotone(special.near_one(libelefun.mpf_acosh))),
        _zero_at(1),
        _applying("cosh"),
    ),
    "atanh": Function(_on_unit_range(libelefun.mpf_atanh, is_open=True), _zero_at(0), _applying("tanh")),
    "factorial": Function(special.factorial, _exact_factorial, is_quick=False),
    "binomial": Function(special.binomial, _exact_binomial, is_quick=False),
}
