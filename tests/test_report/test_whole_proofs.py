"""A row with a whole proof is shown as proved only where Coq accepted it."""

import json
from dataclasses import replace

import pytest

from verify.coq.check import NOT_RUN_HERE, CoqResult
from verify.report.folder import report_files
from verify.report.model import Group


def files_with(report, status, reason="", verdict="cited"):
    *steps, row = report.results
    row = replace(row, subject=replace(row.subject, coq="theorem_1"), verdict=verdict)
    made = replace(report, results=(*steps, row), groups=(Group("Theorem 1", tuple(steps), row),))
    claims = {**report.coq.claims, row.id: CoqResult(status, reason, "Theorem theorem_1_holds : theorem_1.")}
    return report_files(made.with_coq(replace(report.coq, claims=claims)))


@pytest.mark.parametrize(
    ("status", "reason", "words", "headline", "exit_status"),
    [
        ("checked", "", "proved in Coq", "The main theorem is proved in Coq.", 0),
        ("not run", NOT_RUN_HERE, "proof exists, not run here", "The arithmetic holds, with repairs.", 0),
        ("failed", "coqc says no", "not accepted by Coq", "Not confirmed", 1),
        ("unsupported", "it needs a claim", "cited", "The arithmetic holds, with repairs.", 0),
    ],
)
def test_each_format_follows_coq(report, status, reason, words, headline, exit_status):
    files = files_with(report, status, reason)
    document = json.loads(files["report.json"])
    assert (document["claims"][-1]["coq"], document["exit_status"]) == (status, exit_status)
    assert document["answer"].startswith(headline)
    assert f"theorem-1: {words}." in files["plots/dependencies.svg"]
    assert f">{words}</span></a></li>" in files["report.html"]
    assert f" {words}; 2 of 2 steps proved |" in files["report.md"]
    assert all("theorem_1_holds" in files[name] for name in ("report.html", "report.md"))


def test_a_broken_support_still_shows(report):
    files = files_with(report, "checked", verdict="undecided")
    assert "theorem-1: undecided." in files["plots/dependencies.svg"]
