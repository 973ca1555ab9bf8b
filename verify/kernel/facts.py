"""Facts: what a step shows or assumes."""

from collections.abc import Mapping
from typing import NamedTuple

from verify.language.expression import ZERO, Expr, replace


class Rejected(Exception):
    """The kernel does not accept a step or a certificate."""


def require(condition: object, problem: str) -> None:
    if not condition:
        raise Rejected(problem)


class Fact(NamedTuple):
    """`left relation right`, where the relation is <, <=, ==, != or one of these:

    integer   left is an integer (right is 0 and unused)
    power     left^right is defined: left > 0, or left = 0 <= right, or left < 0 and right is an integer
    no-power  left^right is not defined
    """

    left: Expr
    relation: str
    right: Expr

    @property
    def variables(self) -> frozenset[str]:
        return self.left.variables | self.right.variables

    def replace(self, replacements: Mapping[Expr, Expr]) -> "Fact":
        return Fact(replace(self.left, replacements), self.relation, replace(self.right, replacements))


RELATIONS = ("<", "<=", "==", "!=", "integer", "power", "no-power")
FALSE = Fact(ZERO, "<", ZERO)
_OPPOSITE = {"==": "!=", "!=": "==", "power": "no-power", "no-power": "power"}


def integer(expr: Expr) -> Fact:
    return Fact(expr, "integer", ZERO)


def negation(fact: Fact) -> Fact:
    if fact.relation in ("<", "<="):
        return Fact(fact.right, "<=" if fact.relation == "<" else "<", fact.left)
    require(fact.relation in _OPPOSITE, "this fact has no negation")
    return Fact(fact.left, _OPPOSITE[fact.relation], fact.right)
