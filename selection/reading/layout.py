"""Which column holds the losses, and which the labels.

A label is printed without noise, so its column is never a guess between two. Cells count only as numeric or
not, and a column of losses is numeric whatever their values.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from selection.reading.body import Body
from selection.reading.cells import is_numeric
from selection.reading.column import Column
from selection.reading.headings import Headings
from selection.reading.options import ReadOptions

_FIGURE = re.compile(rb"\x00[1-9]")  # 18-24 is a label, but 400-499 may be a rounded count


@dataclass(frozen=True)
class Layout:
    loss: int
    label: int | None  # None where the file has one column


def find_layout(headings: Headings, body: Body, options: ReadOptions, note: Callable[[str], None]) -> Layout:
    loss, label = headings.chosen(options)
    if loss is not None and label is not None:
        return Layout(loss, label)
    body.load(range(body.width))
    numeric = cache(lambda column: is_numeric(body[column]))
    free = [c for c in range(body.width) if c not in (loss, label) and body[c].lengths().any()]
    wanted = (loss is None) + (label is None)
    if len(free) < wanted:  # a blank column that has a heading is there, and lacks its values
        free = [c for c in range(body.width) if c in free or (c not in (loss, label) and headings.texts[c])]
    has_index = len(free) > wanted and _is_index(headings, free[0], body[free[0]], numbered=label is None)
    index = [free.pop(0)] if has_index else []
    if loss is None:
        if label is None and len(free) == 2:
            loss = _loss_of_two(headings, free, numeric)
        else:
            likely = headings.headed("loss", free) or [c for c in free if numeric(c)] or free
            loss = headings.only("--loss", likely, free)
        free.remove(loss)
    if label is not None:
        return Layout(loss, label)
    if not free:
        note("the labels are positions, from 0, so the order of the rows must be public")
        return Layout(loss, None)
    if len(headed := headings.headed("label", free)) == 1:
        return Layout(loss, headed[0])
    rivals = [c for c in free if not (headings.is_tally(c) and numeric(c))]
    if not rivals:
        raise headings.doubtful_label(sorted([*free, loss]))
    label = rivals[0]
    # Among several, only the first column passes, and only where all the others are numbers.
    if (len(rivals) > 1 or has_index) and label > loss:
        raise headings.doubtful_label(index + rivals)
    if len(rivals) > 1 and [c for c in rivals if not numeric(c)] != [label]:
        raise headings.doubtful_label(rivals)
    has_figures = _FIGURE.search(body[label].packed) or numeric(label)
    if len(free) > 1 or has_figures or (options.loss is None and label > loss):
        note(
            f"column {headings.name(label)} is read as the public labels, and {headings.name(loss)} as the "
            "losses; --label and --loss choose others"
        )
    return Layout(loss, label)


def _loss_of_two(headings: Headings, pair: list[int], numeric: Callable[[int], bool]) -> int:
    first, second = pair
    other = {first: second, second: first}
    if len(headed := headings.headed("label", pair)) == 1:
        return other[headed[0]]
    if len(headed := headings.like_losses(pair)) == 1 and not numeric(other[headed[0]]):
        return headed[0]
    if not numeric(first):
        return second
    if not numeric(second) and second not in headed:
        return first
    label = headings.label_of_two(first, second)
    if label is None:
        raise headings.doubtful_label(pair)
    return other[label]


def _is_index(headings: Headings, column: int, cells: Column, numbered: bool) -> bool:
    """The row numbers that pandas and R write. Unless they are all there, they could be the labels."""
    if headings.texts[column] or not any(headings.texts) or not cells.packed.replace(b"\0", b"").isdigit():
        return False
    texts = set(cells)
    return not numbered or any(texts == set(map(str, range(start, start + len(cells)))) for start in (0, 1))
