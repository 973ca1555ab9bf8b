"""The kernel's rule for induction."""

from collections.abc import Sequence

from verify.kernel.facts import Fact, integer
from verify.language.expression import Expr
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
