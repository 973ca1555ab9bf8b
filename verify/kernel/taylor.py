"""Shows that a term is positive on a box, by bisection with interval and Taylor bounds."""

import operator
from collections.abc import Callable, Mapping, Sequence

from flint import arb, arb_series, ctx

from verify.kernel.enclosure import enclosure
from verify.kernel.functions import FUNCTIONS
from verify.kernel.intervals import Box, Interval, ball
from verify.kernel.signs import is_arithmetic
from verify.language.expression import Expr

JOINTLY, MAX_LENGTH = "jointly", 4096

_RING_OPERATIONS: dict[str, Callable[..., arb_series]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "neg": operator.neg,
}


class _NotSmooth(Exception):
    pass


def _apply(term: Expr, args: list[arb_series]) -> arb_series:
    """Each guard makes the operation analytic on the whole ball. Arb alone would cancel x/x at 0."""
    if term.op in _RING_OPERATIONS:
        return _RING_OPERATIONS[term.op](*args)
    u, v = args[0], args[-1]
    if term.op == "/" and not v[0].contains(0):
        return u / v
    if term.op == "^" and is_arithmetic(term) and 0 < term.args[1].value <= 64:
        power = u
        for bit in bin(term.args[1].value.numerator)[3:]:
            power = power * power * u if bit == "1" else power * power
        return power
    if term.op == "^" and u[0] > 0:
        return (u.log() * v).exp()
    function = FUNCTIONS.get(term.op)
    if function and function.series and (function.is_entire or u[0] > 0):
        return function.series(u)
    raise _NotSmooth


def _expansion(
    order: Sequence[Expr], point: Mapping[Expr, arb], moves: Mapping[Expr, int], length: int
) -> arb_series:
    """Balls that hold the Taylor coefficients in t, where each x of `moves` moves by t^moves[x].

    They hold them around every point of the balls in `point`.
    """
    values: dict[Expr, arb_series] = {}
    for term in order:
        if term.args:
            series = _apply(term, [values[arg] for arg in term.args])
        elif term.op == "variable":
            move = [*[0] * (moves[term] - 1), 1] if term in moves else []
            series = arb_series([point[term], *move], prec=length)
        elif term.op not in ("number", "e", "pi"):
            raise _NotSmooth
        else:
            value = ball(term) if term.op == "number" else arb.pi() if term.op == "pi" else arb.const_e()
            series = arb_series([value], prec=length)
        if series.prec < length or not series[0].is_finite():
            raise _NotSmooth
        values[term] = series
    return values[order[-1]]


def _in_turn(order: Sequence[Expr], box: Box, degree: int) -> arb:
    """A ball whose lower end bounds the term from below on a bounded box.

    The variables move to their midpoints one at a time. Each move changes the term by at most the
    Taylor terms below `degree` plus Lagrange's remainder, with the unmoved variables left as balls.
    """
    point = {x: low.union(high) for x, (low, high) in box.items()}
    loss = value = arb(0)
    for x in box:
        radius = point[x].rad()
        loss += abs(_expansion(order, point, {x: 1}, degree + 1)[degree]) * radius**degree
        point[x] = point[x].mid()
        series = _expansion(order, point, {x: 1}, degree)
        loss += sum(abs(series[k]) * radius**k for k in range(1, degree))
        value = series[0]
    return value - loss


def _jointly(order: Sequence[Expr], box: Box, degree: int) -> arb:
    """The same by Taylor's theorem in all variables at once, so that the mixed terms cancel too.

    Each variable moves by a power of t. Written in base `degree` + 1, the power that a monomial becomes
    has its degree as first digit and its exponents of all variables but one as the others. So no two
    monomials up to `degree` share a power, and all higher ones fall beyond `length`.
    """
    base = degree + 1
    unit, length = base ** (len(box) - 1), base ** len(box)
    if length > MAX_LENGTH:
        raise _NotSmooth
    moves = {x: unit + base**position // base for position, x in enumerate(box)}
    balls = {x: low.union(high) for x, (low, high) in box.items()}
    anywhere = _expansion(order, balls, moves, length)
    centre = _expansion(order, {x: each.mid() for x, each in balls.items()}, moves, degree * unit)
    sizes = {0: arb(1)}  # of the monomials on the box, by their powers of t
    for x, move in moves.items():
        radius = balls[x].rad()
        sizes = {
            power + k * move: size * radius**k
            for power, size in sizes.items()
            for k in range(base - power // unit)
        }
    return centre[0] - sum(
        abs((centre if power < degree * unit else anywhere)[power]) * size
        for power, size in sizes.items()
        if power
    )


def _is_positive(order: Sequence[Expr], box: Box, degree: int, method: str) -> bool:
    if enclosure(order, box).low > 0:
        return True
    saved, ctx.cap = ctx.cap, MAX_LENGTH  # the longest series is a process-wide setting
    try:
        return degree > 0 and bool((_jointly if method == JOINTLY else _in_turn)(order, box, degree) > 0)
    except _NotSmooth:
        return False
    finally:
        ctx.cap = saved


def bisection_depth(
    order: Sequence[Expr], box: Box, degree: int, depth: int, boxes: int, method: str = ""
) -> int | None:
    """How deep bisection must go to show the term positive on the box; None if it does not within the limits.

    `box` has exactly the term's variables. Two halves share their middle, so the pieces cover the box.
    """
    variables = list(box)
    if not variables or not all(end.is_finite() for side in box.values() for end in side):
        return 0 if enclosure(order, box).low > 0 else None
    pending, deepest = [(box, 0)], 0
    for _ in range(boxes):
        piece, level = pending.pop()
        deepest = max(deepest, level)
        if not _is_positive(order, piece, degree, method):
            if level >= depth:
                return None
            x = variables[level % len(variables)]
            low, high = piece[x]
            middle = min(max(((low + high) / 2).mid(), low), high)
            pending += [
                ({**piece, x: half}, level + 1) for half in (Interval(middle, high), Interval(low, middle))
            ]
        if not pending:
            return deepest
    return None
