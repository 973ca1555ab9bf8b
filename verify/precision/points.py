"""Finds points that meet `given`: on its edges, beside them, between them and far out."""

import random
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import cycle, islice, product

from verify.language.expression import ONE, ZERO, Expr, node, number, replace, variable
from verify.language.statement import Chain, Statement
from verify.precision.evaluation import PRECISIONS, Evaluator, Link, Point, compare, links
from verify.precision.functions import FUNCTIONS
from verify.precision.values import Missing
from verify.reading.plain.parser import parse_expression

_ATTEMPTS_PER_POINT = 3
_DRAWS_PER_VARIABLE = 24
_SHORT = 10**12  # fractions up to this size are written as numbers
_STEPS = tuple(
    map(parse_expression, ("10^-20", "0.001", "0.1", "1/2", "1", "2", "7", "100", "10^6", "10^30"))
)
_FACTORS = tuple(map(parse_expression, ("1.001", "1.1", "2", "10", "1000", "10^12", "2^200", "10^300")))
_SHARES = tuple(map(parse_expression, ("10^-6", "0.01", "0.1", "1/4", "1/3", "1/2", "2/3", "0.9", "0.999")))

# Given `op(args) = value`, the value of the argument at one position.
_INVERSES: dict[tuple[str, int], Callable[[Expr, tuple[Expr, ...]], Expr]] = {
    ("+", 0): lambda value, args: value - args[1],
    ("+", 1): lambda value, args: value - args[0],
    ("-", 0): lambda value, args: value + args[1],
    ("-", 1): lambda value, args: args[0] - value,
    ("*", 0): lambda value, args: value / args[1],
    ("*", 1): lambda value, args: value / args[0],
    ("/", 0): lambda value, args: value * args[1],
    ("/", 1): lambda value, args: args[0] / value,
    ("^", 0): lambda value, args: value ** (1 / args[1]),
    ("^", 1): lambda value, args: node("ln", value) / node("ln", args[0]),
    ("neg", 0): lambda value, _: -value,
}


def find_points(statement: Statement, count: int) -> Iterator[Point]:
    """At most `count` distinct points, the same in every run. Each certainly meets `given`."""
    choices = product(*(chain.alternatives() for chain in statement.given))
    finders, order = [_Finder(choice, statement.integers) for choice in choices], statement.variables()
    seen: list[Point] = []
    for finder in islice(cycle(finders), max(len(finders), _ATTEMPTS_PER_POINT * count * bool(order))):
        point = finder.attempt(order)
        if point is None:
            finder.random.shuffle(order)  # a variable that is tied to others has to come after them
        elif point not in seen:
            seen.append(point)
            yield point
            if len(seen) == count:
                return


def _edge(link: Link, name: str) -> Expr | None:
    """The value of the variable that makes the sides equal, if it occurs once and can be isolated."""
    term, _, value = link if name in link[0].variables else link[::-1]
    if name in value.variables:
        return None
    while term.op != "variable":
        holders = [position for position, arg in enumerate(term.args) if name in arg.variables]
        if len(holders) > 1:
            return None
        if term.op in FUNCTIONS and (inverse := FUNCTIONS[term.op].inverse):
            value = inverse(value)
        elif (term.op, holders[0]) in _INVERSES:
            value = _INVERSES[term.op, holders[0]](value, term.args)
        else:
            return None
        term = term.args[holders[0]]
    return value


class _Finder:
    def __init__(self, given: tuple[Chain, ...], integers: tuple[str, ...]) -> None:
        self.integers = integers
        self.conditions = {link: link[0].variables | link[2].variables for link in links(given)}
        self.evaluator = Evaluator()
        self.random = random.Random(0)

    def attempt(self, order: list[str]) -> Point | None:
        if not all(self.meets(link) for link, names in self.conditions.items() if not names):
            return None
        point: dict[str, Expr] = {}
        for name in order:
            known = {name, *point}
            due = [link for link, names in self.conditions.items() if name in names and names <= known]
            if (value := self.choose(name, due, point)) is None:
                return None
            point[name] = value
        return point

    def choose(self, name: str, due: list[Link], point: Point) -> Expr | None:
        values = {variable(other): value for other, value in point.items()}
        edges = {link: self.tidy(replace(edge, values)) for link in due if (edge := _edge(link, name))}
        distinct = {self.evaluator.value(edge): edge for edge in edges.values()}
        forced = [edge for link, edge in edges.items() if link[1] == "=="]
        for _ in range(1 if forced else _DRAWS_PER_VARIABLE):
            value = forced[0] if forced else self.tidy(self.draw(list(distinct.values())))
            if name in self.integers:
                value = self.tidy(node(self.random.choice(("ceil", "floor")), value))
            self.evaluator.move_to({**point, name: value})
            is_defined = not isinstance(self.evaluator.value(value), Missing)
            if is_defined and all(self.meets(link, on_edge=edges.get(link) is value) for link in due):
                return value
        return None

    def meets(self, link: Link, on_edge: bool = False) -> bool:
        """Digits never show that two sides are equal, but on an edge they are so by construction."""
        outcome = compare(self.evaluator, link, PRECISIONS[:1], with_margin=False).outcome
        return outcome == "true" or (on_edge and outcome == "touches" and link[1] in ("<=", ">=", "=="))

    def draw(self, edges: list[Expr]) -> Expr:
        pick = self.random.choice
        edge, kind = pick(edges or [ZERO]), pick(("on", "beside", "beside", "scaled", "between", "anywhere"))
        if kind == "on":
            return edge
        if kind == "between" and len(edges) > 1:
            start, end = self.random.sample(edges, 2)
            return start + (end - start) * pick(_SHARES)
        if kind == "scaled":
            return node(pick("*/"), ONE if edge is ZERO else edge, pick(_FACTORS))
        step = pick(_STEPS)
        if edge is ZERO or kind == "anywhere":
            return pick((step, -step))
        return node(pick("+-"), edge, step)

    def tidy(self, term: Expr) -> Expr:
        value = self.evaluator.value(term)
        if isinstance(value, Fraction) and max(abs(value.numerator), value.denominator) <= _SHORT:
            return number(value)
        if term.op in ("ceil", "floor") and value == self.evaluator.value(term.args[0]):
            return term.args[0] if isinstance(value, Fraction) else term
        return term.args[1] if term.op == "*" and term.args[0] is ONE else term
