"""Reads the textbook bounds of base/functions.py, and proves each that is used: none is taken on trust."""

from functools import cache
from typing import NamedTuple

from verify.kernel.facts import Fact
from verify.kernel.meaning import comparisons
from verify.language.expression import Expr
from verify.reading.plain.parser import parse_chain
from verify.search.base.functions import FUNCTIONS, POWER_BOUNDS
from verify.search.base.theorems import below
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Proof, first_of_all
from verify.search.goals.reduction import prove


class Bound(NamedTuple):
    function: Expr
    limit: Expr
    upper: bool
    conditions: tuple[Fact, ...]
    table_name: str

    @property
    def fact(self) -> Fact:
        return below(self.function, self.limit) if self.upper else below(self.limit, self.function)


@cache
def bounds(function: str) -> list[Bound]:
    found = []
    lines = POWER_BOUNDS if function == "^" else FUNCTIONS[function].bounds if function in FUNCTIONS else ""
    for line in lines.strip().splitlines():
        conditions, _, rest = line.partition("=>")
        text, _, name = rest.partition("@")
        chain = parse_chain(text)
        facts = tuple(comparisons(parse_chain(each))[0] for each in conditions.split(";") if each.strip())
        found.append(Bound(chain.terms[0], chain.terms[1], chain.relations[0] == "<=", facts, name.strip()))
    return found


def proof(context: Context, bound: Bound) -> Proof:
    """The bound under its own conditions. It is known to be within reach."""
    return first_of_all(context, prove(assuming(context.workspace.empty, *bound.conditions), bound.fact))
