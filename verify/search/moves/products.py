"""Compares long products factor by factor, without ever multiplying them out."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import permutations
from typing import NamedTuple

from flint import arb

from verify.kernel.facts import Fact
from verify.language.expression import ZERO, Expr, node, number
from verify.search.base.numeric import as_fraction, is_moderate, simplest_between
from verify.search.base.polynomials import factored, terms_of, total
from verify.search.base.theorems import Theorem, below, combine
from verify.search.context.increasing import ln_of
from verify.search.goals.goal import Attempt, Goal, Proof
from verify.search.goals.reduction import prove
from verify.search.moves.both_sides import by_logarithms
from verify.search.moves.comparisons import blocks, extreme

MIN_TERMS, MAX_FACTOR_LENGTH, MAX_LOGARITHMS = 8, 6, 4
MAX_SHARE = 40  # of the room, on a log scale: more would only make the numbers long


class Logarithm(NamedTuple):
    weight: Fraction  # positive
    atom: Expr


def _lengths(*parts: Expr) -> list[int]:
    """The numbers of terms in their factors, greatest first."""
    factors = [factor for part in parts for factor, _ in factored(part).factors if factor.variables]
    return sorted((len(terms_of(factor)) for factor in factors), reverse=True)


def _above(value: arb, room: arb) -> Fraction:
    """A plain number that takes up some of the room."""
    return simplest_between(as_fraction(value + room / 2), as_fraction(value + room))


def _summed(goal: Goal, parts: Sequence[tuple[Fraction, Proof]]) -> Proof:
    """The goal, as a weighted sum of what these proofs show and of a remainder."""
    known: list[tuple[Fraction, Theorem]] = []
    for weight, proof in parts:
        known.append((weight, (yield from proof)))
    used = total(weight * theorem.gap for weight, theorem in known)
    rest = yield from prove(goal.context, below(0, goal.poly - used, goal.strict))
    return combine(goal.fact, rest.gap + used, rest, *(theorem for _, theorem in known))


def dominant(goal: Goal) -> Iterator[Attempt]:
    """One product outweighs the others, each of which gets a share of it."""
    context = goal.context
    if len(terms_of(goal.poly)) < MIN_TERMS:
        return
    for parts in sorted(blocks(goal), key=len):
        small = [-part for part in parts if context.allows(-part, True)]
        large = [part for part in parts if context.allows(part, True)]
        if len(large) != 1 or len(small) != len(parts) - 1:
            continue
        if len(_lengths(*large)) < 2 or not 1 < _lengths(*parts)[0] <= MAX_FACTOR_LENGTH:
            continue
        if len(small) == 1:
            yield Attempt(0, by_logarithms(goal, small[0], large[0]))
            return
        needs = [extreme(goal, part / large[0], True) or arb(1) for part in small]
        room = (1 - sum(needs)) / len(small)
        if room > 1e-6:
            shares = [_above(need if is_moderate(need) else arb(0), room * 0.99) for need in needs]
            facts = [below(part, share * large[0]) for part, share in zip(small, shares, strict=True)]
            yield Attempt(0, _summed(goal, [(Fraction(1), prove(context, fact)) for fact in facts]))
            return


def paired(goal: Goal) -> Iterator[Attempt]:
    """In a sum of logarithms, each negative one is set against a positive one that grows as fast."""
    terms = {m: c for m, c in terms_of(goal.poly).items() if any(atom.variables for atom, _ in m)}
    if any(len(m) > 1 or m[0][1] > 1 or m[0][0].op != "ln" for m in terms):
        return
    rising, falling = ([Logarithm(s * c, m[0][0]) for m, c in terms.items() if s * c > 0] for s in (1, -1))
    if len(terms) < 4 or not 0 < len(falling) <= len(rising) <= MAX_LOGARITHMS:
        return
    constant = goal.poly - total(c * m[0][0] for m, c in terms.items())
    best: tuple[arb, list[tuple[Logarithm, Logarithm, arb]]] | None = None
    for partners in permutations(rising, len(falling)):
        pairs = [_pair(goal, small, large) for small, large in zip(falling, partners, strict=True)]
        unused = total(each.weight * each.atom for each in rising) - total(
            p.weight * p.atom for _, p, _ in pairs
        )
        least = extreme(goal, constant + unused, False)
        room = (arb(0) if least is None else least) - sum(excess for _, _, excess in pairs)
        if room > (best[0] if best else 1e-9):
            best = room.mid(), pairs
    if best:
        share = min(best[0] / (len(falling) + 0.1), arb(MAX_SHARE))
        yield Attempt(0, _summed(goal, [_bounded(goal, *pair, share) for pair in best[1]]))


def _pair(goal: Goal, small: Logarithm, large: Logarithm) -> tuple[Logarithm, Logarithm, arb]:
    """With no more of the large one than keeps the difference bounded, and the most that this can be."""
    for weight in (min(small.weight, large.weight), large.weight):
        excess = extreme(goal, small.weight * small.atom - weight * large.atom, True)
        if excess is not None and abs(excess) < 600:
            return small, Logarithm(weight, large.atom), excess
    return small, large, arb.pos_inf()


def _bounded(
    goal: Goal, small: Logarithm, large: Logarithm, excess: arb, room: arb
) -> tuple[Fraction, Proof]:
    ratio = large.weight / small.weight
    if ratio not in (1, Fraction(1, 2)):
        limit = large.weight * large.atom + number(_above(excess, room))
        return Fraction(1), prove(goal.context, below(small.weight * small.atom, limit))
    least, most = ((each / float(small.weight)).exp() for each in (excess, excess + room))
    base = large.atom.args[0] if ratio == 1 else node("sqrt", large.atom.args[0])
    fact = below(small.atom.args[0], _above(least, most - least) * base)
    return small.weight, _in_logarithms(goal, fact)


def _in_logarithms(goal: Goal, fact: Fact) -> Proof:
    order = yield from prove(goal.context, fact)
    return ln_of(order, (yield from prove(goal.context, below(ZERO, fact.left, True))))
