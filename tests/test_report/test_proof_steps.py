"""Printed proofs say what the certificate says."""

import shutil
import subprocess
from fractions import Fraction

import pytest

from verify.gate.decide import decide
from verify.gate.results import Result
from verify.kernel.facts import Fact
from verify.language.expression import ZERO, number
from verify.language.statement import RELATIONS, Chain, Statement
from verify.language.text import chain_text
from verify.paper import catalog
from verify.precision.evaluation import Evaluator, compare
from verify.reading.plain.parser import Scope, parse_chain, parse_expression, parse_statement
from verify.report.proofs.explanation import explanation_latex
from verify.report.proofs.notation import as_chain, tidy
from verify.report.proofs.outline import proof_lines
from verify.search.base.theorems import in_reading_order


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
        (("2^ceil(log2(n)) < 2*n", ["n >= 1"], ["n"]), ["Put m = ceil(", "log2(n) + 1"]),
        (
            ("sum(1/k^3, k, 1, inf) <= 3/2",),
            ["Let y tend to infinity", "By induction on k from 1 to y", "converges"],
        ),
        (("(n/e)^n <= n!", ["n >= 1"], ["n"]), ["by Robbins' form of Stirling's formula"]),
        (("integral(1/(1 + t), t, 0, x) <= x", ["x >= 0"]), ["== ln(x + 1), by an antiderivative"]),
        (("cosh(x) <= exp(x^2/2)",), ["To show: cosh(x) <= exp(x^2/2)."]),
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


@pytest.fixture(scope="module", params=catalog.CENTRAL)
def central(request):
    (claim,) = (each for each in catalog.claims() if each.id == request.param)
    return Result(claim, "proved", certificate=decide(claim.statement, 120).certificate)


def test_a_long_proof_keeps_the_names_and_the_logarithm_of_its_claim(central):
    lines = [line.text for line in proof_lines(central.certificate)]
    assert f"To show: {chain_text(central.claim.statement.show)}." in lines
    assert not any("ln(" in line for line in lines)


def test_each_printed_step_is_proved_again(central):
    """From its text, under the conditions that hold at its place."""
    lines = [line for line in proof_lines(central.certificate) if line.assumed is not None]
    assert len(lines) > 8
    for line in lines:
        (chain,) = (part for part in line.parts if isinstance(part, Chain))
        if chain == central.claim.statement.show:
            continue
        scope = Scope({each.name: each for each in Statement((), (), chain).definitions()})
        given = [
            Chain((a, b), (relation,))
            for a, relation, b in in_reading_order(line.assumed)
            if relation in RELATIONS
        ]
        statement = Statement(
            (*central.claim.statement.given, *given), (), parse_chain(chain_text(chain), scope)
        )
        assert decide(statement, 60).verdict == "proved", line.text


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_a_long_proof_fits_on_a_page(central, tmp_path):
    preamble = r"\documentclass{article}\usepackage[margin=1in]{geometry}\usepackage{amsmath,amssymb}"
    (tmp_path / "proof.tex").write_text(
        rf"{preamble}\begin{{document}}{explanation_latex(central)}\end{{document}}"
    )
    log = subprocess.run(
        ["pdflatex", "-halt-on-error", "proof"], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert "(1 page" in log.stdout and "Overfull" not in log.stdout
