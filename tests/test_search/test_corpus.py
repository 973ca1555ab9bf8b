"""Claims with known verdicts, with no hints. Their speed is measured in benchmarks/."""

from pathlib import Path

import pytest

from verify.gate.decide import decide
from verify.gate.results import Result
from verify.reading.claim_file import load_claims
from verify.report.proofs.explanation import explanation_latex

CORPUS = Path(__file__).parents[2] / "benchmarks" / "corpus"
GENEROUS_SECONDS = 120
CASES = [
    pytest.param(claim, "proved" if path.stem.endswith("true") else "refuted", id=claim.id)
    for path in sorted(CORPUS.glob("*.toml"))
    for claim in load_claims([path])
]


@pytest.mark.parametrize(("claim", "verdict"), CASES)
def test_verdict(claim, verdict):
    decision = decide(claim.statement, GENEROUS_SECONDS)
    assert decision.verdict == verdict
    assert verdict in explanation_latex(Result(claim, verdict, certificate=decision.certificate)).lower()
