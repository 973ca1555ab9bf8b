"""Puts a statement together from what a reader has read."""

from collections.abc import Iterable
from math import prod

from verify.language import limits
from verify.language.expression import subterms
from verify.language.statement import Chain, Statement
from verify.reading.conditions import Conditions
from verify.reading.names import plain_name
from verify.reading.orders import refuse_orders, with_constants
from verify.runtime.errors import InputError


def make_statement(
    show: Chain,
    given: Iterable[Chain] = (),
    integers: Iterable[str] = (),
    eventually: str = "",
    exists: Iterable[str] = (),
) -> Statement:
    conditions = tuple(given)
    refuse_orders([term for chain in conditions for term in chain.terms], "a condition")
    show, hidden = with_constants(show, _names_in(Statement(conditions, (), show)))
    constants = tuple(dict.fromkeys([*(plain_name(name.strip()) for name in exists), *hidden]))
    whole = tuple(sorted({plain_name(name.strip()) for name in integers}))
    statement = Statement(conditions, whole, show, plain_name(eventually.strip()), constants)
    _check_roles(statement)
    cases = prod(len(chain.alternatives()) for chain in conditions)
    if cases * prod(len(each.relations) for each in show.alternatives()[:-1]) > limits.MAX_CASES:
        raise InputError(f"the alternatives make more than {limits.MAX_CASES} cases; split the claim")
    if len(constants) > limits.MAX_CONSTANTS:
        raise InputError(f"more than {limits.MAX_CONSTANTS} constants are to be found; split the claim")
    return statement


def stated(show: Chain, *conditions: Conditions) -> Statement:
    found = Conditions()
    for each in conditions:
        found.add(each)
    if len(set(found.eventually)) > 1:
        raise InputError(f"only one variable can be large, not {' and '.join(found.eventually)}")
    return make_statement(show, found.given, found.integers, "".join(found.eventually[:1]), found.exists)


def _names_in(statement: Statement) -> set[str]:
    """With those of indices and definitions, so that a new name meets none of them."""
    definitions = statement.definitions()
    terms = subterms([*statement.terms(), *(each.body for each in definitions)])
    return {name for term in terms for name in term.variables} | {each.name for each in definitions}


def _check_roles(statement: Statement) -> None:
    variables, large = statement.variables(), [statement.eventually] * bool(statement.eventually)
    roles = {
        "declared an integer": statement.integers,
        "to be large": large,
        "a constant to find": statement.exists,
    }
    for role, names in roles.items():
        for name in names:
            if name not in variables:
                known = ", ".join(variables) or "none"
                raise InputError(f"{name!r} is {role} but is no variable (the variables: {known})")
    if statement.eventually in statement.exists:
        raise InputError(f"{statement.eventually!r} cannot be both large and a constant to find")
