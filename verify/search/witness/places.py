"""Exact places for one variable: an anchor, such as an end of its range, and an offset from there."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from flint import arb

from verify.language.expression import ONE, ZERO, Expr, number
from verify.search.base.numeric import as_fraction, is_moderate, rounded

TWO = number(2)


class Ray(NamedTuple):
    anchor: Expr  # it and the scale may mention the variables placed before
    scale: Expr
    is_bounded: bool = False  # only offsets up to about 1/2 are of use


class Place(NamedTuple):
    ray: Ray
    offset: Expr

    @property
    def expr(self) -> Expr:
        anchor, scale, _ = self.ray
        if self.offset is ZERO:
            return anchor
        if scale is anchor and self.offset.op == "number":
            return (1 + self.offset.value) * anchor
        if scale.op == "number" and scale.value < 0:
            step = self.offset if scale.value == -1 else -scale.value * self.offset
            return -step if anchor is ZERO else anchor - step
        if scale.op == "neg":
            return anchor - scale.args[0] * self.offset
        step = self.offset if scale is ONE else scale * self.offset
        return step if anchor is ZERO else anchor + step


def _numbers(text: str) -> list[Expr]:
    return [number(Fraction(word)) for word in text.split()]


def exactly(value: Expr) -> Place:
    return Place(Ray(value, ONE), ZERO)


PLAIN_VALUES = _numbers("1 0 2 -1 3 1/2 -2 4 5 10 1/3 .1 6 7 8 9 -3 -1/2 3/2 1/4 2/3 3/4 .9 .2 .01 100")
MAX_PLAIN_POINTS = 260


@lru_cache(maxsize=32)
def plain_points(is_integer: tuple[bool, ...]) -> list[tuple[Place, ...]]:
    """The points that a person would try first: all variables alike, and then a small grid."""
    size = len(is_integer)
    width = max(k for k in range(1, len(PLAIN_VALUES) + 1) if k**size <= MAX_PLAIN_POINTS)
    rows = [*((value,) * size for value in PLAIN_VALUES), *product(PLAIN_VALUES[:width], repeat=size)]
    return [
        tuple(map(exactly, row))
        for row in dict.fromkeys(rows)
        if all(x.value.denominator == 1 for x, whole in zip(row, is_integer, strict=True) if whole)
    ]


def _powers(exponents: list[int]) -> list[Expr]:
    return [TWO ** number(exponent) for exponent in exponents]


@cache
def ladder(is_bounded: bool, is_fine: bool) -> list[Expr]:
    """Offsets in increasing order, from 0."""
    tiny = _powers([-(10**15), -200_000, -3000, -400, -150]) + _numbers(
        "1e-24 1e-12 1e-8 1e-6 1e-4 .001 .003"
    )
    if is_bounded:
        steps = 128 if is_fine else 20
        return [
            ZERO,
            *tiny,
            *_numbers(".006" if is_fine else ".01 .02 .03"),
            *(number(Fraction(k, steps)) for k in range(1, steps // 2 + 3)),
        ]
    middle = _numbers(
        ".01 .03 .06 .1 .2 .3 .5 .7 1 1.5 2 3 4 5 7 10 15 25 50 100 300 1e3 1e4 1e5 1e6 1e8 1e12 1e18"
    )
    if is_fine:
        middle = [number(rounded(Fraction(1.12**k), 3, True)) for k in range(-48, 130)] + _numbers(
            "1e7 1e8 1e9 1e10 1e12 1e14 1e16 1e18 1e21 1e24"
        )
    huge = _powers([100, 150, 200, 400, 1000, 3000, 20_000, 200_000, 10**7, 10**10, 10**15]) + [
        TWO**power for power in _powers([70, 128, 200])
    ]
    return [ZERO, *tiny, *middle, *huge]


def roundings(offset: arb) -> Iterator[Expr]:
    """Exact numbers ever nearer to a positive value."""
    if is_moderate(offset) and abs(offset.log()) < 100:
        exact = as_fraction(offset)
        for digits in (0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 36, 60):
            yield from (number(rounded(exact, digits, up)) for up in (False, True))
    elif is_moderate(exponent := offset.log_base(2)):
        exact = as_fraction(exponent)
        for digits in (0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 36):
            yield from (TWO ** number(rounded(exact, digits, up)) for up in (False, True))
