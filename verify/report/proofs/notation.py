"""Writes the prover's normal forms as a person would: u^c for exp(c*ln(u)), and no minus on either side."""

from collections.abc import Set
from fractions import Fraction
from functools import reduce
from math import log
from operator import mul

from verify.kernel.facts import Fact
from verify.language.binders import ENDS
from verify.language.expansion import as_written
from verify.language.expression import ONE, ZERO, Expr, fold, integer_value, node, number, replace
from verify.language.functions import RANGED
from verify.language.statement import Chain
from verify.report.proofs.common_factors import gathered
from verify.report.proofs.summands import Summand, is_sum, merged, summands, written

_ARITHMETIC = ("+", "-", "*", "/", "neg")
_COUNTERS = "kji"
_LEAST_POWER, _LARGEST_TAKEN_OUT = 10**7, 32
_VALUES = {
    node("ln", ONE): ZERO,
    node("log2", ONE): ZERO,
    node("log2", number(2)): ONE,
    node("exp", ZERO): ONE,
    node("sqrt", ZERO): ZERO,
    node("sqrt", ONE): ONE,
}


def _shortened(term: Expr) -> Expr:
    if term.op not in (*_ARITHMETIC, "^", "exp"):
        return term
    parts = gathered(summands(term))
    return _as_one_logarithm(parts) or written(parts)


def _as_one_logarithm(parts: list[Summand]) -> Expr | None:
    """The normal form splits the logarithm of a quotient, such as 1000*(K + 1)/beta."""
    logarithms = [
        part.powers[0][0]
        for part in parts
        if abs(part.coefficient) == 1 and [k for _, k in part.powers] == [1]
    ]
    is_quotient = [part.coefficient for part in parts] in ([1, -1], [-1, 1], [-1])
    if (
        (len(parts) < 3 and not is_quotient)
        or len(logarithms) < len(parts)
        or {each.op for each in logarithms} not in ({"ln"}, {"log2"})
    ):
        return None
    powers = tuple(
        (each.args[0], int(part.coefficient)) for each, part in zip(logarithms, parts, strict=True)
    )
    return node(logarithms[0].op, written(summands(Summand(Fraction(1), powers).size)))


def _over_range(op: str, body: Expr, index: Expr, low: Expr, high: Expr) -> Expr:
    """Without the sign where the range is empty, or has one term."""
    if op == "integral":
        return ZERO if low is high else node(op, body, index, low, high)
    if (span := written(summands(high - low))).op == "number" and span.value < 0:
        return ZERO if op == "sum" else ONE
    if low is high and integer_value(low) is not None:
        return tidy(replace(body, {index: low}))
    return node(op, body, index, low, high)


def _root(value: Fraction) -> Expr:
    """With its small square factors taken out."""
    outer, inner = Fraction(1, value.denominator), value.numerator * value.denominator
    for k in range(2, _LARGEST_TAKEN_OUT):
        while inner % k**2 == 0:
            outer, inner = outer * k, inner // k**2
    if outer.denominator == value.denominator != 1 and inner != 1:
        return node("sqrt", number(value))
    return written([Summand(outer, ((node("sqrt", number(inner)), 1),) * (inner != 1))])


def _as_exponential(part: Summand) -> Expr | None:
    """u^c, for the exponential of c*ln(u)."""
    logarithm = next((each for each in part.powers if each[0].op == "ln" and each[1] == 1), None)
    rest = Summand(part.coefficient, tuple(each for each in part.powers if each != logarithm))
    return logarithm[0].args[0] ** written([rest]) if logarithm else None


def _function(term: Expr, args: list[Expr]) -> Expr:
    if term.op in RANGED:
        return _over_range(term.op, *args)
    if term.op == "exp" and (powers := [*map(_as_exponential, summands(args[0]))]) and all(powers):
        return reduce(mul, filter(None, powers))
    if term.op == "sqrt" and args[0].op == "number" and args[0].value > 0:
        return _root(args[0].value)
    if {term.op, args[0].op} == {"ln", "exp"}:
        return args[0].args[0]
    rebuilt = term.with_args(args)
    return _VALUES.get(rebuilt, rebuilt)


def _plain(expr: Expr, letters: str) -> Expr:
    """A sum is shortened only once it is whole, as an argument of something else."""

    def step(term: Expr, args: list[Expr]) -> Expr:
        if term.op in ENDS:
            opened = as_written(term, letters)
            if opened.op == "integral":
                opened = as_written(term, letters.lstrip(_COUNTERS))
            return _plain(opened, letters.replace(opened.args[1].value, ""))
        if term.op == "number":
            return _as_power(term)
        if is_sum(term):
            return term.with_args(args)
        return _function(term, [*map(_shortened, args)]) if args and term.op != "call" else term

    return fold(expr, step)


def _as_power(term: Expr) -> Expr:
    if (value := integer_value(term) or 0) >= _LEAST_POWER:
        for base in (2, 10):
            if base ** (k := round(log(value, base))) == value:
                return number(base) ** k
    return term


def _free_letters(taken: Set[str]) -> str:
    return "".join(letter for letter in _COUNTERS + "ts" if letter not in taken)


def tidy(expr: Expr, taken: Set[str] = frozenset()) -> Expr:
    """Equal to the term wherever that is defined. An index avoids the `taken` letters if it can."""
    return _shortened(_plain(expr, _free_letters(taken | expr.variables)))


def _is_positive(base: Expr, k: int) -> bool:
    """Wherever the factor base^k is defined."""
    is_exponential = base.op == "^" and base.args[0].op == "number" and base.args[0].value > 0
    return (
        is_exponential
        or base.op in ("exp", "factorial", "e", "pi")
        or (k < 0 and (base.op == "sqrt" or k % 2 == 0))
    )


def as_chain(fact: Fact, taken: Set[str] = frozenset()) -> Chain:
    """A comparison that says the same, wherever its terms are defined."""
    letters = _free_letters(taken | fact.variables)
    left, right = (summands(_plain(side, letters)) for side in (fact.left, fact.right))
    parts = merged([*right, *(part.times(-1) for part in left)])
    is_tidy = len(parts) == len(left) + len(right) and not (left and left[0].coefficient < 0)
    if left and (is_tidy or fact.relation == "=="):
        return Chain((written(gathered(left)), written(gathered(right))), (fact.relation,))
    if len(parts) == 1 and any(is_sum(base) for base, _ in parts[0].powers):
        kept = tuple(power for power in parts[0].powers if not _is_positive(*power))
        parts = summands(written([Summand(parts[0].coefficient / abs(parts[0].coefficient), kept)]))
    parts = gathered(parts)
    subtracted = [part.times(-1) for part in parts if part.coefficient < 0]
    return Chain(
        (written(subtracted), written([part for part in parts if part.coefficient > 0])), (fact.relation,)
    )
