"""The model in Coq repeats the runs of `selection`, and does not once the code has a fault."""

import shutil
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

import selection
from verify.coq.check import check_with_coq
from verify.gate.results import Result
from verify.paper import catalog, development
from verify.paper.traces import traces_source
from verify.paper.traces.cases import CASES
from verify.paper.traces.recording import record
from verify.paper.traces.source import repeats, source_of

BY_NAME = {case.name: case for case in CASES}

# Prints the file with only the theorem that is named.
ONE_THEOREM = """
import sys
from verify.paper.traces.source import source_of, theorems
print(source_of([each for each in theorems() if each.name == sys.argv[1]]))
"""


@pytest.fixture
def check(coq, monkeypatch):
    """What the gate says of the row, with this text as Traces.v."""
    (row,) = (Result(row, "cited") for row in catalog.rows() if row.id == "model-matches-code")

    def run(text):
        monkeypatch.setattr(development, "traces_source", lambda: text)
        return check_with_coq([row], jobs=1, development=development.development([row], [])).claims[row.id]

    return run


def test_the_cases_cover_what_their_names_say():
    levels = {name: len(record(case).levels) for name, case in BY_NAME.items()}
    assert {name: count for name, count in levels.items() if count} == {
        "recurgap_beta_just_large_enough": 1,
        "recurgap_two_levels": 2,
        "combined_two_levels": 2,
        "three_runs_both_recurse": 2,
    }


def test_the_text_is_repeatable():
    assert traces_source() == traces_source()


def test_the_model_repeats_every_run(check):
    outcome = check(traces_source())
    assert outcome.status == "checked", outcome.reason


def test_a_planted_wrong_query_fails(check):
    trace = record(BY_NAME["recurgap_two_levels"])
    first, *rest = trace.queries
    planted = replace(trace, queries=[replace(first, value=first.value + Fraction(1, 10**7)), *rest])
    outcome = check(source_of([repeats(planted)]))
    assert outcome.status == "failed"
    assert "the value of a query" in outcome.reason


@pytest.mark.parametrize(
    ("file", "right", "wrong", "theorem", "difference"),
    [
        ("queries.py", "second)) / 2", "second))", "bintree_eight_candidates", "value of a query"),
        ("algorithms.py", "C2), rho / K)", "C2), rho / (K + 1))", "bintree_eight_candidates", "budget"),
        (
            "algorithms.py",
            "y2 if answer > 0 else y1",
            "y1 if answer > 0 else y2",
            "combined_paper_constants",
            "output",
        ),
        (
            "constants.py",
            "BETA_SHARE = Fraction(4, 5)",
            "BETA_SHARE = 1",
            "recurgap_two_levels",
            "value of xi",
        ),
        ("oracle.py", "1 / (2 * budget), self", "1 / budget, self", "chance_of_yes_1", "chance of a yes"),
    ],
)
def test_a_fault_in_the_code_fails(check, file, right, wrong, theorem, difference, tmp_path):
    copy = shutil.copytree(Path(selection.__file__).parent, tmp_path / "selection") / file
    source = copy.read_text(encoding="utf-8")
    assert source.count(right) == 1
    copy.write_text(source.replace(right, wrong), encoding="utf-8")
    command = [sys.executable, "-c", ONE_THEOREM, theorem]
    text = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True, text=True).stdout
    assert difference in check(text).reason
