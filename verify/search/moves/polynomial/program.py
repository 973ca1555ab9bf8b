"""The semidefinite program for an ansatz, in floating point. Nothing here is exact, or needs to be."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import log2, sqrt
from typing import NamedTuple

import clarabel
import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from verify.search.moves.polynomial.bases import Block
from verify.search.moves.polynomial.region import Poly, Powers, terms

Array = NDArray[np.float64]
MAX_ITERATIONS = 60


class Entry(NamedTuple):
    """An unknown: a place in a block's Gram matrix, or in block -1 the weight of an equation's multiple."""

    block: int
    row: int
    column: int
    poly: Poly  # what it is multiplied by


class Solution(NamedTuple):
    least: float  # eigenvalue, which the solver makes as large as it can, up to 1
    grams: list[Array]


def work_of(blocks: Sequence[Block]) -> float:
    """About the operations in one step of the solver, which factors a dense matrix for each block."""
    sizes = [len(block.basis) * (len(block.basis) + 1) / 2 for block in blocks]
    return sum(size**3 + 3_000 * size for size in sizes)


def balanced(blocks: Sequence[Block], poly: Poly) -> list[Block]:
    """With each basis scaled by powers of 2, so that the Gram matrices have entries near 1."""
    present = terms(poly)
    places = np.array(list(present))
    sizes = np.array([abs(c).p.bit_length() - c.q.bit_length() for c in present.values()])

    def scaled(factor: Poly, each: Poly) -> Poly:
        square = terms(factor * each * each)
        nearness = 8.0 ** -np.abs(np.array(list(square))[:, None] - places).sum(axis=2).clip(max=200)
        wanted = nearness @ sizes / nearness.sum(axis=1)
        room = min(size - log2(abs(float(c))) for size, c in zip(wanted, square.values(), strict=True))
        shift = round(room / 2 + 0.01)
        return each * 2**shift if shift >= 0 else each / 2**-shift

    return [block._replace(basis=[scaled(block.factor, each) for each in block.basis]) for block in blocks]


@dataclass
class Program:
    poly: Poly
    blocks: list[Block]
    multiples: list[Poly]  # of equations, which may be added freely

    def __post_init__(self) -> None:
        self.entries = [Entry(-1, place, place, each) for place, each in enumerate(self.multiples)]
        for place, block in enumerate(self.blocks):
            for column, second in enumerate(block.basis):
                partial = block.factor * second
                for row, first in enumerate(block.basis[: column + 1]):
                    self.entries.append(Entry(place, row, column, partial * first * (1 + (row < column))))
        self.rows: dict[Powers, int] = {}
        cells = [
            (self.rows.setdefault(powers, len(self.rows)), place, float(coefficient))
            for place, poly in enumerate([*(entry.poly for entry in self.entries), self.poly])
            for powers, coefficient in poly.terms()
        ]
        rows, columns, values = map(np.array, zip(*cells, strict=True))
        largest = np.zeros(len(self.rows))
        is_free = columns < len(self.multiples)
        np.maximum.at(largest, rows[~is_free], np.abs(values[~is_free]))
        values /= np.where(largest > 0, largest, np.median(largest[largest > 0]))[rows]
        whole = sparse.csc_array((values, (rows, columns)))
        self.matrix, self.target = whole[:, :-1], whole[:, [-1]].toarray().ravel()

    def solve(self) -> Solution | None:
        """Clarabel is given the dual, which is the smaller: its dual variables are our unknowns."""
        free = len(self.multiples)
        is_diagonal = np.array([entry.row == entry.column for entry in self.entries[free:]])
        unit = np.where(is_diagonal, 1, sqrt(0.5))
        squares = self.matrix[:, free:] @ sparse.diags_array(unit)
        trace = squares @ is_diagonal.astype(float)
        matrix = sparse.hstack([self.matrix[:, :free], sparse.csc_array(-trace[:, None]), squares]).T
        shortfall = np.zeros(matrix.shape[0])  # picks the unknown that is 1 less the least eigenvalue
        shortfall[free] = 1
        cones = [clarabel.ZeroConeT(free), clarabel.NonnegativeConeT(1)]
        cones += [clarabel.PSDTriangleConeT(len(block.basis)) for block in self.blocks]
        settings = clarabel.DefaultSettings()
        settings.verbose = settings.chordal_decomposition_enable = False
        settings.max_threads, settings.max_iter = 1, MAX_ITERATIONS
        settings.direct_solve_method = "faer"
        settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-10
        nothing = sparse.csc_matrix((len(self.rows), len(self.rows)))
        try:
            solver = clarabel.DefaultSolver(
                nothing, trace - self.target, sparse.csc_matrix(matrix), shortfall, cones, settings
            )
            found = solver.solve()
        except BaseException as error:  # a failed factorisation arrives as a panic, which is no Exception
            if type(error).__name__ != "PanicException":
                raise
            return None
        unknowns = np.array(found.z)
        if "Infeasible" in str(found.status) or not np.isfinite(unknowns).all():
            return None
        least = 1 - unknowns[free]
        grams = [least * np.eye(len(block.basis)) for block in self.blocks]
        for entry, value in zip(self.entries[free:], unknowns[free + 1 :] * unit, strict=True):
            gram = grams[entry.block]
            gram[entry.row, entry.column] += value
            gram[entry.column, entry.row] = gram[entry.row, entry.column]
        return Solution(least, grams)
