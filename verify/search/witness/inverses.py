"""Solves an equation as it is written, where its normal form would hide the solution. These are guesses."""

from verify.language.expression import ONE, ZERO, Expr, integer_value, node, number

MAX_DEPTH, MAX_SOLUTIONS = 24, 8
_BASES = {"log2": number(2), "log10": number(10)}


def solutions(term: Expr, value: Expr, x: Expr) -> list[Expr]:
    """Values of x at which `term` may equal `value`, if x occurs just once in `term` and not in `value`."""
    values = [value]
    for _ in range(MAX_DEPTH):
        if term is x:
            return values
        sides = [index for index, arg in enumerate(term.args) if x.value in arg.variables]
        if len(sides) != 1:
            break
        values = [each for value in values for each in _undone(term, sides[0], value)][:MAX_SOLUTIONS]
        term = term.args[sides[0]]
    return []


def _undone(term: Expr, side: int, value: Expr) -> list[Expr]:
    """What the argument on this side must be for the term to have the value."""
    other = term.args[-1 - side]
    if term.op == "^":
        return [node("ln", value) / node("ln", other)] if side else _roots(value, other)
    if term.op in _BASES:
        return [_BASES[term.op] ** value]
    return {
        "+": [-other if value is ZERO else value - other],
        "-": [other if value is ZERO else other - value if side else value + other],
        "*": [value / other],
        "/": [other / value if side else value * other],
        "neg": [-value],
        "exp": [node("ln", value)],
        "ln": [node("exp", value)],
        "sqrt": [value**2],
        "abs": [value, -value],
        "min": [value],
        "max": [value],
    }.get(term.op, [])


def _roots(value: Expr, exponent: Expr) -> list[Expr]:
    inverse = number(1 / exponent.value) if exponent.op == "number" and exponent.value else ONE / exponent
    whole = integer_value(exponent)
    if whole is None:
        return [value**inverse]
    return [value**inverse, -((-value if whole % 2 else value) ** inverse)]
