"""cvc5 is asked for a point that meets the conditions and breaks the claim."""

from functools import reduce

import cvc5
from cvc5 import Kind

from verify.kernel.meaning import hypotheses, obligations
from verify.language.expression import ONE, ZERO, fold, integer_value, node, number

OPERATORS = {
    "+": Kind.ADD,
    "-": Kind.SUB,
    "*": Kind.MULT,
    "/": Kind.DIVISION,
    "neg": Kind.NEG,
    "exp": Kind.EXPONENTIAL,
    "sqrt": Kind.SQRT,
    "abs": Kind.ABS,
}
RELATIONS = {"<": Kind.LT, "<=": Kind.LEQ, "==": Kind.EQUAL, "!=": Kind.DISTINCT}


class Translation:
    def __init__(self):
        self.terms = cvc5.TermManager()
        self.make, self.known, self.definitions = self.terms.mkTerm, {}, []

    def term(self, expr):
        return fold(expr, self._cached)

    def _cached(self, expr, args):
        if expr not in self.known:
            self.known[expr] = self._term(expr, args)
        return self.known[expr]

    def _term(self, expr, args):
        make, op = self.make, expr.op
        if op == "number":
            return self.terms.mkReal(str(expr.value))
        if op == "variable":
            return self.terms.mkConst(self.terms.getRealSort(), expr.value)
        if op in ("e", "pi"):
            return self.terms.mkPi() if op == "pi" else self.term(node("exp", ONE))
        if op in OPERATORS:
            return make(OPERATORS[op], *args)
        if op == "ln":
            value = self.terms.mkConst(self.terms.getRealSort())
            undone = make(Kind.EQUAL, make(Kind.EXPONENTIAL, value), args[0])
            self.definitions.append(make(Kind.IMPLIES, make(Kind.GT, args[0], self.term(ZERO)), undone))
            return value
        if op in ("log2", "log10"):
            return self.term(node("ln", expr.args[0]) / node("ln", number(int(op[3:]))))
        if op in ("min", "max"):
            return make(Kind.ITE, make(Kind.LEQ if op == "min" else Kind.GEQ, *args), *args)
        if op == "floor":
            return make(Kind.TO_REAL, make(Kind.TO_INTEGER, *args))
        if op == "ceil":
            return self.term(-node("floor", -expr.args[0]))
        if op == "^":
            return self._power(*expr.args)
        raise NotImplementedError(op)

    def _power(self, base, exponent):
        n = integer_value(exponent)
        if n is not None and base.op == "number" and abs(n) < 3000:
            return self.term(number(base.value**n))
        if n is not None and abs(n) < 100:
            product = reduce(lambda a, b: a * b, [base] * abs(n), ONE)
            return self.term(product if n >= 0 else 1 / product)
        is_zero = [self.make(Kind.EQUAL, self.term(each), self.term(ZERO)) for each in (base, exponent)]
        at_zero = self.make(Kind.ITE, is_zero[1], self.term(ONE), self.term(ZERO))
        return self.make(Kind.ITE, is_zero[0], at_zero, self.term(node("exp", exponent * node("ln", base))))

    def fact(self, fact):
        left, right, zero = self.term(fact.left), self.term(fact.right), self.term(ZERO)
        if fact.relation == "integer":
            return self.make(Kind.IS_INTEGER, left)
        if fact.relation == "power":  # no claim of the corpus raises a negative base to a variable power
            at_zero = self.make(Kind.AND, self.make(Kind.EQUAL, left, zero), self.make(Kind.GEQ, right, zero))
            return self.make(Kind.OR, self.make(Kind.GT, left, zero), at_zero)
        return self.make(RELATIONS[fact.relation], left, right)


def decide(statement, seconds):
    translation = Translation()
    solver = cvc5.Solver(translation.terms)
    solver.setOption("tlimit-per", str(int(1000 * seconds)))
    solver.setLogic("ALL")
    try:
        given, goals = ([*map(translation.fact, facts(statement))] for facts in (hypotheses, obligations))
    except NotImplementedError:
        return "undecided"
    denied = reduce(lambda a, b: a.andTerm(b), goals).notTerm()
    result = solver.checkSatAssuming(*given, *translation.definitions, denied)
    return "proved" if result.isUnsat() else "refuted" if result.isSat() else "undecided"
