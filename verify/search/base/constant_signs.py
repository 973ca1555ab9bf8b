"""Signs of terms without variables."""

from flint import ctx

from verify.kernel.enclosure import enclosure
from verify.kernel.facts import Fact
from verify.language.expression import number, subterms
from verify.search.base.memo import remembered
from verify.search.base.theorems import Theorem, combine

PRECISIONS = (64, 256, 1024, 4096, 16384)


@remembered
def enclosed(fact: Fact, precisions: tuple[int, ...] = PRECISIONS) -> Theorem | None:
    """An inequality between constants that differ."""
    left, relation, right = fact
    if left.op == right.op == "number":
        holds = left.value < right.value or (relation == "<=" and left is right)
        return combine(fact, number(right.value - left.value)) if holds else None
    order = subterms([right - left])
    for precision in precisions:
        with ctx.workprec(precision):
            low, high = enclosure(order, {})
        if low > 0:
            return Theorem("enclose", fact, numbers=(precision, 0, 0))
        if high <= 0:
            break
    return None
