"""Terms as quotients of polynomials, with exact rational coefficients, in their other subterms."""

from collections.abc import Callable, Sequence

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from verify.kernel.facts import require
from verify.kernel.signs import is_arithmetic
from verify.language.expression import Expr, subterms

MAX_EXPONENT = 5_000  # a larger power is left as an unknown

Quotient = tuple[fmpq_mpoly, fmpq_mpoly]


def is_expanded(term: Expr, is_nonzero: Callable[[Expr], bool]) -> bool:
    """Whether `term` is taken apart. Dividing is a field operation only by what is known not to be 0."""
    if term.op == "/":
        return is_nonzero(term.args[1])
    if term.op == "^" and is_arithmetic(term):
        exponent = term.args[1].value
        return abs(exponent) <= MAX_EXPONENT and (exponent >= 0 or is_nonzero(term.args[0]))
    return is_arithmetic(term)


def unknowns(term: Expr, is_nonzero: Callable[[Expr], bool]) -> list[Expr]:
    parts = subterms([term], lambda part: is_expanded(part, is_nonzero))
    return [part for part in parts if part.op != "number" and not is_expanded(part, is_nonzero)]


def quotient(term: Expr, atoms: Sequence[Expr]) -> Quotient:
    """`term` in lowest terms, with `atoms` (all its unknowns) as the indeterminates."""
    ring = fmpq_mpoly_ctx.get(("x", max(1, len(atoms))), "lex")
    one = ring.constant(1)
    leaves = {atom: (generator, one) for atom, generator in zip(atoms, ring.gens(), strict=False)}
    values = dict(leaves)
    for part in subterms([term], lambda part: part not in leaves):
        if part.op == "number":
            values[part] = ring.constant(fmpq(part.value.numerator, part.value.denominator)), one
        elif part not in leaves:
            values[part] = operate(part, *values[part.args[0]], *values[part.args[-1]])
    return values[term]


def operate(term: Expr, a: fmpq_mpoly, b: fmpq_mpoly, c: fmpq_mpoly, d: fmpq_mpoly) -> Quotient:
    """The operation at the root of `term`, on a/b and c/d."""
    if term.op == "neg":
        top, bottom = -a, b
    elif term.op in ("+", "-"):
        c = c if term.op == "+" else -c
        top, bottom = (a + c, b) if b == d else (a * d + c * b, b * d)
    elif term.op == "^":
        n = term.args[1].value.numerator
        top, bottom = (a**n, b**n) if n >= 0 else (b**-n, a**-n)
    else:
        top, bottom = (a * c, b * d) if term.op == "*" else (a * d, b * c)
    require(not bottom.is_zero(), "a divisor is identically zero")
    if bottom.is_one():
        return top, bottom
    common = bottom if bottom.is_constant() else top.gcd(bottom)
    return top / common, bottom / common
