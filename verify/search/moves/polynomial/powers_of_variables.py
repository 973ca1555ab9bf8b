"""Writes each variable as a power, so that the roots of variables and of their products go away."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, node, number
from verify.search.base.polynomials import Factored, factored
from verify.search.base.theorems import Theorem, added, below, combine, follows
from verify.search.moves.polynomial.lemmas import from_powers
from verify.search.moves.polynomial.reading import Reader
from verify.search.moves.polynomial.roots import root_facts, root_order

MAX_ORDER = 3


def _exponents(root: Expr) -> list[tuple[Expr, Fraction]]:
    exponent = Fraction(1, 2) if root.op == "sqrt" else root.args[1].value
    return [(factor, k * exponent) for factor, k in factored(root.args[0]).factors]


def roots_of_variables(reader: Reader) -> dict[Expr, tuple[Theorem, Theorem]]:
    """For positive variables: each one's root is positive, and root^n == variable. Empty if it is no gain."""
    region = reader.region
    exponents = [each for root in reader.powers if root.variables for each in _exponents(root)]
    n = lcm(*(k.denominator for factor, k in exponents if factor.op == "variable"))
    found = {}
    for x, sign in zip(region.coordinates, region.signs, strict=True):
        if x.op == "variable":
            root = node("sqrt", x) if n == 2 else x ** number(Fraction(1, n))
            if not (1 < n <= MAX_ORDER and sign and sign.strict and (facts := root_facts(root, sign))):
                return {}
            found[x] = facts[0], added(Fact(root**n, "==", x), facts[1])
    return found


def evaluated_root(reader: Reader, hypotheses: Sequence[Theorem]) -> Theorem | None:
    """root == 0, or a product of whole powers of the variables, for the first root that is one."""
    for root, power in reader.powers.items():
        if reader.quotient(root.args[0])[0].is_zero():
            return _vanishing(reader, root, power)
        if (value := _value(root)) is not None:
            fact = Fact(root, "==", value)
            if equation := Reader(reader.effort.cheaply(), hypotheses, fact).prove(fact):
                return equation
    return None


def _vanishing(reader: Reader, root: Expr, power: Theorem) -> Theorem | None:
    signs, nonnegative = reader.divisor_signs(power.gap), reader.prove(below(0, root))
    if signs is None or not nonnegative:
        return None
    powers = combine(below(power.fact.left, ZERO ** root_order(root)), power.gap, power, *signs)
    return follows(Fact(root, "==", ZERO), from_powers(powers, follows(below(0, 0))), nonnegative)


def _value(root: Expr) -> Expr | None:
    constant, exponents = number(factored(root.args[0]).constant), _exponents(root)
    if not exponents or any(x.op != "variable" or k.denominator > 1 for x, k in exponents):
        return None
    of_constant = () if constant is ONE else ((node(root.op, constant, *root.args[1:]), 1),)
    return Factored(Fraction(1), (*of_constant, *((x, int(k)) for x, k in exponents))).expr
