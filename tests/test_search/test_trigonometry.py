"""Trigonometric and hyperbolic functions, erf, Phi and logarithms to a base, in true and false claims."""

import pytest

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_statement

TRUE = {
    "values": """
        => cos(5*pi/6) == -sqrt(3)/2
        => tan(pi/12) == 2 - sqrt(3)
        => sin(41*pi/4) == sqrt(2)/2
        => asin(1/2) == pi/6
        => 4*atan(1/5) - atan(1/239) == pi/4
        => log(8, 2) == 3
    """,
    "identities": """
        => sin(pi - x) == sin(x)
        => cos(3*x) == 4*cos(x)^3 - 3*cos(x)
        => sin(x) + sin(y) == 2*sin((x + y)/2)*cos((x - y)/2)
        => cos(x + 2*pi*n) == cos(x)
        abs(x) <= 1 => sin(asin(x)) == x
        x < 0 => atan(x) + atan(1/x) == -pi/2
        => Phi(x) + Phi(-x) == 1
    """,
    "signs": """
        pi <= x <= 2*pi => sin(x) <= 0
        pi/2 < x < 3*pi/2 => cos(x) < 0
        x > 1; y > 0 => y*sin(1/x) > 0
        0 <= x < y <= pi => cos(y) < cos(x)
        x > 10 => x*atan(pi/x) > 3
        x > 0; y > 0 => y*erf(x) > 0
        b > 1; 0 < x < y => log(x, b) < log(y, b)
    """,
    "contacts": """
        0 < x < pi/2 => (sin(x)/x)^3 > cos(x)
        0 < x < pi/2 => tan(x) > 8*x/(pi^2 - 4*x^2)
        => sin(x)*(1 + cos(x)) <= 3*sqrt(3)/4
        x > 0 => sinh(x)/x < (2 + cosh(x))/3
    """,
    "wide ranges": """
        => sin(x) + sin(2*x) <= 1.77
        => a*sin(x) + b*cos(x) <= sqrt(a^2 + b^2)
        x > 0 => x + 2*cos(x) + sin(3*x) > -1/4
        x > 2 => atan((x^3 + 1)/(x^2 + 5)) > pi/4
    """,
    "far ends": """
        x > 0 => (10*log10((x^2 + 3*x + 1)/(x^4 + x^2 + 5*x)))^2/36 + atan((x^3 + 2)/(x^2 + x))^2 > 1
        x >= 3 => sin(1/sqrt(x - 1)) - 2*sin(1/sqrt(x)) + sin(1/sqrt(x + 1)) > 0
    """,
    "means": """
        u >= 0; v >= 0; u + v <= 1; p >= 0; q >= 0 => p^u*q^v*2^(1 - u - v) <= u*p + v*q + 2*(1 - u - v)
    """,
    "boxes": """
        abs(x) <= 1/4 => abs(cos(x) - 1 + x^2/2 - x^4/24) <= 3.4e-7
        s^2 + c^2 == 1; 0 <= t <= 1 => s*c*exp(t) + s^3 < 2.1
        x^2 + x*y + y^2 <= 1 => sin(x) + cos(x*y) + y < 2.3
        sqrt(x^2 + y^2) <= 1 => sqrt((x - 1)^2 + y^2) <= 2
    """,
}
FALSE = """
    => sin(x) <= x
    => tan(2*x)*cos(2*x) == sin(2*x)
    x >= 1000 => cos(3*x + 1) > -1
    => sin(x) + cos(x) < sqrt(2)
    0 < x < 1 => sin(1/x) < 1
    n >= 1 => abs(sin(n)) > 10^(-9)
    => asin(sin(x)) == x
    => 4*atan(1/5) - atan(1/238) == pi/4
    u >= 0; v >= 0; u + v <= 1; p >= 0; q >= 0 => p^u*q^v <= u*p + v*q
    => sin(x) + sin(2*x) <= 1.76
    abs(x) <= 1/4 => abs(cos(x) - 1 + x^2/2 - x^4/24) <= 3.38e-7
    s^2 + c^2 == 1; 0 <= t <= 1 => s*c*exp(t) + s^3 < 1.8
    0 < x < pi/2 => (sin(x)/x)^3.1 > cos(x)
"""


def lines(text):
    return [line.strip() for line in text.strip().splitlines()]


def verdict(line):
    given, show = line.split("=>")
    statement = parse_statement(show, filter(str.strip, given.split(";")))
    if "n" in statement.variables():
        statement = parse_statement(show, filter(str.strip, given.split(";")), ["n"])
    return decide(statement, 60).verdict


@pytest.mark.parametrize("line", [line for text in TRUE.values() for line in lines(text)])
def test_a_true_claim_is_proved(line):
    assert verdict(line) == "proved"


@pytest.mark.parametrize("line", lines(FALSE))
def test_a_false_claim_is_refuted(line):
    assert verdict(line) == "refuted"
