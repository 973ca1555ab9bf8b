"""A place in the tokens of a formula, with what the parts of the grammar share."""

from abc import ABC, abstractmethod
from itertools import pairwise
from typing import NoReturn

from verify.language.expression import Expr
from verify.reading.plain.digit_groups import comma_hint
from verify.reading.plain.tokens import Token, tokenize
from verify.reading.scope import Scope
from verify.reading.terms import fail_at

# After a term these are words. Where a term must start they are names like any other.
KEYWORDS = frozenset(
    ("or", "and", "in", "for", "given", "if", "when", "where", "with", "an", "is", "integer", "integers")
)


def standing_alone(tokens: list[Token]) -> frozenset[str]:
    """The names that occur without a bracket after them."""
    return frozenset(
        token.text for token, after in pairwise(tokens) if token.kind == "name" and after.text != "("
    )


class Reading(ABC):
    def __init__(self, source: str, scope: Scope) -> None:
        self.source, self.scope = source, scope
        tokens = tokenize(source)
        self.tokens, self.last = tokens[::-1], tokens[-1]
        self.alone = scope.alone | standing_alone(tokens)
        self.nesting, self.in_bars = 0, False

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def ahead(self, count: int) -> Token:
        return self.tokens[max(0, len(self.tokens) - 1 - count)]

    def take(self) -> Token:
        self.last = self.tokens.pop() if self.next.kind != "end" else self.next
        return self.last

    def at_factor(self) -> bool:
        """Whether a factor follows without a sign before it."""
        if self.next.kind == "name":
            return self.next.text not in KEYWORDS and not self.next.text.startswith("_")
        return self.next.text in ("(", "⌈", "⌊", "√") or (self.next.text == "|" and not self.in_bars)

    def fail(self, token: Token, problem: str) -> NoReturn:
        fail_at(self.source, token.position, problem)

    def two_readings(self, token: Token, what: str, first: str, second: str) -> NoReturn:
        self.fail(token, f"{what} is ambiguous, with two readings: write {first}, or {second}")

    def expect(self, text: str) -> None:
        token = self.take()
        if token.text == text:
            return
        if token.kind in ("name", "number") or token.text == "(":
            self.fail(token, f"expected an operator before {token.text!r} (write * for a product)")
        hint = comma_hint(self.source, token.position)
        self.fail(token, (f"expected {text!r}" if text else f"unexpected {token.text!r}") + hint)

    @abstractmethod
    def sum(self) -> Expr: ...

    @abstractmethod
    def signed(self) -> Expr: ...
