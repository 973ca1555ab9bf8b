"""Simple conditions that an author may have left to the prose, from the weakest on."""

import operator
import re
from collections.abc import Iterator
from fractions import Fraction

from verify.gate.results import Result
from verify.language.expression import ONE, ZERO, Expr, number, subterms, variable
from verify.language.statement import Chain
from verify.language.values import exact_value
from verify.reading.marked.settings import variables_of
from verify.runtime.errors import InputError

_SMALL = re.compile("(epsilon|varepsilon|delta|alpha|beta|gamma|eta|p|q)(?![a-z])")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_MOST_VARIABLES = 6


def counted(show: Chain) -> list[str]:
    """The variables that stand where an integer is expected."""
    places: list[Expr] = []
    for term in subterms(show.terms):
        if term.op in ("factorial", "binomial", "sum", "prod"):
            places += term.args[-2:]
        elif term.op == "^" and term.args[0] is number(-1):
            places.append(term.args[1])
    return sorted({name for term in places for name in term.variables} & variables_of(show))


def guesses(show: Chain) -> Iterator[list[Chain]]:
    every = [variable(name) for name in sorted(variables_of(show))]
    if len(every) > _MOST_VARIABLES:
        return
    small = [each for each in every if _SMALL.match(each.value)]
    large = [each for each in every if each not in small]
    if whole := counted(show):
        yield [_from(each, ">=" if each.value in whole else ">", each.value in whole) for each in every]
    yield [_from(each, ">=", 0) for each in every]
    positive = [_from(each, ">", 0) for each in every]
    yield positive
    if show.relations == ("==",):
        yield [_from(each, ">", 1) for each in every]
        return
    unit = [Chain((ZERO, each, ONE), ("<", "<")) for each in small]
    if small:
        yield unit + [_from(each, ">", 0) for each in large]
    for least in (1, 2, *((3, 4, 5) if len(large) == 1 else ()), 10, 100, 1000) if large else ():
        yield unit + [_from(each, ">=", least) for each in large]
    for most in (1, Fraction(1, 2), Fraction(1, 10)):
        yield [Chain((ZERO, each, number(most)), ("<", "<" if most == 1 else "<=")) for each in every]
    if small:
        yield [_from(each, ">=", 1) for each in every]
    if len(every) == 2:
        yield from ([Chain((ZERO, a, b), ("<", "<="))] for a, b in (every, every[::-1]))


def weaker(bound: Chain) -> Iterator[list[Chain]]:
    """What may do in its place."""
    yield []
    name = next(term for term in bound.terms if term.op == "variable")
    if bound not in (_from(name, ">", 0), _from(name, ">=", 0)) and len(variables_of(bound)) == 1:
        yield [_from(name, ">", 0)]


def admits(guess: list[Chain], result: Result | None) -> bool:
    """Whether a counterexample that is already known meets the guess. It only saves a search."""
    if not result or not result.certificate or result.verdict != "refuted":
        return False
    point = {variable(name): value for name, value in result.certificate.witness}
    try:
        return all(
            _COMPARISONS[relation](*(exact_value(point.get(side, side)) for side in (left, right)))
            for chain in guess
            for left, relation, right in chain.links()
        )
    except InputError:
        return False


def _from(name: Expr, relation: str, least: int) -> Chain:
    return Chain((name, number(least)), (relation,))
