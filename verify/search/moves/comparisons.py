"""Bounds one part of a goal by a multiple of another, with the multiple read off the samples."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, islice

from flint import arb

from verify.language.expression import ONE, ZERO, Expr, node, number
from verify.search.base.numeric import as_fraction, finite_extremes, is_moderate, recognised, simplest_between
from verify.search.base.polynomials import (
    atoms_of,
    coefficients,
    expanded,
    factored,
    grouped,
    polynomial,
    term_expr,
    terms_of,
    total,
)
from verify.search.base.theorems import below
from verify.search.goals.goal import Attempt, Goal
from verify.search.moves.known_multiples import can_subtract, subtracted, weight_of
from verify.search.signs.constant_bounds import exact_bound, limit_of

MAX_ATTEMPTS = 5


def ties(goal: Goal) -> Iterator[Attempt]:
    """A multiple of a tie that cancels one of the goal's atoms, or one of its terms."""
    for tie in goal.context.ties:
        own, weights = terms_of(tie.gap), []
        for atom in atoms_of(tie.gap)[::-1]:
            if atom.variables and atom in atoms_of(goal.poly):
                ours, theirs = coefficients(goal.poly, atom), coefficients(tie.gap, atom)
                if max(ours) == max(theirs):
                    weights.append((0 if atom.args else 0.8, ours[max(ours)] / theirs[max(theirs)]))
        weights += [(0.5, number(c / own[m])) for m, c in terms_of(goal.poly).items() if m and m in own]
        for cost, weight in {weight: (cost, weight) for cost, weight in weights[::-1]}.values():
            if can_subtract(goal, weight, tie.fact):
                yield Attempt(cost, subtracted(goal, weight, tie.fact))


def extreme(goal: Goal, expr: Expr, greatest: bool) -> arb | None:
    extremes = finite_extremes(goal.context.samples(goal.poly.variables).values(expr))
    return extremes[greatest] if extremes else None


def _clamped(value: arb) -> Fraction:
    if is_moderate(value) and Fraction(1, 10**60) < abs(exact := as_fraction(value)) < 10**60:
        return exact
    return Fraction(0 if abs(value) < 1 else 10**60 if value > 0 else -(10**60))


def number_between(goal: Goal, lower: Expr, upper: Expr) -> Expr | None:
    """A number that seems to be above one term and below the other, with room on both sides if possible."""
    ends = extreme(goal, lower, True), extreme(goal, upper, False)
    if ends[0] is None or ends[1] is None:
        return None
    low, high = _clamped(ends[0]), _clamped(ends[1])
    size = max(abs(low), abs(high))
    if high - low > size / 1000:
        room = min((high - low) / 4, max(min(abs(low), abs(high)), size / 1000))
        low, high = (
            (low + room, min(high - room, low + 8 * room))
            if abs(low) <= abs(high)
            else (max(low + room, high - 8 * room), high - room)
        )
        return number(simplest_between(low, high))
    tight = [recognised(end, size / 10**4, 100) for end in ends]
    if tight[0] is not None and tight[0] == tight[1]:
        return number(tight[0])
    return number(simplest_between(low + (high - low) / 3, high - (high - low) / 3)) if low < high else None


def _cut(goal: Goal, part: Expr, measure: Expr) -> Iterator[Attempt]:
    """part >= c*measure, and the rest of the goal makes up for that."""
    if not factored((goal.poly - part) / measure).expr.variables:
        return
    c = number_between(goal, (part - goal.poly) / measure, part / measure)
    if c is not None:
        for strict in (False, True)[: 1 + goal.strict]:
            known = below(c * measure, part, strict)
            if goal.context.allows(known.right - known.left, strict) and can_subtract(goal, ONE, known):
                yield Attempt(0, subtracted(goal, ONE, known))
                return


def separable(goal: Goal) -> Iterator[Attempt]:
    """A sum of parts in different variables is bounded part by part."""
    for x in goal.variables if len(goal.variables) > 1 else ():
        terms = terms_of(goal.poly)
        own = {m: c for m, c in terms.items() if any(x.value in atom.variables for atom, _ in m)}
        part = polynomial(own)
        if (
            not part.variables & expanded(goal.poly - part).variables
            and part.variables != goal.poly.variables
        ):
            yield from _cut(goal, part, ONE)
            return


def blocks(goal: Goal) -> Iterator[tuple[Expr, ...]]:
    """Ways to see the goal as a short sum of products."""
    varying = [atom for atom in atoms_of(goal.poly) if atom.variables]
    outer_atoms = [
        [atom for atom in varying if atom.op not in ("ln", "variable")],
        [atom for atom in varying if atom.op != "ln"],
        *([atom for atom in varying if x.value in atom.variables] for x in goal.variables),
        varying[-1:],
        varying,
    ]
    groupings = (grouped(goal.poly, outer.__contains__).items() for outer in outer_atoms)
    sums = (tuple(expanded(term_expr(outer) * inner) for outer, inner in groups) for groups in groupings)
    return (parts for parts in dict.fromkeys(sums) if 2 <= len(parts) <= 8)


def shares(goal: Goal) -> Iterator[Attempt]:
    """A block that is not negative is dropped, or the largest is shared out among the negative ones."""
    attempts = (attempt for parts in blocks(goal) for attempt in _shared(goal, parts))
    for rank, attempt in enumerate(islice(attempts, MAX_ATTEMPTS)):
        yield attempt._replace(cost=attempt.cost + 0.25 * rank)


def _shared(goal: Goal, parts: tuple[Expr, ...]) -> Iterator[Attempt]:
    context = goal.context
    positive = [part for part in parts if context.seeming_sign(part) > 0]
    others = [part for part in parts if part not in positive and part.variables]
    spare = [part for part in positive if part.variables and can_subtract(goal, ONE, below(0, part))]
    for dropped in [total(spare), *spare][: 3 if len(spare) > 1 else len(spare)]:
        if can_subtract(goal, ONE, below(0, dropped)):
            yield Attempt(0, subtracted(goal, ONE, below(0, dropped)))
            break
    pairs = [total(pair) for pair in combinations(parts, 2)] if 3 < len(parts) < 6 else []
    for pair in pairs:
        if context.allows(pair) and context.allows(goal.poly - pair, goal.strict):
            yield Attempt(0.2, subtracted(goal, ONE, below(0, pair)))
            break
    measures = [part for part in positive if context.allows(part, True)] if len(parts) > 2 else []
    for measure in measures[:3]:
        for part in sorted(others, key=lambda part: part.size)[:2]:
            yield from _cut(goal, part, measure)
    for part in others[:2]:
        yield from (attempt._replace(cost=0.5) for attempt in _cut(goal, part, ONE))


def atoms(goal: Goal) -> Iterator[Attempt]:
    """An atom gives way to a constant, or to a multiple of a simpler atom."""
    varying = [atom for atom in atoms_of(goal.poly) if atom.variables]
    found = 0
    for atom in varying[::-1]:
        direction = goal.context.seeming_sign(weight_of(goal.poly, atom, atom))
        if not direction or not atom.args:
            continue
        for cost, bound in _bounds(goal, atom, varying, direction < 0):
            known = below(atom, bound) if direction < 0 else below(bound, atom)
            weight = direction * weight_of(goal.poly, atom, bound)
            if (
                found < MAX_ATTEMPTS
                and goal.context.allows(known.right - known.left)
                and can_subtract(goal, weight, known)
            ):
                yield Attempt(cost + 0.1 * found, subtracted(goal, weight, known))
                found += 1


def _bounds(goal: Goal, atom: Expr, varying: list[Expr], upper: bool) -> Iterator[tuple[float, Expr]]:
    if exact := exact_bound(goal.context, atom, upper):
        yield 0, limit_of(exact, upper)
    by_power = coefficients(goal.poly, atom)
    needed = -by_power.get(0, ZERO) / by_power[1] if max(by_power) == 1 else None

    def fitted(offset: Expr, measure: Expr) -> Iterator[Expr]:
        has = (atom - offset) / measure
        if needed is not None:
            wants = (needed - offset) / measure
            c = number_between(goal, *((has, wants) if upper else (wants, has)))
        else:
            c = _loosened(extreme(goal, has, upper), upper)
        yield from [offset + c * measure] if c is not None else ()

    others = [other for other in varying if other is not atom and other.variables & atom.variables]
    for other in others:
        if other.op == atom.op == "ln":
            for slope in _growth_ratios(goal, atom, other):
                yield 0.1, slope * other
                yield from ((0.3, bound) for bound in fitted(slope * other, ONE))
        elif other.op == atom.op:
            yield 0.1, other
    for other in others:
        if goal.context.allows(other, True):
            yield from ((0.2 if other.op == atom.op else 0.7, bound) for bound in fitted(ZERO, other))
    if not exact:
        yield from ((0.4, bound) for bound in fitted(ZERO, ONE))
    if (
        atom.op == "ln"
        and atom.args[0].op == "variable"
        and (root := node("sqrt", atom.args[0])) not in others
    ):
        yield from ((1.2, bound) for measure in (root, 1 / root) for bound in fitted(ZERO, measure))


def _loosened(seen: arb | None, upper: bool) -> Expr | None:
    if seen is None:
        return None
    value = _clamped(seen)
    step = abs(value) / 1000 * (1 if upper else -1)
    return number(simplest_between(*sorted((value + step, value + 8 * step))))


def _growth_ratios(goal: Goal, first: Expr, second: Expr) -> list[Expr]:
    """The ratio of two logarithms where the second is largest, if it is a simple fraction."""
    samples = goal.context.samples(goal.poly.variables)
    pairs = [
        pair
        for pair in zip(samples.values(first), samples.values(second), strict=True)
        if abs(pair[1]) > 1000
    ]
    if not pairs:
        return [ONE]
    a, b = max(pairs, key=lambda pair: abs(pair[1]).mid())
    ratio = recognised(a / b, Fraction(1, 200), 12)
    return [number(ratio)] if ratio else []
