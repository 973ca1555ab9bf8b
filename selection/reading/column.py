"""A column of text in one buffer, so that millions of cells are checked and sorted at C speed."""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

RAW_ROWS_ADVICE = "if the file has one row for each person, pass --count and --candidates"

_WORD = 8
_KEEP_BYTES = np.array([2**64 - 2 ** (64 - 8 * count) for count in range(_WORD + 1)], dtype=np.uint64)


class CellError(ValueError):
    """A fault in the data rows with these indices. Whoever knows their lines adds them to the message."""

    def __init__(self, message: str, *rows: int) -> None:
        super().__init__(message)
        self.rows = rows


def pack(cells: Iterable[str]) -> bytes:
    return "\0".join(cells).encode() + b"\0"


class Column:
    def __init__(self, packed: bytes) -> None:
        """`packed` is a NUL, then each cell in UTF-8 followed by a NUL."""
        self.packed = packed
        self.bounds = np.flatnonzero(np.frombuffer(packed, dtype=np.uint8) == 0)

    def __len__(self) -> int:
        return len(self.bounds) - 1

    def __getitem__(self, row: int) -> str:
        return self.packed[self.bounds[row] + 1 : self.bounds[row + 1]].decode()

    def __iter__(self) -> Iterator[str]:
        return iter(self.packed.decode().split("\0")[1:-1])

    def lengths(self) -> NDArray[np.intp]:
        return np.diff(self.bounds) - 1

    def label_order(self) -> NDArray[np.intp]:
        """The rows in the order that Python gives their texts, which is that of their UTF-8 bytes.

        Sorts by eight bytes at a time, and goes on only with the rows that are still tied.
        """
        words: NDArray[np.uint64] = np.ndarray(
            len(self.packed), dtype=">u8", buffer=self.packed + bytes(_WORD), strides=(1,)
        )
        order = np.arange(len(self))
        slots = order.copy()  # the places in `order` that are not settled
        cursor, remaining = self.bounds[:-1] + 1, self.lengths()
        group = np.zeros(len(self), dtype=np.intp)
        while len(slots):
            word = words[cursor] & _KEEP_BYTES[np.minimum(remaining, _WORD)]
            moves = _order_within(group, word)
            order[slots] = order[slots[moves]]
            word = word[moves]
            tied = (word[1:] == word[:-1]) & (group[1:] == group[:-1])
            has_next, has_previous = np.append(tied, False), np.append(False, tied)
            if (ended := np.flatnonzero(has_next & (word & 0xFF == 0))).size:
                first, second = sorted(order[slots[ended[0] : ended[0] + 2]].tolist())
                raise CellError(f"duplicate label {self[first]!r}; {RAW_ROWS_ADVICE}", first, second)
            keep = has_next | has_previous
            slots, group, moves = slots[keep], np.cumsum(~has_previous)[keep], moves[keep]
            cursor, remaining = cursor[moves] + _WORD, remaining[moves] - _WORD
        return order


def _order_within(group: NDArray[np.intp], word: NDArray[np.uint64]) -> NDArray[np.intp]:
    """Sort by (group, word), where `group` is sorted already. Several times as fast as `lexsort`."""
    by_word = np.argsort(word)
    if group[0] == group[-1]:
        return by_word
    count = len(word)
    return by_word[np.sort(group[by_word] * count + np.arange(count)) % count]
