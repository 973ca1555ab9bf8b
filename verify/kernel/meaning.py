"""The facts that a statement assumes and asserts."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from verify.kernel.facts import Fact, always, integer, negation
from verify.kernel.functions import DEFINED, FUNCTIONS
from verify.language.binders import ENDS, bind, body_at, ends, fresh_index, of_kind
from verify.language.expansion import expand
from verify.language.expression import ZERO, Expr, fold, node, replace, shaped, subterms, variable
from verify.language.statement import Chain, Statement
from verify.reading.plain.parser import parse_expression


class Case(NamedTuple):
    given: list[Fact]
    goals: list[Fact]


def elementary(written: Expr) -> Expr:
    """The term in the kernel's own operations."""
    return _unabbreviated(expand(written))


def _unabbreviated(root: Expr) -> Expr:
    def rebuilt(term: Expr, args: list[Expr]) -> Expr:
        if term.op in DEFINED:
            return replace(
                parse_expression(DEFINED[term.op]), dict(zip(map(variable, "ab"), args, strict=False))
            )
        term = term.with_args(args)
        if term.op in ENDS and (shape := _unabbreviated(term.value)) is not term.value:
            index = fresh_index(term.variables)
            return bind(term.op, body_at(shaped(term.op, shape, *args), index), index, *ends(term))
        return term

    return fold(root, rebuilt)


def within(term: Expr, index: Expr) -> list[Fact]:
    """That the index is in the range of this binder. That of a limit starts where its series does."""
    if term.op == "Limit":
        return [Fact(body_at(term, index).args[0], "<=", index)]
    low, high = ends(term)
    if term.op in ("Sum", "Product"):
        return [integer(index), Fact(low, "<=", index), Fact(index, "<=", high)]
    return [Fact(node("min", low, high), "<=", index), Fact(index, "<=", node("max", low, high))]


def _over_its_range(term: Expr) -> list[Fact]:
    index = fresh_index(term.variables)
    inner = [always(index, within(term, index), fact) for fact in definedness([body_at(term, index)])]
    extra = {"Integral": ["Continuous"], "Limit": ["Converges"]}.get(term.op, [])
    return [*definedness(ends(term)), *inner, *(Fact(ZERO, "<", of_kind(op, term)) for op in extra)]


def definedness(terms: Iterable[Expr]) -> list[Fact]:
    """Facts that all hold exactly where all the terms are defined, innermost first."""
    conditions = []
    for term in subterms(terms, lambda term: term.op not in ENDS):  # an empty sum needs nothing of its body
        if term.op in ENDS:
            conditions += _over_its_range(term)
        elif term.op == "/":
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
        facts.append(Fact(elementary(left), relation, elementary(right)))
    return facts


def _meaning(chain: Chain) -> list[Fact]:
    return definedness(map(elementary, chain.terms)) + comparisons(chain)


def hypotheses(statement: Statement) -> list[Fact]:
    """Facts that all hold exactly at the points that meet `given`, if it has no alternatives."""
    facts = [integer(variable(name)) for name in statement.integers]
    return list(dict.fromkeys(facts + [fact for chain in statement.given for fact in _meaning(chain)]))


def obligations(statement: Statement) -> list[Fact]:
    """Facts that all hold exactly at the points where `show` is defined and true."""
    return list(dict.fromkeys(_meaning(statement.show)))


def domains(statement: Statement) -> list[list[Fact]]:
    """A point meets `given` exactly if it meets one of these."""
    choices = product(*(chain.alternatives() for chain in statement.given))
    return [hypotheses(Statement(choice, statement.integers, statement.show)) for choice in choices]


def cases(statement: Statement) -> list[Case]:
    """Without its quantifiers, the statement holds exactly if each case's goals follow from its conditions.

    Where each other alternative of `show` fails in some way, the last must hold.
    """
    *others, last = (list(dict.fromkeys(_meaning(chain))) for chain in statement.show.alternatives())
    return [
        Case([*given, *map(negation, failed)], last)
        for given in domains(statement)
        for failed in product(*others)
    ]
