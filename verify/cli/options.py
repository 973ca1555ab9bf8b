"""Options that several commands have in common."""

import json
import math

import click

from verify.runtime.workers import DEFAULT_SECONDS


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


def echo_json(document: object) -> None:
    click.echo(json.dumps(document, indent=2))
