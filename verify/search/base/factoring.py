"""Factors a polynomial as FLINT does, with a short cut for those that are plainly irreducible."""

from flint import fmpq, fmpq_mpoly, fmpz

Factors = tuple[fmpq, list[tuple[fmpq_mpoly, int]]]


def irreducible_factors(poly: fmpq_mpoly) -> Factors:
    """A constant, and powers of factors whose coefficients are coprime integers, the leading one positive."""
    if poly.is_constant():
        return poly.factor()
    common = poly.term_content()
    rest, factors = poly, []
    if not common.is_one():
        rest, generator = poly / common, poly.context().gen
        factors = [(generator(index), power) for index, power in enumerate(common.degrees()) if power]
    if rest.is_constant():
        return rest.leading_coefficient(), factors
    if not _is_plainly_irreducible(rest):
        return poly.factor()
    content = _content(rest)
    return content, [*factors, (rest / content, 1)]


def _is_plainly_irreducible(poly: fmpq_mpoly) -> bool:
    """As a·x + b is, if a and b are free of x and have no common factor."""
    degrees = poly.degrees()
    if 1 not in degrees:
        return False
    slope = poly.derivative(degrees.index(1))
    return bool(slope.is_constant() or poly.gcd(slope).is_one())


def _content(poly: fmpq_mpoly) -> fmpq:
    top, bottom = fmpz(0), fmpz(1)
    for coefficient in poly.coeffs():
        top, bottom = top.gcd(coefficient.p), bottom.lcm(coefficient.q)
    return fmpq(top if poly.leading_coefficient() > 0 else -top, bottom)
