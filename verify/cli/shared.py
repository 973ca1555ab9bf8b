"""Options and steps that several commands have in common."""

import json
import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import click

from verify.language.claim import Claim
from verify.language.notes import notes_on
from verify.workers import DEFAULT_SECONDS

if TYPE_CHECKING:
    from verify.results import Result


def positive_seconds(_context: click.Context, _parameter: click.Parameter, seconds: float) -> float:
    if not 0 < seconds < math.inf:
        raise click.BadParameter("it must be a positive number of seconds")
    return seconds


files_argument = click.argument("files", nargs=-1, metavar="[FILE]...")
only_option = click.option("--only", multiple=True, metavar="ID", help="Just this claim. Repeatable.")
timeout_option = click.option(
    "--timeout",
    "seconds",
    type=float,
    default=DEFAULT_SECONDS,
    callback=positive_seconds,
    metavar="S",
    help=f"Seconds for each claim.  [default: {DEFAULT_SECONDS:g}]",
)
jobs_option = click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Worker processes.  [default: one a core]"
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")


def run_gate(
    files: Sequence[str],
    only: Sequence[str] = (),
    seconds: float = DEFAULT_SECONDS,
    jobs: int | None = None,
    shows_faults: bool = False,
) -> "list[Result]":
    """Checks the claims of the files, or with no files the paper.

    An internal error in a worker is raised, unless the caller shows it among the other results.
    """
    from verify.gate import check_claims
    from verify.language.claim_file import load_claims
    from verify.results import raise_faults

    if files:
        claims = load_claims(files)
        echo_notes(claim for claim in claims if claim.id in only or not only)
        results = check_claims(claims, only=only, seconds=seconds, jobs=jobs, progress=True)
    else:
        from verify.paper import catalog

        only = [catalog.ALIASES.get(each, each) for each in only]
        paper = catalog.claims(), catalog.rows(), catalog.RESTS_ON
        results = check_claims(*paper, only=only, seconds=seconds, jobs=jobs, progress=True)
    if not shows_faults:
        raise_faults(results)
    return results


def echo_notes(claims: Iterable[Claim], parameter: str = "") -> None:
    for claim in claims:
        place = f"{claim.file}:{claim.line}: claim {claim.id!r}: " if claim.file else ""
        for note in notes_on(claim, parameter):
            click.echo(f"note: {place}{note}", err=True)


def echo_json(document: object) -> None:
    click.echo(json.dumps(document, indent=2))
