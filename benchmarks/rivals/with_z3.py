"""Z3 is asked for a point that meets the conditions and breaks the claim."""

import operator

import z3

from verify.kernel.meaning import hypotheses, obligations
from verify.language.expression import fold

MAX_EXPONENT = 200
OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "abs": z3.Abs,
    "min": lambda a, b: z3.If(a <= b, a, b),
    "max": lambda a, b: z3.If(a >= b, a, b),
    "floor": lambda a: z3.ToReal(z3.ToInt(a)),
    "ceil": lambda a: -z3.ToReal(z3.ToInt(-a)),
}
RELATIONS = {"<": operator.lt, "<=": operator.le, "==": operator.eq, "!=": operator.ne}


class Translation:
    """Z3 has no exp or ln, so only algebraic claims are put to it. A root becomes a new variable."""

    def __init__(self, integers):
        self.integers, self.known, self.definitions = integers, {}, []

    def _cached(self, expr, args):
        if expr not in self.known:
            self.known[expr] = self._term(expr, args)
        return self.known[expr]

    def _term(self, expr, args):
        if expr.op == "number":
            return z3.RealVal(str(expr.value))
        if expr.op == "variable":
            return z3.ToReal(z3.Int(expr.value)) if expr.value in self.integers else z3.Real(expr.value)
        if expr.op in OPERATORS:
            return OPERATORS[expr.op](*args)
        if expr.op == "sqrt":
            return self._root(args[0], 2)
        if expr.op == "^" and expr.args[1].op == "number":
            top, order = expr.args[1].value.as_integer_ratio()
            if max(abs(top), order) <= MAX_EXPONENT:
                base = args[0] if order == 1 else self._root(args[0], order)
                power = z3.Product([z3.RealVal(1), *[base] * abs(top)])
                return power if top >= 0 else 1 / power
        raise NotImplementedError(expr.op)

    def _root(self, radicand, order):
        root = z3.FreshReal()
        is_root = z3.And(root >= 0, z3.Product([root] * order) == radicand)
        self.definitions.append(z3.Implies(radicand >= 0, is_root))
        return root

    def fact(self, fact):
        if fact.relation == "integer" and fact.left.op == "variable":
            return z3.BoolVal(True)  # its sort says so
        if fact.relation not in RELATIONS:
            raise NotImplementedError(fact.relation)
        return RELATIONS[fact.relation](fold(fact.left, self._cached), fold(fact.right, self._cached))


def decide(statement, seconds):
    translation, solver = Translation(statement.integers), z3.Solver()
    try:
        given, goals = ([*map(translation.fact, facts(statement))] for facts in (hypotheses, obligations))
    except NotImplementedError:
        return "undecided"
    solver.add(*given, *translation.definitions, z3.Not(z3.And(goals)))
    return {"unsat": "proved", "sat": "refuted"}.get(str(solver.check()), "undecided")
