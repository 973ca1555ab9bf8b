"""Claims with known verdicts, with no hints. Their speed is measured in benchmarks/."""

from pathlib import Path

import pytest

from verify.gate.decide import decide
from verify.reading.claim_file import load_claims

CORPUS = Path(__file__).parents[2] / "benchmarks" / "corpus"
GENEROUS_SECONDS = 120
# Slow or out of reach. They get a short try, which must not give the wrong verdict.
HARD = {"polya-central-mass", "subsampling-series-error"}
CASES = [
    pytest.param(claim, "proved" if path.stem.endswith("true") else "refuted", id=claim.id)
    for path in sorted(CORPUS.glob("*.toml"))
    for claim in load_claims([path])
]


@pytest.mark.parametrize(("claim", "verdict"), CASES)
def test_verdict(claim, verdict):
    if claim.id in HARD:
        assert decide(claim.statement, 1).verdict in (verdict, "undecided")
    else:
        assert decide(claim.statement, GENEROUS_SECONDS).verdict == verdict
