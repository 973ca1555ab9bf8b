"""Reads a claim that comes from no file: from the command line, or from Python."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from verify.language.claim import Claim
from verify.language.statement import Chain
from verify.reading.escapes import refuse_eaten_letter
from verify.reading.notes import exponent_notes
from verify.reading.plain.definitions import parse_definitions
from verify.reading.plain.parser import parse_chain
from verify.reading.statements import make_statement
from verify.runtime.errors import InputError


def lone_claim(
    show: str,
    given: Sequence[str],
    integers: Sequence[str],
    define: Mapping[str, str],
    eventually: str = "",
    exists: Sequence[str] = (),
) -> Claim:
    for head, body in define.items():
        with _within(f"definition {head!r}"):
            refuse_eaten_letter(head)
            refuse_eaten_letter(body)
    for name in (*integers, *exists, eventually):
        with _within("a name"):
            refuse_eaten_letter(name)
    scope = parse_definitions(define)

    def chain(text: str, role: str) -> Chain:
        if not isinstance(text, str):
            raise InputError(f'{role} must be text such as "x > 0", not {type(text).__name__}')
        with _within(role):
            refuse_eaten_letter(text)
            return parse_chain(text, scope)

    goal = chain(show, "the statement")
    conditions = [chain(text, f"condition {count}") for count, text in enumerate(given, 1)]
    statement = make_statement(goal, conditions, integers, eventually, exists)
    return Claim("claim", statement, notes=exponent_notes(statement, [show, *given], scope))


@contextmanager
def _within(role: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"in {role}: {error}") from None
