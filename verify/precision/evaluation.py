"""Evaluates terms at points, and compares them with as much precision as it takes."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cmp_to_key, lru_cache, reduce
from typing import Literal, cast

from mpmath.libmp import libmpf

from verify.language.binders import ENDS
from verify.language.expansion import expand
from verify.language.expression import Expr, node, subterms, variable
from verify.language.statement import Chain, Statement
from verify.language.text import expression_text
from verify.precision import enclosures
from verify.precision.arithmetic import operate
from verify.precision.enclosures import Float
from verify.precision.ranged import ranged_value
from verify.precision.values import Missing, Number, Value, as_range, signs

Point = Mapping[str, Expr]  # each value is a term without variables
Link = tuple[Expr, str, Expr]

PRECISIONS = (384, 1536, 6144)  # in bits; each is tried where the one before leaves doubt

in_order = cmp_to_key(libmpf.mpf_cmp)

_BEST_FIRST = ("true", "touches", Missing.UNCLEAR, Missing.OUT_OF_RANGE, "false", Missing.UNDEFINED)
_TOUCHING_BITS = 340  # a little over DIGITS
_MARGIN_BITS = 40
_RECENT = 256
_QUICK = ("+", "-", "*", "/", "neg")  # not worth looking up
_SUMS = ("+", "-", "neg")
_TRUE_FOR_SIGNS = {"<": {1}, "<=": {0, 1}, ">": {-1}, ">=": {-1, 0}, "==": {0}, "!=": {-1, 1}}


def links(chains: Iterable[Chain]) -> list[Link]:
    return [
        (expand(left), relation, expand(right)) for each in chains for left, relation, right in each.links()
    ]


def conditions(statement: Statement) -> list[Chain]:
    """`given`, and that the integers are whole."""
    integers = map(variable, statement.integers)
    return [*(Chain((each, node("floor", each)), ("==",)) for each in integers), *statement.given]


def point_text(point: Point) -> dict[str, str]:
    return {name: expression_text(point[name]) for name in sorted(point)}


class Evaluator:
    """Keeps the values of terms, and forgets only those with a variable that has moved."""

    def __init__(self) -> None:
        self._point: Point = {}
        self._values: dict[int, dict[Expr, Value]] = defaultdict(dict)
        self._varying: dict[frozenset[str], list[tuple[dict[Expr, Value], Expr]]] = defaultdict(list)
        self._operate = lru_cache(maxsize=_RECENT)(operate)  # along a grid, the same arguments come again

    def move_to(self, point: Point) -> None:
        moved = {name for name, value in self._point.items() if point.get(name) is not value}
        self._point = dict(point)
        for names, entries in self._varying.items() if moved else ():
            if not moved.isdisjoint(names):
                for values, term in entries:
                    del values[term]
                entries.clear()

    def value(self, root: Expr, bits: int = PRECISIONS[0]) -> Value:
        values = self._values[bits]
        if (known := values.get(root)) is not None:
            return known
        waiting, value_of = [root], values.get
        while waiting:
            term = waiting.pop()
            args: list[Value] = []
            for arg in term.args:
                if (known := value_of(arg)) is None:
                    waiting += (term, arg)
                    break
                args.append(known)
            else:
                if term.op in _QUICK:
                    values[term] = operate(term.op, args, bits)
                else:
                    values[term] = self._computed(term, args, bits)
                if term.variables:
                    self._varying[term.variables].append((values, term))
        return values[root]

    def _computed(self, term: Expr, args: list[Value], bits: int) -> Value:
        if term.op == "number":
            return cast(Fraction, term.value)
        if term.op == "variable":
            return self.value(self._point[term.value], bits)
        if term.op in ENDS:  # too costly to repeat with more precision
            return ranged_value(term, args, bits) if bits == PRECISIONS[0] else self.value(term)
        return self._operate(term.op, tuple(args), bits)


@dataclass(frozen=True)
class Comparison:
    """`touches`: the sides agree to DIGITS digits, so that the relation may or may not hold."""

    outcome: Literal["true", "false", "touches"] | Missing
    margin: Float = libmpf.fzero


def compare(
    evaluator: Evaluator, link: Link, precisions: tuple[int, ...] = PRECISIONS, *, with_margin: bool = True
) -> Comparison:
    """True, false and undefined are certain."""
    for bits in precisions:
        gap = operate("-", [evaluator.value(link[2], bits), evaluator.value(link[0], bits)], bits)
        if not isinstance(gap, Missing):
            if not with_margin and len(truths := _truths(link[1], *signs(gap))) == 1:
                return Comparison("true" if True in truths else "false")
            if found := _judge(evaluator, link, gap, bits, is_last=bits == precisions[-1]):
                return found
        elif gap is not Missing.UNCLEAR:
            return Comparison(gap)
    return Comparison(Missing.UNCLEAR)


@lru_cache(maxsize=64)
def _alternatives(chain: Chain) -> list[list[Link]]:
    return [links([each]) for each in chain.alternatives()]


def judge(evaluator: Evaluator, chain: Chain, with_margin: bool = True) -> Comparison:
    """The alternative that fares best."""
    found = [_tightest(evaluator, each, with_margin) for each in _alternatives(chain)]
    return found[0] if len(found) == 1 else min(found, key=lambda each: _BEST_FIRST.index(each.outcome))


def _tightest(evaluator: Evaluator, chain: Sequence[Link], with_margin: bool) -> Comparison:
    """The link that fails, or else one without a value, or else the inequality with the least margin."""
    if len(chain) == 1:
        return compare(evaluator, chain[0], with_margin=with_margin)
    found = [(compare(evaluator, link, with_margin=with_margin), link[1]) for link in chain]
    for outcome in (Missing.UNDEFINED, "false", Missing.OUT_OF_RANGE, Missing.UNCLEAR):
        for comparison, _ in found:
            if comparison.outcome == outcome:
                return comparison
    inequalities = [comparison for comparison, relation in found if relation != "=="]
    return min(inequalities or [found[0][0]], key=lambda each: in_order(each.margin))


def is_true(evaluator: Evaluator, chain: Chain) -> bool:
    """Certainly so: sides that merely touch do not count."""
    return any(
        all(compare(evaluator, link, with_margin=False).outcome == "true" for link in each)
        for each in _alternatives(chain)
    )


@cache
def _truths(relation: str, least: int, greatest: int) -> set[bool]:
    return {sign in _TRUE_FOR_SIGNS[relation] for sign in range(least, greatest + 1)}


def _judge(evaluator: Evaluator, link: Link, gap: Number, bits: int, is_last: bool) -> Comparison | None:
    """None where more precision is called for."""
    left, relation, right = link
    least, greatest = signs(gap)
    truths, ends = _truths(relation, least, greatest), as_range(gap, bits)
    if len(truths) > 1:
        is_tight = enclosures.is_within(ends, _largest(evaluator, [left, right], bits), _TOUCHING_BITS)
        # Sides that are both 0 never agree in their leading digits.
        is_nil = bits >= PRECISIONS[-1] and enclosures.is_within(ends, libmpf.fone, bits // 2)
        return Comparison("touches") if is_tight or is_nil else None
    if not (is_last or enclosures.is_within(ends, enclosures.size(ends), _MARGIN_BITS)):
        return None
    outcome: Literal["true", "false"] = "true" if True in truths else "false"
    if least * greatest <= 0:
        return Comparison(outcome)
    scale = _largest(evaluator, _summands(left, right), bits)
    margin = libmpf.mpf_div(libmpf.mpf_abs(ends[least < 0]), scale, 64)
    return Comparison(outcome, margin if outcome == "true" else libmpf.mpf_neg(margin))


@lru_cache(maxsize=64)
def _summands(*sides: Expr) -> list[Expr]:
    return [term for term in subterms(sides, lambda term: term.op in _SUMS) if term.op not in _SUMS]


def _largest(evaluator: Evaluator, terms: list[Expr], bits: int) -> Float:
    values = (evaluator.value(term, bits) for term in terms)
    return reduce(
        enclosures.greater, (enclosures.size(as_range(x, bits)) for x in values if not isinstance(x, Missing))
    )
