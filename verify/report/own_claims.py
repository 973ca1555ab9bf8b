"""The report on a user's claim files."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import PurePath

from verify.gate.evidence import Plot
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.language.statement import Statement
from verify.language.substitution import with_found
from verify.reading.claim_file import load_claims
from verify.report.margins import margin_plot, margins_section
from verify.report.model import Group, Report
from verify.runtime.progress import progress_bar
from verify.runtime.workers import Failure, Job, Pool

_MOST_PLOTS = 24
_PLOT_SECONDS = 30.0


def own_report(files: Sequence[str], seconds: float, jobs: int | None, progress: bool = False) -> Report:
    # Without its folder, a file's name is the same on every machine.
    claims = [replace(claim, file=PurePath(claim.file).name) for claim in load_claims(files)]
    results = _with_plots(check_claims(claims, seconds=seconds, jobs=jobs, progress=progress), jobs, progress)
    file_of = {claim.id: claim.file for claim in claims}
    groups = [
        Group(name, tuple(members)) for name, members in groupby(results, lambda each: file_of[each.id])
    ]
    names = [group.title for group in groups]
    title = ", ".join(names) if len(names) <= 3 else f"{names[0]} and {len(names) - 1} other files"
    section = margins_section(results)
    return Report(title, tuple(results), tuple(groups), sections=(section,) if section else ())


def _plotted(result: Result) -> Statement | None:
    """A quantified claim has margins only with what was found written in."""
    assert result.claim
    statement = result.claim.statement
    if result.found and result.certificate:
        statement = with_found(statement, dict(result.certificate.found))
    return statement if statement.variables() and not statement.is_quantified else None


def _with_plots(results: list[Result], jobs: int | None, progress: bool) -> list[Result]:
    """Claims that do not hold are the first to get a plot."""
    numbered = sorted(enumerate(results, 1), key=lambda pair: pair[1].status == "holds")
    plottable = [(n, each, statement) for n, each in numbered if (statement := _plotted(each))]
    chosen, plots = plottable[:_MOST_PLOTS], {}
    with Pool(jobs) as pool, progress_bar("plotting", len(chosen), progress) as advance:
        for number, result, statement in chosen:
            witness = dict(result.certificate.witness) if result.certificate else {}
            args = (f"margin-{number}", result.id, statement, witness)
            pool.submit(result.id, Job(margin_plot, args, _PLOT_SECONDS))
        for name, plot in pool.finished():
            if isinstance(plot, Failure):
                plot.raise_if_fault(f"the plot of {name}")
            plots[name] = (plot,) if isinstance(plot, Plot) else ()
            advance()
    return [replace(result, plots=plots.get(result.id, ())) for result in results]
