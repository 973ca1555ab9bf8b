"""Enclosures of the trigonometric, hyperbolic, error and counting functions."""

from collections.abc import Callable
from fractions import Fraction

from mpmath.libmp import gammazeta, libelefun, libhyper, libmpf, libmpi

from verify.precision import enclosures
from verify.precision.enclosures import Float, Range
from verify.precision.values import Missing, Value

_FAR_TAIL_BITS = 500  # mpmath's erfc overflows a float not far beyond
_MINUS_ONE = libmpf.fnone
AtPoint = Callable[[Float, int], Range]


def at_point(function: Callable[[Float, int], Float]) -> AtPoint:
    def enclosed(x: Float, bits: int) -> Range:
        value = function(x, bits + enclosures.SPARE_BITS)
        return enclosures.widened(value, value, bits)

    return enclosed


def monotone(function: AtPoint) -> Callable[[Range, int], Range]:
    def enclosed(x: Range, bits: int) -> Range:
        first = function(x[0], bits)
        last = first if x[0] == x[1] else function(x[1], bits)
        return enclosures.lesser(first[0], last[0]), enclosures.greater(first[1], last[1])

    return enclosed


def within(
    low: Float, high: Float | None, is_open: bool, function: Callable[[Range, int], Range]
) -> Callable[[Range, int], Value]:
    """Defined only from `low` to `high`."""
    precedes = libmpf.mpf_lt if is_open else libmpf.mpf_le

    def restricted(x: Range, bits: int) -> Value:
        if precedes(low, x[0]) and (high is None or precedes(x[1], high)):
            return function(x, bits)
        is_out = not precedes(low, x[1]) or (high is not None and not precedes(x[0], high))
        return Missing.UNDEFINED if is_out else Missing.UNCLEAR

    return restricted


def wave(function: Callable[[Float, int], Float]) -> Callable[[Range, int], Range]:
    """sin or cos, whose slope is at most 1."""

    def enclosed(x: Range, bits: int) -> Range:
        if enclosures.magnitude(enclosures.size(x)) > enclosures.MAX_EXPONENT_BITS:
            return _MINUS_ONE, libmpf.fone
        width = libmpf.mpf_sub(x[1], x[0], 32, enclosures.UP)
        low, high = libmpi.mpi_add(at_point(function)(x[0], bits), (libmpf.mpf_neg(width), width), bits)
        return enclosures.greater(low, _MINUS_ONE), enclosures.lesser(high, libmpf.fone)

    return enclosed


def quotient(above: Range, below: Range, bits: int) -> Value:
    least, greatest = enclosures.signs(below)
    if least * greatest > 0:
        value: Range = libmpi.mpi_div(above, below, bits)
        return value
    return Missing.UNDEFINED if least == greatest else Missing.UNCLEAR


def _is_large(x: Float) -> bool:
    """From here on mpmath's own hyperbolic functions can take seconds."""
    return enclosures.magnitude(x) > 16


def _half_exponential(x: Float, bits: int) -> Range:
    """Within 1 of both cosh(x) and |sinh(x)|."""
    low, high = enclosures.exp((libmpf.mpf_abs(x),) * 2, bits)
    halved: Range = libmpi.mpi_add(
        (libmpf.mpf_shift(low, -1), libmpf.mpf_shift(high, -1)), (_MINUS_ONE, libmpf.fone), bits
    )
    return halved


def _odd(x: Float, size: Range) -> Range:
    return libmpi.mpi_neg(size) if libmpf.mpf_sign(x) < 0 else size


def sinh_at(x: Float, bits: int) -> Range:
    return _odd(x, _half_exponential(x, bits)) if _is_large(x) else at_point(libelefun.mpf_sinh)(x, bits)


def cosh_at(x: Float, bits: int) -> Range:
    return _half_exponential(x, bits) if _is_large(x) else at_point(libelefun.mpf_cosh)(x, bits)


def tanh_at(x: Float, bits: int) -> Range:
    nearly_one = libmpf.mpf_sub(libmpf.fone, libmpf.from_man_exp(1, -bits)), libmpf.fone
    return _odd(x, nearly_one) if _is_large(x) else at_point(libelefun.mpf_tanh)(x, bits)


def near_one(function: Callable[[Float, int], Float]) -> AtPoint:
    """With twice the precision, for a function that loses half of it beside 1."""
    return at_point(lambda x, bits: function(x, 2 * bits + x[3]))


def erf_at(x: Float, bits: int) -> Range:
    if enclosures.magnitude(x) < 1:
        return at_point(libhyper.mpf_erf)(x, bits)
    rest: Range = libmpi.mpi_sub(enclosures.ONE, _erfc_at(x, bits), bits)
    return rest


def normal_distribution(x: Range, bits: int) -> Range:
    root = libmpi.mpi_sqrt((libmpf.ftwo, libmpf.ftwo), bits)
    low, high = erfc(libmpi.mpi_div(libmpi.mpi_neg(x), root, bits), bits)
    return libmpf.mpf_shift(low, -1), libmpf.mpf_shift(high, -1)


def erfc(x: Range, bits: int) -> Range:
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


def _not_whole(x: Range) -> Missing | None:
    if libmpf.mpf_gt(libmpf.mpf_ceil(x[0]), x[1]):
        return Missing.UNDEFINED
    return None if x[0] == x[1] else Missing.UNCLEAR


def _log_factorial(n: Range, bits: int) -> Range:
    if enclosures.magnitude(n[1]) > enclosures.MAX_EXPONENT_BITS:
        raise OverflowError
    low, high = libmpi.mpi_add(n, enclosures.ONE, bits)
    return monotone(at_point(gammazeta.mpf_loggamma))((low, high), bits)


def factorial(n: Range, bits: int) -> Value:
    if libmpf.mpf_sign(n[1]) < 0:
        return Missing.UNDEFINED
    return _not_whole(n) or enclosures.exp(_log_factorial(n, bits), bits)


def binomial(n: Range, k: Range, bits: int) -> Value:
    reasons = [Missing.UNDEFINED if libmpf.mpf_sign(n[1]) < 0 else _not_whole(n), _not_whole(k)]
    if any(reasons):
        return next(reason for reason in Missing if reason in reasons)
    if libmpf.mpf_sign(k[0]) < 0 or libmpf.mpf_gt(k[0], n[0]):
        return Fraction(0)
    below = libmpi.mpi_add(_log_factorial(k, bits), _log_factorial(libmpi.mpi_sub(n, k, bits), bits), bits)
    return enclosures.exp(libmpi.mpi_sub(_log_factorial(n, bits), below, bits), bits)
