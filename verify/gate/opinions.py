"""Holds the kernel's verdict against what mpmath saw."""

from dataclasses import dataclass, replace

from verify.gate.results import Result
from verify.precision.findings import DIGITS, Side, Sweep, place_text
from verify.runtime.workers import Failure


@dataclass(frozen=True)
class Opinion:
    sweep: Sweep | None
    sides: tuple[Side, ...] = ()
    objection: str = ""  # to the witness


def with_opinion(result: Result, opinion: Opinion | Failure) -> Result:
    if isinstance(opinion, Failure):
        if opinion.is_fault and not result.fault:
            result = replace(result, fault=f"mpmath's check was stopped: {opinion.reason}")
        return replace(result, sweep=Sweep(0, DIGITS, stopped=(f"It had to stop: {opinion.reason}.",)))
    result = replace(result, sweep=opinion.sweep, sides=opinion.sides)
    if opinion.objection:
        return _in_conflict(result, opinion.objection)
    if opinion.sweep is None:
        return result
    least = opinion.sweep.least
    # A search that was killed has left no margin of its own.
    if result.verdict == "undecided" and least and not any("margin" in line for line in result.stuck):
        seen = f"Least margin seen: {least.margin} of the sides' size, {place_text(least.point)}."
        result = replace(result, stuck=(*result.stuck[:1], seen, *result.stuck[1:]))
    return held_against(result, opinion.sweep)


def held_against(result: Result, sweep: Sweep) -> Result:
    if result.verdict == "proved" and sweep.violation:
        return _in_conflict(result, sweep.violation)
    if result.verdict == "vacuous" and sweep.points:
        where = place_text(sweep.least.point) if sweep.least else "at some point"
        return _in_conflict(result, f"The conditions are met {where}.")
    if result.verdict == "undecided" and sweep.violation and not result.conflict:
        hint = f"mpmath finds what the kernel has not confirmed: {sweep.violation}"
        return replace(result, stuck=(*result.stuck, hint))
    return result


def _in_conflict(result: Result, finding: str) -> Result:
    conflict = f"The kernel says {result.verdict}, but mpmath disagrees. {finding}"
    return replace(result, verdict="undecided", certificate=None, witness={}, sides=(), conflict=conflict)
