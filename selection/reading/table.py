"""Read the candidates of a CSV or TSV file."""

from collections.abc import Callable
from itertools import islice, pairwise

import numpy as np

from selection.candidates import Candidates
from selection.reading.body import Body
from selection.reading.cells import is_amount
from selection.reading.column import RAW_ROWS_ADVICE, CellError, Column, pack
from selection.reading.header import check_header, looks_like_heading, split_header
from selection.reading.headings import Headings
from selection.reading.layout import Layout, find_layout
from selection.reading.numbers import read_losses
from selection.reading.options import ReadOptions
from selection.reading.records import SEPARATORS, Records, Row, declared_records, find_records
from selection.reading.totals import rows_to_drop

_TITLE_ROWS = 5  # a word among the losses is no header if more rows than this precede it


def read_table(content: bytes, options: ReadOptions, note: Callable[[str], None]) -> Candidates:
    records = find_records(content, options)
    header, first_rows = split_header(records.sample(), options, note)
    data = records.after(first_rows[0].line - 1)
    texts = header.cells if header else [""] * _width(data, first_rows)
    body, layout = Body(data, len(texts)), None
    try:
        layout = find_layout(Headings(texts), body, options, note)
        if header:
            check_header(header, layout.loss, options, note)
        body.load(column for column in (layout.loss, layout.label) if column is not None)
        if layout.label is None:
            losses = read_losses(
                _filled(body, body[layout.loss], "loss"), options.decimal, data.separator, note
            )
            _refuse_gaps(data, len(losses), header.line if header else data.skip)
            return Candidates(losses)
        if not header and not declared_records(content, options):
            _refuse_joined_cells(body[layout.label], data.separator)
        return _labelled(body, layout.loss, layout.label, options, note)
    except CellError as error:
        found = enumerate(islice(data.rows(), max(error.rows) + 1))
        lines = [row.line for index, row in found if index in error.rows]
        place = f"line {lines[0]}" if len(lines) == 1 else f"lines {lines[0]} and {lines[1]}"
        top = first_rows[:1] if header else first_rows[1:_TITLE_ROWS]
        advice = next((_advice(row, layout) for row in top if layout and lines == [row.line]), "")
        raise ValueError(f"{place}: {error}{advice}") from None


def _width(data: Records, first_rows: list[Row]) -> int:
    """Blank cells at the end of the first row count too, since a later row may fill them."""
    return max(len(next(data.reader(strict=False))), *(len(row.cells) for row in first_rows))


def _labelled(
    body: Body, loss: int, label: int, options: ReadOptions, note: Callable[[str], None]
) -> Candidates:
    labels, cells = _filled(body, body[label], "label"), body[loss]
    if dropped := set(rows_to_drop(labels, options.keep_totals, note)):
        # They stay in place for now, so that an error finds its line, but with cells that can cause none.
        cells = Column(b"\0" + pack("0" if row in dropped else cell for row, cell in enumerate(cells)))
        labels = Column(
            b"\0" + pack(f" {row}" if row in dropped else cell for row, cell in enumerate(labels))
        )
    losses = read_losses(_filled(body, cells, "loss"), options.decimal, body.records.separator, note)
    order = labels.label_order()
    if dropped:
        order = order[~np.isin(order, list(dropped))]
        if not order.size:
            raise CellError("there are no candidates: every row is a total", 0)
    return Candidates(losses.restricted(order), lambda y: labels[order[y]])


def _filled(body: Body, cells: Column, kind: str) -> Column:
    if (blank := np.flatnonzero(cells.lengths() == 0)).size:
        index = int(blank[0])
        row = next(islice(body.records.rows(), index, None))
        raise CellError(f"the {kind} is missing beside {next(filter(None, row.cells))[:40]!r}", index)
    return cells


def _advice(row: Row, layout: Layout) -> str:
    """A bad row at the top may mean that the table itself was misread."""
    cell = row.cell(layout.loss)
    if looks_like_heading(cell):
        return f"; if this is the header, pass --skip {row.line - 1}; {RAW_ROWS_ADVICE}"
    if layout.label is None and len(cell.split()) > 1:
        return "; if spaces separate the columns, pass --separator space"
    return ""


def _refuse_joined_cells(labels: Column, separator: str) -> None:
    """Split at the wrong place, `2020|north,412` gives a label that ends in the private number."""

    def holds_loss(label: str, other: str) -> bool:
        cells = label.split(other)
        return len(cells) > 1 and not is_amount(label) and any(is_amount(cell.strip()) for cell in cells)

    for other in SEPARATORS.replace(separator, ""):
        if other.encode() in labels.packed and all(holds_loss(label, other) for label in labels):
            raise CellError(
                f"both {separator!r} and {other!r} could separate the columns; pass --separator", 0
            )


def _refuse_gaps(data: Records, count: int, line_above: int) -> None:
    """Where positions are the labels, skipping a blank row would rename every candidate below it."""
    body = data.content.rstrip()
    if max(body.count(b"\n"), body.count(b"\r")) + 1 - line_above == count:
        return
    for above, below in pairwise([line_above, *(row.line for row in data.rows())]):
        if below > above + 1:
            raise ValueError(
                f"line {above + 1} is blank, which in a file without labels may be a missing loss; "
                "fill it or delete it"
            )
