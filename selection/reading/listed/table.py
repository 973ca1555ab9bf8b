"""Read the losses of the listed candidates from a table."""

from collections.abc import Callable
from itertools import islice

from selection.candidates import Candidates
from selection.reading.body import too_wide
from selection.reading.cells import is_amount
from selection.reading.column import RAW_ROWS_ADVICE, CellError, Column, pack
from selection.reading.header import find_header
from selection.reading.headings import Headings
from selection.reading.listed.public import PublicList
from selection.reading.numbers import read_losses
from selection.reading.options import ReadOptions
from selection.reading.records import SAMPLE_ROWS, SEPARATORS, Records, Row, declared_records

_MOST_COLUMNS = 999


def read_listed_table(
    content: bytes, public: PublicList, options: ReadOptions, note: Callable[[str], None]
) -> tuple[Candidates, int]:
    records = declared_records(content, options) or _likeliest_records(content, public, options)
    header, start = find_header(list(islice(records.every_row(), SAMPLE_ROWS)), options)
    rows, total = [], 0
    for total, row in enumerate(records.every_row(), 1):
        # A row taken for a title or header is kept if it names a candidate, and then refused for its loss.
        is_above = total <= start and (options.header or _is_named(header, options))
        if not is_above and _names_candidate(row, public):
            rows.append(row)
    headings = Headings(header.cells if header else [""] * _width(rows, options))
    loss, label = _columns(headings, rows, public, options)
    public.note_heading(headings.texts[label], note)

    listed: dict[int, Row] = {}
    for row in rows:
        if (place := public.find(row.cell(label))) is None:
            continue
        if place in listed:
            lines = f"lines {listed[place].line} and {row.line}"
            raise ValueError(f"{lines}: duplicate label {row.cell(label)!r}; {RAW_ROWS_ADVICE}")
        if len(row.cells) > len(headings.texts):
            raise ValueError(f"line {row.line}: {too_wide(len(row.cells), len(headings.texts))}")
        if not row.cell(loss):
            raise ValueError(f"line {row.line}: the loss is missing beside {row.cell(label)[:40]!r}")
        listed[place] = row
    cells = (listed[place].cell(loss) if place in listed else "0" for place in range(len(public.labels)))
    try:
        losses = read_losses(Column(b"\0" + pack(cells)), options.decimal, records.separator, note)
    except CellError as error:
        at = [listed[place] for place in error.rows]
        advice = "; if it is the header, pass --header" if at == [header] else ""
        raise ValueError(f"line {' and line '.join(str(row.line) for row in at)}: {error}{advice}") from None
    return public.candidates(losses), max(total - start - len(listed), 0)


def _likeliest_records(content: bytes, public: PublicList, options: ReadOptions) -> Records:
    """The separator that sets off the most candidates, or else the first to split a row."""
    readings = [Records(content, s, options.skip) for s in SEPARATORS if s.encode() in content or s == ","]

    def fit(records: Records) -> tuple[int, int]:
        split = [row for row in records.every_row() if len(row.cells) > 1]
        return sum(_names_candidate(row, public) for row in split), -(
            split[0].line if split else len(content)
        )

    return max(readings, key=fit) if len(readings) > 1 else readings[0]


def _names_candidate(row: Row, public: PublicList) -> bool:
    return any(public.find(cell) is not None for cell in row.cells)


def _is_named(header: Row | None, options: ReadOptions) -> bool:
    return header is not None and bool({options.loss, options.label} & set(header.cells))


def _width(rows: list[Row], options: ReadOptions) -> int:
    """Of a table without a header. It has the columns that the options name, even if it has no rows."""
    places = [int(name) for name in (options.loss, options.label) if name and name.isdecimal()]
    return max([2, *(min(place, _MOST_COLUMNS) for place in places), *(len(row.cells) for row in rows)])


def _columns(
    headings: Headings, rows: list[Row], public: PublicList, options: ReadOptions
) -> tuple[int, int]:
    """The losses and the labels. Whether this is in doubt depends on the headings and the list alone."""
    loss, label = headings.chosen(options)
    free = [c for c in range(len(headings.texts)) if c not in (loss, label)]
    wanted = (loss is None) + (label is None)
    if len(free) < wanted:
        raise ValueError(f"the file has one column, so no labels beside its losses; {RAW_ROWS_ADVICE}")
    is_unheaded = len(free) > wanted and any(headings.texts) and not headings.texts[free[0]]
    if is_unheaded and (label is not None or not any(map(is_amount, public.labels))):
        del free[0]  # the row numbers that pandas and R write
    if label is None:
        likely = headings.headed("label", free) or free
        if loss is None and len(likely) == len(free) == 2:
            likely = _label_of_two(headings, free, rows, public)
        label = headings.only("--label", likely, free)
        free.remove(label)
    if loss is None:
        loss = headings.only("--loss", headings.headed("loss", free) or free, free)
    return loss, label


def _label_of_two(headings: Headings, pair: list[int], rows: list[Row], public: PublicList) -> list[int]:
    if any(map(is_amount, public.labels)):
        label = headings.label_of_two(*pair)
        return [] if label is None else [label]
    # No loss is in the list. If neither column holds a candidate, both readings give all zeros.
    return [max(pair, key=lambda column: sum(public.find(row.cell(column)) is not None for row in rows))]
