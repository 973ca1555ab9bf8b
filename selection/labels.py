"""Put labels in an order that depends on nothing but the labels.

The order in which they arrive can be private: people sort their tables by the count.
"""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise
from numbers import Real
from typing import Any


def label_order(labels: Sequence[Any]) -> list[int]:
    """The positions of the labels, from the first label to the last."""
    for position, label in enumerate(labels):
        if (isinstance(label, float) and label != label) or (isinstance(label, Decimal) and label.is_nan()):
            raise ValueError(f"the label at position {position} is missing (NaN)")
    with suppress(TypeError):
        order, tie = _sort(labels)
        if tie is None:
            return order
    order, tie = _sort([_sort_key(label) for label in labels])
    if tie is not None:
        first, second = tie
        raise ValueError(f"duplicate label {labels[first]!r}, at positions {first} and {second}")
    return order


def _sort(keys: Sequence[Any]) -> tuple[list[int], tuple[int, int] | None]:
    """The order, and two neighbours in it that do not strictly increase. Without them it is unique."""
    order = sorted(range(len(keys)), key=keys.__getitem__)
    return order, next(((a, b) for a, b in pairwise(order) if not keys[a] < keys[b]), None)


def _sort_key(label: Any) -> tuple[str, Any]:
    """A total order for labels that `<` cannot sort: mixed types, sets, enumerations."""
    if isinstance(label, Real) and label == label:
        return "number", label
    if isinstance(label, str):
        return "text", label
    if isinstance(label, tuple):
        return "tuple", [_sort_key(part) for part in label]
    if isinstance(label, frozenset):
        return "set", sorted(map(_sort_key, label))
    text = repr(label)
    if " at 0x" in text:
        raise ValueError(f"the label {text} has no order but its address; use a name or a number instead")
    return f"object {type(label).__qualname__}", text
