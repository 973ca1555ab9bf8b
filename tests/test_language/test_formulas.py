"""Reading and printing formulas."""

from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from latex2mathml.converter import convert

from verify.language import limits
from verify.language.expression import node, number, variable
from verify.language.functions import FUNCTIONS
from verify.language.latex import definition_latex, expression_latex, statement_latex
from verify.language.text import expression_text
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_chain, parse_expression, parse_statement
from verify.runtime.errors import InputError

UNARY_FUNCTIONS, BINARY_FUNCTIONS = (
    tuple(name for name, function in FUNCTIONS.items() if function.arity == arity) for arity in (1, 2)
)

TERMS = st.recursive(
    st.one_of(
        st.fractions(-9, 9, max_denominator=20).map(number),
        st.sampled_from(["x", "beta", "x_max", "_", "a_b_c", "x1"]).map(variable),
        st.sampled_from(["e", "pi"]).map(node),
    ),
    lambda terms: st.one_of(
        st.builds(node, st.sampled_from(["neg", *UNARY_FUNCTIONS]), terms),
        st.builds(node, st.sampled_from([*"+-*/^", *BINARY_FUNCTIONS]), terms, terms),
    ),
    max_leaves=10,
)


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("0 < β ≤ 10⁻³", "0 < beta <= 10^-3"),
        ("3√K − 1 ≥ 2·ρ × λ", "3*sqrt(K) - 1 >= 2*rho*lambda"),
        ("⌈x⌉ − ⌊x⌋ ≠ |x₁|", "ceil(x) - floor(x) != abs(x1)"),
        ("π\xa0<\u200b x**2", "pi < x^2"),
        ("ϵ + µ > ϕ", "epsilon + mu > phi"),
        ("-x^2^3 < 2^-x", "-(x^(2^3)) < 2^(-x)"),
        ("a - b - c < a/b/c", "(a - b) - c < (a/b)/c"),
    ],
)
def test_two_spellings_of_one_formula(pasted, plain):
    assert parse_chain(pasted) == parse_chain(plain)


def test_decimals_are_exact_and_nothing_is_simplified():
    assert parse_expression("0.1").value == Fraction(1, 10)
    assert parse_expression("x/x").op == "/"
    names = ["E", "I", "N", "S", "beta", "gamma", "lambda"]
    assert parse_statement(" + ".join(names) + " > e*pi").variables() == names


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("x + * 2 > 0", 5, "expected a number"),
        ("2 3 > 0", 3, "write * for a product"),
        ("(x + 1 > 0", 8, "expected ')'"),
        ("x $ 1", 3, "between $ signs"),
        ("sqr(x) > 0", 1, "did you mean sqrt?"),
        ("1 < zeta(x)", 5, "unknown function 'zeta'"),
        ("ln(x, 2) > 0", 1, "takes 1 argument"),
        ("x + 1", 6, "expected a relation"),
        ("", 1, "found the end"),
        (r"x \le 1", 3, "not LaTeX"),
        ("__import__('os') > 0", 12, "unexpected"),
        ("x < 1e99999999999", 5, "digits"),
    ],
)
def test_a_syntax_error_points_at_the_place(text, column, words):
    with pytest.raises(InputError) as caught:
        parse_chain(text)
    message, _, caret = str(caught.value).split("\n")
    assert words in message
    assert message.endswith(f"at column {column}")
    assert caret.index("^") == 4 + column - 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(" * 5000 + "x" + ")" * 5000, "nested more than"),
        ("-" * 5000 + "x", "nested more than"),
        ("x^" * 5000 + "x", "nested more than"),
        ("x+" * 5000 + "x", "too deep"),
        ("x" * (limits.MAX_CHARACTERS + 1), "the limit is"),
        ("9" * (limits.MAX_DIGITS + 1), "digits"),
    ],
    ids=["brackets", "signs", "powers", "sum", "characters", "digits"],
)
def test_limits(text, words):
    with pytest.raises(InputError, match=words):
        parse_expression(text)


def test_a_formula_at_the_limits_is_read_and_printed():
    nested = "sqrt(" * (limits.MAX_NESTING - 1) + "x" + ")" * (limits.MAX_NESTING - 1)
    for text in (nested, " + ".join(["x"] * limits.MAX_DEPTH), "9" * limits.MAX_DIGITS):
        assert expression_text(parse_expression(text)) == text
        assert expression_latex(parse_expression(text))


@pytest.mark.parametrize("step", ["f{0}(x) + f{0}(x)", "f{0}(f{0}(x))"])
def test_a_definition_that_doubles_forty_times_is_refused(step):
    table = {"f0(x)": "x + 1", **{f"f{n + 1}(x)": step.format(n) for n in range(40)}}
    with pytest.raises(InputError, match=r"too (large|deep)"):
        parse_definitions(table)


@given(TERMS)
def test_printing_and_parsing_agree(term):
    read = parse_expression(expression_text(term))
    assert parse_expression(expression_text(read)) is read
    assert read.variables == term.variables


@given(st.text(alphabet="xe1.+-*/^()<=>,|√²⁻ βln", max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        assert parse_chain(text).relations
    except InputError as error:
        assert "column" in str(error)


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("1000/sqrt(rho)*x", r"\frac{1000}{\sqrt{\rho}} \, x"),
        ("eps - epsilon", r"\varepsilon - \epsilon"),
        ("a - (b - c)", "a - (b - c)"),
        ("(a^b)^c", "(a^{b})^{c}"),
        ("(-2)^x - -x^2", "(-2)^{x} - (-x^{2})"),
        ("(1/2)^n", r"\left( \frac{1}{2} \right)^{n}"),
        ("2*3*(1/2)", r"2 \cdot 3 \cdot \frac{1}{2}"),
        ("a*(b + c)", r"a \cdot (b + c)"),
        ("log2(K)^10", r"(\log_{2}(K))^{10}"),
        ("ceil(x_max) + eps1", r"\lceil x_{\mathrm{max}} \rceil + \varepsilon_{1}"),
    ],
)
def test_latex(text, latex):
    assert expression_latex(parse_expression(text)) == latex


def test_latex_of_a_statement_and_a_definition():
    scope = parse_definitions({"xi(K)": "2*K"})
    statement = parse_statement("xi(n) >= n", ["n != 0"], ["n"], scope)
    assert statement_latex(statement) == r"\xi(n) \ge n \quad \text{for } n \ne 0,\; n \in \mathbb{Z}"
    assert definition_latex(scope.definitions["xi"]) == r"\xi(K) = 2 \, K"


@given(TERMS)
def test_latex_is_well_formed(term):
    latex = expression_latex(term)
    assert latex.count("{") == latex.count("}")
    assert "\\" not in "".join(ElementTree.fromstring(convert(latex)).itertext())
