"""The derived instance (ℓ̃_t): T independent draws from one law, each named by a uniform quantile."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from math import expm1
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from selection.formulas import derived_loss
from verify.paper.simulation.subsets import Cells, Levels

_LIMB = 60
_ORDER_BITS = 2 * _LIMB
_PIECE = 1 << 16
_MOST_KEPT = 10_000
_OPTIMUM = Fraction(0)

OfCells = Callable[[Levels, Levels], NDArray[Any]]


@dataclass(frozen=True)
class DerivedLaw:
    losses: tuple[Fraction, ...]  # of the levels
    K: int
    xi: Fraction
    least: Levels  # with `second`, the cells in rising order of ℓ̃
    second: Levels
    cumulative: NDArray[np.float64]  # their masses
    _derived: dict[tuple[int, int], Fraction] = field(default_factory=dict, init=False, compare=False)

    def cell(self, quantile: float) -> tuple[int, int]:
        index = self.cumulative.searchsorted(quantile * self.cumulative.item(-1))
        return self.least.item(index), self.second.item(index)

    def lowest_losses(self, quantile: float) -> tuple[Fraction, Fraction | None]:
        least, second = self.cell(quantile)
        return self.losses[least], self.losses[second] if second < len(self.losses) else None

    def loss(self, quantile: float) -> Fraction:
        if (cell := self.cell(quantile)) not in self._derived:
            if len(self._derived) >= _MOST_KEPT:
                self._derived.clear()
            self._derived[cell] = derived_loss(*self.lowest_losses(quantile), _OPTIMUM, self.K, self.xi)
        return self._derived[cell]


def derived_law(cells: Cells, losses: tuple[Fraction, ...], K: int, xi: Fraction) -> DerivedLaw:
    # 2ℓ̃ is the least loss minus the second, where the second counts up to a cap that singletons reach.
    cap = min(-2 * derived_loss(_OPTIMUM, None, _OPTIMUM, K, xi), 2 * losses[-1] + 1)
    # Floats cannot tell these differences apart at the scale of the noise. Two integer limbs can.
    tick = (2 * losses[-1] + 1) / (1 << _ORDER_BITS)
    ticks = [loss // tick for loss in losses]
    capped = [min(second, cap // tick) for second in ticks] + [cap // tick]
    minuend, subtrahend = (np.array([divmod(t, 1 << _LIMB) for t in row]).T for row in (ticks, capped))

    def low_limb(least: Levels, second: Levels) -> NDArray[np.int64]:
        return (minuend[1][least] - subtrahend[1][second]) & (1 << _LIMB) - 1

    def high_limb(least: Levels, second: Levels) -> NDArray[np.int64]:
        return minuend[0][least] - subtrahend[0][second] - (minuend[1][least] < subtrahend[1][second])

    least, second = cells.least, cells.second
    for limb in (low_limb, high_limb):
        for is_upper_half in (False, True):
            least, second = _sorted_by(limb, is_upper_half, least, second)
    masses = _in_pieces(cells.mass, least, second, np.float64)
    return DerivedLaw(losses, K, xi, least, second, np.cumsum(masses, out=masses))


def _sorted_by(limb: OfCells, is_upper_half: bool, least: Levels, second: Levels) -> tuple[Levels, Levels]:
    """Stably, by one half of a limb. With each position beside its key, the sort needs no further memory."""
    keys, position_bits = _in_pieces(limb, least, second, np.int64), len(least).bit_length()
    if is_upper_half:
        keys >>= _LIMB // 2
    else:
        keys &= (1 << _LIMB // 2) - 1
    keys <<= position_bits
    keys += np.arange(len(keys), dtype=np.int32)
    keys.sort()
    keys &= (1 << position_bits) - 1
    return least[keys], second[keys]


def _in_pieces(function: OfCells, least: Levels, second: Levels, kind: type) -> NDArray[Any]:
    """Its values on all cells, without intermediate arrays of that length."""
    values: NDArray[Any] = np.empty(len(least), kind)
    for start in range(0, len(least), _PIECE):
        piece = slice(start, start + _PIECE)
        values[piece] = function(least[piece], second[piece])
    return values


def next_quantile(rng: Generator, last: float, members: int) -> float:
    """The least of `members` uniform draws above `last`."""
    return last - (1 - last) * expm1(-rng.standard_exponential() / members)
