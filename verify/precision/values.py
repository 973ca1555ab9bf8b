"""What evaluation gives: an exact fraction, a range, or the reason why there is neither."""

from enum import Enum
from fractions import Fraction

from verify.precision import enclosures
from verify.precision.enclosures import Range


class Missing(Enum):
    """Why there is no value. Of several reasons the first listed wins, since it is the most certain."""

    UNDEFINED = "undefined"
    OUT_OF_RANGE = "out of range"
    UNCLEAR = "unclear"  # more precision may help


Number = Fraction | Range
Value = Number | Missing


def as_range(value: Number, bits: int) -> Range:
    return enclosures.from_fraction(value, bits) if isinstance(value, Fraction) else value


def signs(value: Number) -> tuple[int, int]:
    """The least and the greatest sign that the value may have."""
    if isinstance(value, Fraction):
        sign = (value.numerator > 0) - (value.numerator < 0)
        return sign, sign
    return enclosures.signs(value)
