"""Arranges a sum of known bounds as a run, in which each link exchanges one part for its bound."""

from fractions import Fraction
from functools import reduce
from operator import mul
from typing import NamedTuple

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, node, number, replace, subterms
from verify.report.proofs.combinations import Piece
from verify.report.proofs.common_factors import gathered
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.summands import Summand, merged, multiplied_out, summands, written

_MOST_PIECES = 8


class Joint(NamedTuple):
    relation: str
    premises: tuple[int, ...]  # what it follows from
    is_exchange: bool  # of one side of its premise for the other


class Draft(NamedTuple):
    """A run in the kernel's terms, from the least to the greatest."""

    terms: list[Expr]
    joints: list[Joint]


def sides_of(fact: Fact) -> tuple[Expr, Expr]:
    """As they are, or of a sign what is taken away and what is added."""
    if fact.left is not ZERO:
        return fact.left, fact.right
    parts = gathered(summands(fact.right), merges_logarithms=False)
    taken = [part.times(-1) for part in parts if part.coefficient < 0]
    return written(taken), written([part for part in parts if part.coefficient > 0])


def sum_as_run(skeleton: Skeleton, index: int) -> Draft | None:
    """Bounds are applied to the left side and to the right side, and what is left over joins the two."""
    step = skeleton.steps[index]
    if step.rule == "rewrite":
        return _with_closed_forms(skeleton, index)
    pending = _all_pieces(skeleton, index)
    if not 1 < len(pending) <= _MOST_PIECES:
        return None
    left, right = ([multiplied_out(side)] for side in sides_of(step.fact))
    rising: list[Joint] = []
    falling: list[Joint] = []
    bounds = [each for each in pending if _is_a_bound(skeleton, each)]
    for piece in bounds[
        : -1 if bounds and (_is_a_remainder(skeleton, bounds[-1]) or bounds == pending) else None
    ]:
        assert piece.premise is not None
        low, high = (
            multiplied_out(piece.weight * side) for side in sides_of(skeleton.steps[piece.premise].fact)
        )
        for terms, joints, old, new in ((left, rising, low, high), (right, falling, high, low)):
            if _varying(old) and _varying(old) <= _varying(terms[-1]):
                terms.append(merged([*terms[-1], *(part.times(-1) for part in old), *new]))
                joints.append(Joint("<" if piece.is_strict else "<=", (piece.premise,), True))
                pending.remove(piece)
                break
    rest = tuple(piece.premise for piece in pending if piece.premise is not None)
    if not (rising or falling) or sum(skeleton.is_hard[each] for each in rest) > 1:
        return None
    middle = Joint("<" if any(piece.is_strict for piece in pending) else "<=", rest, False)
    return Draft([written(parts) for parts in (*left, *right[::-1])], [*rising, middle, *falling[::-1]])


def _all_pieces(skeleton: Skeleton, index: int) -> list[Piece]:
    """Those of a sum within the sum too. None if an argument is needed that is in no piece."""
    found: list[Piece] = []
    pieces = skeleton.pieces(index)
    if not set(skeleton.hard_parts(skeleton.steps[index])) <= {piece.premise for piece in pieces}:
        return []
    for piece in pieces:
        inner = _all_pieces(skeleton, piece.premise) if _is_a_sum(skeleton, piece.premise) else []  # type: ignore[arg-type]
        found += [
            Piece(piece.weight * each.weight, each.premise, piece.is_strict and each.is_strict)
            for each in inner
        ] or [piece]
    return sorted(found, key=lambda piece: _is_a_remainder(skeleton, piece))


def _is_a_sum(skeleton: Skeleton, index: int | None) -> bool:
    """Of a named fact and something evident."""
    if index is None or len(skeleton.pieces(index)) < 2:
        return False
    return [skeleton.steps[each].rule for each in skeleton.hard_parts(skeleton.steps[index])] == ["table"]


def _is_a_remainder(skeleton: Skeleton, piece: Piece) -> bool:
    is_sign = piece.premise is None or skeleton.steps[piece.premise].fact.left is ZERO
    return is_sign or not _is_a_bound(skeleton, piece)


def _is_a_bound(skeleton: Skeleton, piece: Piece) -> bool:
    index = piece.premise
    return index is not None and (skeleton.is_hard[index] or skeleton.steps[index].rule == "table")


def _varying(parts: list[Summand]) -> set[frozenset[tuple[Expr, int]]]:
    return {frozenset(part.powers) for part in parts if any(base.variables for base, _ in part.powers)}


def _with_closed_forms(skeleton: Skeleton, index: int) -> Draft | None:
    """Sums and integrals give way to their values, and the values are compared."""
    step = skeleton.steps[index]
    left, right = ([side] for side in sides_of(step.fact))
    relation, source = step.fact.relation, index
    rising: list[Joint] = []
    falling: list[Joint] = []
    while step.rule == "rewrite":
        for equation in skeleton.closed_forms(step):
            old, _, new = skeleton.steps[equation].fact
            if old not in subterms([left[-1], right[-1]]):
                return None
            for terms, joints in ((left, rising), (right, falling)):
                if (changed := replace(terms[-1], {old: new})) is not terms[-1]:
                    terms.append(changed)
                    joints.append(Joint("==", (equation,), True))
        source = step.premises[0]
        step = skeleton.steps[skeleton.core(source)]
    middle = Joint(relation, (source,), False)
    return Draft([*left, *right[::-1]], [*rising, middle, *falling[::-1]]) if rising or falling else None


def as_products(draft: Draft, scale: Expr) -> Draft | None:
    """The exponentials of a run of sums of logarithms, each sum taken `scale` times."""
    products = []
    for term in draft.terms:
        factors = [_exponential(part) for part in multiplied_out(scale * term)]
        if None in factors:
            return None
        products.append(reduce(mul, sorted(filter(None, factors), key=_size_of_base), ONE))
    return Draft(products, draft.joints)


def _size_of_base(factor: Expr) -> int:
    return (factor.args[0] if factor.op == "^" else factor).size * bool(factor.variables)


def _exponential(part: Summand) -> Expr | None:
    if not part.powers:
        return node("exp", number(part.coefficient))
    (atom, k), *others = part.powers
    if others or k != 1 or atom.op != "ln":
        return None
    if part.coefficient.denominator != 2:
        return atom.args[0] ** part.coefficient
    return atom.args[0] ** (part.coefficient - Fraction(1, 2)) * node("sqrt", atom.args[0])
