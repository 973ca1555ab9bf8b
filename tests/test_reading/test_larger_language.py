"""Sums, counting, alternatives and orders, as the plain reader takes them."""

import pytest

from verify import InputError
from verify.language.text import statement_text
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_statement

SCOPE = parse_definitions({"T": "1/k", "H(n)": "sum(1/k, k, 1, n)", "tan(x)": "x + 1", "d": "2"})


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("2^n! <= -n!^2", "2^factorial(n) <= -factorial(n)^2"),
        ("n!=3", "n != 3"),
        ("n!==6", "factorial(n) == 6"),
        ("sum + sin < inf*or", "sum + sin < inf*or"),
        ("x < or or or < x", "x < or or or < x"),
        ("log(x, 3) < log(x)", "log(x, 3) < ln(x)"),
        ("n == O(n^2)", "abs(n) <= C*abs(n^2)  for some positive C"),
        ("C == n*(1 + O(1/n))", "abs(C - n) <= C1*abs(n*(1/n))  for some positive C1"),
        ("f == g - Omega(1)", "g - f >= c  for some positive c"),
        ("f == Theta(n)", "c*abs(n) <= f <= C*abs(n)  for some positive c and C"),
        (
            "1 - O(1/n) <= f <= exp(-Omega(n))",
            "1 - C*abs(1/n) <= f <= exp(-(c*abs(n)))  for some positive C and c",
        ),
    ],
)
def test_readings(text, reading):
    assert statement_text(parse_statement(text)) == reading


def test_a_definition_hides_a_new_function_and_an_index_is_no_variable():
    statement = parse_statement("sum(H(k), k, 1, n) <= tan(n)", scope=SCOPE)
    assert [each.name for each in statement.definitions()] == ["H", "tan"]
    assert statement.variables() == ["n"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sum(T, k, 1, n) > 0", "make k a parameter of T"),
        ("sum(d, d, 1, n) > 0", "neither defined nor built in"),
        ("sum(k, k, 1, inf - 1) > 0", "whole end"),
        ("sum(k, k, inf, 1) > 0", "runs from inf"),
        ("H(inf) > 0", "inf would be a variable"),
        ("sum(" * 5 + "k" + ", k, 1, k)" * 5 + " > 0", "more than 4 sums"),
        ("n!! > 0", "two readings"),
        ("log(1,000) > 0", "two readings"),
        ("log(1,5) > 0", "two readings"),
        ("Gamma(x) > 0", "the Gamma function is not in the language"),
        ("a(i) > 0", "indexed variables"),
        ("x < 1 or y", "expected a relation"),
        (" or ".join(["0 < x < 1"] * 8), "more than 64 cases"),
        ("f >= O(n)", "write Omega"),
        ("f <= Omega(n)", "write O"),
        ("O(n) <= n^2", "no clear meaning"),
        ("f <= sin(O(n))", "no clear meaning"),
        ("f == 2^O(n)", "two readings"),
        ("O(n) == O(n^2)", "left side"),
        ("f <= O(n) <= O(n^2)", "middle of a chain"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse_statement(text, scope=SCOPE)


def test_a_misspelt_function_is_not_taken_for_a_factor():
    with pytest.raises(InputError, match="did you mean cosh") as error:
        parse_statement("cossh(x) > 0")
    assert "product" not in str(error.value)
