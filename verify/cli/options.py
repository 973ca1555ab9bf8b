"""Options that several commands have in common."""

import json
import math
import os
from collections.abc import Iterable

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
log_base_option = click.option(
    "--log-base", type=click.Choice(["e", "2", "10"]), help="What a bare log means.  [default: e]"
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")


def echo_annotations(lines: Iterable[str], is_output_taken: bool) -> None:
    """Only in GitHub's CI, which reads them from either stream."""
    if os.environ.get("GITHUB_ACTIONS") == "true":
        for line in lines:
            click.echo(line, err=is_output_taken)


def echo_json(document: object) -> None:
    click.echo(json.dumps(document, indent=2))
