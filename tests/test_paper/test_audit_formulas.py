"""The formulas that the code runs are those that the claims speak of."""

from dataclasses import asdict
from fractions import Fraction

import mpmath
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selection.constants import PAPER, Constants
from selection.formulas import depth, gamma, subset_count, tau, xi
from verify.language.expansion import expand
from verify.language.expression import fold
from verify.paper.sources import data
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_expression

SCOPE = parse_definitions(data("definitions.toml")["formulas"])
OPERATIONS = {
    "+": mpmath.fadd,
    "-": mpmath.fsub,
    "*": mpmath.fmul,
    "/": mpmath.fdiv,
    "^": mpmath.power,
    "sqrt": mpmath.sqrt,
    "log2": lambda x: mpmath.log(x, 2),
    # An exact integer, such as log2(2^29), can come out a rounding error above itself.
    "ceil": lambda x: mpmath.ceil(x - mpmath.mpf(2) ** -1000),
}


def hundredths(least, most):
    return st.integers(least, most).map(lambda count: Fraction(count, 100))


CONSTANTS = st.just(PAPER) | st.builds(
    Constants,
    scale=hundredths(1, 10**24),
    exponent=hundredths(0, 1200),
    threshold=st.integers(1, 2**170),
    subsets=hundredths(10, 400),
    rarity=hundredths(100, 300),
    share=hundredths(1, 99),
)
SIZE = st.builds(lambda bits, step: 2**bits + step, st.integers(2, 900), st.sampled_from([-1, 0, 1]))
RHO = st.floats(1e-30, 1e30).map(Fraction)
BETA = hundredths(1, 99) | st.integers(1, 5000).map(lambda bits: Fraction(1, 2**bits))


@pytest.fixture(autouse=True, scope="module")
def ample_precision():
    with mpmath.workprec(1500):
        yield


def real(value):
    return mpmath.mpf(value.numerator) / value.denominator


def defined(formula, constants, **point):
    values = {**asdict(constants), **point}

    def value_of(term, arguments):
        if term.args:
            return OPERATIONS[term.op](*arguments)
        return real(values[term.value] if term.op == "variable" else term.value)

    return fold(expand(parse_expression(formula, SCOPE)), value_of)


def agree(computed, stated):
    return abs(real(computed) / stated - 1) < 2**-100


@given(CONSTANTS, st.integers(1, 2**200) | hundredths(100, 10**6), RHO, BETA)
def test_xi(constants, K, rho, beta):
    assert agree(xi(K, rho, beta, constants), defined("xi(K, rho, beta)", constants, K=K, rho=rho, beta=beta))


@given(CONSTANTS, st.just(2) | SIZE, RHO, BETA)
def test_gamma_and_tau(constants, m, rho, beta):
    point = {"m": m, "K": depth(m), "rho": rho, "beta": beta}
    for formula in ("gamma(m, rho, beta)", "gamma_K(K, rho, beta)"):
        assert agree(gamma(depth(m), rho, beta, constants), defined(formula, constants, **point))
    for formula in ("tau(m, rho, beta)", "tau_K(K, rho, beta)"):
        assert agree(tau(depth(m), rho, beta), defined(formula, constants, **point))


@given(CONSTANTS, st.integers(1, 10_000) | st.integers(1, 100).map(lambda root: root**2))
def test_T(constants, K):
    assert subset_count(K, constants) == defined("T(K)", constants, K=K)
