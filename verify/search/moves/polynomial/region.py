"""A region in homogeneous coordinates, and the polynomials on it.

A coordinate is any term, such as a, b - a or sqrt(a). At first the last one is the number 1, which makes
every polynomial homogeneous. A change of coordinates needs no proof, since the kernel multiplies it out.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from verify.kernel.facts import Fact
from verify.kernel.signs import ALLOWED, possible_signs
from verify.language.expression import ONE, ZERO, Expr, number
from verify.search.base.polynomials import product, raised, total
from verify.search.base.theorems import Theorem, below, combine, follows

Poly: TypeAlias = fmpq_mpoly
Powers = tuple[int, ...]
FLAT_TERMS = 24  # a longer polynomial is nested, so that it takes less to multiply out
RUN = 40  # summands in a row; longer sums are bracketed, to stay shallow


class Condition(NamedTuple):
    poly: Poly
    theorem: Theorem  # compares 0 with a term that equals the polynomial by the field laws
    root: int | None = None  # the coordinate that this equation defines


def fraction(value: fmpq) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def terms(poly: Poly) -> dict[Powers, fmpq]:
    return {tuple(map(int, powers)): coefficient for powers, coefficient in poly.terms()}


def degree(poly: Poly) -> int:
    return int(poly.total_degree())


def occurring(*polys: Poly) -> set[int]:
    return {index for poly in polys for index, power in enumerate(poly.degrees()) if power > 0}


def by_power(poly: Poly, index: int) -> dict[int, Poly]:
    """The coefficient of each power of one coordinate."""
    groups: dict[int, dict[Powers, fmpq]] = {}
    for powers, coefficient in terms(poly).items():
        groups.setdefault(powers[index], {})[(*powers[:index], 0, *powers[index + 1 :])] = coefficient
    return {power: poly.context().from_dict(group) for power, group in groups.items()}


def long_sum(summands: Sequence[Expr]) -> Expr:
    while len(summands) > RUN:
        summands = [total(summands[start : start + RUN]) for start in range(0, len(summands), RUN)]
    return total(summands)


def signed_sum(summands: Iterable[tuple[Fraction, Expr]]) -> Expr:
    scaled = [(weight > 0, product([number(abs(weight)), term])) for weight, term in summands if weight]
    gains, losses = ([term for is_gain, term in scaled if is_gain == side] for side in (True, False))
    result = long_sum(gains)
    for loss in losses if len(losses) <= RUN else [long_sum(losses)]:
        result = -loss if result is ZERO else result - loss
    return result


def by_signs(fact: Fact, combination: Expr, premises: Iterable[Theorem]) -> Theorem | None:
    """`fact`, if the kernel can read the sign of the combination off those premises that occur in it."""
    premises = list(premises)
    signs = possible_signs([combination], [premise.fact for premise in premises])
    if not signs[combination] <= ALLOWED[fact.relation]:
        return None
    used = (each for each in premises if each.gap in signs or _speaks_of_its_left(each.fact, signs))
    return combine(fact, combination, *used)


def _speaks_of_its_left(fact: Fact, terms: Container[Expr]) -> bool:
    return fact.right is ZERO and fact.left in terms


@dataclass(frozen=True, eq=False)
class Region:
    coordinates: tuple[Expr, ...]
    signs: tuple[Theorem | None, ...]  # 0 <= coordinate or 0 < coordinate, where that is known
    inequalities: tuple[Condition, ...] = ()
    equations: tuple[Condition, ...] = ()

    @staticmethod
    def whole(atoms: Sequence[Expr]) -> "Region":
        return Region((*atoms, ONE), (*[None] * len(atoms), follows(below(0, 1, True))))

    @cached_property
    def ring(self) -> fmpq_mpoly_ctx:
        return fmpq_mpoly_ctx.get(("x", len(self.coordinates)), "lex")

    @property
    def conditions(self) -> tuple[Condition, ...]:
        return self.inequalities + self.equations

    @cached_property
    def bare(self) -> "Region":
        return Region(self.coordinates, self.signs)

    @cached_property
    def premises(self) -> list[Theorem]:
        signs = [sign for sign in self.signs if sign and sign.gap is not ONE]
        return signs + [condition.theorem for condition in self.conditions]

    @cached_property
    def shape(self) -> tuple[object, ...]:
        """All that a proof depends on, apart from what the coordinates stand for."""
        conditions = tuple((str(each.poly), each.theorem.fact.relation) for each in self.conditions)
        return tuple(sign and sign.strict for sign in self.signs), conditions

    def with_sign(self, index: int, sign: Theorem) -> "Region":
        return replace(self, signs=(*self.signs[:index], sign, *self.signs[index + 1 :]))

    def plus(self, condition: Condition) -> "Region":
        if condition.theorem.fact.relation == "==":
            return replace(self, equations=(*self.equations, condition))
        return replace(self, inequalities=(*self.inequalities, condition))

    def keeping(self, conditions: Iterable[Condition]) -> "Region":
        region = self.bare
        for condition in conditions:
            region = region.plus(condition)
        return region

    def others(self, condition: Condition) -> list[Condition]:
        return [each for each in self.conditions if each is not condition]

    def used(self, poly: Poly) -> list[int]:
        return sorted(occurring(poly, *(condition.poly for condition in self.conditions)))

    def about(self, poly: Poly) -> "Region":
        """Without the conditions that have no bearing on the polynomial."""
        unit = {index for index, coordinate in enumerate(self.coordinates) if coordinate is ONE}
        reached, kept, count = occurring(poly) - unit, set[int](), -1
        while len(kept) > count:
            count = len(kept)
            for place, each in enumerate(self.conditions):
                if each.root in reached if each.root is not None else occurring(each.poly) & reached:
                    kept.add(place)
                    reached |= occurring(each.poly) - unit
        return (
            self if count == len(self.conditions) else self.keeping(self.conditions[i] for i in sorted(kept))
        )

    def homogeneous(self, poly: Poly) -> Poly:
        top = degree(poly)
        return self.ring.from_dict(
            {(*powers[:-1], top - sum(powers[:-1])): c for powers, c in terms(poly).items()}
        )

    def is_evident(self, poly: Poly) -> bool:
        """Whether no term of the polynomial can be negative."""
        if any(coefficient < 0 for coefficient in poly.coeffs()):
            return False
        free = [index for index in occurring(poly) if not self.signs[index]]
        return not (free and any(powers[index] % 2 for powers in poly.monoms() for index in free))

    def monomial(self, powers: Powers) -> Expr:
        return product(
            raised(x, power) for x, power in zip(self.coordinates, powers, strict=True) if x is not ONE
        )

    def written(self, poly: Poly) -> Expr:
        return self._written(terms(poly), 0)

    def _written(self, parts: dict[Powers, fmpq], index: int) -> Expr:
        if len(parts) <= (4 if index else FLAT_TERMS) or index == len(self.coordinates) - 1:
            return signed_sum((fraction(c), self.monomial(powers)) for powers, c in parts.items())
        groups: dict[int, dict[Powers, fmpq]] = {}
        for powers, coefficient in parts.items():
            groups.setdefault(powers[index], {})[(*powers[:index], 0, *powers[index + 1 :])] = coefficient
        result, order, x = ZERO, sorted(groups, reverse=True), self.coordinates[index]
        for power, following in zip(order, [*order[1:], 0], strict=True):
            result = total([result, self._written(groups[power], index + 1)])
            result = product([result, ONE if x is ONE else raised(x, power - following)])
        return result

    def goal(self, poly: Poly, strict: bool = False) -> Fact:
        return below(0, self.written(poly), strict)

    def evidently(self, poly: Poly, fact: Fact) -> Theorem | None:
        """`fact`, whose gap equals the polynomial, if each term of that has an evident sign."""
        return by_signs(fact, self.written(poly), self.bare.premises) if self.is_evident(poly) else None
