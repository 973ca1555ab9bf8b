"""Turn a list, array, mapping or pandas Series into checked losses in a public order."""

from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from selection.errors import InputTypeError
from selection.labels import label_order
from selection.losses import Losses, block_extremes, exact_value
from selection.rational import Number, positive


@dataclass(frozen=True, eq=False)
class Candidates:
    losses: Losses  # in the order of the labels
    label: Callable[[int], Any] = int  # by default a candidate's label is its position

    def oriented(self, maximize: bool, sensitivity: Number) -> "Candidates":
        """With losses of sensitivity 1, of which the least is the best."""
        scale = Fraction(-1 if maximize else 1) / positive(sensitivity, "sensitivity")
        return replace(self, losses=replace(self.losses, scale=scale))


def candidates_from(losses: Any) -> Candidates:
    if isinstance(losses, Mapping):
        return _labelled(list(losses), list(losses.values()))
    if is_series(losses):
        return _labelled(losses.index.tolist(), losses.to_numpy())
    if isinstance(losses, str | bytes | bytearray | Set) or not isinstance(losses, Iterable):
        raise InputTypeError(f"losses must be a list, array, mapping or Series, not {type(losses).__name__}")
    values = np.asanyarray(losses) if hasattr(losses, "__array__") else list(losses)
    return Candidates(_checked(values, lambda position: f"at position {position}"))


def is_series(losses: Any) -> bool:
    """Recognised by its shape, so that pandas need not be installed."""
    return hasattr(losses, "index") and hasattr(losses, "to_numpy") and getattr(losses, "ndim", None) == 1


def _labelled(labels: list[Any], values: NDArray[Any] | list[Any]) -> Candidates:
    checked = _checked(values, lambda position: f"of {labels[position]!r}")
    order = label_order(labels)
    return Candidates(checked.restricted(np.array(order)), lambda y: labels[order[y]])


def _checked(values: NDArray[Any] | list[Any], place: Callable[[int], str]) -> Losses:
    """The same numbers, all finite. A numeric array is not copied."""
    if isinstance(values, np.ndarray):
        if values.ndim != 1:
            raise ValueError(f"losses must have one dimension, not the shape {values.shape}")
        if values.dtype.kind not in "biufO":
            raise ValueError(f"losses must be real numbers, not of the type {values.dtype}")
        if hasattr(values, "mask") and np.ma.is_masked(values):
            raise ValueError(f"the loss {place(int(np.argmax(np.ma.getmaskarray(values))))} is masked")
    if len(values) == 0:
        raise ValueError("there are no candidates: the losses are empty")
    if isinstance(values, np.ndarray) and values.dtype != object:
        array = np.asarray(values)
    else:
        array = _array_without_rounding(list(values), place)
    if array.dtype.kind != "f":
        return Losses(array)
    extremes = block_extremes(array)
    if not np.isfinite(extremes).all():
        position = int(np.argmin(np.isfinite(array)))
        raise ValueError(f"the loss {place(position)} is {array[position]}, not a finite number")
    return Losses(array, extremes=extremes)


def _array_without_rounding(values: Sequence[Any], place: Callable[[int], str]) -> NDArray[Any]:
    """NumPy alone would round 2^53 + 1 to a float in a list that also holds 0.5."""
    types = set(map(type, values))
    with suppress(OverflowError):
        if types <= {int, np.int64}:
            return np.array(values, dtype=np.int64)
        if types <= {int, float, np.float64}:
            floats = np.array(values, dtype=np.float64)
            if int not in types or np.abs(floats).max() < 2**53:
                return floats
    exact = np.empty(len(values), dtype=object)
    for position, value in enumerate(values):
        if isinstance(value, Real | Decimal | np.bool_):
            with suppress(ValueError, TypeError, OverflowError, AttributeError):
                exact[position] = exact_value(value)
        if exact[position] is None:
            raise ValueError(f"the loss {place(position)} is {value!r}, not a finite number")
    return exact
