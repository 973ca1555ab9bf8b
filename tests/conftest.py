import os
import sys

import pytest
from click.testing import CliRunner
from hypothesis import settings

from verify.cli import main
from verify.gate import cache
from verify.runtime import workers
from verify.runtime.recursion import RECURSION_LIMIT

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# As in the worker processes, since many tests call the prover directly.
sys.setrecursionlimit(RECURSION_LIMIT)
# A kept answer would hide a planted fault, and the cache is the user's. Child processes see this too.
os.environ[cache.SWITCH] = "1"
# Many tests patch the code that a worker runs, whatever threads the test runner has.
if sys.platform == "linux":
    workers.START_METHOD = "fork"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs `verify` in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)
