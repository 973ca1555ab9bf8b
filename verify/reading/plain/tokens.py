"""Splits a formula into tokens, reading pasted mathematical symbols as their plain spellings."""

import re
import unicodedata
from typing import Literal, NamedTuple

from verify.language.limits import MAX_CHARACTERS
from verify.reading.names import is_name, plain_name
from verify.reading.terms import FormulaError, fail_at

_SYMBOLS = {
    **dict.fromkeys("≤⩽≦", "<="),
    **dict.fromkeys("≥⩾≧", ">="),
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("·×⋅∙∗", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    "≠": "!=",
    "**": "^",
    "=": "==",
}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_TOKEN = re.compile(
    r"(?P<space>[\s\u200b\ufeff]+)"
    r"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)"
    rf"|(?P<superscript>⁻?[{_SUPERSCRIPTS}]+)"
    rf"|(?P<name>[^\W\d{_SUPERSCRIPTS}][^\W{_SUPERSCRIPTS}]*['′’]*)"
    rf"|(?P<symbol>\*\*|!(?===)|[<>=!]=|"
    rf"[-+*/^<>(),!|\[\]∈∞√⌈⌉⌊⌋{''.join(key for key in _SYMBOLS if len(key) == 1)}])"
)
_HINTS = {
    "{": "use round brackets",
    "\\": "write plain text, not LaTeX",
    "$": "put the whole formula between $ signs, or none of it",
    "'": "a prime can follow only a name",
}


class Token(NamedTuple):
    kind: Literal["number", "name", "symbol", "end"]
    text: str
    position: int
    is_tight: bool = False  # no space stands before it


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
        is_tight = position > 0 and not source[position - 1].isspace()
        if match.lastgroup == "number":
            tokens.append(Token("number", text.replace("−", "-"), position, is_tight))
        elif match.lastgroup == "superscript":
            tokens += [Token("symbol", sign, position) for sign in ("^-" if text[0] == "⁻" else "^")]
            tokens.append(Token("number", unicodedata.normalize("NFKC", text.lstrip("⁻")), position))
        elif match.lastgroup == "name":
            if not is_name(name := plain_name(text)):
                fail_at(source, position, f"{text!r} is no name: use Latin or Greek letters, digits and _")
            tokens.append(Token("name", name, position, is_tight))
        elif match.lastgroup == "symbol":
            tokens.append(Token("symbol", _SYMBOLS.get(text, text), position, is_tight))
        position = match.end()
    return [*tokens, Token("end", "", len(source))]
