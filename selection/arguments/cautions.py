"""Warnings about calls that lose privacy. Each depends on the form of the call, never on a loss."""

import inspect
import warnings
from collections import Counter
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from selection.candidates import is_series
from selection.errors import PrivacyWarning

Parameters = ParamSpec("Parameters")
Result = TypeVar("Result")

_VALUE_COUNTS_NAMES = ("count", "proportion")  # what pandas calls the result of value_counts()


def cautious(choose: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    """For a function with the parameters `losses` (its first), `seed` and `candidates`."""
    seed_place = list(inspect.signature(choose).parameters).index("seed")

    @wraps(choose)
    def checked(*args: Parameters.args, **kwargs: Parameters.kwargs) -> Result:
        if len(args) > seed_place and args[seed_place] is not None:
            message = (
                f"argument {seed_place + 1} of {choose.__name__}() is the seed, which makes the noise "
                "predictable and removes all privacy; write sensitivity=... if you meant that, "
                "or seed=... for an experiment"
            )
            warnings.warn(message, PrivacyWarning, stacklevel=2)
        if kwargs.get("candidates") is None and (tally := _tally(args[0] if args else kwargs.get("losses"))):
            message = (
                f"the losses look like {tally}, whose labels are the values that occur in the data and so "
                "are private; pass the public list as candidates=..., or use selection.count()"
            )
            warnings.warn(message, PrivacyWarning, stacklevel=2)
        return choose(*args, **kwargs)

    return checked


def _tally(losses: Any) -> str | None:
    if isinstance(losses, Counter):
        return "a Counter"
    name = getattr(losses, "name", None)
    if is_series(losses) and isinstance(name, str) and name in _VALUE_COUNTS_NAMES:
        return "the result of value_counts()"
    return None
