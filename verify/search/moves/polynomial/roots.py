"""What is known of sqrt(u) and of u^(p/q): a sign, and the equation for its q-th power."""

from verify.kernel.facts import Fact, negation
from verify.language.expression import ZERO, Expr, node, number, variable
from verify.search.base.theorems import (
    Theorem,
    assume,
    below,
    by_cases,
    congruent,
    follows,
    from_table,
    identity,
    instance,
    rewritten,
)

MAX_ORDER = 6


def root_order(term: Expr) -> int:
    """q for a root, and 0 for anything else."""
    if term.op == "^" and term.args[1].op == "number":
        top, order = term.args[1].value.as_integer_ratio()
        return order if 1 < order <= MAX_ORDER and abs(top) <= 2 * MAX_ORDER else 0
    return 2 if term.op == "sqrt" else 0


def root_facts(root: Expr, sign: Theorem) -> tuple[Theorem, Theorem] | None:
    """From the sign of the radicand."""
    radicand = root.args[0]
    if root.op == "sqrt":
        squared = from_table("sqrt-squared", [radicand], follows(below(0, radicand), sign))
        name, premises = ("sqrt-positive", [sign]) if sign.strict else ("sqrt-nonnegative", [])
        return from_table(name, [radicand], *premises), squared
    u, exponent = variable("u"), root.args[1]
    facts = _of_positive(u, exponent)
    if not sign.strict:
        if exponent.value < 0:
            return None
        weak = follows(below(0, u**exponent), facts[0])
        at_zero = _of_zero(u, exponent, facts[1].fact)
        facts = (
            by_cases(below(0, u, True), weak, at_zero[0]),
            by_cases(below(0, u, True), facts[1], at_zero[1]),
        )
    return instance(facts[0], {u: radicand}, [sign]), instance(facts[1], {u: radicand}, [sign])


def _of_positive(u: Expr, exponent: Expr) -> tuple[Theorem, Theorem]:
    positive, (top, order) = assume(below(0, u, True)), map(number, exponent.value.as_integer_ratio())
    root, whole = (from_table("power-exp", [u, each], positive) for each in (exponent, top))
    inner = exponent * node("ln", u)
    multiple = from_table("exp-multiple", [inner, order])
    same = congruent(multiple.fact.left, whole.fact.right, identity(order * inner, whole.fact.right.args[0]))
    powered = rewritten(Fact(whole.fact.right, "==", root.fact.left**order), multiple, same, root)
    equation = rewritten(Fact(u**top, "==", root.fact.left**order), powered, whole)
    sign = rewritten(below(0, u**exponent, True), from_table("exp-positive", [inner]), root)
    return sign, follows(Fact(root.fact.left**order, "==", u**top), equation)


def _of_zero(u: Expr, exponent: Expr, equation: Fact) -> tuple[Theorem, Theorem]:
    is_zero = follows(Fact(u, "==", ZERO), assume(below(0, u)), assume(negation(below(0, u, True))))
    of_zero = from_table("power-of-zero", [exponent], follows(below(0, exponent, True)))
    vanishes = rewritten(Fact(u**exponent, "==", ZERO), of_zero, is_zero)
    return follows(below(0, u**exponent), vanishes), follows(equation, vanishes, is_zero)
