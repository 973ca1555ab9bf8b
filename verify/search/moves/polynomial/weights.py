"""Looks for weights with which Hölder's inequality loses less than a claim has to spare.

The best weights are the summands themselves. So a weight is a summand with its exponents rounded to whole
numbers, times or over a form with small whole coefficients, which are tried out on sample points.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement, islice, product
from math import ceil, floor

import numpy as np

from verify.language.expression import ONE, Expr, number, replace, variable
from verify.search.base import polynomials
from verify.search.base.polynomials import Factored
from verify.search.moves.polynomial.sampling import Array, Cloud, Exchange, exchanges_of

Powers = Sequence[tuple[Expr, Fraction]]  # a summand, up to a constant: positive factors with their exponents

MAX_BASES = 16
COEFFICIENTS = {  # by how many a form has
    2: (*range(17), 18, 20, 24, 30, 40),
    3: (*range(9), 10, 12, 15, 20),
    4: (0, 1, 2, 3, 4, 6, 9),
    5: (0, 1, 2, 3, 5),
    6: (0, 1, 2, 4),
}
SIEVES = (4, 16, 64, 10_000)  # candidates are dropped after so many points
NOISE = 1e-11


@dataclass
class Sum:
    cloud: Cloud
    summands: list[Expr]
    powers: Sequence[Powers]
    bound: Expr
    order: int
    is_upper: bool

    def __post_init__(self) -> None:
        values = np.array([self.cloud.values(each) for each in self.summands])
        margin = np.log(self.cloud.values(self.bound) / values.sum(axis=0)) * (1 if self.is_upper else -1)
        rows = np.flatnonzero(np.isfinite(margin) & (values > 0).all(axis=0))
        self.cloud, self.margin = self.cloud.at(rows), margin[rows]
        self.shares = (values / values.sum(axis=0))[:, rows]

    def losses(self, weights: Array, rows: slice) -> Array:
        """For weights by candidate, summand and point: the largest part of the margin that is lost."""
        shares, n = self.shares[:, rows], self.order
        ratios = shares * weights.sum(axis=1, keepdims=True) / weights
        means = (shares * (ratios ** (n - 1) if self.is_upper else ratios ** -(n + 1))).sum(axis=1)
        return np.nan_to_num(np.log(means) / n / (self.margin[rows] + NOISE), nan=np.inf).max(axis=1)

    def stages(self) -> Iterator[list[list[Expr]]]:
        """Choices of weights that pass at every point, in groups of growing complexity."""
        if not self.cloud.count or self.margin.min() < -NOISE:
            return
        exchanges, fixing = self._symmetries()
        if not exchanges:
            yield list(self._tangents())
            return
        bases = [[replace(base.expr, each) for each in exchanges] for base in rounded(self.powers[0])]
        variables = list(self.cloud.columns)
        linear, quadratic = (
            _orbits(list(combinations_with_replacement(variables, degree)), fixing) for degree in (1, 2)
        )
        yield list(self._shaped(bases, exchanges, [ONE], (1,)))
        for forms, exponents in (
            (linear, (1, -1)),
            ([*linear, ONE], (1, -1)),
            (linear, (2, -2)),
            (quadratic, (1, -1)),
        ):
            if len(forms) in COEFFICIENTS:
                yield list(self._shaped(bases, exchanges, forms, exponents))

    def _symmetries(self) -> tuple[list[Exchange], list[Exchange]]:
        """Exchanges of variables that take the first summand to each summand, and those that fix it."""
        exchanges = exchanges_of(list(self.cloud.columns))
        few = self.cloud.at(np.arange(min(5, self.cloud.count)))
        images = [few.values(replace(self.summands[0], each)) for each in exchanges]
        matches = [
            [
                each
                for each, image in zip(exchanges, images, strict=True)
                if np.allclose(image, few.values(summand), 1e-9, 0)
            ]
            for summand in self.summands
        ]
        return ([found[0] for found in matches] if all(matches) else []), matches[0]

    def _shaped(
        self, bases: list[list[Expr]], exchanges: list[Exchange], forms: list[Expr], exponents: Sequence[int]
    ) -> Iterator[list[Expr]]:
        grid = np.array(list(product(COEFFICIENTS.get(len(forms), (1,)), repeat=len(forms))))
        grid = grid[(np.gcd.reduce(grid, axis=1) == 1) & ((grid[:, -1] > 0) | (forms[-1] is not ONE))]
        parts = np.array([[self.cloud.values(replace(form, each)) for each in exchanges] for form in forms])
        for base, exponent in product(bases, exponents):
            values = np.array([self.cloud.values(each) for each in base])
            left, losses = grid, np.zeros(len(grid))
            for start, end in zip((0, *SIEVES), SIEVES, strict=False):
                if len(left) and start < self.cloud.count:
                    rows = slice(start, end)
                    weights = np.tensordot(left, parts[:, :, rows], 1) ** exponent * values[:, rows]
                    losses = np.maximum(losses, self.losses(np.where(weights > 0, weights, np.nan), rows))
                    best = np.argsort(losses.round(6), kind="stable")[
                        : min(20_000 // end + 150, int((losses <= 1.001).sum()))
                    ]
                    left, losses = left[best], losses[best]
            if len(left):
                coefficients = left[np.argmin(losses.round(3) + 0.004 * left.sum(axis=1))]
                form = polynomials.total(
                    polynomials.product([number(int(c)), each])
                    for c, each in zip(coefficients, forms, strict=True)
                    if c
                )
                shapes = [polynomials.raised(replace(form, each), abs(exponent)) for each in exchanges]
                yield [
                    polynomials.product([b, s]) if exponent > 0 else b / s
                    for b, s in zip(base, shapes, strict=True)
                ]

    def _tangents(self) -> Iterator[list[Expr]]:
        """Without a symmetry: constant factors that make the weights exact near the tightest point."""
        tightest = int(np.argmin(self.margin))
        options = ([base.expr for base in rounded(each)] for each in self.powers)
        for bases in islice(product(*options), 4 * MAX_BASES):
            values = np.array([self.cloud.values(base) for base in bases])
            ideal = self.shares[:, tightest] / values[:, tightest]
            for denominator in (
                (1, 2, 3, 4, 6, 12, 100) if np.isfinite(ideal).all() and ideal.min() > 0 else ()
            ):
                constants = [Fraction(each).limit_denominator(denominator) for each in ideal / ideal.min()]
                if (
                    self.losses((np.array(constants, dtype=float)[:, None] * values)[None], slice(None))[0]
                    <= 1.001
                ):
                    yield [
                        polynomials.product([number(c), base])
                        for c, base in zip(constants, bases, strict=True)
                    ]
                    break


def rounded(powers: Powers) -> list[Factored]:
    """The nearest products with whole exponents first."""
    options = [
        sorted(
            {floor(power), ceil(power)}
            | ({round(power) - 1, round(power) + 1} if x.op == "variable" else set())
        )
        for x, power in powers
    ]
    choices = sorted(
        islice(product(*options), 64 * MAX_BASES),
        key=lambda choice: sum(abs(k - power) for k, (_, power) in zip(choice, powers, strict=True)),
    )
    return [
        Factored(Fraction(1), tuple((x, k) for k, (x, _) in zip(choice, powers, strict=True)))
        for choice in choices[:MAX_BASES]
    ]


def _orbits(monomials: list[tuple[Expr, ...]], fixing: list[Exchange]) -> list[Expr]:
    """Sums of the monomials that the exchanges take to each other."""
    orbits = dict.fromkeys(
        tuple(sorted({tuple(sorted(each[x].value for x in monomial)) for each in fixing}))
        for monomial in monomials
    )
    return [
        polynomials.total(polynomials.product(map(variable, names)) for names in orbit) for orbit in orbits
    ]
