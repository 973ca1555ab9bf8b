"""The files in version_2 are never written again: later releases have to read them."""

import json
from pathlib import Path

import pytest

from verify.certificates.files import read_certificate
from verify.certificates.format import certificate_to_json
from verify.kernel.check import check
from verify.reading.claim_file import load_claims

STORED = Path(__file__).parent / "version_2"


@pytest.mark.parametrize("claim", load_claims([STORED / "claims.toml"]), ids=lambda claim: claim.id)
def test_a_stored_certificate_opens_whole_and_shows_its_claim(claim):
    path = STORED / f"{claim.id}.json"
    certificate = read_certificate(path)
    assert certificate.statement == claim.statement
    assert check(certificate) == claim.expect
    assert certificate_to_json(certificate) == json.loads(path.read_text())
    assert certificate_to_json(certificate)["format_version"] == 2
