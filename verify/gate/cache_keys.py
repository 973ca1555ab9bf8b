"""Names for what the gate keeps. Whatever could change an answer changes its name."""

import os
import sys
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from verify.language.expression import Expr, subterms
from verify.runtime.store import digest

_OURS = ("verify", "selection")
_SOURCES = (".py", ".toml")
_LIBRARIES = ("flint", "mpmath", "numpy", "scipy", "clarabel")


@cache
def product_key() -> str:
    """Of our source, of Python, and of the installed libraries, whose files are new after an upgrade."""
    parts: list[object] = [sys.version]
    for name in (*_OURS, *_LIBRARIES):
        spec = find_spec(name)
        origin = Path(spec.origin if spec and spec.origin else name)
        status = origin.stat()
        if name in _OURS:
            parts += _sources(str(origin.parent))
        else:
            parts.append((name, status.st_size, status.st_mtime))
    return digest(ascii(parts).encode())


def _sources(root: str) -> list[tuple[str, str]]:
    """The path and the digest of each."""
    found = []
    for folder, inner, names in os.walk(root, onerror=_raise):
        inner[:] = [name for name in inner if name != "__pycache__"]
        for path in (os.path.join(folder, name) for name in names if name.endswith(_SOURCES)):
            with open(path, "rb", buffering=0) as file:
                found.append((path[len(root) :], digest(file.read())))
    return sorted(found)


def _raise(error: OSError) -> None:
    raise error


def key_of(*parts: object) -> str:
    """Terms count as trees, with their definitions: two that differ may be printed alike."""
    rows: list[object] = []
    positions: dict[Expr, int] = {}

    def plain(thing: object) -> object:
        if isinstance(thing, Expr):
            for term in subterms([thing], lambda term: term not in positions):
                if term not in positions:
                    rows.append((term.op, plain(term.value), [positions[arg] for arg in term.args]))
                    positions[term] = len(rows)
            return positions[thing]
        if isinstance(thing, Fraction):
            return f"{thing.numerator:x}/{thing.denominator:x}"  # Python limits the decimal digits
        if is_dataclass(thing):
            return [plain(getattr(thing, each.name)) for each in fields(thing)]
        return list(map(plain, thing)) if isinstance(thing, tuple | list) else thing

    return digest(ascii((product_key(), plain(parts), rows)).encode())
