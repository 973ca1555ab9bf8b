"""Bounds on a sum, a product or an integral: its order of growth is read off numbers, and then proved."""

from collections.abc import Iterator

from flint import arb

from verify.kernel.facts import Fact
from verify.language.binders import body_at, ends
from verify.language.expression import ONE, Expr, node
from verify.search.base.numeric import as_fraction, evaluate, is_moderate, rounded
from verify.search.base.theorems import below
from verify.search.tails.growth import Growth

START = 16  # from here on, ln(ln(n)) is above 1
_PLACES = ((2**10, 2**20, 2**40), (6, 12, 22))  # the second for what is too slow to work out further


def _orders(term: Expr, n: Expr) -> list[Expr]:
    log = node("ln", n)
    orders = [ONE, log, n, n * log, n**2, 1 / n, node("sqrt", n)]
    for end in ends(term) if term.op in ("Sum", "Integral") else ():
        if n.value in end.variables and (last := body_at(term, end)).size < 40:
            orders += [last, n * last, n * log * last, n * log * node("ln", log) * last]
    return orders


def guesses(growth: Growth, term: Expr, upper: bool) -> Iterator[Fact]:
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
