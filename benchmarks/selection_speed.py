"""The speed and memory of `selection`, each as a ratio to a yardstick measured in the same run.

It also checks the conversion from ε and δ against OpenDP's.

Needs opendp and pandas, about 3 GB of memory and a few minutes. Exits with 1 if a target is missed.
"""

import resource
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from itertools import product
from pathlib import Path

import numpy as np
import opendp.prelude as dp

import selection

RHO = 0.5
MILLION = 10**6


def cpu_seconds(task: Callable[[], object], repeats: int) -> float:
    """The least of several runs, counting child processes."""

    def clock() -> float:
        children = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.process_time() + children.ru_utime + children.ru_stime

    def once() -> float:
        start = clock()
        task()
        return clock() - start

    return min(once() for _ in range(repeats))


def show(title: str, figures: str, ratio: float, least: float = 0, most: float = float("inf")) -> bool:
    target = f"at least {least:g}" if least else f"at most {most:g}"
    met = least <= ratio <= most
    print(f"{title}: {figures}; ratio {ratio:.3g} ({target}: {'met' if met else 'MISSED'})", flush=True)
    return met


def against_opendp() -> bool:
    dp.enable_features("contrib")
    losses = np.random.default_rng(0).uniform(0, 1000, MILLION)
    space = dp.vector_domain(dp.atom_domain(T=float, nan=False)), dp.linf_distance(T=float)
    noisy_min = dp.m.make_noisy_max(
        *space, dp.zero_concentrated_divergence(), scale=(2 * RHO) ** -0.5, negate=True
    )
    assert abs(noisy_min.map(1.0) - RHO) < 1e-9, "OpenDP must spend the same budget"
    theirs = cpu_seconds(lambda: noisy_min(losses), 3)
    ours = cpu_seconds(lambda: selection.bintree(losses, RHO), 20)
    exponential = cpu_seconds(lambda: selection.exponential(losses, RHO), 3)
    figures = f"{theirs:.3f} s, {ours:.4f} s (selection.exponential: {exponential:.3f} s)"
    return show("OpenDP's make_noisy_max / BinTree, 10^6 floats", figures, theirs / ours, least=20)


def conversion_against_opendp() -> bool:
    """The ε that OpenDP grants our ρ must be the one that was asked for, or just below it."""
    dp.enable_features("contrib")
    space = dp.atom_domain(T=float, nan=False), dp.absolute_distance(T=float)
    ratios = []
    for epsilon, delta in product((0.01, 0.1, 0.5, 1, 3, 10, 50), (1e-3, 1e-6, 1e-9, 1e-12, 1e-30)):
        gaussian = dp.m.make_gaussian(*space, scale=float(2 * selection.rho_for(epsilon, delta)) ** -0.5)
        ratios.append(dp.c.make_zCDP_to_approxDP(gaussian).map(1.0).epsilon(delta) / epsilon)
    title, figures = "OpenDP's ε / ours", f"{len(ratios)} budgets, {min(ratios):.12f} to {max(ratios):.12f}"
    return show(title, figures, max(ratios), most=1) and min(ratios) > 1 - 1e-6


def against_numpy() -> bool:
    losses = np.random.default_rng(0).uniform(0, 1000, 10 * MILLION)
    theirs = cpu_seconds(lambda: np.min(losses), 20)
    ours = cpu_seconds(lambda: selection.bintree(losses, RHO), 20)
    tracemalloc.start()
    selection.bintree(losses, RHO)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    fast = show("BinTree / numpy.min, 10^7 floats", f"{ours:.4f} s, {theirs:.4f} s", ours / theirs, most=4)
    sizes = f"{peak / 1e3:.0f} kB, {losses.nbytes / 1e3:.0f} kB"
    return show("BinTree's peak allocation / the array", sizes, peak / losses.nbytes, most=0.01) and fast


def write_table(path: Path, rows: int, kind: str) -> None:
    """The labels are shuffled, so that `pick` has to sort them."""
    rng = np.random.default_rng(0)
    losses = rng.integers(0, 10**5, rows) if kind == "counts" else rng.uniform(0, 1000, rows)
    with path.open("w") as file:
        file.write("label,loss\n")
        for label, loss in zip(rng.permutation(rows).tolist(), losses.tolist(), strict=True):
            file.write(f"item-{label},{loss}\n")


def process_seconds(*arguments: str, repeats: int) -> float:
    return cpu_seconds(
        lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True), repeats
    )


def against_pandas(path: Path, kind: str) -> bool:
    pick = ("-m", "selection", "pick", str(path), "--rho", str(RHO))
    read_csv = ("-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", str(path))
    write_table(path, MILLION, kind)
    theirs, ours = process_seconds(*read_csv, repeats=3), process_seconds(*pick, repeats=3)
    fast = show(f"pick / read_csv, 10^6 {kind}", f"{ours:.2f} s, {theirs:.2f} s", ours / theirs, most=3)
    write_table(path, 10 * MILLION, kind)
    larger = process_seconds(*pick, repeats=2)
    return show(f"pick, 10^7 / 10^6 {kind}", f"{larger:.1f} s, {ours:.2f} s", larger / ours, most=12) and fast


def main() -> None:
    met = [conversion_against_opendp(), against_opendp(), against_numpy()]
    with tempfile.TemporaryDirectory() as folder:
        met += [against_pandas(Path(folder) / "losses.csv", kind) for kind in ("counts", "floats")]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
