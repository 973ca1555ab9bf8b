"""From the options to a budget and candidates. Whatever is wrong is refused before any budget is spent."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import click

from selection.reading.options import ReadOptions

if TYPE_CHECKING:
    from selection.candidates import Candidates


@dataclass(frozen=True)
class Budget:
    rho: Fraction
    epsilon: Fraction | None = None
    delta: Fraction | None = None


def budget_of(rho: Fraction | None, epsilon: Fraction | None, delta: Fraction | None) -> Budget:
    if rho is not None and epsilon is None and delta is None:
        return Budget(rho)
    if rho is not None or epsilon is None or delta is None:
        raise ValueError("give the budget either as --rho, or as --epsilon and --delta")
    if delta >= 1:
        raise ValueError(f"--delta must be below 1, not {float(delta):g}")
    from selection.arguments.budget import rho_for

    rho = rho_for(epsilon, delta)
    if rho < 1e-300:
        raise ValueError("--epsilon and --delta are too small: they leave a rho below 1e-300")
    return Budget(rho, epsilon, delta)


def read_input(
    file: str, candidates: str | None, maximize: bool, sensitivity: Fraction, **reading: Any
) -> "tuple[Candidates, int]":
    """The candidates, and the number of rows outside the list, which is private."""
    from selection.reading.files import read_candidates, read_list, read_over_list

    options = ReadOptions(**reading)
    if options.count is not None:
        _check_count(options, candidates, sensitivity)
    if candidates is None:
        with _content_of(file) as content:
            return read_candidates(content, options, note).oriented(maximize, sensitivity), 0
    _check_list(file, candidates, options)
    with _content_of(candidates) as content:
        public = read_list(content, options.encoding, lambda message: note(f"{candidates}: {message}"))
    with _content_of(file) as content:
        listed, ignored = read_over_list(content, public, options, note)
    if options.count is not None and not maximize:
        note("the least common candidate is the best; pass --maximize for the most common")
    return listed.oriented(maximize, sensitivity), ignored


def note(message: str) -> None:
    click.echo(f"note: {message}", err=True)


def _check_count(options: ReadOptions, candidates: str | None, sensitivity: Fraction) -> None:
    if candidates is None:
        raise ValueError(
            "--count needs --candidates, the public list: the values that occur in the file are private"
        )
    if options.loss is not None or options.label is not None:
        raise ValueError("--count names the labels and makes the losses, so it takes no --loss or --label")
    if sensitivity < 1:
        raise ValueError("with --count, --sensitivity is the most rows that one person has: at least 1")


def _check_list(file: str, candidates: str, options: ReadOptions) -> None:
    if options.keep_totals is not None:
        raise ValueError("--candidates says which rows count, so it takes no --keep-totals or --drop-totals")
    with suppress(OSError):  # reading the file will name the cause
        if file == candidates or os.path.samefile(file, candidates):
            raise ValueError("--candidates must be a public list, not the same input as the private data")


@contextmanager
def _content_of(file: str) -> Iterator[bytes]:
    """An error that its reader raises gains the file's name."""
    name = "standard input" if file == "-" else file
    try:
        with click.open_file(file, "rb") as stream:
            content = stream.read()
        yield content
    except OSError as error:
        raise ValueError(f"{name}: {error.strerror}") from None
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
