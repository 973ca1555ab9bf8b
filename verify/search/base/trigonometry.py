"""Facts on sines, cosines and arctangents that follow from the kernel's table in a few steps."""

from fractions import Fraction

from verify.kernel.facts import Fact
from verify.language.expression import ZERO, Expr, Operand, node, number, subterms
from verify.search.base.constant_signs import enclosed
from verify.search.base.memo import remembered
from verify.search.base.theorems import (
    Theorem,
    added,
    below,
    combine,
    congruent,
    from_table,
    identity,
    rewritten,
)

PI = node("pi")
WAVES = ("sin", "cos")
TRIGONOMETRIC = (*WAVES, "atan")


@remembered
def waves_in(term: Expr) -> list[Expr]:
    """The sines and cosines that vary, innermost first."""
    return [part for part in subterms([term]) if part.op in WAVES and part.variables]


def partner(wave: Expr) -> Expr:
    return node("cos" if wave.op == "sin" else "sin", *wave.args)


def by_equations(fact: Fact, *weighted: tuple[Operand, Theorem], signs: tuple[Theorem, ...] = ()) -> Theorem:
    """`fact`, whose gap is the weighted sum of the theorems' gaps."""
    parts = [weight * theorem.gap for weight, theorem in weighted]
    return combine(fact, sum(parts[1:], parts[0]), *(theorem for _, theorem in weighted), *signs)


def pythagoras(wave: Expr) -> Theorem:
    """wave^2 == 1 - partner^2."""
    of_sine = from_table("sin-squared", wave.args)
    if wave.op == "sin":
        return of_sine
    return by_equations(Fact(wave**2, "==", 1 - partner(wave) ** 2), (1, of_sine))


def unit_bound(wave: Expr, upper: bool, partner_sign: Theorem | None = None) -> Theorem:
    """-1 <= wave or wave <= 1, and strictly so if the partner is shown not to be 0."""
    circle, is_strict = from_table("sin-squared", wave.args), bool(partner_sign)
    fact = below(wave, 1, is_strict) if upper else below(-1, wave, is_strict)
    squares = (1 - wave if upper else 1 + wave) ** 2 + partner(wave) ** 2
    return combine(fact, (squares + circle.gap) / 2, circle, *filter(None, [partner_sign]))


def atan_bound(atan: Expr, upper: bool) -> Theorem:
    """-pi/2 < atan or atan < pi/2."""
    (u,) = atan.args
    half = Fraction(1 if upper else -1, 2) * PI
    if upper:
        return added(below(atan, half, True), from_table("atan-bounded", [u]))
    mirrored = from_table("atan-bounded", [-u]), from_table("atan-reflection", [u])
    return by_equations(below(half, atan, True), (1, mirrored[0]), (-1, mirrored[1]))


def restated(equation: Theorem, wave: Expr) -> Theorem:
    """An equation on a function, with its argument written as in `wave`. Neither divides by an unknown."""
    left = equation.fact.left
    same = congruent(left, wave, identity(left.args[0], wave.args[0]))
    return rewritten(equation.fact._replace(left=wave), equation, same)


def sine_of_a_sixth(sine: Expr) -> Theorem:
    """sin(a) == 1/2 for a = pi/6, since cos(3*a) = cos(a)*(1 - 4*sin(a)^2) is 0."""
    (a,), cosine = sine.args, partner(sine)
    signs = tuple(filter(None, (enclosed(below(0, each, True)) for each in (sine, cosine))))
    vanishing = by_equations(
        Fact(ZERO, "==", cosine * (1 - 4 * sine**2)),
        (1, from_table("cos-sum", [a + a, a])),
        (-1, restated(from_table("cos-right-angle", []), node("cos", a + a + a))),
        (cosine, from_table("cos-sum", [a, a])),
        (-sine, from_table("sin-sum", [a, a])),
        (cosine, pythagoras(sine)),
    )
    weight = 1 / (2 * cosine * (1 + 2 * sine))
    return by_equations(Fact(sine, "==", number(Fraction(1, 2))), (weight, vanishing), signs=signs)


def as_root(wave: Expr, nonnegative: Theorem) -> Theorem:
    """wave == sqrt(1 - partner^2)."""
    square = pythagoras(wave)
    root = from_table("sqrt-value", [square.fact.right, wave], nonnegative, square)
    return Theorem("congruence", Fact(wave, "==", root.fact.left), [root])
