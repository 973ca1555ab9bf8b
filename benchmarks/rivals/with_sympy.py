"""SymPy is asked for the sign of each gap, and in one variable to solve for the points that break it."""

import operator

import sympy

from verify.kernel.meaning import comparisons
from verify.language.expression import fold

FUNCTIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "e": lambda: sympy.E,
    "pi": lambda: sympy.pi,
    "ln": sympy.log,
    "log2": lambda x: sympy.log(x, 2),
    "log10": lambda x: sympy.log(x, 10),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "ceil": sympy.ceiling,
}


def relations(chains, integers):
    def translated(expr, args):
        if expr.op == "number":
            return sympy.Rational(expr.value)
        if expr.op == "variable":
            return sympy.Symbol(expr.value, real=True, integer=expr.value in integers or None)
        return (FUNCTIONS.get(expr.op) or getattr(sympy, expr.op))(*args)

    facts = [fact for chain in chains for fact in comparisons(chain)]
    return [sympy.Rel(fold(a, translated), fold(b, translated), relation) for a, relation, b in facts]


def verdict(goal, given):
    if (answer := sympy.ask(sympy.simplify(goal), sympy.And(*given))) is not None:
        return "proved" if answer else "refuted"
    if len(sympy.And(goal, *given).free_symbols) != 1:
        return "undecided"
    (x,) = goal.free_symbols
    domain = sympy.Intersection(sympy.Reals, *(each.as_set() for each in given))
    broken = sympy.solveset(~goal, x, domain) & (sympy.Integers if x.is_integer else sympy.Reals)
    return {True: "proved", False: "refuted", None: "undecided"}[broken.is_empty]


def decide(statement, seconds):
    try:
        given = relations(statement.given, statement.integers)
        verdicts = {verdict(goal, given) for goal in relations([statement.show], statement.integers)}
    except Exception:  # SymPy gives up with exceptions of many kinds
        return "undecided"
    return next(each for each in ("refuted", "undecided", "proved") if each in verdicts)
