"""Remarks on a claim that has one reading, which may not be the one that its author meant."""

import re
from collections.abc import Iterable

from verify.language.claim import Claim
from verify.language.expression import subterms
from verify.language.statement import Statement
from verify.reading.names import is_letter
from verify.reading.plain.tokens import tokenize
from verify.reading.scope import Scope
from verify.runtime.files import is_document

_SCIENTIFIC = re.compile(r"(.+)([eE])([-+]?)([0-9]+)")


def exponent_notes(statement: Statement, formulas: Iterable[str], scope: Scope) -> tuple[str, ...]:
    """On 2e-1 beside the constant e. `formulas` are the statement's, as written."""
    definitions = statement.definitions()
    terms = subterms([*statement.terms(), *(each.body for each in definitions)])
    names = {"e" for term in terms if term.op == "e"} | {"E"}.intersection(statement.variables())
    if not names:
        return ()
    texts = [*formulas, *(scope.bodies.get(each.name, "") for each in definitions)]
    numbers = dict.fromkeys(
        token.text for text in texts for token in tokenize(text) if token.kind == "number"
    )
    notes = []
    for found in filter(None, map(_SCIENTIFIC.fullmatch, numbers)):
        digits, letter, sign, exponent = found.groups()
        if letter in names:
            other = f"{digits}*{letter} {sign} {exponent}" if sign else f"{digits}*{letter}^{exponent}"
            notes.append(
                f"{found[0]} is read as the number {digits}*10^({sign.strip('+')}{exponent}); "
                f"if the {'constant' if letter == 'e' else 'variable'} {letter} is meant, write {other}"
            )
    return tuple(notes)


def product_notes(statement: Statement) -> tuple[str, ...]:
    """On xy beside x and y, and on lnx beside x."""
    names, notes = set(statement.variables()), []
    for name in sorted(name for name in names if name.isalpha() and not is_letter(name)):
        applied = re.fullmatch("(ln|log|sqrt|exp|sin|cos|tan)(.+)", name)
        if names.issuperset(name):
            notes.append(f"{name} is read as one name; if a product is meant, write {'*'.join(name)}")
        elif applied and applied[2] in names:
            notes.append(
                f"{name} is read as one name; if a function is meant, write {applied[1]}({applied[2]})"
            )
    return tuple(notes)


def notes_on(claim: Claim, parameter: str = "") -> tuple[str, ...]:
    """A variable that only the conditions have is often a misspelt one. A `parameter` is there on purpose."""
    if is_document(claim.file):  # its conditions serve many claims, and its reader checks them
        return claim.notes
    statement = claim.statement
    shown = {name for term in statement.show.terms for name in term.variables}
    return claim.notes + tuple(
        f"{name} appears only in `given`, and not in what is to be shown; check its spelling"
        for name in statement.variables()
        if name not in (*shown, parameter, *statement.exists)
    )
