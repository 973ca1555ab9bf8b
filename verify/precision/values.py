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
    return value if isinstance(value, tuple) else enclosures.from_fraction(value, bits)


def signs(value: Number) -> tuple[int, int]:
    """The least and the greatest sign that the value may have."""
    if isinstance(value, tuple):
        return enclosures.signs(value)
    sign = (value.numerator > 0) - (value.numerator < 0)
    return sign, sign
