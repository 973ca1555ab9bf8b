"""The subcommands, and what they print."""

import io
import json
import sys
from dataclasses import asdict
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from selection.cli.inputs import Budget, note, read_input
from selection.cli.options import input_options

if TYPE_CHECKING:
    from selection.candidates import Candidates
    from selection.comparison import Accuracy

EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

ALGORITHMS = ("bintree", "recurgap", "combined", "exponential", "three_runs")
_RECURGAP_IS_BINTREE = "RecurGap recurses only above 2^1000 candidates, so here it is BinTree"
_THREE_RUNS_IS_THEORY = "three_runs is a result of theory: here it keeps the best of three runs of BinTree"


class Commands(click.Group):
    def invoke(self, ctx: click.Context) -> None:
        # A label that the terminal cannot show must not be lost once its budget is spent.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")
        try:
            super().invoke(ctx)
        except ValueError as error:
            click.echo(f"error: {error}", err=True)
            ctx.exit(EXIT_BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("interrupted", err=True)
            ctx.exit(EXIT_INTERRUPTED)


@click.group(name="selection", cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="selection-verify")
def main() -> None:
    """Choose a good candidate from private losses, under zero-concentrated differential privacy."""


@main.command()
@input_options
@click.option("--algorithm", type=click.Choice(ALGORITHMS), default="bintree", show_default=True)
@click.option("--seed", type=int, metavar="S", help="Repeatable noise, for experiments: NOT private.")
def pick(budget: Budget, algorithm: str, seed: int | None, as_json: bool, **source: Any) -> None:
    """Print the label of a privately chosen candidate. Every run spends the budget.

    FILE is CSV, TSV or .npy, or - for standard input. Its labels must be public, unless --candidates
    gives the list.
    """
    from selection import mechanisms
    from selection.noise import randomness

    rng = randomness(seed)
    candidates, _ = read_input(**source)
    if seed is not None:
        note("--seed makes the noise predictable: this run is an experiment and is not private")
    if algorithm == "recurgap":
        note(_RECURGAP_IS_BINTREE)
    if algorithm == "three_runs":
        note(_THREE_RUNS_IS_THEORY)
    label = candidates.label(getattr(mechanisms, algorithm)(candidates.losses, budget.rho, rng))
    run = {"label": label, "algorithm": algorithm, **_setting(candidates, budget, private=seed is None)}
    print(json.dumps(run) if as_json else label, flush=True)


@main.command()
@input_options
@click.option("--plot", type=click.Path(dir_okay=False, path_type=Path), help="Write a .png, .svg or .pdf.")
@click.option("--seed", type=int, metavar="S", expose_value=False, help="No effect: nothing is sampled.")
def compare(budget: Budget, plot: Path | None, as_json: bool, **source: Any) -> None:
    """Tabulate each algorithm's error on FILE. The output is NOT private."""
    from tqdm import tqdm

    from selection import comparison
    from selection.plot import budgets_around, image_format, write_plot

    rho = budget.rho
    if plot:
        image_format(plot)
    budgets = budgets_around(rho) if plot else [rho]
    candidates, ignored = read_input(**source)
    if ignored:
        note(f"rows ignored, since their labels are not in the list: {ignored:,}")
    progress = tqdm(budgets, unit="budget", disable=None, leave=False, delay=1)
    sweep = {each: comparison.compare(candidates.losses, each) for each in progress}
    if plot:
        write_plot(plot, sweep, rho)
    note("this output is computed from the exact losses and is not private")
    if as_json:
        results = [asdict(result) for result in sweep[rho]]
        print(json.dumps({**_setting(candidates, budget, private=False), "algorithms": results}), flush=True)
    else:
        print(_table(sweep[rho], len(candidates.losses), rho), flush=True)


def _setting(candidates: "Candidates", budget: Budget, private: bool) -> dict[str, Any]:
    """Only public facts."""
    losses = candidates.losses
    return {
        **{name: float(value) for name, value in asdict(budget).items() if value is not None},
        "sensitivity": float(1 / abs(losses.scale)),
        "maximize": losses.scale < 0,
        "candidates": len(losses),
        "private": private,
    }


def _table(results: "list[Accuracy]", count: int, rho: Fraction) -> str:
    line = "{:<12}{:>16}{:>14}{:>16}".format
    rows = [
        line(r.algorithm, f"{r.expected_error:.4g}", f"{r.error_95:.4g}", f"{r.probability_best:.1%}")
        for r in results
    ]
    title = f"Distance from the best of {count:,} candidates at rho = {float(rho):g} (not private)"
    heading = line("algorithm", "expected error", "95% within", "picks the best")
    return "\n".join([title, "", heading, *rows, "", f"{_RECURGAP_IS_BINTREE}."])
