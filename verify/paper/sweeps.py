"""The long sweeps of the three central claims."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product

from verify.gate.evidence import Plot, Series
from verify.gate.opinions import held_against
from verify.gate.results import Result
from verify.gate.support import with_support
from verify.language.claim import Claim
from verify.language.statement import Statement
from verify.paper.catalog import CENTRAL
from verify.precision.evaluation import Evaluator
from verify.precision.sweep import Reader, Reading, summarize
from verify.reading.plain.parser import parse_expression
from verify.runtime.progress import progress_bar
from verify.runtime.workers import Failure, Job, Pool

_SECONDS_PER_PART = 300.0
_K_PER_PART = 200
_PLOTTED_SPACING = 40  # of the integers, besides those where a margin turns


@dataclass(frozen=True)
class Grid:
    """Every K is paired with every β of `betas`, and the least K also with each fine β and each ρ."""

    integers: range = range(1000, 5001)  # the ceilings jump here
    decades: range = range(4, 301)  # K = 10^4 to 10^300
    betas: tuple[str, ...] = ("2^(-20)", "2^(-100)", "2^(-10^4)", "2^(-10^6)")  # after the largest allowed
    fine_betas: tuple[str, ...] = tuple(f"2^(-{lead}*10^{n})" for n in range(1, 6) for lead in range(1, 10))
    rhos: tuple[str, ...] = ("10^(-100)", "1/3", "10^100")

    def description(self) -> str:
        return (
            f"The long sweeps: every integer K from {self.integers[0]} to {self.integers[-1]}, then each "
            f"power of ten up to 10^{self.decades[-1]}, with β from its largest down to {self.betas[-1]}."
        )


FULL = Grid()


class LongSweeps:
    """They start at once, on the cores that the pool's other work leaves free."""

    def __init__(self, claims: Sequence[Claim], pool: Pool, grid: Grid = FULL) -> None:
        self._statements = {each.id: each.statement for each in claims if each.id in CENTRAL}
        self._pool, self._grid, self._parts = pool, grid, _parts(self._statements, grid)
        self._tickets = pool.defer(
            Job(_read, (self._statements, *part), _SECONDS_PER_PART) for part in self._parts
        )

    def added_to(self, results: Sequence[Result], progress: bool = False) -> list[Result]:
        """Fills in `long_sweep` and `plots`. A point that breaks a proved claim makes its result fail."""
        readings: dict[str, list[Reading]] = {name: [] for name in self._statements}
        stopped = []
        with progress_bar("sweeping", len(self._parts), progress) as advance:
            for (Ks, _, _), ticket in zip(self._parts, self._tickets, strict=True):
                if isinstance(value := self._pool.value_of(ticket), Failure):
                    value.raise_if_fault("a long sweep")
                    stopped.append(f"It left out K = {Ks[0]} to {Ks[-1]}: {value.reason}.")
                else:
                    for name, found in value.items():
                        readings[name] += found
                advance()

        def completed(result: Result) -> Result:
            sweep = summarize(readings[result.id])
            sweep = replace(sweep, stopped=(*sweep.stopped, *stopped))
            plots = _plots(result, readings[result.id], self._grid)
            return held_against(replace(result, long_sweep=sweep, plots=plots), sweep)

        return with_support([completed(each) if each.id in readings else each for each in results])


Part = tuple[Sequence[str], Mapping[str, Sequence[str]], Sequence[str]]  # values of K, each claim's β, and ρ


def _parts(statements: Mapping[str, Statement], grid: Grid) -> list[Part]:
    Ks = [*map(str, grid.integers), *(f"10^{n}" for n in grid.decades)]
    # Lemmas 10 and 11 leave out the end β = 0.001.
    at_end = _read(statements, Ks[-1:], dict.fromkeys(statements, ("0.001",)), ["1"])
    betas = {
        name: ["0.001" if reading.comparison else "0.001 - 10^(-30)", *grid.betas]
        for name, (reading,) in at_end.items()
    }
    main: list[Part] = [(Ks[at : at + _K_PER_PART], betas, ["1"]) for at in range(0, len(Ks), _K_PER_PART)]
    return [*main, (Ks[:1], dict.fromkeys(statements, grid.fine_betas), grid.rhos)]


def _read(
    statements: Mapping[str, Statement],
    Ks: Sequence[str],
    betas: Mapping[str, Sequence[str]],
    rhos: Sequence[str],
) -> dict[str, list[Reading]]:
    """The claims take each point in turn, since they have most of their terms in common."""
    evaluator, parsed = Evaluator(), cache(parse_expression)
    readers = {name: Reader(statement, evaluator) for name, statement in statements.items()}
    readings: dict[str, list[Reading]] = {name: [] for name in statements}
    for K, row, rho in product(Ks, zip(*betas.values(), strict=True), rhos):
        for name, beta in zip(betas, row, strict=True):
            readings[name].append(
                readers[name].at({"K": parsed(K), "beta": parsed(beta), "rho": parsed(rho)})
            )
    return readings


def _plots(result: Result, readings: Sequence[Reading], grid: Grid) -> tuple[Plot, ...]:
    margins: dict[str, dict[str, float]] = {}
    for reading in readings:
        if reading.point["rho"] == "1" and reading.margin is not None:
            margins.setdefault(reading.point["beta"], {})[reading.point["K"]] = reading.margin
    betas = list(margins)
    shown = dict.fromkeys(betas[:1] + betas[-1:])

    def series(beta: str, axis: dict[str, int], spacing: int) -> Series:
        curve = [(x, margins[beta][K]) for K, x in axis.items() if K in margins[beta]]
        kept = _thinned(curve, spacing)
        return Series(
            f"β = {beta}",
            tuple(float(x) for x, _ in kept),
            tuple(float(f"{y:.6g}") for _, y in kept),
        )

    near, far = {str(K): K for K in grid.integers}, {f"10^{n}": n for n in grid.decades}
    return tuple(
        Plot(
            f"{result.id}-margin-{name}",
            f"{result.source}: the margin {words}. The claim fails below 0.",
            label,
            "gap between the sides / largest summand",
            tuple(series(beta, axis, spacing) for beta in shown),
        )
        for name, words, label, axis, spacing in (
            ("near", "at each integer K", "K", near, _PLOTTED_SPACING),
            ("far", "at large K", "log10 K", far, 1),
        )
    )


def _thinned(curve: list[tuple[int, float]], spacing: int) -> list[tuple[int, float]]:
    """Keeps the ends and every turn, so that no dip is lost."""

    def is_kept(at: int) -> bool:
        if at % spacing == 0 or at == len(curve) - 1:
            return True
        before, here, after = (y for _, y in curve[at - 1 : at + 2])
        return (here - before) * (after - here) < 0

    return [point for at, point in enumerate(curve) if is_kept(at)]
