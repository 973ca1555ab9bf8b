r"""In the strings of TOML and Python, \nu is a line end and a u, which would be read without complaint."""

import re

from verify.runtime.errors import InputError

_LETTERS = {"\a": "a", "\b": "b", "\f": "f", "\n": "n", "\r": "r", "\t": "t", "\v": "v"}
_WRITTEN = re.compile(r"\\(?:([bfnrt][^\W\d_]+)|.)", re.DOTALL)
# Line ends and tabs are also layout, so they count only before the rest of a command of LaTeX.
_DECODED = re.compile(
    r"[\a\b\f\r\v][A-Za-z]+"
    r"|(?:\n(?:u|abla|eq|eg|ot|otin|leq|geq)|\t(?:au|heta|imes|anh?|ext|frac|ilde|op))(?![A-Za-z])"
)


def refuse_toml_escape(written: str) -> None:
    """`written` is a value as it stands in the file, quotes and all, where a real line break is no escape."""
    if written.startswith('"'):
        for word in filter(None, _WRITTEN.findall(written)):
            raise InputError(_problem(word, "double quotes", "use single quotes"))


def refuse_eaten_letter(text: str, remedy: str = "in Python use a raw string, r'...'") -> None:
    """For a text whose escapes have already been replaced."""
    if found := _DECODED.search(text):
        raise InputError(_problem(_LETTERS[found[0][0]] + found[0][1:], "a string", remedy))


def _problem(word: str, within: str, remedy: str) -> str:
    return (
        f"in {within}, the escape \\{word[0]} eats the first letter of \\{word} and leaves {word[1:]}: "
        f"{remedy} (if a break is meant, put a space after it)"
    )
