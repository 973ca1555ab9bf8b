"""How many formulas of real papers are read, and how many misread, beside two other readers of LaTeX.

Run: python benchmarks/latex_speed.py [--formulas F.jsonl] [--rivals PYTHON] [--documents A.tex ...]
Each line of F has `id`, `preamble`, `latex` and `reading`: the chain in the plain language, or null if it is
no closed form. A reading is right if its relations are the same, and its terms have the same values at random
points under some pairing of the variables. Any reading of what is no closed form is a misreading.

The rivals know neither macros nor layout, so they get each term of a chain by itself, with the macros written
out, the layout removed, and fractions, bars and logs in their most common spelling.
PYTHON has sympy, latex2sympy2_extended and antlr4-python3-runtime 4.11.
"""

import argparse
import itertools
import json
import os
import pickle
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import sympy

from verify.language.symbolic import term_sympy
from verify.reading.plain.parser import parse_chain
from verify.reading.tex.document import read_documents
from verify.reading.tex.events import Formula
from verify.reading.tex.source import spelling
from verify.runtime.errors import InputError
from verify.runtime.workers import Failure, Job, run_jobs
from verify.scanning.listing import read_scan
from verify.scanning.output import scan_json

HERE = Path(__file__).parent
LAYOUT = (
    r"\\(?:label|tag) ?\*?\{[^{}]*\}|\\(?:begin|end) \{(?:split|aligned)\}|\\\\|&|\\[,;!: ]"
    r"|\\(?:nonumber|notag|qedhere|q?quad|enspace|displaystyle|limits|[bB]igg?[lr]?)\b|~"
    r"|\\(?:left|right) ?(?=\||\\[lr]?vert)"
)
RESPELT = {r"\\(nice|[dt])frac\b": r"\\frac", r"\\[lr]?vert\b": "|", r"\\log (?!_)": r"\\ln "}
RELATION = r"[<>=]|\\(?:[lg]eq?|[lg]eqslant|neq?)\b"


def document(row, folder):
    path = Path(folder) / "formula.tex"
    is_whole = row["latex"].lstrip().startswith(("$", r"\[", r"\(", r"\begin"))
    body = row["latex"] if is_whole else f"${row['latex']}$"
    path.write_text(f"{row['preamble']}\n\\begin{{document}}\n{body}\n\\end{{document}}\n", encoding="utf-8")
    return str(path)


def ours(path):
    formulas = scan_json(read_scan([path]))["formulas"]
    read = [each["statement"] for each in formulas if each["reading"] == "read"]
    return ", ".join(read) or None, "; ".join(each["reason"] or "" for each in formulas)


def sides(path):
    formula = next(each for each in read_documents([path])[0].events if isinstance(each, Formula))
    text = re.sub(LAYOUT, " ", spelling(formula.tokens))
    for pattern, common in RESPELT.items():
        text = re.sub(pattern, common, text)
    text = re.sub(r"(\\[A-Za-z]+) (?![A-Za-z0-9])", r"\1", text)
    terms, depth = [""], 0
    for piece in re.findall(rf"{RELATION}|\\[A-Za-z]+|\\.|.", text, re.DOTALL):
        depth += (piece in "{([") - (piece in "})]")
        if not depth and re.fullmatch(RELATION, piece):
            terms.append("")
        else:
            terms[-1] += piece
    return [term.strip(" .,;") for term in terms]


def key(symbol):
    return re.sub(r"var(?=[a-z]{3})|[^a-z0-9]", "", symbol.name.replace("'", "prime").lower())


def values(terms, point):
    return [sympy.N(term.xreplace(point).doit(), 20) for term in terms]


def agree(terms, wanted):
    """Names that are spelt alike are paired, and all pairings of the others are tried."""
    constants = {"e": sympy.E, "pi": sympy.pi}
    terms = [
        term.xreplace({s: constants[s.name] for s in term.free_symbols if s.name in constants})
        for term in terms
    ]
    own, theirs = (
        sorted({s for term in each for s in term.free_symbols}, key=str) for each in (terms, wanted)
    )
    if len(terms) != len(wanted) or len(own) != len(theirs):
        return False
    pairs = {a: b for a in own for b in theirs if a.name == b.name}
    rest = sorted((a for a in own if a not in pairs), key=key)
    others = sorted((b for b in theirs if b not in pairs.values()), key=key)
    rng = random.Random(0)
    points = [
        dict(zip(theirs, map(sympy.Integer, rng.sample(range(2, 20), len(theirs))), strict=True))
        for _ in range(2)
    ]
    if not any(term.has(sympy.Sum, sympy.Product) for term in wanted):
        points += [{b: sympy.Rational(rng.randint(10, 190), 101) for b in theirs} for _ in range(2)]
    right = [values(wanted, point) for point in points]
    for order in itertools.islice(itertools.permutations(others), 120):
        paired = pairs | dict(zip(rest, order, strict=True))
        found = (values(terms, {a: point[b] for a, b in paired.items()}) for point in points)
        if all(
            close(a, b)
            for got, true in zip(found, right, strict=True)
            for a, b in zip(got, true, strict=True)
        ):
            return True
    return False


def close(a, b):
    if not (a.is_finite and b.is_finite):
        return a == b or not (a.is_finite or b.is_finite or a.has(sympy.core.function.AppliedUndef))
    return bool(abs(a - b) <= 1e-12 * (abs(a) + abs(b)) + 1e-300)


def judged(found, reading):
    """`found` is our statement, or a rival's pickled terms."""
    kinds = (sympy.core.function.AppliedUndef, sympy.Limit, sympy.Derivative)
    if isinstance(found, bytes) and any(term.has(*kinds) for term in pickle.loads(found)):
        return "refused"  # a rival that keeps an unknown function has not claimed a closed form
    if reading is None:
        return "misread"
    wanted = parse_chain(reading)
    if isinstance(found, bytes):
        terms = pickle.loads(found)
    elif (chain := parse_chain(found)).relations != wanted.relations:
        return "misread"
    elif chain == wanted:
        return "read"
    else:
        terms = [term_sympy(term, {}) for term in chain.terms]
    return "read" if agree(terms, [term_sympy(term, {}) for term in wanted.terms]) else "misread"


def safely_judged(found, reading):
    try:
        return judged(found, reading)
    except (InputError, TypeError, ValueError, AttributeError):  # it is no chain of numbers
        return "misread"


def report(name, rows, found, seconds, reasons=None):
    jobs = [
        Job(safely_judged, (each, row["reading"]), 20) for each, row in zip(found, rows, strict=True) if each
    ]
    results = iter(run_jobs(jobs, 1))
    verdicts = [next(results) if each else "refused" for each in found]
    verdicts = ["unsettled" if isinstance(each, Failure) else each for each in verdicts]
    counts, closed = Counter(verdicts), sum(row["reading"] is not None for row in rows)
    print(
        f"{name:22} read {counts['read']} of {closed} closed forms, "
        f"misread {counts['misread']} of {len(rows)}, "
        f"{counts['unsettled']} not compared in time, {seconds:.2f} CPU s"
    )
    for row, each, verdict, reason in zip(rows, found, verdicts, reasons or (), strict=False):
        if verdict != ("read" if row["reading"] else "refused"):
            print(f"  {row['id']} {verdict}: {each or reason}")


def formulas(path, rivals):
    rows = [json.loads(line) for line in Path(path).read_text(encoding="utf-8").splitlines() if line.strip()]
    with tempfile.TemporaryDirectory() as folder:
        start = time.process_time()
        found, reasons = zip(*(ours(document(row, folder)) for row in rows), strict=True)
        report("verify", rows, found, time.process_time() - start, reasons)
        terms = json.dumps([sides(document(row, folder)) for row in rows]).encode()
    for name in ("parse_latex", "latex2sympy2_extended") if rivals else ():
        command = [rivals, str(HERE / "rivals" / "with_latex_parsers.py"), name]
        done = subprocess.run(command, input=terms, stdout=subprocess.PIPE, check=True)
        report(name, rows, *pickle.loads(done.stdout))


def cpu_seconds(*arguments):
    start = sum(os.times()[2:4])
    done = subprocess.run(
        [sys.executable, "-m", "verify", "scan", "--json", *arguments], capture_output=True, check=True
    )
    return sum(os.times()[2:4]) - start, json.loads(done.stdout)["counts"]


def documents(names):
    for name in names:
        files = name.split(",")
        (reading, _), (scanning, counts) = cpu_seconds("--timeout", "0", *files), cpu_seconds(*files)
        print(f"{files[-1]}: read in {reading:.1f} CPU s, scanned in {scanning:.1f} CPU s, {counts}")


def growth():
    head, body = (
        (HERE.parent / "examples" / "paper.tex").read_text(encoding="utf-8").split(r"\begin{document}")
    )
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for copies in (20, 200):
            (path := Path(folder) / "long.tex").write_text(
                head + body.replace(r"\end{document}", "") * copies
            )
            start = time.process_time()
            read_scan([str(path)])
            times.append(time.process_time() - start)
    print(f"A document ten times as long is read in {times[1] / times[0]:.1f} times the time.")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--formulas", metavar="F")
    parser.add_argument("--rivals", metavar="PYTHON")
    parser.add_argument("--documents", nargs="*", default=[], help="commas join the files of one document")
    arguments = parser.parse_args()
    if arguments.formulas:
        formulas(arguments.formulas, arguments.rivals)
    documents(arguments.documents)
    if not arguments.formulas and not arguments.documents:
        growth()


if __name__ == "__main__":
    main()
