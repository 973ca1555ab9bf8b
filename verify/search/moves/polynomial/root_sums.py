"""Bounds a sum of roots by Hölder's inequality, of which Cauchy–Schwarz and tangent lines are cases."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import islice
from math import lcm
from typing import NamedTuple

import numpy as np

from verify.kernel.facts import Fact
from verify.language.expression import Expr
from verify.search.base.expansion import TooLarge
from verify.search.base.polynomials import Factored, factored
from verify.search.base.theorems import Theorem, below, combine, congruent, gap, identity, in_turn, rewritten
from verify.search.moves.polynomial.lemmas import holder, holder_condition
from verify.search.moves.polynomial.reading import Reader
from verify.search.moves.polynomial.region import Poly, Powers, terms
from verify.search.moves.polynomial.roots import root_order
from verify.search.moves.polynomial.sampling import Cloud, cloud_in
from verify.search.moves.polynomial.scope import atoms_in
from verify.search.moves.polynomial.weights import Sum

MAX_SUMMANDS, MAX_ORDER, TRIED_IN_A_STAGE = 6, 6, 3


class Summand(NamedTuple):
    coefficient: Factored  # free of roots, and positive
    roots: tuple[tuple[Expr, int], ...]

    @property
    def term(self) -> Expr:
        return Factored(self.coefficient.constant, self.coefficient.factors + self.roots).expr

    def power(self, n: int, radicands: dict[Expr, Expr]) -> Expr:
        """Its n-th power, with these terms for the roots' own powers."""
        parts = tuple((radicands[root], k * n // root_order(root)) for root, k in self.roots)
        own = tuple((factor, k * n) for factor, k in self.coefficient.factors)
        return Factored(self.coefficient.constant**n, own + parts).expr


def by_holder(reader: Reader, _: Sequence[Theorem], fact: Fact) -> Theorem | None:
    with np.errstate(all="ignore"), suppress(OverflowError):
        cloud = cloud_in(reader.region)
        gains, losses = _sides(reader, gap(fact), cloud)
        is_upper = len(gains) == 1
        summands, bounds = (losses, gains) if is_upper else (gains, losses)
        n = lcm(*(root_order(root) for each in gains + losses for root, _ in each.roots))
        if len(bounds) != 1 or not 1 < len(summands) <= MAX_SUMMANDS or not 1 < n <= MAX_ORDER:
            return None
        both = [*summands, *bounds]
        signs = [reader.prove(below(0, each.term, True)) for each in both]
        if not all(signs):
            return None
        radicands = {root: equation.fact.right for root, equation in reader.powers.items()}
        *powers, bound = [each.power(n, radicands) for each in both]
        exponents = [_exponents(power, n, cloud) for power in powers]
        problem = Sum(cloud, [each.term for each in summands], exponents, bounds[0].term, n, is_upper)

        def condition(weights: list[Expr]) -> Fact:
            return holder_condition(powers, weights, bound, n, is_upper, fact.relation == "<")

        choices = (each for stage in problem.stages() for each in _smallest(reader, stage, condition))
        for weights in islice(choices, reader.effort.level.weights):
            positive = [reader.prove(below(0, weight, True)) for weight in weights]
            if all(positive) and (found := reader.prove(condition(weights))):
                *own, last = [each.term**n for each in both]
                with_roots = holder_condition(own, weights, last, n, is_upper, found.strict)
                found = rewritten(with_roots, found, *(_power_equation(reader, each, n) for each in both))
                *known, of_bound = filter(None, signs)
                theorem = holder(known, list(filter(None, positive)), of_bound, n, is_upper, found)
                difference = theorem.fact.right - theorem.fact.left
                return combine(fact, difference, theorem, *reader.divisor_signs(gap(fact) - difference) or ())
    return None


def _sides(reader: Reader, term: Expr, cloud: Cloud) -> tuple[list[Summand], list[Summand]]:
    """The positive summands and the negative ones, one for each product of roots."""
    region, (top, bottom) = reader.region, reader.quotient(term)
    roots = [x for x in region.coordinates if root_order(x)]
    first = len(region.coordinates) - 1 - len(roots)

    def grouped(poly: Poly) -> dict[Powers, Expr]:
        groups: dict[Powers, dict[Powers, object]] = {}
        for powers, c in terms(poly).items():
            groups.setdefault(powers[first:-1], {})[powers[:first] + (0,) * (len(roots) + 1)] = c
        return {powers: region.written(region.ring.from_dict(group)) for powers, group in groups.items()}

    (beneath, divisor), *more = grouped(bottom).items()
    sides: tuple[list[Summand], list[Summand]] = [], []
    if more or not cloud.count or reader.divisor_signs(term) is None:
        return sides
    for powers, part in grouped(top).items():
        own = tuple((root, k - j) for root, k, j in zip(roots, powers, beneath, strict=True) if k != j)
        form = _with_positive_factors(factored(part / divisor), cloud)
        if any(
            root not in reader.powers or len(atoms_in([below(0, root)])) > len(root.variables) + 1
            for root, _ in own
        ):
            return [], []
        sides[form.constant < 0].append(Summand(Factored(abs(form.constant), form.factors), own))
    return sides


def _with_positive_factors(form: Factored, cloud: Cloud) -> Factored:
    constant, factors = form.constant, []
    for factor, power in form.factors:
        is_negative = cloud.values(factor)[0] < 0
        constant *= -1 if is_negative and power % 2 else 1
        factors.append((-factor if is_negative else factor, power))
    return Factored(constant, tuple(factors))


def _exponents(power: Expr, n: int, cloud: Cloud) -> list[tuple[Expr, Fraction]]:
    return [(factor, Fraction(k, n)) for factor, k in _with_positive_factors(factored(power), cloud).factors]


def _smallest(
    reader: Reader, choices: list[list[Expr]], condition: Callable[[list[Expr]], Fact]
) -> Iterator[list[Expr]]:
    sizes = []
    for place, weights in enumerate(choices):
        reader.effort.spend(100)
        with suppress(TooLarge):
            sizes.append((len(reader.quotient(gap(condition(weights)))[0]), place))
    return (choices[place] for _, place in sorted(sizes)[:TRIED_IN_A_STAGE])


def _power_equation(reader: Reader, summand: Summand, n: int) -> Theorem | None:
    equations = [reader.powers[root] for root, _ in summand.roots]
    before = summand.power(n, {root: reader.powers[root].fact.left for root, _ in summand.roots})
    after = summand.power(n, {root: reader.powers[root].fact.right for root, _ in summand.roots})
    signs = reader.divisor_signs(summand.term**n - before) or ()
    return in_turn(identity(summand.term**n, before, *signs), congruent(before, after, *equations))
