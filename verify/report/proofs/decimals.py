"""The value of a constant term, to a few digits."""

from flint import ctx

from verify.kernel.enclosure import enclosure
from verify.kernel.meaning import elementary
from verify.language.expansion import expand
from verify.language.expression import Expr, subterms
from verify.language.text import expression_text

_BITS, _DIGITS = 256, 4
_LEAST, _GREATEST = 1e-300, 1e300


def approximately(term: Expr) -> str | None:
    """None unless intervals settle its digits."""
    if term.variables:
        return None
    with ctx.workprec(_BITS):
        low, high = map(float, enclosure(subterms([elementary(expand(term))]), {}))
    digits = f"{low:.{_DIGITS}g}"
    if not _LEAST < abs(low) < _GREATEST or digits != f"{high:.{_DIGITS}g}":
        return None
    return digits.replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def value_text(term: Expr) -> str | None:
    """A short number as it is, and any other constant as "about 1.414"."""
    if term.op == "number" and len(exact := expression_text(term)) <= _DIGITS + 2:
        return exact
    return (digits := approximately(term)) and f"about {digits}"
