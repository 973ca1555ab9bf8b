"""Sums, products and integrals as a theorem spells them: with named indices, and infinite only upwards."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from verify.language.binders import fresh_index
from verify.language.expansion import MINUS_INF, expand
from verify.language.expression import INF, ONE, ZERO, Expr, fold, node, number, subterms
from verify.language.functions import RANGED

Value = TypeVar("Value")


def fold_outside_ranges(root: Expr, combine: Callable[[Expr, list[Value]], Value]) -> Value:
    """A term with an index gets no values of its arguments, since they depend on what that index hides."""
    values: dict[Expr, Value] = {}
    for term in subterms([root], lambda term: term.op not in RANGED):
        values[term] = combine(term, [] if term.op in RANGED else [values[arg] for arg in term.args])
    return values[root]


def substituted(root: Expr, values: Mapping[Expr, Expr]) -> Expr:
    """Values for the free variables. An index that would capture one of theirs gets another name."""

    def rebuilt(term: Expr, args: list[Expr]) -> Expr:
        if term.op not in RANGED:
            return values.get(term) or (term.with_args(args) if args else term)
        body, index, low, high = term.args
        inner = {x: value for x, value in values.items() if x is not index}
        taken = {name for value in inner.values() for name in value.variables}
        new = fresh_index(taken | body.variables) if index.value in taken else index
        body = substituted(body, {**inner, index: new})
        return node(term.op, body, new, substituted(low, values), substituted(high, values))

    return fold_outside_ranges(root, rebuilt)


def upwards(root: Expr) -> Expr:
    """Splits and mirrors infinite ranges as the kernel's terms do."""

    def rebuilt(term: Expr, args: list[Expr]) -> Expr:
        return _upwards(term.op, *args) if term.op in RANGED else term.with_args(args) if args else term

    return fold(root, rebuilt)


def _upwards(op: str, body: Expr, index: Expr, low: Expr, high: Expr) -> Expr:
    if low is INF or high is MINUS_INF:
        return -_upwards(op, body, index, high, low)
    if low is MINUS_INF and high is INF:
        left = _upwards(op, body, index, low, ZERO if op == "integral" else -ONE)
        return node("*" if op == "prod" else "+", left, node(op, body, index, ZERO, high))
    if low is MINUS_INF:
        start = number(-end.value) if (end := expand(high)).op == "number" else -high
        return node(op, substituted(body, {index: -index}), index, start, INF)
    return node(op, body, index, low, high)


def up_to_far(term: Expr) -> tuple[Expr, Expr]:
    """The term with a new variable in place of its infinite end, and that variable."""
    body, index, low, _ = term.args
    far = fresh_index(term.variables | index.variables, "y")
    return node(term.op, body, index, low, far), far


def opened(term: Expr) -> tuple[Expr, Expr]:
    """Its body and its index, renamed if that also stands in an end."""
    body, index, *_ = term.args
    new = fresh_index(term.variables | body.variables) if index.value in term.variables else index
    return substituted(body, {index: new}), new
