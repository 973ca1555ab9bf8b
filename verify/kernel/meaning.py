"""The facts that a statement assumes and asserts."""

from collections.abc import Iterable

from verify.kernel.facts import Fact, integer
from verify.kernel.functions import FUNCTIONS
from verify.language.expression import ZERO, Expr, expand, subterms, variable
from verify.language.statement import Chain, Statement


def definedness(terms: Iterable[Expr]) -> list[Fact]:
    """Facts that all hold exactly where all the terms are defined, innermost first."""
    conditions = []
    for term in subterms(terms):
        if term.op == "/":
            conditions.append(Fact(term.args[1], "!=", ZERO))
        elif term.op in FUNCTIONS:
            conditions += FUNCTIONS[term.op].domain(*term.args)
        elif term.op == "^":
            base, exponent = term.args
            if exponent.op != "number":
                conditions.append(Fact(base, "power", exponent))
            elif exponent.value.denominator != 1:
                conditions.append(Fact(ZERO, "<=" if exponent.value > 0 else "<", base))
            elif exponent.value < 0:
                conditions.append(Fact(base, "!=", ZERO))
    return list(dict.fromkeys(conditions))


def comparisons(chain: Chain) -> list[Fact]:
    facts = []
    for left, relation, right in chain.links():
        if relation[0] == ">":
            left, relation, right = right, relation.replace(">", "<"), left
        facts.append(Fact(expand(left), relation, expand(right)))
    return facts


def _meaning(chain: Chain) -> list[Fact]:
    return definedness(map(expand, chain.terms)) + comparisons(chain)


def hypotheses(statement: Statement) -> list[Fact]:
    """Facts that all hold exactly at the points that meet `given`."""
    facts = [integer(variable(name)) for name in statement.integers]
    return list(dict.fromkeys(facts + [fact for chain in statement.given for fact in _meaning(chain)]))


def obligations(statement: Statement) -> list[Fact]:
    """Facts that all hold exactly at the points where `show` is defined and true."""
    return list(dict.fromkeys(_meaning(statement.show)))
