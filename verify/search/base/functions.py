"""All that the search knows of each function and constant, but for the laws that `normal` rewrites by."""

from collections.abc import Callable
from typing import NamedTuple

from flint import arb

from verify.language.expression import Expr, node

_NIL = arb(0)


class Function(NamedTuple):
    value: Callable[..., arb]  # NaN where it may be undefined
    is_increasing: bool = False  # and context/increasing.py can apply it to an inequality
    inverse: Callable[[Expr], Expr] | None = None
    is_piecewise: bool = False  # it equals one of two branches
    is_rounding: bool = False
    leaves_in_derivative: bool = False  # differentiating removes it once it stands alone
    has_exponential_tail: bool = False
    is_best_by_limit: bool = False  # its bounds come from its limit, and not from a finite end
    # Names of facts in the kernel's table.
    positive: str = ""
    at_zero: str = ""
    reflection: str = ""  # f(-a), written in f(a)
    # Textbook bounds as "conditions => bound", the simpler first. The search proves each that it uses,
    # unless "@ name" says that the table has it.
    bounds: str = ""


def _sqrt(value: arb) -> arb:
    is_clear = value > _NIL or not value.contains(_NIL) or not value.is_finite()
    return value.sqrt() if is_clear else arb(0, value.upper().sqrt())


def _factorial(n: arb) -> arb:
    return (n + 1).gamma() if n >= 0 and n.contains_integer() else arb("nan")


def _binomial(n: arb, k: arb) -> arb:
    if n >= 0 and (k < 0 or k > n):
        return arb(0)
    return _factorial(n) / (_factorial(k) * _factorial(n - k))


FUNCTIONS = {
    "e": Function(arb.const_e),
    "pi": Function(arb.pi),
    "exp": Function(
        arb.exp,
        is_increasing=True,
        inverse=lambda value: node("ln", value),
        has_exponential_tail=True,
        positive="exp-positive",
        at_zero="exp-zero",
        bounds="""
            => exp(z) >= 1 + z @ exp-tangent
            z < 1 => exp(z) <= 1/(1 - z)
            z >= 0; z <= 1 => exp(z) <= 1 + (e - 1)*z
            z >= 0 => exp(z) >= 1 + z + z^2/2
            z <= 0 => exp(z) <= 1 + z + z^2/2
            z <= 1 => exp(z) <= 1 + z + (e - 2)*z^2
            z >= 0; z < 2 => exp(z) <= (2 + z)/(2 - z)
            z <= 0 => exp(z) >= (2 + z)/(2 - z)
            => exp(z) >= e*z
            => exp(z) >= 1 + z + z^2/2 + z^3/6
            z < 3 => exp(z) <= 1 + z + z^2/(2 - 2*z/3)
        """,
    ),
    "ln": Function(
        arb.log,
        is_increasing=True,
        inverse=lambda value: node("exp", value),
        leaves_in_derivative=True,
        bounds="""
            z > 0 => ln(z) <= z - 1 @ ln-tangent
            z > 0 => ln(z) >= 1 - 1/z
            z > 0 => ln(z) <= z/e
            z >= 1 => ln(z) >= 2*(z - 1)/(z + 1)
            z > 0; z <= 1 => ln(z) <= 2*(z - 1)/(z + 1)
            z >= 1 => ln(z) <= (z^2 - 1)/(2*z)
            z > 0; z <= 1 => ln(z) >= (z^2 - 1)/(2*z)
            z > 0 => ln(z) <= (z - 1)*(z + 5)/(4*z + 2)
            z > 0 => ln(z) >= (z - 1)*(5*z + 1)/(2*z*(z + 2))
            z >= 1 => ln(z) <= (z - 1)/sqrt(z)
            z > 0; z <= 1 => ln(z) >= (z - 1)/sqrt(z)
            z > 0 => ln(z) <= 2*(sqrt(z) - 1)
            z > 0 => ln(z) >= 2*(1 - 1/sqrt(z))
        """,
    ),
    "log2": Function(lambda value: value.log_base(2)),
    "log10": Function(lambda value: value.log_base(10)),
    "sqrt": Function(
        _sqrt,
        is_increasing=True,
        inverse=lambda value: value**2,
        bounds="""
            z >= 0 => sqrt(z) <= (1 + z)/2
            z >= 0 => sqrt(z) >= 2*z/(1 + z)
        """,
    ),
    "abs": Function(abs, is_piecewise=True),
    "min": Function(arb.min, is_piecewise=True),
    "max": Function(arb.max, is_piecewise=True),
    "ceil": Function(arb.ceil, is_rounding=True),
    "floor": Function(arb.floor, is_rounding=True),
    "erfc": Function(
        arb.erfc,
        leaves_in_derivative=True,
        has_exponential_tail=True,
        is_best_by_limit=True,
        positive="erfc-positive",
        at_zero="erfc-zero",
        reflection="erfc-reflection",
        bounds="""
            z > 0 => erfc(z) <= 1/z @ erfc-decay
            z >= 0 => erfc(z) <= exp(-z^2)
            z > 0 => erfc(z) <= exp(-z^2)/(z*sqrt(pi))
            z >= 0 => erfc(z) >= 1 - 2*z/sqrt(pi)
            z >= 0 => erfc(z) >= 2*z*exp(-z^2)/((2*z^2 + 1)*sqrt(pi))
        """,
    ),
    "sin": Function(
        arb.sin,
        at_zero="sin-zero",
        reflection="sin-reflection",
        bounds="""
            z >= 0 => sin(z) <= z
            z <= 0 => sin(z) >= z
            z >= 0; z <= pi/2 => sin(z) >= 2*z/pi
            z >= 0 => sin(z) >= z - z^3/6
            z <= 0 => sin(z) <= z - z^3/6
            z >= 0 => sin(z) <= z - z^3/6 + z^5/120
            z <= 0 => sin(z) >= z - z^3/6 + z^5/120
            z >= 0 => sin(z) >= z - z^3/6 + z^5/120 - z^7/5040
        """,
    ),
    "cos": Function(
        arb.cos,
        at_zero="cos-zero",
        reflection="cos-reflection",
        bounds="""
            => cos(z) >= 1 - z^2/2
            z >= -pi; z <= pi => cos(z) <= 1 - 2*z^2/pi^2
            => cos(z) <= 1 - z^2/2 + z^4/24
            => cos(z) >= 1 - z^2/2 + z^4/24 - z^6/720
        """,
    ),
    "atan": Function(
        arb.atan,
        is_increasing=True,
        inverse=lambda value: node("sin", value) / node("cos", value),
        leaves_in_derivative=True,
        at_zero="atan-zero",
        reflection="atan-reflection",
        bounds="""
            z >= 0 => atan(z) <= z
            z <= 0 => atan(z) >= z
            z >= 0 => atan(z) >= z/(1 + z^2)
            z <= 0 => atan(z) <= z/(1 + z^2)
            z >= 0 => atan(z) >= z - z^3/3
            z >= 0 => atan(z) <= z - z^3/3 + z^5/5
        """,
    ),
    "factorial": Function(_factorial),
    "binomial": Function(_binomial),
}
POWER_BOUNDS = """
    z >= 0; r >= 1 => z^r >= 1 + r*(z - 1)
    z >= 0; r >= 0; r <= 1 => z^r <= 1 + r*(z - 1)
    z > 0; r <= 0 => z^r >= 1 + r*(z - 1)
    z > 0; r >= 0 => z^r <= exp(r*(z - 1))
    z > 0; r >= 0 => z^r >= exp(r*(1 - 1/z))
"""


def _having(trait: Callable[[Function], object]) -> tuple[str, ...]:
    return tuple(name for name, function in FUNCTIONS.items() if trait(function))


INCREASING = _having(lambda function: function.is_increasing)
PIECEWISE = _having(lambda function: function.is_piecewise)
ROUNDING = _having(lambda function: function.is_rounding)
REMOVABLE = _having(lambda function: function.leaves_in_derivative)
EXPONENTIAL = _having(lambda function: function.has_exponential_tail)
BOUNDED_BY_LIMIT = _having(lambda function: function.is_best_by_limit)
POSITIVE = _having(lambda function: function.positive)
