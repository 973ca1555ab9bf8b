"""Claims settled, wrong verdicts and time on the corpus, beside cvc5, SymPy and Coq Interval.

Run: python benchmarks/reach_speed.py [--tools NAME...] [--timeout S] [--jobs N] [FILE...]
A file's name ends in true.toml or false.toml. With all tools it takes about half an hour.
"""

import argparse
import os
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from rivals import with_cvc5, with_interval, with_sympy

import verify.search.schedule  # noqa: F401  (loaded before the clock starts, like the other tools)
from verify.gate.decide import decide
from verify.reading.claim_file import load_claims
from verify.runtime.workers import Failure, Job, run_jobs

CORPUS = Path(__file__).parent / "corpus"
TOOLS = {
    "verify": lambda statement, seconds: decide(statement, seconds).verdict,
    "cvc5": with_cvc5.decide,
    "sympy": with_sympy.decide,
    "interval": with_interval.decide,
}


class Run(NamedTuple):
    verdict: str
    seconds: float  # of CPU, with child processes


def run(tool, statement, seconds):
    def clock():
        return time.process_time() + sum(os.times()[2:4])

    start, verdict = clock(), TOOLS[tool](statement, seconds)
    return Run(verdict, clock() - start)


def run_all(tool, claims, options):
    grace = 20 + 2 * options.timeout if tool == "interval" else 1  # it keeps a limit for each setting
    jobs = [Job(run, (tool, each.statement, options.timeout), options.timeout, grace) for each in claims]
    found = run_jobs(jobs, options.jobs)
    return [Run("undecided", options.timeout) if isinstance(each, Failure) else each for each in found]


def summary(tool, claims, runs, expected):
    verdicts = {claim.id: each.verdict for claim, each in zip(claims, runs, strict=True)}
    wrong = [name for name, verdict in verdicts.items() if verdict not in (expected, "undecided")]
    left = [name for name, verdict in verdicts.items() if verdict == "undecided"]
    times = [each.seconds for each in runs]
    line = f"  {tool:9}{len(claims) - len(wrong) - len(left):3} settled, {len(wrong)} wrong;"
    line += f" median {median(times):.3f} s, total {sum(times):.1f} s"
    return line + "".join(
        f"; {label}: {', '.join(ids)}"
        for label, ids in (("wrong", wrong), ("left", left))
        if 0 < len(ids) < 6
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", type=Path, default=sorted(CORPUS.glob("*.toml")), metavar="FILE")
    parser.add_argument("--tools", nargs="+", choices=TOOLS, default=list(TOOLS))
    parser.add_argument("--timeout", type=float, default=10)
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    own_times = []
    for path in options.files:
        claims, runs = load_claims([path]), {}
        expected = "proved" if path.stem.endswith("true") else "refuted"
        print(f"{path.name}: {len(claims)} claims")
        for tool in options.tools:
            if tool != "interval" or expected == "proved":
                runs[tool] = run_all(tool, claims, options)
                print(summary(tool, claims, runs[tool], expected), flush=True)
        own_times += [each.seconds for each in runs.get("verify", ())]
    if own_times:
        print(f"verify, median of all {len(own_times)} claims: {median(own_times):.3f} s")


if __name__ == "__main__":
    main()
