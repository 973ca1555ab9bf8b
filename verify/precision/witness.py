"""A counterexample, seen by mpmath: the values of the sides, and whether it agrees with the kernel."""

from mpmath.libmp import libmpf

from verify.language.expansion import expand
from verify.language.statement import Chain, Statement
from verify.language.text import expression_text
from verify.precision import enclosures
from verify.precision.display import decimal_text
from verify.precision.evaluation import (
    PRECISIONS,
    Evaluator,
    Point,
    conditions,
    is_true,
    judge,
    links,
)
from verify.precision.findings import Side
from verify.precision.gaps import has_sign, sharp_gap
from verify.precision.values import Missing, Value, as_range

_LEAST_DIGITS = 10
_MOST_DIGITS = 60


def objection(statement: Statement, witness: Point) -> str:
    """Why the witness certainly is no counterexample; nothing if it may be one."""
    evaluator = Evaluator()
    evaluator.move_to(witness)
    for chain in conditions(statement):
        if judge(evaluator, chain).outcome in ("false", Missing.UNDEFINED):
            return "The witness does not meet the conditions."
    if is_true(evaluator, statement.show):
        return "The statement is true at the witness."
    return ""


def sides(statement: Statement, witness: Point) -> tuple[Side, ...]:
    evaluator = Evaluator()
    evaluator.move_to(witness)
    return tuple(side for each in statement.show.alternatives() for side in _sides(evaluator, each))


def _sides(evaluator: Evaluator, show: Chain) -> tuple[Side, ...]:
    chain = links([show])
    # The one link of a refuted <=, >= or == has unequal sides.
    may_be_nil = len(chain) > 1 or chain[0][1] in ("<", ">", "!=")
    gaps, precisions = zip(*(sharp_gap(evaluator, a, b, may_be_nil) for a, _, b in chain), strict=True)
    bits = PRECISIONS[-1]
    values = [evaluator.value(expand(term), bits) for term in show.terms]
    needed = [_digits_to_differ(value, gap, bits) for value, gap in zip(values, gaps, strict=False)]
    texts = [_text(value, min(max(needed), _MOST_DIGITS), bits) for value in values]
    for position, gap in enumerate(gaps):
        look_alike = texts[position] == texts[position + 1]
        is_vague = any(text.startswith("between") for text in texts[position : position + 2])
        if has_sign(gap) and (look_alike or is_vague or needed[position] > _MOST_DIGITS):
            excess = _text(gap, _LEAST_DIGITS, precisions[position])
            word = "less" if excess.startswith("-") else "more"
            texts[position] += f" ({word} than the next by {excess.lstrip('-')})"
        elif look_alike and not may_be_nil and not isinstance(gap, Missing):
            texts[position] += " (it differs from the next by too little to compute)"
    return tuple(map(Side, map(expression_text, show.terms), texts))


def _digits_to_differ(value: Value, gap: Value, bits: int) -> int:
    if isinstance(value, Missing) or isinstance(gap, Missing):
        return _LEAST_DIGITS
    size, difference = enclosures.size(as_range(value, bits)), as_range(gap, bits)
    if sum(enclosures.signs(difference)) not in (-2, 2) or size == libmpf.fzero:
        return _LEAST_DIGITS
    shared_bits = enclosures.magnitude(size) - enclosures.magnitude(difference[0])
    return max(_LEAST_DIGITS, shared_bits * 3 // 10 + 4)


def _text(value: Value, digits: int, bits: int) -> str:
    if isinstance(value, Missing):
        return value.value
    ends = as_range(value, bits)
    low, high = (decimal_text(end, digits) for end in ends)
    is_sharp = low == high or enclosures.is_within(ends, enclosures.size(ends), 4 * digits)
    return low if is_sharp else f"between {decimal_text(ends[0], 3)} and {decimal_text(ends[1], 3)}"
