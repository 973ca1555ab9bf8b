"""`verify coq`: have Coq prove again what the kernel accepted."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from verify.cli.claims import run_gate
from verify.cli.options import (
    echo_json,
    files_argument,
    jobs_option,
    json_option,
    only_option,
    positive_seconds,
    timeout_option,
)
from verify.coq.check import DEFAULT_SECONDS, CoqReport, check_with_coq
from verify.coq.folder import write_folder
from verify.gate.results import EXIT_FAILS, Result, exit_status
from verify.report.json_results import results_json
from verify.report.terminal import printable, summary
from verify.runtime.errors import InputError

_COLOURS = {"checked": "green", "failed": "red"}


@click.command("coq")
@files_argument
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="coq",
    show_default=True,
    metavar="DIR",
    help="The folder for the .v files and their Makefile.",
)
@only_option
@json_option
@timeout_option
@click.option(
    "--coq-timeout",
    "coq_seconds",
    default=DEFAULT_SECONDS,
    callback=positive_seconds,
    metavar="S",
    help=f"Seconds that coqc gets for each claim.  [default: {DEFAULT_SECONDS:g}]",
)
@jobs_option
def command(
    files: tuple[str, ...],
    out: Path,
    only: tuple[str, ...],
    as_json: bool,
    seconds: float,
    coq_seconds: float,
    jobs: int | None,
) -> None:
    """Write Coq proofs of the verdicts on the claims in each FILE, and have coqc check them.

    With no FILE, the claims are the paper's. Exits with 1 if Coq rejects a proof, with 2 if Coq is not
    installed or cannot build the library, and otherwise as `verify check` does.
    """
    results = run_gate(files, only, seconds, jobs)
    write_folder(out, check_with_coq(results, run=False).files)
    coq = check_with_coq(results, jobs=jobs, seconds=coq_seconds, progress=True)
    if coq.missing:
        raise InputError(f"the files are in {out}, but nothing was checked. {coq.missing}")
    rejected = any(entry.status == "failed" for entry in coq.claims.values())
    status = EXIT_FAILS if rejected else exit_status(results)
    if as_json:
        document = results_json(results)
        for entry in document["claims"]:
            entry.update(coq.claims[entry["id"]].as_json())
        echo_json({**document, "exit_status": status})
    else:
        click.echo("\n".join([*_lines(results, coq), f"The theorems are in {out / 'Theorems.v'}."]))
    click.get_current_context().exit(status)


def _lines(results: Sequence[Result], coq: CoqReport) -> list[str]:
    claims = [result for result in results if result.claim]
    width = max((len(result.id) for result in claims), default=0)
    lines = []
    for result in claims:
        entry = coq.claims[result.id]
        status = click.style(f"{entry.status:<11}", fg=_COLOURS.get(entry.status))
        lines.append(
            f"{status}  {result.id:<{width}}  {result.verdict:<9}  {printable(entry.reason)}".rstrip()
        )
    counts = Counter(coq.claims[result.id].status for result in claims)
    tally = ", ".join(f"{counts[status]:,} {status}" for status in ("checked", "failed", "unsupported"))
    return [*lines, "", f"Kernel: {summary(results)}", f"Coq: {tally}."]
