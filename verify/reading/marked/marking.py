"""Follows the comments of a document, and says what holds at each formula."""

import re
from dataclasses import dataclass, field

from verify.reading.conditions import Conditions
from verify.reading.marked.settings import LASTING, Settings, names_in, word_of
from verify.reading.references import EXPECTATIONS, id_problem
from verify.reading.tex.events import Comment, Mark
from verify.reading.tex.source import TexError, Token


@dataclass
class Marking:
    """The comments that are about the next formula alone."""

    first: Token
    is_checked: bool = False
    id: str = ""
    expect: str = "proved"
    ahead: int = 1  # which of the formulas that follow is meant
    local: list[Comment] | None = None  # after `local`, the comments that would otherwise last
    uses: list[str] = field(default_factory=list)
    skipped: set[int] = field(default_factory=set)
    conditions: Conditions = field(default_factory=Conditions)

    def add(self, comment: Comment, apart: frozenset[str]) -> None:
        word, rest, token = word_of(comment), comment.rest, comment.token
        items = rest.replace(",", " ").split()
        if word == "check":
            if self.is_checked:
                raise TexError(
                    token, f"no formula stands between this `check` and that of line {self.first.line}"
                )
            if rest and (problem := id_problem(rest)):
                raise TexError(token, f"the id {rest[:80]!r} {problem}")
            self.is_checked, self.id = True, rest
        elif word == "expect":
            if rest not in EXPECTATIONS:
                raise TexError(token, f"`expect` must be proved, refuted or vacuous, not {rest[:40]!r}")
            self.expect = rest
        elif word == "local":
            self.local = self.local or []
        elif word == "formula":
            if not re.fullmatch("[1-9][0-9]{0,2}", rest):
                raise TexError(token, "`formula` takes a number, as in: formula 2")
            self.ahead = int(rest)
        elif word == "uses":
            self.uses += items
        elif word == "skip":
            if not all(item.isascii() and item.isdigit() and len(item) < 6 for item in items):
                raise TexError(token, "`skip` takes the numbers of links, as in: skip 1, 4")
            self.skipped |= set(map(int, items))
        else:
            getattr(self.conditions, word).extend(names_in(comment, apart))


class Follower:
    def __init__(self, settings: Settings) -> None:
        self.stack = [settings]  # one for each open environment
        self.marking: Marking | None = None

    def pass_mark(self, mark: Mark) -> None:
        if mark.kind == "begin":
            self.stack.append(self.stack[-1])
        elif mark.kind == "end" and len(self.stack) > 1:
            self.stack.pop()

    def obey(self, comment: Comment) -> None:
        if word_of(comment) not in LASTING:
            self.marking = self.marking or Marking(comment.token)
            self.marking.add(comment, self.stack[-1].apart)
        elif self.marking and self.marking.local is not None:
            self.marking.local.append(comment)
        else:
            self.stack[-1] = self.stack[-1].after(comment)

    def at_formula(self) -> tuple[Settings, Marking | None]:
        settings, marking = self.stack[-1], self.marking
        if marking and marking.ahead > 1:
            marking.ahead -= 1
            return settings, None
        self.marking = None
        for comment in (marking and marking.local) or ():
            settings = settings.after(comment)
        return settings, marking
