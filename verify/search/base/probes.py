"""Looks for an index at which a condition on the body of a sum or an integral fails."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from flint import arb

from verify.language.binders import slot
from verify.language.expression import Expr
from verify.search.base.quadrature import Integrand

BISECTIONS = 120
_STEPS = (0, 1, 2, 5, 30, 1000, 10**9)


def whole(value: arb, up: bool) -> arb:
    """The ceiling or the floor. What is an integer but for rounding counts as one."""
    if not value.is_exact() and value.rad() < 2.0**-100 and value.contains_integer():
        return (value.mid() + 0.5).floor()
    return value.ceil() if up else value.floor()


def factors_of(term: Expr) -> Iterator[Expr]:
    """The term vanishes where one of these does."""
    if term.op == "*":
        for arg in term.args:
            yield from factors_of(arg)
    elif term.op in ("/", "neg", "abs", "sqrt", "^"):
        yield from factors_of(term.args[0])
    else:
        yield term


def _places(low: arb, high: arb | None, is_whole: bool) -> list[arb]:
    """Of a real range, only the inside: an integral may well exist though its integrand fails at an end."""
    if is_whole:
        low, high = whole(low, True), None if high is None else whole(high, False)
        places = [low + step for step in _STEPS] + ([] if high is None else [high - 1, high])
        places = [x for x in (*places, arb(0), arb(1)) if x >= low and (high is None or x <= high)]
    else:
        shares = (2.0**-40, 0.125, 0.375, 0.5, 0.75, 1 - 2.0**-40)
        places = [low + step + 2.0**-40 for step in _STEPS] if high is None else []
        places += [] if high is None else [low + (high - low) * share for share in shares]
        places = [x for x in (*places, arb(0), arb(1)) if x > low and (high is None or x < high)]
    return sorted(places, key=arb.mid)


def _zero(function: Integrand, places: list[arb], is_whole: bool) -> arb | None:
    values = list(map(function, places))
    for place, value in zip(places, values, strict=True):
        if value.is_zero():
            return place
    for (low, below), (high, above) in pairwise(zip(places, values, strict=True)):
        if below * above < 0:
            for _ in range(BISECTIONS):
                middle = ((low + high) / 2).mid()
                middle = middle.floor() if is_whole else middle
                value = function(middle)
                if value.is_zero():
                    return middle
                if not middle > low:
                    break
                low, high = (middle, high) if value * below > 0 else (low, middle)
            if not is_whole and abs(function(low)) < abs(below) + abs(above):
                return low
    return None


def _fails(relation: str, left: arb, right: arb) -> bool:
    if relation == "integer":
        return left.is_finite() and not left.contains_integer()
    if relation == "power":
        return (left.is_zero() and right < 0) or (left < 0 and not right.contains_integer())
    return bool(left >= right if relation == "<" else left > right)


def failure(
    compiled: Callable[[Expr, Sequence[arb]], Integrand], shape: Expr, parts: Sequence[arb]
) -> arb | None:
    """For the shape of an `Always`, an index that seems to meet its guards and break its conclusion."""
    index, low, high, is_whole = slot(0), None, None, False
    while shape.op == "implies":
        guard, shape = shape.args
        if guard.op == "integer":
            is_whole = True
        elif guard.args[-1:] == (index,):
            low = compiled(guard.args[0], parts)(arb(0))
        elif guard.args[:1] == (index,):
            high = compiled(guard.args[1], parts)(arb(0))
    if low is None or not (places := _places(low, high, is_whole)):
        return None
    if not shape.args:  # the conclusion is free of the index
        return places[len(places) // 2] if compiled(shape, parts)(low).is_zero() else None
    if shape.op == "!=":
        zeros = (_zero(compiled(each, parts), places, is_whole) for each in factors_of(shape.args[0]))
        return next((zero for zero in zeros if zero is not None), None)
    left, right = (compiled(side, parts) for side in shape.args)
    return next((x for x in places if _fails(shape.op, left(x), right(x))), None)


def truth(relation: str, left: arb, right: arb) -> arb:
    """1, unless the relation certainly fails."""
    if relation in ("!=", "implies"):
        return arb(not (left == right if relation == "!=" else left > right))
    return arb(not _fails(relation, left, right))
