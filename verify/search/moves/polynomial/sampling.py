"""Many points of a region in floating point, crowded where inequalities tend to be tight."""

import operator
from collections.abc import Callable
from itertools import permutations

import numpy as np
from numpy.typing import NDArray

from verify.language.expression import Expr, fold
from verify.search.moves.polynomial.region import Region, degree

Array = NDArray[np.float64]
Exchange = dict[Expr, Expr]
MAX_EXCHANGED = 5
DRAWN, KEPT, BISECTIONS = 1_200, 600, 60
SPREADS = (0.03, 0.2, 0.5, 1, 1, 2, 4)
_OPERATIONS: dict[str, Callable[..., Array]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "sqrt": np.sqrt,
}


class Cloud:
    def __init__(self, columns: dict[Expr, Array]) -> None:
        self.columns, self.count = columns, len(next(iter(columns.values())))

    def values(self, term: Expr) -> Array:
        def value(part: Expr, args: list[Array]) -> Array:
            if part.op == "number":
                return np.array(float(part.value))
            return _OPERATIONS[part.op](*args) if args else self.columns[part]

        return np.broadcast_to(fold(term, value), self.count)

    def scaled(self, factors: Array) -> "Cloud":
        return Cloud({x: column * factors for x, column in self.columns.items()})

    def at(self, rows: NDArray[np.intp]) -> "Cloud":
        return Cloud({x: column[rows] for x, column in self.columns.items()})


def exchanges_of(variables: list[Expr]) -> list[Exchange]:
    """The cyclic shifts, from the identity on, and then the other permutations of a few variables."""
    orders = [(*variables[start:], *variables[:start]) for start in range(len(variables))]
    orders += permutations(variables) if len(variables) <= MAX_EXCHANGED else ()
    return [dict(zip(variables, order, strict=True)) for order in dict.fromkeys(orders)]


def cloud_in(region: Region) -> Cloud:
    """Points are moved along their ray onto an equation, and half of them onto a curved boundary."""
    random = np.random.RandomState(0)  # the legacy generator gives the same numbers in every version
    spread, columns = random.choice(SPREADS, DRAWN), dict[Expr, Array]()
    for x, sign in zip(region.coordinates, region.signs, strict=True):
        if x.op == "variable":
            sizes = np.exp(spread * random.normal(size=DRAWN)) * random.choice([1] * 8 + [0.02, 1e-4], DRAWN)
            columns[x] = sizes if sign else sizes * random.choice([-1, 1], DRAWN)
    cloud = Cloud(columns)
    equations = [each.theorem.gap for each in region.equations if each.root is None]
    curved = [each.theorem.gap for each in region.inequalities if degree(each.poly) > 1 or len(each.poly) > 2]
    anywhere = np.exp(random.normal(size=DRAWN) * random.choice([0.1, 2], DRAWN))
    if equations:
        cloud = cloud.scaled(_onto(cloud, equations[0]))
    elif curved:
        onto = _onto(cloud, curved[0])
        cloud = cloud.scaled(np.where(np.isfinite(onto) & (np.arange(DRAWN) % 2 == 0), onto, anywhere))
    else:
        cloud = cloud.scaled(anywhere)
    inside = [np.isfinite(column) for column in cloud.columns.values()]
    inside += [cloud.values(each.theorem.gap) >= 0 for each in region.inequalities]
    inside += [np.abs(cloud.values(each)) < 1e-9 for each in equations[1:]]
    return cloud.at(np.flatnonzero(np.all(inside, axis=0))[:KEPT])


def _onto(cloud: Cloud, term: Expr) -> Array:
    """For each point, a factor at which the term is just not negative; NaN where its sign does not change."""
    low, high = np.full(cloud.count, -25.0), np.full(cloud.count, 25.0)
    at_low, at_high = (cloud.scaled(np.exp(end)).values(term) >= 0 for end in (low, high))
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        is_low = (cloud.scaled(np.exp(middle)).values(term) >= 0) == at_low
        low, high = np.where(is_low, middle, low), np.where(is_low, high, middle)
    return np.where(at_low == at_high, np.nan, np.exp(np.where(at_low, low, high)))
