"""Locates a boundary by quick searches for a counterexample, which only suggest."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from verify.language.claim import Claim
from verify.tightening.question import Question
from verify.tightening.screening import screening, seems_false

_GLANCE, _LOOK, _STARE = 1, 2, 4  # rounds of the search for a counterexample


@dataclass(frozen=True)
class Located:
    start: Fraction
    good: Fraction | None  # the last value with no counterexample in sight
    bad: Fraction | None = None  # its neighbour, which has one
    culprit: Claim | None = None


def locate(question: Question) -> Located:
    """The boundary as the search for counterexamples sees it. It proves nothing."""
    with screening():
        return _located(question)


def _located(question: Question) -> Located:
    def first_false(value: Fraction, claims: Sequence[Claim], rounds: int) -> Claim | None:
        return next(
            (each for each in claims if seems_false(question.at(value, each).statement, rounds)), None
        )

    starts = starting_values(question)
    start = next((value for value in starts if not first_false(value, question.claims, _GLANCE)), None)
    if start is None:
        return Located(starts[0], None, starts[0], first_false(starts[0], question.claims, _GLANCE))
    good = start
    for bad in question.grid.rungs(start, question.ends()[1]):
        if culprit := first_false(bad, question.claims, _GLANCE):
            break
        good = bad
    else:
        return Located(start, good)
    rounds = _LOOK
    while True:  # bisect on one claim, then see whether another, or a longer search, breaks sooner
        near = good
        while (middle := question.grid.between(near, bad)) is not None:
            near, bad = (near, middle) if first_false(middle, (culprit,), rounds) else (middle, bad)
        if near == bad:  # the stride that looked good was not
            return Located(start, start, bad, culprit)
        if sooner := first_false(near, [each for each in question.claims if each is not culprit], _GLANCE):
            bad, culprit, rounds = near, sooner, _LOOK
        elif rounds < _STARE and first_false(near, (culprit,), _STARE):
            bad, rounds = near, _STARE
        else:
            return Located(start, near, bad, culprit)


def starting_values(question: Question) -> list[Fraction]:
    """Values that might hold: modest ones first, and those on the easy side before the others."""
    easy, hard = question.ends()
    first = Fraction(1) if question.start is None else question.start
    first = min(max(first, min(easy, hard)), max(easy, hard))
    return [first, *question.grid.rungs(first, easy), *question.grid.rungs(first, hard)]
