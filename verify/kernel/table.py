"""The fixed table of textbook facts. Each holds for all real values of its letters."""

from functools import cache
from typing import NamedTuple

from verify.kernel.facts import Fact, integer
from verify.kernel.functions import FUNCTIONS
from verify.kernel.meaning import comparisons, elementary
from verify.language.binders import of_kind
from verify.language.expression import ZERO, Expr, variable
from verify.reading.plain.parser import parse_chain, parse_expression

# name: "premise; premise => conclusion". The facts on a function stand in its entry in functions.py.
TABLE = {
    "square-monotone": "0 <= b; a^2 <= b^2 => a <= b",
    "square-increasing": "0 <= b; a^2 < b^2 => a < b",
    "power-exp": "0 < a => a^b == exp(b*ln(a))",
    "power-half": "0 <= a => a^(1/2) == sqrt(a)",
    "power-of-zero": "0 < b => 0^b == 0",
    "power-step": "integer b; 0 <= b => a^(b + 1) == a*a^b",
    "power-even": "integer b/2 => a^b == (-a)^b",
    "power-odd": "integer (b - 1)/2 => a^b == -((-a)^b)",
    "power-defined-positive": "0 < a => power a^b",
    "power-defined-nonnegative": "0 <= a; 0 <= b => power a^b",
    "power-defined-natural": "integer b; 0 <= b => power a^b",
    "power-defined-integer": "integer b; a != 0 => power a^b",
    "power-undefined-zero": "a == 0; b < 0 => no-power a^b",
    "power-undefined-negative": "a < 0; floor(b) < b => no-power a^b",
    "integer-gap": "integer a; 0 < a => 1 <= a",
} | {name: text for function in FUNCTIONS.values() for name, text in function.facts.items()}


class Entry(NamedTuple):
    letters: tuple[Expr, ...]  # in alphabetical order
    premises: tuple[Fact, ...]
    conclusion: Fact


def _parse_fact(text: str) -> Fact:
    word, _, rest = text.strip().partition(" ")
    if word == "integer":
        return integer(parse_expression(rest))
    if word == "converges":
        return Fact(ZERO, "<", of_kind("Converges", elementary(parse_expression(rest))))
    if word in ("power", "no-power"):
        base, exponent = parse_expression(rest).args
        return Fact(base, word, exponent)
    return comparisons(parse_chain(text))[0]


@cache
def entry(name: str) -> Entry:
    *premises, conclusion = facts = [_parse_fact(text) for text in TABLE[name].replace("=>", ";").split(";")]
    names = sorted({letter for fact in facts for letter in fact.variables})
    return Entry(tuple(map(variable, names)), tuple(premises), conclusion)
