"""The ways to reduce a goal to simpler ones, and how long the search puts each off."""

from verify.search.engine import Delayed, Moves
from verify.search.moves import (
    algebra,
    boxes,
    changes,
    comparisons,
    concavity,
    enumeration,
    equations,
    library,
    monotone,
    products,
    relaxing,
    sides,
    splits,
    unfolding,
)

# Calculus suits a small goal. A large one is better cut into parts first, as a person would do.
MOVES = Moves(
    numeric=(
        Delayed(boxes.quickly, -1.0, -1.0),
        Delayed(enumeration.integers, 0.0, 0.0),
        Delayed(equations.denied, 0.0, 0.5),
        Delayed(boxes.thoroughly, 2.0, 1.5),
    ),
    forced=(unfolding.contradictions, unfolding.roundings, unfolding.branches, unfolding.powers),
    preferred=(
        (splits.unproved_signs, 3),
        (relaxing.over_the_reals, 2.5),
        (products.dominant, 6),
        (products.paired, 6),
        (monotone.evidently, 3),
        (changes.simplifying, 3),
    ),
    others=(
        Delayed(sides.logarithms, 0.3, 0.2),
        Delayed(sides.squares, 0.3, 1.0),
        Delayed(monotone.towards_an_end, 0.4, 1.2),
        Delayed(splits.changing_signs, 0.5, 0.5),
        Delayed(algebra.completed_square, 0.5, 1.5),
        Delayed(splits.contacts, 0.6, 0.6),
        Delayed(comparisons.ties, 0.7, 0.7),
        Delayed(comparisons.separable, 0.8, 0.3),
        Delayed(splits.integer_gaps, 0.8, 1.2),
        Delayed(algebra.integer_slack, 0.9, 0.9),
        Delayed(algebra.products, 0.9, 1.5),
        Delayed(comparisons.atoms, 1.0, 0.2),
        Delayed(sides.exponentials, 1.0, 2.0),
        Delayed(library.standard_bounds, 1.1, 0.3),
        Delayed(concavity.both_ends, 1.2, 2.0),
        Delayed(comparisons.shares, 1.3, 0.1),
        Delayed(changes.reshaping, 1.6, 2.4),
        Delayed(splits.landmarks, 2.4, 2.8),
        Delayed(algebra.contrapositives, 2.6, 2.6),
        Delayed(library.nested_bounds, 3.0, 2.4),
        Delayed(splits.halves, 3.6, 4.0),
    ),
)
