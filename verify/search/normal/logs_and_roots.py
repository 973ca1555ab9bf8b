"""Splits logarithms and square roots over the factors of their argument."""

from fractions import Fraction
from math import isqrt

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, node
from verify.search.base.polynomials import Factored, atoms_of, replace_atoms, scaled
from verify.search.base.theorems import Theorem, added, below, follows, from_table
from verify.search.context.context import Context
from verify.search.normal.side_conditions import Result, conditional, joined, with_argument

SMALL_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47)


def _prime_powers(value: Fraction) -> list[tuple[int, int]]:
    """A positive fraction as powers of small primes and of what remains."""
    powers = []
    for part, direction in ((value.numerator, 1), (value.denominator, -1)):
        for prime in SMALL_PRIMES:
            count = 0
            while part % prime == 0:
                part, count = part // prime, count + 1
            powers += [(prime, direction * count)] * (count > 0)
        if part > 1:
            powers.append((isqrt(part), 2 * direction) if isqrt(part) ** 2 == part else (part, direction))
    return powers


def _positive_parts(context: Context, form: Factored, strict: bool) -> list[tuple[Theorem, int]] | None:
    """`form` as a product of powers of terms, each with the theorem that it is positive (or not negative)."""
    parts, constant = [], form.constant
    for factor, power in form.factors:
        is_strict = strict or power < 0
        sign = context.workspace.sign(context, factor, is_strict)
        if sign is None:
            return None
        constant *= sign.direction ** abs(power)
        parts.append(
            (added(below(0, scaled(factor, sign.direction), sign.theorem.strict), sign.theorem), power)
        )
    if constant <= 0:
        return None
    return [(follows(below(0, base, True)), power) for base, power in _prime_powers(constant)] + parts


def _quotient_of(parts: list[tuple[Expr, int]]) -> Expr:
    return Factored(Fraction(1), tuple(parts)).expr


def _is_basic(form: Factored) -> bool:
    """Whether a logarithm or a root of this does not split."""
    return form.is_irreducible or (not form.factors and _prime_powers(form.constant) == [(form.constant, 1)])


def _basic_atom(term: Expr, form: Factored) -> Expr:
    return node(term.op, scaled(form.factors[0][0], form.constant)) if form.factors else term


def logarithm(context: Context, term: Expr, argument: Factored) -> Result:
    (u,) = term.args
    if u is ONE:
        return from_table("ln-one", [])
    if u.op == "exp":
        return from_table("ln-exp", u.args)
    if u.op == "sqrt":
        return conditional(context, "ln-sqrt", list(u.args), below(0, u.args[0], True))
    if not argument.factors and argument.constant <= 0:
        return None
    if _is_basic(argument):
        return _basic_atom(term, argument)
    parts = _positive_parts(context, argument, strict=True)
    if parts is None:
        return None
    signs = [theorem for theorem, _ in parts]
    leaves = {theorem.gap for theorem in signs}

    def split(positive: Expr) -> Theorem | None:
        if positive in leaves or positive is ONE:
            return None
        a, b = positive.args
        name = {"*": "ln-product", "/": "ln-quotient", "^": "ln-power"}[positive.op]
        sides = [a] if positive.op == "^" else [a, b]
        rule = from_table(
            name, [a, b], *(follows(below(0, side, True), *_needed(signs, side)) for side in sides)
        )
        inner = [equation for side in sides if (equation := split(side))]
        target = replace_atoms(rule.fact.right, {each.fact.left: each.fact.right for each in inner})
        return Theorem("rewrite", Fact(rule.fact.left, "==", target), [rule, *inner]) if inner else rule

    written = _quotient_of([(theorem.gap, power) for theorem, power in parts])
    return joined(with_argument(context, term, written, *signs), split(written))


def _needed(signs: list[Theorem], term: Expr) -> list[Theorem]:
    """Those of the signs that bear on the term; a number needs none."""
    atoms = set(atoms_of(term))
    return [s for s in signs if s.gap is term or (s.gap.op != "number" and atoms.issuperset(atoms_of(s.gap)))]


def square_root(context: Context, term: Expr, argument: Factored) -> Result:
    (u,) = term.args
    if u.op == "exp":
        return from_table("sqrt-exp", u.args)
    if not argument.factors and argument.constant < 0:
        return None
    if u not in (ZERO, ONE) and _is_basic(argument):
        return _basic_atom(term, argument)
    parts = [] if u is ZERO else _positive_parts(context, argument, strict=False)
    if parts is None:
        return None
    pieces, signs = [], []
    for theorem, power in parts:
        pieces.append((theorem.gap, power // 2 if power > 0 else -(-power // 2)))
        signs.append(theorem)
        if power % 2:
            pieces.append((node("sqrt", theorem.gap), 1 if power > 0 else -1))
            name = "sqrt-positive" if power < 0 else "sqrt-nonnegative"
            signs.append(from_table(name, [theorem.gap], *[theorem] * (power < 0)))
    root = ZERO if u is ZERO else _quotient_of([piece for piece in pieces if piece[1]])
    square = context.workspace.equated(context, root**2, u)
    return square and from_table(
        "sqrt-value", [u, root], follows(below(0, root), *_needed(signs, root)), square
    )
