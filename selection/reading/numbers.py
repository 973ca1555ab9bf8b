"""A column of numbers as people write them, read as the exact decimals that they are."""

import re
from collections import Counter
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from selection.losses import Losses
from selection.reading.cells import OTHER_MARK, grammar, is_amount, plain, split_unit
from selection.reading.column import CellError, Column, pack

_INT64_DIGITS = 18
_DOUBLE_DIGITS = 15  # decimals of up to this many digits round to distinct floats
_BEFORE_MISFIT = {mark: re.compile(rf"\x00(?!{grammar(mark)}\x00)".encode()) for mark in OTHER_MARK}
_NUMBER_BYTES = b"\0 0123456789+-.,'eE"


def read_losses(cells: Column, decimal: str | None, separator: str, note: Callable[[str], None]) -> Losses:
    packed = cells.packed if cells.packed.isascii() else plain(cells.packed.decode()).encode()
    if packed.translate(None, _NUMBER_BYTES):
        packed = _without_unit(cells, note)
    mark = _decimal_mark(cells, packed, decimal, separator, note)
    ungrouped = packed.translate(bytes.maketrans(b",", b"."), delete=f"{OTHER_MARK[mark]} '".encode())
    return _exact_losses(Column(ungrouped))


def _without_unit(cells: Column, note: Callable[[str], None]) -> bytes:
    """The bare numbers of a column that has one unit throughout. Zero is the same in any, and needs none."""
    numbers, units = [], {}
    for row, cell in enumerate(cells):
        if (amount := split_unit(cell)) is None:
            raise CellError(f"the loss {cell[:40]!r} is not a finite number", row)
        number, unit = amount
        numbers.append(number)
        if unit or number.strip("+-0.,"):
            units[row] = unit
    uses = Counter(units.values())
    usual = max(uses, key=lambda unit: (uses[unit], not unit))
    for row, unit in units.items():
        if unit != usual:
            example = next(cells[other] for other in units if units[other] == usual)
            raise CellError(
                f"the loss {cells[row]!r} is not in the unit of {example!r}; use one throughout", row
            )
    note(f"the losses are read as written, in {usual!r}, so --sensitivity must be in {usual!r} too")
    return b"\0" + pack(numbers)


def _decimal_mark(
    cells: Column, packed: bytes, given: str | None, separator: str, note: Callable[[str], None]
) -> str:
    """The mark under which every cell is a number."""
    marks = [given] if given else [".", ","] if b"." in packed or b"," in packed else ["."]
    misfit = {mark: _row_of(_BEFORE_MISFIT[mark], packed) for mark in marks}
    fitting = [mark for mark in marks if misfit[mark] == len(cells)]
    if not fitting:
        row = max(misfit.values())
        if not is_amount(cells[row]):
            raise CellError(f"the loss {cells[row][:40]!r} is not a finite number", row)
        if given:
            raise CellError(f"the loss {cells[row]!r} is not a number under --decimal '{given}'", row)
        other = min(misfit.values())
        raise CellError(f"{cells[other]!r} and {cells[row]!r} have different decimal marks", other, row)
    if len(fitting) == 1:
        return fitting[0]
    if separator == "," and b"," not in packed:
        note("'.' is read as the decimal mark; if it marks thousands, pass --decimal ','")
        return "."
    row = _row_of(re.compile(rb"[.,]"), packed)
    mark = "," if "," in cells[row] else "."
    raise CellError(
        f"{cells[row]!r} is ambiguous: pass --decimal '{mark}' if '{mark}' is the decimal mark, "
        f"or --decimal '{OTHER_MARK[mark]}' if it marks thousands",
        row,
    )


def _row_of(pattern: re.Pattern[bytes], packed: bytes) -> int:
    """The row that the first match lies in, or opens."""
    match = pattern.search(packed)
    assert match is not None
    return packed.count(0, 0, match.end()) - 1


def _exact_losses(cells: Column) -> Losses:
    """Floats order the candidates, wherever they can; the value of a loss always comes from its text."""
    spaced, longest = cells.packed.replace(b"\0", b" "), cells.lengths().max()
    has_exponent = b"e" in spaced or b"E" in spaced
    if longest <= _INT64_DIGITS and b"." not in spaced and not has_exponent:
        return Losses(np.fromstring(spaced, dtype=np.int64, sep=" "))
    floats = np.fromstring(spaced, dtype=np.float64, sep=" ")
    for row in np.flatnonzero(np.isinf(floats)).tolist():
        if "e" in cells[row].lower():  # most programs read 1e999 as infinity, and some write it for that
            raise CellError(f"the loss {cells[row][:40]!r} is beyond the range of a float", row)
    if longest <= _DOUBLE_DIGITS and not has_exponent:
        return Losses(floats, exact=lambda value: Fraction(repr(float(value))))
    rows = np.argsort(floats)
    ascending = floats[rows]
    if _rounding_merges(cells, rows, ascending):
        return Losses(np.array([Decimal(cells[row]) for row in range(len(cells))], dtype=object))
    return Losses(floats, exact=lambda value: Fraction(Decimal(cells[rows[ascending.searchsorted(value)]])))


def _rounding_merges(cells: Column, rows: NDArray[np.intp], ascending: NDArray[np.float64]) -> bool:
    """Whether two different decimals round to one float."""
    ties = np.flatnonzero(ascending[1:] == ascending[:-1])
    if not ties.size:
        return False
    texts = np.array(cells.packed.split(b"\0")[1:], dtype=object)
    left, right = texts[rows[ties]], texts[rows[ties + 1]]
    differ = left != right
    spellings = set(zip(left[differ], right[differ], strict=True))
    return any(Decimal(a.decode()) != Decimal(b.decode()) for a, b in spellings)
