"""Losses over a public list of candidates. What lies outside it has no effect, not even an error."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from selection.candidates import is_series
from selection.errors import InputTypeError
from selection.labels import label_order


def count(values: Iterable[Any], candidates: Iterable[Any]) -> dict[Any, int]:
    """How often each public candidate occurs among the values, one for each person. Others are ignored.

    The counts are exact and NOT PRIVATE: pass them to one of the algorithms, with `maximize=True` for the
    most common.
    """
    if isinstance(values, Mapping):
        raise InputTypeError("values must hold one value for each person; for a mapping, pass its .values()")
    counts = _zeros(candidates)
    for value in _column(values, "values"):
        if _is_listed(value, counts):
            counts[value] += 1
    return counts


def over_list(losses: Any, candidates: Iterable[Any] | None) -> Any:
    """The losses of exactly these candidates, with 0 for those that have none. Without a list, as given."""
    if candidates is None:
        return losses
    if not isinstance(losses, Mapping) and not is_series(losses):
        raise InputTypeError(
            f"with candidates, losses must be a mapping or Series, not {type(losses).__name__}; "
            "selection.count(values, candidates) makes one from raw values"
        )
    listed, seen = _zeros(candidates), set()
    for label, loss in losses.items():
        if _is_listed(label, listed):
            if label in seen:
                raise ValueError(f"duplicate label {label!r}; selection.count() counts raw values")
            seen.add(label)
            listed[label] = loss  # the key stays the list's own: 1 and 1.0 are equal, but can be told apart
    return listed


def _zeros(candidates: Iterable[Any]) -> dict[Any, Any]:
    labels = list(_column(candidates, "candidates"))
    if not labels:
        raise ValueError("there are no candidates: the list is empty")
    try:
        zeros = dict.fromkeys(labels, 0)
    except TypeError as error:
        raise InputTypeError(f"candidates must be labels such as names or numbers ({error})") from None
    label_order(labels)  # refuses duplicates and NaN
    return zeros


def _column(values: Any, name: str) -> Iterable[Any]:
    if isinstance(values, str | bytes) or not isinstance(values, Iterable) or getattr(values, "ndim", 1) != 1:
        raise InputTypeError(f"{name} must be a list or a single column, not this {type(values).__name__}")
    return values


def _is_listed(value: Any, listed: dict[Any, Any]) -> bool:
    with suppress(TypeError):  # it cannot be hashed or compared
        return value in listed
    return False
