import json
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from scipy import stats

import selection
from selection import distributions
from verify.gate.evidence import Plot, Table
from verify.paper.audits import accuracy, renyi
from verify.paper.audits.checks import GATE
from verify.paper.audits.section import section
from verify.paper.audits.subjects import BINTREE, COMBINED, RECURGAP, THREE_RUNS, losses_of
from verify.paper.audits.tracing import output_distribution


@pytest.mark.parametrize("row", GATE)
def test_each_row_passes_and_is_repeatable(row):
    outcome = GATE[row]()
    assert outcome.status == "passed", outcome.detail
    assert GATE[row]() == outcome
    assert GATE[row].__doc__


@pytest.mark.parametrize("subject", [BINTREE, RECURGAP, COMBINED])
def test_traced_probabilities_add_up_to_one(subject):
    total = sum(output_distribution(subject, [4, 0, 2, 2, 1, 7], Fraction(1)).values())
    assert total.contains(1)
    assert total.rad() < 1e-12


def test_three_runs_keeps_the_best_of_three():
    """With two candidates every query tells them apart equally well, unless it compares one with itself."""
    miss = stats.norm.sf(1)

    def better(first, second):
        return first * second + (first * (1 - second) + (1 - first) * second) * miss

    chances = output_distribution(THREE_RUNS, [0, 2], Fraction(5, 2))
    assert float(chances[1]) == pytest.approx(better(miss, better(miss, miss)))


def test_compares_distribution_of_three_runs_is_the_codes():
    traced = output_distribution(THREE_RUNS, [4, 0, 1], Fraction(1))
    computed = distributions.three_runs(losses_of([4, 0, 1]), Fraction(1))
    assert computed == pytest.approx([float(traced[y]) for y in range(3)], rel=1e-12)


def test_the_divergence_of_two_candidates_matches_its_closed_form():
    (finding,) = renyi.measure(BINTREE, renyi.Pair((0, 0), (1, -1)), Fraction(1, 2), [Fraction(2)])
    p = stats.norm.cdf(1)
    assert float(finding.ratio.exp()) == pytest.approx(0.25 / p + 0.25 / (1 - p))


def test_the_search_comes_close_to_the_bound():
    assert 0.99 < renyi.worst(renyi.survey(BINTREE, [2], steps=20)).ratio < 1


def test_the_hardest_instance_attains_steinkes_constant():
    error = accuracy.expected_error("every wrong turn costs a step", 16).value
    assert float(error) == pytest.approx(2 * 0.1699712 * 4**1.5, rel=1e-6)


def test_the_section_is_well_formed():
    blocks = section().blocks
    tables = [block for block in blocks if isinstance(block, Table)]
    curves = [series for block in blocks if isinstance(block, Plot) for series in block.series]
    assert tables
    assert curves
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)
    assert all(len(series.x) == len(series.y) and min(series.y) > 0 for series in curves)


@pytest.mark.parametrize(
    ("file", "right", "wrong", "rows"),
    [
        ("queries.py", "self.second)) / 2", "self.second))", ["renyi", "sensitivity"]),
        ("algorithms.py", "C2), rho / K)", "C2), rho)", ["renyi", "budget", "bintree-distribution"]),
        ("algorithms.py", "C2 if answer > 0 else C1", "C1 if answer > 0 else C2", ["lemma-4", "lemma-8"]),
        ("algorithms.py", "(1 - constants.share) * rho", "rho", ["budget"]),
        ("algorithms.py", "rho / 5, y1, fallback", "5 * rho, y1, fallback", ["budget"]),
        ("formulas.py", "least - second)) / 2", "least - second))", ["sensitivity"]),
        ("oracle.py", "1 / (2 * budget), self", "1 / (4 * budget), self", ["renyi", "budget"]),
        ("oracle.py", "if budget > self.remaining", "if False", ["budget"]),
        ("noise.py", "(-2 * ball", "(-1 * ball", ["bintree-distribution"]),
        ("losses.py", "Fraction(int(number))", "Fraction(float(number))", ["sensitivity"]),
        ("equal_budget.py", "answers, missing_variance", "answers, 0", ["equal-budget"]),
    ],
)
def test_a_fault_in_the_source_turns_rows_red(file, right, wrong, rows, tmp_path):
    copy = shutil.copytree(Path(selection.__file__).parent, tmp_path / "selection") / file
    source = copy.read_text(encoding="utf-8")
    assert source.count(right) == 1
    copy.write_text(source.replace(right, wrong), encoding="utf-8")
    code = (
        "import json, sys; from verify.paper.audits.checks import GATE;"
        "print(json.dumps([GATE['audit-' + row]().status for row in sys.argv[1:]]))"
    )
    result = subprocess.run(
        [sys.executable, "-c", code, *rows], cwd=tmp_path, capture_output=True, check=True
    )
    assert json.loads(result.stdout) == ["failed"] * len(rows)
