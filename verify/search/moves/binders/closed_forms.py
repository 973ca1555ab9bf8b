"""Exchanges a binder for its equal: an empty range, a last term set apart, or a closed form."""

from collections.abc import Iterator
from itertools import permutations

from verify.kernel.enclosure import MAX_TERMS
from verify.kernel.facts import Fact, integer, negation
from verify.language.binders import ends, with_ends
from verify.language.expression import ONE, ZERO, Expr, integer_value
from verify.search.base.polynomials import product
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    combine,
    congruent,
    discharged,
    follows,
    identity,
    rewritten,
)
from verify.search.context.context import Context, variables_named
from verify.search.goals.binder_facts import free_of
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_borne_out, is_plausible, needed
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.binders import bounds, potentials
from verify.search.moves.binders.accumulation import Growth, over_integers, over_reals
from verify.search.moves.binders.ranges import (
    Range,
    at,
    binders_in,
    directions,
    exchanged,
    extremes,
    from_bound,
    tidy,
)
from verify.search.normal.binders import empty, without_last
from verify.search.signs.constant_bounds import ordered

MAX_APART, MAX_LISTED, MAX_WRITTEN_OUT = 6, 45, 200


def in_order(goal: Goal, span: Range) -> Proof | None:
    """For a range that may be empty or reversed."""
    context, high = goal.context, span.high
    if not high:
        return None
    is_void = below(high, span.low, span.is_discrete)
    if is_plausible(context, is_void):
        return _emptied(goal, span.atom) if span.is_discrete else _reversed(goal, span)
    if not is_plausible(context, below(span.origin, high)):
        return prove_by_cases(context, goal.fact, is_void)
    return None


def _emptied(goal: Goal, atom: Expr) -> Proof:
    low, high = ends(atom)
    return (yield from exchanged(goal, empty(atom, (yield from prove(goal.context, below(high, low, True))))))


def _reversed(goal: Goal, span: Range) -> Proof:
    atom, x = span.atom, span.x
    low, high = ends(atom)
    if is_plausible(goal.context, below(low, high)):
        return (
            yield from exchanged(
                goal, empty(atom, (yield from establish(goal.context, Fact(low, "==", high))))
            )
        )
    growth = Growth(x, [(ONE, span.up_to(x)), (-ONE, with_ends(atom, high, x))], ZERO)
    same = yield from over_reals(goal.context, growth, high, low, "==")
    nothing = [
        empty(with_ends(atom, end, end), Theorem("congruence", Fact(end, "==", end))) for end in (low, high)
    ]
    fact = Fact(atom, "==", -with_ends(atom, high, low))
    return (
        yield from exchanged(goal, combine(fact, same.gap + nothing[0].gap + nothing[1].gap, same, *nothing))
    )


def aligned(goal: Goal) -> Proof | None:
    """Of two sums that differ by a few terms, the longer one gives up its last."""
    atoms = [atom for atom in binders_in(goal.poly) if atom.op in ("Sum", "Product")]
    for atom, other in permutations(atoms, 2):
        is_alike = with_ends(other, other.args[0], atom.args[1]) is atom
        if is_alike and 0 < (integer_value(tidy(atom.args[1] - other.args[1])) or 0) <= MAX_APART:
            return _shortened(goal, atom)
    return None


def _shortened(goal: Goal, atom: Expr) -> Proof:
    context, (low, high) = goal.context, ends(atom)
    if not is_plausible(context, below(low, high)):
        return (yield from prove_by_cases(context, goal.fact, below(low, high)))
    is_whole = yield from establish(context, integer(high))
    equation = without_last(atom, is_whole, (yield from prove(context, below(low, high))))
    return (yield from exchanged(goal, equation))


def listed(goal: Goal, span: Range) -> Iterator[Attempt]:
    """A range with few possible lengths is taken one length at a time."""
    if span.high and span.is_discrete:
        length = tidy(span.high - span.low)
        seen = extremes(goal.context, length)
        if seen and length.variables and not span.low.variables and seen[1] <= MAX_TERMS:
            yield Attempt(-0.8, _at_its_longest(goal, span, tidy(span.low + seen[1])))
        if seen and length.variables and seen[1] - seen[0] <= MAX_LISTED and seen[1] <= MAX_WRITTEN_OUT:
            yield Attempt(0.4 + (seen[1] - seen[0]) / 12, _shortest_apart(goal, span.atom, seen[0]))
        elif seen and not length.variables and seen[1] <= MAX_WRITTEN_OUT:
            yield Attempt(1.2 + seen[1] / 50, _written_out(goal, span.atom, seen[1] + 1))


def _at_its_longest(goal: Goal, span: Range, end: Expr) -> Proof:
    """Terms of one sign: the whole of the longest sum is a bound."""
    sign, longest = span.inside(span.origin).seeming_sign(span.body), span.up_to(end)
    if span.op != "Sum" or not sign or (sign > 0) not in directions(goal, span.atom):
        raise Fail
    if not is_borne_out(goal.context, goal.fact.replace({span.atom: longest})):
        raise Fail
    nothing = potentials.Potential(ZERO, span.body)
    order = yield from bounds.accumulated(goal.context, span, nothing, sign < 0, (span.atom.args[1], end))
    bound = added(ordered(longest, span.atom, sign > 0), order)
    return (yield from from_bound(goal.context, goal.fact, span.atom, bound))


def _written_out(goal: Goal, atom: Expr, count: int) -> Proof:
    context, (low, high) = goal.context, ends(atom)
    value = Theorem("congruence", Fact(atom, "==", atom))
    for step in range(count):
        longer, shorter = (with_ends(atom, low, tidy(high - back)) for back in (step, step + 1))
        is_whole = yield from establish(context, integer(longer.args[1]))
        last = without_last(longer, is_whole, (yield from prove(context, below(low, longer.args[1]))))
        written = last.fact.right.with_args((shorter, last.fact.right.args[1]))
        last = rewritten(Fact(longer, "==", written), last, identity(longer.args[1] - 1, shorter.args[1]))
        value = rewritten(Fact(atom, "==", at(value.fact.right, longer, written)), value, last)
    return (yield from exchanged(goal, value))


def _shortest_apart(goal: Goal, atom: Expr, least: int) -> Proof:
    context, (low, high) = goal.context, ends(atom)
    end = tidy(low + least)
    condition = below(high, end)
    shortest, longer = assuming(context, condition), assuming(context, negation(condition))
    equation = follows(
        Fact(high, "==", end), assume(condition), (yield from prove(context, below(end, high)))
    )
    same = needed(congruent(atom, with_ends(atom, low, end), equation))
    if_so = yield from exchanged(goal._replace(context=shortest), same)
    return by_cases(condition, if_so, (yield from prove(longer, goal.fact)))


def closed_form(goal: Goal, span: Range, thorough: bool) -> Proof:
    body = potentials.with_inner_closed(span, span.body)
    if thorough and potentials.primitive(span, body, span.is_discrete):
        raise Fail
    function = potentials.primitive(span, body, span.is_discrete, thorough)
    if function is None:
        raise Fail
    if split := potentials.unsigned_divisor(goal.context, function, span.x):
        return (yield from prove_by_cases(goal.context, goal.fact, split))
    return (yield from exchanged(goal, (yield from _equation(goal.context, span, function))))


def _equation(context: Context, span: Range, function: Expr) -> Proof:
    x, origin, high = span.x, span.origin, span.high
    if not high:
        potential = potentials.Potential(function, span.body)
        above = yield from bounds.bound(context, span, potential, True, origin)
        beneath = yield from bounds.bound(context, span, potential, False, origin)
        return follows(above.fact._replace(relation="=="), above, beneath)
    if not span.is_discrete and not potentials.is_regular(span, function, origin):
        return (yield from _from_a_singular_end(context, span, function, high))
    growth = Growth(x, [(-ONE, span.up_to(x))], function)
    same = yield from (over_integers if span.is_discrete else over_reals)(context, growth, origin, high, "==")
    value = span.up_to(origin) + at(function, x, high) - at(function, x, origin)
    return added(Fact(span.atom, "==", value), same)


def _from_a_singular_end(context: Context, span: Range, function: Expr, high: Expr) -> Proof:
    """An antiderivative that tends to 0 at the lower end serves from 1/y past it, for all large y."""
    x, atom, value = span.x, span.atom, at(function, span.x, high)
    y = context.fresh_variable("ywz", atom, function, x)
    is_long = yield from prove(context, below(span.low, high, True))
    head, large = span.low + 1 / y, assuming(context, below(2, y))
    positive, passed = (yield from prove(large, below(0, y, True))), assume(below(1 / is_long.gap, y))
    reached = combine(below(head, high), passed.gap * is_long.gap / y, passed, is_long, positive)
    growth = Growth(x, [(-ONE, span.up_to(x))], function)
    same = discharged(
        (yield from over_reals(assuming(large, reached.fact), growth, head, high, "==")), [reached]
    )
    c, sides = 100 * product(1 + each**2 for each in variables_named(span.body.variables - x.variables)), []
    for sign in (1, -1):
        near = yield from prove(large, below(0, sign * growth.at(head) + c / y))
        fact = below(0, sign * (value - atom))
        late = combine(below(0, fact.right + c / y), near.gap + sign * same.gap, near, same)
        limit = Theorem("limit", fact, subproofs=[late], terms=(y, c), left_open=free_of(y, late))
        sides.append(added(ordered(value, atom, sign > 0), limit))
    return follows(Fact(atom, "==", value), *sides)
