"""A step of a proof, and what it shows.

A checked step is a sequent: its fact holds at every point where its open assumptions hold. A rule
gets the facts of its `premises`, whose assumptions the step inherits, and its `subproofs` whole,
whose assumptions it may discharge. It returns those that it leaves open; any that is among the
premises is then closed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from verify.kernel.facts import Fact
from verify.language.expression import Expr


@dataclass(frozen=True)
class Step:
    rule: str
    fact: Fact
    premises: tuple[int, ...] = ()  # positions of earlier steps
    subproofs: tuple[int, ...] = ()
    terms: tuple[Expr, ...] = ()
    name: str = ""
    numbers: tuple[int, ...] = ()


class Sequent(NamedTuple):
    assumptions: frozenset[Fact]
    fact: Fact


Facts = Sequence[Fact]
Sequents = Sequence[Sequent]
