"""Shows that terms are integers, and rounds the inequalities that hold between integers."""

from fractions import Fraction
from math import ceil, floor, gcd, lcm

from verify.kernel.facts import integer
from verify.kernel.functions import FUNCTIONS
from verify.language.expression import ONE, Expr, integer_value, number, subterms
from verify.search.base.constant_signs import enclosed
from verify.search.base.numeric import estimate
from verify.search.base.polynomials import (
    atoms_of,
    factored,
    grouped,
    polynomial,
    product,
    raised,
    terms_of,
    total,
)
from verify.search.base.theorems import Theorem, added, below, combine, from_table, is_whole, rewritten
from verify.search.context.context import Context
from verify.search.normal import normal_form

WHOLE = tuple(name for name, function in FUNCTIONS.items() if function.is_whole)


def _as_power(context: Context, atom: Expr) -> tuple[Expr, Expr] | None:
    """(b, n) for the atom exp(n*ln(b)), where n is an integer variable."""
    argument = factored(atom.args[0])
    factors = [factor for factor, power in argument.factors if power == 1]
    if argument.constant != 1 or len(factors) != 2 or len(argument.factors) != 2:
        return None
    n, logarithm = sorted(factors, key=lambda factor: factor.op == "ln")
    return (logarithm.args[0], n) if logarithm.op == "ln" and n in context.integers else None


def _with_powers(context: Context, poly: Expr) -> Expr | None:
    """`poly` with integer coefficients and natural powers of integers: exp(n*ln(2))/2 is 2^(n - 1)."""
    summands = []
    for monomial, coefficient in terms_of(poly).items():
        factors = []
        for atom, k in monomial:
            if atom.op == "exp" and (power := _as_power(context, atom)):
                base, exponent = power[0], power[1] if k == 1 else k * power[1]
                taken, whole = 0, integer_value(base)
                while whole and coefficient.denominator % whole == 0:
                    coefficient, taken = coefficient * whole, taken + 1
                factors.append(base ** (exponent - taken if taken else exponent))
            else:
                factors.append(raised(atom, k))
        if coefficient.denominator != 1:
            return None
        summands.append(product([number(coefficient), *factors]))
    return total(summands)


def _as_written(context: Context, term: Expr) -> Theorem | None:
    premises = []
    for part in subterms([term], lambda part: part.op not in WHOLE):
        if part in context.integers:
            premises.append(context.integers[part])
        elif part.op == "^" and (integer_value(part.args[1]) or -1) < 0:
            natural = context.workspace.side_condition(context, below(0, part.args[1]))
            if natural is None or part.args[1].op == "number":
                return None
            premises.append(natural)
        elif part.op not in ("+", "-", "*", "neg", "^", *WHOLE) and integer_value(part) is None:
            return None
    return is_whole(term, *premises)


def is_integer(context: Context, term: Expr) -> Theorem | None:
    if direct := _as_written(context, term):
        return direct
    form = normal_form.normalize(context, term).form
    written = _with_powers(context, form.expr) if form.bottom is ONE else None
    whole = written and _as_written(context, written)
    if not (written and whole):
        return None
    equation = normal_form.equated(context, written, term)
    return equation and rewritten(integer(term), whole, equation)


def may_be_integer(context: Context, poly: Expr) -> bool:
    return all(
        atom in context.integers or atom.op in WHOLE or (atom.op == "exp" and _as_power(context, atom))
        for atom in atoms_of(poly)
        if atom.variables
    )


def rounded_up(context: Context, theorem: Theorem) -> Theorem | None:
    """From 0 <= Q - c, where a multiple of Q is an integer, the same with c rounded up, if that gains."""
    poly = theorem.fact.right
    if not may_be_integer(context, poly):
        return None
    groups = grouped(poly, lambda atom: atom.variables)
    offset = groups.pop((), number(0))
    if any(coefficient.op != "number" for coefficient in groups.values()):
        return None
    values = [coefficient.value for coefficient in groups.values()]
    content = Fraction(gcd(*(v.numerator for v in values)), lcm(*(v.denominator for v in values)))
    has_powers = any(atom.op == "exp" and atom.variables for atom in atoms_of(poly))
    for unit in (2 * content, content) if has_powers else (content,):
        whole = polynomial({monomial: c.value / unit for monomial, c in groups.items()})
        least = -offset.value / unit if offset.op == "number" else estimate(-offset / unit)
        if least is None or (least.denominator == 1 and offset.op == "number" and not theorem.strict):
            continue
        under = floor(least) if theorem.strict and offset.op == "number" else ceil(least) - 1
        spare = number(least - under) if offset.op == "number" else -offset / unit - under
        room = enclosed(below(0, spare, spare.value != 0))
        integral = is_integer(context, whole - under)
        if room and integral:
            positive = combine(below(0, whole - under, True), theorem.gap / unit + spare, theorem, room)
            step = from_table("integer-gap", [whole - under], integral, positive)
            return added(below(0, polynomial(terms_of(whole - (under + 1)))), step)
    return None
