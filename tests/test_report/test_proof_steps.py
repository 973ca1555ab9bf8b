"""Printed proofs say what the certificate says."""

import json
import re
from fractions import Fraction
from pathlib import Path

import pytest

from verify.certificates.format import certificate_from_json
from verify.gate.decide import decide
from verify.gate.results import Result
from verify.kernel.facts import Fact
from verify.language.claim import Claim
from verify.language.expression import ZERO, number
from verify.language.text import chain_text
from verify.precision.evaluation import Evaluator, compare
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.report.proofs.explanation import explanation_latex, explanation_markdown, explanation_text, steps
from verify.report.proofs.lines import indented_rows
from verify.report.proofs.notation import as_chain, tidy
from verify.report.proofs.outline import proof_lines

STORED = sorted(
    path
    for path in Path(__file__).parents[1].glob("test_certificates/version_*/*.json")
    if path.stem != "report"
)


def outline(show, given=(), integers=()):
    certificate = decide(parse_statement(show, given, integers), 60).certificate
    return "\n".join(line.text for line in proof_lines(certificate))


@pytest.mark.parametrize(
    ("claim", "phrases"),
    [
        (
            ("ln(1 + x) <= x - x^2/4", ["0 <= x <= 1"]),
            ["as it rises from x = 0, where it is 0"],
        ),
        (("2^ceil(log2(n)) < 2*n", ["n >= 1"], ["n"]), ["Put m = ceil(", "log2(n) + 1"]),
        (
            ("sum(1/k^3, k, 1, inf) <= 3/2",),
            ["Let y tend to infinity", "by induction on k from 1 to y", "converges"],
        ),
        (("(n/e)^n <= n!", ["n >= 1"], ["n"]), ["by Robbins' form of Stirling's formula"]),
        (("integral(1/(1 + t), t, 0, x) <= x", ["x >= 0"]), ["== ln(x + 1)", "[by an antiderivative]"]),
        (("cosh(x) <= exp(x^2/2)",), ["To show: cosh(x) <= exp(x^2/2)."]),
        (("exp(x) - ln(x) > 2.3303", ["0.1 <= x <= 2"]), ["by Taylor bounds", "Every term is defined"]),
        (("a*b + b*c + c*a <= a^2 + b^2 + c^2",), ["== ((2*a - c - b)^2 + 3*(c - b)^2)/4"]),
        (("abs(x - z) <= abs(x - y) + abs(y - z)",), ["by the cases of abs"]),
        (("(1 - x)^n >= 1 - n*x", ["0 <= x < 1", "n >= 1"]), ["has that sign for n > 1 by (1)"]),
        (("x < 1 or x^2 >= x",), ["wherever the others fail", "In the case 1 <= x:"]),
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
    certificate = decide(parse_statement(show, ["K >= 1000", "0 < b < 0.001"]), 60).certificate
    terms = {side for step in certificate.steps for side in (step.fact.left, step.fact.right)}
    changed = [term for term in terms if term.variables <= {"K", "b"} and tidy(term) is not term]
    evaluator = Evaluator()
    evaluator.move_to({"K": number(1234), "b": number(Fraction(1, 7000))})
    assert len(changed) > 20
    for term in changed:
        assert compare(evaluator, (term, "==", tidy(term))).outcome in ("true", "touches")


def test_a_long_proof_keeps_the_names_and_the_logarithm_of_its_claim(central):
    lines = [line.text for line in proof_lines(central.certificate)]
    assert f"To show: {chain_text(central.claim.statement.show)}." in lines
    assert not any("ln(" in line for line in lines)


def test_a_product_is_bounded_factor_by_factor_in_one_chain(central):
    runs = [line.run for line in proof_lines(central.certificate) if line.run]
    assert max(len(run.links) for run in runs) >= 3
    assert all(link.reason for run in runs for link in run.links)


def test_each_label_is_cited_and_then_shown_once(central):
    rows = [row.strip() for row in indented_rows(proof_lines(central.certificate))]
    shown = [found[0] for row in rows if (found := re.match(r"\(\d+\)", row))]
    assert shown and sorted(shown) == sorted(re.findall(r"by (\(\d+\))", " ".join(rows)))


@pytest.mark.parametrize(
    ("claim", "once"),
    [
        (("ln(1 + x) <= x", ["x > -1"]), r"ln\((1 \+ x|x \+ 1)\) <= x"),
        (("(1 - 1/n)^n <= exp(-1)", ["n >= 2"]), r"\^n <= exp\(-1\)"),
    ],
)
def test_a_claim_is_not_reduced_to_itself(claim, once):
    assert len(re.findall(once, outline(*claim))) == 1


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_stored_certificates_of_each_version_print(path):
    certificate = certificate_from_json(json.loads(path.read_text(encoding="utf-8")))
    result = Result(Claim("stored", certificate.statement), certificate.verdict, certificate=certificate)
    assert bool(steps(result)) == (certificate.verdict != "refuted")
    for printed in (explanation_text, explanation_latex, explanation_markdown):
        assert certificate.verdict in printed(result).lower()
