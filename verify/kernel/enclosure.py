"""An interval that holds a term's values on a box."""

from collections.abc import Sequence

from verify.kernel.functions import FUNCTIONS
from verify.kernel.intervals import ARITHMETIC, WHOLE, Box, Interval, ball, outward
from verify.language.expression import Expr

OPERATIONS = ARITHMETIC | {name: function.enclosure for name, function in FUNCTIONS.items()}


def enclosure(order: Sequence[Expr], box: Box) -> Interval:
    """`order` lists the term's subterms, arguments first and the term itself last."""
    values: dict[Expr, Interval] = {}
    for term in order:
        if term.op == "number":
            values[term] = outward(value := ball(term), value)
        elif term.op == "variable":
            values[term] = box.get(term, WHOLE)
        else:
            values[term] = OPERATIONS[term.op](*[values[arg] for arg in term.args])
    return values[order[-1]]
