"""`verify coq`: have Coq prove again what the kernel accepted."""

from pathlib import Path

import click

from verify.cli import coq_runs
from verify.cli.claims import run_gate
from verify.cli.options import (
    echo_json,
    files_argument,
    jobs_option,
    json_option,
    only_option,
    timeout_option,
)
from verify.gate.results import Result
from verify.report.json_results import results_json
from verify.report.terminal import summary


@click.command("coq")
@files_argument
@coq_runs.out_option
@only_option
@json_option
@timeout_option
@coq_runs.coq_timeout_option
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

    With no FILE, the claims are the paper's, and its theorems are proved whole. Exits with 1 if Coq rejects a
    proof, with 2 if Coq is not installed or cannot build the library, and otherwise as `verify check` does.
    """
    results = run_gate(files, only, seconds, jobs)
    further: list[Result] = []
    development = None
    if not files:
        from verify.paper.development import whole_paper  # it loads NumPy, which users' claims do without

        further, development = whole_paper(results, not only, seconds, jobs, progress=True)
    everything = [*results, *further]
    coq = coq_runs.run_coq(everything, development, out, coq_seconds, jobs)
    status = coq_runs.status_with_coq(everything, coq)
    if as_json:
        entries = {"claims": results, "further_claims": further}
        document = {key: coq_runs.entries_with_coq(each, coq) for key, each in entries.items()}
        echo_json({**results_json(results), **document, "exit_status": status})
    else:
        lines = [*coq_runs.coq_lines(everything, coq), "", f"Kernel: {summary(everything)}"]
        click.echo("\n".join([*lines, *coq_runs.closing_lines(everything, coq, out)]))
    click.get_current_context().exit(status)
