"""Pairs of mpmath numbers that hold a true value between them.

mpmath rounds + - * / and sqrt in the direction asked for, but not its other functions: `iv.exp(-2^-53)`
misses the true value. Those are computed with spare bits, and then widened.
"""

from fractions import Fraction
from functools import lru_cache

from mpmath.libmp import libelefun, libmpf, libmpi

from verify.precision import positive
from verify.precision.positive import Float as Float
from verify.precision.positive import Range as Range

DOWN, UP = libmpf.round_floor, libmpf.round_ceiling
ONE: Range = (libmpf.fone, libmpf.fone)
MAX_EXPONENT_BITS = 4096  # exp of a larger number is out of range

SPARE_BITS = 24


def from_fraction(value: Fraction, bits: int) -> Range:
    return _from_ratio(*value.as_integer_ratio(), bits)


@lru_cache(maxsize=128)
def _from_ratio(numerator: int, denominator: int, bits: int) -> Range:
    if numerator > 0:
        top, bottom = ((0, n, 0, n.bit_length()) for n in (numerator, denominator))
        return positive.quotient((top, top), (bottom, bottom), bits)
    if denominator == 1:
        return libmpf.from_int(numerator, bits, DOWN), libmpf.from_int(numerator, bits, UP)
    above, below = libmpf.from_int(numerator), libmpf.from_int(denominator)
    return libmpf.mpf_div(above, below, bits, DOWN), libmpf.mpf_div(above, below, bits, UP)


def magnitude(x: Float) -> int:
    """The least n with |x| < 2^n, for x other than 0."""
    return x[2] + x[3]


def signs(x: Range) -> tuple[int, int]:
    return libmpf.mpf_sign(x[0]), libmpf.mpf_sign(x[1])


def size(x: Range) -> Float:
    largest: Float = x[1] if x[0][1] and not x[0][0] else libmpi.mpi_abs(x)[1]
    return largest


def is_within(x: Range, scale: Float, bits: int) -> bool:
    """Whether the width of x is at most scale / 2^bits."""
    return bool(libmpf.mpf_le(libmpf.mpf_sub(x[1], x[0], 32, UP), libmpf.mpf_shift(scale, -bits)))


def is_power_of_two(x: Range) -> bool:
    return x[0] == x[1] and x[0][:2] == (0, 1)


def lesser(x: Float, y: Float) -> Float:
    return x if libmpf.mpf_le(x, y) else y


def greater(x: Float, y: Float) -> Float:
    return y if libmpf.mpf_le(x, y) else x


def widened(low: Float, high: Float, bits: int) -> Range:
    if positive.are_positive((low, high), ONE):
        return positive.widened(low, high, bits)
    return (
        libmpf.mpf_sub(low, libmpf.mpf_shift(libmpf.mpf_abs(low), -bits), bits, DOWN),
        libmpf.mpf_add(high, libmpf.mpf_shift(libmpf.mpf_abs(high), -bits), bits, UP),
    )


def constant(name: str, bits: int) -> Range:
    compute = {"e": libelefun.mpf_e, "pi": libelefun.mpf_pi, "ln2": libelefun.mpf_ln2}[name]
    value = compute(bits + SPARE_BITS)
    return widened(value, value, bits)


def ln(x: Range, bits: int) -> Range:
    low = libelefun.mpf_log(x[0], bits + SPARE_BITS)
    width = libmpf.mpf_sub(x[1], x[0], 32, UP)
    if width == libmpf.fzero:
        return widened(low, low, bits)
    if not libmpf.mpf_le(width, libmpf.mpf_shift(x[0], -(bits // 2))):
        return widened(low, libelefun.mpf_log(x[1], bits + SPARE_BITS), bits)
    # The tangent lies above the curve, and costs less than a second logarithm.
    rise = libmpf.mpf_div(width, x[0], 32, UP)
    low, high = widened(low, low, bits)
    return low, libmpf.mpf_add(high, rise, bits, UP)


def exp(x: Range, bits: int) -> Range:
    """Raises OverflowError if the value may be out of range."""

    def is_huge(end: Float) -> bool:
        return magnitude(end) > MAX_EXPONENT_BITS

    if is_huge(x[1]) and libmpf.mpf_sign(x[1]) > 0:
        raise OverflowError
    tiny = libmpf.from_man_exp(1, -(1 << MAX_EXPONENT_BITS))
    low = libmpf.fzero if is_huge(x[0]) else _exp_at(x[0], bits + SPARE_BITS)
    high = tiny if is_huge(x[1]) else _exp_at(x[1], bits + SPARE_BITS)
    return widened(low, high, bits)


def _exp_at(x: Float, bits: int) -> Float:
    value: Float
    if x[2] < 0 or magnitude(x) < SPARE_BITS:
        value = libelefun.mpf_exp(x, bits)
    else:  # mpmath would raise e to this integer by repeated squaring, which can take seconds
        above = libelefun.mpf_exp(libmpf.mpf_add(x, libmpf.fhalf), bits)
        value = libmpf.mpf_div(above, libelefun.mpf_exp(libmpf.fhalf, bits), bits)
    return value
