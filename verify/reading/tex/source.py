"""A text as TeX's tokens, each of which knows its place."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from verify.reading.terms import FormulaError

# Tokens that no text can spell.
UNCLOSED, UNOPENED, COMMENT = "{?", "}?", "%verify"
END_OF_FILE, END_OF_ENVIRONMENT = "%file", "%environment"
PARAGRAPH = r"\par"

_VERBATIM = r"verbatim\*?|Verbatim|lstlisting|minted|comment|filecontents\*?|alltt|pycode|sagesilent"
_TOKEN = re.compile(
    r"(?P<plain>[^\\%\s\u200b\ufeff])"
    r"|(?P<comment>%[^\n]*(?:\n[ \t]*+(?!\n))?)"
    r"|(?P<space>[\s\u200b\ufeff]+)"
    rf"|(?P<verbatim>\\begin\s*\{{(?P<name>{_VERBATIM})\}}(?s:.*?)(?:\\end\s*\{{(?P=name)\}}|\Z)"
    r"|\\(?:verb\*?|lstinline)(?P<mark>[^A-Za-z\s{\[*])[^\n]{0,500}?(?P=mark)"
    r"|\\(?:url|href|path|lstinline)\{[^{}\n]*\})"
    r"|(?P<word>\\[A-Za-z@]+)(?:[ \t]*+(?:\n[ \t]*+(?!\n))?)"
    r"|(?P<symbol>\\(?s:.)?)"
)
_ADDRESSED = re.compile(r"%+\s*verify\s*:", re.IGNORECASE)


class Source:
    """`name` is empty for a formula that comes from no file."""

    def __init__(self, text: str, name: str = "") -> None:
        self.text, self.name = text, name

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in re.finditer("\n", self.text))]

    def line_at(self, position: int) -> int:
        return bisect_right(self._line_starts, position)


class Token(NamedTuple):
    """A token that a macro made has the place of the macro's use."""

    text: str
    source: Source
    start: int
    end: int
    depth: int = 0  # macros inside each other that it came from

    @property
    def line(self) -> int:
        return self.source.line_at(self.start)

    @property
    def place(self) -> str:
        return f"{self.source.name}:{self.line}"

    @property
    def is_command(self) -> bool:
        return self.text[0] == "\\"

    def spelt(self, text: str) -> "Token":
        return Token(text, self.source, self.start, self.end, self.depth)


class TexError(FormulaError):
    """The message does not name the place: `token` has it."""

    def __init__(self, token: Token, problem: str) -> None:
        super().__init__(problem)
        self.token = token


def tokenize(source: Source, start: int = 0, end: int | None = None) -> list[Token]:
    """Braces without a partner are marked here, so that nobody has to run to the end of the file for one."""
    tokens: list[Token] = []
    open_braces: list[int] = []
    for found in _TOKEN.finditer(source.text, start, len(source.text) if end is None else end):
        kind, text, (first, last) = found.lastgroup, found[0], found.span()
        if text == "{":
            open_braces.append(len(tokens))
        elif text == "}":
            text = text if open_braces else UNOPENED
            del open_braces[-1:]
        elif kind == "word":
            text, last = found["word"], found.end("word")
        elif kind == "space":
            text = PARAGRAPH if text.count("\n") > 1 else " "
        elif kind == "verbatim":
            text = r"\verb"
        elif kind == "symbol" and not text[1:].strip():
            text = "\\ "
        elif kind == "comment":
            if not (addressed := _ADDRESSED.match(text)):
                continue
            text, first, last = COMMENT, first + addressed.end(), first + len(text.partition("\n")[0])
        tokens.append(Token(text, source, first, last))
    for position in open_braces:
        tokens[position] = tokens[position].spelt(UNCLOSED)
    return tokens


def spelling(tokens: Iterable[Token]) -> str:
    """Text that has these tokens."""
    texts = (token.text for token in tokens if token.text != COMMENT)
    return "".join(text + " " if text[0] == "\\" and text[-1].isalpha() else text for text in texts).strip()


def refuse_lone_brace(token: Token) -> None:
    if token.text == UNCLOSED:
        raise TexError(token, "this { is never closed")
    if token.text == UNOPENED:
        raise TexError(token, "this } closes nothing")
