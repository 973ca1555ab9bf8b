"""How many certificates Coq checks, in what time and memory, with an empty cache and then again.

Run: python benchmarks/coq_speed.py [--jobs N] [SET]...
A SET is paper (its claims alone), whole (all that `verify coq` proves), stronger, or the name of a file in
benchmarks/corpus. The search's time is not counted.
The yardstick is a run of coqc that only loads Interval.
"""

import argparse
import os
import resource
import subprocess
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from verify.coq.check import check_with_coq
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.paper import catalog
from verify.paper.development import whole_paper
from verify.paper.tuning.stronger import stronger_claims
from verify.reading.claim_file import load_claims

CORPUS = Path(__file__).parent / "corpus"
SETS = ("paper", "whole", "stronger", "true", "further-true", "false", "further-false")


def claims_of(name):
    own = {"paper": catalog.claims, "whole": catalog.claims, "stronger": stronger_claims}
    return own[name]() if name in own else load_claims([str(CORPUS / f"{name}.toml")])


def timed(function, *arguments, **options):
    """The result, seconds on the clock, and CPU seconds with those of coqc."""
    clock, cpu = time.perf_counter(), sum(os.times()[:4])
    result = function(*arguments, **options)
    return result, time.perf_counter() - clock, sum(os.times()[:4]) - cpu


def yardstick():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Load.v").write_text("From Interval Require Import Tactic.\n")
        return min(timed(subprocess.run, ["coqc", "Load.v"], cwd=folder, check=True)[2] for _ in range(3))


def measure(name, results, development, jobs, unit):
    with tempfile.TemporaryDirectory() as cache:
        options = {"jobs": jobs, "cache": Path(cache), "development": development}
        report, clock, cpu = timed(check_with_coq, results, **options)
        again, clock_again, _ = timed(check_with_coq, results, **options)
    if report.missing:
        raise SystemExit(report.missing)
    decided = [result for result in results if result.certificate]
    counts = Counter(entry.status for entry in report.claims.values())
    steps = sum(len(result.certificate.steps) for result in decided)
    size = sum(map(len, report.files.values())) / 1e6
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    lines = [
        f"{name}: {len(decided)} of {len(results)} decided, {steps:,} steps, {size:.1f} MB of Coq",
        f"  {counts['checked']} checked, {counts['failed']} failed",
        f"  empty cache  {clock:6.1f} s, {cpu:.1f} CPU s ({cpu / unit:.0f}x the yardstick)",
        f"  unchanged    {clock_again:6.1f} s, {len(again.compiled)} files compiled",
        f"  largest coqc {peak:6.0f} MB, with up to {jobs} at once",
    ]
    failed = [
        f"  {each}: {entry.reason}" for each, entry in report.claims.items() if entry.status == "failed"
    ]
    return "\n".join(lines + failed)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sets", nargs="*", default=SETS, metavar="SET")
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    unit = yardstick()
    print(f"yardstick: {unit:.2f} CPU s")
    for name in options.sets:
        results = check_claims(claims_of(name), jobs=options.jobs, sweep=False)
        development = None
        if name == "whole":
            results += [Result(row, "cited") for row in catalog.rows() if row.coq]
            further, development = whole_paper(results, True, 30, options.jobs, progress=False)
            results += further
        with ProcessPoolExecutor(1) as fresh:  # so that the peak memory is that of this set's coqc
            print(fresh.submit(measure, name, results, development, options.jobs, unit).result(), flush=True)


if __name__ == "__main__":
    main()
