"""Orders in which the moves are tried. The usual one is quickest; another may find a shorter proof."""

from collections.abc import Collection, Iterator
from math import inf
from typing import NamedTuple

from verify.kernel.meaning import comparisons as compared
from verify.language.statement import Statement
from verify.search.base.polynomials import terms_of
from verify.search.goals.goal import Attempt, Goal, Move
from verify.search.moves import comparisons, monotone, textbook_bounds
from verify.search.moves.delays import Delayed, Moves
from verify.search.moves.polynomial.scope import is_algebraic
from verify.search.moves.repertoire import MOVES

STEPS = 300  # for each of the other orders
_SOON, _LATER = -1.0, 2.0


class Order(NamedTuple):
    moves: Moves
    steps: float  # after which the search gives up


USUAL = Order(MOVES, inf)


def other_orders(statement: Statement) -> list[Order]:
    """None for an algebraic claim, whose methods take no notice of the order."""
    if all(map(is_algebraic, compared(statement.show.alternatives()[-1]))):
        return []
    calculus = (monotone.evidently, monotone.towards_an_end)
    sparing = [(_if_linear if move is monotone.evidently else move, delay) for move, delay in MOVES.preferred]
    choices = (
        MOVES._replace(preferred=sparing),
        _favouring(textbook_bounds.standard_bounds, calculus),
        _favouring(comparisons.atoms, calculus),
        _favouring(monotone.towards_an_end),
    )
    return [Order(moves, STEPS) for moves in choices]


def _if_linear(goal: Goal) -> Iterator[Attempt]:
    """The derivative of a product is long to write down."""
    if all(sum(k for atom, k in monomial if atom.variables) <= 1 for monomial in terms_of(goal.poly)):
        yield from monotone.evidently(goal)


def _favouring(favoured: Move, put_off: Collection[Move] = ()) -> Moves:
    def moved(each: Delayed) -> Delayed:
        if each.move is favoured:
            return Delayed(each.move, _SOON, _SOON)
        later = _LATER * (each.move in put_off)
        return Delayed(each.move, each.if_small + later, each.if_large + later)

    preferred = [(move, delay) for move, delay in MOVES.preferred if move not in put_off]
    return MOVES._replace(preferred=preferred, others=[moved(each) for each in MOVES.others])
