"""The report as one HTML file that needs nothing else."""

import re
from collections.abc import Sequence

from verify.gate.evidence import Plot, Table
from verify.gate.results import Result
from verify.language.expression import variable
from verify.language.statement import Chain
from verify.report import mathml, wording
from verify.report.checks import checks
from verify.report.figures.graph import graph_svg
from verify.report.figures.plots import plot_svg
from verify.report.model import Report, definitions_of
from verify.report.page_proofs import IN_HTML, WrittenProofs, page_proofs
from verify.report.proofs.lines import with_equations
from verify.report.summary import coq_tally, finding_label, summarize
from verify.report.templating import render
from verify.report.values import failure_opening, found_parts

_FIGURE = re.compile(r"[-−–+]?[0-9][0-9.,e+%-]*|–")


def report_html(report: Report, written: Sequence[WrittenProofs] = ()) -> str:
    return render(
        "page.html.j2",
        report=report,
        summary=summarize(report),
        definitions=definitions_of(report.results),
        proofs=page_proofs(report.by_id.values(), IN_HTML, written),
        graphs={"wide": graph_svg(report), "narrow": graph_svg(report, narrow=True)},
        words=wording,
        checks=checks,
        mathml=mathml,
        plot_svg=plot_svg,
        finding_label=finding_label,
        coq_tally=coq_tally,
        definitions_of=definitions_of,
        failure_opening=failure_opening,
        found_parts=found_parts,
        with_equations=with_equations,
        witness_chains=_witness_chains,
        numeric_columns=_numeric_columns,
        kind_of=_kind_of,
    )


def _witness_chains(result: Result) -> list[Chain]:
    assert result.certificate
    return [Chain((variable(name), value), ("==",)) for name, value in result.certificate.witness]


def _numeric_columns(table: Table) -> list[bool]:
    return [all(_FIGURE.fullmatch(row[at]) for row in table.rows) for at in range(len(table.columns))]


def _kind_of(block: str | Table | Plot) -> str:
    return "plot" if isinstance(block, Plot) else "table" if isinstance(block, Table) else "paragraph"
