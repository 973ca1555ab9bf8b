"""One step towards normal form for each function, given that its arguments are in normal form.

Logarithms and roots split over factors, and exponentials over terms, so that most identities
between them become identities between polynomials.
"""

from collections.abc import Callable
from fractions import Fraction
from math import ceil, floor

from verify.kernel.facts import Fact, integer
from verify.language.expression import ONE, ZERO, Expr, integer_value, number
from verify.search.base.branches import branches
from verify.search.base.expansion import TooLarge
from verify.search.base.functions import FUNCTIONS, PIECEWISE, ROUNDING
from verify.search.base.numeric import estimate
from verify.search.base.polynomials import Factored, atoms_of, factored, is_compound, term_expr, terms_of
from verify.search.base.theorems import Theorem, below, congruent, from_table, identity
from verify.search.context.context import Context
from verify.search.context.divisors import divisor_signs
from verify.search.normal import angles, counts, logs_and_roots
from verify.search.normal.side_conditions import Result, conditional, joined, with_argument

ALWAYS_EXPANDED = 4
MAX_NUMBER_BITS = 6_000
MAX_EXPONENTIAL_POWER = 16


def simplify(context: Context, term: Expr, args: list[Factored]) -> Result:
    if term.op in ("e", "log2", "log10"):
        return from_table(term.op, term.args)
    if term.op in ("ln", "sqrt"):
        return (logs_and_roots.logarithm if term.op == "ln" else logs_and_roots.square_root)(
            context, term, *args
        )
    rule = _RULES.get(term.op)
    return rule(context, term, *args) if rule else None


def is_worth_expanding(base: Expr, exponent: int) -> bool:
    """A high power of a sum is better kept whole, as exp(exponent*ln(base))."""
    if base.op == "number":
        return exponent * (base.value.numerator * base.value.denominator).bit_length() <= MAX_NUMBER_BITS
    if not is_compound(base):
        return exponent <= 64
    is_plain = all(atom.op == "variable" for atom in atoms_of(base)) and len(base.variables) <= 2
    return exponent <= (20 if is_plain else ALWAYS_EXPANDED)


def _power(context: Context, term: Expr, base: Factored, exponent: Factored) -> Result:
    a, b = term.args
    n = integer_value(b)
    parts = [number(abs(base.constant))] * (abs(base.constant) not in (0, 1)) + [f for f, _ in base.factors]
    if n is not None and is_compound(term) and all(is_worth_expanding(part, abs(n)) for part in parts):
        return None
    if b.value == Fraction(1, 2):
        return conditional(context, "power-half", [a], below(0, a))
    if a is ZERO:
        return conditional(context, "power-of-zero", [b], below(0, b, True))
    rule = conditional(context, "power-exp", [a, b], below(0, a, True))
    if rule is None and context.workspace.side_condition(context, below(a, 0, True)):
        even = conditional(context, "power-even", [a, b], integer(b / 2))
        rule = even or conditional(context, "power-odd", [a, b], integer((b - 1) / 2))
    if (
        rule is None
        and n is None
        and exponent.bottom is ONE
        and 1 <= terms_of(b).get((), 0) <= ALWAYS_EXPANDED
    ):
        step = conditional(context, "power-step", [a, b - 1], integer(b - 1), below(0, b - 1))
        rule = step and joined(congruent(term, step.fact.left, identity(b, b - 1 + 1)), step)
    if rule is None and n is not None and is_compound(term) and abs(n) > 200 and any(map(is_compound, parts)):
        raise TooLarge
    return rule


def exp_as_power(context: Context, term: Expr, unit: Factored, multiple: Fraction) -> Theorem:
    """exp(multiple*unit) == exp(unit)^multiple."""
    count = number(multiple)
    signs = divisor_signs(context, unit)
    return joined(
        with_argument(context, term, count * unit.expr, *signs),
        from_table("exp-multiple", [unit.expr, count]),
    )


def exp_of_sum(context: Context, term: Expr, first: Expr, second: Expr) -> Theorem:
    return joined(with_argument(context, term, first + second), from_table("exp-sum", [first, second]))


def _exp(context: Context, term: Expr, argument: Factored) -> Result:
    c, factors = argument.constant, argument.factors
    if not c:
        return from_table("exp-zero", [])
    splits = not any(is_compound(factor) and factor.variables for factor, power in factors if power < 0)
    if splits and any(is_compound(factor) for factor, power in factors if power > 0):
        summands = [term_expr(*item) for item in terms_of(argument.top).items()]
        halves = [
            sum(part[1:], part[0])
            for part in (summands[: len(summands) // 2], summands[len(summands) // 2 :])
        ]
        if argument.bottom is not ONE:
            halves = [half / argument.bottom for half in halves]
        return exp_of_sum(context, term, *halves)
    if c < 0:
        return exp_as_power(context, term, Factored(-c, factors), Fraction(-1))
    if [(factor.op, power) for factor, power in factors] == [("ln", 1)]:
        logarithm = factors[0][0]
        base = logarithm.args[0]
        is_odd_power = c > 2 and c.denominator > 2 and not is_worth_expanding(base, ALWAYS_EXPANDED + 1)
        if is_odd_power or not is_worth_expanding(base, floor(c)):
            return None
        if c == 1:
            return conditional(context, "exp-ln", [base], below(0, base, True))
        if c == Fraction(1, 2):
            root = conditional(context, "power-exp", [base, number(c)], below(0, base, True))
            half = conditional(context, "power-half", [base], below(0, base))
            return root and half and Theorem("rewrite", Fact(term, "==", half.fact.right), [half, root])
        if c.denominator == 1:
            if not context.workspace.side_condition(context, below(0, base, True)):
                return None
            return exp_as_power(context, term, factored(logarithm), c)
        if c > 1:
            return exp_of_sum(context, term, floor(c) * logarithm, (c - floor(c)) * logarithm)
    if 1 < c.numerator <= MAX_EXPONENTIAL_POWER and (factors or c.denominator == 1):
        return exp_as_power(context, term, Factored(c / c.numerator, factors), Fraction(c.numerator))
    return None


def _piecewise(context: Context, term: Expr, *_: Factored) -> Result:
    doubts = context.workspace.doubts
    for name, condition in branches(term):
        if rule := conditional(context, name, list(term.args), condition):
            context.workspace.doubts = doubts
            return rule
    return None


def _rounding(context: Context, term: Expr, argument: Factored) -> Result:
    (u,) = term.args
    value: Expr | None = u
    if not u.variables:
        exact = argument.constant if not argument.factors else estimate(u)
        value = None if exact is None else number((ceil if term.op == "ceil" else floor)(exact))
    if value is None:
        return None
    if term.op == "ceil":
        conditions = [below(value - 1, u, True), below(u, value)]
    else:
        conditions = [below(value, u), below(u, value + 1, True)]
    return conditional(context, f"{term.op}-value", [u, value], integer(value), *conditions)


def _by_symmetry(context: Context, term: Expr, argument: Factored) -> Result:
    """The value at 0, or else the function of an argument without a leading minus."""
    function = FUNCTIONS[term.op]
    if not argument.constant:
        return from_table(function.at_zero, [])
    if argument.constant > 0:
        return _OF_ANGLES[term.op](context, term, argument) if term.op in _OF_ANGLES else None
    mirrored = Factored(-argument.constant, argument.factors).expr
    return joined(with_argument(context, term, -mirrored), from_table(function.reflection, [mirrored]))


_OF_ANGLES = {"sin": angles.wave, "cos": angles.wave, "atan": angles.arctangent}
_RULES: dict[str, Callable[..., Result]] = {
    "^": _power,
    "exp": _exp,
    "factorial": counts.of_factorial,
    "binomial": counts.of_binomial,
    **{name: _by_symmetry for name, function in FUNCTIONS.items() if function.reflection},
    **dict.fromkeys(PIECEWISE, _piecewise),
    **dict.fromkeys(ROUNDING, _rounding),
}
