"""Exact linear programming, for problems too small to repay loading a solver."""

from collections.abc import Hashable, Mapping, Sequence
from fractions import Fraction
from typing import TypeVar

from flint import fmpq

Key = TypeVar("Key", bound=Hashable)
Row = dict[int, fmpq]
TARGET = -1  # the column of the right-hand side
MAX_PIVOTS = 300


def _subtract(row: Row, other: Row, multiple: fmpq) -> None:
    for column, value in other.items():
        if difference := row.get(column, 0) - multiple * value:
            row[column] = difference
        else:
            del row[column]


def nonnegative_weights(
    columns: Sequence[Mapping[Key, Fraction]], target: Mapping[Key, Fraction]
) -> dict[int, Fraction] | None:
    """Weights under which the columns add up to the target: the simplex method's first phase."""
    by_key: dict[Key, Row] = {}
    for index, column in [(TARGET, target), *enumerate(columns)]:
        for key, value in column.items():
            flip = -1 if target.get(key, 0) < 0 else 1
            by_key.setdefault(key, {})[index] = fmpq(flip * value.numerator, value.denominator)
    rows = list(by_key.values())
    shortfall: Row = {}
    for row in rows:
        if TARGET in row and not any(value > 0 for column, value in row.items() if column != TARGET):
            return None
        _subtract(shortfall, row, fmpq(-1))
    basis = [-2 - index for index in range(len(rows))]  # artificial columns leave first
    for _ in range(MAX_PIVOTS):
        if TARGET not in shortfall:
            solved = [(column, row[TARGET]) for column, row in zip(basis, rows, strict=True) if TARGET in row]
            return {column: Fraction(int(value.p), int(value.q)) for column, value in sorted(solved)}
        entering = min(
            (column for column, value in shortfall.items() if column >= 0 and value > 0), default=None
        )
        if entering is None:
            return None
        _, _, leaving = min(
            (row.get(TARGET, 0) / row[entering], basis[index], index)
            for index, row in enumerate(rows)
            if row.get(entering, 0) > 0
        )
        pivot = rows[leaving][entering]
        rows[leaving] = pivot_row = {column: value / pivot for column, value in rows[leaving].items()}
        basis[leaving] = entering
        for row in [*rows, shortfall]:
            if row is not pivot_row and entering in row:
                _subtract(row, pivot_row, row[entering])
    return None
