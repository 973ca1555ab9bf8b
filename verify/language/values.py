"""The value of a parameter: an exact fraction, read from text and written back as briefly as it can be."""

import math
import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from verify.language.expression import Expr, fold, number
from verify.language.limits import MAX_DIGITS
from verify.language.text import expression_text
from verify.runtime.errors import InputError

_LONG = 10**6  # a number from here on, or as small as its inverse, is written with a power
_MAX_BITS = math.ceil(MAX_DIGITS * math.log2(10))
EXACT_OPERATIONS: dict[str, Callable[..., Fraction | int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "floor": math.floor,
}


def exact_value(expr: Expr) -> Fraction:
    def computed(term: Expr, args: list[Fraction]) -> Fraction:
        if term.op == "number":
            return Fraction(term.value)
        if term.op in EXACT_OPERATIONS:
            return _within_limit(Fraction(EXACT_OPERATIONS[term.op](*args)))
        if term.op != "^" or args[1].denominator != 1:
            raise InputError("expected an exact number, such as 2.1, 4/5, 2^92 or 1e22")
        return _within_limit(args[0], args[1].numerator) ** args[1].numerator

    try:
        return _within_limit(fold(expr, computed))
    except ZeroDivisionError:
        raise InputError("it divides by zero") from None


def _within_limit(value: Fraction, power: int = 1) -> Fraction:
    if (max(abs(value.numerator), value.denominator).bit_length() - 1) * abs(power) > _MAX_BITS:
        raise InputError(f"it has more than {MAX_DIGITS:,} digits")
    return value


def value_text(value: Fraction) -> str:
    """Exact and short, such as 36.49, 1/3, 2^92, 2.153e53 or 1 - 3.2e-29."""
    if 0 < (1 - value) * _LONG < 1:
        return f"1 - {value_text(1 - value)}"
    if value < 0:
        return "-" + value_text(-value)
    if (power := _power(value)) is not None:
        return expression_text(power)
    if (scientific := _scientific(value)) is not None:
        return f"{_digits(scientific[0])}e{scientific[1]}"
    return _digits(value)


def numeral(value: Fraction) -> Expr:
    """The value as a term that reads well: 2^92 + 1 rather than its 28 digits."""
    if (short := _short(value)) is not None:
        return short
    if value > _LONG and (before := _short(value - 1)) is not None:
        return before + 1
    if 0 < value < 1 and (rest := _short(1 - value)) is not None:
        return 1 - rest
    return number(value)


def decimal_exponent(value: Fraction) -> int:
    """floor(log10(value)), exactly, for a positive value."""
    exponent = Decimal(value.numerator).adjusted() - Decimal(value.denominator).adjusted()
    return exponent if value >= Fraction(10) ** exponent else exponent - 1


def _digits(value: Fraction) -> str:
    """A decimal where there is one, for 2.5 reads better than 5/2 beside 2.501."""
    places = value.denominator.bit_length()
    scaled, remainder = divmod(value.numerator * 10**places, value.denominator)
    if remainder or value.denominator == 1:
        return expression_text(number(value))
    digits = f"{Decimal(scaled):f}".rjust(places + 1, "0")
    return f"{digits[:-places]}.{digits[-places:]}".rstrip("0")


def _short(value: Fraction) -> Expr | None:
    if (power := _power(value)) is not None:
        return power
    if (scientific := _scientific(value)) is None:
        return None
    mantissa, exponent = scientific
    return number(10) ** exponent if mantissa == 1 else number(mantissa) * number(10) ** exponent


def _power(value: Fraction) -> Expr | None:
    if value >= _LONG and value.denominator == 1:
        for base in (2, 10):
            if base ** (exponent := round(math.log(value.numerator, base))) == value:
                return number(base) ** exponent
    return None


def _scientific(value: Fraction) -> tuple[Fraction, int] | None:
    """(2.153, 53) for 2.153e53. None unless the value is very large or small, and mostly zeros."""
    if value <= 0 or 1 < value * _LONG < _LONG**2:
        return None
    exponent = decimal_exponent(value)
    mantissa = value / Fraction(10) ** exponent
    places = exponent - 4 if exponent > 0 else -exponent
    return (mantissa, exponent) if (mantissa * 10**places).denominator == 1 else None
