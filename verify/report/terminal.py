"""Results as lines of text. Click drops the colours unless they go to a terminal."""

from collections import Counter
from collections.abc import Sequence

import click

from verify.gate.results import EXIT_FAILS, EXIT_HOLDS, EXIT_OPEN, STRONGEST_FIRST, Result, exit_status
from verify.language.text import statement_text
from verify.precision.findings import place_text
from verify.report.values import failure_opening, found_text
from verify.runtime.errors import EXIT_INTERNAL_ERROR

_COLOURS = {"holds": "green", "open": "yellow", "fails": "red"}
_WIDEST_ID = 36
_ENDINGS = {
    EXIT_HOLDS: "The gate passes.",
    EXIT_FAILS: "The gate fails.",
    EXIT_OPEN: "The gate does not pass: something is undecided.",
    EXIT_INTERNAL_ERROR: "The gate does not pass: there was an internal error.",
}


def printable(text: str) -> str:
    """Users' text on one line, without characters that steer a terminal or that XML forbids."""
    line = "".join(character if character.isprintable() else " " for character in text)
    return line.replace("##[", "## [")  # a command to the CI of GitHub, wherever it stands


def headline(result: Result) -> str:
    """file:line first, as editors and CI logs expect."""
    place = f"{printable(result.place)}: " if result.place else ""
    wanted = "" if result.expect in ("proved", result.verdict) else f", but should be {result.expect}"
    return f"{place}{result.id} is {result.verdict}{wanted}"


def reasons(result: Result) -> list[str]:
    """What there is to say beside the verdict and the proof."""
    lines = [result.conflict] if result.conflict else []
    if result.fault and (fault := f"Internal error: {result.fault}.") not in result.stuck:
        lines.append(fault)
    if result.claim and result.verdict == "refuted":
        opening = failure_opening(result.certificate)
        lines.append(f"{opening} {place_text(result.witness)}{':' if result.sides else '.'}")
        for side in result.sides:
            has_value = any(map(str.isdigit, side.value)) and not side.value.startswith("between")
            if side.term != side.value:
                lines.append(f"  {side.term} {'=' if has_value else 'is'} {side.value}")
    if result.found:
        lines.append(f"It holds {found_text(result.certificate)}.")
    if result.verdict == "vacuous":
        lines.append("No point meets the conditions.")
    if result.test and result.test.status != "passed":
        lines.append(result.test.detail)
    if not result.claim and result.support in ("undecided", "vacuous", "refuted"):
        lines.append(f"It rests on {result.weakest}, which is {result.support}.")
    return [printable(line) for line in (*lines, *result.stuck, result.base_note) if line]


def details(result: Result) -> list[str]:
    return [*([statement_text(result.claim.statement)] if result.claim else []), *reasons(result)]


def result_lines(result: Result) -> list[str]:
    return [headline(result), *(f"    {line}" for line in details(result))]


def check_lines(results: Sequence[Result]) -> list[str]:
    """A line for each result, then the details of those that do not hold, then a summary."""
    width = min(_WIDEST_ID, max((len(result.id) for result in results), default=0))
    lines = [_table_row(result, width) for result in results]
    for status in ("open", "fails"):
        for result in results:
            if result.status == status:
                lines += ["", *result_lines(result)]
    return [*lines, "", summary(results)]


def summary(results: Sequence[Result]) -> str:
    counts = Counter((result.verdict, _is_erratum(result)) for result in results)
    parts = [
        f"{counts[verdict, is_erratum]:,} {verdict}{' as expected' * is_erratum}"
        for verdict in STRONGEST_FIRST
        for is_erratum in (True, False)
        if counts[verdict, is_erratum]
    ]
    return f"{', '.join(parts)}. {_ENDINGS[exit_status(results)]}"


def _is_erratum(result: Result) -> bool:
    return result.verdict == result.expect != "proved"


def _table_row(result: Result, width: int) -> str:
    verdict = click.style(f"{result.verdict:<9}", fg=_COLOURS[result.status])
    notes = [printable(result.title)]
    if result.found:
        notes.append(f"({found_text(result.certificate)})")
    if result.expect != "proved":
        notes.append("(as expected)" if _is_erratum(result) else f"(should be {result.expect})")
    if result.whole_proof:
        notes.append("(a proof in Coq exists, not run here)")
    if result.claim and result.weakest:
        notes.append(f"(its support {result.weakest} is {result.support})")
    return f"{verdict}  {result.id:<{width}}  {' '.join(filter(None, notes))}".rstrip()
