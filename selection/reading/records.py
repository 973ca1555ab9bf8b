"""The rows of a delimited text."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import Any

from selection.reading.cells import stands_for_number
from selection.reading.options import ReadOptions

# In order of precedence: "a;1,5" has a decimal comma, not a label with a semicolon.
SEPARATORS = "\t;|,"
_EXCEL_HINT = re.compile(rb'"?sep=([\t;|, ])"?[\t;,]*[\r\n]')
SAMPLE_ROWS = 200
_LONGEST_CELL = 2**31 - 1


@dataclass(frozen=True)
class Row:
    line: int  # where it starts, from 1
    cells: list[str]  # trimmed, without blank ones at the end

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Records:
    content: bytes  # UTF-8
    separator: str
    skip: int  # lines

    def after(self, line: int) -> "Records":
        return replace(self, skip=line)

    def reader(self, strict: bool = True) -> Any:
        """Raw rows, as fast as `csv` gives them. Strict, because a stray quote would swallow rows."""
        lines = io.TextIOWrapper(io.BytesIO(self.content), encoding="utf-8")
        return csv.reader(
            islice(lines, self.skip, None), delimiter=self.separator, skipinitialspace=True, strict=strict
        )

    def rows(self, strict: bool = True) -> Iterator[Row]:
        """The rows that are not blank, with their lines."""
        reader = self.reader(strict)
        line = self.skip + 1
        try:
            for raw in reader:
                if cells := trimmed(raw):
                    yield Row(line, cells)
                line = self.skip + reader.line_num + 1
        except csv.Error as error:
            problem = f"line {line}: a quote is misplaced or never closed ({error})"
            raise ValueError(f"{problem}; if the separator is another, name it with --separator") from None

    def every_row(self) -> Iterator[Row]:
        """As `rows`, but never failing: a line with a stray quote stands alone, and swallows no other."""
        csv.field_size_limit(_LONGEST_CELL)
        lines = io.TextIOWrapper(io.BytesIO(self.content), encoding="utf-8").readlines()
        parse = partial(csv.reader, delimiter=self.separator, skipinitialspace=True)
        start = self.skip
        while start < len(lines):
            reader, offset = parse(map(lines.__getitem__, range(start, len(lines))), strict=True), start
            try:
                for raw in reader:
                    if cells := trimmed(raw):
                        yield Row(start + 1, cells)
                    start = offset + reader.line_num
            except csv.Error:
                line = lines[start].replace('"', "") if lines[start].count('"') % 2 else lines[start]
                start += 1
                if cells := trimmed(next(parse([line]), [])):
                    yield Row(start, cells)

    def sample(self) -> list[Row]:
        return list(islice(self.rows(strict=False), SAMPLE_ROWS))


def trimmed(raw: list[str]) -> list[str]:
    cells = [cell.strip() for cell in raw]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def declared_records(content: bytes, options: ReadOptions) -> Records | None:
    """Where the options or the file name the separator."""
    if hint := _EXCEL_HINT.match(content):
        return Records(content, options.separator or hint[1].decode(), max(options.skip, 1))
    return Records(content, options.separator, options.skip) if options.separator else None


def find_records(content: bytes, options: ReadOptions) -> Records:
    if declared := declared_records(content, options):
        return declared
    readings = [Records(content, separator, options.skip) for separator in SEPARATORS]
    fits = [_fit(reading) for reading in readings]
    # Rows with numbers decide. Without any, the rows that split at all make for the clearest error.
    for counts in zip(*fits, strict=True):
        for reading, count in zip(readings, counts, strict=True):
            if count and 2 * count >= max(counts):
                return reading
    return readings[-1]


def _fit(records: Records) -> tuple[int, int]:
    """How many of the first rows split and hold a number, and how many split."""
    try:
        raw_rows = list(islice(filter(None, records.reader(strict=False)), SAMPLE_ROWS))
    except csv.Error:
        return 0, 0
    split = [trimmed(raw) for raw in raw_rows if len(raw) > 1]
    return sum(any(map(stands_for_number, cells)) for cells in split), len(split)
