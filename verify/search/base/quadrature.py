"""Long sums and integrals, estimated from a few hundred values. The radii are estimates too."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise

from flint import arb, ctx

Integrand = Callable[[arb], arb]
NAN, NIL = arb("nan"), arb(0)
UNKNOWN = arb(0, arb((1, 2**1100)))  # defined, for all we know, but of any size
EDGE = 20  # so many terms at each end of a long sum are added up
TOLERANCE, USELESS, SPLITS = 1e-10, 1e-2, 6
# Where pieces end, in the logarithm of the distance from an end of the range.
_MARKS = (0, 2, 5, 11, 23, 50, 120, *(400 * 5**k for k in range(14)))


@cache
def _rule(size: int) -> list[tuple[arb, arb]]:
    with ctx.workprec(128):
        roots = [arb.legendre_p_root(size, k, weight=True) for k in range(size)]
    return [(root.mid(), weight.mid()) for root, weight in roots]


def _gauss(function: Integrand, low: arb, high: arb) -> arb:
    middle, half = (low + high) / 2, (high - low) / 2
    rough, fine = (
        half * sum((weight * function(middle + half * root) for root, weight in _rule(size)), NIL)
        for size in (7, 10)
    )
    return fine + arb(0, (abs(fine - rough) + abs(fine) * 1e-25).upper()) if fine.is_finite() else NAN


def _piece(function: Integrand, low: arb, high: arb, scale: arb, splits: int) -> arb:
    """Halves the worst part until the error is small beside the result, or beside `scale`."""
    parts = [(_gauss(function, low, high), low, high)]
    for _ in range(splits):
        total = sum((part[0] for part in parts), NIL)
        if not total.rad() > TOLERANCE * (abs(total.mid()) + abs(scale.mid())):
            break
        parts.sort(key=lambda part: part[0].rad())
        _, a, b = parts.pop()
        parts += [(_gauss(function, p, q), p, q) for p, q in pairwise((a, (a + b) / 2, b))]
    return sum((part[0] for part in parts), NIL)


def _stretches(length: arb | None) -> Iterator[tuple[arb, arb]]:
    """A growing function has its weight at the far end, so the pieces get short there again."""
    marks = [arb(mark) for mark in _MARKS if length is None or mark == 0 or mark < length - 1]
    if length is not None:
        marks += [
            length - back
            for back in (2000, 400, 120, 40, 12, 4, 0)
            if not back or length - back > marks[-1] + 1
        ]
    return pairwise(marks)


def _outward(function: Integrand, near: arb, far: arb | None, splits: int) -> arb:
    """The integral between two distances. NaN if it seems to diverge."""
    length = None if far is None else (far / near).log().mid()
    if length is not None and not length < _MARKS[-1]:
        return UNKNOWN

    def stretched(u: arb) -> arb:
        distance = near * u.exp()
        return function(distance) * distance

    total, last, before = NIL, NIL, NIL
    at_end = NIL if length is None else abs(stretched(length))
    for low, high in _stretches(length):
        before, last = last, _piece(stretched, low, high, total, splits if low < 100 else 1)
        if not last.is_finite():
            return UNKNOWN
        total += last
        rest = (abs(stretched(high)) + at_end) * (high + 1)
        if rest < abs(total.mid()) * TOLERANCE / 100:
            return total + arb(0, rest.upper())
        if length is None and high == 120 and abs(stretched(high) / stretched(low) - 1) < 1e-9:
            return NAN
        if length is None and high > 1000 and abs(last.mid()) > abs(before.mid()) * 0.999 > 0:
            return (
                NAN
                if last.rad() < abs(last.mid()) * 1e6 and abs(last.mid()) > abs(total.mid()) * 1e-6
                else UNKNOWN
            )
    return total if length is not None else total + arb(0, 8 * abs(last).upper())


def _vetted(value: arb, size: arb) -> arb:
    """A large error means that a peak may have been missed, so the radius cannot be trusted."""
    is_rough = value.is_finite() and value.rad() > USELESS * (abs(value.mid()) + size)
    return UNKNOWN if is_rough else value


def _is_level(function: Integrand, first: arb, second: arb) -> bool:
    return bool(0.01 < function(first) / function(second) < 100)


def integral(function: Integrand, low: arb, high: arb | None, splits: int = SPLITS) -> arb:
    """From `low` up to `high`, or to infinity."""
    if low < 0 and (high is None or high > 0):
        mirrored = integral(lambda t: function(-t), NIL, -low, splits)
        return mirrored + integral(function, NIL, high, splits)
    if high is not None and high <= 0 and low < 0:
        return integral(lambda t: function(-t), -high, -low, splits)
    near = low.mid() if 0 < low < 1 else arb(1)
    if high is not None and not high - low > 8 * near:
        total = _piece(function, low, high, NIL, 2 * splits)
        return (
            _vetted(total, abs(function((low + high) / 2) * (high - low)).mid())
            if total.is_finite()
            else UNKNOWN
        )
    total = _piece(function, low, low + near, NIL, 2 * splits)
    if not total.is_finite():
        return UNKNOWN
    if high is None:
        return _vetted(total + _outward(lambda d: function(low + d), near, None, splits), abs(total.mid()))
    half = (high - low) / 2
    total += _outward(lambda d: function(low + d), near, half, splits)
    if half < 4 or _is_level(function, low + half, high):
        total += _piece(function, low + half, high, total, splits)
    elif not abs(function(low + half)) + abs(function(high)) < abs(total.mid()) * TOLERANCE / 100 / half:
        total += _piece(function, high - 1, high, total, splits)
        total += _outward(lambda d: function(high - d), arb(1), half, splits)
    else:
        total += arb(0, (abs(total) * TOLERANCE).upper())
    return _vetted(total, NIL) if total.is_finite() else UNKNOWN


def _correction(values: list[arb]) -> arb:
    """Euler and Maclaurin's term for a sum that starts in the middle of these six values."""
    a, b, c, d, e, f = values
    fifth = (f - a - 5 * (e - b) + 10 * (d - c)) * 367 / 967680
    return (d - c) / 24 - (e - b - 3 * (d - c)) * 17 / 5760 + fifth + arb(0, 2 * abs(fifth).upper())


def long_sum(function: Integrand, count: arb | None) -> arb:
    """Of a smooth function over 0, 1, ..., count - 1, or without end."""
    first = [function(arb(k)) for k in range(EDGE + 3)]
    total, near = sum(first[:EDGE], NIL) + _correction(first[-6:]), arb(EDGE) - 0.5
    if not total.is_finite():
        return NAN
    size = max(abs(value).mid() for value in first)
    if count is None:
        if abs(function(arb(2) ** 400)) > abs(function(arb(2) ** 200)) > 0:
            return NAN
        return _vetted(total + _outward(function, near, None, SPLITS), size)
    end = count - 1
    total += _outward(function, near, end / 2, SPLITS)
    if abs(function(end / 2)) + abs(function(end)) < abs(total.mid()) * TOLERANCE / 100 / count:
        return _vetted(total + arb(0, (abs(total) * TOLERANCE).upper()), size)
    if _is_level(function, end / 2, end):
        if count > 1e14:
            total += _piece(function, end / 2, end, total, SPLITS) + arb(0, abs(function(end)).upper())
        else:
            last = [function(end - k) for k in range(6)]
            total += (
                sum(last[:3], NIL) + _correction(last) + _piece(function, end / 2, end - 2.5, total, SPLITS)
            )
    else:
        last = [function(end - k) for k in range(EDGE + 3)]
        total += sum(last[:EDGE], NIL) + _correction(last[-6:])
        total += _outward(lambda d: function(end - d), near, end / 2, SPLITS)
    return _vetted(total, size) if total.is_finite() else UNKNOWN
