"""From facts to polynomials: roots become coordinates, and denominators are cleared."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from verify.kernel.facts import FALSE, Fact, negation
from verify.kernel.signs import possible_signs
from verify.language.expression import ONE, ZERO, Expr, number, subterms
from verify.search.base.expansion import TooLarge, multiplied_out
from verify.search.base.polynomials import atoms_of, is_compound, product, raised
from verify.search.base.theorems import Theorem, absurd, added, assume, below, by_cases, combine, follows, gap
from verify.search.moves.polynomial.effort import Effort
from verify.search.moves.polynomial.region import (
    Condition,
    Poly,
    Region,
    by_signs,
    degree,
    fraction,
    occurring,
)
from verify.search.moves.polynomial.roots import root_facts
from verify.search.moves.polynomial.scope import atoms_in, is_algebraic
from verify.search.moves.polynomial.strategy import refuted

MAX_COORDINATES, MAX_DEGREE, MAX_TERMS = 14, 64, 5_000


class Cleared(NamedTuple):
    """A term times a positive `scale` is a polynomial."""

    poly: Poly
    scale: Expr
    signs: list[Theorem]  # of the scale's factors and of the term's divisors


class Reader:
    """Holds the region of some hypotheses, and proves facts in it."""

    def __init__(self, effort: Effort, hypotheses: Sequence[Theorem], fact: Fact) -> None:
        usable = [each for each in hypotheses if is_algebraic(each.fact)]
        atoms = atoms_in([fact, *(each.fact for each in usable)])
        if len(atoms) > MAX_COORDINATES:
            raise TooLarge
        self.effort, self.region = effort, Region.whole(atoms)
        self.known = {each.fact: each for each in usable}
        self.powers: dict[Expr, Theorem] = {}  # root^order == radicand
        self.contradiction: Theorem | None = None  # from a strict hypothesis whose two sides are the same
        pending = sorted(usable, key=lambda each: (len(each.fact.variables), gap(each.fact).size))
        for atom in [*(atom for atom in atoms if atom.op != "variable"), None]:
            for theorem in [each for each in pending if self._has_roots_of(each.fact)]:
                pending.remove(theorem)
                with suppress(TooLarge):
                    self._add(theorem)
            self._find_signs()
            if atom is not None:
                self._add_root(atom)

    def quotient(self, term: Expr) -> tuple[Poly, Poly]:
        top, bottom = multiplied_out(term, self.region.coordinates)
        if degree(top) > MAX_DEGREE or len(top) > MAX_TERMS:
            raise TooLarge
        return top, bottom

    def prove(self, fact: Fact) -> Theorem | None:
        if fact in self.known:
            return self.known[fact]
        left, relation, right = fact
        if evident := self._evident(fact):
            return evident
        if relation == "!=":
            order = self.prove(below(right, left, True)) or self.prove(below(left, right, True))
            theorem = follows(fact, order) if order else self._by_nonzero_factors(fact)
        elif relation == "==":
            first = self.prove(below(left, right))
            second = first and self.prove(below(right, left))
            theorem = first and second and follows(fact, first, second)
        elif cleared := self._cleared(gap(fact)):
            found = self.effort.prove(self.region, cleared.poly, relation == "<")
            theorem = found and _unscaled(fact, found, cleared)
        else:
            theorem = None
        if theorem:
            self.known[fact] = theorem
        return theorem

    def by_denial(self, fact: Fact) -> Theorem | None:
        """With the claim denied, its products with the conditions can be used to reach 0 < 0."""
        if fact.relation not in ("<", "<=") or not self.region.conditions:
            return None
        self._add(assume(negation(fact)))
        contradiction = refuted(self.effort, self.region) if self.region.inequalities else None
        return contradiction and by_cases(fact, assume(fact), absurd(fact, contradiction))

    def divisor_signs(self, term: Expr) -> list[Theorem] | None:
        """What tells the kernel that no divisor in the term is 0."""
        premises = self.region.bare.premises
        signs, found = possible_signs([term], [each.fact for each in premises]), []
        for part in subterms([term], is_compound):
            if part.op == "/" or (part.op == "^" and is_compound(part) and part.args[1].value < 0):
                divisor = part.args[part.op == "/"]
                if 0 not in signs[divisor]:
                    inside = set(atoms_of(divisor))
                    found += [each for each in premises if each.gap in inside]
                elif theorem := self.prove(Fact(divisor, "!=", ZERO)):
                    found.append(theorem)
                else:
                    return None
        return found

    def _evident(self, fact: Fact) -> Theorem | None:
        if ZERO not in (fact.left, fact.right):
            return None
        return by_signs(fact, fact.right if fact.left is ZERO else -fact.left, self.region.bare.premises)

    def _cleared(self, term: Expr) -> Cleared | None:
        top, bottom = self.quotient(term)
        if (signs := self.divisor_signs(term)) is None:
            return None
        content, factors = bottom.factor()
        top, scale = top / content, []
        for factor, power in factors:
            form = self.region.homogeneous(factor)
            for direction in (1, -1):
                if theorem := self.effort.prove(self.region, direction * form, True):
                    top *= direction**power
                    scale.append(raised(theorem.gap, int(power)))
                    signs.append(theorem)
                    break
            else:  # of either sign, so its square is cleared
                if not (theorem := self._nonzero(factor)):
                    return None
                top *= factor ** (power % 2)
                scale.append(theorem.fact.left ** int(power + power % 2))
                signs.append(theorem)
        return Cleared(self.region.homogeneous(top), product(scale), signs)

    def _nonzero(self, factor: Poly) -> Theorem | None:
        """For an irreducible polynomial that has a strict sign, or divides one that is known not to be 0."""
        fact = Fact(self.region.written(factor), "!=", ZERO)
        for known in [each for each in self.known.values() if each.fact.relation == "!="]:
            top, bottom = self.quotient(known.gap)
            cofactor, rest = divmod(top, factor)
            if bottom.is_one() and rest.is_zero() and (signs := self.divisor_signs(known.gap)) is not None:
                nothing = known.gap**2 - (fact.left * self.region.written(cofactor)) ** 2
                contradiction = combine(FALSE, nothing, known, assume(negation(fact)), *signs)
                return by_cases(fact, assume(fact), absurd(fact, contradiction))
        form = self.region.homogeneous(factor)
        sign = self.effort.prove(self.region, form, True) or self.effort.prove(self.region, -form, True)
        return sign and combine(
            fact, -sign.gap if sign.fact == self.region.goal(form, True) else sign.gap, sign
        )

    def _by_nonzero_factors(self, fact: Fact) -> Theorem | None:
        term = fact.right - fact.left
        top, bottom = self.quotient(term)
        if top.is_zero() or not bottom.is_one() or (signs := self.divisor_signs(term)) is None:
            return None
        content, factors = top.factor()
        powers = [number(fraction(content))]
        for factor, power in factors:
            if not (theorem := self._nonzero(factor)):
                return None
            signs.append(theorem)
            powers.append(raised(theorem.fact.left, int(power)))
        return combine(fact, product(powers), *signs)

    def _has_roots_of(self, fact: Fact) -> bool:
        return all(atom.op == "variable" or atom in self.powers for atom in atoms_in([fact]))

    def _add(self, theorem: Theorem, root: int | None = None) -> None:
        if theorem.fact.relation in ("<", "!=") and self.quotient(theorem.gap)[0].is_zero():
            if (signs := self.divisor_signs(theorem.gap)) is not None:
                self.contradiction = combine(FALSE, theorem.gap**2, theorem, *signs)
        elif theorem.fact.relation == "!=":
            theorem = self._strict(theorem)
        relation = theorem.fact.relation
        if relation == "!=" or not (cleared := self._cleared(theorem.gap)) or cleared.poly.is_constant():
            return
        poly = cleared.poly
        size = abs(poly.leading_coefficient())
        index = min(occurring(poly))
        is_sign = relation != "==" and poly == size * self.region.ring.gen(index)
        fact = Fact(ZERO, relation, self.region.coordinates[index] if is_sign else self.region.written(poly))
        if fact != theorem.fact:
            combination = product(
                [theorem.gap, cleared.scale, number(1 / fraction(size)) if is_sign else ONE]
            )
            theorem = combine(fact, combination, theorem, *cleared.signs)
        if is_sign:
            if theorem.strict or not self.region.signs[index]:
                self.region = self.region.with_sign(index, theorem)
        elif relation == "==" or not self.region.evidently(poly, fact):
            self.region = self.region.plus(Condition(poly, theorem, root))

    def _strict(self, nonzero: Theorem) -> Theorem:
        """Where the difference of the two sides cannot have one of the signs."""
        left, _, right = nonzero.fact
        premises = [nonzero, *self.region.bare.premises]
        orders = (below(left, right, True), below(right, left, True))
        return next(filter(None, (by_signs(each, gap(each), premises) for each in orders)), nonzero)

    def _find_signs(self) -> None:
        """Those that the linear conditions imply, and then drops the conditions that have become evident."""
        linear = self.region.keeping(each for each in self.region.inequalities if degree(each.poly) == 1)
        for index in sorted(occurring(*(each.poly for each in linear.inequalities))):
            sign, x = self.region.signs[index], self.region.ring.gen(index)
            for strict in [True] * (not (sign and sign.strict)) + [False] * (not sign):
                if theorem := self.effort.cheaply().prove(linear, x, strict):
                    self.region = self.region.with_sign(index, theorem)
                    break

    def _add_root(self, root: Expr) -> None:
        radicand = root.args[0]
        if not self._has_roots_of(below(0, radicand)):
            return
        sign = self.prove(below(0, radicand, True)) or self.prove(below(0, radicand))
        if facts := sign and root_facts(root, sign):
            index = self.region.coordinates.index(root)
            self.region = self.region.with_sign(index, facts[0])
            self.powers[root] = facts[1]
            self._add(facts[1], index)


def _unscaled(fact: Fact, theorem: Theorem, cleared: Cleared) -> Theorem:
    if not cleared.signs:
        return added(fact, theorem)
    return combine(fact, theorem.gap / cleared.scale, theorem, *cleared.signs)
