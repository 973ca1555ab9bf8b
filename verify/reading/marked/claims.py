"""Makes a claim of each link of each formula that a comment marks."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from verify.language.claim import Claim
from verify.reading.conditions import Conditions
from verify.reading.latex.clauses import read_clauses
from verify.reading.latex.reader import Link, Parsed, letters_apart, read_passage
from verify.reading.marked.marking import Follower, Marking
from verify.reading.marked.settings import (
    Settings,
    bearing_on,
    placed,
    variables_of,
    word_of,
)
from verify.reading.statements import stated
from verify.reading.tex.document import read_documents
from verify.reading.tex.events import Comment, Document, Formula, Mark
from verify.reading.tex.includes import RefusedFile
from verify.reading.tex.source import TexError
from verify.runtime.errors import InputError

_LOG_NOTE = r"\log is read as ln; a comment `% verify: log_base 2` (or e, or 10) says what it means"


def marked_claims(paths: Sequence[str], define: Mapping[str, str], swaps_log: bool) -> dict[str, list[Claim]]:
    """By the file that was named. One that another of them includes has no claims of its own."""
    try:
        readers = [_Reader(document, define, swaps_log) for document in read_documents(paths)]
    except TexError as error:
        raise InputError(f"{error.token.place}: {error}") from None
    if not any(reader.claims for reader in readers):
        problems = "".join(
            f"\n{each.token.place}: {each}" for one in readers for each in one.document.problems[:5]
        )
        raise InputError(
            f"{paths[0]}: no claims; a comment `% verify: check` marks the next formula, "
            f"and `verify scan` offers the comments{problems}"
        )
    links = {name: ids for reader in readers for name, ids in reader.links.items()}
    return {
        reader.document.name: [
            replace(claim, uses=tuple(each for used in claim.uses for each in links.get(used, [used])))
            for claim in reader.claims
        ]
        for reader in readers
    }


def apart_in(document: Document) -> frozenset[str]:
    formulas = (event for event in document.events if isinstance(event, Formula))
    return letters_apart(token for formula in formulas for token in formula.tokens)


class _Reader:
    def __init__(self, document: Document, define: Mapping[str, str], swaps_log: bool) -> None:
        self.document, self.define = document, define
        self.claims: list[Claim] = []
        self.links: dict[str, list[str]] = {}  # the ids of a formula's claims
        self.idle: dict[int, Comment] = {}  # conditions that no claim has had a use for
        self.notes: list[str] = []
        for problem in document.problems:
            if isinstance(problem, RefusedFile) or r"\fi" in str(problem):  # claims may be hidden behind it
                raise problem
            self.notes.append(f"{problem.token.place}: {problem}")
        self.walk(Settings(apart_in(document), swaps_log=swaps_log))
        for comment in self.idle.values():
            self.notes.append(
                f"{comment.token.place}: no claim has a variable of this comment; check its spelling"
            )
        if self.claims:
            self.claims[0] = replace(
                self.claims[0], notes=(*self.claims[0].notes, *dict.fromkeys(self.notes))
            )

    def walk(self, settings: Settings) -> None:
        follower = Follower(settings)
        for event in self.document.events:
            if isinstance(event, Mark):
                follower.pass_mark(event)
            elif isinstance(event, Formula):
                settings, marking = follower.at_formula()
                if marking:
                    with placed(event.opening):
                        self.add(event, marking, settings.overridden(self.define))
            else:
                follower.obey(event)
                if word_of(event) in ("given", "integer"):
                    self.idle[id(event)] = event
        if follower.marking:
            raise TexError(follower.marking.first, "no formula follows this comment")

    def add(self, formula: Formula, marking: Marking, settings: Settings) -> None:
        if not marking.is_checked:
            raise TexError(marking.first, "this comment is about the next formula, which no `check` marks")
        links = self.links_of(formula, settings)
        name = marking.id or f"{PurePath(formula.opening.source.name).stem}-{formula.opening.line}"
        while not marking.id and name in self.links:
            name += "'"
        if not marking.skipped < set(range(1, len(links) + 1)):
            raise TexError(
                marking.first, f"`skip` must name some of this formula's {len(links)} links, and not all"
            )
        first, shown = len(self.claims), set[str]()
        for count, ((chain, token), own) in enumerate(links, 1):
            if count in marking.skipped:
                continue
            if isinstance(chain, TexError):
                hint = f" (`% verify: skip {count}` leaves this link out)" * (len(links) > 1)
                raise TexError(chain.token, f"{chain}{hint}")
            found = Conditions()
            for each in (*(each for _, each in settings.conditions), own, marking.conditions):
                found.add(each)
            with placed(token):
                statement = stated(chain, bearing_on(chain, found))
            shown |= set(statement.variables())
            claim = Claim(f"{name}.{count}" if len(links) > 1 else name, statement, uses=tuple(marking.uses))
            self.claims.append(replace(claim, expect=marking.expect, file=token.source.name, line=token.line))
            self.notes += found.notes
        for missing in {*marking.conditions.eventually, *marking.conditions.exists} - shown:
            raise TexError(marking.first, f"{missing} is no variable of the formula")
        self.links[name] = [claim.id for claim in self.claims[first:]]
        for comment, found in settings.conditions:
            if shown & {*found.integers, *variables_of(*found.given)} or not (found.given or found.integers):
                self.idle.pop(id(comment), None)

    def links_of(self, formula: Formula, settings: Settings) -> list[tuple[Link, Conditions]]:
        if formula.problem:
            raise formula.problem
        parsed, links = Parsed(formula.tokens, settings.apart, formula.environment), []
        scope = parsed.within(settings.scope)
        for passage in parsed.passages:
            reading, own = read_passage(passage.nodes, scope), read_clauses(passage.clauses, scope)
            if not reading.links and reading.problem:
                raise reading.problem
            links += [(link, own) for link in reading.links]
            if not settings.base and parsed.has_bare_log:
                self.notes.append(_LOG_NOTE)
        self.notes += parsed.notes
        if not links:
            raise TexError(formula.opening, "the formula is empty")
        return links
