"""Makes users' names and text harmless in Coq. No name of the claim language has a prime, so adding one
never clashes."""

import re
from collections.abc import Container, Iterable

from verify.coq.functions import FUNCTIONS, RANGES

_KEYWORDS = """
    Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type Variable
    as at by cofix else end exists exists2 fix for forall fun if in is let match mod nosimpl of return then
    using where with
"""
_IN_THEOREMS = "All_theorems False R is_integer power power_defined"
_RESERVED = frozenset(f"{_KEYWORDS} {_IN_THEOREMS}".split())
_FUNCTIONS = frozenset(each.written for each in (FUNCTIONS | RANGES).values()) | {
    "continuous_between",
    "converges",
    "limit",
}
_MAX_LENGTH = 60


def variable_name(name: str, taken: Container[str] = ()) -> str:
    """For a variable or a definition, which must not hide a function either."""
    return identifier(f"{name}'" if name in _FUNCTIONS else name, taken)


def identifier(name: str, taken: Container[str] = ()) -> str:
    """`name`, with primes until it is neither Coq's nor taken."""
    if name.startswith("_"):  # a hole, or reserved by ssreflect
        name += "'"
    while name in _RESERVED or name in taken:
        name += "'"
    return name


def distinct_names(texts: Iterable[str], fallback: str) -> dict[str, str]:
    """A name for each text, which suits a module or a file. Small letters keep clear of our own modules."""
    names: dict[str, str] = {}
    taken = set(_RESERVED)
    for text in dict.fromkeys(texts):
        stem = "_".join(re.findall("[a-z0-9]+", text.lower()))[:_MAX_LENGTH]
        name = stem = stem if stem[:1].isalpha() else f"{fallback}_{stem}".rstrip("_")
        count = 1
        while name in taken:
            count += 1
            name = f"{stem}_{count}"
        taken.add(name)
        names[text] = name
    return names


def comment(text: str) -> str:
    """Only a star can end a comment or nest one, and only a quote can start a string in it."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return "(* " + printable.replace("*", "∗").replace('"', "'") + " *)"
