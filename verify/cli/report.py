"""`verify report`: check everything and write it up, or see whether an earlier report is up to date."""

from collections.abc import Sequence
from pathlib import Path

import click

from verify.cli.claims import echo_notes
from verify.cli.options import files_argument, jobs_option, positive_seconds
from verify.coq.check import check_with_coq
from verify.gate.results import EXIT_FAILS, raise_faults
from verify.report import folder
from verify.report.model import Report
from verify.report.own_claims import own_report
from verify.report.page_proofs import WrittenProofs
from verify.report.summary import summarize
from verify.report.terminal import headline

# Longer than the gate's, so that a slow or busy machine writes the same report.
_SECONDS = 30.0
_LISTED = 10  # problems, and stale files


@click.command("report")
@files_argument
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="reports",
    show_default=True,
    metavar="DIR",
    help="The report's folder.",
)
@click.option("--check", is_flag=True, help="Write nothing, and exit with 1 if the report in DIR is stale.")
@click.option("--no-coq", is_flag=True, help="Do not run Coq, even if it is installed.")
@click.option(
    "--timeout",
    "seconds",
    default=_SECONDS,
    callback=positive_seconds,
    metavar="S",
    help=f"Seconds for each claim.  [default: {_SECONDS:g}]",
)
@jobs_option
def command(
    files: tuple[str, ...], out: Path, check: bool, no_coq: bool, seconds: float, jobs: int | None
) -> None:
    """Write report.html, report.md and report.json on the claims in each FILE, or with no FILE the paper's.

    Coq checks the proofs again if it is installed. Exits as `verify check` does, and with 1 if Coq
    rejects a proof.
    """

    if not check:
        folder.require_writable(out)
    report, written = _gathered(files, seconds, jobs)
    if files:
        echo_notes(result.claim for result in report.results if result.claim)
    raise_faults(report.by_id.values())
    coq = check_with_coq(
        report.by_id.values(), run=not no_coq, jobs=jobs, progress=True, development=report.development
    )
    if any(entry.status == "not run" for entry in coq.claims.values()):
        if coq.missing:
            click.echo(f"note: {coq.missing}", err=True)
        if check:
            click.echo("note: Coq's verdicts are taken from the report, and all else is compared", err=True)
            coq = folder.with_recorded_coq(coq, out)
    report = report.with_coq(coq)
    texts, summary = folder.report_files(report, written), summarize(report)
    stale = folder.differences(out, texts) if check else []
    if not check:
        folder.write_files(out, texts)
    lines = [summary.headline, *summary.sentences]
    lines += [headline(each) for each in report.by_id.values() if each.status != "holds"][:_LISTED]
    click.echo("\n".join(lines))
    if stale:
        lines = [f"stale: {each}" for each in stale[:_LISTED]]
        lines += [f"stale: and {len(stale) - len(lines)} more files"] * (len(stale) > len(lines))
        click.echo("\n".join([*lines, "Run the same command without --check to renew the report."]))
    else:
        click.echo(
            f"The report in {out} is up to date." if check else f"Wrote {out / 'report.html'}, .md and .json."
        )
    click.get_current_context().exit(EXIT_FAILS if stale else report.exit_status)


def _gathered(
    files: tuple[str, ...], seconds: float, jobs: int | None
) -> tuple[Report, Sequence[WrittenProofs]]:
    if files:
        return own_report(files, seconds, jobs, progress=True), ()
    from verify.paper.report import paper_report  # 0.2 s, which other claims do without

    return paper_report(seconds, jobs, progress=True)
