"""Runs the gate for a command, with progress and notes on standard error."""

from collections.abc import Iterable, Sequence

import click

from verify.file_check import check_files
from verify.gate.results import Result, raise_faults
from verify.language.claim import Claim
from verify.reading.notes import notes_on
from verify.runtime.store import Store
from verify.runtime.workers import DEFAULT_SECONDS


def run_gate(
    files: Sequence[str],
    only: Sequence[str] = (),
    seconds: float = DEFAULT_SECONDS,
    jobs: int | None = None,
    shows_faults: bool = False,
    store: Store | None = None,
) -> list[Result]:
    """An internal error in a worker is raised, unless the caller shows it among the other results."""
    results = check_files(files, only, seconds, jobs, progress=True, when_read=echo_notes, store=store)
    if not shows_faults:
        raise_faults(results)
    return results


def echo_notes(claims: Iterable[Claim], parameter: str = "") -> None:
    for claim in claims:
        place = f"{claim.file}:{claim.line}: claim {claim.id!r}: " if claim.file else ""
        for note in notes_on(claim, parameter):
            click.echo(f"note: {place}{note}", err=True)
