"""`verify check`: the gate."""

from pathlib import Path

import click

from verify.certificates.files import write_certificate
from verify.cli.claims import run_gate
from verify.cli.options import (
    echo_annotations,
    echo_json,
    files_argument,
    jobs_option,
    json_option,
    only_option,
    timeout_option,
)
from verify.gate.cache import users_store
from verify.gate.results import Result, exit_status
from verify.report.annotations import error_annotations, result_annotations
from verify.report.terminal import check_lines, result_lines, summary
from verify.runtime.errors import InputError
from verify.runtime.files import file_stem, write_atomically


@click.command("check")
@files_argument
@only_option
@json_option
@click.option("--proofs", is_flag=True, help="Print each claim with its proof or counterexample.")
@click.option("--latex", is_flag=True, help="Print the same as LaTeX.")
@click.option("--junit", type=click.Path(dir_okay=False), metavar="F", help="Also write JUnit XML to F.")
@timeout_option
@jobs_option
@click.option(
    "--no-cache", is_flag=True, help="Compute everything afresh, and keep nothing for the next run."
)
@click.option(
    "--certificates",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write DIR/ID.json for each proved claim.",
)
def command(
    files: tuple[str, ...],
    only: tuple[str, ...],
    as_json: bool,
    proofs: bool,
    latex: bool,
    junit: str | None,
    seconds: float,
    jobs: int | None,
    no_cache: bool,
    certificates: Path | None,
) -> None:
    """Check the claims in each FILE (TOML, or .tex with comments), or with no FILE the paper's.

    Exits with 0 if everything holds, 1 if something fails, 2 for bad input, and 3 if nothing fails but
    something is undecided.
    """
    if as_json and (proofs or latex):
        raise click.UsageError("--json does not go with --proofs or --latex")
    if junit is not None and junit.lower().endswith((".toml", ".tex")):  # as in `--junit *.toml`
        raise InputError(f"--junit {junit}: that looks like a claim file, and would be overwritten")
    store = None if no_cache else users_store()
    try:
        results = run_gate(files, only, seconds, jobs, shows_faults=True, store=store)
    except InputError as error:
        echo_annotations(error_annotations(str(error)), as_json or latex)
        raise
    if proofs or latex:
        from verify.report.proofs.shortest import with_shortest_proofs

        results = with_shortest_proofs(results, seconds, jobs)
    # The files come first, since a closed pipe ends the command; the results are shown even if they fail.
    try:
        if junit is not None:
            from verify.report.junit import junit_xml  # plain output loads no other format

            write_atomically(junit, junit_xml(results))
        for result in results:
            if certificates and result.certificate and result.verdict == "proved":
                write_certificate(certificates / f"{file_stem(result.id)}.json", result.certificate)
    finally:
        if as_json:
            from verify.report.json_results import results_json

            echo_json(results_json(results))
        elif latex:
            from verify.report.proofs.explanation import explanation_latex

            click.echo(
                "\n\n\\medskip\n".join(explanation_latex(each, each.id) for each in results if each.claim)
            )
        elif proofs:
            click.echo("\n\n".join([*map(_explained, results), summary(results)]))
        else:
            click.echo("\n".join(check_lines(results)))
    echo_annotations(result_annotations(results), as_json or latex)
    click.get_current_context().exit(exit_status(results))


def _explained(result: Result) -> str:
    from verify.report.proofs.explanation import explanation_text

    return explanation_text(result, result.id) if result.claim else "\n".join(result_lines(result))
