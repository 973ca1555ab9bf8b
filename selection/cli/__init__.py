"""The `selection` command. NumPy loads only once a subcommand runs."""

from selection.cli.commands import ALGORITHMS, main

__all__ = ["ALGORITHMS", "main"]
