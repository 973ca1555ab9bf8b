"""A statement with its name, its place and its relations to other claims."""

from dataclasses import dataclass

from verify.language.statement import Statement


@dataclass(frozen=True)
class Claim:
    id: str
    statement: Statement
    title: str = ""
    source: str = ""
    uses: tuple[str, ...] = ()  # ids of claims that the search may apply as lemmas
    expect: str = "proved"  # the verdict that the gate wants
    file: str = ""
    line: int = 0
    notes: tuple[str, ...] = ()  # on how its text was read
