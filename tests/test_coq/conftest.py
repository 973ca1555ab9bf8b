import os

import pytest

from verify.coq.check import INSTALL
from verify.coq.installation import find_compiler
from verify.gate.decide import decide
from verify.gate.results import Result
from verify.language.claim import Claim
from verify.reading.definitions import parse_definitions
from verify.reading.plain.parser import parse_statement


@pytest.fixture(scope="session")
def coq(tmp_path_factory):
    """For tests that run coqc. They share one cache, so that the library is compiled once."""
    if find_compiler() is None:
        if os.environ.get("REQUIRE_COQ") == "1":
            pytest.fail(f"REQUIRE_COQ=1, but there is no coqc: {INSTALL}")
        pytest.skip("Coq is not installed")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def decided():
    def decided(name, show, given=(), integers=(), define=None, **fields):
        statement = parse_statement(show, given, integers, parse_definitions(define or {}))
        decision = decide(statement, 30)
        assert decision.certificate, f"{name} is undecided"
        return Result(Claim(name, statement, **fields), decision.verdict, certificate=decision.certificate)

    return decided
