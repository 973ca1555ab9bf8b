"""An interval that holds a term's values on a box."""

from collections.abc import Sequence

from flint import arb

from verify.kernel.functions import FUNCTIONS
from verify.kernel.intervals import ARITHMETIC, WHOLE, Box, Interval, ball, outward
from verify.language.binders import slot
from verify.language.expression import Expr, subterms

MAX_TERMS = 20_000
OPERATIONS = ARITHMETIC | {name: function.enclosure for name, function in FUNCTIONS.items()}


def enclosure(order: Sequence[Expr], box: Box) -> Interval:
    """`order` lists the term's subterms, arguments first and the term itself last."""
    values: dict[Expr, Interval] = {}
    for term in order:
        if term.op == "number":
            values[term] = outward(value := ball(term), value)
        elif term.op == "variable":
            values[term] = box.get(term, WHOLE)
        elif term.op in ("Sum", "Product"):
            values[term] = _term_by_term(term, *[values[arg] for arg in term.args])
        elif term.op not in OPERATIONS:
            values[term] = WHOLE
        else:
            values[term] = OPERATIONS[term.op](*[values[arg] for arg in term.args])
    return values[order[-1]]


def _term_by_term(term: Expr, low: Interval, high: Interval, *parts: Interval) -> Interval:
    """A sum or a product, if the same integers are in its range on the whole box."""
    first, last = OPERATIONS["ceil"](low), OPERATIONS["floor"](high)
    if not all(end.low == end.high and abs(end.low) < 2**60 for end in (first, last)):
        return WHOLE
    indices = range(int(first.low.unique_fmpz()), int(last.low.unique_fmpz()) + 1)
    if len(indices) > MAX_TERMS:
        return WHOLE
    order, box = subterms([term.value]), {slot(position): part for position, part in enumerate(parts, 1)}
    op, unit = ("+", arb(0)) if term.op == "Sum" else ("*", arb(1))
    total = Interval(unit, unit)
    for index in map(arb, indices):
        total = OPERATIONS[op](total, enclosure(order, {**box, slot(0): outward(index, index)}))
    return total
