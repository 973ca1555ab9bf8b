"""A line of a printed proof."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from verify.kernel.facts import Fact
from verify.language.expression import Expr
from verify.language.statement import Chain
from verify.language.text import chain_text, expression_text

Part = str | Chain | Expr
Parts = tuple[Part, ...]

REVERSED = {"<": ">", "<=": ">=", "==": "==", "!=": "!=", ">": "<", ">=": "<="}
_WORDS_PER_ROW = 12  # what a row weighs without its formulas, which weigh one for each symbol
_WIDEST_ALIGNED, _WIDEST_BESIDE = 80, 24  # in characters
_LABEL = re.compile(r"\(\d+\)")


@dataclass(frozen=True)
class Asserted(Chain):
    """A comparison that the proof says is true, with the conditions under which it does."""

    assumed: frozenset[Fact] = field(default=frozenset(), compare=False)


@dataclass(frozen=True)
class Link:
    relation: str
    term: Expr
    reason: Parts


@dataclass(frozen=True)
class Run:
    """A run of bounds, A <= B <= C < D."""

    first: Expr
    links: tuple[Link, ...]
    assumed: frozenset[Fact]

    @property
    def terms(self) -> list[Expr]:
        return [self.first, *(link.term for link in self.links)]


@dataclass(frozen=True)
class ProofLine:
    depth: int
    parts: Parts
    run: Run | None = None  # displayed below the parts

    @property
    def label(self) -> str:
        """Such as (1), if a run has no other words before it."""
        is_alone = self.run and len(self.parts) == 1 and _LABEL.fullmatch(parts_text(self.parts))
        return parts_text(self.parts) if is_alone else ""

    @property
    def rows(self) -> list[str]:
        """As plain text, without the indentation of its depth."""
        if self.run and (label := self.label):
            first, *others = _run_rows(self.run)
            return [f"{label} {first}", *(" " * (len(label) + 1) + row for row in others)]
        rows = [parts_text(self.parts)] * bool(self.parts)
        return rows + [f"{'  ' * len(rows)}{row}" for row in (_run_rows(self.run) if self.run else ())]

    @property
    def text(self) -> str:
        return "\n".join(self.rows)

    @property
    def all_parts(self) -> list[Part]:
        links = self.run.links if self.run else ()
        return [*self.parts, *(part for link in links for part in link.reason)]

    @property
    def terms(self) -> list[Expr]:
        return terms_in(self.all_parts) + (self.run.terms if self.run else [])

    @property
    def height(self) -> int:
        return (bool(self.parts) and not self.label) + (len(self.run.links) if self.run else 0)

    @property
    def weight(self) -> int:
        """How much there is to read."""
        return _WORDS_PER_ROW * self.height + sum(term.size for term in self.terms)

    @property
    def assertions(self) -> list[Asserted]:
        """Every comparison that it says is true, those in its reasons and each link of its run included."""
        found = [part for part in self.all_parts if isinstance(part, Asserted)]
        if run := self.run:
            pairs = zip(run.terms, run.links, strict=False)
            found += [Asserted((before, link.term), (link.relation,), run.assumed) for before, link in pairs]
        return found

    def rewritten(self, change: Callable[[Expr], Expr], kept: Iterable[Chain] = ()) -> "ProofLine":
        """With `change` applied to each term, but for those of the `kept` chains."""
        exempt = {(chain.terms, chain.relations) for chain in kept}

        def changed(part: Part) -> Part:
            if isinstance(part, Chain) and (part.terms, part.relations) not in exempt:
                return replace(part, terms=tuple(map(change, part.terms)))
            return change(part) if isinstance(part, Expr) else part

        if run := self.run:
            links = (Link(it.relation, change(it.term), tuple(map(changed, it.reason))) for it in run.links)
            run = Run(change(run.first), tuple(links), run.assumed)
        return ProofLine(self.depth, tuple(map(changed, self.parts)), run)


def terms_in(parts: Iterable[Part]) -> list[Expr]:
    formulas = (part for part in parts if not isinstance(part, str))
    return [term for part in formulas for term in (part.terms if isinstance(part, Chain) else [part])]


def size_of(parts: Iterable[Part]) -> int:
    return sum(term.size for term in terms_in(parts))


def listed(items: Iterable[Parts]) -> Parts:
    """A, B and C."""
    *others, last = items
    joined = [part for item in others for part in (", ", *item)][1:]
    return (*joined, " and ", *last) if others else last


def with_equations(parts: Iterable[Part]) -> list[Part]:
    """A term, " = " and a term are typeset as one formula."""
    joined: list[Part] = []
    for part in parts:
        if isinstance(part, Expr) and joined[-1:] == [" = "] and isinstance(name := joined[-2], Expr):
            joined[-2:] = [Chain((name, part), ("==",))]
        else:
            joined.append(part)
    return joined


def parts_text(parts: Iterable[Part]) -> str:
    return "".join(
        chain_text(part)
        if isinstance(part, Chain)
        else part
        if isinstance(part, str)
        else expression_text(part)
        for part in parts
    )


def indented_rows(lines: Iterable[ProofLine]) -> list[str]:
    return ["  " * line.depth + row for line in lines for row in line.rows]


def _run_rows(run: Run) -> list[str]:
    first = expression_text(run.first)
    is_beside = len(first) <= _WIDEST_BESIDE
    margin = " " * (len(first) + 1 if is_beside else 2)
    bounds = [f"{margin}{link.relation:2} {expression_text(link.term)}" for link in run.links]
    if is_beside:
        bounds[0] = first + bounds[0][len(first) :]
    width = max((len(bound) for bound in bounds if len(bound) <= _WIDEST_ALIGNED), default=0)
    rows = [
        f"{bound:{width}}   [{parts_text(it.reason)}]" for bound, it in zip(bounds, run.links, strict=True)
    ]
    return rows if is_beside else [first, *rows]
