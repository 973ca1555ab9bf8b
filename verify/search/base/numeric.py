"""Fast evaluation at many points at once, and rounding to numbers that read well."""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import partial
from itertools import repeat

from flint import arb, ctx, fmpz

from verify.kernel.enclosure import OPERATIONS
from verify.kernel.facts import Fact
from verify.kernel.intervals import INFINITY, WHOLE, Box, Interval, ball, outward
from verify.language.binders import ENDS
from verify.language.expression import TRUTHS, Expr, number, subterms
from verify.search.base import binder_values, probes
from verify.search.base.functions import FUNCTIONS
from verify.search.base.memo import remembered

PRECISION = 512
LONG_TERM = 40  # in depth
NAN, NIL = arb("nan"), arb(0)
NEGLIGIBLE = arb(2) ** -380
HUGE = arb(2) ** 3000  # beyond this and its reciprocal, numbers are not written out
_LONG_EXPONENT, _TWO = arb(2**64), number(2)


def _power(base: arb, exponent: arb) -> arb:
    if exponent.is_integer() and abs(exponent) < _LONG_EXPONENT:
        n = exponent.unique_fmpz()
        if n > 0 and not base > NIL and base.contains(NIL):
            return arb(0, abs(base).upper() ** n)
        return base**n
    return base**exponent if base > NIL else NIL if base.is_zero() and exponent > NIL else NAN


def _powers(bases: list[arb], exponent: arb) -> list[arb]:
    is_whole = exponent.is_integer() and abs(exponent) < _LONG_EXPONENT
    plain = exponent.unique_fmpz() if is_whole else exponent
    return [base**plain if base > NIL else _power(base, exponent) for base in bases]


_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_AT_POINTS: dict[str, Callable[..., arb]] = {
    **_ARITHMETIC,
    "neg": operator.neg,
    "^": _power,
    **{relation: partial(probes.truth, relation) for relation in TRUTHS},
    **{name: function.value for name, function in FUNCTIONS.items()},
}


# A long sum is estimated by an integral, which needs values between the integers.
_BETWEEN_INTEGERS: dict[str, Callable[..., arb]] = {
    "factorial": lambda n: (n + 1).gamma(),
    "binomial": lambda n, k: (
        NIL if k < 0 or k > n else (n + 1).gamma() * (k + 1).rgamma() * (n - k + 1).rgamma()
    ),
}


def _operation(term: Expr) -> Callable[..., arb]:
    """What gives the term's value from those of its arguments."""
    if term.op in ENDS:
        return partial(binder_values.value_of, compiled, term)
    return _AT_POINTS.get(term.op) or (lambda *_: NAN)


def compiled(shape: Expr, parts: Sequence[arb]) -> Callable[[arb], arb]:
    """A binder's body as a function of its index."""
    if shape.op == "variable":
        position = int(shape.value[1:])
        return (lambda _: parts[position - 1]) if position else (lambda index: index)
    if not shape.args:
        return lambda _: constant_value(shape)
    operation = _BETWEEN_INTEGERS.get(shape.op) or _operation(shape)
    args = [compiled(arg, parts) for arg in shape.args]
    first, last = args[0], args[-1]
    if len(args) == 2:
        return lambda index: operation(first(index), last(index))
    if len(args) == 1:
        return lambda index: operation(first(index))
    return lambda index: operation(*[arg(index) for arg in args])


def evaluate(expr: Expr, point: Mapping[Expr, arb]) -> arb:
    """A ball around the value at one point; NaN where it may be undefined."""
    values = dict(point)
    for term in evaluation_order(expr):
        if term not in values:
            values[term] = (
                ball(term) if term.op == "number" else _operation(term)(*map(values.get, term.args))
            )
    return values[expr]


@remembered
def evaluation_order(expr: Expr) -> list[Expr]:
    return subterms([expr])


@remembered
def constant_value(expr: Expr) -> arb:
    if expr.op == "number":
        return ball(expr)
    return _operation(expr)(*map(constant_value, expr.args))


def _is_uniform(column: list[arb]) -> bool:
    return len(column) > 1 and column[0] is column[-1] and all(map(operator.is_, column, repeat(column[0])))


class Points:
    """Values of variables at `count` points, with the values of all terms evaluated there so far."""

    def __init__(self, columns: Mapping[Expr, list[arb]], count: int) -> None:
        self.columns, self.count = dict(columns), count
        self.truths: dict[Fact, list[bool | None]] = {}

    def without(self, names: set[str]) -> "Points":
        """With only the values that do not depend on these variables."""
        columns = {term: column for term, column in self.columns.items() if names.isdisjoint(term.variables)}
        kept = Points(columns, self.count)
        kept.truths = {
            fact: truths for fact, truths in self.truths.items() if names.isdisjoint(fact.variables)
        }
        return kept

    def copy(self) -> "Points":
        copied = Points(self.columns, self.count)
        copied.truths = self.truths.copy()
        return copied

    def values(self, expr: Expr) -> list[arb]:
        columns = self.columns
        if (column := columns.get(expr)) is not None:
            return column
        if expr.depth > LONG_TERM:
            column = self._long_values(expr)
        elif not expr.variables:
            column = [constant_value(expr)] * self.count
        elif operation := _ARITHMETIC.get(expr.op):  # most terms, so it is spared the general case's calls
            x, y = expr.args
            left, right = columns.get(x) or self.values(x), columns.get(y) or self.values(y)
            if self.count == 1 or (left and left[0] is left[-1] and _is_uniform(right) and _is_uniform(left)):
                column = [operation(left[0], right[0])] * self.count
            else:
                column = list(map(operation, left, right))
        else:
            column = self._function_values(expr)
        columns[expr] = column
        return column

    def _function_values(self, expr: Expr) -> list[arb]:
        if expr.op == "^" and expr.args[1] is _TWO:
            return list(map(operator.mul, bases := self.values(expr.args[0]), bases))
        args = [self.values(arg) for arg in expr.args]
        if self.count > 1 and args:
            if all(map(_is_uniform, args)):  # as when other variables move along a line
                return [_operation(expr)(*(arg[0] for arg in args))] * self.count
            if expr.op == "^" and not expr.args[1].variables:
                return _powers(args[0], args[1][0])
        return list(map(_operation(expr), *args))

    def _long_values(self, expr: Expr) -> list[arb]:
        """Without recursion, and without keeping the values of every partial sum."""
        passing: dict[Expr, list[arb]] = {}
        for term in subterms([expr], lambda term: term.depth > LONG_TERM and term not in self.columns):
            if term.depth > LONG_TERM and term not in self.columns:
                args = (passing[arg] if arg in passing else self.values(arg) for arg in term.args)
                passing[term] = list(map(_operation(term), *args))
        return passing[expr]

    def at(self, expr: Expr, row: int) -> arb:
        return self.values(expr)[row] if expr.variables else constant_value(expr)


def is_negligible(value: arb) -> bool:
    return bool(value.contains(NIL) and value.rad() < NEGLIGIBLE)


def estimated_range(expr: Expr, box: Box, known: dict[Expr, Interval] | None = None) -> Interval:
    """Like the kernel's enclosure, but taking for granted that the term is defined, as on an open box.

    `known` holds ranges on this box, and gains those of all subterms.
    """
    ranges = {} if known is None else known

    def lenient(term: Expr, args: list[Interval]) -> Interval:
        if term.op in ("number", "variable"):
            return box.get(term, WHOLE) if term.variables else outward(ball(term), ball(term))
        last = args[-1] if args else WHOLE
        if term.op == "sqrt" and last.high >= 0:
            return OPERATIONS["sqrt"](Interval(max(last.low, NIL), last.high))
        if term.op == "ln" and last.low <= 0 < last.high:
            return Interval(-INFINITY, OPERATIONS["ln"](Interval(min(last.high, arb(1)), last.high)).high)
        if term.op == "/" and last.low.is_zero() != last.high.is_zero():
            inverse = last
            if last.low.is_finite() and last.high.is_finite():
                inverse = outward(1 / last.high, NAN) if last.low.is_zero() else outward(NAN, 1 / last.low)
            return OPERATIONS["*"](args[0], inverse)
        return OPERATIONS[term.op](*args) if term.op in OPERATIONS else WHOLE

    for term in subterms([expr], lambda term: term not in ranges):
        if term not in ranges:
            ranges[term] = lenient(term, [ranges[arg] for arg in term.args])
    return ranges[expr]


def is_moderate(value: arb) -> bool:
    middle = abs(value.mid())
    return bool(value.is_finite() and middle < HUGE and (middle.is_zero() or middle * HUGE > 1))


def as_fraction(value: arb) -> Fraction:
    """The midpoint of a moderate ball."""
    mantissa, exponent = map(int, value.mid().man_exp())
    return Fraction(mantissa << exponent) if exponent >= 0 else Fraction(mantissa, 1 << -exponent)


def estimate(constant: Expr) -> Fraction | None:
    """A fraction so near the constant that both have the same floor, if the constant is no integer."""
    value = constant_value(constant)
    if not is_moderate(value):
        return None
    with ctx.workprec(PRECISION + 2 * int(abs(as_fraction(value))).bit_length()):
        return as_fraction(evaluate(constant, {}))


def recognised(
    value: arb, tolerance: Fraction = Fraction(1, 10**40), denominator: int = 10**6
) -> Fraction | None:
    """A simple fraction that `value` appears to equal."""
    if not is_moderate(value):
        return Fraction(0) if abs(value) < NEGLIGIBLE else None
    exact = as_fraction(value)
    simple = exact.limit_denominator(denominator)
    return simple if abs(simple - exact) <= tolerance else None


def rounded(value: Fraction, digits: int, up: bool) -> Fraction:
    """`value` rounded up or down to about `digits` significant digits."""
    top, bottom = value.as_integer_ratio()
    if not top:
        return value
    exponent = len(str(fmpz(abs(top)))) - len(str(fmpz(bottom))) - digits
    above, below = (10**exponent, 1) if exponent >= 0 else (1, 10**-exponent)
    units, rest = divmod(top * below, bottom * above)
    return Fraction((units + bool(up and rest)) * above, below)


def simplest_between(low: Fraction, high: Fraction) -> Fraction:
    """The decimal with the fewest digits in [low, high]."""
    if low <= 0 <= high:
        return Fraction(0)
    middle = (low + high) / 2
    for digits in range(-1, 200):
        for candidate in (rounded(middle, digits, False), rounded(middle, digits, True)):
            if low <= candidate <= high:
                return candidate
    return middle


def finite_extremes(values: Iterable[arb]) -> tuple[arb, arb] | None:
    """The least and the greatest of those values that are known to a few digits."""
    known = [
        value.mid()
        for value in values
        if value.is_finite() and (value.rel_accuracy_bits() > 20 or is_negligible(value))
    ]
    return (min(known), max(known)) if known else None


def constant_between(first: arb, second: arb) -> Expr:
    """A constant that reads well, from one of two different values to the other."""
    low, high = sorted((first.mid(), second.mid()))
    if is_moderate(low) and is_moderate(high):
        return number(simplest_between(as_fraction(low), as_fraction(high)))
    if low < 0 < high:
        return number(0)
    near = min(low, high, key=lambda value: abs(abs(value).log()).mid() if not value.is_zero() else INFINITY)
    if is_moderate(near):
        return number(rounded(as_fraction(near), 1, near is low))
    size = number(2) ** number(int(abs(near).log_base(2).mid().floor().unique_fmpz()))
    return size if near > 0 else -size
