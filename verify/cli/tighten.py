"""`verify tighten`: the best value of a parameter."""

import click

from verify.cli.claims import echo_notes
from verify.cli.options import echo_json, jobs_option, json_option, only_option, timeout_option
from verify.cli.prove import _FormulaCommand as FormulaCommand
from verify.report.boundaries import boundary_json, boundary_lines, boundary_status
from verify.report.json_results import FORMAT_VERSION
from verify.tightening.certifying import tighten
from verify.tightening.grid import MAX_DIGITS
from verify.tightening.posing import pose


@click.command("tighten", cls=FormulaCommand)
@click.argument("subject", metavar="STATEMENT|FILE")
@click.option("--least", metavar="NAME", help="Find the least value of this parameter.")
@click.option("--largest", metavar="NAME", help="Find the largest value of this parameter.")
@click.option("--given", multiple=True, metavar="CONDITION", help="A condition of STATEMENT. Repeatable.")
@click.option("--integer", "integers", multiple=True, metavar="NAME", help="An integer variable. Repeatable.")
@click.option("--eventually", default="", metavar="NAME", help="It need hold only for all large NAME.")
@click.option("--exists", multiple=True, metavar="NAME", help="A positive constant to find. Repeatable.")
@only_option
@click.option("--between", nargs=2, metavar="LOW HIGH", help="The range.  [default: -1e100 1e100]")
@click.option(
    "--digits",
    type=click.IntRange(1, MAX_DIGITS),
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
    eventually: str,
    exists: tuple[str, ...],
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
    question = pose(
        subject,
        given,
        integers,
        least=least,
        largest=largest,
        only=only,
        between=between,
        digits=digits,
        eventually=eventually,
        exists=exists,
    )
    name = question.parameter
    echo_notes(question.claims, name)
    boundary = tighten(question, seconds, jobs)
    status = boundary_status(boundary)
    if as_json:
        head = {"format_version": FORMAT_VERSION, "exit_status": status, "parameter": name}
        echo_json({**head, "direction": "least" if largest is None else "largest", **boundary_json(boundary)})
    else:
        click.echo("\n".join(boundary_lines(question, boundary)))
    click.get_current_context().exit(status)
