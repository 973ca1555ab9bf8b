"""Changes of variable."""

from collections.abc import Iterator
from itertools import chain, combinations, islice, permutations
from typing import NamedTuple

from flint import arb

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact
from verify.kernel.intervals import WHOLE
from verify.kernel.meaning import definedness
from verify.language.expression import ZERO, Expr, node, replace
from verify.search.base.functions import EXPONENTIAL
from verify.search.base.numeric import evaluate, is_negligible
from verify.search.base.polynomials import factored, grouped, term_expr
from verify.search.base.theorems import assume, below, gap, instance
from verify.search.context.context import variables_named
from verify.search.goals.derived_contexts import assuming, is_solved
from verify.search.goals.goal import Attempt, Goal, Proof, applications, is_plausible
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_after_exchange, prove_by_cases
from verify.search.normal.normal_form import equated, root_order
from verify.search.normal.solving import roots
from verify.search.signs.constant_bounds import limit_of


class Change(NamedTuple):
    x: Expr
    t: Expr
    old: Expr  # x, written in t
    new: Expr  # t, written in x


def _changes(goal: Goal, x: Expr, new: Expr) -> Iterator[Change]:
    """Each way to solve t = new for x."""
    t = goal.context.fresh_variable("tuvw", goal.poly)
    samples = goal.context.samples(goal.poly.variables)
    for old in roots(goal.context, new - t, x):
        error = replace(old, {t: new}) - x
        if samples.signs(error) <= {0, 2} and 0 in samples.signs(error):
            yield Change(x, t, old, new)
            return


def _facts(goal: Goal, change: Change) -> list[Fact]:
    """What keeps the new variable in the range of the term that it stands for."""
    for fact in (below(0, change.t, True), below(0, change.t), below(change.t, 0, True), below(change.t, 0)):
        if is_plausible(goal.context, fact.replace({change.t: change.new})):
            return [fact]
    return []


def _proof(goal: Goal, change: Change) -> Proof:
    x, t, old, new = change
    context, facts = goal.context, _facts(goal, change)
    general = yield from prove_after_exchange(
        assuming(context, *facts), goal.fact, assume(Fact(x, "==", old))
    )
    premises = []
    for fact in facts:
        premises.append((yield from prove(context, fact.replace({t: new}))))
    round_trip = replace(old, {t: new})
    equation = equated(context, x, round_trip) or (yield from establish(context, Fact(x, "==", round_trip)))
    return instance(general, {t: new}, [*premises, equation])


def _attempt(goal: Goal, change: Change, cost: float) -> Attempt:
    """Where the new variable is undefined, as 1/x at 0, that case is set apart first."""
    samples = goal.context.samples(goal.poly.variables)
    for condition in definedness([change.new, replace(change.old, {change.t: change.new})]):
        if condition.relation in ("<", "!=") and 0 in samples.signs(term := gap(condition)):
            return Attempt(
                cost + 0.5,
                prove_by_cases(
                    goal.context,
                    goal.fact,
                    below(0, term, True) if samples.allow(term) else below(term, 0, True),
                ),
            )
    return Attempt(cost, _proof(goal, change))


def _only_within(goal: Goal, x: Expr, terms: list[Expr]) -> bool:
    return x.value not in replace(goal.poly, dict.fromkeys(terms, ZERO)).variables


def _removing_a_function(goal: Goal, x: Expr) -> Iterator[Change]:
    """x stands only inside one term, or only in exponentials; or a root can be solved for it."""
    functions = [f for f in applications(goal.poly) if x.value in f.variables]
    for term in functions[::-1]:
        if not is_power(term) and _only_within(goal, x, [term]):
            yield from _changes(goal, x, term)
    exponentials = [f for f in functions if f.op == "exp" and not applications(f.args[0])]
    if len({factored(f.args[0]).factors for f in exponentials}) == 1 and _only_within(goal, x, exponentials):
        yield from _changes(goal, x, min(exponentials, key=lambda f: abs(factored(f.args[0]).constant)))
    radicals = [f for f in functions if root_order(f) > 1]
    for root in radicals if len(radicals) == 1 else ():
        changes = [change for change in _changes(goal, x, root) if not applications(change.old)]
        yield from changes if len(root.variables) == 1 else ()


def is_power(term: Expr) -> bool:
    form = factored(term.args[0])
    return term.op == "exp" and [(factor.op, power) for factor, power in form.factors] == [("ln", 1)]


def _mixed_terms(goal: Goal) -> list[Expr]:
    """Terms in several variables through which the goal may depend on them."""
    arguments = [factored(function.args[0]) for function in applications(goal.poly)]
    candidates = [argument.expr for argument in arguments]
    for poly in (*(argument.top for argument in arguments), goal.poly):
        monomials = [term_expr(m) for m in grouped(poly, lambda atom: atom.variables)]
        candidates += [m for m in monomials if len(m.variables) > 1][:2]
        candidates += [factored(m / monomials[0]).expr for m in monomials[1:3]]
    candidates += [x / y for x, y in combinations(goal.variables[:4], 2)]
    plain = [term for term in candidates if len(term.variables) > 1 and len(applications(term)) <= 2]
    return list(dict.fromkeys(plain))[:12]


def _separates(goal: Goal, x: Expr, y: Expr, term: Expr) -> bool:
    """Whether, with x moved so as to keep the term fixed, y only scales the goal. Tested by derivatives."""
    slope = derivative(goal.poly, y) - derivative(goal.poly, x) * derivative(term, y) / derivative(term, x)
    point = goal.context.samples(goal.poly.variables).typical_point()
    moved = {
        z: value if z is y else value * (1 + arb(index + 1) / 1024)
        for index, (z, value) in enumerate(point.items())
    }
    first, second = (evaluate(slope / goal.poly, each) for each in (point, moved))
    return is_negligible(first - second)


def _removing_a_variable(goal: Goal) -> Iterator[Change]:
    for term in _mixed_terms(goal) if len(goal.variables) > 1 else ():
        variables = variables_named(term.variables)
        for x, y in permutations(variables, 2):
            if _separates(goal, x, y, term) and (change := next(_changes(goal, x, term), None)):
                yield change
                break


def simplifying(goal: Goal) -> Iterator[Attempt]:
    """Changes that remove a variable or a function, and lose nothing."""
    changes = chain(_removing_a_variable(goal), *(_removing_a_function(goal, x) for x in goal.variables))
    for change in changes:
        is_free = not any(tie.fact.variables & change.new.variables for tie in goal.context.ties)
        is_plain = len(change.new.variables) == 1 and is_solved(goal.context, change.x)
        if change.x not in goal.context.integers and (is_free or is_plain):
            yield _attempt(goal, change, 0)
            return


def inverting(goal: Goal) -> Iterator[Attempt]:
    """A tail in one variable comes to 0, where it is a contact, unless it grows or swings too fast."""
    context = goal.context
    for x in goal.variables if len(goal.variables) == 1 and not context.ties else ():
        low, high = context.box.get(x, WHOLE)
        arguments = [
            f.args[0] for f in goal.functions() if f.op not in ("ln", "sqrt", "atan") and not is_power(f)
        ]
        is_tail = (low > 0 and not high.is_finite()) or (high < 0 and not low.is_finite())
        if is_tail and all(
            abs(evaluate(u, {x: (low if low > 0 else high) * 2**200})) < 100 for u in arguments
        ):
            yield from (_attempt(goal, change, 0) for change in _changes(goal, x, 1 / x))


def reshaping(goal: Goal) -> Iterator[Attempt]:
    """Changes that bring a tail to 0, stretch a wide range, or turn a tie into a bound."""
    context = goal.context
    for x in goal.variables:
        lower, upper = context.bounds(x)
        if not (lower and upper) and (context.allows(x, True) or context.allows(-x, True)):
            has_exponentials = any(f.op in EXPONENTIAL and f.args[0] is x for f in goal.functions())
            yield from (
                _attempt(goal, change, 1.5 if has_exponentials else -0.6)
                for change in _changes(goal, x, 1 / x)
            )
        if node("ln", x) in goal.functions():
            yield from (_attempt(goal, change, 0.3) for change in _changes(goal, x, node("ln", x)))
        if (exponential := node("exp", x)) in goal.functions():
            yield from (_attempt(goal, change, 0.8) for change in _changes(goal, x, 1 / exponential))
        for is_upper, bounds in enumerate((lower, upper)):
            for bound in bounds:
                limit = limit_of(bound, bool(is_upper))
                if limit.variables:
                    yield from (_attempt(goal, change, 0.4) for change in _changes(goal, x, bound.gap))
                    if context.allows(limit) and context.allows(x):
                        yield from (_attempt(goal, change, 0.5) for change in _changes(goal, x, x / limit))
    others = chain(_removing_a_variable(goal), *(_removing_a_function(goal, x) for x in goal.variables))
    yield from (_attempt(goal, change, 0) for change in islice(others, 3))
    arguments = [f for f in applications(goal.poly) if root_order(f) > 1]
    arguments += [factored(f.args[0]).expr for f in applications(goal.poly) if len(f.variables) > 1]
    for rank, term in enumerate(dict.fromkeys(arguments[:4])):
        for x in variables_named(term.variables):
            changes = [
                change
                for change in _changes(goal, x, term)
                if len(applications(change.old)) <= len(applications(term)) - (root_order(term) > 1)
            ]
            yield from (_attempt(goal, change, 0.4 + 0.3 * rank) for change in changes)
