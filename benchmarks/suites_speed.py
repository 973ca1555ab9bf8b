"""Claims settled, wrong verdicts and time on labelled suites, which are read in place.

Run: python benchmarks/suites_speed.py [--timeout S] [--jobs N] [--tools NAME...] [--coq] [--interval]
     SUITE.toml...
A claim's `expect` is its label. The limit and the times count CPU time, so a busy machine gives the same.
"""

import argparse
import json
import re
import signal
import time
from functools import partial
from hashlib import sha256
from importlib import import_module
from pathlib import Path
from statistics import median
from typing import NamedTuple

from rivals import with_interval

from verify.certificates.packing import pack, unpack
from verify.coq.check import check_with_coq
from verify.gate.decide import decide
from verify.gate.results import Result
from verify.reading.claim_file import load_claims
from verify.runtime.workers import Failure, Job, Pool
from verify.search.context import context

WAITING_FACTOR = 8  # how much longer than its CPU time a claim may take by the clock
CLOCK_TICK = 0.001  # seconds; a quicker run counts as this long


class Run(NamedTuple):
    verdict: str
    seconds: float
    remark: str = ""
    certificate: bytes | None = None


def with_verify(statement, seconds):
    context.monotonic = time.process_time
    decision = decide(statement, seconds)
    return decision.verdict, " ".join(decision.stuck[:1]), decision.certificate and pack(decision.certificate)


def with_rival(name, statement, seconds):
    """The timer counts CPU time, and its signal ends the worker."""
    signal.setitimer(signal.ITIMER_PROF, seconds)
    verdict = import_module(f"rivals.with_{name}").decide(statement, seconds)
    signal.setitimer(signal.ITIMER_PROF, 0)
    return (verdict,)


RIVALS = ("z3", "triples")
TOOLS = {"verify": with_verify} | {name: partial(with_rival, name) for name in RIVALS}


def run(tool, statement, seconds):
    if tool in RIVALS:
        import_module(f"rivals.with_{tool}")  # before the clock starts
    start = time.process_time()
    verdict, *rest = TOOLS[tool](statement, seconds)
    used = time.process_time() - start
    return (
        Run(verdict, used, *rest) if used <= seconds + 1 else Run("undecided", used, "it overran the limit")
    )


def run_all(tool, claims, options):
    runs = {}
    with Pool(options.jobs) as pool:
        for claim in claims:
            arguments = tool, claim.statement, options.timeout
            pool.submit(claim.id, Job(run, arguments, WAITING_FACTOR * options.timeout))
        for name, found in pool.finished():
            is_lost = isinstance(found, Failure)
            runs[name] = Run("undecided", options.timeout, f"STOPPED: {found.reason}") if is_lost else found
            if options.verbose and runs[name].verdict == "undecided":
                print(f"    {name}: {runs[name].remark[:200]}", flush=True)
    return runs


def is_set_aside(claim):
    """A fixed quarter of each suite, on which the search is not tuned."""
    return sha256(claim.id.encode()).digest()[0] % 4 == 0


def summary(label, claims, runs):
    wrong = [each.id for each in claims if runs[each.id].verdict not in (each.expect, "undecided")]
    settled = sum(runs[each.id].verdict == each.expect for each in claims)
    times = [runs[each.id].seconds for each in claims]
    line = (
        f"  {label:18}{settled:4} of {len(claims)} settled ({settled / len(claims):.1%}), {len(wrong)} wrong;"
    )
    return f"{line} median {median(times):.3f} s, total {sum(times):.0f} s" + "".join(
        f"\n    WRONG: {x}" for x in wrong
    )


def coq_summary(claims, runs, jobs):
    decided = [(claim, runs[claim.id]) for claim in claims if runs[claim.id].certificate]
    results = [Result(claim, each.verdict, certificate=unpack(each.certificate)) for claim, each in decided]
    entries = check_with_coq(results, jobs=jobs).claims
    left = {name: entry for name, entry in entries.items() if entry.status != "checked"}
    lines = [f"    {name}: {entry.status}: {entry.reason[:200]}" for name, entry in left.items()]
    return "\n".join([f"  Coq checks {len(entries) - len(left)} of {len(entries)} verdicts", *lines])


def interval_summary(claims, runs, seconds):
    """The time of Interval's quickest successful tactic and its Qed, over ours."""
    proved = [each for each in claims if runs[each.id].verdict == "proved"]
    bounded = [each for each in proved if with_interval.is_bounded(each.statement)]
    with with_interval.Session() as session:
        answers = {each.id: session.decide(each.statement, seconds) for each in bounded}
    both = {name: each.tactic_seconds for name, each in answers.items() if each.verdict == "proved"}
    line = f"  Interval proves {len(both)} of our {len(bounded)} bounded claims"
    if not both:
        return line
    ratios = [theirs / max(runs[name].seconds, CLOCK_TICK) for name, theirs in both.items()]
    totals = sum(both.values()) / sum(runs[name].seconds for name in both)
    return f"{line}; its time over ours: median {median(ratios):.1f}, of the totals {totals:.1f}"


def chosen(path, options, earlier):
    claims = [each for each in load_claims([path]) if re.search(options.only, each.id)]
    claims = [each for each in claims if not (options.tuned and is_set_aside(each))]
    return [each for each in claims if not (options.open and earlier.get(each.id, [""])[0] == each.expect)]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", type=Path, metavar="SUITE")
    parser.add_argument("--tools", nargs="+", choices=TOOLS, default=["verify"])
    parser.add_argument("--timeout", type=float, default=10)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--coq", action="store_true", help="have Coq check our verdicts")
    parser.add_argument("--interval", action="store_true", help="time Coq Interval on the bounded claims")
    parser.add_argument("--only", default="", metavar="REGEX", help="just the claims with such an id")
    parser.add_argument("--tuned", action="store_true", help="leave out the quarter that is set aside")
    parser.add_argument("--record", type=Path, metavar="JSON", help="keep our verdicts and times here")
    parser.add_argument("--open", action="store_true", help="leave out what the record shows as settled")
    parser.add_argument("--verbose", action="store_true", help="list the undecided claims")
    options = parser.parse_args()
    record = json.loads(options.record.read_text()) if options.record and options.record.exists() else {}
    for path in options.files:
        claims = chosen(path, options, record)
        print(f"{path.name}: {len(claims)} claims", flush=True)
        for tool in options.tools if claims else ():
            runs = run_all(tool, claims, options)
            print(summary(tool, claims, runs), flush=True)
            if aside := list(filter(is_set_aside, claims)):
                print(summary("  of it, set aside", aside, runs))
            if tool == "verify" and options.record:
                record |= {name: [each.verdict, round(each.seconds, 3)] for name, each in runs.items()}
                options.record.write_text(json.dumps(record))
            if tool == "verify" and options.coq:
                print(coq_summary(claims, runs, options.jobs))
            if tool == "verify" and options.interval:
                print(interval_summary(claims, runs, options.timeout))


if __name__ == "__main__":
    main()
