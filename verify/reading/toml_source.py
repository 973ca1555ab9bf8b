"""A TOML document that knows the line of each of its values, which tomllib does not tell."""

import re
import tomllib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any, NoReturn

from verify.runtime.errors import InputError

Place = tuple[str | int, ...]  # the keys and positions that lead to a value

# No group repeats possessively, which Python before 3.11.5 matches wrongly.
_TOKEN = re.compile(
    r"#[^\n]*"
    r'|"""[^"\\]*(?:(?:\\.|"(?!""))[^"\\]*)*"{3,5}'
    r"|'''.*?'{3,5}"
    r'|"[^"\\]*(?:\\.[^"\\]*)*"'
    r"|'[^']*'"
    r"|[\[\]{},=\n]"
    r"|[^\s\[\]{},=#\"']+",
    re.DOTALL,
)
_HINTS = {
    "[“”‘’„]": 'use straight quotes (")',
    "[\xa0\u200b\u202f\ufeff]": "the line has an invisible character or a no-break space",
    r"\\": "LaTeX, and any text with a backslash, goes in 'single quotes'",
    r"^[^\"']*=[^\"']*$": 'text and formulas go in "quotes"',
    r"^\s*\w+\s*\(": 'a head with parameters goes in quotes: "f(x)" = "..."',
    r"^\s*\[claim\]": "each claim starts with [[claim]]",
}


@dataclass(frozen=True)
class TomlSource:
    name: str
    document: dict[str, Any]  # decimals are Decimal, so that they stay exact
    lines: dict[Place, int]
    written: dict[Place, str]  # each value's first token, which is the whole of a string, with its quotes

    def line(self, place: Place) -> int:
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    def fail(self, place: Place, problem: object) -> NoReturn:
        raise InputError(f"{self.name}:{self.line(place)}: {problem}") from None


def parse_toml(text: str, name: str) -> TomlSource:
    try:
        return TomlSource(name, tomllib.loads(text, parse_float=Decimal), *_places(text))
    except tomllib.TOMLDecodeError as error:
        raise InputError(_syntax_error(text, name, str(error))) from None
    except RecursionError:
        raise InputError(f"{name}: not valid TOML: brackets are nested too deeply") from None
    except (ValueError, ArithmeticError):
        raise InputError(f"{name}: not valid TOML: a number is too long; put it in quotes") from None


def _syntax_error(text: str, name: str, message: str) -> str:
    problem, _, place = message.rpartition(" (at ")
    lines = text.split("\n")
    found = re.match(r"line (\d+), column (\d+)", place)
    line, column = (int(found[1]), int(found[2]) - 1) if found else (len(lines), len(lines[-1]))
    start = max(0, column - 60)
    excerpt = lines[line - 1][start : column + 40]
    hint = next((f" ({hint})" for pattern, hint in _HINTS.items() if re.search(pattern, excerpt)), "")
    shown = "".join(c if c.isprintable() else " " for c in excerpt)
    return f"{name}:{line}: not valid TOML: {problem}{hint}\n    {shown}\n    {' ' * (column - start)}^"


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line = 1
    for token in _TOKEN.findall(text + "\n"):
        if token[0] != "#":
            yield token, line
        line += token.count("\n")


@lru_cache(maxsize=256)
def _key(text: str) -> Place:
    parts, table = [], tomllib.loads(f"{text} = 0")
    while table:
        ((part, table),) = table.items()
        parts.append(part)
    return tuple(parts)


def _places(text: str) -> tuple[dict[Place, int], dict[Place, str]]:
    """The text is known to be valid."""
    lines: dict[Place, int] = {}
    written: dict[Place, str] = {}
    tokens = _tokens(text)

    def key_until(closing: str, token: str) -> Place:
        parts = []
        while token != closing:
            parts.append(token)
            token = next(tokens)[0]
        return _key("".join(parts))

    def read_value(place: Place, token: str, line: int) -> None:
        lines[place], written[place] = line, token
        if token not in ("[", "{"):
            return
        position, is_read = 0, False  # a date and its time are two tokens of one item
        for inner, line in tokens:
            if inner in ("]", "}"):
                return
            if inner == ",":
                position, is_read = position + 1, False
            elif inner != "\n" and not is_read:
                is_read = True
                if token == "[":
                    read_value((*place, position), inner, line)
                else:
                    read_value(place + key_until("=", inner), *next(tokens))

    table: Place = ()
    repeats: Counter[Place] = Counter()
    for token, line in tokens:
        if token == "\n":
            continue
        if token != "[":
            read_value(table + key_until("=", token), *next(tokens))
        elif (token := next(tokens)[0]) != "[":
            lines[table := key_until("]", token)] = line
        else:
            array = key_until("]", next(tokens)[0])
            lines.setdefault(array, line)
            lines[table := (*array, repeats[array])] = line
            repeats[array] += 1
        while next(tokens)[0] != "\n":
            pass
    return lines, written
