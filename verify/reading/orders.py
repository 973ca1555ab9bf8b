"""Writes O(·), Omega(·) and Theta(·) with constants, where that has only one reading."""

from collections.abc import Iterable

from verify.language.binders import fresh_index
from verify.language.expression import ONE, ZERO, Expr, node, subterms
from verify.language.statement import OR, Chain
from verify.language.text import expression_text
from verify.runtime.errors import InputError

ORDERS = ("O", "Omega", "Theta")
_RISING = ("+", "*", "exp", "ln", "log2", "log10", "sqrt", "min", "max", "ceil", "floor")


def _orders(terms: Iterable[Expr]) -> list[Expr]:
    return [term for term in subterms(terms) if term.op in ORDERS]


def refuse_orders(terms: Iterable[Expr], place: str) -> None:
    for order in _orders(terms):
        raise InputError(f"{expression_text(order)} cannot stand in {place}: name its constant in `exists`")


def with_constants(show: Chain, taken: set[str]) -> tuple[Chain, list[str]]:
    """The chain, and the names of its new constants."""
    if not _orders(show.terms):
        return show, []
    if OR in show.relations:
        refuse_orders(show.terms, "an alternative")
    refuse_orders(show.terms[1:-1], "the middle of a chain")
    for order in _orders(show.terms):
        refuse_orders(order.args, "another order")
    constants, terms, relations = _Constants(taken), list(show.terms), show.relations
    if relations[-1] == "==" and _orders(terms[-1:]):
        refuse_orders(terms[:-1], "the left side of an equation")
        if len(terms) > 2:
            raise InputError("an equation with an order must be a claim of its own, not a link of a chain")
        return constants.equation(*terms), constants.names
    for position, side in ((0, -1), (-1, 1)):
        if relations[position] in ("==", "!="):
            refuse_orders([terms[position]], f"this side of {relations[position]}")
        terms[position] = constants.bounded(terms[position], side if "<" in relations[position] else -side)
    return Chain(tuple(terms), relations), constants.names


def _size(term: Expr) -> Expr:
    is_plain = term.op in ("abs", "exp", "sqrt") or (term.op == "number" and term.value >= 0)
    return term if is_plain else node("abs", term)


def _times(a: Expr, b: Expr) -> Expr:
    return a if b is ONE else b if a is ONE else a * b


class _Constants:
    def __init__(self, taken: set[str]) -> None:
        self.taken, self.names = taken, list[str]()

    def multiple(self, letter: str, size: Expr) -> Expr:
        constant = fresh_index([*self.taken, *self.names], letter)
        self.names.append(constant.value)
        return _times(constant, _size(size))

    def bounded(self, term: Expr, helps: int) -> Expr:
        """`helps` is 1 if the claim gets easier as the term grows, -1 if harder, and 0 if that is unknown."""
        if not _orders([term]):
            return term
        if term.op not in ORDERS:
            slopes = _slopes(term)
            return term.with_args([self.bounded(arg, helps * slopes[i]) for i, arg in enumerate(term.args)])
        if not helps or term.op == ("Omega" if helps > 0 else "O"):
            other = "O" if helps > 0 else "Omega"
            advice = (
                f"write {other}(·) if that is meant, or turn its sign"
                if helps
                else "name its constant in `exists`"
            )
            raise InputError(f"{expression_text(term)} has no clear meaning on this side: {advice}")
        return self.multiple("C" if helps > 0 else "c", term.args[0])

    def equation(self, left: Expr, right: Expr) -> Chain:
        main, errors = _linear(right)
        rest = left if main is ZERO else left - main
        if all(order.op == "O" for order, _ in errors):
            bounds = [self.multiple("C", _times(weight, order.args[0])) for order, weight in errors]
            return Chain((node("abs", rest), sum(bounds[1:], bounds[0])), ("<=",))
        (order, weight), *others = errors
        if others or weight not in (ONE, -ONE):
            refuse_orders([order], "such an equation")
        rest = rest if weight is ONE else main - left
        least = self.multiple("c", order.args[0])
        if order.op == "Omega":
            return Chain((rest, least), (">=",))
        return Chain((least, rest, self.multiple("C", order.args[0])), ("<=", "<="))


def _slopes(term: Expr) -> list[int]:
    """How the term moves with each argument. A factor beside an order is taken at its written sign."""
    first = term.args[0]
    if term.op in ("*", "/"):
        signs = [-1 if arg.op == "neg" or (arg.op == "number" and arg.value < 0) else 1 for arg in term.args]
        return [signs[1], signs[0] * (1 if term.op == "*" else -1)]
    if term.op == "^":
        power = term.args[1]
        is_steady = first.op in ("variable", "e") or (first.op == "number" and first.value > 1)
        return [int(power.op == "number" and power.value > 0), int(is_steady)]
    return {"-": [1, -1], "neg": [-1]}.get(term.op, [int(term.op in _RISING)] * len(term.args))


def _linear(term: Expr) -> tuple[Expr, list[tuple[Expr, Expr]]]:
    """The term without its orders, and each order with its factor."""
    if term.op in ORDERS:
        return ZERO, [(term, ONE)]
    if not _orders([term]):
        return term, []
    if term.op in ("+", "-", "neg"):
        (a, first), (b, second) = map(_linear, (ZERO, *term.args)[-2:])
        if term.op == "+":
            return b if a is ZERO else a if b is ZERO else a + b, first + second
        return a if b is ZERO else -b if a is ZERO else a - b, first + [(order, -w) for order, w in second]
    if term.op in ("*", "/") and not _orders(term.args[1:]):
        main, errors = _linear(term.args[0])
        scale = term.args[1] if term.op == "*" else 1 / term.args[1]
    elif term.op == "*" and not _orders(term.args[:1]):
        (main, errors), scale = _linear(term.args[1]), term.args[0]
    else:
        raise InputError(
            f"== {expression_text(term)} has two readings: write <= or >= for the one that is meant"
        )
    return main if main is ZERO else _times(main, scale), [(order, _times(w, scale)) for order, w in errors]
