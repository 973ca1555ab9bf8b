"""Writes out macros, token by token, within limits that only a macro without an end can reach."""

from collections.abc import Sequence

from verify.reading.tex.conditionals import CHOOSERS, Conditionals
from verify.reading.tex.macros import DEFINERS, Macro, Table
from verify.reading.tex.source import TexError, Token
from verify.reading.tex.stream import Stream
from verify.runtime.errors import InputError

MAX_DEPTH = 100  # macros inside each other
_MAX_AT_ONCE = 200_000  # tokens that come from one use of a macro
_USE_COST = 10  # in tokens
_ALLOWANCE, _PER_TOKEN = 2_000_000, 30  # tokens that all macros together may make


class Expander:
    def __init__(self, tokens: Sequence[Token] = (), table: Table | None = None) -> None:
        self.stream, self.table = Stream(), table or Table()
        self.conditionals = Conditionals(self.stream, self.table)
        self.in_formula = False
        self._allowance = _ALLOWANCE
        self._floor = 0  # the stack up to here is as the author wrote it
        self._made = 0  # since the stack was last down to the floor
        self._is_global = False
        self.feed(tokens)

    def feed(self, tokens: Sequence[Token], is_new: bool = True) -> None:
        """A file that is read a second time counts as made by a macro."""
        self.stream.push(tokens)
        self._floor = len(self.stream.stack)
        if is_new:
            self._allowance += _PER_TOKEN * len(tokens)
        elif tokens:
            self._spend(tokens[0], len(tokens) + 100 * _USE_COST)

    def next(self) -> Token | None:
        """After a TexError it can be called again."""
        stack = self.stream.stack
        while stack:
            if len(stack) <= self._floor:
                self._floor, self._made = len(stack) - 1, 0
            token = stack.pop()
            if token.text[0] != "\\":
                return token
            if (macro := self.table.macros.get(token.text)) is not None:
                if not macro.built_in:
                    self.apply(token, macro)
                    continue
                token = token.spelt(macro.built_in)
            if not self._obey(token):
                return token
        return None

    def apply(self, use: Token, macro: Macro) -> None:
        if macro.doubt:
            if self.in_formula:
                raise TexError(use, f"the meaning of {use.text} is not known, since {macro.doubt}")
            return
        arguments = macro.arguments(use, self.stream)
        ends = [each[-1].end for each in arguments if each and each[-1].source is use.source]
        if ends and not use.depth:
            end = max(use.end, *ends)
            use = use._replace(end=end + (use.source.text[end : end + 1] == "}"))
        self._insert(use, macro.written_out(use, arguments))

    def _insert(self, use: Token, tokens: list[Token]) -> None:
        self._floor = min(self._floor, len(self.stream.stack))
        self._made += len(tokens) + _USE_COST
        self._spend(use, len(tokens) + _USE_COST)
        if use.depth > MAX_DEPTH or self._made > _MAX_AT_ONCE:
            del self.stream.stack[self._floor :]
            raise TexError(use, f"the macro {use.text} never ends, or grows too large")
        self.stream.push(tokens)

    def _spend(self, use: Token, count: int) -> None:
        self._allowance -= count
        if self._allowance < 0:
            raise InputError(f"{use.place}: the macros and included files of this document grow without end")

    def _obey(self, token: Token) -> bool:
        """Whether the command is one of those that act on macros."""
        text, stream = token.text, self.stream
        if text in DEFINERS:
            self._define(token)
        elif text == r"\global":
            self._is_global = True
        elif text.startswith(r"\if") and self.conditionals.opens(text):
            if not self.conditionals.begin(token, self.in_formula) and self.in_formula:
                raise TexError(token, f"the test {text} cannot be decided without running TeX")
        elif text in (r"\else", r"\fi"):
            self.conditionals.end(token)
        elif text in CHOOSERS:
            self._insert(token, self.conditionals.choose(token))
        elif text in (r"\@ifstar", r"\@ifnextchar"):
            wanted = "*" if text == r"\@ifstar" else stream.token(token).text
            present, absent = stream.argument(token), stream.argument(token)
            is_there = stream.accept(wanted)
            kept = [token.spelt(wanted)] * (is_there and text != r"\@ifstar")
            self._insert(token, [*present, *kept] if is_there else absent)
        elif text == r"\csname":
            self._insert(token, [self._named(token)])
        elif text == r"\expandafter":
            self._expand_after(token)
        else:
            return False
        return True

    def _define(self, token: Token) -> None:
        is_global, self._is_global = self._is_global or token.text in (r"\gdef", r"\xdef"), False
        for name, macro in DEFINERS[token.text](token, self.stream, self.table):
            if self.conditionals.in_doubt and self.table.macros.get(name, macro) != macro:
                doubt = "its definition depends on a test that only TeX can decide"
                macro = Macro(built_in=r"\if@") if self.conditionals.opens(name) else Macro(doubt=doubt)
            self.table.define(name, macro, is_global)

    def _named(self, token: Token) -> Token:
        pieces = (each.text for each in self.stream.until(token, [r"\endcsname"]))
        name = "".join("".join(self.table.macros.get(text, Macro((text,))).body) for text in pieces)
        return token.spelt("\\" + name)

    def _expand_after(self, token: Token) -> None:
        first, second = self.stream.token(token), self.stream.token(token)
        macro = self.table.macros.get(second.text)
        if macro and not macro.built_in:
            self.apply(second, macro)
        else:
            self._insert(token, [self._named(second) if second.text == r"\csname" else second])
        self.stream.push([first])


def written_out(tokens: Sequence[Token], table: Table | None = None) -> list[Token]:
    """The tokens of a formula, without macros."""
    expander = Expander(tokens, table)
    expander.in_formula = True
    return list(iter(expander.next, None))
