"""Read a user's instance from TOML."""

import re
import tomllib
import unicodedata
from fractions import Fraction
from json import detect_encoding
from pathlib import Path

from selection.rational import rational
from verify.paper.subsampling.instance import MAX_K, Instance, from_levels
from verify.runtime.errors import InputError

VERSION = 1
_PASTED_SIGNS = str.maketrans("−–·×", "--**")
_DIGITS = r"[0-9]{1,4000}"
_TERM = re.compile(rf"([+-])(?:({_DIGITS})\*)?({_DIGITS})(?:\^([0-9]{{1,9}}))?")


def read_instance(path: Path) -> Instance:
    try:
        content = path.read_bytes()
        text = content.decode(detect_encoding(content))
        return _instance(tomllib.loads("\n".join(text.splitlines()), parse_float=str), path.stem)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{path}: line {line} is not {error.encoding} text; save the file as UTF-8"
        ) from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: {error}") from None


def parse_count(value: object, name: str) -> int:
    """A positive integer, which may be written as a sum of powers: 3*2^998 - 1."""
    if isinstance(value, int) and not isinstance(value, bool):
        count = value
    else:
        count = _sum_of_powers(str(value), name)
    if count < 1:
        raise InputError(f"{name} must be at least 1, not {str(value)[:40]}")
    return count


def _sum_of_powers(written: str, name: str) -> int:
    text = re.sub(r"\s*([-+*^])\s*", r"\1", written.strip().translate(_PASTED_SIGNS)).replace("**", "^")
    text = text if text.startswith(("+", "-")) else "+" + text
    if _TERM.sub("", text):
        raise InputError(f"{name} must be a whole number such as 12 or 3*2^998 - 1, not {written[:40]!r}")
    total = 0
    for sign, factor, base, exponent in _TERM.findall(text):
        if (int(base).bit_length() - 1) * int(exponent or 1) > MAX_K:
            raise InputError(f"{name} is too large: an instance has at most 2^{MAX_K} candidates")
        total += int(sign + (factor or "1")) * int(base) ** int(exponent or 1)
    return total


def _instance(document: dict[str, object], default_name: str) -> Instance:
    _require_known(document, ("version", "name", "level"), "the file")
    if str(version := document.get("version", VERSION)) != str(VERSION):
        raise InputError(f"this release reads version {VERSION} of the format, not {version!r}")
    name = document.get("name", default_name)
    if not isinstance(name, str) or any(unicodedata.category(letter) == "Cc" for letter in name):
        raise InputError("name must be one line of text")
    levels = document.get("level")
    if not isinstance(levels, list) or not levels:
        raise InputError("no levels: write each one as a [[level]] table with a loss and a count")
    return from_levels(
        name or default_name, [_level(level, f"level {i}") for i, level in enumerate(levels, 1)]
    )


def _level(table: object, place: str) -> tuple[Fraction, int]:
    if not isinstance(table, dict):
        raise InputError(f"{place} must be a table with a loss and a count")
    _require_known(table, ("loss", "count"), place)
    for key in ("loss", "count"):
        if key not in table:
            raise InputError(f"{place} has no {key}")
    loss = rational(table["loss"], f"the loss of {place}")
    return loss, parse_count(table["count"], f"the count of {place}")


def _require_known(table: dict[str, object], keys: tuple[str, ...], place: str) -> None:
    for key in table:
        if key not in keys:
            raise InputError(f"{place} has the unknown key {key!r}; the keys are {', '.join(keys)}")
