"""What mpmath saw, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass

DIGITS = 100  # the least working precision


@dataclass(frozen=True)
class Sample:
    """A point, and by how much `show` holds there.

    The margin is the gap between the sides over the largest summand of either: 0 where they touch, and
    negative where the claim fails. In a chain it is that of the tightest link.
    """

    point: dict[str, str]  # exact values, in the claim language
    margin: str  # six digits; text, since it can be too small for a float


@dataclass(frozen=True)
class Sweep:
    """What mpmath saw of a statement. It can expose a fault of the kernel, and proves nothing."""

    points: int  # those that met `given` and were evaluated
    digits: int  # the least working precision
    least: Sample | None = None  # None if no point was evaluated
    violation: str = ""  # a sentence on the first point where `show` is false or undefined
    stopped: tuple[str, ...] = ()  # sentences on where the sweep had to stop or leave points out


@dataclass(frozen=True)
class Side:
    """A term of `show` at the witness."""

    term: str  # in the claim language
    value: str  # enough digits to tell it from its neighbours, "undefined" or "out of range"


def place_text(point: Mapping[str, str]) -> str:
    """Such as "at K = 1000, rho = 1"."""
    return (
        "at " + ", ".join(f"{name} = {value}" for name, value in point.items()) if point else "as it stands"
    )
