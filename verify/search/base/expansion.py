"""Multiplies terms out as the kernel does, but weighs each operation before it is done."""

import operator
from collections.abc import Sequence
from functools import cache
from math import comb, prod

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from verify.kernel.algebra import Quotient, operate
from verify.language.expression import Expr, subterms

MAX_INTERIM_TERMS = 60_000  # far above what is kept, since much may cancel
MAX_DEGREE = 20_000
MAX_POWER_BITS = 30_000_000  # in all the coefficients of one power
_OF_POLYNOMIALS = {"+": operator.add, "-": operator.sub, "*": operator.mul}


class TooLarge(Exception):
    """A term has grown past what is worth working with."""


def _most_terms(degrees: Sequence[int], total_degree: int) -> int:
    used = [degree + 1 for degree in degrees if degree > 0]
    return min(prod(used), comb(max(0, total_degree) + len(used), len(used)))


def _weigh_product(a: fmpq_mpoly, b: fmpq_mpoly) -> None:
    if len(a) * len(b) > MAX_INTERIM_TERMS:
        degrees = [int(i + j) for i, j in zip(a.degrees(), b.degrees(), strict=True)]
        if _most_terms(degrees, int(a.total_degree() + b.total_degree())) > MAX_INTERIM_TERMS:
            raise TooLarge


def _weigh_power(base: fmpq_mpoly, n: int) -> None:
    degree = n * int(base.total_degree())
    if degree > MAX_DEGREE:
        raise TooLarge
    terms = 1
    if len(base) > 1:
        terms = min(comb(n + len(base) - 1, n), _most_terms([n * int(d) for d in base.degrees()], degree))
    bits = max((c.height_bits() for c in base.coeffs()), default=0) + len(base).bit_length()
    if terms > MAX_INTERIM_TERMS or terms * n * bits > MAX_POWER_BITS:
        raise TooLarge


def _weigh(term: Expr, a: fmpq_mpoly, b: fmpq_mpoly, c: fmpq_mpoly, d: fmpq_mpoly) -> None:
    """The operation at the root of `term`, on a/b and c/d."""
    if term.op == "^":
        for part in (a, b):
            if not part.is_one():
                _weigh_power(part, abs(term.args[1].value.numerator))
    elif term.op == "*":
        _weigh_product(a, c)
        _weigh_product(b, d)
    elif term.op == "/" or b != d:
        for pair in ((a, d), (b, c), (b, d)):
            _weigh_product(*pair)


@cache
def _ring(size: int) -> tuple[fmpq_mpoly_ctx, fmpq_mpoly]:
    """With its 1."""
    ring = fmpq_mpoly_ctx.get(("x", max(1, size)), "lex")
    return ring, ring.constant(1)


def multiplied_out(term: Expr, atoms: Sequence[Expr]) -> Quotient:
    """`term` in lowest terms. Raises TooLarge before it takes much time or memory."""
    ring, one = _ring(len(atoms))
    values = {atom: (ring.gen(index), one) for index, atom in enumerate(atoms)}
    for part in subterms([term], lambda part: part not in values):
        if (op := part.op) == "number":
            values[part] = ring.constant(fmpq(*part.value.as_integer_ratio())), one
        elif part not in values:
            (a, b), (c, d) = values[part.args[0]], values[part.args[-1]]
            if b is one is d and op in _OF_POLYNOMIALS:
                if op == "*" and len(a) * len(c) > MAX_INTERIM_TERMS:
                    _weigh_product(a, c)
                values[part] = _OF_POLYNOMIALS[op](a, c), one
            else:
                _weigh(part, a, b, c, d)
                top, bottom = operate(part, a, b, c, d)
                values[part] = top, one if bottom.is_one() else bottom
    return values[term]
