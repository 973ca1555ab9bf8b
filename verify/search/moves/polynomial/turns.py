"""When algebra gets its turn."""

from collections.abc import Sequence

from verify.kernel.facts import Fact
from verify.search.moves.polynomial.scope import is_algebraic

UNWIELDY_VARIABLES, UNWIELDY_SIZE = 3, 30
SHORT_TURNS = (10, 0)


def is_unwieldy(fact: Fact) -> bool:
    """Whether the search's first steps would take longer than the first attempt by algebra."""
    return len(fact.variables) >= UNWIELDY_VARIABLES and fact.left.size + fact.right.size >= UNWIELDY_SIZE


def turns_beside_algebra(hypotheses: Sequence[Fact], fact: Fact) -> Sequence[int]:
    """The search's first turns, in steps. With many variables its steps are dear, and algebra does more."""
    is_large = len(fact.variables) >= UNWIELDY_VARIABLES and not turns_before_the_solver(hypotheses, fact)
    return SHORT_TURNS if is_large and is_algebraic(fact) else ()


def turns_before_the_solver(hypotheses: Sequence[Fact], fact: Fact) -> int:
    """On a small claim without equations, more turns of the search are cheaper than the solver."""
    return 0 if is_unwieldy(fact) or any(each.relation == "==" for each in hypotheses) else 2
