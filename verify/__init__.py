"""Proves or refutes inequalities, with certificates that a small kernel checks.

>>> import verify
>>> verify.prove("ln(1 + x) <= x", given=["x > -1"]).verdict
'proved'
"""

from typing import TYPE_CHECKING

from verify.runtime.errors import InputError, InternalError

if TYPE_CHECKING:
    from verify.api import Answer, Bracket, check, prove, tighten

__all__ = ["Answer", "Bracket", "InputError", "InternalError", "check", "prove", "tighten"]


def __getattr__(name: str) -> object:
    """The prover is loaded on first use, so that `verify replay` runs without it."""
    if name not in __all__:
        raise AttributeError(f"module 'verify' has no attribute {name!r}")
    from verify import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
