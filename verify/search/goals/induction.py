"""The kernel's rules for induction and for unfolding a sum or a product."""

from collections.abc import Sequence

from verify.kernel.facts import Fact, integer
from verify.language.binders import body_at, ends, with_ends
from verify.language.expression import ONE, ZERO, Expr, node
from verify.search.base.theorems import Theorem, below
from verify.search.goals.binder_facts import free_of


def granted(n: Expr, first: Expr, last: Expr) -> list[Fact]:
    """What the step from n to n + 1 may assume of n, besides the claim."""
    return [integer(n), below(first, n), below(n + 1, last)]


def induction(claim: Fact, n: Expr, base: Theorem, step: Theorem, span: Sequence[Theorem]) -> Theorem:
    """The claim at n = last. `span` shows that first and last are integers, and then first <= last."""
    first, _, last = span[-1].fact
    return Theorem(
        "induction",
        claim.replace({n: last}),
        [*span, base],
        subproofs=[step],
        terms=(n, claim.left, claim.right, first, last),
        name=claim.relation,
        left_open=free_of(n, step),
    )


def without_last(term: Expr, is_whole: Theorem, is_inhabited: Theorem) -> Theorem:
    """term == the same up to high - 1, with its last term. The premises: integer high, and low <= high."""
    low, high = ends(term)
    value = node("+" if term.op == "Sum" else "*", with_ends(term, low, high - 1), body_at(term, high))
    return Theorem("unfold", Fact(term, "==", value), [is_whole, is_inhabited], name="last")


def empty(term: Expr, reason: Theorem) -> Theorem:
    """term == 0 or 1, from high < low, or for an integral from low == high."""
    return Theorem("unfold", Fact(term, "==", ONE if term.op == "Product" else ZERO), [reason], name="empty")
