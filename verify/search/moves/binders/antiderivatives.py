"""Suggests antiderivatives: by partial fractions, by substitution and by parts."""

from collections.abc import Iterator

from verify.kernel.calculus import derivative
from verify.language.expression import ONE, ZERO, Expr, node, subterms
from verify.search.base.functions import REMOVABLE
from verify.search.base.polynomials import coefficients, factored, is_compound, product, raised, total
from verify.search.context.context import Context
from verify.search.moves.binders.ranges import mentions, simplified, tidy
from verify.search.moves.binders.summands import (
    by_kernels,
    exponents,
    is_polynomial,
    is_rational,
    leading,
    partial_fractions,
    quotient,
    separated,
)

MAX_DEPTH, MAX_PIECES = 5, 16


def antiderivative(context: Context, term: Expr, x: Expr, depth: int = MAX_DEPTH) -> Expr | None:
    pieces = [
        (piece, kernel)
        for kernel, rational in by_kernels(context, term, x).items()
        for piece in partial_fractions(rational, x)
    ]
    terms = []
    for piece, kernel in pieces:
        weight, plain = separated(piece, x)
        found = _of_product(context, plain, kernel, x, depth) if depth and len(pieces) <= MAX_PIECES else None
        if found is None:
            return _by_substitution(context, term, x) if depth == MAX_DEPTH else None
        terms.append(product([weight, found]))
    return total(terms)


def _of_product(context: Context, rational: Expr, kernel: Expr, x: Expr, depth: int) -> Expr | None:
    if kernel is ONE and is_polynomial(rational, x):
        return rational * x / (leading(rational, x)[0] + 1)
    term = tidy(rational * kernel)
    is_repeated = is_polynomial(rational, x) and rational is not ONE
    if not (is_repeated and exponents(kernel, x)) and (found := _by_substitution(context, term, x)):
        return found
    removable = [raised(f, k) for f, k in factored(kernel).factors if f.op in REMOVABLE and k > 0]
    for factor in removable[:1] or [rational] * is_repeated:
        first = antiderivative(context, tidy(term / factor), x, depth - 1)
        second = first and antiderivative(context, first * derivative(factor, x), x, depth - 1)
        if first and second:
            return first * factor - second
    return None


def _guesses(context: Context, term: Expr, x: Expr) -> Iterator[Expr]:
    """Functions whose derivative may be a multiple of the term."""
    for u in subterms([term]):
        if not mentions(u, x) or (slope := simplified(context, derivative(u, x))) is ZERO:
            continue
        if u.op in ("sin", "cos"):
            yield node("cos" if u.op == "sin" else "sin", *u.args)
            yield node("sin", *u.args) / node("cos", *u.args)
        outer = tidy(term / slope)
        yield from (outer * u, outer)
        if sign := context.seeming_sign(u):
            yield node("ln", u if sign > 0 else -u)
        square = u.args[0] if u.op == "exp" else u
        if is_compound(square) and is_rational(square, x) and is_polynomial(square, x):
            yield from _of_quadratic(u, square, x)


def _of_quadratic(u: Expr, square: Expr, x: Expr) -> Iterator[Expr]:
    form = factored(square)
    by_power = coefficients(form.top, x)
    if max(by_power) == 2:
        a, b, c = (by_power.get(power, ZERO) / form.bottom for power in (2, 1, 0))
        if u.op == "exp":
            yield node("erfc", node("sqrt", tidy(a)) * x)
        elif (spread := tidy(4 * a * c - b**2)) is not ZERO:
            yield node("atan", tidy(2 * a * x + b) / node("sqrt", spread))


def _by_substitution(context: Context, term: Expr, x: Expr) -> Expr | None:
    for guess in dict.fromkeys(_guesses(context, term, x)):
        multiple = mentions(guess, x) and quotient(context, term, derivative(guess, x))
        if multiple and not mentions(multiple, x):
            return product([multiple, simplified(context, guess)])
    return None
