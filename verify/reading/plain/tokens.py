"""Splits a formula into tokens, reading pasted mathematical symbols as their plain spellings."""

import re
import unicodedata
from typing import Literal, NamedTuple, NoReturn

from verify.language.limits import MAX_CHARACTERS
from verify.runtime.errors import InputError

_SYMBOLS = {
    **dict.fromkeys("≤⩽≦", "<="),
    **dict.fromkeys("≥⩾≧", ">="),
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("·×⋅∙∗", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    "≠": "!=",
    "**": "^",
}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_TOKEN = re.compile(
    r"(?P<space>[\s\u200b\ufeff]+)"
    r"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)"
    rf"|(?P<superscript>⁻?[{_SUPERSCRIPTS}]+)"
    rf"|(?P<name>[^\W\d{_SUPERSCRIPTS}][^\W{_SUPERSCRIPTS}]*)"
    rf"|(?P<symbol>\*\*|[<>=!]=|[-+*/^<>(),|√⌈⌉⌊⌋{''.join(key for key in _SYMBOLS if len(key) == 1)}])"
)
_HINTS = {
    "=": "write == for equality",
    "[": "use round brackets",
    "{": "use round brackets",
    "\\": "write plain text, not LaTeX",
    "!": "there is no factorial",
    "∞": "leave an unbounded side without a condition",
}


class Token(NamedTuple):
    kind: Literal["number", "name", "symbol", "end"]
    text: str
    position: int


class FormulaError(InputError):
    """An error at one place in a formula."""


def fail_at(source: str, position: int, problem: str) -> NoReturn:
    start = max(0, position - 60)
    excerpt = "".join(c if c.isprintable() else " " for c in source[start : position + 40])
    raise FormulaError(f"{problem}, at column {position + 1}\n    {excerpt}\n    {' ' * (position - start)}^")


def plain_name(name: str) -> str:
    """β and beta are one name, as are x₁ and x1."""
    letters = []
    for letter in unicodedata.normalize("NFKC", name):
        greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
        if greek:
            spelt = greek[2].lower().replace("lamda", "lambda")
            letter = spelt if greek[1] == "SMALL" else spelt.capitalize()
        letters.append(letter)
    return "".join(letters)


def is_name(text: str) -> bool:
    return re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", text) is not None


def tokenize(source: str) -> list[Token]:
    if len(source) > MAX_CHARACTERS:
        raise FormulaError(f"the formula has {len(source):,} characters; the limit is {MAX_CHARACTERS:,}")
    tokens: list[Token] = []
    position = 0
    while position < len(source):
        match = _TOKEN.match(source, position)
        if match is None:
            hint = _HINTS.get(source[position])
            fail_at(source, position, f"unexpected {source[position]!r}" + (f" ({hint})" if hint else ""))
        text = match[0]
        if match.lastgroup == "number":
            tokens.append(Token("number", text.replace("−", "-"), position))
        elif match.lastgroup == "superscript":
            tokens += [Token("symbol", sign, position) for sign in ("^-" if text[0] == "⁻" else "^")]
            tokens.append(Token("number", unicodedata.normalize("NFKC", text.lstrip("⁻")), position))
        elif match.lastgroup == "name":
            if not is_name(name := plain_name(text)):
                fail_at(source, position, f"{text!r} is no name: use Latin or Greek letters, digits and _")
            tokens.append(Token("name", name, position))
        elif match.lastgroup == "symbol":
            tokens.append(Token("symbol", _SYMBOLS.get(text, text), position))
        position = match.end()
    return [*tokens, Token("end", "", len(source))]
