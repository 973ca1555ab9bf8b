"""`verify constants`: the paper's constants, and others in their place."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from verify.cli import coq_runs
from verify.cli.options import echo_json, jobs_option, json_option, timeout_option
from verify.gate.evidence import Section, Table
from verify.gate.results import EXIT_FAILS, EXIT_HOLDS, EXIT_OPEN, Result, exit_status, raise_faults
from verify.gate.runner import check_claims
from verify.language.values import value_text
from verify.paper import development
from verify.paper.tuning import audit, sections, stronger
from verify.paper.tuning.instances import Instance
from verify.paper.tuning.obligations import UNNEEDED, constants_text, obligations, parse_settings
from verify.report.boundaries import boundary_json
from verify.report.json_results import FORMAT_VERSION, results_json
from verify.report.terminal import result_lines

Answer = tuple[int, dict[str, Any], list[str]]  # the exit status, the JSON and the text

_WIDTH = 110
_ENDINGS = {
    EXIT_HOLDS: "Every obligation of Theorem 9 is proved for these constants.",
    EXIT_FAILS: "The proof of Theorem 9 breaks with these constants.",
    EXIT_OPEN: "Nothing is refuted, but not every obligation of Theorem 9 is proved.",
}


@dataclass(frozen=True)
class _Coq:
    """The options of --coq."""

    out: Path
    seconds: float
    jobs: int | None

    def added(self, answer: Answer, results: Sequence[Result], instances: Sequence[Instance]) -> Answer:
        """The answer with Coq's verdicts. Its text ends in the whole theorems."""
        _, document, lines = answer
        proofs = development.development(results, instances)
        coq = coq_runs.run_coq(results, proofs, self.out, self.seconds, self.jobs)
        status = coq_runs.status_with_coq(results, coq)
        entries = {"exit_status": status, "claims": coq_runs.entries_with_coq(results, coq)}
        unchecked = [each for each in results if coq.claims[each.id].status != "checked"]
        lines = [*lines, *coq_runs.coq_lines(unchecked, coq), *coq_runs.closing_lines(results, coq, self.out)]
        for result in results:
            if result.whole_proof and result not in unchecked:
                lines += ["", f"{result.id} is proved in Coq, for every number of candidates and all losses:"]
                lines += [f"    {getattr(result.subject, 'summary', '')}"]
        return status, document | results_json(results) | entries, lines


@click.command("constants")
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    help="scale, exponent, threshold, subsets, rarity or share, as in threshold=2^92. Repeatable.",
)
@click.option(
    "--stronger", "is_stronger", is_flag=True, help="Prove the stronger results, and when each pays."
)
@click.option(
    "--coq", "with_coq", is_flag=True, help="With either of those, prove Theorems 9 and 5 whole in Coq."
)
@coq_runs.out_option
@json_option
@timeout_option
@coq_runs.coq_timeout_option
@jobs_option
def command(
    settings: tuple[str, ...],
    is_stronger: bool,
    with_coq: bool,
    out: Path,
    as_json: bool,
    seconds: float,
    coq_seconds: float,
    jobs: int | None,
) -> None:
    """Find how far each constant of the paper can move, or with --set check Theorem 9 for other constants.

    Exits with 0 if everything is proved, 1 if an obligation breaks or Coq rejects a proof, 2 for bad input or
    if --coq finds no Coq, and 3 if something is undecided.
    """
    if settings and is_stronger:
        raise click.UsageError("give --set or --stronger, not both")
    if with_coq and not (settings or is_stronger):
        raise click.UsageError(
            "--coq needs --set or --stronger; `verify coq` proves the paper's own constants"
        )
    coq = _Coq(out, coq_seconds, jobs) if with_coq else None
    if settings:
        status, document, lines = _what_if(settings, coq, seconds, jobs)
    elif is_stronger:
        status, document, lines = _stronger(coq, seconds, jobs)
    else:
        status, document, lines = _audit(seconds, jobs)
    if as_json:
        echo_json(document)
    else:
        click.echo("\n".join(lines).rstrip())
    click.get_current_context().exit(status)


def _what_if(settings: Sequence[str], coq: _Coq | None, seconds: float, jobs: int | None) -> Answer:
    constants = parse_settings(settings)
    results = check_claims(obligations(constants), seconds=seconds, jobs=jobs, progress=True)
    raise_faults(results)
    status, values = exit_status(results), constants_text(constants)
    rows = tuple((result.verdict, result.id, result.source) for result in results)
    lines = [", ".join(f"{name} = {value}" for name, value in values.items()), ""]
    lines += _table_lines(Table("", ("verdict", "obligation", "the step that needs it"), rows))
    for result in results:
        if result.status != "holds":
            lines += ["", *result_lines(result)]
    lines += ["", _ENDINGS[status]]
    answer = status, {**results_json(results), "constants": values}, lines
    if status == EXIT_HOLDS and coq:
        lines.append(f"The proof in Coq does without {' and '.join(UNNEEDED)}.")
        made, further = development.own_instance(constants, results, seconds, jobs)
        return coq.added(answer, [*results, *further], [made])
    if status == EXIT_HOLDS:
        lines += [
            "It follows that RecurGap's error is at most",
            f"    {sections.theorem_9_bound(constants)}",
            "with probability at least 1 − β, for 0 < β < 0.001. Add --coq to have that step proved.",
        ]
    elif coq:
        lines.append("So there is no theorem for Coq to prove.")
    return answer


def _audit(seconds: float, jobs: int | None) -> Answer:
    entries = audit.audit(seconds, jobs, progress=True)
    status = EXIT_HOLDS if all(entry.is_settled for entry in entries) else EXIT_OPEN
    table = [
        {
            "name": entry.name,
            "role": entry.role,
            "paper": value_text(entry.paper),
            "lower": boundary_json(entry.lower),
            "upper": boundary_json(entry.upper),
        }
        for entry in entries
    ]
    document = {"format_version": FORMAT_VERSION, "exit_status": status, "audit": table}
    lines = list(_section_lines(sections.audit_section(entries)))
    if status != EXIT_HOLDS:
        lines += ["Not every boundary is settled. A longer --timeout may help."]
    return status, document, lines


def _stronger(coq: _Coq | None, seconds: float, jobs: int | None) -> Answer:
    certified = stronger.certify(seconds, jobs, progress=True)
    results = list(certified.results.values())
    sets = [
        {
            "id": variant.id,
            "constants": constants_text(variant.constants),
            "claims": [claim.id for claim in variant.claims()],
        }
        for variant in certified.variants
    ]
    lines = [line for section in sections.stronger_sections(certified) for line in _section_lines(section)]
    lines += [line for result in results if result.status != "holds" for line in result_lines(result)]
    answer = exit_status(results), {**results_json(results), "sets": sets}, lines
    if coq is None:
        return answer
    rows = [
        row for variant in certified.variants for row in development.theorem_rows(variant, certified.results)
    ]
    return coq.added(answer, [*results, *rows], certified.variants)


def _section_lines(section: Section) -> Iterator[str]:
    """Plots are left to the report."""
    yield from (section.title, "")
    for block in section.blocks:
        if isinstance(block, str):
            yield from (*textwrap.wrap(block, _WIDTH), "")
        elif isinstance(block, Table):
            yield from (*textwrap.wrap(block.caption, _WIDTH), *_table_lines(block), "")


def _table_lines(table: Table) -> list[str]:
    rows = [table.columns, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
