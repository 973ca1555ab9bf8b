"""What a document is made of, for a reader of its mathematics."""

from dataclasses import dataclass, field
from typing import NamedTuple

from verify.reading.tex.macros import Table
from verify.reading.tex.source import TexError, Token


@dataclass(frozen=True, eq=False)
class Formula:
    tokens: list[Token]  # between its delimiters, without macros
    opening: Token
    end: int  # its place in the file of `opening`
    environment: str  # "$" if it is inline, and "[" if it is displayed without one
    problem: TexError | None = None

    @property
    def text(self) -> str:
        """As the author typed it."""
        return self.opening.source.text[self.opening.start : self.end]


class Comment(NamedTuple):
    """A line `% verify: word rest`."""

    token: Token
    word: str
    rest: str
    tokens: list[Token]  # of the rest, without macros
    problem: TexError | None = None


class Mark(NamedTuple):
    kind: str  # "begin", "end", "prose", "paragraph", "item", "section", "label" or "ref"
    text: str = ""


Event = Formula | Comment | Mark


@dataclass
class Document:
    name: str
    table: Table
    events: list[Event] = field(default_factory=list)
    problems: list[TexError] = field(default_factory=list)
    files: list[str] = field(default_factory=list)  # the real paths of all that were read
    size: int = 0  # in characters
