"""Lists such as `x, y > 0, p in [0, 1]`, in whichever notation they were typed."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from verify.language.expansion import MINUS_INF
from verify.language.expression import INF, ONE, ZERO, Expr
from verify.language.statement import OR, Chain
from verify.language.text import chain_text, expression_text
from verify.reading.terms import FormulaError

NATURALS_NOTE = "the natural numbers are read with 0; add a condition such as n >= 1 if they start at 1"


class TwoReadings(FormulaError):
    """The message gives both."""


class Domain(NamedTuple):
    low: Expr = MINUS_INF
    high: Expr = INF
    relations: tuple[str, str] = ("<=", "<=")
    is_integer: bool = False
    note: str = ""


# By the letter of the set, with + for the positive and 0 for the non-negative members.
SETS = {
    "R": Domain(),
    "R+": Domain(ZERO, relations=("<", "<")),
    "R0": Domain(ZERO),
    "Z": Domain(is_integer=True),
    "N": Domain(ZERO, is_integer=True, note=NATURALS_NOTE),
    **dict.fromkeys(("Z+", "N+"), Domain(ONE, is_integer=True)),
    **dict.fromkeys(("Z0", "N0"), Domain(ZERO, is_integer=True)),
}


class Piece(NamedTuple):
    """What stands between two commas: a term, a chain, or a term in a set."""

    terms: tuple[Expr, ...]
    relations: tuple[str, ...] = ()
    domain: Domain | None = None

    @property
    def is_bare(self) -> bool:
        return not self.relations and self.domain is None


@dataclass
class Conditions:
    given: list[Chain] = field(default_factory=list)
    integers: list[str] = field(default_factory=list)
    eventually: list[str] = field(default_factory=list)
    exists: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, other: "Conditions") -> None:
        for name, values in vars(other).items():
            getattr(self, name).extend(values)


def interval(opening: str, low: Expr, high: Expr, closing: str) -> Domain:
    return Domain(low, high, ("<=" if opening == "[" else "<", "<=" if closing == "]" else "<"))


def gathered(pieces: Sequence[Piece]) -> Conditions:
    """A bare term shares the condition of its neighbour: x, y > 0, or 0 < x, y, z < 1."""
    found, position = Conditions(), 0
    while position < len(pieces):
        first = position
        while position < len(pieces) and pieces[position].is_bare:
            position += 1
        if position == len(pieces):
            raise FormulaError(f"expected a relation after {expression_text(pieces[-1].terms[0])}")
        piece, before = pieces[position], [each.terms[0] for each in pieces[first:position]]
        position += 1
        last = position
        while last < len(pieces) and pieces[last].is_bare:
            last += 1
        after = [each.terms[0] for each in pieces[position:last]]
        following = pieces[last] if last < len(pieces) else None
        is_open = not before and _ends_in_name(piece)
        if is_open and following and _closes(piece, following):
            if not after:
                raise _both_readings(piece, following)
            for name in (piece.terms[-1], *after, following.terms[0]):
                terms = (*piece.terms[:-1], name, *following.terms[1:])
                _add(found, Piece(terms, piece.relations + following.relations))
            position = last + 1
        elif is_open and after and not following:
            for name in (piece.terms[-1], *after):
                _add(found, piece._replace(terms=(*piece.terms[:-1], name)))
            position = last
        else:
            if before and any(not term.variables for term in (*before, piece.terms[0])):
                raise FormulaError(f"expected a relation after {expression_text(before[0])}")
            for term in (*before, piece.terms[0]):
                _add(found, piece._replace(terms=(term, *piece.terms[1:])))
    return found


def _ends_in_name(piece: Piece) -> bool:
    return bool(piece.relations) and piece.terms[-1].op == "variable" and OR not in piece.relations


def _closes(piece: Piece, following: Piece) -> bool:
    """As j <= n closes 1 <= i."""
    name = following.terms[0]
    if len(piece.relations) != 1 or len(following.relations) != 1 or name.op != "variable":
        return False
    is_one_way = piece.relations[0][0] == following.relations[0][0] and piece.relations[0][0] in "<>"
    return is_one_way and piece.terms[0].op != "variable" and name is not piece.terms[-1]


def _both_readings(piece: Piece, following: Piece) -> TwoReadings:
    left, right = (chain_text(Chain(each.terms, each.relations)) for each in (piece, following))
    both = [
        chain_text(Chain((piece.terms[0], name, following.terms[1]), piece.relations + following.relations))
        for name in (piece.terms[1], following.terms[0])
    ]
    return TwoReadings(f"{left}, {right} has two readings: write {' and '.join(both)}, or {left} and {right}")


def _add(found: Conditions, piece: Piece) -> None:
    terms, relations, domain = piece
    if domain:
        terms, relations = (domain.low, terms[0], domain.high), domain.relations
        found.notes += [domain.note] * bool(domain.note)
        if domain.is_integer and terms[1].op != "variable":
            raise FormulaError(f"only a variable can be declared an integer, not {expression_text(terms[1])}")
        found.integers += [terms[1].value] * domain.is_integer
    # An infinite bound at the right end says nothing.
    if relations and terms[0] is {"<": MINUS_INF, ">": INF}.get(relations[0][0]):
        terms, relations = terms[1:], relations[1:]
    if relations and terms[-1] is {"<": INF, ">": MINUS_INF}.get(relations[-1][0]):
        terms, relations = terms[:-1], relations[:-1]
    if INF in terms or MINUS_INF in terms:
        raise FormulaError("infinity is no number: it can only be the open end of a range")
    if relations:
        found.given.append(Chain(terms, relations))
