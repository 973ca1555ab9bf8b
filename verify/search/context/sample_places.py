"""Where in its range a variable is placed, in each row of a batch of samples."""

from __future__ import annotations

from collections.abc import Iterable
from random import Random
from typing import NamedTuple

from flint import arb

from verify.language.expression import Expr
from verify.search.base.memo import remembered
from verify.search.base.numeric import NIL, Points

_OFFSETS = "0 .001 .01 .04 .11 .23 .37 .55 .74 1 1.3 1.7 2.3 3.1 4.4 6.5 10 17 31 70 210 1100 13000 1.1e6"
_SHARES = "0 .001 .01 .03 .06 .1 .145 .19 .24 .29 .34 .39 .445 .5"
_CORNER_POWER = 300_000
_FAR_POWERS = (30, 64, 250, 3000, _CORNER_POWER, 10**13, 10**55)


class Place(NamedTuple):
    """Where in a range a sample lies, whatever kind of range it turns out to be."""

    from_top: bool
    offset: arb  # from a finite end, or from 0
    share: arb  # of a bounded range
    is_far: bool = False  # so near an end or to infinity that a value which looks like 0 may not be


class End(NamedTuple):
    value: arb
    is_open: bool


@remembered
def _all_places() -> list[Place]:
    offsets, shares = [arb(text).mid() for text in _OFFSETS.split()], [arb(t).mid() for t in _SHARES.split()]
    places = [
        Place(
            from_top,
            offset,
            shares[index * len(shares) // len(offsets)] + (index % 2) / arb(64) * (4 < index < 22),
        )
        for index, offset in enumerate(offsets)
        for from_top in (False, True)
    ]
    for power in _FAR_POWERS:
        far = arb(2) ** power
        places += [Place(from_top, far, 1 / far, True) for from_top in (False, True)]
    return places + [
        Place(side, 1 / arb(2) ** power, NIL, True) for power in (20, 60, 3000) for side in (False, True)
    ]


@remembered
def places_of(column: int, count: int, seed: int) -> list[Place]:
    places = _all_places()
    if count == 1 and not seed:
        return places
    random = Random(1000 * seed + column)
    ordinary, far = [p for p in places if not p.is_far], [p for p in places if p.is_far]
    # Corners first: inequalities are tightest there.
    corners = [ordinary[(index >> column) & 1] for index in range(min(2**count, 8))]
    pools = [ordinary[:2], ordinary[:2], ordinary, ordinary, ordinary[:30], ordinary[8:30]]
    inner = [random.choice(random.choice(pools)) for _ in range(44)]
    remote = [random.choice(random.choice([far, far, ordinary, ordinary[:2]])) for _ in range(14)]
    return corners + inner + _remote_corners(column, count) + remote


def _remote_corners(column: int, count: int) -> list[Place]:
    """One variable all but at an end or at infinity, and the others at their ends."""
    ends, places = _all_places()[:2], []
    remote = [place for place in _all_places() if place.offset == arb(2) ** _CORNER_POWER]
    for index in range(min(count * 2**count, 24)):
        corner, moved = divmod(index * (1 if count < 4 else 11), count)
        places.append((remote if column == moved else ends)[(corner >> column) & 1])
    return places


def _position(place: Place, low: End | None, high: End | None) -> arb:
    if low and high:
        width = high.value - low.value
        end = high if place.from_top else low
        step = (
            place.offset
            if width > 100 and not place.from_top and place.offset < width
            else width * place.share
        )
        if width > 100 and place.from_top and place.share > 0.2 and low.value > 0:
            return low.value * (high.value / low.value) ** (2 * place.share - 0.2)
    elif low or high:
        end = low or high  # type: ignore[assignment]
        size = abs(end.value)
        step = place.offset * (size if size > 2 else arb(1.2)) if place.from_top else place.offset
    else:
        return -place.offset if place.from_top else place.offset
    if end.is_open and step.is_zero():
        step = width / 8192 if low and high else arb(2) ** -13
    return end.value + step if end is low else end.value - step


def _nearest_integer(value: arb, low: End | None, high: End | None) -> arb:
    if not abs(value) < 2.0**240:
        return value + arb(0, 1)
    value = (value + 0.5).mid().floor()
    if low:
        least = (low.value.upper().floor() + 1) if low.is_open else low.value.lower().ceil()
        value = least if value < least else value
    if high:
        most = (high.value.lower().ceil() - 1) if high.is_open else high.value.upper().floor()
        value = most if value > most else value
    return value


def _tightest(ends: Iterable[End], upper: bool) -> End | None:
    best = None
    for end in ends:
        if end.value.is_finite() and (
            best is None or (end.value < best.value if upper else end.value > best.value)
        ):
            best = end
    return best


Limits = tuple[tuple[Expr, bool], ...]  # each with whether it is open


def column_between(
    points: Points, places: list[Place], sides: tuple[Limits, ...], is_integer: bool
) -> list[arb]:
    ends = []
    for upper, limits in enumerate(sides):
        columns = [[End(value, is_open) for value in points.values(term)] for term, is_open in limits]
        tightest = [_tightest(row, bool(upper)) for row in zip(*columns, strict=True)]
        ends.append(tightest or [None] * points.count)
    values = list(map(_position, places, *ends))
    return list(map(_nearest_integer, values, *ends)) if is_integer else values


@remembered
def untied_column(which: tuple[int, int, int], sides: tuple[Limits, ...], is_integer: bool) -> list[arb]:
    places = places_of(*which)
    return column_between(Points({}, len(places)), places, sides, is_integer)
