"""What the rules for each function share."""

from verify.kernel.facts import Fact
from verify.language.expression import Expr, node
from verify.search.base.polynomials import factored
from verify.search.base.theorems import Theorem, congruent, from_table, identity, in_turn
from verify.search.context.context import Context
from verify.search.context.divisors import divisor_signs

# An equation that rewrites the term; or the term as a normal atom; or None, to leave it as it is.
Result = Theorem | Expr | None


def joined(*equations: Theorem | None) -> Theorem:
    equation = in_turn(*equations)
    assert equation is not None
    return equation


def with_argument(context: Context, term: Expr, argument: Expr, *signs: Theorem) -> Theorem | None:
    """term == the same function of `argument`, which equals the present one by the field laws."""
    divisors = divisor_signs(context, factored(term.args[0]))
    return congruent(term, node(term.op, argument), identity(term.args[0], argument, *signs, *divisors))


def conditional(context: Context, name: str, values: list[Expr], *conditions: Fact) -> Theorem | None:
    premises = []
    for condition in conditions:
        premise = context.workspace.side_condition(context, condition)
        if premise is None:
            return None
        premises.append(premise)
    return from_table(name, values, *premises)
