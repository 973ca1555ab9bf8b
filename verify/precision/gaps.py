"""The difference of two sides, even where they share thousands of digits."""

from collections import Counter
from fractions import Fraction

from verify.language.expression import Expr, number, subterms
from verify.precision.enclosures import is_within, size
from verify.precision.evaluation import PRECISIONS, Evaluator
from verify.precision.functions import FUNCTIONS
from verify.precision.values import Missing, Value, as_range, signs

_FURTHER_BITS = (24_576, 98_304)
_MOST_WORK = 3_000_000  # terms times bits, which mpmath does in about a second
_SHARP_BITS = 40
_QUICK = {"number", "variable", "neg", *"+-*/^", *(name for name, each in FUNCTIONS.items() if each.is_quick)}


def sharp_gap(evaluator: Evaluator, left: Expr, right: Expr, may_be_nil: bool) -> tuple[Value, int]:
    """left − right, and the precision that it took. No precision shows that an inexact gap is 0."""
    gap, bits = evaluator.value(left - right, PRECISIONS[-1]), PRECISIONS[-1]
    if isinstance(gap, Missing) or _is_sharp(gap, bits):
        return gap, bits
    difference = _without_common_part(evaluator, left, right)
    terms = subterms([difference])
    further = (
        () if any(term.op not in _QUICK for term in terms) else _FURTHER_BITS[: 1 if may_be_nil else None]
    )
    for bits in (PRECISIONS[-1], *(each for each in further if each * len(terms) <= _MOST_WORK)):
        if _is_sharp(closer := evaluator.value(difference, bits), bits):
            return closer, bits
    return gap, PRECISIONS[-1]


def has_sign(gap: Value) -> bool:
    return not isinstance(gap, Missing) and abs(sum(signs(gap))) == 2


def _is_sharp(gap: Value, bits: int) -> bool:
    if isinstance(gap, Missing | Fraction):
        return isinstance(gap, Fraction)
    ends = as_range(gap, bits)
    return has_sign(gap) and is_within(ends, size(ends), _SHARP_BITS)


def _without_common_part(evaluator: Evaluator, left: Expr, right: Expr) -> Expr:
    """Equal summands cancel, and exact ones are added first: 1 + 2^(-10^9) − 1 needs no precision."""
    counts: Counter[Expr] = Counter()
    waiting = [(left, 1), (right, -1)]
    while waiting:
        term, sign = waiting.pop()
        if term.op in ("+", "-", "neg"):
            waiting += [(arg, sign) for arg in term.args[:-1]]
            waiting.append((term.args[-1], sign if term.op == "+" else -sign))
        else:
            counts[term] += sign
    exact, rest = Fraction(0), []
    for term, count in counts.items():
        if isinstance(value := evaluator.value(term, PRECISIONS[-1]), Fraction):
            exact += count * value
        elif count:
            rest.append(count * term)
    return sum(rest, number(exact))
