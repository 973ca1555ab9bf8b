"""Where a value lies along a plot's axis, and which values get a tick."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

_MOST_TICKS = 6
_PADDING = 0.04  # of the range, so that no marker sits on the frame
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Axis:
    """On a logarithmic axis `low` and `high` are exponents of ten."""

    low: float
    high: float
    logarithmic: bool

    def share(self, value: float) -> float:
        """0 at the low end and 1 at the high end."""
        position = math.log10(value) if self.logarithmic else value
        return (position - self.low) / (self.high - self.low)

    def ticks(self) -> list[tuple[float, str]]:
        """Each tick's share of the axis, and its label."""
        if not self.logarithmic:
            values = _round_values(self.low, self.high)
        elif self.high - self.low > 2.5:
            exponents = [int(each) for each in _round_values(self.low, self.high) if each == int(each)]
            return [((each - self.low) / (self.high - self.low), _power_of_ten(each)) for each in exponents]
        else:
            decades = range(math.floor(self.low), math.ceil(self.high) + 1)
            values = [Decimal(digit).scaleb(decade) for decade in decades for digit in (1, 2, 5)]
            values = [value for value in values if self.low <= value.log10() <= self.high]
            if len(values) < 3:
                values = _round_values(10**self.low, 10**self.high)
        return [(self.share(float(value)), _label(value)) for value in values]


def can_show(value: float, logarithmic: bool) -> bool:
    return 1e-305 < value < 1e305 if logarithmic else abs(value) < 1e305


def axis_for(values: Iterable[float], logarithmic: bool) -> Axis:
    positions = [math.log10(value) if logarithmic else value for value in values] or [0.0]
    low, high = min(positions), max(positions)
    is_flat = high - low <= 1e-12 * abs(high) + 1e-300
    padding = max(abs(high) / 10, 0.5) if is_flat else _PADDING * (high - low)
    return Axis(low - padding, high + padding, logarithmic)


def _round_values(low: float, high: float) -> list[Decimal]:
    """The multiples of 1, 2 or 5 times a power of ten that lie in the range."""
    start, end = Decimal(low), Decimal(high)
    least_step = (end - start) / _MOST_TICKS
    steps = (Decimal(digit).scaleb(least_step.adjusted()) for digit in (1, 2, 5, 10))
    step = next(step for step in steps if step >= least_step)
    return [count * step for count in range(math.ceil(start / step), math.floor(end / step) + 1)]


def _power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_SUPERSCRIPTS) if exponent else "1"


def _label(value: Decimal) -> str:
    value = value.normalize()
    if value and not -4 <= value.adjusted() <= 5:
        digits = value.scaleb(-value.adjusted())
        text = f"{digits:f}·" * (digits != 1) + _power_of_ten(value.adjusted())
    else:
        text = f"{value:f}"
    return text.replace("-", "−")
