"""A line of a printed proof."""

from dataclasses import dataclass

from verify.kernel.facts import Fact
from verify.language.expression import Expr
from verify.language.statement import Chain
from verify.language.text import chain_text, expression_text

Part = str | Chain | Expr


@dataclass(frozen=True)
class ProofLine:
    depth: int
    parts: tuple[Part, ...]
    assumed: frozenset[Fact] | None = None  # if it asserts its comparison: the conditions under which it does

    @property
    def text(self) -> str:
        printers = {str: str, Chain: chain_text, Expr: expression_text}
        return "".join(printers[type(part)](part) for part in self.parts)  # type: ignore[operator]

    @property
    def terms(self) -> list[Expr]:
        terms = [part for part in self.parts if isinstance(part, Expr)]
        return terms + [term for part in self.parts if isinstance(part, Chain) for term in part.terms]
