"""Commands as whole processes, beside `python -c "import sympy"`.

Run: python benchmarks/gate_speed.py [gate] [cache] [report] [simulation]
Memory is the peak, over all the command's processes together, of what they hold; it needs Linux.
"""

import contextlib
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

CORPUS = Path(__file__).parent / "corpus"
EXAMPLE = Path(__file__).parents[1] / "examples" / "advanced-composition.toml"
UNDECIDED = 3  # an exit status
SHAPES = [
    ("ln({k} + x) <= ln({k}) + x/{k}", "x >= 0"),
    ("exp(-{k}*x) <= 1/(1 + {k}*x)", "x >= 0"),
    ("sqrt(x + {k}) <= sqrt(x) + sqrt({k})", "x >= 0"),
    ("ceil(log2(x)) <= {k}*sqrt(x)", "x >= 1"),
]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: bytes


def megabytes(pid):
    """Pages that forked workers share are counted once."""
    with contextlib.suppress(OSError, TypeError):
        own = int(re.search(r"Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())[1]) / 1024
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return own + sum(map(megabytes, children))
    return 0


def once(*arguments):
    start, cpu, peak = time.perf_counter(), sum(os.times()[2:4]), 0
    command = [sys.executable, *map(str, arguments)]
    with tempfile.TemporaryFile() as output, subprocess.Popen(command, stdout=output) as process:
        while process.poll() is None:
            peak = max(peak, megabytes(process.pid))
            time.sleep(min(0.2, (time.perf_counter() - start) / 30))
        seconds = time.perf_counter() - start
        output.seek(0)
        printed = output.read()
    if process.returncode not in (0, UNDECIDED):
        raise SystemExit(f"{arguments} gave the exit status {process.returncode}")
    return Cost(seconds, sum(os.times()[2:4]) - cpu, peak, printed)


def verify(*arguments, repeats=1):
    return min(once("-m", "verify", *arguments) for _ in range(repeats))


def claim_file(folder, count):
    claims = []
    for index in range(count):
        show, given = SHAPES[index % len(SHAPES)]
        show = show.format(k=index + 2)
        claims.append(f'[[claim]]\nid = "c{index}"\ngiven = ["{given}"]\nshow = "{show}"\n')
    path = Path(folder, f"{count}.toml")
    path.write_text("\n".join(claims))
    return path


def show(title, cost, unit):
    figures = f"{cost.seconds:.1f} s ({cost.seconds / unit:.1f}x), {cost.cpu_seconds:.1f} CPU s"
    print(f"{title}: {figures}, {cost.megabytes:.0f} MB", flush=True)


def gate(folder, unit):
    show("verify check (target 30x, 500 MB)", verify("check", "--no-cache", repeats=2), unit)
    verify("check", "--no-cache", "--certificates", Path(folder, "proofs"))
    show("verify replay (target 5x)", verify("replay", Path(folder, "proofs"), repeats=3), unit)
    for count, jobs in ((250, 2), (1000, 2), (1000, 1)):
        cost = verify("check", "--no-cache", claim_file(folder, count), "--jobs", jobs)
        show(f"{count} claims, --jobs {jobs}", cost, unit)


def cache(folder, unit):
    files = [CORPUS / "true.toml", CORPUS / "further-true.toml", claim_file(folder, 250), EXAMPLE]
    for name, arguments in [("the paper", []), *((file.name, [file]) for file in files)]:
        first, second = verify("check", *arguments), verify("check", *arguments, repeats=3)
        if first.output != second.output:
            changed = set(first.output.decode().splitlines()) ^ set(second.output.decode().splitlines())
            raise SystemExit("\n".join([f"the two checks of {name} differ in:", *sorted(changed)]))
        show(f"{name}, empty cache", first, unit)
        show(f"  again, in {second.seconds / first.seconds:.2f} of that (target 0.2)", second, unit)


def report(folder, unit):
    cost = verify("report", "--no-coq", "--out", Path(folder, "report"))
    show("verify report --no-coq (target 80x)", cost, unit)


def simulation(_, unit):
    for runs in (10, 200):
        show(
            f"verify simulate --K 16384 --runs {runs}", verify("simulate", "--K", 16384, "--runs", runs), unit
        )


def main():
    parts = {part.__name__: part for part in (gate, cache, report, simulation)}
    if unknown := set(sys.argv[1:]) - set(parts):
        raise SystemExit(f"no part {unknown.pop()!r}; the parts are {', '.join(parts)}")
    with tempfile.TemporaryDirectory() as folder:
        # An installed product starts from bytecode, as the yardstick does.
        for name in ("PYTHONDONTWRITEBYTECODE", "VERIFY_NO_CACHE"):
            os.environ.pop(name, None)
        os.environ["XDG_CACHE_HOME"] = folder
        verify("--help")
        verify("prove", "1 < 2")
        unit = min(once("-c", "import sympy") for _ in range(7)).seconds
        print(f"import sympy: {unit:.2f} s")
        for name in sys.argv[1:] or parts:
            parts[name](folder, unit)


if __name__ == "__main__":
    main()
