"""Signs of terms without variables."""

from math import inf

from flint import ctx

from verify.kernel.enclosure import MAX_TERMS, enclosure
from verify.kernel.facts import Fact
from verify.language.binders import ENDS, body_at, ends
from verify.language.expression import Expr, number, subterms
from verify.search.base.memo import remembered
from verify.search.base.numeric import constant_value
from verify.search.base.theorems import Theorem, combine

PRECISIONS = (64, 256, 1024, 4096, 16384)
MAX_WORK = 120_000


@remembered
def enclosure_work(constant: Expr) -> float:
    """About how many operations the kernel needs to add up the sums in it; infinite if it cannot."""
    work = 0.0
    for term in subterms([constant]):
        if term.op in ("Sum", "Product"):
            low, high = map(constant_value, ends(term))
            if not high - low < MAX_TERMS:
                return inf
            each = (enclosure_work(body_at(term, end)) for end in ends(term))
            work += max(0, float(high - low) + 1) * max(each)
        work += inf if term.op in ENDS and term.op not in ("Sum", "Product") else 1
    return work


@remembered
def enclosed(fact: Fact, precisions: tuple[int, ...] = PRECISIONS) -> Theorem | None:
    """An inequality between constants that differ."""
    left, relation, right = fact
    if left.op == right.op == "number":
        holds = left.value < right.value or (relation == "<=" and left is right)
        return combine(fact, number(right.value - left.value)) if holds else None
    order = subterms([right - left])
    if any(term.op in ENDS for term in order):
        if enclosure_work(right - left) > MAX_WORK:
            return None
        precisions = precisions[:2]
    for precision in precisions:
        with ctx.workprec(precision):
            low, high = enclosure(order, {})
        if low > 0:
            return Theorem("enclose", fact, numbers=(precision, 0, 0))
        if high <= 0:
            break
    return None
