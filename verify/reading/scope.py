"""What a reader must know beyond the text of one formula."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from verify.language.expression import Definition
from verify.runtime.errors import InputError

LOG_FUNCTIONS = {"e": "ln", "2": "log2", "10": "log10"}


@dataclass(frozen=True)
class Scope:
    definitions: Mapping[str, Definition] = field(default_factory=dict)
    log: str = "ln"  # the function that a bare `log` stands for
    bodies: Mapping[str, str] = field(default_factory=dict)  # of the definitions in plain text, as written
    # Names that stand without a bracket elsewhere in the claim, so that n(1 - x) is a product.
    alone: frozenset[str] = frozenset()
    spelling: Mapping[str, str] = field(default_factory=dict)  # for LaTeX's x1, the x_1 of the plain parts
    apart: frozenset[str] = frozenset()  # variant letters that are used beside their plain form
    doubtful: frozenset[str] = frozenset()  # built-in functions whose names the author may use for others


PLAIN = Scope()


def log_function(base: object, is_swapped: bool = False) -> str:
    """`is_swapped` asks for the other likely base."""
    if str(base) not in LOG_FUNCTIONS:
        raise InputError('log_base must be 2, 10 or "e"')
    return LOG_FUNCTIONS[("2" if base == "e" else "e") if is_swapped else str(base)]
