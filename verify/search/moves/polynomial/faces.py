"""Facial reduction from a solution on the cone's boundary, for equality cases that were not foreseen."""

from fractions import Fraction

import numpy as np
from flint import fmpq
from scipy import linalg

from verify.search.moves.polynomial.bases import Block, orthogonal_to
from verify.search.moves.polynomial.program import Array, Program, Solution

NEGLIGIBLE = 1e-6  # an eigenvalue that is taken for 0
DENOMINATORS = ((12, 3e-3), (100, 1e-4), (3_000, 1e-6))  # each with the error that it may hide


def on_a_face(program: Program, solution: Solution) -> list[Block] | None:
    """The blocks without what the solution has no use for, if that is spanned by short rational vectors."""
    blocks, has_shrunk = [], False
    for block, gram in zip(program.blocks, solution.grams, strict=True):
        values, vectors = np.linalg.eigh(gram)
        kernel = vectors[:, values < NEGLIGIBLE].T
        units = [abs(each.leading_coefficient()) for each in block.basis]
        rows = _rational(kernel, np.array([float(unit) for unit in units])) if len(kernel) else None
        if rows:
            basis = orthogonal_to([each / unit for each, unit in zip(block.basis, units, strict=True)], rows)
            block, has_shrunk = block._replace(basis=basis), True
        if block.basis:
            blocks.append(block)
    return blocks if has_shrunk else None


def _rational(kernel: Array, units: Array) -> list[list[fmpq]] | None:
    """The same rows in echelon form, for the basis without its scaling."""
    pivots = linalg.qr(kernel, mode="r", pivoting=True)[1][: len(kernel)]
    echelon = np.linalg.solve(kernel[:, pivots], kernel)
    scales = units[pivots, None] / units
    for denominator, error in DENOMINATORS:
        near = [
            [Fraction(entry).limit_denominator(denominator) for entry in row]
            for row in (echelon * (np.abs(echelon) > error) * scales)
        ]
        if np.abs(np.array(near, dtype=float) / scales - echelon).max() < error:
            return [[fmpq(*entry.as_integer_ratio()) for entry in row] for row in near]
    return None
