"""Places where a sine or a cosine takes a special value, or comes near to one at an integer."""

from collections.abc import Iterator
from fractions import Fraction
from math import ceil

from flint import arb

from verify.language.expression import Expr, number, replace, variable
from verify.search.base.numeric import Points, as_fraction, constant_value, is_moderate
from verify.search.base.trigonometry import PI

ANGLE = variable("angle of a wave")
_FIRST_TURN = [Fraction(k, 12) for k in range(-24, 25) if k % 6 and (k % 2 == 0 or k % 3 == 0)]
LARGEST_ANGLE, LARGEST_STEP = 10**60, 10**80


def special_angles(solution: Expr, seen: list[arb], count: int) -> list[Expr]:
    """`solution` gives a variable from ANGLE. Right angles at both ends of those seen, and between."""
    levels = sorted({_floor(2 * angle / arb.pi()) for angle in seen if abs(angle) < LARGEST_ANGLE})
    if not levels:
        return []
    first = min(levels, key=abs)
    rights = {*range(first - count, first + count + 1), *levels[:: 1 + len(levels) // count]}
    rights |= {end + step for end in (levels[0], levels[-1]) for step in range(-3, 5)}
    turns = [Fraction(k, 2) for k in sorted(rights, key=abs)] + _FIRST_TURN
    return [
        replace(solution, {ANGLE: turn * PI}) for turn in turns if levels[0] <= 2 * turn <= levels[-1] + 1
    ]


def near_integers(solution: Expr, line: Points, x: Expr) -> Iterator[Expr]:
    """Integers ever nearer to each right angle, for an angle that is linear in x."""
    at = (
        [constant_value(replace(solution, {ANGLE: k * PI})) for k in (0, 2, 4)]
        if solution.variables == {ANGLE.value}
        else []
    )
    seen = [value.mid() for value in line.values(x) if abs(value) < LARGEST_ANGLE]
    if not (
        at
        and seen
        and all(map(is_moderate, at))
        and (at[2] - 2 * at[1] + at[0]).contains(0)
        and at[1] != at[0]
    ):
        return
    origin, period = as_fraction(at[0]), abs(as_fraction(at[1] - at[0]))
    start = _floor(min(seen, key=abs))
    direction = 1 if max(seen) > start else -1
    for quarter in range(4):
        n = start
        for step in _denominators(1 / period):
            miss = _centred((n - origin) / period - Fraction(quarter, 4))
            gain = _centred(direction * step / period)
            if miss * gain < 0:
                n += direction * step * ceil(-miss / gain)
                yield number(n)


def _floor(value: arb) -> int:
    return int(value.mid().floor().unique_fmpz())


def _centred(turns: Fraction) -> Fraction:
    return turns - round(turns)


def _denominators(value: Fraction) -> Iterator[int]:
    """Those of its continued fraction."""
    before, last = 0, 1
    while last < LARGEST_STEP and (value := value % 1):
        yield last
        value = 1 / value
        before, last = last, before + last * (value // 1)
