"""Count a file's rows, one for each person, by a column.

The form of the file is read off its header alone. If the rows had a say, one person could change how all the
others are read, and so move a count by more than 1.
"""

import re
from collections import Counter
from collections.abc import Callable
from itertools import islice

import numpy as np

from selection.candidates import Candidates
from selection.losses import Losses
from selection.reading.headings import Headings
from selection.reading.listed.public import PublicList
from selection.reading.options import ReadOptions
from selection.reading.records import SEPARATORS, Records, Row, declared_records

_PLACE = re.compile(r"[1-9][0-9]{0,2}")  # a larger number, such as a year, is a heading
_TITLE_ROWS = 10
_UNSPLIT = "\x1f"  # for a single column, whose values may hold commas


def count_rows(
    content: bytes, public: PublicList, options: ReadOptions, note: Callable[[str], None]
) -> tuple[Candidates, int]:
    name = options.count or ""
    declared = declared_records(content, options)
    readings = [declared] if declared else [Records(content, s, options.skip) for s in SEPARATORS]
    if _PLACE.fullmatch(name) and not options.header:
        records, column = _by_place(readings, int(name), options)
        rows = records.every_row()  # a header is no candidate, and so is ignored like any other stranger
    elif options.header is False:
        raise ValueError(f"--count: with --no-header, give the column's number, not {name!r}")
    else:
        records, header, column = _by_heading(readings, name, options, note)
        public.note_heading(header.cell(column), note)
        if not declared and not any(separator in _line(records, header) for separator in SEPARATORS):
            records = Records(content, _UNSPLIT, options.skip)
        rows = (row for row in records.every_row() if row.line > header.line)
    counts, ignored = np.zeros(len(public.labels), dtype=np.int64), 0
    for cell, times in Counter(row.cell(column) for row in rows).items():
        if (place := public.find(cell)) is None:
            ignored += times
        else:
            counts[place] += times
    return public.candidates(Losses(counts)), ignored


def _by_heading(
    readings: list[Records], name: str, options: ReadOptions, note: Callable[[str], None]
) -> tuple[Records, Row, int]:
    """The first row that has this heading, under the separator that gives it the most cells."""
    tops = [
        (records, row, index)
        for records in readings
        for index, row in enumerate(islice(records.every_row(), 1 if options.header else _TITLE_ROWS))
    ]
    if not tops:
        raise ValueError(f"--count: there is no column {name!r}: the file is empty, without even a header")
    headers = [top for top in tops if name.strip().lower() in map(str.lower, top[1].cells)]
    records, header, index = min(headers or tops, key=lambda top: (top[1].line, -len(top[1].cells)))
    column = Headings(header.cells).named("--count", name)
    assert column is not None
    if index:
        note(f"the text above line {header.line} is taken for a title")
    return records, header, column


def _by_place(readings: list[Records], place: int, options: ReadOptions) -> tuple[Records, int]:
    """The first row may be a person's, so it can stop the run, but never chooses the separator."""
    records = readings[-1]
    if first := next(records.every_row(), None):
        line = re.sub(r'"[^"]*"', "", _line(records, first))
        if others := [other.separator for other in readings[:-1] if other.separator in line]:
            raise ValueError(
                f"line {first.line}: {others[0]!r} may separate the columns; pass --separator or --header"
            )
        if options.header is None and line.count(records.separator) + 1 < place:
            raise ValueError(f"--count: line {first.line} has no column {place}; --no-header reads on")
    return records, place - 1


def _line(records: Records, row: Row) -> str:
    return records.content.splitlines()[row.line - 1].decode()
