"""Draws a Plot as SVG. A template gives the same bytes everywhere, which a plotting library does not."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from verify.gate.evidence import Plot, Series
from verify.report.figures.axes import axis_for, can_show
from verify.report.templating import render

_WIDTH, _TOP, _RIGHT, _BOTTOM = 460, 28, 452, 232
_LEGEND_TOP, _LEGEND_LINE = 288, 18
_CHARACTER = 7  # a generous width at the plots' font size, since the reader's font is unknown
_COLOURS = 6

Point = tuple[float, float]


@dataclass(frozen=True)
class _Curve:
    label: str
    style: str
    colour: int
    path: str
    markers: list[Point]
    legend: Point


def plot_svg(plot: Plot, standalone: bool = False) -> str:
    """A standalone picture carries its own styles; otherwise it takes those of the page."""
    points = [_visible(plot, series.x, series.y) for series in plot.series]
    bars = [list(_bars(plot, series)) for series in plot.series]
    everything = [point for each in points for point in each]
    everything += [end for each in bars for bar in each for end in bar]
    across = axis_for((x for x, _ in everything), plot.log_x)
    up = axis_for((y for _, y in everything), plot.log_y)
    left = 14 + _CHARACTER * max((len(label) for _, label in up.ticks()), default=0)

    def horizontal(share: float) -> float:
        return round(left + share * (_RIGHT - left), 1)

    def vertical(share: float) -> float:
        return round(_BOTTOM - share * (_BOTTOM - _TOP), 1)

    def placed(point: Point) -> Point:
        return horizontal(across.share(point[0])), vertical(up.share(point[1]))

    curves = []
    for index, (series, legend) in enumerate(zip(plot.series, _legend(plot), strict=True)):
        pixels = [placed(point) for point in points[index]]
        as_points = series.style == "points" or len(pixels) == 1
        path = "" if as_points else _path(pixels, series.style)
        path += "".join(_path([placed(end) for end in bar], "line") for bar in bars[index])
        markers = list(dict.fromkeys(pixels)) if as_points else []
        curves.append(_Curve(series.label, series.style, index % _COLOURS, path, markers, legend))
    return render(
        "plot.svg.j2",
        plot=plot,
        standalone=standalone,
        curves=curves,
        width=_WIDTH,
        height=max((curve.legend[1] for curve in curves), default=_LEGEND_TOP) + 12,
        frame={"left": left, "right": _RIGHT, "top": _TOP, "bottom": _BOTTOM},
        x_ticks=[(horizontal(share), label) for share, label in across.ticks()],
        y_ticks=[(vertical(share), label) for share, label in up.ticks()],
    )


def _visible(plot: Plot, xs: tuple[float, ...], ys: tuple[float, ...]) -> list[Point]:
    return [
        (x, y) for x, y in zip(xs, ys, strict=True) if can_show(x, plot.log_x) and can_show(y, plot.log_y)
    ]


def _bars(plot: Plot, series: Series) -> Iterator[list[Point]]:
    for x, low, high in zip(series.x, series.low, series.high, strict=False):
        if len(ends := _visible(plot, (x, x), (low, high))) == 2:
            yield ends


def _path(pixels: list[Point], style: str) -> str:
    if not pixels:
        return ""
    (x, y), *rest = _thinned(pixels)
    move = "H{:g}V{:g}" if style == "steps" else "L{:g} {:g}"
    return f"M{x:g} {y:g}" + "".join(move.format(*point) for point in rest)


def _thinned(pixels: list[Point]) -> Iterator[Point]:
    """Of each column of pixels the first, last, highest and lowest point, so that no dip is lost."""
    for _, group in groupby(pixels, key=lambda point: int(point[0])):
        column = list(group)
        heights = [y for _, y in column]
        kept = {0, len(column) - 1, heights.index(min(heights)), heights.index(max(heights))}
        yield from (column[index] for index in sorted(kept))


def _legend(plot: Plot) -> Iterator[Point]:
    x, y = 8, _LEGEND_TOP
    for series in plot.series:
        width = 38 + _CHARACTER * len(series.label)
        if x > 8 and x + width > _WIDTH:
            x, y = 8, y + _LEGEND_LINE
        yield x, y
        x += width
