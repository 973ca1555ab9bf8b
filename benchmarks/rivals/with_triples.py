"""`triples` is asked for a sum of squares for each comparison. It refutes nothing.

It is given the benefit of two doubts: it need not show that the terms are defined, and a strict comparison
counts as proved if the weak one is.
"""

import triples

from rivals.with_sympy import relations


def _gaps(comparisons, *kinds):
    return [
        each.rhs - each.lhs if each.rel_op[0] == "<" else each.lhs - each.rhs
        for each in comparisons
        if getattr(each, "rel_op", None) in kinds
    ]


def decide(statement, seconds):
    try:
        given, goals = (relations(chains, ()) for chains in (statement.given, [statement.show]))
        wanted = _gaps(goals, "<", "<=", "==") + [-gap for gap in _gaps(goals, "==")]
        conditions = _gaps(given, "<", "<="), _gaps(given, "==")
        found = [triples.sum_of_squares(gap, *conditions) is not None for gap in wanted]
    except Exception:  # it gives up with exceptions of many kinds
        return "undecided"
    return "proved" if len(found) >= len(goals) and all(found) else "undecided"
