"""Formulas as people type them, in plain text, in LaTeX and in SymPy."""

import subprocess
import sys

import pytest
import sympy
from click.testing import CliRunner

import verify
from verify.cli import main
from verify.language.text import statement_text
from verify.reading.claim_file import parse_claims
from verify.reading.lone_claim import lone_claim


def read(show, *given, **define):
    return statement_text(lone_claim(show, given, [], define).statement)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (
            "2x + 4p(1-p) + 2(x+1)(x-1) + |x||y| + x^2y",
            "2*x + 4*p*(1 - p) + 2*(x+1)*(x-1) + abs(x)*abs(y) + x^2*y",
        ),
        ("ln x + log_2 n + log^2 n + ln ln n + ln 2x", "ln(x) + log2(n) + ln(n)^2 + ln(ln(n)) + ln(2*x)"),
        ("x' + sin x cos x + sin + log_2", "x_prime + sin(x)*cos(x) + sin + log_2"),
        (
            r"\log n \log m + \ln\ln d + \log_{3/2} n + \log 1/\delta",
            "ln(n)*ln(m) + ln(ln(d)) + log(n, 3/2) + ln(1/delta)",
        ),
        (
            r"\frac12 + x^\frac1a + {a \over b} + \sqrt[3]{x} + \sqrt2 x",
            "1/2 + x^(1/a) + a/b + x^(1/3) + sqrt(2)*x",
        ),
        (
            r"\delta' + \beta^* + \hat p + S_{t-1} + \lvert\mathcal{Y}\rvert",
            "delta_prime + beta_star + p_hat + S_t_minus_1 + card_Y",
        ),
        (r"x_{i'} + x_i' + x_{i_j} + x_{ij} + x_{i,j}", "x_iprime + x_i_prime + x_isubj + x_ij + x_i_j"),
        (
            r"\Big||x|-|y|\Big| + |x-2|y|| + \left\lceil x \right\rceil",
            "abs(abs(x) - abs(y)) + abs(x - 2*abs(y)) + ceil(x)",
        ),
        (r"10\,000 + 1{,}000 + 50\% + n2^n + abc", "10000 + 1000 + 1/2 + n*2^n + a*b*c"),
        (
            r"\sum_{k=1}^n k^2 + \prod_{1 \le j \le n} j + \sum_{k \ge 1} 2^{-k}",
            "sum(k^2, k, 1, n) + prod(j, j, 1, n) + sum(2^(-k), k, 1, inf)",
        ),
        (
            r"\int_0^1 \frac{dx}{1+x} - \int_0^\infty e^{-t}\,\mathrm{d}t",
            "integral(1/(1+x), x, 0, 1) - integral(e^(-t), t, 0, inf)",
        ),
        (
            r"\binom{n}{k} + {n \choose 2}^2 + n! + \max\{a, b\}",
            "binomial(n, k) + binomial(n, 2)^2 + n! + max(a, b)",
        ),
        (r"\underbrace{a + b}_{\ge 0} + \textcolor{red}{c} + 2\,\mathrm{OPT}", "a + b + c + 2*OPT"),
        (r"w^\star + 1", "w_star + 1"),
        (r"w^\star + w^*", "w_ostar + w_star"),
        (r"\epsilon + \varepsilon + \sin^{-1} x + \sin^2 x", "epsilon + varepsilon + asin(x) + sin(x)^2"),
    ],
)
def test_terms(typed, meant):
    assert read(f"{typed} > 0") == read(f"{meant} > 0")


@pytest.mark.parametrize(
    "typed",
    [
        *("1/2x", "ln x/2", "e^2x", "a + b + 2ab", "ln x y", r"$1/2x$", r"\log n/2", r"\frac{dy}{dx}"),
        *(r"2\frac12", r"$2^10$", "{a+b}^2", "2{a+b}", r"\log{n+1}", r"\log(1+x)^2", r"\log n \sqrt m"),
        *(
            r"\Delta x",
            r"\sum_{k=1}^n k + k",
            r"\prod_{k=1}^n k \cdot 2",
            r"\min(n, 1,200)",
            r"\lg n",
            "$n!!$",
        ),
    ],
)
def test_two_readings_are_both_given(typed):
    with pytest.raises(verify.InputError, match=r"two readings: .*, or "):
        read(f"${typed.strip('$')} > 0$" if "$" in typed else f"{typed} > 0")


@pytest.mark.parametrize(
    "typed",
    [
        *(
            r"\Pr[X]",
            r"\mathbb{E}[X]",
            "E[X]",
            r"\|x\|",
            "||x||",
            r"x^\top y",
            "x^T y",
            r"\sum_i a_i",
            "f(x)",
        ),
        *(
            r"\sum_{i=1}^n a_i",
            r"1 + \ldots + n",
            "n(1 - x)",
            "f + f(x)",
            "L_f + f(x + h)",
            "poly(n)",
            r"\mathrm{Var}\,X",
        ),
        *(
            r"\mathbf{A}\mathbf{B}",
            r"\max_i x",
            r"e^{i\pi}",
            r"2 \text{ million}",
            r"\foo",
            r"\langle x, y \rangle",
        ),
    ],
)
def test_no_closed_form_becomes_a_product(typed):
    with pytest.raises(verify.InputError, match="column"):
        read(f"${typed} > 0$")


@pytest.mark.parametrize(
    ("show", "given", "meant"),
    [
        ("x = y for x, y > 0", [], "x == y  given x > 0, y > 0"),
        (
            "n(1 - p) > 0",
            ["p in [0, 1), integer n >= 1"],
            "n*(1 - p) > 0  given 0 <= p < 1, n >= 1, n an integer",
        ),
        (r"x^2 \le x \quad \forall x \in (0, \infty)", [], "x^2 <= x  given 0 < x"),
        (r"$\ln x \le x$ for $x > 0$", [], "ln(x) <= x  given x > 0"),
        (r"k \ge 0", [r"k \in \{1, \dots, n\}"], "k >= 0  given 1 <= k <= n, k an integer"),
        (r"x_{1} < \varepsilon", ["x_1 < eps"], "x_1 < eps  given x_1 < eps"),
        (r"\log n \lesssim \sqrt n", [], "ln(n) <= C*sqrt(n)  for some positive C"),
        (
            r"\begin{align} a &\le b && \text{by Lemma 3} \\ (\text{AM-GM}) &< c \tag{1} \\"
            r" &\quad + d. \end{align}",
            [],
            "a <= b < c + d",
        ),
    ],
)
def test_conditions_and_layout(show, given, meant):
    assert read(show, *given) == meant


def test_a_list_inside_a_chain_has_two_readings():
    with pytest.raises(verify.InputError, match="0 < x < 1 and 0 < y < 1, or 0 < x and y < 1"):
        read("x < y", "0 < x, y < 1")


def test_latex_in_a_claim_file():
    text = "[define]\n'\\tau(n)' = '\\frac{n}{2}'\n"
    text += "[[claim]]\nid = 'a'\nshow = '\\tau(\\ell) < 2\\ell'\nintegers = ['\\ell']"
    assert (
        statement_text(parse_claims(text, "f.toml")[0].statement) == "tau(ell) < 2*ell  given ell an integer"
    )


def test_the_other_base_is_named():
    def prove(*arguments):
        return CliRunner().invoke(main, ["prove", *arguments])

    refuted = prove("log 8 = 3")
    assert refuted.exit_code == 1 and "holds in base 2" in refuted.stdout
    assert "fails in base 2" in prove("log 8 < 3").stdout
    assert prove("f(8) = 3", "--define", "f(x) = log x", "--log-base", "2").exit_code == 0


def test_sympy_goes_in_and_comes_back():
    x, n = sympy.Symbol("x", positive=True), sympy.Symbol("n", integer=True)
    relation = sympy.log(x) <= x - 1
    answer = verify.prove(relation)
    assert answer and answer.sympy() == relation
    assert verify.prove(n**2 <= 2**n, n >= 1).witness == {"n": "3"}
    assert read(sympy.Symbol("y") < 0.1) == "y < 0.1"
    for bad in (x > 0, x == 1, sympy.Function("f")(x) > 0, sympy.Symbol("e") > 1, sympy.Symbol("x") > x):
        with pytest.raises(verify.InputError):
            verify.prove(bad)


def test_a_plain_claim_loads_neither_latex_nor_sympy():
    program = "import sys, verify; verify.prove('2x <= x^2 + 1'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert not {"sympy", "verify.reading.latex", "verify.reading.tex"} & set(modules.split())
