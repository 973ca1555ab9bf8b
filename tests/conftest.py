import sys

from hypothesis import settings

from verify import workers
from verify.language.limits import RECURSION_LIMIT

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# As in the worker processes, since many tests call the prover directly.
sys.setrecursionlimit(RECURSION_LIMIT)
# Many tests patch the code that a worker runs, whatever threads the test runner has.
if sys.platform == "linux":
    workers.START_METHOD = "fork"
