"""Applies an increasing function to both sides of an inequality."""

from verify.kernel.calculus import derivative
from verify.language.expression import node, variable
from verify.search.base.constant_signs import enclosed
from verify.search.base.theorems import Theorem, added, below, combine, follows, from_table, rewritten
from verify.search.context.context import Context


def _name(function: str, order: Theorem) -> str:
    return f"{function}-increasing" if order.strict else f"{function}-monotone"


def exp_of(order: Theorem) -> Theorem:
    return from_table(_name("exp", order), [order.fact.left, order.fact.right], order)


def ln_of(order: Theorem, positive: Theorem) -> Theorem:
    return from_table(_name("ln", order), [order.fact.left, order.fact.right], positive, order)


def square_of(order: Theorem, nonnegative: Theorem) -> Theorem:
    a, _, b = order.fact
    return combine(below(a**2, b**2, order.strict), (b - a) * (b - a + 2 * a), order, nonnegative)


def unsquared(squares: Theorem, nonnegative: Theorem) -> Theorem:
    """a <= b from a^2 <= b^2 and 0 <= b."""
    a, b = squares.fact.left.args[0], squares.fact.right.args[0]
    return from_table(_name("square", squares), [a, b], nonnegative, squares)


def sqrt_of(order: Theorem, nonnegative: Theorem) -> Theorem:
    a, _, b = order.fact
    above = added(below(0, b), nonnegative, order)
    equations = from_table("sqrt-squared", [a], nonnegative), from_table("sqrt-squared", [b], above)
    squares = rewritten(below(node("sqrt", a) ** 2, node("sqrt", b) ** 2, order.strict), order, *equations)
    return unsquared(squares, from_table("sqrt-nonnegative", [b]))


def erfc_of(order: Theorem) -> Theorem:
    """erfc falls, so its values come in the other order."""
    (a, _, b), z = order.fact, variable("z")
    function, root = node("erfc", z), node("sqrt", node("pi"))
    signs = from_table("exp-positive", [-(z**2)]), enclosed(below(0, root, True))
    slope = below(derivative(function, z), 0, order.strict)
    falling = follows(slope, *filter(None, signs))
    fact = below(node("erfc", b), node("erfc", a), order.strict)
    return Theorem("monotone", fact, [order], subproofs=[falling], terms=(function, z, a, b))


def applied(context: Context, function: str, order: Theorem) -> Theorem | None:
    """f(a) <= f(b) from a <= b, for exp, atan, ln, sqrt or "square", if a is evidently in f's domain."""
    if function in ("exp", "atan"):
        return from_table(_name(function, order), [order.fact.left, order.fact.right], order)
    domain = context.workspace.side_condition(context, below(0, order.fact.left, function == "ln"))
    return domain and {"ln": ln_of, "sqrt": sqrt_of, "square": square_of}[function](order, domain)
