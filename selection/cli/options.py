"""The options that the subcommands share."""

from collections.abc import Callable
from fractions import Fraction
from functools import wraps
from typing import Any

import click

from selection.cli.inputs import budget_of
from selection.rational import positive

_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " "}


def _positive(ctx: click.Context, option: click.Parameter, text: str | None) -> Fraction | None:
    if text is None:
        return None
    number = positive(text, option.opts[0])
    if not 1e-300 <= number <= 1e300:
        raise ValueError(f"{option.opts[0]} must be from 1e-300 to 1e300, not {text}")
    return number


def _separator(ctx: click.Context, option: click.Parameter, text: str | None) -> str | None:
    separator = text and _SEPARATOR_NAMES.get(text, text)
    if separator is not None and (len(separator) != 1 or separator in '"\r\n'):
        raise ValueError(
            f"--separator must be one character other than a quote, or tab or space, not {text!r}"
        )
    return separator


def input_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets --rho, --epsilon and --delta as one `budget`."""

    @wraps(command)
    def with_budget(
        rho: Fraction | None, epsilon: Fraction | None, delta: Fraction | None, **rest: Any
    ) -> None:
        command(budget=budget_of(rho, epsilon, delta), **rest)

    options = (
        click.argument("file"),
        click.option("--rho", metavar="R", callback=_positive, help="The zCDP budget."),
        click.option("--epsilon", metavar="E", callback=_positive, help="With --delta, in place of --rho."),
        click.option("--delta", metavar="D", callback=_positive, help="Give (E, D)-differential privacy."),
        click.option("--candidates", metavar="LIST", help="A file with the public labels, one a line."),
        click.option(
            "--count", metavar="COLUMN", help="Count FILE's rows, one for each person, by this column."
        ),
        click.option("--loss", metavar="COLUMN", help="The private column: a heading, or a number from 1."),
        click.option("--label", metavar="COLUMN", help="The column that names the candidates."),
        click.option("--maximize", is_flag=True, help="Prefer large values, such as counts."),
        click.option(
            "--sensitivity",
            default="1",
            metavar="D",
            callback=_positive,
            help="The most by which one person can change any value.  [default: 1]",
        ),
        click.option("--separator", metavar="CHAR", callback=_separator, help="One character, tab or space."),
        click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark."),
        click.option("--encoding", metavar="NAME", help="The text encoding, such as cp1250."),
        click.option("--header/--no-header", default=None, help="Whether the first row names the columns."),
        click.option(
            "--skip", type=click.IntRange(0, 10**9), default=0, metavar="N", help="Ignore the first N lines."
        ),
        click.option(
            "--keep-totals/--drop-totals", default=None, help="Whether a row such as 'Total' is a candidate."
        ),
        click.option("--json", "as_json", is_flag=True, help="Print one JSON document."),
    )
    decorated: Callable[..., None] = with_budget
    for option in reversed(options):
        decorated = option(decorated)
    return decorated
