"""The report's section on margins: how much room each claim has, as far as mpmath saw."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from verify.gate.evidence import Plot, Section, Series, Table
from verify.gate.results import Result
from verify.language.expression import Expr, number
from verify.language.statement import Statement
from verify.precision.display import decimal_text
from verify.precision.evaluation import Evaluator, Point, point_text
from verify.precision.findings import place_text
from verify.precision.points import find_points
from verify.precision.sweep import read_points
from verify.precision.values import Missing, as_range
from verify.report.wording import MARGIN, short_name

_TRIED, _DRAWN = 40, 80  # points
_REACH = 10**6  # how far from 1 a plot goes, as a factor


def margins_section(results: Sequence[Result], caption: str = "") -> Section | None:
    """`caption` says what the long sweeps cover, if there are any."""
    plots = [plot for result in results for plot in result.plots]
    rows = [
        (short_name(result), f"{sweep.points:,}", sweep.least.margin, place_text(sweep.least.point))
        for result in results
        if (sweep := result.long_sweep) and sweep.least
    ]
    stops = [
        f"{short_name(result)}: {' '.join(sweep.stopped)}"
        for result in results
        if (sweep := result.long_sweep) and sweep.stopped
    ]
    if rows and not stops:
        stops = ["No sweep had to stop or to leave a point out."]
    columns = ("Claim", "Points", "Least margin", "Where")
    tables = [Table(caption, columns, tuple(rows))] if rows else []
    return Section("margins", "Margins", (MARGIN, *tables, *stops, *plots)) if plots or rows else None


def margin_plot(plot_id: str, name: str, statement: Statement, witness: Point) -> Plot | None:
    """The margin along the variable that moves it most, through the tightest point of a moderate size."""
    points = [*filter(None, [witness]), *find_points(statement, _TRIED)]
    margins = [reading.margin for reading in read_points(statement, points)]
    ranked = [
        (not all(map(_is_moderate, point.values())), margin, index)
        for index, (point, margin) in enumerate(zip(points, margins, strict=True))
        if margin is not None
    ]
    if not ranked:
        return None
    centre = points[min(ranked)[2]]
    plots = list(_slices(plot_id, name, statement, centre, points))
    return max(plots, key=lambda plot: max(plot.series[0].y) - min(plot.series[0].y), default=None)


def _slices(
    plot_id: str, name: str, statement: Statement, centre: Point, seen: list[Point]
) -> Iterator[Plot]:
    for variable in statement.variables():
        if (middle := _float(centre[variable])) is None:
            continue
        others = [_float(point[variable]) for point in seen]
        inside = _curve(statement, centre, variable, [x for x in (middle, *others) if x is not None])
        if len(inside) < 2:
            continue
        grid, logarithmic = _grid(min(inside), middle, max(inside))
        curve = _curve(statement, centre, variable, [middle, *grid])
        if len(set(curve.values())) < 2:
            continue
        held = point_text({other: value for other, value in centre.items() if other != variable})
        is_whole = variable in statement.integers
        series = Series("margin", tuple(curve), tuple(curve.values()), "points" if is_whole else "line")
        zero = Series("the sides touch", (min(curve), max(curve)), (0.0, 0.0), "dashed")
        caption = f"{name}: the margin along {variable}" + (f", {place_text(held)}." if held else ".")
        yield Plot(plot_id, caption, variable, "margin", (series, zero), log_x=logarithmic)


def _grid(low: float, middle: float, high: float) -> tuple[list[float], bool]:
    shares = [step / _DRAWN for step in range(_DRAWN + 1)]
    if low > 0 and high > 1000 * low and (high > 1000 or middle < 0.01):
        low, high = max(low, middle / _REACH), min(high, middle * _REACH)
        return [low * (high / low) ** share for share in shares], True
    if high - low > 1000:
        reach = max(5, 2 * abs(middle))
        low, high = max(low, middle - reach), min(high, middle + reach)
    return [low + (high - low) * share for share in shares], False


def _curve(statement: Statement, centre: Point, variable: str, values: list[float]) -> dict[float, float]:
    """The margin at each of the values that meets the conditions, in increasing order."""
    is_whole = variable in statement.integers
    exact = sorted({Fraction(round(x) if is_whole else f"{x:.8g}") for x in values})
    readings = read_points(statement, [{**centre, variable: number(x)} for x in exact])
    return {
        float(x): float(f"{reading.margin:.5g}")
        for x, reading in zip(exact, readings, strict=True)
        if reading.margin is not None
    }


def _float(term: Expr) -> float | None:
    """None for a value that no axis can show."""
    value = Evaluator().value(term)
    if isinstance(value, Missing):
        return None
    text = decimal_text(as_range(value, 64)[0], 15)
    is_shown = "^" not in text and (text == "0" or 1e-290 < abs(float(text)) < 1e290)
    return float(text) if is_shown else None


def _is_moderate(term: Expr) -> bool:
    value = _float(term)
    return value is not None and (value == 0 or 1 / 1000 <= abs(value) <= 1000)
