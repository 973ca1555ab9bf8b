"""Facts: what a step shows or assumes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from verify.language.binders import bind, body_at
from verify.language.expression import ZERO, Expr, node, replace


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
ORDER = ("<", "<=")
FALSE = Fact(ZERO, "<", ZERO)
_OPPOSITE = {"==": "!=", "!=": "==", "power": "no-power", "no-power": "power"}


def integer(expr: Expr) -> Fact:
    return Fact(expr, "integer", ZERO)


def negation(fact: Fact) -> Fact:
    if fact.relation in ("<", "<="):
        return Fact(fact.right, "<=" if fact.relation == "<" else "<", fact.left)
    if fact.relation == "integer":
        return Fact(node("floor", fact.left), "<", fact.left)
    require(fact.relation in _OPPOSITE, "this fact has no negation")
    return Fact(fact.left, _OPPOSITE[fact.relation], fact.right)


def bounds_below(fact: Fact, x: Expr) -> bool:
    return fact.relation in ORDER and fact.right is x and x.value not in fact.left.variables


def always(index: Expr, guards: Sequence[Fact], fact: Fact) -> Fact:
    """`fact` holds for every real value of the index that meets the guards."""
    body = node(fact.relation, fact.left, fact.right)
    for guard in guards[::-1]:
        body = node("implies", node(guard.relation, guard.left, guard.right), body)
    return Fact(ZERO, "<", bind("Always", body, index))


def flag(op: str, fact: Fact) -> Expr:
    """The binder in 0 < op(...)."""
    require(fact.left is ZERO and fact.relation == "<" and fact.right.op == op, f"not of the form 0 < {op}")
    return fact.right


def at_index(fact: Fact, index: Expr) -> tuple[list[Fact], Fact]:
    """The guards and the conclusion of what `always` made, at this value of its index."""
    body, truths = body_at(flag("Always", fact), index), []
    while body.op == "implies":
        guard, body = body.args
        truths.append(guard)
    require(all(truth.op in RELATIONS for truth in (*truths, body)), "its body is no implication")
    *guards, conclusion = (Fact(truth.args[0], truth.op, truth.args[1]) for truth in (*truths, body))
    return guards, conclusion
