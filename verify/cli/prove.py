"""`verify prove`: one claim from the command line."""

import re

import click

from verify.api import check_statement
from verify.certificates.files import write_certificate
from verify.cli.claims import echo_notes
from verify.cli.options import echo_json, json_option, log_base_option, timeout_option
from verify.gate.results import exit_status
from verify.reading.lone_claim import lone_claim, split_definition
from verify.report.json_results import results_json
from verify.report.proofs.explanation import explanation_latex, explanation_text, steps
from verify.report.proofs.lines import indented_rows
from verify.report.proofs.shortest import with_shortest_proofs

_SIGNED_FORMULA = re.compile(r"-(?!-).*[<>=≤≥≠⩽⩾≦≧\\]", re.DOTALL)


class _FormulaCommand(click.Command):
    """Takes "-x^2 <= 0" for a statement, not for a row of options."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if "--" in args:
            return super().parse_args(ctx, args)
        options: list[str] = []
        formulas: list[str] = []
        for before, arg in zip(["", *args], args, strict=False):
            (
                formulas if _SIGNED_FORMULA.match(arg) and before not in ("--given", "--define") else options
            ).append(arg)
        return super().parse_args(ctx, [*options, "--", *formulas] if formulas else options)


@click.command("prove", cls=_FormulaCommand)
@click.argument("statement")
@click.option("--given", multiple=True, metavar="CONDITION", help="Such as 'x, y > 0'. Repeatable.")
@click.option("--integer", "integers", multiple=True, metavar="NAME", help="An integer variable. Repeatable.")
@click.option("--eventually", default="", metavar="NAME", help="It need hold only for all large NAME.")
@click.option("--exists", multiple=True, metavar="NAME", help="A positive constant to find. Repeatable.")
@click.option("--define", multiple=True, metavar="'HEAD = BODY'", help="Such as 'f(x) = x^2'. Repeatable.")
@log_base_option
@json_option
@click.option("--latex", is_flag=True, help="Print the answer as LaTeX.")
@timeout_option
@click.option(
    "--certificate", type=click.Path(dir_okay=False), metavar="F", help="Write the certificate to F."
)
def command(
    statement: str,
    given: tuple[str, ...],
    integers: tuple[str, ...],
    eventually: str,
    exists: tuple[str, ...],
    define: tuple[str, ...],
    log_base: str | None,
    as_json: bool,
    latex: bool,
    seconds: float,
    certificate: str | None,
) -> None:
    """Prove one STATEMENT in readable steps, or find a counterexample. It is plain text or LaTeX.

    \b
    Example: verify prove "ln(1 + x) <= x" --given "x > -1"
    """
    if as_json and latex:
        raise click.UsageError("give --json or --latex, not both; the JSON holds the statement as LaTeX")
    table = dict(map(split_definition, define))
    if len(table) < len(define):
        raise click.UsageError("two of the definitions have the same head")
    texts = (statement, given, integers, table, eventually, exists)
    result = check_statement(lambda log: lone_claim(*texts, log=log), log_base, seconds)
    if not as_json:
        (result,) = with_shortest_proofs([result], seconds, jobs=1)
    echo_notes([result.claim] if result.claim else [])
    if as_json:
        document = results_json([result])
        document["claims"][0]["steps"] = indented_rows(steps(result))
        echo_json(document)
    else:
        click.echo(explanation_latex(result) if latex else explanation_text(result))
    if certificate is not None and result.certificate:
        write_certificate(certificate, result.certificate)
    click.get_current_context().exit(exit_status([result]))
