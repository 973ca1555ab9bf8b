"""The operations of the claim language: exact while that is cheap, and otherwise on ranges."""

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from mpmath.libmp import libmpf, libmpi

from verify.precision import enclosures, positive, special
from verify.precision.enclosures import Range
from verify.precision.functions import FUNCTIONS
from verify.precision.values import Missing, Number, Value, as_range, signs

_EXACT_BITS = 4096
_SMALL_EXPONENT = 1 << 16
_RATIONAL: dict[str, Callable[..., Fraction]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "neg": operator.neg,
}
_TOTAL: dict[str, Callable[..., Range]] = {
    "+": libmpi.mpi_add,
    "-": libmpi.mpi_sub,
    "*": libmpi.mpi_mul,
    "neg": libmpi.mpi_neg,
}
_ON_POSITIVE = {"+": positive.total, "*": positive.product, "/": positive.quotient}


def operate(op: str, args: Sequence[Value], bits: int) -> Value:
    if op in _ON_POSITIVE:
        x, y = args
        if type(x) is Fraction and type(y) is tuple:
            x = enclosures.from_fraction(x, bits)
        elif type(y) is Fraction and type(x) is tuple:
            y = enclosures.from_fraction(y, bits)
        if type(x) is tuple and type(y) is tuple and positive.are_positive(x, y):
            return _exact_if_short(_ON_POSITIVE[op](x, y, bits))
    kinds = set(map(type, args))
    if Missing in kinds:
        return next(reason for reason in Missing if reason in args)
    numbers: Any = args
    if tuple not in kinds and (exact := _exactly(op, numbers)) is not None:
        return exact if _length(exact) <= _EXACT_BITS else as_range(exact, bits)
    try:
        value = _power(*numbers, bits=bits) if op == "^" else _on_ranges(op, numbers, bits)
    except OverflowError:
        return Missing.OUT_OF_RANGE
    return _exact_if_short(value) if isinstance(value, tuple) else value


def _exact_if_short(value: Range) -> Number:
    if value[0] == value[1] and abs(value[0][2]) + value[0][3] < _EXACT_BITS:
        return Fraction(*map(int, libmpf.to_rational(value[0])))
    return value


def _length(value: Fraction) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def _exactly(op: str, args: Sequence[Fraction]) -> Fraction | None:
    if op in _RATIONAL:
        return _RATIONAL[op](*args)
    if op in FUNCTIONS:
        return FUNCTIONS[op].exactly(*args)
    match op, args:
        case "/", [x, y] if y:
            return x / y
        case "^", [x, y] if y.denominator == 1 and x and _length(x) * abs(y) <= _EXACT_BITS:
            return x**y.numerator
        case "^", [x, y] if y.denominator == 2 and (root := _exactly("sqrt", [x])):
            return _exactly("^", [root, 2 * y])
    return None


def _on_ranges(op: str, numbers: Sequence[Number], bits: int) -> Value:
    args = [as_range(number, bits) for number in numbers]
    if op in FUNCTIONS:
        return FUNCTIONS[op].on_ranges(*args, bits)
    if op in _TOTAL:
        return _TOTAL[op](*args, bits)
    return special.quotient(args[0], args[1], bits)


def _power(*numbers: Number, bits: int) -> Value:
    base, exponent = numbers
    x, (least, greatest), (lowest, highest) = as_range(base, bits), signs(base), signs(exponent)
    if isinstance(exponent, Fraction) and exponent.denominator == 1:
        is_cheap = abs(exponent) <= _SMALL_EXPONENT or enclosures.is_power_of_two(x)
        if is_cheap and (lowest >= 0 or least * greatest > 0):
            power: Range = libmpi.mpi_pow_int(x, exponent.numerator, bits)
            return power
    if x == enclosures.ONE:
        return Fraction(1)
    if least > 0:
        return enclosures.exp(libmpi.mpi_mul(enclosures.ln(x, bits), as_range(exponent, bits), bits), bits)
    if least == greatest == 0:
        return Fraction(0) if lowest > 0 else Missing.UNDEFINED if highest < 0 else Missing.UNCLEAR
    if greatest >= 0:
        return Missing.UNCLEAR
    if isinstance(is_odd := _parity(exponent), Missing):
        return is_odd
    mirrored = _power(libmpi.mpi_neg(x), exponent, bits=bits)
    return operate("neg", [mirrored], bits) if is_odd else mirrored


def _parity(exponent: Number) -> bool | Missing:
    """Whether the exponent of a negative base is odd."""
    if isinstance(exponent, Fraction):
        return exponent.numerator % 2 == 1 if exponent.denominator == 1 else Missing.UNDEFINED
    if libmpf.mpf_gt(libmpf.mpf_ceil(exponent[0]), exponent[1]):
        return Missing.UNDEFINED
    return exponent[0][2] == 0 if exponent[0] == exponent[1] else Missing.UNCLEAR
