"""Values of sums, products, integrals and their limits at a point. They steer, and prove nothing."""

from collections.abc import Callable, Hashable, Sequence

from flint import arb, ctx

from verify.language.binders import ENDS, slot
from verify.language.expression import Expr, node, replace, subterms
from verify.search.base import probes, quadrature
from verify.search.base.functions import ROUNDING
from verify.search.base.memo import remembered
from verify.search.base.quadrature import NAN, NIL, UNKNOWN, Integrand

# Makes a shape, with values for its parts, into a function of the index.
Compiler = Callable[[Expr, Sequence[arb]], Integrand]
ADDED_UP, ADDED_UP_IF_NESTED, ADDED_UP_IF_SHARED = 100, 24, 1200
INDEX = slot(0)


@remembered
def _known() -> dict[Hashable, arb]:
    return {}


@remembered
def _partial_results(key: Hashable) -> list[arb]:
    return []


def _key(values: Sequence[arb]) -> Hashable:
    return ctx.prec, *((x.mid().man_exp(), x.is_exact()) if x.is_finite() else None for x in values)


def value_of(compiled: Compiler, term: Expr, *args: arb) -> arb:
    known, key = _known(), (term.op, term.value, _key(args))
    if key not in known:
        known[key] = _value(compiled, term, args)
    return known[key]


def _value(compiled: Compiler, term: Expr, args: Sequence[arb]) -> arb:
    if term.op == "Continuous":
        return arb(1)
    if term.op == "Always":
        return arb(probes.failure(compiled, term.value, args) is None)
    if term.op in ("Limit", "Converges"):
        partial = term.value
        if partial.op not in ("Sum", "Product", "Integral") or partial.args[1] is not INDEX:
            return UNKNOWN
        low, _, *parts = (compiled(arg, args)(NIL) for arg in partial.args)
        known, key = _known(), (partial, _key(args))
        if key not in known:
            known[key] = _over_range(compiled, partial, low, None, parts)
        if not known[key].is_finite() and any(map(_is_extreme, args)):
            known[key] = UNKNOWN  # the terms may begin to fall only further out than we look
        return known[key] if term.op == "Limit" else arb(known[key].is_finite())
    return _over_range(compiled, term, args[0], args[1], args[2:])


def _is_extreme(value: arb) -> bool:
    return bool(abs(value) > 1e9 or 0 < abs(value) < 1e-9 or 0 < abs(abs(value) - 1) < 1e-9)


@remembered
def _operations(shape: Expr) -> frozenset[str]:
    return frozenset(term.op for term in subterms([shape]))


def _over_range(compiled: Compiler, term: Expr, low: arb, high: arb | None, parts: Sequence[arb]) -> arb:
    if not (low.is_finite() and (high is None or high.is_finite())):
        return NAN
    shape = term.value
    is_nested = not _operations(shape).isdisjoint(ENDS)
    if term.op == "Integral":
        return _integral(compiled(shape, parts), low, high, 0 if is_nested else quadrature.SPLITS)
    first = probes.whole(low, up=True)
    count = None if high is None else probes.whole(high, up=False) - first + 1
    if count is not None and count <= 0:
        return arb(term.op == "Product")
    is_smooth = not is_nested and _operations(shape).isdisjoint(ROUNDING)
    reach = ADDED_UP_IF_NESTED if is_nested else ADDED_UP if is_smooth else ADDED_UP_IF_SHARED
    if count is not None and count.is_exact() and count <= reach:
        return _added_up(compiled, term, first, int(count.unique_fmpz()), parts)
    if not all(part.is_finite() for part in parts):
        return NAN
    if not is_smooth or not (count is None or count > reach):
        return UNKNOWN
    if term.op == "Sum":
        return _long_sum(compiled, shape, first, count, parts)
    logarithm = _long_sum(compiled, node("ln", shape), first, count, parts)
    if count is None and not logarithm.is_finite() and compiled(shape, parts)(first + 1000) > 1:
        return NAN
    return logarithm.exp() if logarithm.is_finite() and logarithm.rad() < 1 else UNKNOWN


def _integral(function: Integrand, low: arb, high: arb | None, splits: int) -> arb:
    if high is None or low < high:
        return quadrature.integral(function, low, high, splits)
    if high < low:
        return -quadrature.integral(function, high, low, splits)
    value = (high - low) * function(low)
    return value if value.is_finite() else NIL


def _added_up(compiled: Compiler, term: Expr, first: arb, count: int, parts: Sequence[arb]) -> arb:
    results = _partial_results((term.op, term.value, _key([first, *parts])))
    if len(results) <= count:
        function = compiled(term.value, parts)
        results += [arb(term.op == "Product")] * (not results)
        for step in range(len(results) - 1, count):
            value = function(first + step)
            results.append(results[-1] + value if term.op == "Sum" else results[-1] * value)
    return results[count]


def _long_sum(compiled: Compiler, shape: Expr, first: arb, count: arb | None, parts: Sequence[arb]) -> arb:
    function = compiled(shape, parts)
    alternating = [
        term
        for term in subterms([shape])
        if term.op == "^"
        and INDEX.value in term.args[1].variables
        and compiled(term.args[0], parts)(first) < 0
    ]
    if not alternating:
        return quadrature.long_sum(lambda step: function(first + step), count)

    def with_signs_at(index: arb) -> Integrand:
        """Powers of a negative base keep the sign that they have at this index."""
        sizes = {term: (-term.args[0]) ** term.args[1] for term in alternating}
        signed = {term: size if compiled(term, parts)(index) > 0 else -size for term, size in sizes.items()}
        return compiled(replace(shape, signed), parts)

    even, odd = with_signs_at(first), with_signs_at(first + 1)
    if count is None and not abs(even(first + arb(2) ** 2000)) < 1e-3:
        return NAN
    pairs = None if count is None else (count / 2).floor()
    total = quadrature.long_sum(lambda step: even(first + 2 * step) + odd(first + 2 * step + 1), pairs)
    return total if count is None or pairs is None else total + (count - 2 * pairs) * even(first + count - 1)
