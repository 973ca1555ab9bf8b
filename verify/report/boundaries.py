"""The outcome of a search for the best constant, as text and as JSON."""

from fractions import Fraction
from typing import Any

from verify.gate.results import EXIT_FAILS, EXIT_HOLDS, EXIT_OPEN
from verify.language.values import value_text
from verify.report.json_results import result_json
from verify.report.terminal import result_lines
from verify.tightening.question import Boundary, Question


def boundary_status(boundary: Boundary) -> int:
    if boundary.is_tight:
        return EXIT_HOLDS
    is_open = boundary.proved is not None or (boundary.obstacle and boundary.obstacle.verdict == "undecided")
    return EXIT_OPEN if is_open or not (boundary.broken or boundary.obstacle) else EXIT_FAILS


def boundary_json(boundary: Boundary) -> dict[str, Any]:
    return {
        "proved": _text(boundary.proved),
        "refuted": _text(boundary.refuted),
        "tight": boundary.is_tight,
        "unbounded": boundary.is_unbounded,
        "binds": boundary.broken.id if boundary.broken else None,
        "witness": boundary.broken.witness if boundary.broken else None,
        "obstacle": result_json(boundary.obstacle) if boundary.obstacle else None,
    }


def boundary_lines(question: Question, boundary: Boundary) -> list[str]:
    name = question.parameter
    lines = [_verdict(question, boundary)]
    if boundary.broken:
        lines += ["", f"With {name} = {_text(boundary.refuted)}:", *result_lines(boundary.broken)]
    if boundary.obstacle:
        lines += ["", "What stopped the search:", *result_lines(boundary.obstacle)]
    return lines


def _verdict(question: Question, boundary: Boundary) -> str:
    name, best = question.parameter, _text(boundary.proved)
    if best is None:
        return f"No value of {name} was proved."
    if boundary.is_unbounded:
        return f"Nothing binds: proved for every {name} {'>=' if question.is_rising else '<='} {best}."
    if boundary.refuted is None:
        end = "which is the end of the range" if boundary.is_tight else "but no value past it was refuted"
        return f"Proved for {name} = {best}, {end}."
    found = f"Proved for {name} = {best}, and refuted for {name} = {_text(boundary.refuted)}."
    return found if boundary.is_tight else f"{found} The values between are not settled."


def _text(value: Fraction | None) -> str | None:
    return None if value is None else value_text(value)
