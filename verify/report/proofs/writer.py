"""What each kind of argument needs of the writer of a proof."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from typing import NamedTuple

from verify.kernel.facts import Fact
from verify.language.expression import Expr
from verify.language.statement import Chain
from verify.report.proofs.lines import Asserted, Part, Parts, ProofLine
from verify.report.proofs.reasons import Reasons
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.vocabulary import Vocabulary

TO_SHOW, REDUCED, ENOUGH = "To show: ", "It reduces to ", "It is enough that "
UNPRINTED = "a long inequality (see the certificate)"


def before_reason(lead: Part) -> str:
    """What stands between a statement with this lead and its reason."""
    return ", which holds " if lead in (REDUCED, ENOUGH) else ", "


class Support(NamedTuple):
    """A step that a reason cites by its label, and that is proved further down."""

    label: str
    step: int
    fact: Fact | None  # the form in which the reason needs it, if that matters


class Writer(ABC):
    def __init__(self, skeleton: Skeleton, words: Vocabulary, names: Iterable[str]) -> None:
        self.skeleton, self.steps, self.words = skeleton, skeleton.steps, words
        self.reasons = Reasons(skeleton)
        self.in_use = set(names)  # the letters that have a meaning at the present place
        self._labels = count(1)

    @abstractmethod
    def claim(self, index: int, depth: int, lead: str = "", fact: Fact | None = None) -> list[ProofLine]:
        """A line that states the step, and below it why. `fact` is a form of it, up to a constant factor."""

    @abstractmethod
    def argument(self, index: int, depth: int, fact: Fact | None = None) -> list[ProofLine]:
        """Why a step holds that has just been stated, as `fact` if that is given."""

    @abstractmethod
    def reason(self, index: int) -> Parts | None:
        """Why the step holds, if a few words say it."""

    def assumptions(self, index: int) -> frozenset[Fact]:
        shown = self.skeleton.shown
        return shown[index].assumptions | shown[self.skeleton.core(index)].assumptions

    def asserted(self, chain: Chain, index: int) -> Asserted:
        return self.words.asserted(chain, self.assumptions(index))

    def cite(self, supports: list[Support], index: int, fact: Fact | None = None) -> str:
        """The label of a step, which joins the supports."""
        if not any(each.step == index for each in supports):
            supports.append(Support(f"({next(self._labels)})", index, fact))
        return next(each.label for each in supports if each.step == index)

    def supported(self, supports: list[Support], depth: int) -> list[ProofLine]:
        return [line for label, i, fact in supports for line in self.claim(i, depth, f"{label} ", fact)]

    @contextmanager
    def with_letters(self, letters: Mapping[Expr, Expr]) -> Iterator[None]:
        outer = self.words, self.in_use
        self.words = self.words.renamed(letters)
        self.in_use = self.in_use.union(*(value.variables for value in letters.values()))
        yield
        self.words, self.in_use = outer
