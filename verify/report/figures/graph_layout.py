"""Lays out a directed acyclic graph in rows, so that every edge runs downwards and around the boxes."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import accumulate, pairwise
from statistics import fmean

_SWEEPS = 8
_LANE = 4  # the width of the place that an edge takes in a row that it passes

Edges = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Layout:
    """A place is the x of a centre, and a row. A route has a place in each row from one box to the other."""

    places: dict[str, tuple[float, int]]
    routes: list[list[tuple[float, int]]]
    width: float


def without_shortcuts(below: Edges) -> dict[str, list[str]]:
    """Drops each edge whose ends a longer path joins."""
    reach: dict[str, set[str]] = {}
    for name in TopologicalSorter(below).static_order():
        reach[name] = {far for near in below[name] for far in (near, *reach[near])}
    return {
        name: [near for near in nears if not any(near in reach[other] for other in nears)]
        for name, nears in below.items()
    }


def lay_out(below: Edges, per_row: int, box: float, gap: float) -> Layout:
    """`box` is the width of a box, and `gap` the least space between two."""
    row_of = _rows(below, per_row)
    rows: list[list[Hashable]] = [[] for _ in range(max(row_of.values()) + 1)]
    for name, row in row_of.items():
        rows[row].append(name)
    # Edges into one box share their lanes, which keeps the picture narrow.
    paths: list[list[Hashable]] = [
        [name, *((near, row) for row in range(row_of[name] + 1, row_of[near])), near]
        for name, nears in below.items()
        for near in nears
    ]
    uppers, lowers = defaultdict(list), defaultdict(list)
    for path in paths:
        for row, (upper, lower) in enumerate(pairwise(path), row_of[str(path[0])] + 1):
            uppers[lower].append(upper)
            lowers[upper].append(lower)
            if lower not in rows[row]:
                rows[row].append(lower)
    widths = {item: (box if item in row_of else _LANE) + gap for row in rows for item in row}
    width = max(sum(widths[item] for item in row) for row in rows)
    x = dict.fromkeys(widths, width / 2)
    both = {item: uppers[item] + lowers[item] for item in widths}
    for neighbours, order in [(uppers, rows), (lowers, rows[::-1])] * _SWEEPS + [(both, rows)] * _SWEEPS:
        for items in order:
            wishes = {item: fmean(x[other] for other in neighbours[item] or [item]) for item in items}
            items.sort(key=wishes.__getitem__)
            spread = _spread([wishes[item] for item in items], [widths[item] for item in items], width)
            x.update(zip(items, spread, strict=True))
    place = {item: (round(x[item]), row) for row, items in enumerate(rows) for item in items}
    return Layout({name: place[name] for name in below}, [[place[i] for i in path] for path in paths], width)


def _rows(below: Edges, per_row: int) -> dict[str, int]:
    """Each box in the highest row that has room under all that rest on it; long chains get room first."""
    height: dict[str, int] = {}
    for name in TopologicalSorter(below).static_order():
        height[name] = max((height[near] + 1 for near in below[name]), default=0)
    row_of: dict[str, int] = {}
    waiting, row = sorted(below, key=lambda name: -height[name]), 0
    while waiting:
        blocked = {near for name in waiting for near in below[name]}
        row_of |= dict.fromkeys([name for name in waiting if name not in blocked][:per_row], row)
        waiting, row = [name for name in waiting if name not in row_of], row + 1
    return row_of


def _spread(wishes: list[float], widths: list[float], room: float) -> list[float]:
    """The centres nearest to the wishes that keep their order, do not overlap, and stay in the room."""
    offsets = [end - width / 2 for end, width in zip(accumulate(widths), widths, strict=True)]
    blocks: list[list[float]] = []  # neighbours that touch, and so move together
    for wish, offset in zip(wishes, offsets, strict=True):
        blocks.append([wish - offset])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = [min(max(fmean(block), 0), room - sum(widths)) for block in blocks for _ in block]
    return [shift + offset for shift, offset in zip(shifts, offsets, strict=True)]
