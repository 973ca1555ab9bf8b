"""From a solution in floating point to an exact sum of squares."""

from math import floor, log2
from typing import NamedTuple

import numpy as np
from flint import fmpq, fmpq_mat
from scipy import linalg

from verify.search.moves.polynomial.bases import Block
from verify.search.moves.polynomial.program import Array, Program, Solution
from verify.search.moves.polynomial.region import Poly

SMALL_BLOCK = 4  # up to this size, exact elimination keeps the numbers short

Square = tuple[fmpq, Poly]  # a weight, and what is squared


class Decomposition(NamedTuple):
    squares: list[list[Square]]  # by block
    weights: list[fmpq]  # of the multiples of equations


def _dyadic(value: float, bits: int) -> fmpq:
    return fmpq(round(value * 2**bits), 2**bits)


def _combination(weights: list[fmpq], basis: list[Poly]) -> Poly:
    return sum((weight * each for weight, each in zip(weights, basis, strict=True) if weight), 0 * basis[0])


def _eliminated(gram: list[list[fmpq]], basis: list[Poly]) -> list[Square] | None:
    """Completes one square after another. None if the matrix is not positive semidefinite."""
    squares = []
    for place, row in enumerate(gram):
        pivot = row[place]
        if pivot < 0 or (not pivot and any(row)):
            return None
        if pivot:
            squares.append((pivot, _combination([entry / pivot for entry in row], basis)))
            for other in gram[place + 1 :]:
                if ratio := other[place] / pivot:
                    other[:] = [entry - ratio * above for entry, above in zip(other, row, strict=True)]
    return squares


def _spanning(program: Program) -> list[int]:
    """Few unknowns that can make up any remainder: the free ones, then diagonal ones, where they will do."""
    matrix = program.matrix.toarray()
    matrix /= np.linalg.norm(matrix, axis=0)
    # The slight slope breaks ties in the same way on every machine.
    favour = [(1e4 if e.block < 0 else 30 if e.row == e.column else 1) for e in program.entries]
    triangle, order = linalg.qr(matrix * favour * np.linspace(1, 1.001, len(favour)), mode="r", pivoting=True)
    return sorted(order[: np.count_nonzero(np.abs(np.diag(triangle)) > 1e-8)])


def _projected(program: Program, solution: Solution) -> Solution:
    """The nearest solution that meets the equations to full precision."""
    matrix, grams = program.matrix.toarray(), [gram.copy() for gram in solution.grams]
    values = [0 if e.block < 0 else grams[e.block][e.row, e.column] for e in program.entries]
    matrix[:, : len(program.multiples)] *= 1e4  # these are free, and should take up all they can
    changes = linalg.lstsq(matrix, program.target - matrix @ values, cond=1e-13, lapack_driver="gelsy")[0]
    for entry, value, change in zip(program.entries, values, changes, strict=True):
        if entry.block >= 0:
            gram = grams[entry.block]
            gram[entry.row, entry.column] = gram[entry.column, entry.row] = value + change
    return Solution(min(np.linalg.eigvalsh(gram)[0] for gram in grams), grams)


def rounded(program: Program, solution: Solution) -> Decomposition | None:
    """With the fewest binary digits that work."""
    chosen = [program.entries[place] for place in _spanning(program)]
    matrix = fmpq_mat(len(program.rows), len(chosen) + 1)
    for column, entry in enumerate(chosen):
        for powers, coefficient in entry.poly.terms():
            matrix[program.rows[powers], column] = coefficient
    solution = _projected(program, solution)
    if solution.least <= 0:
        return None
    solution = solution._replace(least=min(1, solution.least))
    coarsest = -floor(log2(solution.least))
    for bits in (coarsest + more for more in (1, 4, 8, 14, 22, 32)):
        starts = [
            _start(block, gram, solution.least, bits)
            for block, gram in zip(program.blocks, solution.grams, strict=True)
        ]
        rest = program.poly
        for block, (squares, _) in zip(program.blocks, starts, strict=True):
            rest -= block.factor * sum((weight * base * base for weight, base in squares), 0 * rest)
        for entry in program.entries[len(program.multiples) :]:
            if weight := starts[entry.block][1][entry.row][entry.column]:
                rest -= weight * entry.poly
        for powers, row in program.rows.items():
            matrix[row, len(chosen)] = rest[powers]
        reduced, rank = matrix.rref()
        if rank != len(chosen) or reduced[rank - 1, rank - 1] != 1:
            return None
        weights = [fmpq(0)] * len(program.multiples)
        for place, entry in enumerate(chosen):
            if entry.block < 0:
                weights[entry.row] = reduced[place, rank]
            else:
                gram = starts[entry.block][1]
                gram[entry.row][entry.column] += reduced[place, rank]
                gram[entry.column][entry.row] = gram[entry.row][entry.column]
        found = []
        for block, (squares, gram) in zip(program.blocks, starts, strict=True):
            if (more := _eliminated(gram, block.basis)) is None:
                break
            found.append(squares + more)
        else:
            return Decomposition(found, weights)
    return None


def _start(block: Block, gram: Array, least: float, bits: int) -> tuple[list[Square], list[list[fmpq]]]:
    """Squares with short coefficients, and an exact matrix for what they leave."""
    if len(gram) <= SMALL_BLOCK:
        return [], [[_dyadic(entry, bits) for entry in row] for row in gram]
    spared = 2.0 ** floor(log2(least) - 0.5)
    values, vectors = np.linalg.eigh(gram)
    lower = np.linalg.cholesky(vectors * np.maximum(values - spared, spared / 8) @ vectors.T)
    squares = [
        (fmpq(1), _combination([_dyadic(entry, bits) for entry in column], block.basis)) for column in lower.T
    ]
    rest = [[_dyadic(spared * (i == j), 80) for j in range(len(gram))] for i in range(len(gram))]
    return [square for square in squares if not square[1].is_zero()], rest
