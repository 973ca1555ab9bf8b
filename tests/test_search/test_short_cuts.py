"""Each short cut of the search gives what the plain way gives."""

import math
from fractions import Fraction
from random import Random

from flint import arb, ctx, fmpq, fmpq_mpoly_ctx

from verify.kernel.algebra import quotient, unknowns
from verify.language.expression import ONE, node, number, variable
from verify.language.text import Printer, expression_text
from verify.reading.plain.parser import parse_statement
from verify.search.base.expansion import multiplied_out
from verify.search.base.factoring import irreducible_factors
from verify.search.base.memo import forget_all
from verify.search.base.numeric import PRECISION, as_fraction, constant_value, rounded
from verify.search.base.polynomials import atoms_of
from verify.search.goals.obligations import context_of
from verify.search.reasoner import Reasoner
from verify.search.statements.alternatives import Cases
from verify.search.witness.places import Place
from verify.search.witness.space import Space


def random_term(rng, depth):
    if not depth:
        return rng.choice([*map(variable, "xyz"), number(Fraction(rng.randint(-9, 9), rng.randint(1, 4)))])
    a, b = random_term(rng, depth - 1), random_term(rng, rng.randrange(depth))
    return rng.choice([a + b, a - b, a * b, a / (b * b + 1), -a, a**2, node("ln", a), a**b])


def test_factors_are_flints():
    rng, ring = Random(0), fmpq_mpoly_ctx.get(("x", 3), "lex")

    def polynomial():
        powers = [tuple(rng.choice((0, 0, 1, 2)) for _ in range(3)) for _ in range(rng.randint(1, 3))]
        return ring.from_dict({each: fmpq(rng.randint(-9, 9), rng.randint(1, 6)) for each in powers})

    for _ in range(500):
        poly = polynomial() * (polynomial() if rng.random() < 0.5 else 1)
        (constant, factors), (expected, plain) = irreducible_factors(poly), poly.factor()
        assert constant == expected
        assert sorted((str(f), int(k)) for f, k in factors) == sorted((str(f), int(k)) for f, k in plain)


def test_terms_are_printed_and_multiplied_out_as_without_short_cuts():
    rng, printer = Random(1), Printer()
    for term in (random_term(rng, 3) for _ in range(300)):
        assert printer.text(term) == expression_text(term)
        atoms = atoms_of(term)
        assert set(atoms) == set(unknowns(term, lambda _: True))
        if not any(op in expression_text(term) for op in ("^(-", "^0")):
            assert multiplied_out(term, atoms) == quotient(term, atoms)


def test_rounding_in_integers():
    rng = Random(2)
    for _ in range(500):
        value = Fraction(rng.randint(-(10**6), 10**6) or 1, rng.choice((1, 8, 1000, 7**9)))
        digits = rng.randint(-1, 9)
        unit = Fraction(10) ** (len(str(abs(value.numerator))) - len(str(value.denominator)) - digits)
        assert rounded(value, digits, True) == math.ceil(value / unit) * unit
        assert rounded(value, digits, False) == math.floor(value / unit) * unit
        assert as_fraction(arb(float(value))) == Fraction(float(value))


def test_a_sliding_point_has_the_values_of_a_fresh_one():
    statement = parse_statement("ln(x) + sqrt(y) <= exp(z) + y", ["1 <= x <= y", "z >= 2"])
    (problem,) = Cases(statement).problems.values()
    forget_all()
    with ctx.workprec(PRECISION):
        space = Space(problem, context_of(Reasoner("xyz", math.inf).empty, problem.given))
        point = tuple(Place(rays[0], ONE) for rays in space.rays)
        for index in range(3):
            at = space.sliding(point, index)
            for offset in map(number, (2, 3, 5)):
                moved = (*point[:index], point[index]._replace(offset=offset), *point[index + 1 :])
                slid, fresh = at(constant_value(offset)), space.columns([moved])
                assert str(space.outcomes(slid)) == str(space.outcomes(fresh))
