"""Asks mpmath for its opinion on a statement and a witness."""

from verify.gate.opinions import Opinion
from verify.language.expression import number, variable
from verify.language.expression import replace as replace_in
from verify.language.statement import Statement
from verify.language.substitution import with_found
from verify.precision.evaluation import Point
from verify.precision.sweep import short_sweep
from verify.precision.witness import objection, sides

_FAMILY_SIZES = (1, 3, 100)


def second_opinion(statement: Statement, witness: Point | None, found: Point, sweep: bool) -> Opinion:
    """`found` is the certificate's. Without it, no point can speak for or against a quantified claim."""
    if statement.is_quantified and witness is not None:
        return Opinion(None, objection=_objection_to_family(statement, witness, found))
    if statement.is_quantified and not found:
        return Opinion(None)
    swept = short_sweep(with_found(statement, found) if found else statement) if sweep else None
    if witness is None:
        return Opinion(swept)
    return Opinion(swept, sides(statement, witness), objection(statement, witness))


def _objection_to_family(statement: Statement, witness: Point, found: Point) -> str:
    """To its members for a few values of the constants and the threshold."""
    for size in map(number, _FAMILY_SIZES):
        values = dict.fromkeys([*map(variable, statement.exists), *found.values()], size)
        member = {name: replace_in(value, values) for name, value in witness.items()}
        if complaint := objection(with_found(statement, dict.fromkeys(found, size)), member):
            return complaint
    return ""
