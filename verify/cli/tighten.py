"""`verify tighten`: the best value of a parameter."""

import os
import re
from collections.abc import Sequence
from fractions import Fraction

import click

from verify.cli.prove import _FormulaCommand as FormulaCommand
from verify.cli.shared import echo_json, echo_notes, jobs_option, json_option, only_option, timeout_option
from verify.errors import InputError
from verify.grid import Grid
from verify.language.claim import Claim
from verify.language.claim_file import load_claims, suggestion
from verify.language.lone_claim import lone_claim
from verify.language.substitution import parameters
from verify.language.tokens import plain_name
from verify.language.values import exact_value, parse_value
from verify.report.boundaries import boundary_json, boundary_lines, boundary_status
from verify.report.json_results import FORMAT_VERSION
from verify.support import closure
from verify.tighten import Question, tighten

_RELATION = re.compile("[<>=≤≥≠⩽⩾≦≧]")


@click.command("tighten", cls=FormulaCommand)
@click.argument("subject", metavar="STATEMENT|FILE")
@click.option("--least", metavar="NAME", help="Find the least value of this parameter.")
@click.option("--largest", metavar="NAME", help="Find the largest value of this parameter.")
@click.option("--given", multiple=True, metavar="CONDITION", help="A condition of STATEMENT. Repeatable.")
@click.option("--integer", "integers", multiple=True, metavar="NAME", help="An integer variable. Repeatable.")
@only_option
@click.option("--between", nargs=2, metavar="LOW HIGH", help="The range.  [default: -1e100 1e100]")
@click.option(
    "--digits",
    type=click.IntRange(1, 30),
    metavar="N",
    help="Significant digits.  [default: 4; all of an integer]",
)
@json_option
@timeout_option
@jobs_option
def command(
    subject: str,
    least: str | None,
    largest: str | None,
    given: tuple[str, ...],
    integers: tuple[str, ...],
    only: tuple[str, ...],
    between: tuple[str, str] | None,
    digits: int | None,
    as_json: bool,
    seconds: float,
    jobs: int | None,
) -> None:
    """Find the best value of a parameter for which a claim is proved, and its refuted neighbour.

    In a FILE, every claim that the parameter stands in must hold. Exits with 0 if the best value was found,
    1 if every value that was tried fails, 2 for bad input, and 3 if something stayed undecided.

    \b
    Example: verify tighten "ln(x) <= C*sqrt(x)" --given "x > 0" --least C
    """
    if (least is None) == (largest is None):
        raise click.UsageError("name one parameter, with either --least or --largest")
    name = plain_name((least or largest or "").strip())
    everything = _claims(subject, given, integers)
    claims = _with_parameter(everything, only, name)
    echo_notes(claims, name)
    needed = closure([claim.id for claim in claims], {claim.id: claim.uses for claim in everything})
    lemmas = tuple(claim for claim in everything if claim.id in needed and claim not in claims)
    is_whole = _is_whole(claims, name)
    grid = Grid(digits or (None if is_whole else 4), is_whole)
    low, high = _range(between, grid) if between else (None, None)
    question = Question(claims, name, largest is not None, grid, _own_value(claims, name), low, high, lemmas)
    boundary = tighten(question, seconds, jobs)
    status = boundary_status(boundary)
    if as_json:
        head = {"format_version": FORMAT_VERSION, "exit_status": status, "parameter": name}
        echo_json({**head, "direction": "least" if largest is None else "largest", **boundary_json(boundary)})
    else:
        click.echo("\n".join(boundary_lines(question, boundary)))
    click.get_current_context().exit(status)


def _claims(subject: str, given: Sequence[str], integers: Sequence[str]) -> list[Claim]:
    if _RELATION.search(subject) and not os.path.isfile(subject):
        return [lone_claim(subject, given, integers, {})]
    if given or integers:
        raise InputError(
            f"{subject[:80]!r} has no relation such as <=, and a FILE takes no --given or --integer"
        )
    return load_claims([subject])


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
        pairs = [(left, right) for chain in statement.given for left, _, right in chain.links()]
        for one, other in (*pairs, *(pair[::-1] for pair in pairs)):
            if repr(one) == name and repr(other) in statement.integers:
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
