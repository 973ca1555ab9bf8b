"""Which conditions and definitions of a document are near a formula. It is a guess, so a scan names them."""

import re
from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from verify.language.statement import Chain, Statement
from verify.reading.marked.settings import variables_of
from verify.reading.tex.events import Mark
from verify.scanning.model import Fact

_REMEMBERED = 30  # facts in one environment
_MOST_USED = 10
_STATEMENTS = re.compile(r"(?i)theorem|thm|lem|prop|cor|claim|fact|obs|restatable|conj")


@dataclass
class _Frame:
    name: str
    facts: deque[Fact] = field(default_factory=lambda: deque(maxlen=_REMEMBERED))
    is_fresh: bool = True  # no formula has stood in it yet


class Neighbourhood:
    """A fact holds to the end of its environment, item or section. A proof has those of its theorem."""

    def __init__(self) -> None:
        self.frames = [_Frame("")]
        self.functions: dict[str, Fact] = {}  # those that hold for the rest of the document
        self.labelled: dict[str, _Frame] = {}
        self.last_statement: _Frame | None = None
        self.is_in_title = False  # of a proof, as in \begin{proof}[Proof of \ref{main}]

    def pass_mark(self, mark: Mark) -> None:
        frame = self.frames[-1]
        if mark.kind == "begin":
            self.frames.append(_Frame(mark.text))
            if "proof" in mark.text.lower() and self.last_statement:
                self.frames[-1].facts += self.last_statement.facts
        elif mark.kind == "end" and len(self.frames) > 1:
            self.frames.pop()
            if frame.name:
                self.last_statement = frame if _STATEMENTS.match(frame.name) else None
        elif mark.kind == "label" and _STATEMENTS.match(frame.name):
            self.labelled[mark.text] = frame
        elif mark.kind == "prose":
            self.is_in_title = frame.is_fresh and mark.text.startswith("[") and "]" not in mark.text
        elif mark.kind == "ref" and self.is_in_title and "proof" in frame.name.lower():
            frame.facts.clear()
            frame.facts += self.labelled[mark.text].facts if mark.text in self.labelled else ()
        elif mark.kind in ("item", "section"):
            frame.facts.clear()
            self.last_statement = None
        elif mark.kind == "paragraph":
            frame.facts = deque((fact for fact in frame.facts if not fact.is_brief), _REMEMBERED)

    @property
    def in_statement(self) -> bool:
        return _STATEMENTS.match(self.frames[-1].name) is not None

    def add(self, fact: Fact, is_lasting: bool = False) -> None:
        if is_lasting and not any("proof" in frame.name.lower() for frame in self.frames[-9:]):
            self.functions[fact.defines] = fact
        self.frames[-1].facts.append(fact)

    def facts(self, names: Iterable[str]) -> list[Fact]:
        """The nearest first, and last the functions with these names."""
        self.frames[-1].is_fresh = False
        near = [fact for frame in self.frames[:-9:-1] for fact in reversed(frame.facts)]
        return near + [self.functions[name] for name in sorted(names) if name in self.functions]


def names_of(fact: Fact) -> set[str]:
    return variables_of(*fact.conditions.given) | set(fact.conditions.integers)


def chosen(facts: Sequence[Fact], show: Chain, with_equations: bool) -> list[Fact]:
    """Those about the link's variables alone. Of two sentences on the same ones, the nearer counts."""
    names, used = variables_of(show), list[Fact]()
    for _ in range(3 * with_equations):
        for fact in facts:
            is_new = all(fact.defines != other.defines for other in used)
            if fact.defines in names and not fact.definition and is_new and len(used) < _MOST_USED:
                used.append(fact)
                names |= names_of(fact)
    for fact in [fact for fact in facts if fact.sentence < 0 and not fact.defines] * 2:
        if names_of(fact) & names and fact not in used:
            used.append(fact)
            names |= names_of(fact)
    sentences: dict[tuple[frozenset[str], bool], int] = {}
    for fact in facts:
        own = names_of(fact)
        is_about = own <= names or (
            own & names and all(len(variables_of(c)) == 1 for c in fact.conditions.given)
        )
        is_new = all(fact.conditions != other.conditions for other in used)
        if own and is_about and is_new and not fact.defines and fact.sentence >= 0 and len(used) < _MOST_USED:
            key = frozenset(own & names), bool(fact.conditions.integers)
            used += [fact] * (sentences.setdefault(key, fact.sentence) == fact.sentence)
    return used


def definitions_used(facts: Sequence[Fact], statement: Statement) -> list[Fact]:
    by_definition = {fact.definition: fact for fact in reversed(facts)}
    return [by_definition[each] for each in statement.definitions() if each in by_definition]
