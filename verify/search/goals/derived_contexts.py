"""Makes new contexts from old ones: a fact added, a term exchanged for its equal, a variable removed."""

from collections.abc import Iterable
from itertools import product
from math import floor

from verify.kernel.facts import FALSE, Fact
from verify.language.expression import ZERO, Expr, number, subterms
from verify.search.base.branches import branch_bounds
from verify.search.base.constant_signs import enclosed
from verify.search.base.expansion import TooLarge
from verify.search.base.functions import PIECEWISE
from verify.search.base.numeric import as_fraction, constant_value
from verify.search.base.polynomials import atoms_of, coefficients, term_expr, terms_of
from verify.search.base.theorems import Theorem, added, assume, below, chained, combine, follows, rewritten
from verify.search.context.context import Context, variables_named
from verify.search.context.divisors import UnknownSign
from verify.search.context.increasing import applied
from verify.search.normal import integrality
from verify.search.normal.solving import bounds_from, core
from verify.search.signs import constant_bounds, direct

PROPAGATION_ROUNDS = 2


def assuming(context: Context, *facts: Fact) -> Context:
    return knowing(context, map(assume, facts))


def knowing(context: Context, theorems: Iterable[Theorem]) -> Context:
    """With these inequalities, equations and integer variables. One that has no normal form is left out."""
    pending = tuple(theorems)
    if ("knowing", pending) not in context.memo:
        context.memo["knowing", pending] = _settled(_add_all(context, list(pending)))
    return context.memo["knowing", pending]


def _add_all(context: Context, pending: list[Theorem]) -> Context:
    while pending:
        postponed = []
        for theorem in pending:
            try:
                context = context if context.contradiction else _add(context, theorem)
            except (UnknownSign, TooLarge):
                postponed.append(theorem)
        pending = postponed if len(postponed) < len(pending) else []
    return context


def _add(context: Context, theorem: Theorem) -> Context:
    left, relation, right = theorem.fact
    if relation == "integer":
        about = context.keeping(lambda each: left.value in each.fact.variables).inequalities()
        return _add_all(context.dropping(*about).plus(theorem), about) if left.op == "variable" else context
    if relation == "==":
        sides = [follows(below(left, right), theorem), follows(below(right, left), theorem)]
        return _add(_add(context, sides[0]), sides[1])
    if (
        not left.variables
        and left.op == "number"
        and right.op == "variable"
        and right not in context.integers
    ):
        return _add_bound(context, theorem, right, upper=False)
    if right.op == "number" and left.op == "variable" and left not in context.integers:
        return _add_bound(context, theorem, left, upper=True)
    tie = core(context, theorem)
    poly = tie.fact.right
    if not poly.variables:
        return _contradicted(context, tie) or context
    tie = integrality.rounded_up(context, tie) or tie
    if parts := _without_branches(tie) or _in_logarithms(context, tie):
        return _add_all(context, parts)
    if len(poly.variables) == 1:
        (x,) = variables_named(poly.variables)
        if bounds := bounds_from(context, tie, x):
            for bound in bounds:
                context = _add_bound(context, bound, x, upper=bound.fact.left is x)
            return context
    return _add_tie(context, tie)


def _contradicted(context: Context, tie: Theorem) -> Context | None:
    opposite = direct.evident(context, below(tie.fact.right, 0, not tie.strict))
    return context.workspace.context([added(FALSE, tie, opposite)]) if opposite else None


def _add_bound(context: Context, bound: Theorem, x: Expr, upper: bool) -> Context:
    limit, old = constant_bounds.limit_of(bound, upper), (context.upper if upper else context.lower).get(x)
    if x in context.integers and limit.op != "number" and (beyond := _past_integer(limit, upper)):
        return _add(context, chained(bound, beyond) if upper else chained(beyond, bound))
    if old:
        gain = (constant_value(constant_bounds.limit_of(old, upper)) - constant_value(limit)) * (
            1 if upper else -1
        )
        if not (gain > 0 or (not gain < 0 and bound.strict > old.strict)):
            return context
    if other := (context.lower if upper else context.upper).get(x):
        span = chained(other, bound) if upper else chained(bound, other)
        is_wide = constant_value(span.fact.left) < constant_value(span.fact.right)
        if not is_wide and (empty := _contradicted(context, core(context, span))):
            return empty
    return context.plus(bound, instead_of=old)


def _past_integer(limit: Expr, upper: bool) -> Theorem | None:
    """The next integer above an upper bound, or below a lower one."""
    value = constant_value(limit)
    if not abs(value) < 2**200 or value.contains_integer():
        return None
    whole = number(floor(as_fraction(value)) + upper)
    return enclosed(constant_bounds.ordered(whole, limit, upper, True))


def _add_tie(context: Context, tie: Theorem) -> Context:
    poly = tie.fact.right
    if context.allows(poly, tie.strict) and direct.evident(context, tie.fact):
        return context
    if context.allows(-poly, not tie.strict) and (empty := _contradicted(context, tie)):
        return empty
    context = context.plus(tie, next((old for old in context.ties if old.fact.right is poly), None))
    return _propagated(context, tie)


def _propagated(context: Context, tie: Theorem) -> Context:
    """With the constant bounds that follow from the tie."""
    for x in variables_named(tie.fact.variables):
        for bound in bounds_from(context, tie, x):
            upper = bound.fact.left is x
            limit = constant_bounds.limit_of(bound, upper)
            if context.contradiction or not limit.variables:
                continue
            if outer := constant_bounds.term_bound(context.without(x), limit, upper):
                joined = chained(bound, outer) if upper else chained(outer, bound)
                context = (
                    _add(context, joined) if x in context.integers else _add_bound(context, joined, x, upper)
                )
    return context


def _settled(context: Context) -> Context:
    """Later facts can make a tie needless, impossible, or a source of better bounds."""
    for _ in range(PROPAGATION_ROUNDS):
        before = context
        for tie in before.ties:
            if context.contradiction:
                return context
            if tie in context.ties:
                loose = context.keeping(lambda each: each not in context.ties)  # noqa: B023
                if loose.allows(tie.gap, tie.strict) and direct.evident(loose, tie.fact):
                    context = context.dropping(tie)
                else:
                    others = context.dropping(tie)
                    empty = others.allows(-tie.gap, not tie.strict) and _contradicted(others, tie)
                    context = empty or _propagated(context, tie)
        if context is before:
            break
    return context


def _without_branches(tie: Theorem) -> list[Theorem]:
    """|a| <= b says a <= b and -a <= b; likewise for a maximum below or a minimum above."""
    poly = tie.fact.right
    for atom in atoms_of(poly):
        by_power = coefficients(poly, atom) if atom.op in PIECEWISE else {}
        if by_power and max(by_power) == 1 and by_power[1].op == "number":
            weight = by_power[1].value
            if (weight > 0) == (atom.op == "min"):
                return [
                    combine(
                        below(0, by_power.get(0, ZERO) + weight * value, tie.strict),
                        poly + abs(weight) * bound.gap,
                        tie,
                        bound,
                    )
                    for value, bound in branch_bounds(atom)
                ]
    return []


def _in_logarithms(context: Context, tie: Theorem) -> list[Theorem]:
    """One product of exponentials above another is a plainer fact about their exponents."""
    terms = terms_of(tie.fact.right)
    varying = [atom for atom in atoms_of(tie.fact.right) if atom.variables]
    if len(terms) != 2 or len(tie.fact.variables) < 2 or any(atom.op != "exp" for atom in varying):
        return []
    (first, a), (second, b) = sorted(terms.items(), key=lambda term: term[1])
    order = added(below(term_expr(first, -a), term_expr(second, b), tie.strict), tie)
    logarithms = a < 0 < b and applied(context, "ln", order)
    return [logarithms] if logarithms else []


def exchanging(context: Context, equation: Theorem) -> Context:
    """With the equation's right side in place of its left side throughout."""
    old, _, new = equation.fact
    touched = [each for each in context.theorems if old in subterms([each.fact.left, each.fact.right])]
    changed = [rewritten(each.fact.replace({old: new}), each, equation) for each in touched]
    return knowing(context.dropping(*touched), changed)


def is_solved(context: Context, x: Expr) -> bool:
    return all(bounds_from(context, tie, x) for tie in context.ties_on(x))


def eliminating(context: Context, x: Expr) -> Context:
    """Without x, but with each lower bound on it below each upper one (Fourier and Motzkin)."""
    if ("eliminated", x) not in context.memo:
        spans = [chained(low, high) for low, high in product(*context.bounds(x))]
        outer = context.without(x)
        news = [span for span in spans if span.fact.variables and not outer.allows(span.gap, span.strict)]
        context.memo["eliminated", x] = knowing(outer, news)
    return context.memo["eliminated", x]


def pinned(context: Context) -> Theorem | None:
    """x == value, for a variable that the context leaves no room."""
    if "pinned" not in context.memo:
        equations = [tie.gap for tie in context.ties if any(tie in pair for pair in context.equations)]
        names = [x for x in context.lower if x in context.upper]
        names += [x for poly in equations for x in variables_named(poly.variables)]
        found = [
            follows(Fact(x, "==", low.fact.left), low, high)
            for x in dict.fromkeys(names)
            for low, high in product(
                *(context.bounds(x) if equations else ([context.lower[x]], [context.upper[x]]))
            )
            if low.fact.left is high.fact.right
        ]
        context.memo["pinned"] = min(found, key=lambda equation: _loss(context, equation), default=None)
    return context.memo["pinned"]


def _loss(context: Context, equation: Theorem) -> tuple[bool, int]:
    x, _, value = equation.fact
    return x in context.integers and not integrality.is_integer(context, value), value.size
