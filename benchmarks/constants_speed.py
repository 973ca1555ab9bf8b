"""Time `verify constants` against `verify check` on the paper, each as a whole process.

Run: python benchmarks/constants_speed.py [--repeats N]
One --set should take at most as long as the check, and the whole table at most 10 times as long.
A time counts only if the command gave the verdict that it should.
"""

import argparse
import os
import subprocess
import sys
import time

from verify.paper.sources import data


def timed(arguments, repeats):
    """The exit status, seconds on the clock and CPU seconds of the quickest run."""
    runs = []
    for _ in range(repeats):
        clock, cpu = time.perf_counter(), sum(os.times()[2:4])
        done = subprocess.run([sys.executable, "-m", "verify", *arguments], capture_output=True, check=False)
        runs.append((done.returncode, time.perf_counter() - clock, sum(os.times()[2:4]) - cpu))
    return min(runs, key=lambda run: run[1])


def cases():
    """A label, the arguments, the right exit status and the target, if there is one."""
    for name, changes in data("tuning/settings.toml")["stronger"].items():
        yield f"--set, {name}", [f"--set={change}" for change in changes], 0, 1
    yield "--set, exponent-6 (refuted)", ["--set=exponent=6"], 1, 1
    yield "the whole table", [], 0, 10
    yield "--stronger", ["--stronger"], 0, None


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--repeats", type=int, default=1, metavar="N")
    repeats = max(1, parser.parse_args().repeats)
    status, unit, unit_cpu = timed(["check", "--no-cache"], repeats)
    if status:
        raise SystemExit(f"verify check exited with {status}, so it is no yardstick")
    print(f"{'verify check':28} {unit:6.1f} s {unit_cpu:6.1f} CPU s", flush=True)
    for label, arguments, expected, target in cases():
        status, clock, cpu = timed(["constants", *arguments], repeats)
        note = "" if target is None else f"target {target}x: {'met' if clock <= target * unit else 'missed'}"
        if status != expected:
            note = f"void: it exited with {status}"
        ratios = f"{clock / unit:5.2f}x ({cpu / unit_cpu:.2f}x in CPU)"
        print(f"{label:28} {clock:6.1f} s {cpu:6.1f} CPU s  {ratios}  {note}", flush=True)


if __name__ == "__main__":
    main()
