"""The binders in a goal: their ranges, and the goal's dependence on them."""

from collections.abc import Iterator
from functools import cached_property

from verify.kernel.facts import Fact, integer
from verify.language.binders import ENDS, body_at, parts, with_ends
from verify.language.expression import ONE, Expr, node, replace, subterms
from verify.search.base.numeric import NAN, as_fraction, is_moderate
from verify.search.base.polynomials import coefficients, factored
from verify.search.base.theorems import Theorem, below, combine, instance, rewritten
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import DEAD_ENDS, Fail, Goal, Proof, is_borne_out
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove
from verify.search.normal.normal_form import normalize
from verify.search.signs import direct


def binders_in(*terms: Expr) -> list[Expr]:
    """The outermost ones."""
    return [term for term in subterms(terms, lambda term: term.op not in ENDS) if term.op in ENDS]


def mentions(term: Expr, x: Expr) -> bool:
    return x.value in term.variables


def at(term: Expr, x: Expr, value: Expr) -> Expr:
    return replace(term, {x: value})


def tidy(term: Expr) -> Expr:
    return factored(term).expr


def simplified(context: Context, term: Expr) -> Expr:
    """The normal form, if there is one."""
    try:
        return normalize(context, term).expr
    except DEAD_ENDS:
        return term


class Range:
    """A binder, opened at a new index x. One that runs to infinity has no `high`."""

    def __init__(self, context: Context, atom: Expr, *others: Expr) -> None:
        self.context, self.atom = context, atom
        self.x = context.fresh_variable("kjit", atom, *others)
        self.is_infinite = atom.op in ("Limit", "Converges")
        self.partial = body_at(atom, self.x) if self.is_infinite else atom
        if self.partial.op not in ("Sum", "Product", "Integral") or any(
            mentions(arg, self.x) for arg in (self.partial.args[0], *parts(self.partial))
        ):
            raise Fail
        self.op, self.low = self.partial.op, self.partial.args[0]
        self.high = None if self.is_infinite else atom.args[1]
        self.is_discrete = self.op != "Integral"
        self.body = body_at(self.partial, self.x)

    @cached_property
    def origin(self) -> Expr:
        """The upper end at which the range is just empty."""
        if not self.is_discrete:
            return self.low
        return tidy(
            (self.low if direct.evident(self.context, integer(self.low)) else node("ceil", self.low)) - 1
        )

    def up_to(self, end: Expr) -> Expr:
        return with_ends(self.partial, self.low, end)

    def term(self, index: Expr) -> Expr:
        return body_at(self.partial, index)

    def after(self, head: Expr) -> Expr:
        """The first index that follows."""
        return tidy(head + 1) if self.is_discrete else head

    def inside(self, head: Expr, context: Context | None = None) -> Context:
        """Where x lies past `head`, and off the ends of an integral."""
        x, strict = self.x, not self.is_discrete
        facts = [integer(x)] * self.is_discrete + [below(self.after(head), x, strict)]
        facts += [below(x, self.high, strict)] if self.high else []
        return assuming((context or self.context).general, *facts).general


def extremes(context: Context, term: Expr) -> tuple[int, int] | None:
    """The least and the greatest value seen of a term that takes small whole values."""
    values = [value.mid() for value in context.samples(term.variables).values(term)] or [NAN]
    if not all(is_moderate(value) or abs(value) < 1 for value in values):
        return None
    low, high = (round(as_fraction(each)) if abs(each) > 0.25 else 0 for each in (min(values), max(values)))
    return low, high


def weight_of(poly: Expr, atom: Expr) -> Expr | None:
    """The coefficient, if the polynomial is linear in the atom."""
    by_power = coefficients(poly, atom)
    return by_power[1] if max(by_power) == 1 and atom not in subterms(by_power.values()) else None


def directions(goal: Goal, atom: Expr) -> Iterator[bool]:
    """True if an upper bound on the atom may serve, and False for a lower one."""
    weight = weight_of(goal.poly, atom)
    return (
        upper for upper in (True, False) if not weight or goal.context.allows(-weight if upper else weight)
    )


def exchanged(goal: Goal, equation: Theorem) -> Proof:
    fact = goal.fact.replace({equation.fact.left: equation.fact.right})
    return rewritten(goal.fact, (yield from prove(goal.context, fact)), equation)


def from_bound(context: Context, fact: Fact, atom: Expr, bound: Theorem) -> Proof:
    """0 <= polynomial, from a bound on one of its atoms."""
    upper, poly = bound.fact.left is atom, fact.right
    limit = bound.fact.right if upper else bound.fact.left
    if weight := weight_of(poly, atom):
        size, moved = -weight if upper else weight, at(poly, atom, limit)
        gains = fact.relation == "<" and bound.strict and not context.allows(moved, True)
        sign = yield from prove(context, below(0, size, gains))
        rest = yield from prove(context, below(0, moved, fact.relation == "<" and not gains))
        return combine(fact, moved + size * bound.gap, rest, sign, bound)
    s = context.fresh_variable("sru", poly, limit)
    known, general = [bound], fact.replace({atom: s})
    for floor in (None, below(ONE, atom), below(0, atom, True), below(0, atom)) if upper else (None,):
        if floor and not is_borne_out(context, floor):
            continue
        facts = [each.replace({atom: s}) for each in (bound.fact, floor) if each]
        if is_borne_out(wider := assuming(context.general, *facts), general):
            known += [(yield from prove(context, floor))] if floor else []
            return instance((yield from prove(wider, general)), {s: atom}, [*known, *context.theorems])
    raise Fail


def as_variables(context: Context, fact: Fact, known: list[Theorem]) -> Proof:
    """`fact` from the known ones, with a variable for each binder."""
    names: dict[Expr, Expr] = {}
    terms = [
        side for each in (fact, *(theorem.fact for theorem in known)) for side in (each.left, each.right)
    ]
    for atom in binders_in(*terms):
        names[atom] = context.fresh_variable("pqsru", *terms, *names.values())
    wider = assuming(context.general, *(theorem.fact.replace(names) for theorem in known))
    theorem = yield from establish(wider, fact.replace(names))
    return instance(theorem, {name: atom for atom, name in names.items()}, [*known, *context.theorems])
