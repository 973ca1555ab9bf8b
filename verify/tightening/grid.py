"""The values that a search for the best constant may try."""

import math
from dataclasses import dataclass
from fractions import Fraction

from verify.language.values import decimal_exponent

REACH = 100  # unless a range is given, values lie between 10^-REACH and 10^REACH in size, or are 0
MAX_DIGITS = 30
_POWERS = (1, 2, 3, 4, 6, 9, 15, 25, 40, 60, REACH)
_TEN = Fraction(10)


@dataclass(frozen=True)
class Grid:
    digits: int | None = 4  # significant digits; None for every integer
    is_whole: bool = False
    origin: Fraction = Fraction(0)  # digits count from here, so that 1 - 3.2e-29 has two if the origin is 1

    def around(self, value: Fraction) -> tuple[Fraction, Fraction]:
        """The nearest values of the grid at or below this one, and at or above it."""
        offset = value - self.origin
        unit = Fraction(1)
        if offset and self.digits:
            unit = _TEN ** (decimal_exponent(abs(offset)) + 1 - self.digits)
        if self.is_whole:
            unit = max(unit, Fraction(1))
        return self.origin + math.floor(offset / unit) * unit, self.origin + math.ceil(offset / unit) * unit

    def between(self, one: Fraction, other: Fraction) -> Fraction | None:
        """About halfway, on a log scale where the two differ in size. None if they are neighbours."""
        low, high = sorted((one, other))
        middle = self.origin + self._middle(low - self.origin, high - self.origin)
        return next((value for value in self.around(middle) if low < value < high), None)

    def rungs(self, start: Fraction, end: Fraction) -> list[Fraction]:
        """Ever longer strides after `start`, with `end` the last."""
        sizes = {Fraction(size) for size in (0, 1, 2, 5, 20, 50)} | {_TEN**power for power in _POWERS}
        if not self.is_whole:
            sizes |= {1 / size for size in sizes if size}
        values = {self.origin + sign * size for size in sizes for sign in (1, -1)}
        inside = [value for value in values if min(start, end) < value < max(start, end)]
        return [*sorted(inside, reverse=end < start), end] if start != end else []

    def _middle(self, low: Fraction, high: Fraction) -> Fraction:
        if high <= 0:
            return -self._middle(-high, -low) if low else low
        if low < 0:
            return Fraction(0)
        smallest = Fraction(1) if self.is_whole else _TEN**-REACH
        if not low and high <= smallest:
            return low
        near, far = decimal_exponent(low or smallest), decimal_exponent(high)
        if far - near >= 2:
            return _TEN ** ((near + far) // 2)
        return (low + high) / 2 if low else smallest
