"""Every move, and how long the search puts each off."""

from verify.search.moves import (
    algebra,
    both_sides,
    boxes,
    case_splits,
    comparisons,
    concavity,
    conditions,
    differences,
    ends,
    enumeration,
    equations,
    jumps_and_kinks,
    monotone,
    pieces,
    products,
    rounding_bounds,
    textbook_bounds,
    variable_changes,
)
from verify.search.moves.binders.methods import binders
from verify.search.moves.counting import tails
from verify.search.moves.counting.methods import counts
from verify.search.moves.delays import Delayed, Moves
from verify.search.moves.trigonometry import arctangents, identities, oscillation

# Calculus suits a small goal. A large one is better cut into parts first, as a person would do.
MOVES = Moves(
    numeric=(
        Delayed(tails.attempts, 0.0, 0.0),
        Delayed(boxes.quickly, -1.0, -1.0),
        Delayed(enumeration.integers, 0.0, 0.0),
        Delayed(oscillation.amplitudes, -0.2, -0.2),
        Delayed(pieces.quickly, -0.1, -0.1),
        Delayed(equations.denied, 0.0, 0.5),
        Delayed(ends.contacts, 0.0, 0.0),
        Delayed(variable_changes.inverting, 2.5, 2.5),
        Delayed(boxes.thoroughly, 2.0, 1.5),
        Delayed(pieces.thoroughly, 2.5, 2.0),
    ),
    forced=(
        jumps_and_kinks.contradictions,
        binders,
        jumps_and_kinks.roundings,
        jumps_and_kinks.branches,
        jumps_and_kinks.powers,
    ),
    preferred=(
        (counts, 3),
        (case_splits.unproved_signs, 3),
        (rounding_bounds.over_the_reals, 2.5),
        (arctangents.by_argument, 2),
        (products.dominant, 6),
        (products.paired, 6),
        (monotone.evidently, 3),
        (variable_changes.simplifying, 3),
    ),
    others=(
        Delayed(ends.far_ends, 0.1, 0.1),
        Delayed(differences.second, 0.1, 0.1),
        Delayed(identities.rewritings, 0.2, 0.2),
        Delayed(oscillation.one_period, 0.2, 0.2),
        Delayed(conditions.without_roots, 0.3, 0.3),
        Delayed(conditions.within_ellipses, 0.3, 0.3),
        Delayed(both_sides.logarithms, 0.3, 0.2),
        Delayed(both_sides.squares, 0.3, 1.0),
        Delayed(monotone.towards_an_end, 0.4, 1.2),
        Delayed(case_splits.changing_signs, 0.5, 0.5),
        Delayed(algebra.completed_square, 0.5, 1.5),
        Delayed(case_splits.contacts, 0.6, 0.6),
        Delayed(comparisons.ties, 0.7, 0.7),
        Delayed(comparisons.separable, 0.8, 0.3),
        Delayed(case_splits.integer_gaps, 0.8, 1.2),
        Delayed(algebra.integer_slack, 0.9, 0.9),
        Delayed(algebra.products, 0.9, 1.5),
        Delayed(comparisons.atoms, 1.0, 0.2),
        Delayed(both_sides.exponentials, 1.0, 2.0),
        Delayed(textbook_bounds.standard_bounds, 1.1, 0.3),
        Delayed(concavity.both_ends, 1.2, 2.0),
        Delayed(comparisons.shares, 1.3, 0.1),
        Delayed(variable_changes.reshaping, 1.6, 2.4),
        Delayed(case_splits.landmarks, 2.4, 2.8),
        Delayed(algebra.contrapositives, 2.6, 2.6),
        Delayed(textbook_bounds.nested_bounds, 3.0, 2.4),
        Delayed(case_splits.halves, 3.6, 4.0),
    ),
)
