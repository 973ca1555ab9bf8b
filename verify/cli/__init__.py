"""The `verify` command. Each subcommand is the `command` of the module with its name.

It may import all else.
"""

import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import click

from verify.runtime.errors import EXIT_BAD_INPUT, EXIT_INTERNAL_ERROR, InputError, InternalError, described
from verify.runtime.recursion import deep_recursion

COMMANDS = (
    "scan",
    "check",
    "prove",
    "replay",
    "tighten",
    "report",
    "coq",
    "constants",
    "subsample",
    "simulate",
)
EXIT_INTERRUPTED = 130
EXIT_BROKEN_PIPE = 141

_OBJECTS_PER_COLLECTION = 100_000  # certificates have millions, with no cycles among them


class LazyCommands(click.Group):
    """Imports only the subcommand that runs, so that `replay` loads no search and no plotting."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        gc.disable()  # importing makes many objects and no garbage
        try:
            command: click.Command = importlib.import_module(f"verify.cli.{cmd_name}").command
        finally:
            gc.enable()
        return command

    def make_context(self, *args: Any, **options: Any) -> click.Context:
        with _errors_as_statuses():  # --help runs here, and imports every subcommand
            return super().make_context(*args, **options)

    def invoke(self, ctx: click.Context) -> None:
        with _errors_as_statuses(), deep_recursion():
            super().invoke(ctx)


@contextmanager
def _errors_as_statuses() -> Iterator[None]:
    """Click and Python would exit with 1 for each of these, which means "refuted" here."""
    try:
        yield
    except (click.exceptions.Exit, click.UsageError):
        raise
    except (InputError, click.ClickException) as error:
        click.echo(f"error: {error}", err=True)
        raise click.exceptions.Exit(EXIT_BAD_INPUT) from None
    except (KeyboardInterrupt, click.Abort):
        click.echo("interrupted", err=True)
        raise click.exceptions.Exit(EXIT_INTERRUPTED) from None
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise click.exceptions.Exit(EXIT_BROKEN_PIPE) from None
    except Exception as error:
        cause = error if isinstance(error, InternalError) else described(error)
        click.echo(f"internal error: {cause}\nThis is no verdict on any claim. Please report it.", err=True)
        raise click.exceptions.Exit(EXIT_INTERNAL_ERROR) from None


@click.group(name="verify", cls=LazyCommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="selection-verify")
def main() -> None:
    """Prove or refute the inequalities of a paper, with certificates that a small kernel checks."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)  # or Python would end with a search for cycles among all objects
    # A console or a log in a legacy code page must not turn a Greek letter into a crash.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
