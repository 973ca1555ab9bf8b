"""Differentially private selection by Gaussian queries.

The names below are the public interface. They load on first use, so that the constants need no NumPy.
"""

from typing import TYPE_CHECKING, Any

from selection.constants import Constants, NearTwoConstants
from selection.errors import PrivacyWarning

if TYPE_CHECKING:
    from selection.api import (
        bintree,
        bintree_distribution,
        combined,
        count,
        exponential,
        query_all,
        recurgap,
        rho_for,
        three_runs,
    )

__all__ = [
    "Constants",
    "NearTwoConstants",
    "PrivacyWarning",
    "bintree",
    "bintree_distribution",
    "combined",
    "count",
    "exponential",
    "query_all",
    "recurgap",
    "rho_for",
    "three_runs",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'selection' has no attribute {name!r}")
    from selection import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
