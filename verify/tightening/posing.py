"""Makes a question of a statement or a claim file, and the name of a parameter."""

import os
import re
from collections.abc import Mapping, Sequence
from fractions import Fraction

from verify.gate.support import closure
from verify.language.claim import Claim
from verify.language.substitution import parameters
from verify.language.text import expression_text
from verify.language.values import exact_value
from verify.reading.claim_file import load_claims
from verify.reading.formulas import is_latex, name_in
from verify.reading.lone_claim import lone_claim
from verify.reading.plain.parser import parse_value
from verify.reading.references import suggestion
from verify.runtime.errors import InputError
from verify.runtime.files import is_document
from verify.tightening.grid import Grid
from verify.tightening.question import Question

_RELATION = re.compile("[<>=≤≥≠⩽⩾≦≧]")


def pose(
    subject: str,
    given: Sequence[str] = (),
    integers: Sequence[str] = (),
    *,
    least: str | None = None,
    largest: str | None = None,
    define: Mapping[str, str] | None = None,
    only: Sequence[str] = (),
    between: tuple[str, str] | None = None,
    digits: int | None = None,
    eventually: str = "",
    exists: Sequence[str] = (),
) -> Question:
    """One of `least` and `largest` names the parameter."""
    name = name_in(least or largest or "")
    everything = _claims(subject, given, integers, define or {}, eventually, exists)
    claims = _with_parameter(everything, only, name)
    if any(claim.statement.eventually == name for claim in claims):
        raise InputError(
            f"{name} only has to be large, so it has no best value; for the best threshold, "
            f"drop `eventually`, give {name} >= {name}0 and ask for the least {name}0"
        )
    needed = closure([claim.id for claim in claims], {claim.id: claim.uses for claim in everything})
    lemmas = tuple(claim for claim in everything if claim.id in needed and claim not in claims)
    is_whole = _is_whole(claims, name)
    grid = Grid(digits or (None if is_whole else 4), is_whole)
    low, high = _range(between, grid) if between else (None, None)
    return Question(claims, name, largest is not None, grid, _own_value(claims, name), low, high, lemmas)


def _claims(
    subject: str,
    given: Sequence[str],
    integers: Sequence[str],
    define: Mapping[str, str],
    eventually: str,
    exists: Sequence[str],
) -> list[Claim]:
    is_formula = _RELATION.search(subject) or (
        is_latex(subject) and not is_document(subject) and ".toml" not in subject
    )
    if is_formula and not os.path.isfile(subject):
        return [lone_claim(subject, given, integers, define, eventually, exists)]
    if eventually or exists:
        raise InputError("a FILE takes no --eventually or --exists: each of its claims has its own")
    if given or integers:
        raise InputError(
            f"{subject[:80]!r} has no relation such as <=, and a FILE takes no --given or --integer"
        )
    return load_claims([subject], define)


def _with_parameter(claims: Sequence[Claim], only: Sequence[str], name: str) -> tuple[Claim, ...]:
    """A known erratum is left out unless it is asked for."""
    ids = [claim.id for claim in claims]
    for each in only:
        if each not in ids:
            raise InputError(f"no claim has the id {each!r}{suggestion(each, ids)}")
    chosen = [claim for claim in claims if (claim.id in only if only else claim.expect == "proved")]
    known = sorted({each for claim in chosen for each in parameters(claim.statement)})
    if name not in known:
        names = ", ".join(known) or "none"
        raise InputError(f"no claim has a parameter {name!r}{suggestion(name, known)}; the names: {names}")
    return tuple(claim for claim in chosen if name in parameters(claim.statement))


def _is_whole(claims: Sequence[Claim], name: str) -> bool:
    """Declared an integer, or a bound on one, as n0 is in n >= n0."""
    for statement in (claim.statement for claim in claims):
        pairs = [(left, right) for chain in statement.given for left, _, right in chain.joints()]
        for one, other in (*pairs, *(pair[::-1] for pair in pairs)):
            if expression_text(one) == name and expression_text(other) in statement.integers:
                return True
    return any(name in claim.statement.integers for claim in claims)


def _own_value(claims: Sequence[Claim], name: str) -> Fraction | None:
    """The number that the file defines it as, which is a good place to start."""
    for definition in claims[0].statement.definitions():
        if definition.name == name:
            try:
                return exact_value(definition.expanded)
            except InputError:
                return None
    return None


def _range(texts: tuple[str, str], grid: Grid) -> tuple[Fraction, Fraction]:
    try:
        low, high = map(parse_value, texts)
    except InputError as error:
        raise InputError(f"--between: {error}") from None
    if grid.is_whole:
        integers = Grid(None, is_whole=True)
        low, high = integers.around(low)[1], integers.around(high)[0]
    if low >= high:
        raise InputError(
            f"--between: LOW must be below HIGH{', with two integers from one to the other' * grid.is_whole}"
        )
    return low, high
