"""Terms that bind an index, in a form in which no substitution can capture a variable.

A binder's arguments are its ends, and then each largest part of its body that is free of the index. Its
`value` is the shape that remains, in the variables #0 (the index), #1, #2, ... So it is a function of its
arguments like any other, and sum(1/k, k, 1, n) is the same term whatever the index is called.
"""

from collections.abc import Iterable
from itertools import count

from verify.language.expression import Expr, replace, shaped, variable

# How many of its arguments are ends.
ENDS = {
    "Sum": 2,  # over the integers from one end to the other
    "Product": 2,
    "Integral": 2,
    "Limit": 0,  # as the real index grows; 0 if there is none
    "Converges": 0,  # 1 if that limit exists, and 0 if not
    "Continuous": 2,  # 1 if the body is continuous around each point between the ends, in either order
    "Always": 0,  # 1 if the body is positive for every real index
}


def slot(position: int) -> Expr:
    return variable(f"#{position}")


def binder(op: str, shape: Expr, *args: Expr) -> Expr:
    slots = len(args) - ENDS[op] + 1
    if slots < 1 or not shape.variables <= {f"#{position}" for position in range(slots)}:
        raise ValueError("a shape has a variable that is no slot")
    return shaped(op, shape, *args)


def bind(op: str, body: Expr, index: Expr, *limits: Expr) -> Expr:
    """Equal parts get slots of their own, so that the shape stays as it is when variables are replaced."""
    parts: list[Expr] = []
    done: list[Expr] = []
    stack = [(body, False)]
    while stack:
        term, is_ready = stack.pop()
        if is_ready:
            done[-len(term.args) :] = [term.with_args(done[-len(term.args) :])]
        elif term is index:
            done.append(slot(0))
        elif index.value not in term.variables:
            parts.append(term)
            done.append(slot(len(parts)))
        else:
            stack += [(term, True), *((arg, False) for arg in term.args[::-1])]
    return binder(op, done[0], *limits, *parts)


def ends(term: Expr) -> tuple[Expr, ...]:
    return term.args[: ENDS[term.op]]


def parts(term: Expr) -> tuple[Expr, ...]:
    return term.args[ENDS[term.op] :]


def with_ends(term: Expr, low: Expr, high: Expr) -> Expr:
    return term.with_args((low, high, *parts(term)))


def of_kind(op: str, term: Expr) -> Expr:
    """Another binder with as many ends, on the same body."""
    return shaped(op, term.value, *term.args)


def body_at(term: Expr, index: Expr) -> Expr:
    return replace(
        term.value, {slot(position): value for position, value in enumerate((index, *parts(term)))}
    )


def fresh_index(taken: Iterable[str], letters: str = "kji") -> Expr:
    used = set(taken)
    names = (letter + str(round or "") for round in count() for letter in letters)
    return variable(next(name for name in names if name not in used))
