"""One step towards normal form for a sum, a product or an integral whose arguments are in normal form."""

from verify.kernel.facts import Fact, integer
from verify.language.binders import body_at, ends, with_ends
from verify.language.expression import ONE, ZERO, Expr, integer_value, node
from verify.search.base.polynomials import factored
from verify.search.base.theorems import Theorem, below
from verify.search.context.context import Context

SHORT = 8  # so many terms are written out


def without_last(term: Expr, is_whole: Theorem, is_inhabited: Theorem) -> Theorem:
    """term == the same up to high - 1, with its last term. The premises: integer high, and low <= high."""
    low, high = ends(term)
    value = node("+" if term.op == "Sum" else "*", with_ends(term, low, high - 1), body_at(term, high))
    return Theorem("unfold", Fact(term, "==", value), [is_whole, is_inhabited], name="last")


def empty(term: Expr, reason: Theorem) -> Theorem:
    """term == 0 or 1, from high < low, or for an integral from low == high."""
    return Theorem("unfold", Fact(term, "==", ONE if term.op == "Product" else ZERO), [reason], name="empty")


def with_whole_ends(term: Expr) -> Theorem:
    low, high = ends(term)
    rounded = with_ends(term, node("ceil", low), node("floor", high))
    return Theorem("unfold", Fact(term, "==", rounded), name="whole-ends")


def simplify(context: Context, term: Expr) -> Theorem | None:
    if term.op not in ("Sum", "Product", "Integral"):
        return None
    low, high = ends(term)
    if term.op == "Integral":
        return empty(term, Theorem("congruence", Fact(low, "==", high))) if low is high else None
    evident = context.workspace.side_condition
    is_whole = evident(context, integer(high))
    if not (is_whole and evident(context, integer(low))):
        return with_whole_ends(term)
    length = integer_value(factored(high - low).expr)
    if length is None or length >= SHORT:
        return None
    order = evident(context, below(high, low, True) if length < 0 else below(low, high))
    return order and (empty(term, order) if length < 0 else without_last(term, is_whole, order))
