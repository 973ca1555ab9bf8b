"""Rational functions that touch a root at the point (s, ..., s), as candidates for a bound on it.

A guess w at the root is a product of the radicand's own factors, corrected by a tangent plane. One step of
Newton's method from w gives a bound from above, and the same step for the reciprocal one from below.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product as choices

from flint import fmpq, fmpz

from verify.language.expression import ONE, Expr, node, number
from verify.search.base.polynomials import Factored, factored, product, raised, total
from verify.search.moves.polynomial.reading import Reader
from verify.search.moves.polynomial.region import Poly, degree, fraction, signed_sum
from verify.search.moves.polynomial.roots import root_order
from verify.search.moves.polynomial.weights import rounded

MAX_BASES, MAX_BITS = 6, 64


class Diagonal:
    """Exact values and slopes of polynomials in the variables, where these are all equal to `place`."""

    def __init__(self, reader: Reader, place: Fraction) -> None:
        self.reader, self.place = reader, place
        self.variables = [x for x in reader.region.coordinates if x.op == "variable"]
        self.point = [fmpq(*place.as_integer_ratio())] * len(reader.region.coordinates)

    def poly(self, term: Expr) -> Poly:
        top, bottom = self.reader.quotient(term)
        return top / bottom

    def value(self, term: Expr) -> Fraction:
        return fraction(self.poly(term)(*self.point))

    def tangent(self, powers: Sequence[tuple[Expr, Fraction]]) -> Expr:
        """The tangent plane to a product of powers, over its value."""
        slopes = [
            sum(
                (
                    k * fraction(self.poly(x).derivative(index)(*self.point)) / self.value(x)
                    for x, k in powers
                ),
                Fraction(0),
            )
            for index in range(len(self.variables))
        ]
        return signed_sum([*zip(slopes, self.variables, strict=True), (1 - self.place * sum(slopes), ONE)])


def bounds_on(root: Expr, diagonal: Diagonal, is_upper: bool, is_homogeneous: bool) -> Iterator[Expr]:
    """The root's radicand holds no root. Whether a candidate is a bound at all is for the caller to see."""
    n, mean = root_order(root), total(diagonal.variables)
    form = factored(root.args[0] ** (1 if root.op == "sqrt" else root.args[1].value.numerator))
    whole = int(sum(k * degree(diagonal.poly(x)) for x, k in form.factors))
    spare = whole % n if is_homogeneous else 0  # of the degree, which no rational function can match
    factors = [*form.factors, (mean, -spare)]
    if not all(diagonal.value(x) > 0 for x, _ in factors) or form.constant <= 0:
        return
    size = form.constant * _value(diagonal, factors)
    if max(size.as_integer_ratio()).bit_length() > MAX_BITS:
        return
    outside, inside = _without_powers(size, n)
    radicand = product([number(inside), raised(mean, spare)])
    unit = (
        ONE if radicand is ONE else node("sqrt", radicand) if n == 2 else radicand ** number(Fraction(1, n))
    )
    power = Factored(form.constant / size, tuple((x, k) for x, k in factors if k)).expr  # 1 at the point
    for w in _guesses(diagonal, [(x, Fraction(k, n)) for x, k in factors]):
        above = ((n - 1) * w + power / raised(w, n - 1)) / n
        below = [n * w * power / ((n - 1) * power + w**n), ((n + 1) * w - w ** (n + 1) / power) / n]
        for bound in (w, *([above] if is_upper else below)):
            yield product([number(outside), unit, bound])


def _value(diagonal: Diagonal, factors: Sequence[tuple[Expr, int]]) -> Fraction:
    result = Fraction(1)
    for factor, power in factors:
        result *= diagonal.value(factor) ** power
    return result


def _without_powers(size: Fraction, n: int) -> tuple[Fraction, int]:
    """c and the least whole k with size = c^n*k."""
    outside, inside = Fraction(1, size.denominator), 1
    for prime, power in fmpz(size.numerator * size.denominator ** (n - 1)).factor():
        outside *= int(prime) ** (power // n)
        inside *= int(prime) ** (power % n)
    return outside, inside


def _guesses(diagonal: Diagonal, powers: list[tuple[Expr, Fraction]]) -> list[Expr]:
    """Each is 1 at the point. The last of the powers is that of the sum of the variables."""
    *own, (mean, _) = powers
    found = []
    for base, of_mean in choices(rounded(own)[:MAX_BASES], (0, 1, -1)):
        factors = [(x, k) for x, k in (*base.factors, (mean, of_mean)) if k]
        scaled = Factored(1 / _value(diagonal, factors), tuple(factors)).expr
        rest = [*powers, *((x, Fraction(-k)) for x, k in factors)]
        inverse = [(x, -k) for x, k in rest]
        found += [scaled, product([scaled, diagonal.tangent(rest)]), scaled / diagonal.tangent(inverse)]
    return list(dict.fromkeys(found))
