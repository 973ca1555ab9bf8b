"""Readers of an accepted certificate see in it what the kernel does."""

import json
from pathlib import Path

import pytest

from verify.certificates.accepted import accepted_sequents
from verify.certificates.format import certificate_from_json
from verify.kernel.check import sequents

STORED = [path for path in sorted(Path(__file__).parent.glob("version_*/*.json")) if path.stem != "report"]


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_stored_certificates(path):
    steps = certificate_from_json(json.loads(path.read_text(encoding="utf-8"))).steps
    assert accepted_sequents(steps) == sequents(steps)
