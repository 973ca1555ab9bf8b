"""Each method for polynomials, quotients and roots, by itself; the kernel checks what it finds."""

import subprocess
import sys
from itertools import islice

import pytest
from flint import ctx

from verify.gate.decide import decide
from verify.kernel.check import sequents
from verify.kernel.meaning import hypotheses, obligations
from verify.reading.plain.parser import parse_statement
from verify.search.base.high_powers import abridged
from verify.search.base.numeric import PRECISION
from verify.search.base.theorems import as_steps
from verify.search.moves.polynomial.attempts import polynomial_attempts, turns_before_the_solver
from verify.search.session import Session

POSITIVE = ["x > 0", "y > 0", "z > 0"]
NONNEGATIVE = ["x >= 0", "y >= 0", "z >= 0"]
NOT_BOTH_0 = ["x + y != 0", "y + z != 0"]


def steps_for(show, given, levels):
    statement = parse_statement(show, given)
    known, fact = hypotheses(statement), obligations(statement)[-1]
    idle = turns_before_the_solver(known, fact)
    with ctx.workprec(PRECISION):
        attempts = polynomial_attempts(Session(statement.variables(), 120).empty, known, fact)
        theorem = next(filter(None, islice(attempts, levels + (levels > 1) * idle)), None)
    if theorem is None:
        return None
    steps = as_steps([theorem], abridged)
    assert any(shown == fact and assumptions <= set(known) for assumptions, shown in sequents(steps))
    return steps


WITHOUT_THE_SOLVER = {
    "differences": ("x^3 + y^3 + z^3 + 3*x*y*z >= x*y*(x + y) + y*z*(y + z) + z*x*(z + x)", NONNEGATIVE),
    "denominators": ("x^2/(y + 2*z) + y^2/(z + 2*x) + z^2/(x + 2*y) >= (x + y + z)/3", POSITIVE),
    "a negative denominator": ("x/(-y - z) + y/(-z - x) + z/(-x - y) <= -3/2", POSITIVE),
    "a linear equation": ("x*y + y*z + z*x - 2*x*y*z <= 7/27", [*NONNEGATIVE, "x + y + z == 1"]),
    "a sphere": ("x + y + z >= x*y + y*z + z*x", [*POSITIVE, "x^2 + y^2 + z^2 == 3"]),
    "a boundary": ("x^3 + y^3 + z^3 >= 3", [*POSITIVE, "x + y + z >= 3"]),
    "a triangle": ("(x + y - z)*(y + z - x)*(z + x - y) <= x*y*z", ["x < y + z", "y < z + x", "z < x + y"]),
    "one root": ("sqrt(3*(x*y + y*z + z*x)) <= x + y + z", NONNEGATIVE),
    "a cube root": ("3*(x*y*z)^(1/3) <= x + y + z", NONNEGATIVE),
    "roots from above": ("sqrt(x/(x + y)) + sqrt(y/(y + z)) + sqrt(z/(z + x)) <= 3/sqrt(2)", POSITIVE),
    "roots from below": ("x/sqrt(y + z) + y/sqrt(z + x) + z/sqrt(x + y) >= sqrt(3*(x + y + z)/2)", POSITIVE),
    "cube roots": ("(x + 7)^(1/3) + (y + 7)^(1/3) + (z + 7)^(1/3) <= 6", [*NONNEGATIVE, "x + y + z == 3"]),
    "no symmetry": ("sqrt(x) + 2*sqrt(y) + 3*sqrt(z) <= sqrt(14*(x + y + z))", POSITIVE),
    "roots on both sides": (
        "sqrt(3*x^2 + y^2) + sqrt(3*y^2 + x^2) >= sqrt(x^2 + 3*x*y) + sqrt(y^2 + 3*y*x)",
        POSITIVE,
    ),
    "distances": ("sqrt(x^2 + (2 - y)^2) + sqrt(y^2 + (2 - x)^2) >= 2*sqrt(2)", []),
    "roots in divisors": (
        "x/(1 + sqrt(y + z + 2)) + y/(1 + sqrt(z + x + 2)) + z/(1 + sqrt(x + y + 2)) >= 1",
        [*POSITIVE, "x + y + z == 3"],
    ),
    "roots of variables": ("sqrt(x + y) + sqrt(y + z) >= (sqrt(x) + 2*sqrt(y) + sqrt(z))/sqrt(2)", POSITIVE),
    "a divisor that a condition keeps from 0": (
        "1/(x + y) + 1/(y + z) + 1/(z + x) >= 5/2",
        [*NONNEGATIVE, "x*y + y*z + z*x == 1"],
    ),
    "divisors that are not 0": (
        "x^2/(x + y) + y^2/(y + z) >= (3*x + 2*y - z)/4",
        [*NONNEGATIVE, *NOT_BOTH_0],
    ),
    "roots that are tight on a wall": (
        "sqrt(x/(y + z)) + sqrt(y/(z + x)) + sqrt(z/(x + y)) >= 2",
        [*NONNEGATIVE, "x*y + y*z + z*x > 0"],
    ),
    "kinks": ("abs(x - y)*max(x, y) <= x^2 + y^2", NONNEGATIVE),
}
WITH_THE_SOLVER = {
    "squares": ("x^4 + y^4 + z^4 >= x*y*z*(x + y + z)", []),
    "a multiplier": ("x^4*y^2 + x^2*y^4 + z^6 >= 3*x^2*y^2*z^2", []),
    "irrational zeros": ("(x^2 + y^2 + z^2)^2 >= 3*(x^3*y + y^3*z + z^3*x)", []),
    "a zero off the diagonal": ("x^3 + 8*y^3 + 27*z^3 >= 18*x*y*z", NONNEGATIVE),
    "two equations": ("x <= 2", ["x + y + z == 0", "x^2 + y^2 + z^2 == 6"]),
    "a product": ("x + y + z <= x^2 + y^2 + z^2", [*POSITIVE, "x*y*z == 1"]),
    "an irrational zero on a side": ("(x^2 - 2*y^2)^2 + z^4 + x*y*z^2 >= z^2*(x^2 - 2*y^2)", NONNEGATIVE),
    "a far zero": ("x^3/1331 + y^3/343 + z^3 >= 3*x*y*z/77", POSITIVE),
    "a divisor of either sign": ("(x^2 + y^2)/(x - y)^2 >= 1/2", ["x != y"]),
    "a cubic surface": ("x*y + y*z + z*x <= 2 + x*y*z", [*NONNEGATIVE, "x^2 + y^2 + z^2 + x*y*z == 4"]),
    "a margin": ("x^4 + y^4 + 3 > 4*x*y", []),
    "a disc": ("3*x + 4*y <= 5", ["x^2 + y^2 <= 1"]),
}


@pytest.mark.parametrize("name", WITHOUT_THE_SOLVER)
def test_the_first_attempt_proves(name):
    assert steps_for(*WITHOUT_THE_SOLVER[name], levels=1)


@pytest.mark.parametrize("name", WITH_THE_SOLVER)
def test_the_second_attempt_proves_and_always_in_the_same_way(name):
    steps = steps_for(*WITH_THE_SOLVER[name], levels=2)
    assert steps
    assert steps == steps_for(*WITH_THE_SOLVER[name], levels=2)


@pytest.mark.parametrize(
    ("show", "given"),
    [
        ("x^4 + y^4 + z^4 >= (1 + 10^-9)*x*y*z*(x + y + z)", []),
        ("x^2 + y^2 > 2*x*y", []),
        ("x + y > 0", [*NONNEGATIVE, "x*y + z == 1"]),
    ],
)
def test_a_claim_that_is_just_false_gets_no_proof(show, given):
    assert steps_for(show, given, levels=2) is None


@pytest.mark.parametrize(
    ("show", "given"),
    [
        ("sqrt(x) + sqrt(y) <= sqrt(1.999999*(x + y))", POSITIVE),
        ("sqrt(x^2 + (2 - y)^2) + sqrt(y^2 + (2 - x)^2) > 2*sqrt(2)", []),
    ],
)
def test_a_sum_of_roots_that_is_just_too_large_or_small_gets_no_proof(show, given):
    assert steps_for(show, given, levels=1) is None


def test_the_search_turns_to_these_methods():
    assert decide(parse_statement(*WITHOUT_THE_SOLVER["roots from below"]), 60).verdict == "proved"


def test_the_solver_is_not_loaded_at_the_start():
    code = "import sys, verify.search.schedule; sys.exit(bool({'clarabel', 'numpy'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
