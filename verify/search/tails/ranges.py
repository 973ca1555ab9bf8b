"""Bounds on a sum, a product or an integral: its order of growth is read off numbers, and then proved."""

from collections.abc import Iterator
from contextlib import suppress

from flint import arb

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact
from verify.language.binders import body_at, ends
from verify.language.expression import ONE, ZERO, Expr, lift, node, replace
from verify.search.base.numeric import as_fraction, evaluate, is_moderate, rounded
from verify.search.base.theorems import below
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS
from verify.search.normal.normal_form import normalize
from verify.search.tails.growth import Growth

STEPS = 200
START = 16  # from here on, ln(ln(n)) is above 1
_PLACES = ((2**10, 2**20, 2**40), (6, 12, 22))  # the second for what is too slow to work out further


def _orders(term: Expr, n: Expr) -> list[Expr]:
    log = node("ln", n)
    orders = [ONE, log, n, n * log, n**2, 1 / n, node("sqrt", n)]
    for end in ends(term) if term.op in ("Sum", "Integral") else ():
        if n.value in end.variables and (last := body_at(term, end)).size < 40:
            orders += [last, n * last, n * log * last, n * log * node("ln", log) * last]
    return orders


def starts(growth: Growth, term: Expr) -> list[Fact]:
    """Thresholds past which the terms of a range that does not move tend to be in order."""
    fixed = [2 * end for end in ends(term) if end.variables and not growth.varies(end)]
    return [below(start, growth.n) for start in (lift(START), *fixed)]


def guesses(context: Context, growth: Growth, term: Expr, upper: bool) -> Iterator[Fact]:
    if term.variables == growth.n.variables:
        yield from _fitted(growth, term, upper)
        return
    with suppress(*DEAD_ENDS):
        for size in _sizes(context, growth, term):
            for bound in (size, 2 * size if upper else size / 2):
                yield below(term, bound) if upper else below(bound, term)


def _sizes(context: Context, growth: Growth, term: Expr) -> Iterator[Expr]:
    """What the sum would be if its terms were geometric, a power, or all alike."""
    n, whole = growth.n, body_at(term, ONE) if term.op == "Limit" else term
    if whole.op not in ("Sum", "Integral"):
        return
    (low, high), way = ends(whole), -1 if term.op == "Limit" else 1
    last = body_at(whole, low if way < 0 else high)
    if growth.varies(low if way < 0 else high):
        ratio = normalize(context, replace(last, {n: n - way}) / last).expr
        yield from [last / (1 - ratio)] * (not growth.varies(ratio))
        power = normalize(context, n * derivative(last, n) / last).expr
        yield from [way * n * last / (power + 1) + each for each in (ZERO, last)] * (not growth.varies(power))
    if way > 0:
        yield from ((high - low + 1) * body_at(whole, end) for end in (high, low))
        yield last


def _fitted(growth: Growth, term: Expr, upper: bool) -> Iterator[Fact]:
    """Bounds by a multiple of the order that fits best: one with much room, and then a close one."""
    for places in _PLACES:
        points = [growth.points[0] | {growth.n: arb(place)} for place in places]
        values, fits = [evaluate(term, point) for point in points], []
        for order in _orders(term, growth.n):
            ratios = [value / evaluate(order, point) for value, point in zip(values, points, strict=True)]
            if all(ratio > 0 and is_moderate(ratio) for ratio in ratios):
                fits.append((abs((ratios[-1] / ratios[-2]).log()).mid(), order, ratios))
        if fits:
            _, order, ratios = min(fits, key=lambda fit: fit[0])
            seen = [as_fraction(ratio) for ratio in ratios]
            for size in (
                (2 * max(seen), max(seen) * 21 / 20) if upper else (min(seen) / 2, min(seen) * 19 / 20)
            ):
                bound = rounded(size, 1, upper) * order
                yield below(term, bound) if upper else below(bound, term)
            return
