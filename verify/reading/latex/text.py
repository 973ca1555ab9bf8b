"""A formula in LaTeX that stands for one claim, one list of conditions or one definition."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from verify.language.expression import Expr
from verify.language.limits import MAX_CHARACTERS
from verify.language.statement import Chain
from verify.reading.conditions import Conditions
from verify.reading.latex.clauses import read_clauses, read_conditions
from verify.reading.latex.heads import head_of
from verify.reading.latex.nodes import lists_in, refuse, split
from verify.reading.latex.reader import Parsed, read_passage
from verify.reading.latex.terms import read_term
from verify.reading.scope import Scope
from verify.reading.terms import FormulaError, fail_at
from verify.reading.tex.expander import written_out
from verify.reading.tex.source import Source, TexError, Token, tokenize
from verify.reading.written import Written

_DELIMITED = re.compile(r"\s*(?:\$\$?([^$]*)\$?\$|\\\[(.*)\\\]|\\\(((?:(?!\\\().)*)\\\))[\s.,]*", re.DOTALL)


@contextmanager
def _placed() -> Iterator[None]:
    try:
        yield
    except TexError as error:
        if error.token.source.name:
            raise
        fail_at(error.token.source.text, error.token.start, str(error))


class LatexText(Written):
    def __init__(self, tokens: Sequence[Token], apart: frozenset[str], environment: str = "") -> None:
        self.parsed = Parsed(tokens, apart, environment)
        if not self.parsed.passages:
            raise FormulaError("the formula is empty")

    @classmethod
    def pasted(cls, text: str, apart: frozenset[str]) -> "LatexText":
        """With or without its delimiters, or as a sentence such as "$a < b$ for $a < 0$"."""
        if len(text) > MAX_CHARACTERS:
            raise FormulaError(f"the formula has {len(text):,} characters; the limit is {MAX_CHARACTERS:,}")
        if percent := re.search("[0-9] ?%", text):
            fail_at(text, percent.end() - 1, "% starts a comment in LaTeX: write \\% for a percentage")
        found = _DELIMITED.fullmatch(text)
        with _placed():
            tokens = written_out(tokenize(Source(text), *(found.span(found.lastindex or 0) if found else ())))
            if not found and tokens and text.lstrip().startswith(("$", r"\(")):
                tokens = [*map(tokens[0].spelt, (r"\text", "{")), *tokens, tokens[-1].spelt("}")]
            return cls(tokens, apart, "multline" if "{multline" in text else "")

    def names(self, scope: Scope) -> frozenset[str]:
        nodes = [node for each in lists_in(self.parsed.nodes) for node in each]
        names = {node.text for node in nodes if node.kind in ("name", "function")}
        names |= {"card_" + name[3:] for name in names if name.startswith(("cal", "scr"))}
        return frozenset(scope.spelling.get(name, name) for name in names)

    def alone(self) -> frozenset[str]:
        return self.parsed.alone

    def head(self, scope: Scope) -> tuple[str, tuple[str, ...]]:
        if not (found := head_of(self.parsed.nodes)):
            raise FormulaError("expected a name")
        name, *parameters = (scope.spelling.get(each, each) for each in (found[0], *found[1]))
        return name, tuple(parameters)

    def term(self, scope: Scope, parameters: Sequence[str] = ()) -> Expr:
        first, *others = self.parsed.passages
        with _placed():
            if others or first.clauses:
                refuse((others[0] if others else first.clauses[0]).nodes[0], "expected one term, and no more")
            return read_term(first.nodes, first.nodes[0], self._within(scope), frozenset(parameters))

    def conditions(self, scope: Scope) -> Conditions:
        with _placed():
            return self.parsed.conditions(self._within(scope))

    def claim(self, scope: Scope) -> tuple[Chain, Conditions]:
        (first, *others), scope = self.parsed.passages, self._within(scope)
        with _placed():
            *premises, nodes = split(first.nodes, lambda node: node.is_sign("implies"))
            if not nodes or len(premises) > 1 or not all(premises):
                premises, nodes = [], first.nodes
            chain, *more = read_passage(nodes, scope).chains()
            if others or more:
                why = (
                    "this is more than one chain: give each as a claim of its own, or check it in a .tex file"
                )
                refuse(others[0].nodes[0] if others else nodes[0], why)
            found = read_clauses(first.clauses, scope)
            found.notes += self.parsed.notes
            for premise in premises:
                found.add(read_conditions(premise, scope))
            return chain, found

    def _within(self, scope: Scope) -> Scope:
        spelt = {name for name, plain in scope.spelling.items() if plain in scope.alone}
        return self.parsed.within(replace(scope, alone=scope.alone | spelt))
