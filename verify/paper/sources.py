"""Reads the paper's data files, and writes the values of its constants into their claims."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import asdict, replace
from fractions import Fraction
from functools import cache
from importlib.resources import files
from typing import Any

from selection.constants import PAPER
from verify.language.claim import Claim
from verify.language.substitution import substitute
from verify.reading.claim_file import parse_claims

_CLAIM_FILES = (
    "lemmas-10-and-11",
    "proposition-15",
    "theorem-9",
    "lemma-12",
    "any-size",
    "lemmas-4-and-8",
    "theorem-5",
    "model",
)


@cache
def data(name: str) -> dict[str, Any]:
    return tomllib.loads(_text(name))


def paper_values() -> dict[str, Fraction]:
    """The six constants of Algorithm 2, and the numbers that only the proofs use."""
    numbers = {name: Fraction(text) for name, text in data("definitions.toml")["numbers"].items()}
    return {**asdict(PAPER), **numbers}


@cache
def templates(name: str, changed: str = "") -> tuple[Claim, ...]:
    """The claims of a file, with the constants still standing as variables.

    `changed` names a table of definitions.toml, whose formulas take the place of the paper's.
    """
    text, definitions = _text(name), data("definitions.toml")
    formulas = definitions["formulas"] | (definitions["changed"][changed] if changed else {})
    return tuple(parse_claims(text, f"verify/paper/{name}", _formulas_called(text, formulas)))


def claim_templates() -> list[Claim]:
    return [claim for name in _CLAIM_FILES for claim in templates(f"claims/{name}.toml")]


def filled(template: Claim, values: Mapping[str, Fraction]) -> Claim:
    return replace(template, statement=substitute(template.statement, values))


def _formulas_called(text: str, formulas: Mapping[str, str]) -> dict[str, str]:
    """Only these are defined for a file, so that it can use another's name for a variable."""
    called: dict[str, str] = {}
    for head, body in formulas.items():
        if re.search(rf"\b{head.partition('(')[0]}\(", text):
            called |= {**_formulas_called(body, formulas), head: body}
    return called


def _text(name: str) -> str:
    return files("verify.paper").joinpath(name).read_text(encoding="utf-8")
