"""Difference substitution: order the coordinates, and take the least and the differences as new ones.

Each ordering is a cell, which is cut again until no coefficient is negative or `finish` settles it.
Orderings that a symmetry exchanges share one proof.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import ONE, Expr, variable
from verify.search.base.theorems import (
    Theorem,
    absurd,
    added,
    assume,
    below,
    by_cases,
    discharged,
    instance,
)
from verify.search.moves.polynomial.coordinates import substituted
from verify.search.moves.polynomial.effort import Effort, failures
from verify.search.moves.polynomial.region import Poly, Region, by_signs

MAX_DEPTH = {2: 8, 3: 4, 4: 2, 5: 1, 6: 1}  # by the number of coordinates
MAX_TERMS = 9_000  # in the whole proof, which Coq must be able to read

Finish = Callable[[Region, Poly, Fact], Theorem | None]
Order = tuple[int, ...]


def by_differences(
    effort: Effort, region: Region, poly: Poly, fact: Fact, finish: Finish | None
) -> Theorem | None:
    used = region.used(poly)
    if len(used) not in MAX_DEPTH or not all(region.signs[index] for index in used):
        return None
    key = "differences", region.shape, str(poly), fact.relation
    if not finish and key in failures():
        return None
    theorem = _by_cutting(_Cutting(effort, MAX_DEPTH[len(used)]), region, poly, fact, finish)
    if not theorem:
        failures().add(key)
    return theorem


def _by_cutting(
    cutting: "_Cutting", region: Region, poly: Poly, fact: Fact, finish: Finish | None
) -> Theorem | None:
    if region.conditions:
        return cutting.cut(region, poly, fact, 1, finish)
    # In letters, of which nothing is known but their signs, so that they can be exchanged.
    letters = _letters(region, region.used(poly))
    signs = [sign and assume(below(0, x, sign.strict)) for x, sign in zip(letters, region.signs, strict=True)]
    general = Region(
        letters,
        tuple(
            sign if x is not ONE else old for x, sign, old in zip(letters, signs, region.signs, strict=True)
        ),
    )
    theorem = cutting.cut(general, poly, general.goal(poly, fact.relation == "<"), 1, finish, is_general=True)
    if theorem is None:
        return None
    values = {x: value for x, value in zip(letters, region.coordinates, strict=True) if x is not value}
    special = instance(theorem, values, region.premises) if values else discharged(theorem, region.premises)
    return added(fact, special)


def _letters(region: Region, used: list[int]) -> tuple[Expr, ...]:
    taken = frozenset().union(*(x.variables for x in region.coordinates))
    names = (name for count in range(1, 2 + len(taken) + len(used)) if (name := f"u{count}") not in taken)
    return tuple(
        variable(next(names)) if index in used and x is not ONE and x.op != "variable" else x
        for index, x in enumerate(region.coordinates)
    )


@dataclass
class _Cutting:
    effort: Effort
    max_depth: int
    size: int = 0
    proved: dict[Hashable, tuple[Order, Theorem]] = field(default_factory=dict)

    def cut(
        self,
        region: Region,
        poly: Poly,
        fact: Fact,
        depth: int,
        finish: Finish | None,
        is_general: bool = False,
    ) -> Theorem | None:
        def ordered(order: Order, rest: Order, place: int) -> Theorem | None:
            """Insertion sort, by cases: the first of `rest` goes in at `place` or before."""
            if not rest:
                return self._ordering(region, poly, fact, order, depth, finish, is_general)
            inserted = (*order[:place], rest[0], *order[place:])
            if not place:
                return ordered(inserted, rest[1:], len(inserted))
            low, high = region.coordinates[order[place - 1]], region.coordinates[rest[0]]
            if_above = ordered(inserted, rest[1:], len(inserted))
            if_below = if_above and ordered(order, rest, place - 1)
            if not (if_above and if_below):
                return None
            condition = below(low, high)
            if_above = discharged(if_above, [added(below(0, high - low), assume(condition))])
            if_below = discharged(if_below, [added(below(0, low - high), assume(negation(condition)))])
            return by_cases(condition, if_above, if_below)

        return ordered((), tuple(region.used(poly)), 0)

    def _ordering(
        self,
        region: Region,
        poly: Poly,
        fact: Fact,
        order: Order,
        depth: int,
        finish: Finish | None,
        is_general: bool,
    ) -> Theorem | None:
        forms, signs, x = list(region.ring.gens()), list(region.signs), region.coordinates
        places = sorted(order)
        signs[places[0]] = region.signs[order[0]]
        forms[order[0]] = region.ring.gen(places[0])
        for place, low, high in zip(places[1:], order, order[1:], strict=False):
            forms[high] = forms[low] + region.ring.gen(place)
            signs[place] = assume(below(0, x[high] - x[low]))
        cell, inner = substituted(region, forms, signs), poly.compose(*forms)
        self.effort.spend(len(inner))
        if not is_general:
            return self._cell(cell, inner, fact, depth, finish)
        key = (
            str(inner),
            tuple((x[i] is ONE, sign and sign.strict) for i in order for sign in [region.signs[i]]),
        )
        if key in self.proved:
            model, theorem = self.proved[key]
            exchange = {x[old]: x[new] for old, new in zip(model, order, strict=True) if old != new}
            self.size += len(poly) // 3
            return added(fact, instance(theorem, exchange, []))
        found = self._cell(cell, inner, fact, depth, finish)
        if found:
            self.proved[key] = order, found
        return found

    def _cell(
        self, cell: Region, poly: Poly, fact: Fact, depth: int, finish: Finish | None
    ) -> Theorem | None:
        if self.size + len(poly) > MAX_TERMS:
            return None
        if theorem := cell.evidently(poly, fact) or _empty(cell, fact):
            self.size += len(poly)
            return theorem
        if _is_negative_at_a_corner(cell, poly):
            return None
        if depth < self.max_depth and not finish:
            return self.cut(cell, poly, fact, depth + 1, None)
        # One more cut is cheaper than the solver, and makes for shorter numbers.
        if finish and (
            theorem := _Cutting(self.effort, min(2, self.max_depth), self.size)._cell(
                cell, poly, fact, depth, None
            )
        ):
            self.size += 6 * len(poly)
            return theorem
        self.size += 2 * len(poly)
        return finish(cell, poly, fact) if finish else None


def _empty(cell: Region, fact: Fact) -> Theorem | None:
    for each in cell.inequalities:
        if cell.is_evident(-each.poly):
            nothing = each.theorem.gap + cell.written(-each.poly)
            if contradiction := by_signs(FALSE, nothing, cell.premises):
                return absurd(fact, contradiction)
    return None


def _is_negative_at_a_corner(cell: Region, poly: Poly) -> bool:
    size = len(cell.coordinates)
    corners = ([int(index == each) for index in range(size)] for each in cell.used(poly))
    return any(
        poly(*corner) < 0 and all(each.poly(*corner) > 0 for each in cell.inequalities) for corner in corners
    )
