"""All that the kernel knows of each function and constant: domain, enclosure, derivative and facts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from flint import arb, arb_series

from verify.kernel.facts import Fact, integer
from verify.kernel.intervals import (
    ARITHMETIC,
    NOUGHT,
    WHOLE,
    Interval,
    absolute,
    decreasing,
    increasing,
    ln,
    multiply,
    outward,
)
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
    is_whole: bool = False  # its value is always an integer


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


def _wave(function: Callable[[arb], arb], x: Interval) -> Interval:
    value = function(x.low.union(x.high)) if x.low.is_finite() and x.high.is_finite() else arb("nan")
    low, high = outward(value, value)
    return Interval(max(low, arb(-1)), min(high, arb(1)))


def _atan(x: Interval) -> Interval:
    return outward(*(end.atan() if end.is_finite() else arb.pi() / (2 if end > 0 else -2) for end in x))


def _factorial(x: Interval) -> Interval:
    whole = increasing(arb.floor, Interval(max(x.low, NOUGHT), max(x.high, NOUGHT)), NOUGHT)
    return increasing(lambda end: (end + 1).gamma(), whole, arb(1))


def _binomial(x: Interval, y: Interval) -> Interval:
    n, k = increasing(arb.floor, x), increasing(arb.floor, y)
    if k.high < 0 or n.high < k.low:
        return Interval(NOUGHT, NOUGHT)
    divisor = multiply(_factorial(k), _factorial(ARITHMETIC["-"](n, k)))
    low, high = ARITHMETIC["/"](_factorial(n), divisor)
    return Interval(low if k.low >= 0 and k.high <= n.low else NOUGHT, high)


_STIRLING = "ln(2*pi*a)/2 + a*ln(a) - a"

FUNCTIONS = {
    "e": Function(lambda: outward(arb.const_e(), arb.const_e()), {"e": "e == exp(1)"}),
    "pi": Function(lambda: outward(arb.pi(), arb.pi()), {"basel": "sum(1/k^2, k, 1, inf) == pi^2/6"}),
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
            "exp-series": "sum(a^k/factorial(k), k, 0, inf) == exp(a)",
            "exp-series-converges": "converges sum(a^k/factorial(k), k, 0, inf)",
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
        is_whole=True,
        is_continuous=False,
        facts={
            "ceil-lower": "a <= ceil(a)",
            "ceil-upper": "ceil(a) < a + 1",
            "ceil-value": "integer b; b - 1 < a; a <= b => ceil(a) == b",
        },
    ),
    "floor": Function(
        lambda x: increasing(arb.floor, x),
        is_whole=True,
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
    "sin": Function(
        lambda x: _wave(arb.sin, x),
        slope=lambda term, du: times(node("cos", *term.args), du),
        series=arb_series.sin,
        facts={
            "sin-zero": "sin(0) == 0",
            "sin-reflection": "sin(-a) == -sin(a)",
            "sin-sum": "sin(a + b) == sin(a)*cos(b) + cos(a)*sin(b)",
            "sin-squared": "sin(a)^2 == 1 - cos(a)^2",
            "sin-right-angle": "sin(pi/2) == 1",
            "sin-period": "integer b => sin(a + 2*b*pi) == sin(a)",
            "sin-positive": "0 < a; a < pi => 0 < sin(a)",
            "sin-atan": "sin(atan(a)) == a/sqrt(1 + a^2)",
        },
    ),
    "cos": Function(
        lambda x: _wave(arb.cos, x),
        slope=lambda term, du: times(-node("sin", *term.args), du),
        series=arb_series.cos,
        facts={
            "cos-zero": "cos(0) == 1",
            "cos-reflection": "cos(-a) == cos(a)",
            "cos-sum": "cos(a + b) == cos(a)*cos(b) - sin(a)*sin(b)",
            "cos-right-angle": "cos(pi/2) == 0",
            "cos-period": "integer b => cos(a + 2*b*pi) == cos(a)",
            "cos-positive": "-pi/2 < a; a < pi/2 => 0 < cos(a)",
            "cos-atan": "cos(atan(a)) == 1/sqrt(1 + a^2)",
        },
    ),
    "atan": Function(
        _atan,
        slope=lambda term, du: du / (1 + term.args[0] ** 2),
        series=arb_series.atan,
        facts={
            "atan-zero": "atan(0) == 0",
            "atan-one": "atan(1) == pi/4",
            "atan-reflection": "atan(-a) == -atan(a)",
            "atan-bounded": "atan(a) < pi/2",
            "atan-monotone": "a <= b => atan(a) <= atan(b)",
            "atan-increasing": "a < b => atan(a) < atan(b)",
            "atan-reciprocal": "0 < a => atan(1/a) == pi/2 - atan(a)",
            "atan-tan": "-pi/2 < a; a < pi/2 => atan(sin(a)/cos(a)) == a",
        },
    ),
    # Outside their domains these two take the floors of their arguments, and the factorial is 1 below 0.
    "factorial": Function(
        _factorial,
        domain=lambda a: [integer(a), Fact(ZERO, "<=", a)],
        is_continuous=False,
        is_whole=True,
        facts={
            "factorial-zero": "factorial(0) == 1",
            "factorial-step": "integer a; 1 <= a => factorial(a) == a*factorial(a - 1)",
            "factorial-least": "1 <= factorial(a)",
            "factorial-monotone": "a <= b => factorial(a) <= factorial(b)",
            "robbins-lower": f"integer a; 1 <= a => {_STIRLING} + 1/(12*a + 1) < ln(factorial(a))",
            "robbins-upper": f"integer a; 1 <= a => ln(factorial(a)) < {_STIRLING} + 1/(12*a)",
        },
    ),
    "binomial": Function(
        _binomial,
        domain=lambda a, b: [integer(a), Fact(ZERO, "<=", a), integer(b)],
        is_continuous=False,
        is_whole=True,
        facts={
            "binomial-factorials": "integer a; integer b; 0 <= b; b <= a"
            " => binomial(a, b) == factorial(a)/(factorial(b)*factorial(a - b))",
            "binomial-below": "b < 0 => binomial(a, b) == 0",
            "binomial-above": "integer b; a < b => binomial(a, b) == 0",
            "binomial-nonnegative": "0 <= binomial(a, b)",
            "binomial-pascal": "0 <= a => binomial(a + 1, b) == binomial(a, b) + binomial(a, b - 1)",
            "binomial-theorem": "integer c; 0 <= c"
            " => sum(binomial(c, k)*a^k*b^(c - k), k, 0, c) == (a + b)^c",
        },
    ),
}

# These are only abbreviations. Each right side is defined exactly where the function is.
DEFINED = {
    "log": "ln(a)/ln(b)",
    "erf": "1 - erfc(a)",
    "Phi": "erfc(-a/sqrt(2))/2",
    "tan": "sin(a)/cos(a)",
    "asin": "2*atan(a/(1 + sqrt(1 - a^2)))",
    "acos": "pi/2 - 2*atan(a/(1 + sqrt(1 - a^2)))",
    "sinh": "(exp(a) - exp(-a))/2",
    "cosh": "(exp(a) + exp(-a))/2",
    "tanh": "(exp(2*a) - 1)/(exp(2*a) + 1)",
    "asinh": "ln(a + sqrt(a^2 + 1))",
    "acosh": "ln(a + sqrt(a^2 - 1))",
    "atanh": "ln((1 + a)/(1 - a))/2",
}
