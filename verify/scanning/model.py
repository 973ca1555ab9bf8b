"""What a scan finds."""

from dataclasses import dataclass, field
from typing import NamedTuple

from verify.gate.results import Result
from verify.language.expression import Definition
from verify.language.statement import Chain
from verify.reading.conditions import Conditions
from verify.reading.tex.source import Token

LINK_SECONDS = 4.0
# What needs attention comes first.
VERDICTS = ("refuted", "needs-conditions", "undecided", "proved")
KINDS = (*VERDICTS, "ambiguous", "unread", "read", "assumed")


@dataclass(frozen=True, eq=False)
class Fact:
    """A condition or a definition that stands in the document."""

    token: Token
    latex: str  # as a comment would say it
    conditions: Conditions = field(default_factory=Conditions)
    definition: Definition | None = None
    defines: str = ""  # the name, if it is a definition or an equation such as T = 2^K
    sentence: int = -1  # none for a comment, which is always in force
    is_brief: bool = False  # it ends with its paragraph


@dataclass(eq=False)
class Link:
    number: int
    token: Token
    chain: Chain
    verdict: str = ""  # empty until it has been tried
    used: list[Fact] = field(default_factory=list)
    result: Result | None = None  # the gate's, with the facts that were used
    sufficient: Conditions | None = None  # further ones, with which it is proved
    note: str = ""
    swapped: Chain | None = None  # with the other base for a bare log


@dataclass(eq=False)
class Entry:
    """One chain of a formula."""

    token: Token
    latex: str
    tokens: list[Token]
    environment: str
    reading: str = "unread"
    reason: str = ""
    role: str = "claim"  # or "hypothesis" or "definition"
    chains: list[Chain] = field(default_factory=list)  # if it is read
    own: Conditions = field(default_factory=Conditions)  # such as its "for x > 0"
    is_narrowed: bool = False  # by a condition that cannot be read
    nearby: list[Fact] = field(default_factory=list)  # the nearest first
    links: list[Link] = field(default_factory=list)  # those that can be read, and assert something
    link_count: int = 0
    first_link: int = 1  # its number in the whole formula
    formula_links: int = 0
    opening: Token | None = None  # of the whole formula
    in_line: int = 0  # the formula's number in its line, if comments can be offered for it
    log_base: str = ""  # if it has a bare log, and no comment says what that means

    @property
    def file(self) -> str:
        return self.token.source.name

    @property
    def kind(self) -> str:
        """The most pressing thing to say of it: one of KINDS."""
        verdicts = {link.verdict for link in self.links}
        if self.reading != "read" and not verdicts & set(VERDICTS[:2]):
            return self.reading if self.role == "claim" else "assumed"
        return next((each for each in VERDICTS if each in verdicts), "read" if self.links else "assumed")


class Problem(NamedTuple):
    file: str
    line: int
    message: str


class Scan(NamedTuple):
    files: list[str]
    entries: list[Entry]
    problems: list[Problem]
    size: int  # in characters
    sources: list[str]  # the real paths of all that was read
