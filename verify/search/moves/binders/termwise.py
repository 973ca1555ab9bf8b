"""Compares several sums, integrals or series term by term, and goes by induction on a variable."""

from collections.abc import Iterator, Sequence

from verify.kernel.calculus import derivative
from verify.kernel.facts import integer, negation
from verify.language.binders import ENDS, parts
from verify.language.expression import ONE, ZERO, Expr, subterms
from verify.search.base.polynomials import atoms_of, grouped, total
from verify.search.base.theorems import Theorem, added, below, by_cases, combine
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_borne_out, is_plausible
from verify.search.goals.reduction import prove
from verify.search.moves.binders.accumulation import Growth, over_integers, over_reals, with_hypothesis
from verify.search.moves.binders.ranges import Range, at, binders_in, mentions, tidy, weight_of
from verify.search.moves.binders.series import Share, far_out, in_the_limit

HEADS = (0, 1, 2, 4, 7)
Weighted = Sequence[tuple[Expr, Range]]


def attempts(goal: Goal, spans: Sequence[Range]) -> Iterator[Attempt]:
    kinds: dict[tuple[str, bool], list[tuple[Expr, Range]]] = {}
    for span in spans:
        if span.op != "Product" and (weight := weight_of(goal.poly, span.atom)):
            kinds.setdefault((span.op, span.is_infinite), []).append((weight, span))
    for group in kinds.values():
        atoms = [span.atom for _, span in group]
        if len(group) < 2 or any(atom in subterms([weight]) for weight, _ in group for atom in atoms):
            continue
        lead = group[0][1]
        options = [[ZERO] * len(group), [tidy(span.low - lead.low) for _, span in group]]
        if lead.high:
            options.append([tidy(span.atom.args[1] - lead.high) for _, span in group])
        if lead.high and len(group) == 2:
            yield Attempt(0.1, _mirrored(goal, group))
        for rank, offsets in enumerate(dict.fromkeys(map(tuple, options))):
            yield Attempt(-0.2 + 0.1 * rank, _termwise(goal, group, offsets))


def _mirrored(goal: Goal, group: Weighted) -> Proof:
    """The first terms of one against the last terms of the other."""
    (a, first), (b, second) = group
    x, start, end = first.x, first.origin, first.atom.args[1]
    if tidy(end - start - second.atom.args[1] + second.origin) is not ZERO:
        raise Fail
    turn = tidy(second.atom.args[1] + start)
    gain = a * first.body + b * second.term(turn - x + int(first.is_discrete))
    growth = Growth(x, [(a, first.up_to(x))], -b * second.up_to(turn - x))
    rest = below(0, goal.poly - growth.at(end) + growth.at(start), goal.strict)
    if not (is_borne_out(first.inside(start), below(0, gain)) and is_borne_out(goal.context, rest)):
        raise Fail
    order = yield from (over_integers if first.is_discrete else over_reals)(
        goal.context, growth, start, end, "<="
    )
    return added(goal.fact, order, (yield from prove(goal.context, rest)))


def _outermost(context: Context, ends: Sequence[Expr], greatest: bool) -> Expr:
    for end in ends:
        if all(context.allows(end - other if greatest else other - end) for other in ends):
            return end
    raise Fail


def _termwise(goal: Goal, group: Weighted, offsets: Sequence[Expr]) -> Proof:
    context, lead = goal.context, group[0][1]
    x, y = lead.x, context.fresh_variable("ywz", goal.poly, lead.x)
    if lead.is_infinite:
        least = _outermost(context, offsets, False)
        offsets = [tidy(offset - least) for offset in offsets]
        if not {ZERO, ONE}.issuperset(offsets):
            raise Fail
    moved = [(weight, span, offset) for (weight, span), offset in zip(group, offsets, strict=True)]
    growth = Growth(x, [(w, span.up_to(total([x, offset]))) for w, span, offset in moved], ZERO)
    origin = _outermost(context, [tidy(span.origin - offset) for _, span, offset in moved], True)
    highs = [tidy(span.high - offset) for _, span, offset in moved if span.high]
    last = _outermost(context, highs, False) if highs else y
    gain = at(growth.gain(), x, x - 1) if lead.is_discrete else derivative(growth.at(x), x)
    weighted = total(weight * span.atom for weight, span in group)
    for count in HEADS:
        first = tidy(origin + count)
        reached = below(first, last if highs else first)
        long = context if is_plausible(context, reached) else assuming(context, reached)
        inside = lead.inside(first, long) if not highs else _between(long, lead, first, last)
        rest = goal.poly - (growth.at(last) if highs else weighted) + growth.at(first)
        if not (is_borne_out(inside, below(0, gain)) and is_borne_out(long, below(0, rest))):
            continue
        strict = goal.strict and not long.allows(rest, True)
        if strict and not (highs and long.allows(last - first, True) and inside.allows(gain, True)):
            continue
        accumulate = over_integers if lead.is_discrete else over_reals
        scope = long if highs else far_out(long, y, first)
        order = yield from accumulate(scope, growth, first, last, "<" if strict else "<=")
        if not highs:
            shares = [Share(weight, span.atom, total([y, offset])) for weight, span, offset in moved]
            order = yield from in_the_limit(long, shares, -growth.at(first), y, first, order)
        remainder = yield from prove(long, below(0, rest, goal.strict and not strict))
        theorem = added(goal.fact, remainder, order)
        if long is context:
            return theorem
        return by_cases(reached, theorem, (yield from prove(assuming(context, negation(reached)), goal.fact)))
    raise Fail


def _between(context: Context, lead: Range, first: Expr, last: Expr) -> Context:
    x, strict = lead.x, not lead.is_discrete
    facts = [integer(x)] * lead.is_discrete + [below(lead.after(first), x, strict), below(x, last, strict)]
    return assuming(context.general, *facts)


def inductions(goal: Goal) -> Iterator[Attempt]:
    """On an integer that stands only in upper ends: the margin grows, perhaps as a share of some part."""
    atoms, context = binders_in(goal.poly), goal.context
    for n in goal.variables:
        moving = [atom for atom in atoms if mentions(atom, n)]
        if n not in context.integers or not moving:
            continue
        if any(not ENDS[atom.op] or mentions(arg, n) for atom in moving for arg in parts(atom) or (ZERO,)):
            continue
        if not all(atom in atoms_of(goal.poly) for atom in moving):
            continue
        if not (lower := context.bounds(n)[0]):
            continue
        groups = grouped(goal.poly, moving.__contains__)
        rest = groups.pop((), ZERO)
        divisors = [*groups.values(), *[rest] * (rest is not ZERO)]
        has_product = any(atom.op == "Product" for atom in moving)
        plain = [ONE] * (len(groups) > 1 or not any(mentions(each, n) for each in groups.values()))
        for rank, divisor in enumerate(
            dict.fromkeys(plain + [each for each in divisors if mentions(each, n)])
        ):
            yield Attempt(0.15 + 0.3 * rank * (not has_product), _growing(goal, n, lower[0], divisor))
        if has_product and all(tidy(atom.args[1] - n).op == "number" for atom in moving):
            yield Attempt(1.5, _by_hypothesis(goal, n, lower[0].fact.left))


def _by_hypothesis(goal: Goal, n: Expr, first: Expr) -> Proof:
    x = goal.context.fresh_variable("kji", goal.poly)
    return (yield from with_hypothesis(goal.context, goal.fact.replace({n: x}), x, first, n))


def _growing(goal: Goal, n: Expr, lower: Theorem, divisor: Expr) -> Proof:
    context, x = goal.context, goal.context.fresh_variable("kji", goal.poly)
    size = divisor if context.allows(divisor) else -divisor
    ratio = goal.poly if divisor is ONE else goal.poly / size
    growth = Growth(x, (), at(ratio, n, x))
    for count in HEADS:
        first = tidy(lower.fact.left + count)
        reached = below(first, n)
        long = assuming(context, reached) if count else context
        steps = assuming(long, integer(x), below(first, x), below(x + 1, n))
        if not (is_borne_out(long, below(0, size, True)) and is_borne_out(steps, below(0, growth.gain()))):
            continue
        start = yield from prove(long, below(0, growth.at(first), goal.strict))
        order = yield from over_integers(long, growth, first, n, "<=")
        theorem = added(below(0, ratio, goal.strict), start, order)
        if divisor is not ONE:
            positive = yield from prove(long, below(0, size, True))
            theorem = combine(goal.fact, ratio * size, theorem, positive)
        if not count:
            return theorem
        return by_cases(reached, theorem, (yield from prove(assuming(context, negation(reached)), goal.fact)))
    raise Fail
