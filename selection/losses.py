"""The private losses, stored as they were given and read without rounding."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

BLOCK = 1 << 15  # entries that are scanned together; a block of floats fits in the processor's cache


def exact_value(number: Any) -> Fraction:
    """The very number that an integer, float, fraction or decimal of Python or NumPy holds."""
    if isinstance(number, np.integer | np.bool_):
        return Fraction(int(number))
    return Fraction(*number.as_integer_ratio())


def block_extremes(values: NDArray[Any]) -> NDArray[Any]:
    """A row for each block, with its least and greatest value, in one pass over memory. NaN propagates."""
    blocks = (values[start : start + BLOCK] for start in range(0, len(values), BLOCK))
    return np.array([(np.minimum.reduce(block), np.maximum.reduce(block)) for block in blocks], values.dtype)


@dataclass(frozen=True, eq=False)
class Losses:
    """Candidate y has the loss scale·exact(values[y]), where `exact` is strictly increasing.

    Minima are thus found among the stored values, and only the winners become fractions.
    """

    values: NDArray[Any]
    scale: Fraction = Fraction(1)  # 1/sensitivity, negated to maximize
    exact: Callable[[Any], Fraction] = exact_value
    extremes: NDArray[Any] | None = None  # block_extremes(values), where it is known already

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, y: int) -> Fraction:
        return self._loss(self.values[y])

    def restricted(self, members: NDArray[np.intp]) -> "Losses":
        return Losses(self.values[members], self.scale, self.exact)

    def least(self, candidates: range) -> Fraction:
        start, stop = candidates.start, candidates.stop
        if stop - start == 1:
            return self[start]
        if stop - start < 2 * BLOCK:
            return self._loss(self._best(self.values[start:stop]))
        first, last = -(-start // BLOCK), stop // BLOCK
        parts = (
            self.values[start : first * BLOCK],
            self._best_of_blocks[first:last],
            self.values[last * BLOCK : stop],
        )
        return min(self._loss(self._best(part)) for part in parts if len(part))

    def two_least(self) -> tuple[Fraction, Fraction | None]:
        if len(self) == 1:
            return self[0], None
        first, second = (0, 1) if self.scale.numerator > 0 else (-1, -2)
        values = np.partition(self.values, second)
        return self._loss(values[first]), self._loss(values[second])

    def ranking(self) -> NDArray[np.intp]:
        """The candidates, from the least loss to the greatest."""
        order = np.argsort(self.values, kind="stable")
        return order if self.scale > 0 else order[::-1]

    def _loss(self, value: Any) -> Fraction:
        return self.exact(value) if self.scale == 1 else self.scale * self.exact(value)

    @cached_property
    def _best(self) -> Callable[[NDArray[Any]], Any]:
        return np.minimum.reduce if self.scale > 0 else np.maximum.reduce

    @cached_property
    def _best_of_blocks(self) -> NDArray[Any]:
        extremes = block_extremes(self.values) if self.extremes is None else self.extremes
        return extremes[:, 0 if self.scale > 0 else 1]
