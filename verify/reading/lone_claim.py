"""Reads a claim that comes from no file: from the command line, or from Python."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from verify.language.claim import Claim
from verify.reading.assembly import Parts, assembled
from verify.reading.definitions import parse_definitions
from verify.reading.escapes import refuse_eaten_letter
from verify.reading.formulas import is_latex
from verify.reading.written import Written
from verify.runtime.errors import InputError

_ROLES = {"show": "in the statement: ", "names": "in a name: ", "statement": ""}


def lone_claim(
    show: object,
    given: Sequence[object],
    integers: Sequence[str],
    define: Mapping[str, str],
    eventually: str = "",
    exists: Sequence[str] = (),
    log: str = "ln",
) -> Claim:
    """`show` and each of `given` is a text, or a relation of SymPy."""
    for head, body in define.items():
        with _within(f"in definition {head!r}: "):
            refuse_eaten_letter(head)
            refuse_eaten_letter(body)
    with _within("names"):
        for name in (*integers, *exists, eventually):
            refuse_eaten_letter(name)
    conditions = [_formula(each, "given", position) for position, each in enumerate(given)]
    parts = Parts(_formula(show, "show"), conditions, integers, eventually, exists)
    statement, notes = assembled(parts, parse_definitions(define, log, parts.texts()), _within)
    return Claim("claim", statement, notes=notes)


def split_definition(text: str) -> tuple[str, str]:
    """The head and the body of "f(x) = x^2"."""
    if not (found := re.fullmatch(r"([^=]+?)\s*(?::?==?|\\coloneqq)\s*(.+)", text.strip(), re.DOTALL)):
        raise InputError(f'{text[:80]!r} is no definition, such as "f(x) = x^2" or "C = 3"')
    head, body = found.groups()
    if is_latex(text):  # both sides are, though one may not show it
        return f"${head.strip('$')}$", f"${body.strip('$')}$"
    return head, body


def _formula(formula: object, role: str, position: int = 0) -> str | Written:
    with _within(role, position):
        if isinstance(formula, str):
            refuse_eaten_letter(formula)
            return formula
        if any(kind.__module__.startswith("sympy.") for kind in type(formula).__mro__):
            from verify.reading.symbolic import Symbolic  # the caller has loaded SymPy; others need not

            return Symbolic(formula)
    what = "the statement" if role == "show" else f"condition {position + 1}"
    hint = " (between SymPy terms, write Eq(a, b) for a == b)" * isinstance(formula, bool)
    raise InputError(f'{what} must be text such as "x > 0", not {type(formula).__name__}{hint}')


@contextmanager
def _within(role: str, position: int = 0) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        place = f"in condition {position + 1}: " if role == "given" else _ROLES.get(role, role)
        raise InputError(f"{place}{error}") from None
