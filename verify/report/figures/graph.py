"""The dependency graph as SVG. Main statements are boxes, and their steps are small squares inside."""

import textwrap
from dataclasses import dataclass
from itertools import accumulate, pairwise

from verify.gate.results import Result
from verify.report.figures.graph_layout import lay_out, without_shortcuts
from verify.report.model import Report
from verify.report.templating import render
from verify.report.wording import TONES, anchor, short_name, tone, verdict_words

_MOST_BOXES = 60
_FEW = 20  # up to this many claims, each gets a box
_BOX, _GAP, _ROW_GAP = 160, 14, 34
_CELL, _CELLS_PER_LINE, _MOST_CELLS = 13, 11, 110
_NAME_LENGTH, _TITLE_LENGTH = 16, 23  # in characters
_WIDE, _NARROW = 5, 2  # boxes in a row
_LEGEND_WIDTH, _LEGEND_LINE = 250, 20


@dataclass(frozen=True)
class _Box:
    result: Result
    name: str
    lines: list[str]
    steps: list[Result]
    tone: str

    @property
    def cells_top(self) -> int:
        return 28 + 14 * len(self.lines)

    @property
    def height(self) -> int:
        lines_of_cells = -(-len(self.steps) // _CELLS_PER_LINE)
        return self.cells_top + _CELL * lines_of_cells + (6 if self.steps else 2)


def graph_svg(report: Report, *, narrow: bool = False, standalone: bool = False) -> str:
    """Empty if nothing rests on anything, or if there is too much to draw legibly."""
    names = _boxed(report)
    if not names:
        return ""
    boxes, below = {}, {}
    for name in names:
        result, reached = report.by_id[name], _reached(report, name, names)
        steps = [report.by_id[each] for each in reached if each not in names]
        steps.sort(key=lambda step: step.claim is None)
        if len(steps) > _MOST_CELLS:
            return ""
        label = short_name(result)
        label = label if len(label) <= _NAME_LENGTH else label[: _NAME_LENGTH - 1] + "…"
        lines = textwrap.wrap(result.title, _TITLE_LENGTH, max_lines=2, placeholder="…")
        boxes[name] = _Box(result, label, lines, steps, _tone(report, result))
        below[name] = [each for each in reached if each in names]
    layout = lay_out(without_shortcuts(below), _NARROW if narrow else _WIDE, _BOX, _GAP)
    heights = [0] * (1 + max(row for _, row in layout.places.values()))
    for name, (_, row) in layout.places.items():
        heights[row] = max(heights[row], boxes[name].height)
    tops = list(accumulate((height + _ROW_GAP for height in heights), initial=8))
    bottoms = {place: tops[place[1]] + boxes[name].height for name, place in layout.places.items()}
    legend = list(TONES.items()) if standalone else []
    per_line = max(1, int(layout.width // _LEGEND_WIDTH))
    legend_top = tops[-1] - _ROW_GAP + 8
    return render(
        "graph.svg.j2",
        standalone=standalone,
        width=max(layout.width, _LEGEND_WIDTH * standalone),
        height=legend_top + (_LEGEND_LINE * -(-len(legend) // per_line) + 16) * standalone,
        boxes=[(boxes[name], x - _BOX // 2, tops[row]) for name, (x, row) in layout.places.items()],
        edges=[_edge(route, bottoms[route[0]], tops) for route in layout.routes],
        legend=[
            (8 + index % per_line * _LEGEND_WIDTH, legend_top + 12 + index // per_line * _LEGEND_LINE, *entry)
            for index, entry in enumerate(legend)
        ],
        sizes={"box": _BOX, "cell": _CELL, "per_line": _CELLS_PER_LINE},
        tones=TONES,
        tone=tone,
        anchor=anchor,
        verdict_words=verdict_words,
    )


def _boxed(report: Report) -> list[str]:
    supports = {name for result in report.results for name in result.rests_on}
    linked = [result for result in report.results if result.rests_on or result.id in supports]
    heads = {group.head.id for group in report.groups if group.head}
    if heads:
        linked = [result for result in linked if result.id in heads]
    elif len(linked) > _FEW:
        linked = [result for result in linked if result.rests_on]
    return [result.id for result in linked] if len(linked) <= _MOST_BOXES else []


def _tone(report: Report, result: Result) -> str:
    """A proof does without any of its `uses` that is not proved, but the picture still leads there."""
    is_firm = all(report.by_id[name].verdict == "proved" for name in _reached(report, result.id, []))
    return "proved" if tone(result) == "solid" and not is_firm else tone(result)


def _reached(report: Report, start: str, boxed: list[str]) -> list[str]:
    """What `start` rests on, up to and including the nearest boxes."""
    reached: dict[str, None] = {}
    waiting = list(report.by_id[start].rests_on)
    for name in waiting:
        if name not in reached and name not in boxed:
            waiting += report.by_id[name].rests_on
        reached[name] = None
    return list(reached)


def _edge(route: list[tuple[float, int]], start: int, tops: list[int]) -> str:
    """Straight down through each row, and curved between two rows. It ends in an arrow head."""
    path = f"M{route[0][0]} {start}"
    for (x, _), (next_x, row) in pairwise(route):
        leave, arrive = tops[row] - _ROW_GAP, tops[row] - 6
        middle = (leave + arrive) // 2
        path += f"V{leave}C{x} {middle + 4} {next_x} {middle - 4} {next_x} {arrive}"
    return path + "v5m-3.5-4.5l3.5 4.5l3.5-4.5"
