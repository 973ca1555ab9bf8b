"""Reads every formula of some documents that holds a relation. Nothing is decided here."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from verify.language.statement import Chain
from verify.reading.conditions import TwoReadings
from verify.reading.latex.clauses import DEFINING, read_clauses
from verify.reading.latex.layout import Passage
from verify.reading.latex.nodes import lists_in
from verify.reading.latex.reader import Parsed, read_passage
from verify.reading.marked.claims import apart_in
from verify.reading.marked.marking import Follower
from verify.reading.marked.settings import Settings
from verify.reading.scope import Scope, log_function
from verify.reading.tex.document import read_documents
from verify.reading.tex.events import Comment, Document, Mark
from verify.reading.tex.source import TexError
from verify.scanning.entries import part_of, role_of
from verify.scanning.facts import commented_facts, fact_of
from verify.scanning.model import Entry, Fact, Link, Problem, Scan
from verify.scanning.nearby import Neighbourhood, names_of
from verify.scanning.sites import Site, defined_by, sites

_RELATION = re.compile(r"[=<>≤≥≠]|\\(?:[lg]eq?|neq?|[lg]eqslant|lesssim|gtrsim)(?![a-z])")
_NORMAL = re.compile(
    r"(?i)(standard|cumulative) (normal|gaussian)|(normal|gaussian) (c\.?d\.?f|distribution f)"
)
_TRAILS = re.compile(
    r"[ ,(]*(holds?|is (true|valid))?[ ,]*(for|if|when|whenever|where|with|provided|as long as)\b"
)


def read_scan(paths: Sequence[str], log_base: str = "") -> Scan:
    listings = [_Listing(document, log_base) for document in read_documents(paths)]
    problems = (each for listing in listings for each in listing.problems)
    return Scan(
        list(paths),
        [entry for listing in listings for entry in listing.entries],
        list(dict.fromkeys(Problem(each.token.source.name, each.token.line, str(each)) for each in problems)),
        sum(listing.document.size for listing in listings),
        [path for listing in listings for path in listing.document.files],
    )


class _Listing:
    def __init__(self, document: Document, log_base: str) -> None:
        self.document, self.problems, self.entries = document, list(document.problems), list[Entry]()
        apart = apart_in(document)
        self.near, self.settings = Neighbourhood(), Settings(apart, log_base)
        self.follower = Follower(self.settings)
        self.log_base, self.is_marked = log_base, False
        events = list(sites(document.events, apart))
        self.sites = [each for each in events if isinstance(each, Site)]
        self.functions: dict[str, list[int]] = {}  # with the numbers of the formulas that apply them
        for count, site in enumerate(self.sites, 1):
            for name in site.parsed.applied if site.parsed else ():
                self.functions.setdefault(name, []).append(count)
        is_normal = any(isinstance(each, Mark) and _NORMAL.search(each.text) for each in events)
        self.doubtful = frozenset(() if is_normal else ("Phi",))
        self.position = 0
        for event in events:
            try:
                self.pass_event(event)
            except TexError as problem:
                self.problems.append(problem)

    def pass_event(self, event: Site | Comment | Mark) -> None:
        if isinstance(event, Comment):
            self.follower.obey(event)
        elif isinstance(event, Mark):
            self.follower.pass_mark(event)
            self.near.pass_mark(event)
        else:
            self.position += 1
            try:
                self.settings, marking = self.follower.at_formula()
                self.is_marked = marking is not None
            finally:
                self.add(event)

    def surroundings(self, parsed: Parsed) -> tuple[Scope, list[Fact]]:
        settings = self.settings
        try:
            scope, facts = settings.scope, list(commented_facts(settings))
        except TexError as problem:
            self.problems.append(problem)
            scope, facts = Scope(log=log_function(settings.base or "e")), []
        pairs = [pair for each in lists_in(parsed.nodes) for pair in pairwise(each)]
        called = {node.text for node, after in pairs if node.kind == "name" and after.kind == "fence"}
        facts += self.near.facts(called)
        definitions = {
            fact.defines: fact.definition
            for fact in facts[::-1]
            if fact.definition and fact.defines in called
        }
        alone = {name for fact in facts for name in names_of(fact)} - self.functions.keys() - set("fghFGH")
        scope = replace(scope, definitions={**definitions, **scope.definitions}, doubtful=self.doubtful)
        return parsed.within(replace(scope, alone=scope.alone | alone)), facts

    def trailing(self, site: Site, scope: Scope) -> list[Fact]:
        """As in "... for all $x > 0$ and $n \\ge 1$"."""
        facts = []
        for count, other in enumerate(self.sites[self.position : self.position + 6]):
            if other.sentence != site.sentence or other.cue in ("", "alternative") or not other.parsed:
                break
            if not count and not _TRAILS.match(other.before):
                break
            inner = other.parsed.within(scope)
            facts += [fact_of(other, each.nodes, inner, True) for each in other.parsed.passages]
        return [fact for fact in facts if fact]

    def add(self, site: Site) -> None:
        formula, parsed = site.formula, site.parsed
        whole = Entry(formula.opening, formula.text, formula.tokens, formula.environment)
        if not parsed:
            if _RELATION.search(formula.text):
                self.entries.append(replace(whole, reason=str(site.problem)))
            return
        if not any(node.kind == "relation" for each in parsed.passages for node in each.nodes):
            return
        scope, facts = self.surroundings(parsed)
        after = self.trailing(site, scope)
        near = sum(fact.sentence in (-1, site.sentence) for fact in facts)
        facts = [*facts[:near], *(replace(each, sentence=10**9) for each in after), *facts[near:]]
        alone = {name for fact in after for name in names_of(fact)} - self.functions.keys() - set("fghFGH")
        scope = replace(scope, alone=scope.alone | alone)
        made, count = [], 0
        for passage, following in zip(parsed.passages, [*parsed.passages[1:], None], strict=True):
            entry = whole if len(parsed.passages) == 1 else part_of(whole, passage, following, not count)
            entry.nearby, entry.first_link = facts, count + 1
            self.read(entry, site, passage, scope)
            count += entry.link_count
            if any(node.kind == "relation" and node.text not in ("in", "←", "or") for node in passage.nodes):
                made.append(entry)
        for entry in made:
            entry.formula_links, entry.opening = count, formula.opening
            entry.in_line = 0 if self.is_marked else site.in_line
        self.entries += made

    def is_new(self, function: str, site: Site) -> bool:
        """An equation for a function that is already in use may be a result, or hold only in some case."""
        if site.cue == "lasting":
            return True
        first = self.functions.get(function, [self.position])[0]
        return first >= self.position - 2 and site.cue != "brief" and not self.near.in_statement

    def read(self, entry: Entry, site: Site, passage: Passage, scope: Scope) -> None:
        nodes, shape = passage.nodes, defined_by(passage.nodes)
        signs = [node.text for node in nodes if node.kind == "relation"]
        is_explicit = bool(signs) and signs[0] in (*DEFINING, "←")
        is_known = (
            shape
            and shape[1]
            and (not self.is_new(shape[0], site) or (shape[0] in scope.definitions and not site.cue))
        )
        if self.is_marked or (is_known and not is_explicit):
            shape = None
        elif (shape or site.cue) and site.cue != "alternative":
            is_brief = not self.near.in_statement and site.cue != "lasting" and not is_explicit
            if fact := fact_of(site, nodes, scope, is_brief and (bool(site.cue) or entry.environment == "$")):
                self.near.add(fact, bool(fact.definition and shape and (is_explicit or len(shape[1]) > 1)))
        entry.role = (
            "claim" if self.is_marked else role_of(site, passage, bool(shape) or is_explicit, entry.nearby)
        )
        if nodes[0].is_sign("implies") and len(nodes) > 1:
            nodes = nodes[1:]
        reading = read_passage(nodes, scope)
        entry.link_count = len(reading.links)
        if problem := reading.problem:
            entry.reading, entry.reason = (
                "ambiguous" if isinstance(problem, TwoReadings) else "unread",
                str(problem),
            )
        else:
            entry.reading, entry.chains = "read", reading.chains()
        try:
            entry.own = read_clauses(passage.clauses, scope)
        except TexError:
            entry.is_narrowed = True
        swapped: Sequence[Chain | TexError | None] = [None] * len(reading.links)
        if site.parsed and site.parsed.has_bare_log:
            base = self.settings.base
            entry.log_base = (base or "e") * (base == self.log_base)
            with suppress(TexError):
                other = read_passage(nodes, replace(scope, log=log_function(base or "e", is_swapped=True)))
                swapped = (
                    [link.chain for link in other.links] if len(other.links) == len(swapped) else swapped
                )
        for number, ((chain, token), rebased) in enumerate(zip(reading.links, swapped, strict=True)):
            is_defining = (shape and not number) or (
                len(signs) == len(reading.links) and signs[number] in DEFINING
            )
            if isinstance(chain, Chain) and entry.role == "claim" and not is_defining:
                swap = rebased if isinstance(rebased, Chain) and rebased != chain else None
                entry.links.append(Link(entry.first_link + number, token, chain, swapped=swap))
