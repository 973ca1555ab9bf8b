"""Looks for the constants whose γ beats BinTree's bound at the least K. It proves nothing."""

from dataclasses import replace
from fractions import Fraction

from selection.constants import Constants
from verify.paper.sources import data
from verify.paper.tuning.audit import question
from verify.paper.tuning.crossover import bracket
from verify.paper.tuning.obligations import obligation_templates, parse_settings, values_of
from verify.runtime.errors import InputError
from verify.runtime.workers import Failure, Job, Workers, run_jobs
from verify.tightening.grid import Grid
from verify.tightening.locating import locate

_LOWERED = ("rarity", "subsets", "exponent", "scale")  # lowering each makes room for the next
_DIGITS = 3
_SPARE = Fraction(101, 100)  # at the very edge the hunt can miss a failure, and proofs are slow
_BACKSTOP_SECONDS = 600.0  # the effort is counted in rounds, so this ends only a search that hangs


def candidates(jobs: Workers = None) -> list[Constants]:
    """One for each start of the search, the earliest to pay first."""
    starts = map(parse_settings, data("tuning/settings.toml")["earliest"]["starts"])
    found = run_jobs([Job(_lowered, (start,), _BACKSTOP_SECONDS) for start in starts], jobs)
    for each in found:
        if isinstance(each, Failure):
            each.raise_if_fault("the search for the earliest crossing")
            raise InputError(f"the search for the earliest crossing could not finish: {each.reason}")
    return sorted(filter(None, found), key=bracket)


def _lowered(constants: Constants) -> Constants | None:
    for name in _LOWERED:
        least = locate(question(obligation_templates(), values_of(constants), name, False, _DIGITS)).good
        if least is None:
            return None
        constants = replace(constants, **{name: Grid(_DIGITS).around(least * _SPARE)[1]})
    return constants
