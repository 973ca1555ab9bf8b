"""What `verify coq` and `verify constants --coq` share: running Coq on results, and showing its verdicts."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from verify.cli.options import positive_seconds
from verify.coq.check import DEFAULT_SECONDS, CoqReport, check_with_coq
from verify.coq.development import PROVED, Development
from verify.coq.folder import write_folder
from verify.coq.project import THEOREMS
from verify.gate.results import EXIT_FAILS, Result, exit_status
from verify.report.json_results import result_json
from verify.report.terminal import printable
from verify.runtime.errors import InputError

_COLOURS = {"checked": "green", "failed": "red"}

out_option = click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="coq",
    show_default=True,
    metavar="DIR",
    help="The folder for the .v files and their Makefile.",
)
coq_timeout_option = click.option(
    "--coq-timeout",
    "coq_seconds",
    default=DEFAULT_SECONDS,
    callback=positive_seconds,
    metavar="S",
    help=f"Seconds that coqc gets for each claim.  [default: {DEFAULT_SECONDS:g}]",
)


def run_coq(
    results: Sequence[Result], development: Development | None, out: Path, seconds: float, jobs: int | None
) -> CoqReport:
    """The files are written first, so that they are there even if Coq is not."""
    write_folder(out, check_with_coq(results, run=False, development=development).files)
    coq = check_with_coq(results, jobs=jobs, seconds=seconds, progress=True, development=development)
    if coq.missing:
        whole = "The whole proofs exist and were not run here. " if PROVED in coq.files else ""
        raise InputError(f"the files are in {out}, but nothing was checked. {whole}{coq.missing}")
    return coq


def status_with_coq(results: Sequence[Result], coq: CoqReport) -> int:
    rejected = any(entry.status == "failed" for entry in coq.claims.values())
    return EXIT_FAILS if rejected else exit_status(results)


def entries_with_coq(results: Sequence[Result], coq: CoqReport) -> list[dict[str, Any]]:
    return [result_json(result) | coq.claims[result.id].as_json() for result in results]


def coq_lines(results: Sequence[Result], coq: CoqReport) -> list[str]:
    """The claims, and then the rows that have a whole proof."""
    listed = [each for each in results if each.claim] + [each for each in results if each.whole_proof]
    width = max((len(result.id) for result in listed), default=0)
    lines = []
    for result in listed:
        entry = coq.claims[result.id]
        status = click.style(f"{entry.status:<11}", fg=_COLOURS.get(entry.status))
        in_coq = "proved in Coq" if entry.status == "checked" else "whole"
        verdict = result.verdict if result.claim else in_coq
        lines.append(f"{status}  {result.id:<{width}}  {verdict:<9}  {printable(entry.reason)}".rstrip())
    return lines


def closing_lines(results: Sequence[Result], coq: CoqReport, out: Path) -> list[str]:
    counts = Counter(coq.claims[each.id].status for each in results if each.claim or each.whole_proof)
    tally = ", ".join(f"{counts[status]:,} {status}" for status in ("checked", "failed", "unsupported"))
    whole = f", and the whole ones in {out / PROVED}" if PROVED in coq.files else ""
    return [f"Coq: {tally}.", f"The theorems are in {out / THEOREMS}{whole}."]
