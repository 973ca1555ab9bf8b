"""The data rows of a table, as whole columns."""

import csv
from collections.abc import Iterable
from itertools import islice
from operator import itemgetter

from selection.reading.column import CellError, Column, pack
from selection.reading.records import Records, trimmed

_BATCH = 256  # so few rows die young, before the garbage collector has to look at them


class Body:
    def __init__(self, records: Records, width: int) -> None:
        self.records = records
        self.width = width
        self._columns: dict[int, Column] = {}

    def __getitem__(self, column: int) -> Column:
        self.load([column])
        return self._columns[column]

    def load(self, columns: Iterable[int]) -> None:
        """Read those that are not yet known, in one pass."""
        wanted = [column for column in columns if column not in self._columns]
        if not wanted:
            return
        getters = list(map(itemgetter, wanted))
        parts: list[list[bytes]] = [[b"\0"] for _ in wanted]
        reader, count = self.records.reader(), 0
        try:
            while batch := list(islice(reader, _BATCH)):
                regular = set(map(len, batch)) == {self.width}
                cells = [list(map(str.strip, map(get, batch))) for get in getters] if regular else []
                if not any(map(all, cells)):  # a row may be blank
                    batch = self._padded(batch, count)
                    cells = [list(map(get, batch)) for get in getters]
                if batch:
                    for part, texts in zip(parts, cells, strict=True):
                        part.append(pack(texts))
                count += len(batch)
        except csv.Error:
            for _ in self.records.rows():  # fails again, this time knowing the line
                pass
            raise
        self._columns.update(zip(wanted, (Column(b"".join(part)) for part in parts), strict=True))

    def _padded(self, batch: list[list[str]], first_index: int) -> list[list[str]]:
        """The rows that are not blank, at the table's width."""
        rows = list(filter(None, map(trimmed, batch)))
        for index, cells in enumerate(rows, first_index):
            if len(cells) > self.width:
                raise CellError(too_wide(len(cells), self.width), index)
            cells.extend([""] * (self.width - len(cells)))
        return rows


def too_wide(cells: int, width: int) -> str:
    return (
        f"{cells} cells, but the table has {width}; "
        "put quotes around a label or number that holds the separator, or name the right --separator"
    )
