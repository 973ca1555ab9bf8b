"""Reads the parts of one claim, which may be in different notations, into a statement."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import NamedTuple

from verify.language.statement import Statement
from verify.reading.conditions import Conditions
from verify.reading.formulas import is_latex, name_in, written
from verify.reading.notes import exponent_notes, product_notes
from verify.reading.scope import Scope
from verify.reading.statements import stated
from verify.reading.written import Written

# Says where an error is: in "show", in "given" with a position, in "names", or in the "statement".
Within = Callable[..., AbstractContextManager[None]]


class Parts(NamedTuple):
    show: str | Written
    given: Sequence[str | Written] = ()
    integers: Sequence[str] = ()
    eventually: str = ""
    exists: Sequence[str] = ()

    def texts(self) -> list[str]:
        every = (self.show, *self.given, *self.integers, self.eventually, *self.exists)
        return [each for each in every if isinstance(each, str)]


def assembled(parts: Parts, scope: Scope, within: Within) -> tuple[Statement, tuple[str, ...]]:
    """With the notes on how it was read."""
    places = [*(("given", position) for position in range(len(parts.given))), ("show",)]
    formulas = []
    for place, text in zip(places, (*parts.given, parts.show), strict=True):
        with within(*place):
            formulas.append(written(text, scope.apart) if isinstance(text, str) else text)
    with within("names"):
        integers, exists = (
            [name_in(each, scope) for each in names] for names in (parts.integers, parts.exists)
        )
        found = Conditions([], integers, [name_in(parts.eventually, scope)] * bool(parts.eventually), exists)
    alone = {scope.spelling.get(name, name) for each in formulas for name in each.alone()}
    scope = replace(scope, alone=frozenset([*alone, *integers, *exists]))
    with within("show"):
        show, own = formulas[-1].claim(scope)
    for place, formula in zip(places, formulas[:-1], strict=False):
        with within(*place):
            found.add(formula.conditions(scope))
    with within("statement"):
        statement = stated(show, found, own)
    plain = [each for each in (parts.show, *parts.given) if isinstance(each, str) and not is_latex(each)]
    notes = (*exponent_notes(statement, plain, scope), *product_notes(statement), *found.notes, *own.notes)
    return statement, tuple(dict.fromkeys(notes))
