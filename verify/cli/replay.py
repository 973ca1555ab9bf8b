"""`verify replay`: certificates, checked by the kernel alone."""

import os
from dataclasses import dataclass
from pathlib import Path

import click

from verify.certificates.files import read_certificate
from verify.cli.options import jobs_option, positive_seconds
from verify.kernel.check import check
from verify.kernel.facts import Rejected
from verify.language.text import expression_text, head_text, statement_text
from verify.report.terminal import printable
from verify.report.values import failure_opening, found_text
from verify.runtime.errors import EXIT_BAD_INPUT, InputError
from verify.runtime.workers import Failure, Job, run_jobs

_SECONDS = 60


@dataclass(frozen=True)
class _Outcome:
    status: int  # the exit status that it calls for
    text: str


@click.command("replay")
@click.argument("paths", nargs=-1, required=True, metavar="CERTIFICATE...")
@click.option(
    "--timeout",
    "seconds",
    type=float,
    default=_SECONDS,
    callback=positive_seconds,
    metavar="S",
    help=f"Seconds for each certificate.  [default: {_SECONDS}]",
)
@jobs_option
def command(paths: tuple[str, ...], seconds: float, jobs: int | None) -> None:
    """Re-check certificates with the kernel alone, and print what each one shows.

    A folder stands for its .json files. Exits with 0 only if each certificate proves its statement.
    """
    files = [file for path in paths for file in _files(path)]
    status = 0
    for file, found in zip(
        files, run_jobs([Job(_replay, (each,), seconds) for each in files], jobs), strict=True
    ):
        if isinstance(found, Failure):
            found.raise_if_fault(f"{file}: the kernel")
        outcome = (
            _rejected(file, f"the kernel was stopped: {found.reason}")
            if isinstance(found, Failure)
            else found
        )
        click.echo(outcome.text, err=outcome.status == EXIT_BAD_INPUT)
        status = max(status, outcome.status)
    click.get_current_context().exit(status)


def _files(path: str) -> list[str]:
    if not os.path.isdir(path):
        return [path]
    if files := sorted(map(str, Path(path).glob("*.json"))):
        return files
    raise InputError(f"{path}: the folder holds no .json files")


def _rejected(file: str, reason: object) -> _Outcome:
    return _Outcome(1, f"{file}: rejected: {printable(str(reason))}")


def _replay(file: str) -> _Outcome:
    try:
        certificate = read_certificate(file)
        verdict = check(certificate)
    except InputError as error:
        return _Outcome(EXIT_BAD_INPUT, f"error: {error}")
    except Rejected as error:
        return _rejected(file, error)
    statement = certificate.statement
    lines = [f"{file}: {verdict}: {statement_text(statement)}"]
    lines += [
        f"    where {head_text(each)} = {expression_text(each.body)}" for each in statement.definitions()
    ]
    if found := found_text(certificate):
        lines.append(f"    {found}")
    if verdict == "refuted":
        lines += [f"    {failure_opening(certificate)}"] * statement.is_quantified
        lines += [f"    at {name} = {expression_text(value)}" for name, value in certificate.witness]
    return _Outcome(int(verdict != "proved"), "\n".join(lines))
