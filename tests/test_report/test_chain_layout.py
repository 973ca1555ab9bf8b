"""A chain has one row for each link, with its reason, in every format."""

import re
import shutil
import subprocess
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt

from verify.coq.check import check_with_coq
from verify.gate.decide import decide
from verify.gate.results import Result
from verify.language.claim import Claim
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.report.folder import report_files
from verify.report.model import Group, Report
from verify.report.proofs.explanation import explanation_latex
from verify.report.proofs.lines import Link, ProofLine, Run
from verify.report.proofs.typesetting import latex_line, markdown_line

needs_pdflatex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")


def chain_line(reason="by (2)"):
    first, middle, last = map(parse_expression, ("ln(x)", "x - 1", "x"))
    links = Link("<=", middle, (reason,)), Link("<", last, ("by evaluation",))
    return ProofLine(0, ("(1)",), Run(first, links, frozenset()))


@pytest.fixture(scope="module")
def integrals():
    statement = parse_statement("integral(1/(1 + t)^2, t, 0, x) <= integral(1/(1 + t), t, 0, x)", ["x >= 0"])
    return Result(Claim("integrals", statement), "proved", certificate=decide(statement, 60).certificate)


def pdflatex_log(body, folder, preamble=""):
    preamble = rf"\documentclass{{article}}\usepackage{{amsmath,amssymb}}{preamble}"
    (folder / "proof.tex").write_text(rf"{preamble}\begin{{document}}{body}\end{{document}}")
    command = ["pdflatex", "-halt-on-error", "proof"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout


def test_in_the_terminal():
    assert chain_line().rows == [
        "(1) ln(x) <= x - 1   [by (2)]",
        "          <  x       [by evaluation]",
    ]


def test_in_a_notebook():
    assert markdown_line(chain_line()).split("  \n  ") == [
        r"- (1) $\ln(x)$",
        r"$\quad \le x - 1$, by (2)",
        r"$\quad < x$, by evaluation",
    ]


def test_in_the_report(integrals):
    report = Report("Integrals", (integrals,), (Group("All", (integrals,)),))
    files = report_files(replace(report, coq=check_with_coq(report.results, run=False)))
    reasons = ["by an antiderivative", "by (1)", "by an antiderivative"]
    assert re.findall('class="why">([^<]*)<', files["report.html"]) == reasons
    assert re.findall(r"   \[(.*)\]$", files["report.md"], re.MULTILINE) == reasons


def test_words_stay_text_in_markdown(markup):
    page = MarkdownIt("commonmark").render(markdown_line(chain_line(markup)))
    assert set(re.findall(r"<(\w+)", page)) == {"ul", "li", "br"}


@needs_pdflatex
def test_words_and_names_stay_text_in_latex(integrals, tmp_path):
    words = r"\undefined{ 100% $a_b^c & #1"
    body = explanation_latex(integrals, words) + latex_line(chain_line(words))
    assert "(1 page" in pdflatex_log(body, tmp_path)


@needs_pdflatex
def test_a_long_proof_fits_on_a_page(central, tmp_path):
    log = pdflatex_log(explanation_latex(central), tmp_path, r"\usepackage[margin=1in]{geometry}")
    assert "(1 page" in log and "Overfull" not in log


@needs_pdflatex
def test_a_long_proof_keeps_to_narrower_lines(central, tmp_path):
    assert "Overfull" not in pdflatex_log(explanation_latex(central), tmp_path)
