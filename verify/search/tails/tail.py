"""Proves a fact for all large n. Each threshold that it needs stays in the theorem as an assumption T <= n.

A sum is shared out among its terms, two products are compared by their logarithms, and whatever is no
plain power, logarithm or exponential gives way to a bound that is.
"""

from collections.abc import Sequence
from contextlib import suppress

from verify.kernel.facts import ORDER, Fact, integer
from verify.language.binders import ENDS
from verify.language.expression import ZERO, Expr, integer_value, subterms, variable
from verify.search.base.polynomials import scaled
from verify.search.base.theorems import Theorem, assume, below, follows, from_table, gap, instance
from verify.search.context.context import Context
from verify.search.context.divisors import UnknownSign, divisor_signs
from verify.search.goals.derived_contexts import assuming, knowing
from verify.search.goals.goal import DEAD_ENDS, Fail, needed
from verify.search.goals.obligations import context_of, establish, under_hypotheses
from verify.search.normal.normal_form import normalize
from verify.search.session import Session
from verify.search.signs import direct
from verify.search.tails import lemmas, sums_of_terms
from verify.search.tails.growth import Growth, ordinary_points

MAX_POLYNOMIALS, MAX_DEPTH, MAX_SIZE = 300, 24, 4000
SIDE_STEPS = 120
_NEED_SIGNS = ("ln", "log2", "log10", "sqrt", "abs", "^")


class Tail:
    def __init__(self, session: Session, given: Sequence[Fact], n: Expr, names: Sequence[str]) -> None:
        self.session, self.n = session, n
        self.fixed = [fact for fact in given if n.value not in fact.variables]
        self.outer = context_of(session.empty, self.fixed)
        self.start = assuming(self.outer, *[integer(n)] * (integer(n) in given), below(1, n))
        self.growth = Growth(n, ordinary_points(self.outer, frozenset(names) - {n.value}))
        self.known: dict[Fact, Theorem | None] = {}
        self.prepared: dict[tuple[Context, Expr], Context] = {}
        self.polynomials = self.depth = 0

    def proof(self, fact: Fact) -> Theorem | None:
        self.polynomials = 0
        with suppress(RecursionError, *DEAD_ENDS):
            return self.holds(self.start, fact)
        return None

    def holds(self, context: Context, fact: Fact) -> Theorem:
        """Raises Fail if no proof is found."""
        if fact not in self.known:
            self.known[fact] = None  # so that it cannot rest on itself
            try:
                self.known[fact] = self._proof(context, fact)
            except _TooDeep:
                del self.known[fact]
                raise
        return needed(self.known[fact])

    def applied(self, context: Context, text: str, *known: Theorem, **values: Expr) -> Theorem:
        """A lemma, with its conditions proved unless they are `known`."""
        letters, by_fact = {variable(x): value for x, value in values.items()}, {t.fact: t for t in known}
        conditions = [fact.replace(letters) for fact in lemmas.read(text)[:-1]]
        premises = [by_fact.get(fact) or self.holds(context, fact) for fact in conditions]
        return instance(needed(lemmas.proved(self.session, text)), letters, premises)

    def _proof(self, context: Context, fact: Fact) -> Theorem:
        left, relation, right = fact
        if fact in self.fixed:
            return assume(fact)
        if self.n.value not in fact.variables:
            return needed(
                self.session.within(SIDE_STEPS, under_hypotheses(self.session.empty, self.fixed, fact))
            )
        context = self._with_signs(context, gap(fact))
        if relation in ORDER and not (left is ZERO and right.op in ("Always", "Continuous", "Converges")):
            return self._by_factors(context, fact)
        if relation == "!=" and (direction := self.growth.sign(gap(fact))):
            ends = (left, right) if direction > 0 else (right, left)
            return follows(fact, self.holds(context, below(*ends, True)))
        if relation == "power" and self.growth.sign(left) > 0:
            positive = self.holds(context, below(0, left, True))
            return from_table("power-defined-positive", [left, right], positive)
        further = (assuming(context, below(least, self.n)) for least in (1, 16))
        proofs = (self.session.within(SIDE_STEPS, establish(each, fact)) for each in further)
        return needed(next(filter(None, proofs), None))

    def _with_signs(self, context: Context, root: Expr) -> Context:
        """With the signs that the normal form needs to take logarithms, roots and powers apart."""
        if root.size > MAX_SIZE:
            raise Fail
        for term in subterms([root], lambda term: term.op not in ENDS):
            is_whole_power = term.op == "^" and 0 <= (integer_value(term.args[1]) or -1) <= 8
            if term.op in ("min", "max") and self.growth.varies(term):
                context = self._with_sign_of(context, term.args[0] - term.args[1])
            elif term.op == "/" or (term.op in _NEED_SIGNS and not is_whole_power):
                context = self._with_sign_of(context, term.args[term.op == "/"])
        return context

    def _with_sign_of(self, context: Context, term: Expr) -> Context:
        if term.variables and (context, term) not in self.prepared:
            wider = context
            with suppress(UnknownSign):
                for factor, _ in normalize(context, term).form.factors:
                    if not direct.sign(wider, factor, True):
                        with suppress(*DEAD_ENDS):
                            signed = scaled(factor, self.growth.sign(factor) or 1)
                            wider = knowing(wider, [self.holds(wider, below(0, signed, True))])
            self.prepared[context, term] = wider
        return self.prepared.get((context, term), context)

    def _by_factors(self, context: Context, fact: Fact) -> Theorem:
        normal, strict = normalize(context, gap(fact)), fact.relation == "<"
        form = normal.form
        factors = [(factor, power) for factor, power in form.factors if strict or power % 2]
        if not form.constant and strict:
            raise Fail
        direction, signs = 1 if form.constant >= 0 else -1, divisor_signs(context, form)
        last = max((factor for factor, power in factors if power % 2), key=self._weight, default=None)
        for factor, power in sorted(factors, key=lambda pair: pair[0] is last):
            # The largest factor must have the sign that the others leave to it, whatever the numbers say.
            found = direct.sign(context, factor, strict or power < 0)
            if not found:
                way = direction if factor is last else self.growth.sign(factor) or 1
                theorem = self._polynomial(context, scaled(factor, way), strict or power < 0)
                found = direct.as_sign(factor, way, theorem)
            direction *= found.direction ** abs(power)
            signs.append(found.theorem)
        if direction < 0:
            raise Fail
        return direct.from_normal_form(fact, normal, signs)

    def _weight(self, factor: Expr) -> tuple[bool, bool, int]:
        return self.growth.is_sum(factor), self.growth.varies(factor), factor.size

    def _polynomial(self, context: Context, poly: Expr, strict: bool) -> Theorem:
        if not self.growth.varies(poly):
            return self.holds(context, below(0, poly, strict))
        self.session.workspace.check_time()
        self.polynomials += 1
        if self.polynomials > MAX_POLYNOMIALS or self.depth > MAX_DEPTH:
            raise _TooDeep
        self.depth += 1
        try:
            for way in sums_of_terms.WAYS:
                with suppress(*DEAD_ENDS):
                    return way(self, context, poly, strict)
        finally:
            self.depth -= 1
        raise Fail


class _TooDeep(Fail):
    pass
