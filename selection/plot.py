"""The picture that `selection compare --plot` writes."""

import io
import os
from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path

from selection.comparison import Accuracy

FORMATS = ("png", "svg", "pdf")

# RecurGap's curve is BinTree's, so the two share a line.
_LINES = {
    "bintree": ("BinTree and RecurGap", "#0072b2", "o"),
    "combined": ("Combined", "#e69f00", "s"),
    "three_runs": ("Three runs", "#d55e00", "v"),
    "exponential": ("Exponential mechanism", "#009e73", "^"),
    "query_all": ("Query every candidate", "#cc79a7", "D"),
}
_DECADES_SHOWN = 6


def budgets_around(rho: Fraction) -> list[Fraction]:
    if not 1e-100 <= rho <= 1e100:
        raise ValueError("--plot needs a rho from 1e-100 to 1e100")
    return [rho * Fraction(factor) for factor in ("0.01", "0.03", "0.1", "0.3", "1", "3", "10", "30", "100")]


def image_format(path: Path) -> str:
    """Checks the path before any work is done."""
    suffix = path.suffix.lower().removeprefix(".")
    if suffix not in FORMATS:
        raise ValueError(f"--plot: {path} must end in one of .{', .'.join(FORMATS)}")
    if not path.parent.is_dir():
        raise ValueError(f"--plot: the folder {path.parent} does not exist")
    return suffix


def write_plot(path: Path, sweep: Mapping[Fraction, Sequence[Accuracy]], rho: Fraction) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 4.5), layout="constrained")
    axes = figure.subplots()
    budgets = [float(budget) for budget in sweep]
    results = [result for results in sweep.values() for result in results]
    for algorithm, (name, colour, marker) in _LINES.items():
        errors = [result.expected_error for result in results if result.algorithm == algorithm]
        axes.plot(budgets, errors, label=name, color=colour, marker=marker, markersize=4)
    axes.axvline(float(rho), color="grey", linestyle=":", label=f"ρ = {float(rho):g}")
    axes.set(xscale="log", xlabel="privacy budget ρ", ylabel="expected error")
    largest = max(result.expected_error for result in results)
    if 1e-290 < largest < 1e290:
        least = min(result.expected_error for result in results)
        axes.set(yscale="log", ylim=(max(least / 2, largest / 10**_DECADES_SHOWN), 2 * largest))
    axes.set_title("Expected error on this data (not private)")
    axes.grid(alpha=0.25)
    axes.legend()
    image = io.BytesIO()
    figure.savefig(image, format=image_format(path), dpi=150)
    _write_atomically(path, image.getvalue())


def _write_atomically(path: Path, content: bytes) -> None:
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        temporary.write_bytes(content)
        temporary.replace(path)
    except OSError as error:
        raise ValueError(f"--plot: cannot write {path}: {error.strerror}") from None
    finally:
        temporary.unlink(missing_ok=True)
