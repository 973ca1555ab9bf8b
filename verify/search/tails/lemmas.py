"""The small general facts from which a proof about large values is put together. The search proves each."""

from functools import cache

from verify.kernel.facts import Fact, integer
from verify.kernel.meaning import comparisons
from verify.reading.plain.parser import parse_chain, parse_expression
from verify.search.base.memo import remembered
from verify.search.base.theorems import Theorem
from verify.search.goals.obligations import under_hypotheses
from verify.search.session import Session

STEPS = 600

# In these, << stands for < or <=, as the goal has it.
BY_LOGARITHMS = "0 < a; 0 < b; ln(a) << ln(b) => a << b"
INVERSES = {"ln": "exp(k) << a => k << ln(a)", "sqrt": "k^2 << a => k << sqrt(a)"}

INCREASING = {
    "exp": "a <= b => exp(a) <= exp(b)",
    "ln": "0 < a; a <= b => ln(a) <= ln(b)",
    "sqrt": "0 <= a; a <= b => sqrt(a) <= sqrt(b)",
}

# Lower and upper bounds, where the argument a is near an integer b.
ROUNDED = {
    "floor": ("integer b; b <= a => b <= floor(a)", "integer b; a < b + 1 => floor(a) <= b"),
    "ceil": ("integer b; b - 1 < a => b <= ceil(a)", "integer b; a <= b => ceil(a) <= b"),
}

_STIRLING = "exp(ln(2*pi*a)/2 + a*ln(a) - a)"
_QUOTIENT = "factorial(a)/(factorial(b)*factorial(a - b))"
_COUNTS = "integer a; integer b; 0 <= b; b <= a"
_Z = "(a/m - 1)"
# Lower and upper bounds for each function, the cruder first. m is the leading term of the argument a.
ESTIMATES = {
    "floor": (["=> a - 1 <= floor(a)"], ["=> floor(a) <= a"]),
    "ceil": (["=> a <= ceil(a)"], ["=> ceil(a) <= a + 1"]),
    "1/": (
        ["0 < m; 0 < a; a <= 2*m => 1/(2*m) <= 1/a", f"0 < m; 0 < a => (1 - {_Z})/m <= 1/a"],
        ["0 < m; m <= 2*a => 1/a <= 2/m", f"0 < m; m <= 2*a => 1/a <= (1 - {_Z} + 2*{_Z}^2)/m"],
    ),
    "ln": (
        [
            "0 < m; m <= a => ln(m) <= ln(a)",
            "0 < m; m <= 2*a => ln(m/2) <= ln(a)",
            "0 < m; m <= 2*a; a <= m => ln(m) + 2*(a/m - 1) <= ln(a)",
            f"0 < m; m <= 2*a => ln(m) + {_Z} - {_Z}^2 <= ln(a)",
            f"0 < m; m <= 2*a => ln(m) + {_Z} - {_Z}^2/2 + {_Z}^3/3 - {_Z}^4 <= ln(a)",
        ],
        [
            "0 < a; a <= m => ln(a) <= ln(m)",
            "0 < a; a <= 2*m => ln(a) <= ln(2*m)",
            f"0 < m; 0 < a => ln(a) <= ln(m) + {_Z}",
            f"0 < m; 0 < a => ln(a) <= ln(m) + {_Z} - {_Z}^2/2 + {_Z}^3/3",
        ],
    ),
    "sqrt": (
        [
            "0 < m; m <= a => sqrt(m) <= sqrt(a)",
            "0 < m; m <= 4*a => sqrt(m)/2 <= sqrt(a)",
            f"0 < m; 0 <= a => sqrt(m)*(1 + {_Z}/2 - {_Z}^2/2) <= sqrt(a)",
        ],
        [
            "0 <= a; a <= m => sqrt(a) <= sqrt(m)",
            "0 <= a; a <= 4*m => sqrt(a) <= 2*sqrt(m)",
            f"0 < m; 0 <= a => sqrt(a) <= sqrt(m)*(1 + {_Z}/2)",
        ],
    ),
    "factorial": (
        [f"integer a; 1 <= a => {_STIRLING} <= factorial(a)"],
        [
            f"integer a; 1 <= a => factorial(a) <= 2*{_STIRLING}",
            f"integer a; 1 <= a => factorial(a) <= {_STIRLING}*exp(1/(12*a))",
        ],
    ),
    "binomial": (
        [f"{_COUNTS} => {_QUOTIENT} <= binomial(a, b)"],
        [f"{_COUNTS} => binomial(a, b) <= {_QUOTIENT}"],
    ),
    "erfc": (
        ["=> 0 <= erfc(a)", "0 <= a => 2*a*exp(-a^2)/((2*a^2 + 1)*sqrt(pi)) <= erfc(a)"],
        ["=> erfc(a) <= 2", "0 <= a => erfc(a) <= exp(-a^2)", "0 < a => erfc(a) <= exp(-a^2)/(a*sqrt(pi))"],
    ),
    "atan": (
        ["=> -pi/2 <= atan(a)", "0 < a => pi/2 - 1/a <= atan(a)"],
        ["=> atan(a) <= pi/2", "0 < a => atan(a) <= pi/2 - 1/a + 1/(3*a^3)"],
    ),
    "sin": (["=> -1 <= sin(a)"], ["=> sin(a) <= 1"]),
    "cos": (["=> -1 <= cos(a)"], ["=> cos(a) <= 1"]),
    "^": (["integer b => -1 <= (-1)^b"], ["integer b => (-1)^b <= 1"]),
}
# The same, for an argument that tends to 0.
NEAR_ZERO = {
    "exp": (
        ["0 <= a => 1 <= exp(a)", "=> 1 + a <= exp(a)", "=> 1 + a + a^2/2 + a^3/6 <= exp(a)"],
        ["a <= 1/2 => exp(a) <= 2", "a <= 1 => exp(a) <= 1 + a + a^2"],
    ),
    "sin": (
        ["0 <= a => a - a^3/6 <= sin(a)"],
        ["0 <= a => sin(a) <= a", "0 <= a => sin(a) <= a - a^3/6 + a^5/120"],
    ),
    "cos": (["=> 1 - a^2/2 <= cos(a)"], ["=> cos(a) <= 1", "=> cos(a) <= 1 - a^2/2 + a^4/24"]),
    "atan": (["0 <= a => a - a^3/3 <= atan(a)"], ["0 <= a => atan(a) <= a"]),
    "erfc": (["0 <= a => 1 - 2*a/sqrt(pi) <= erfc(a)"], ["0 <= a => erfc(a) <= 1"]),
}


def of_powers(power: int) -> str:
    if power > 0:
        return f"0 <= a; a <= b => a^{power} <= b^{power}"
    return f"0 < a; a <= b => b^({power}) <= a^({power})"


@cache
def read(text: str) -> list[Fact]:
    """The conditions, and then the conclusion."""
    parts = filter(None, map(str.strip, text.replace("=>", ";").split(";")))
    return [
        integer(parse_expression(part.removeprefix("integer")))
        if part.startswith("integer")
        else comparisons(parse_chain(part))[0]
        for part in parts
    ]


@remembered
def proved(session: Session, text: str) -> Theorem | None:
    *conditions, conclusion = read(text)
    return session.within(STEPS, under_hypotheses(session.empty, conditions, conclusion))
