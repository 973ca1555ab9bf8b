"""A term as a sum of products, with like terms and like factors merged, and written back plainly."""

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from math import prod
from operator import mul
from typing import NamedTuple

from verify.language.expression import ONE, ZERO, Expr, integer_value, node, number
from verify.language.text import decimal_digits

Powers = tuple[tuple[Expr, int], ...]
_LONGEST_WORKED_OUT = 20  # bits of a power of a number


class Summand(NamedTuple):
    coefficient: Fraction
    powers: Powers = ()

    @property
    def size(self) -> Expr:
        """The summand without its sign."""
        c = abs(self.coefficient)
        above = [_raised(base, k) for base, k in self.powers if k > 0]
        below = [_raised(base, -k) for base, k in self.powers if k < 0]
        if not self.powers:
            return number(c)
        top, bottom = (c, 1) if decimal_digits(c) and c.denominator > 9 else (c.numerator, c.denominator)
        top_part = reduce(mul, [number(top)] * (top != 1 or not above) + above)
        divisors = [number(bottom)] * (bottom != 1) + below
        return top_part / reduce(mul, divisors) if divisors else top_part

    def times(self, factor: Fraction | int) -> "Summand":
        return Summand(self.coefficient * factor, self.powers)


def _raised(base: Expr, k: int) -> Expr:
    return base if k == 1 else base**k


def is_sum(term: Expr) -> bool:
    return term.op in ("+", "-")


def summands(term: Expr) -> list[Summand]:
    found: list[Summand] = []
    waiting = [(term, 1)]
    while waiting:
        part, sign = waiting.pop()
        if is_sum(part):
            waiting += [(part.args[1], sign if part.op == "+" else -sign), (part.args[0], sign)]
            continue
        product = _product(part).times(sign)
        if abs(product.coefficient) == 1 and [(is_sum(base), k) for base, k in product.powers] == [(True, 1)]:
            waiting.append((product.powers[0][0], int(product.coefficient)))
        else:
            found.append(product)
    return merged(found)


def multiplied_out(term: Expr) -> list[Summand]:
    """Products of sums are multiplied out, but not their powers."""
    found: list[Summand] = []
    for part in summands(term):
        inner = next((power for power in part.powers if is_sum(power[0]) and power[1] == 1), None)
        if inner is None:
            found.append(part)
            continue
        outer = written([Summand(part.coefficient, tuple(each for each in part.powers if each != inner))])
        found += [piece for each in summands(inner[0]) for piece in multiplied_out(outer * written([each]))]
    return merged(found)


def merged(parts: Iterable[Summand]) -> list[Summand]:
    alike: dict[frozenset[tuple[Expr, int]], Summand] = {}
    for part in parts:
        earlier = alike.get(key := frozenset(part.powers), part.times(0))
        alike[key] = Summand(earlier.coefficient + part.coefficient, earlier.powers)
    return [part for part in alike.values() if part.coefficient]


def _product(term: Expr) -> Summand:
    coefficient, powers, waiting = Fraction(1), dict[Expr, int](), [(term, 1)]
    while waiting:
        part, k = waiting.pop()
        if part.op in ("*", "/"):
            waiting += [(part.args[1], k if part.op == "*" else -k), (part.args[0], k)]
        elif part.op == "neg":
            coefficient *= -1 if k % 2 else 1
            waiting.append((part.args[0], k))
        elif part.op == "^" and (n := integer_value(part.args[1])) is not None:
            waiting.append((part.args[0], k * n))
        elif part.op == "number" and (part.value or k >= 0) and _is_short(part.value, k):
            coefficient *= part.value**k
        else:
            powers[part] = powers.get(part, 0) + k
    if roots := [base for base, k in powers.items() if base.op == "sqrt" and k and not k % 2]:
        factors = (base.args[0] ** (k // 2) if base in roots else base**k for base, k in powers.items())
        return _product(reduce(mul, factors)).times(coefficient)
    return Summand(coefficient, _joined([(base, k) for base, k in powers.items() if k]))


def _is_short(value: Fraction, k: int) -> bool:
    return (
        abs(k) == 1
        or abs(k) * ((value.numerator * value.denominator).bit_length() - 1) <= _LONGEST_WORKED_OUT
    )


def _joined(powers: list[tuple[Expr, int]]) -> Powers:
    """The roots of numbers become one root, and the powers of e or of one number one power."""
    roots = [base for base, k in powers if k == 1 and base.op == "sqrt" and base.args[0].op == "number"]
    exponents: dict[Expr, list[Summand]] = {}
    rest = [(node("sqrt", number(prod(root.args[0].value for root in roots))), 1)] * bool(roots)
    for base, k in powers:
        if base.op == "exp" or (base.op == "^" and base.args[0].op == "number" and base.args[0].value > 0):
            key = ONE if base.op == "exp" else base.args[0]
            if base.op == "exp" or key is not ONE:
                exponents.setdefault(key, []).extend(part.times(k) for part in summands(base.args[-1]))
        elif base not in roots:
            rest.append((base, k))
    for key, parts in exponents.items():
        if (exponent := written(merged(parts))) is not ZERO:
            rest.append(
                (
                    key**exponent
                    if key is not ONE
                    else node("e")
                    if exponent is ONE
                    else node("exp", exponent),
                    1,
                )
            )
    return tuple(rest)


def negated(term: Expr) -> Expr:
    """With the sign taken into a factor that is a difference, if there is one."""
    parts = [part.times(-1) for part in summands(term)]
    for base, k in parts[0].powers if len(parts) == 1 and parts[0].coefficient < 0 else ():
        if k == 1 and is_sum(base) and any(part.coefficient < 0 for part in summands(base)):
            powers = tuple((negated(each) if each is base else each, j) for each, j in parts[0].powers)
            return written([Summand(-parts[0].coefficient, powers)])
    return written(parts)


def written(parts: list[Summand]) -> Expr:
    """One that is added comes first, and a number last."""
    total, ordered = ZERO, sorted(parts, key=lambda part: not part.powers)
    if added := [part for part in ordered if part.coefficient > 0]:
        ordered.insert(0, ordered.pop(ordered.index(added[0])))
    for part in ordered:
        if total is not ZERO:
            total = total + part.size if part.coefficient > 0 else total - part.size
        else:
            total = (
                part.size if part.coefficient > 0 else -part.size if part.powers else number(part.coefficient)
            )
    return total


def with_sign_inside(term: Expr) -> Expr:
    """x*(1 - x) for -(x*(x - 1))."""
    return negated(term.args[0]) if term.op == "neg" else term
