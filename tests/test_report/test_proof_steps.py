"""Printed proofs say what the certificate says."""

from fractions import Fraction

import pytest

from verify.gate.decide import decide
from verify.kernel.facts import Fact
from verify.language.expression import ZERO, number
from verify.language.text import chain_text
from verify.precision.evaluation import Evaluator, compare
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.report.proofs.notation import as_chain, tidy
from verify.report.proofs.outline import proof_lines


def outline(show, given=(), integers=()):
    certificate = decide(parse_statement(show, given, integers), 60).certificate
    return "\n".join(line.text for line in proof_lines(certificate))


@pytest.mark.parametrize(
    ("claim", "phrases"),
    [
        (
            ("ln(1 + x) <= x - x^2/4", ["0 <= x <= 1"]),
            ["rises with x from 0 on", "At its lowest point it is 0"],
        ),
        (("2^ceil(log2(n)) < 2*n", ["n >= 1"], ["n"]), ["Put m = ceil(", "m < ln(n)/ln(2) + 1"]),
        (("exp(x) - ln(x) > 2.3303", ["0.1 <= x <= 2"]), ["by Taylor bounds", "Every term is defined"]),
        (("x > 5", ["x > 1", "x < 0"]), ["The conditions give a contradiction"]),
    ],
)
def test_the_outline_names_the_argument(claim, phrases):
    text = outline(*claim)
    assert all(phrase in text for phrase in phrases), text


def test_common_factors_come_out():
    power = "exp(10*ln(ln(x) + 1))"
    total = f"4*x*{power}*ln(y) + 6*ln(2)*x*{power} + 2*ln(5)*x*{power} - 3*y"
    chain = as_chain(Fact(ZERO, "<=", parse_expression(total)))
    assert chain_text(chain) == "3*y <= 2*x*(ln(x) + 1)^10*(2*ln(y) + ln(40))"


def test_no_term_of_a_long_proof_changes_its_value_in_print():
    show = "(1 + ln(K))^10*ln(1000*K/b) >= 9*(1 + ln(3*sqrt(K)))^10*ln(1250*sqrt(K)/b) + sqrt(ln(K/b))"
    steps = decide(parse_statement(show, ["K >= 1000", "0 < b < 0.001"]), 60).certificate.steps
    terms = {side for step in steps for side in (step.fact.left, step.fact.right)}
    changed = [term for term in terms if term.variables <= {"K", "b"} and tidy(term) is not term]
    evaluator = Evaluator()
    evaluator.move_to({"K": number(1234), "b": number(Fraction(1, 7000))})
    assert len(changed) > 20
    for term in changed:
        assert compare(evaluator, (term, "==", tidy(term))).outcome in ("true", "touches")
