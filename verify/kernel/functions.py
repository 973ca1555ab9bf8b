"""All that the kernel knows of each function and constant: domain, enclosure, derivative and facts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from flint import arb, arb_series

from verify.kernel.facts import Fact
from verify.kernel.intervals import NOUGHT, WHOLE, Interval, absolute, decreasing, increasing, ln, outward
from verify.language.expression import ONE, ZERO, Expr, node


@dataclass(frozen=True)
class Function:
    enclosure: Callable[..., Interval]
    facts: Mapping[str, str] = field(default_factory=dict)  # its part of the table
    domain: Callable[..., list[Fact]] = lambda *_: []
    # The derivative of the term f(u), from that term and u'. Only a function with one has Taylor bounds.
    slope: Callable[[Expr, Expr], Expr] | None = None
    series: Callable[[arb_series], arb_series] | None = None
    is_entire: bool = True  # if not, those two hold only where u > 0
    is_continuous: bool = True  # everywhere, as a total function


def times(a: Expr, b: Expr) -> Expr:
    return ZERO if ZERO in (a, b) else a if b is ONE else b if a is ONE else a * b


def _positive(a: Expr) -> list[Fact]:
    return [Fact(ZERO, "<", a)]


def _logarithm(base: int) -> Function:
    return Function(
        lambda x: increasing(lambda end: end / arb(base).log(), ln(x)),
        {f"log{base}": f"log{base}(a) == ln(a)/ln({base})"},
        _positive,
        is_entire=False,
        is_continuous=False,
    )


FUNCTIONS = {
    "e": Function(lambda: outward(arb.const_e(), arb.const_e()), {"e": "e == exp(1)"}),
    "pi": Function(lambda: outward(arb.pi(), arb.pi())),
    "exp": Function(
        lambda x: increasing(arb.exp, x, NOUGHT),
        slope=times,
        series=arb_series.exp,
        facts={
            "exp-zero": "exp(0) == 1",
            "exp-positive": "0 < exp(a)",
            "exp-sum": "exp(a + b) == exp(a)*exp(b)",
            "exp-multiple": "exp(b*a) == exp(a)^b",
            "exp-ln": "0 < a => exp(ln(a)) == a",
            "exp-monotone": "a <= b => exp(a) <= exp(b)",
            "exp-increasing": "a < b => exp(a) < exp(b)",
            "exp-tangent": "1 + a <= exp(a)",
        },
    ),
    "ln": Function(
        ln,
        domain=_positive,
        slope=lambda term, du: du / term.args[0],
        series=arb_series.log,
        is_entire=False,
        is_continuous=False,
        facts={
            "ln-one": "ln(1) == 0",
            "ln-exp": "ln(exp(a)) == a",
            "ln-product": "0 < a; 0 < b => ln(a*b) == ln(a) + ln(b)",
            "ln-quotient": "0 < a; 0 < b => ln(a/b) == ln(a) - ln(b)",
            "ln-power": "0 < a => ln(a^b) == b*ln(a)",
            "ln-sqrt": "0 < a => ln(sqrt(a)) == ln(a)/2",
            "ln-monotone": "0 < a; a <= b => ln(a) <= ln(b)",
            "ln-increasing": "0 < a; a < b => ln(a) < ln(b)",
            "ln-tangent": "0 < a => ln(a) <= a - 1",
        },
    ),
    "log2": _logarithm(2),
    "log10": _logarithm(10),
    "sqrt": Function(
        lambda x: increasing(arb.sqrt, x, NOUGHT) if x.low >= 0 else WHOLE,
        domain=lambda a: [Fact(ZERO, "<=", a)],
        slope=lambda term, du: du / (2 * term),
        series=arb_series.sqrt,
        is_entire=False,
        facts={
            "sqrt-nonnegative": "0 <= sqrt(a)",
            "sqrt-positive": "0 < a => 0 < sqrt(a)",
            "sqrt-squared": "0 <= a => sqrt(a)^2 == a",
            "sqrt-value": "0 <= b; b^2 == a => sqrt(a) == b",
            "sqrt-exp": "sqrt(exp(a)) == exp(a/2)",
        },
    ),
    "abs": Function(
        absolute,
        facts={
            "abs-nonnegative": "0 <= a => abs(a) == a",
            "abs-nonpositive": "a <= 0 => abs(a) == -a",
        },
    ),
    "min": Function(
        lambda x, y: Interval(min(x.low, y.low), min(x.high, y.high)),
        facts={
            "min-left": "a <= b => min(a, b) == a",
            "min-right": "b <= a => min(a, b) == b",
        },
    ),
    "max": Function(
        lambda x, y: Interval(max(x.low, y.low), max(x.high, y.high)),
        facts={
            "max-left": "b <= a => max(a, b) == a",
            "max-right": "a <= b => max(a, b) == b",
        },
    ),
    "ceil": Function(
        lambda x: increasing(arb.ceil, x),
        is_continuous=False,
        facts={
            "ceil-lower": "a <= ceil(a)",
            "ceil-upper": "ceil(a) < a + 1",
            "ceil-value": "integer b; b - 1 < a; a <= b => ceil(a) == b",
        },
    ),
    "floor": Function(
        lambda x: increasing(arb.floor, x),
        is_continuous=False,
        facts={
            "floor-lower": "a - 1 < floor(a)",
            "floor-upper": "floor(a) <= a",
            "floor-value": "integer b; b <= a; a < b + 1 => floor(a) == b",
        },
    ),
    "erfc": Function(
        lambda x: decreasing(arb.erfc, x, NOUGHT, arb(2)),
        slope=lambda term, du: times(-2 * node("exp", -(term.args[0] ** 2)) / node("sqrt", node("pi")), du),
        series=arb_series.erfc,
        facts={
            "erfc-zero": "erfc(0) == 1",
            "erfc-positive": "0 < erfc(a)",
            "erfc-reflection": "erfc(-a) == 2 - erfc(a)",
            "erfc-decay": "0 < a => erfc(a) <= 1/a",  # Markov's inequality gives 1/(a*sqrt(pi))
        },
    ),
}
