"""Exchanges a counterexample for one that is shorter to write."""

from collections.abc import Iterator
from fractions import Fraction

from flint import arb

from verify.kernel.facts import Fact
from verify.language.expression import Expr, number, subterms
from verify.language.text import expression_text
from verify.search.base.numeric import as_fraction, constant_value, is_moderate, rounded
from verify.search.witness.places import PLAIN_VALUES, TWO, exactly, plain_points
from verify.search.witness.space import Point, Space

Candidate = dict[Expr, Expr]
TEN = number(10)
MAX_TRIES, MAX_CONSTANTS, PASSES = 4, 8, 2
_MAX_EXPONENT = Fraction(10**9)
_DIGITS = (0, 1, 2, 3, 4, 6, 8, 12, 16, 24)
_ROUND_EXPONENTS = (*range(1, 10), 12, 15, 20, 30, 50, 99, 200, 300, 999)


def _length(value: Expr) -> int:
    return len(expression_text(value))


def _nearby(value: arb) -> Iterator[Expr]:
    """Short numbers near a positive value, and round ones further out on the same side of 1."""
    if is_moderate(value):
        exact = as_fraction(value)
        yield from (number(rounded(exact, digits, up)) for digits in _DIGITS for up in (False, True))
        yield from (number(exact.limit_denominator(10**digits)) for digits in (1, 2, 3))
        if 0 < abs(distance := exact - round(exact)) < Fraction(1, 1000):
            for power in _powers(abs(constant_value(number(distance)))):
                yield round(exact) + power if distance > 0 else round(exact) - power
    yield from _powers(value)
    if value > 10**5:
        yield from (each for power in _powers(value) for each in (power + 1, power - 1))


def _powers(value: arb) -> Iterator[Expr]:
    for base in (TEN, TWO):
        exponent = value.log() / constant_value(base).log()
        if is_moderate(exponent):
            size = max(-_MAX_EXPONENT, min(_MAX_EXPONENT, as_fraction(exponent)))
            near = [rounded(size, digits, up) for digits in (0, 1) for up in (False, True)]
            far = [k if size > 0 else -k for k in _ROUND_EXPONENTS]
            for k in dict.fromkeys([size // 1, size // 1 + 1, *(each // 1 for each in near), *far]):
                yield base ** number(k) if abs(k) > 3 else number(base.value**k)


def _shorter_values(value: Expr, is_integer: bool, constants: list[Expr]) -> list[Expr]:
    ball = constant_value(value)
    found = [*PLAIN_VALUES, *map(number, range(11, 33)), *constants]
    if ball != 0:
        for each in _nearby(abs(ball)):
            found.append(each if ball > 0 else number(-each.value) if each.op == "number" else -each)
    length = _length(value)
    short = [each for each in dict.fromkeys(found) if _length(each) < length]
    return sorted((each for each in short if not is_integer or _seems_whole(each)), key=_length)


def _seems_whole(value: Expr) -> bool:
    if value.op == "number":
        return bool(value.value.denominator == 1)
    return constant_value(value).contains_integer() and abs(constant_value(value)) > 1


class Shortening:
    """`candidates` yields ever shorter points that seem to break `goal`; `accept` adopts the last."""

    def __init__(self, space: Space, point: Point, goal: Fact) -> None:
        self.space, self.goal = space, goal
        # The claim's own large and small numbers are often where it begins to fail.
        parts = subterms(space.terms(), lambda term: term.variables)
        self.constants = [term for term in parts if not term.variables][:MAX_CONSTANTS]
        self.point = self.offered = point
        self.values = space.exact(point)
        self.offered_values = self.values

    def accept(self) -> None:
        self.point, self.values = self.offered, self.offered_values

    def candidates(self) -> Iterator[Candidate]:
        variables = self.space.variables
        if all(_length(value) == 1 for value in self.values.values()):
            return
        if len(variables) > 1:
            yield from self._best_of(list(plain_points(tuple(x in self.space.integers for x in variables))))
        for _ in range(PASSES):
            before = self.point
            for index in range(len(variables)):
                yield from self._best_of(self._moved(index))
            if self.point is before:
                return

    def _moved(self, index: int) -> list[Point]:
        """One variable is changed. Those after it stay where they are, or else move with their bounds."""
        x = self.space.variables[index]
        fixed = tuple(exactly(self.values[y]) for y in self.space.variables)
        rests = dict.fromkeys([fixed[index + 1 :], self.point[index + 1 :]])
        values = _shorter_values(self.values[x], x in self.space.integers, self.constants)
        return [(*fixed[:index], exactly(value), *rest) for value in values for rest in rests]

    def _best_of(self, rows: list[Point]) -> Iterator[Candidate]:
        self.space.context.workspace.check_time()
        breaks = self.space.breaks(self.space.columns(rows), self.goal)
        likely = [row for row, verdict in zip(rows, breaks, strict=True) if verdict]
        exact = [(row, self.space.exact(row)) for row in likely[: 8 * MAX_TRIES]]
        for row, values in sorted(exact, key=lambda pair: _total(pair[1]))[:MAX_TRIES]:
            if _total(values) < _total(self.values):
                self.offered, self.offered_values = row, values
                yield values


def _total(values: Candidate) -> int:
    return sum(map(_length, values.values()))
