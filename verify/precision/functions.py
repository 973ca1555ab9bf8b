"""All that mpmath's check knows of each function and constant."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from mpmath.libmp import libhyper, libmpf, libmpi

from verify.language.expression import Expr, node, number
from verify.precision import enclosures
from verify.precision.enclosures import Float, Range
from verify.precision.values import Missing, Value

_FAR_TAIL_BITS = 500  # mpmath's erfc overflows a float not far beyond


class Function(NamedTuple):
    on_ranges: Callable[..., Value]  # of the arguments and the precision
    exactly: Callable[..., Fraction | None] = lambda *_: None  # where the value is rational
    inverse: Callable[[Expr], Expr] | None = None  # an argument at which it has this value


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
        quotient: Range = libmpi.mpi_div(enclosures.ln(x, bits), ln_of_base(bits), bits)
        return quotient

    def exactly(x: Fraction) -> Fraction | None:
        if x <= 0 or 1 not in (x.numerator, x.denominator):
            return None
        exponent = round(math.log(x.numerator * x.denominator, base))
        is_power = base**exponent == x.numerator * x.denominator
        return Fraction(exponent if x > 1 else -exponent) if is_power else None

    return Function(_from_sign(1, on_ranges), exactly, lambda value: number(base) ** value)


def _erfc(x: Range, bits: int) -> Range:
    return _erfc_at(x[1], bits)[0], _erfc_at(x[0], bits)[1]


def _erfc_at(x: Float, bits: int) -> Range:
    if libmpf.mpf_sign(x) < 0:
        mirrored: Range = libmpi.mpi_sub((libmpf.ftwo, libmpf.ftwo), _erfc_at(libmpf.mpf_neg(x), bits), bits)
        return mirrored
    if enclosures.magnitude(x) <= _FAR_TAIL_BITS:
        value = libhyper.mpf_erfc(x, bits + enclosures.SPARE_BITS)
        return enclosures.widened(value, value, bits)
    # sqrt(pi) exp(x^2) erfc(x) lies between 1/(x + 1/x) and 1/x.
    point = (x, x)
    between = (x, libmpi.mpi_add(point, libmpi.mpi_div(enclosures.ONE, point, bits), bits)[1])
    divisor = libmpi.mpi_mul(between, libmpi.mpi_sqrt(enclosures.constant("pi", bits), bits), bits)
    tail: Range = libmpi.mpi_div(
        enclosures.exp(libmpi.mpi_neg(libmpi.mpi_mul(point, point, bits)), bits), divisor, bits
    )
    return tail


FUNCTIONS = {
    "e": Function(cache(lambda bits: enclosures.constant("e", bits))),
    "pi": Function(cache(lambda bits: enclosures.constant("pi", bits))),
    "exp": Function(enclosures.exp, _one_at_zero, lambda value: node("ln", value)),
    "ln": Function(_from_sign(1, enclosures.ln), inverse=lambda value: node("exp", value)),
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
    "erfc": Function(_erfc, _one_at_zero),
}
