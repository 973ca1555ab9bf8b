"""Where the titles end, and whether a header follows.

Taking a candidate for a title would drop it without a word, so every doubtful row is an error.
"""

from collections.abc import Callable
from itertools import pairwise, takewhile
from statistics import mode

from selection.reading.cells import is_number, is_placeholder, resembles_number, stands_for_number
from selection.reading.options import ReadOptions
from selection.reading.records import Row

_DOUBTFUL_HEADINGS = {"x", "c", "d", "s", "#", "missing", "unknown", "hidden", "low", "zero", "error"}


def split_header(
    rows: list[Row], options: ReadOptions, note: Callable[[str], None]
) -> tuple[Row | None, list[Row]]:
    """The header, if there is one, and the data rows below it."""
    if not rows:
        raise ValueError("there are no candidates: the file is empty")
    header, start = find_header(rows, options)
    if start == len(rows):
        raise ValueError(f"there are no candidates: nothing follows line {rows[-1].line}")
    top = header or rows[start]
    if top is not rows[0]:
        note(f"the text above line {top.line} is taken for a title")
    if header is None and options.header is None:
        note(f"line {top.line} is read as a candidate; if it is a header, pass --header")
    return header, rows[start:]


def check_header(header: Row, loss: int, options: ReadOptions, note: Callable[[str], None]) -> None:
    """A first row whose loss was withheld has no number, and so passes for a header."""
    heading = header.cell(loss)
    if options.header or (options.loss and options.loss.strip().lower() == heading.lower()):
        return
    if is_placeholder(heading) or not (heading or _is_comment(header) or options.label in header.cells):
        raise ValueError(
            f"line {header.line}: {heading[:40]!r} is neither a loss nor a likely heading. "
            "If the row is a candidate, give it a loss; if it is the header, pass --header"
            + (f" --skip {header.line - 1}" if header.line > 1 else "")
        )
    # The row `ORD,about 17283` cannot be told from `airport,flights 2013`, nor `ORD,x` from `name,x`.
    if heading.lower() in _DOUBTFUL_HEADINGS or (resembles_number(heading) and not is_number(heading)):
        note(f"line {header.line} is read as the header; if it is a candidate, correct its loss")


def find_header(rows: list[Row], options: ReadOptions) -> tuple[Row | None, int]:
    """The header, and the index of the first data row."""
    if options.header is not None or not rows:
        return (rows[0], 1) if options.header and rows else (None, 0)
    width = mode([row.filled for row in reversed(rows) if not _is_comment(row)] or [1])
    # A small number names a column by its place; a large one, such as a year, by its heading.
    places = max(len(row.cells) for row in rows)
    names = {name for name in (options.loss, options.label) if name and not is_place(name, places)}
    for index, row in enumerate(rows):
        if names and names <= set(row.cells) and not any(map(is_number, set(row.cells) - names)):
            return row, index + 1
    if _has_default_headings(rows[0]):
        return rows[0], 1
    above = list(takewhile(lambda row: not _is_data(row, width), rows))
    plain = [row for row in above if not _is_comment(row)]
    if not plain:
        last = above[-1] if above else None
        return (last if last and last.filled == width > 1 else None), len(above)
    header = _likeliest_header(plain, width)
    if width == 1 or len(header.cells) > 1:
        return header, rows.index(header) + 1
    if len(above) < len(rows) and rows[len(above)].line == header.line + 1:
        raise ValueError(
            f"line {header.line}: {header.cells[0][:40]!r} has one cell, but the rows below have more. "
            f"If it is a candidate, give it a loss; if it is a title, pass --skip {header.line}; "
            "if it is the header, name the right --separator"
        )
    return None, len(above)


def _likeliest_header(rows: list[Row], width: int) -> Row:
    """Of equally full rows the first: a later one may be a candidate with a mistyped loss."""
    if width == 1:
        after_blank = [row for before, row in pairwise(rows) if row.line > before.line + 1]
        return after_blank[-1] if after_blank else rows[0]
    if max(row.filled for row in rows) == 1:
        return rows[-1]
    return max(rows, key=lambda row: (row.filled == width, row.filled))


def looks_like_heading(cell: str) -> bool:
    return cell[:1].isalpha() and not any(map(str.isdigit, cell)) and not stands_for_number(cell)


def is_place(name: str, width: int) -> bool:
    return name in map(str, range(1, width + 1))


def _is_data(row: Row, width: int) -> bool:
    return len(row.cells) >= min(width, 2) and any(map(_looks_like_loss, row.cells))


def _looks_like_loss(cell: str) -> bool:
    """Also one that will be refused, such as NaN, <5 or 1.2.3."""
    return stands_for_number(cell) or (any(map(str.isdigit, cell)) and not any(map(str.isalpha, cell)))


def _is_comment(row: Row) -> bool:
    return row.cells[0].startswith("#") and not any(map(stands_for_number, row.cells))


def _has_default_headings(row: Row) -> bool:
    """What pandas writes above unnamed columns: ",0" or ",0,1"."""
    return row.cells == ["", *map(str, range(row.filled))]
