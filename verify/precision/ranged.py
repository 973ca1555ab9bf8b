"""Sums, products and integrals at a point.

A short range is gone through term by term, and a long one is bounded block by block. Two things are judged
and not bounded: what lies beyond 2^64 in a series whose blocks fade, and the error of a quadrature.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise

from mpmath import MPContext
from mpmath.libmp import libmpf

from verify.language.binders import ENDS, slot
from verify.language.expression import Expr, subterms
from verify.precision import enclosures
from verify.precision.arithmetic import operate
from verify.precision.enclosures import Range
from verify.precision.values import Missing, Number, Value, as_range, signs

_MOST_OPERATIONS, _EXACT_OPERATIONS = 12_000, 3_000
_FIRST_TERMS, _BLOCKS, _PIECES = 48, 64, 24
_ROUGH_BITS = 192
_SIMPLE_POINTS = sorted({Fraction(p, q) for p in range(-10, 11) for q in range(1, 5)}, key=abs)
Body = Callable[[Number, int], Number]  # of the index and the precision


class _NoValue(Exception):
    def __init__(self, reason: Missing) -> None:
        self.reason = reason


def ranged_value(term: Expr, args: Sequence[Value], bits: int) -> Value:
    try:
        return _Walk().value(term, args, bits)
    except _NoValue as error:
        return error.reason if error.reason is Missing.UNDEFINED else Missing.OUT_OF_RANGE


def _known(value: Value) -> Number:
    if isinstance(value, Missing):
        raise _NoValue(value)
    return value


def _apply(op: str, *args: Value, bits: int = _ROUGH_BITS) -> Number:
    return _known(operate(op, args, bits))


def _whole(op: str, end: Value, bits: int) -> int:
    rounded = _apply(op, end, bits=bits)
    return int(rounded if isinstance(rounded, Fraction) else _known(Missing.OUT_OF_RANGE))  # type: ignore[arg-type]


def _span(one: Number | int, other: Number | int) -> Range:
    a, b = (as_range(Fraction(end) if isinstance(end, int) else end, _ROUGH_BITS) for end in (one, other))
    return enclosures.lesser(a[0], b[0]), enclosures.greater(a[1], b[1])


def _size(value: Number) -> enclosures.Float:
    return enclosures.size(as_range(value, _ROUGH_BITS))


def _total(values: Sequence[Number], bits: int = _ROUGH_BITS, op: str = "+") -> Number:
    total: Number = Fraction(op == "*")
    for value in values:
        total = _apply(op, total, value, bits=bits)
    return total


def _with_rest(blocks: list[Number]) -> Number:
    """The sum of blocks that double in length, if they fade."""
    total, (before, last) = _total(blocks), map(_size, blocks[-2:])
    is_fading = libmpf.mpf_le(libmpf.mpf_mul_int(last, 9, 64), libmpf.mpf_mul_int(before, 8, 64))
    rest = libmpf.mpf_shift(last, 6)
    return _apply("+", total, (libmpf.mpf_neg(rest), rest) if is_fading else Missing.OUT_OF_RANGE)


class _Walk:
    def __init__(self) -> None:
        self.operations = 0  # shared with the ranges inside this one

    def value(self, term: Expr, args: Sequence[Value], bits: int) -> Number:
        if term.op == "Limit":  # its body is a sum, a product or an integral up to its index
            inner = term.value
            low, *parts = (
                self._at(arg, [Missing.UNCLEAR, *args], bits) for arg in (inner.args[0], *inner.args[2:])
            )
            return self._over(inner, _known(low), None, parts, bits)
        return self._over(term, _known(args[0]), _known(args[1]), args[2:], bits)

    def _at(self, shape: Expr, slots: Sequence[Value], bits: int) -> Value:
        values = {slot(position): value for position, value in enumerate(slots)}
        for term in subterms([shape]):
            if term not in values:
                self.operations += 1
                args = [values[arg] for arg in term.args]
                values[term] = (
                    self.value(term, args, bits) if term.op in ENDS else operate(term.op, args, bits)
                )
        if self.operations > _MOST_OPERATIONS:
            raise _NoValue(Missing.OUT_OF_RANGE)
        return values[shape]

    def _over(
        self, term: Expr, low: Number, high: Number | None, parts: Sequence[Value], bits: int
    ) -> Number:
        def body(index: Number, precision: int) -> Number:
            return _known(self._at(term.value, [index, *parts], precision))

        if term.op == "Integral":
            return _integral(body, low, high) if high is not None else _improper(body, low)
        first, op = _whole("ceil", low, bits), "+" if term.op == "Sum" else "*"
        count = None if high is None else _whole("floor", high, bits) + 1 - first
        is_short = count is not None and count * term.value.size <= _EXACT_OPERATIONS
        taken = min(_FIRST_TERMS, count or _FIRST_TERMS) if not is_short else count or 0
        head = _total([body(Fraction(first + k), bits) for k in range(taken)], bits, op)
        if is_short or taken == count:
            return head

        def block(start: int, stop: int) -> Number:
            each = body(_span(first + start, first + stop - 1), _ROUGH_BITS)
            if op == "*":  # a factor that is not positive does not make the product undefined
                is_positive = enclosures.signs(as_range(each, _ROUGH_BITS))[0] > 0
                each = _apply("ln", each if is_positive else Missing.OUT_OF_RANGE)
            return _apply("*", each, Fraction(stop - start))

        if count is None:
            tail = _with_rest([block(taken << k, taken << k + 1) for k in range(_BLOCKS)])
        else:
            tail = _total([block(*ends) for ends in pairwise(_cuts(taken, count))])
        return _apply(op, head, tail if op == "+" else _apply("exp", tail), bits=bits)


def _cuts(start: int, stop: int) -> list[int]:
    """Evenly spread on a log scale."""
    doublings = (stop // start).bit_length()
    cuts = {
        start * round(2 ** (16 + k * doublings % _BLOCKS / _BLOCKS)) << k * doublings // _BLOCKS >> 16
        for k in range(_BLOCKS)
    }
    return [*sorted(cut for cut in cuts if cut < stop), stop]


def _pieces(body: Body, low: Number, high: Number, count: int) -> list[Number]:
    width = _apply("/", _apply("-", high, low), Fraction(count))
    ends = [low, *(_apply("+", low, _apply("*", width, Fraction(k))) for k in range(1, count)), high]
    return [_apply("*", body(_span(a, b), _ROUGH_BITS), width) for a, b in pairwise(ends)]


def _improper(body: Body, low: Number) -> Number:
    ends = [_apply("+", low, Fraction(2**k - 1)) for k in range(_BLOCKS)]
    return _with_rest(
        [_total(_pieces(body, a, b, 8 if k < 4 else 1)) for k, (a, b) in enumerate(pairwise(ends))]
    )


def _probe(body: Body, low: Number, high: Number) -> None:
    """Bounds on a piece cannot show that it holds a pole, but the value at a simple point can."""
    for point in _SIMPLE_POINTS:
        if signs(_apply("*", _apply("-", point, low), _apply("-", high, point)))[0] > 0:
            body(point, _ROUGH_BITS)


def _integral(body: Body, low: Number, high: Number) -> Number:
    """Gauss's quadrature, where bounds on the pieces show that it has missed no peak."""
    for end in (low, high):
        body(end, _ROUGH_BITS)
    try:
        pieces = _pieces(body, low, high, _PIECES)
    except _NoValue:
        _probe(body, low, high)
        raise
    bounds, scale = (
        as_range(_total(pieces), _ROUGH_BITS),
        _size(_total([_apply("abs", each) for each in pieces])),
    )
    if not enclosures.is_within(bounds, scale, 1):
        return bounds
    context, width = MPContext(), _apply("-", high, low)
    context.prec = 64

    def scaled(share: object) -> object:
        step = Fraction(*map(int, libmpf.to_rational(share._mpf_)))  # type: ignore[attr-defined]
        value = _apply("*", body(_apply("+", low, _apply("*", width, step)), _ROUGH_BITS), width)
        return context.make_mpf(libmpf.mpf_div(as_range(value, 64)[0], scale, 64))

    if scale == libmpf.fzero:
        return Fraction(0)
    first, second = (
        context.quad(scaled, cuts, method="gauss-legendre", maxdegree=3) for cuts in ([0, 1], [0, 0.4, 1])
    )
    if not abs(first - second) < 2**-40:  # a kink, or a steep end
        return bounds
    return _apply("*", ((second - 2**-34)._mpf_, (second + 2**-34)._mpf_), (scale, scale))
