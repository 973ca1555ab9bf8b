"""What the proof of Theorem 9 needs of the six constants."""

from collections.abc import Iterable
from dataclasses import asdict, fields
from fractions import Fraction

from selection.constants import Constants
from verify.language.claim import Claim
from verify.language.values import value_text
from verify.paper.sources import filled, paper_values, templates
from verify.reading.plain.parser import parse_value
from verify.reading.references import suggestion
from verify.runtime.errors import InputError

NAMES = tuple(field.name for field in fields(Constants))
# The paper's argument for Lemma 12 uses these two obligations, and the one in Coq does not.
UNNEEDED = ("lemma-12-k-star", "lemma-12-case-i")


def obligation_templates() -> tuple[Claim, ...]:
    return templates("tuning/obligations.toml")


def values_of(constants: Constants) -> dict[str, Fraction]:
    return paper_values() | {name: getattr(constants, name) for name in NAMES}


def obligations(constants: Constants) -> list[Claim]:
    values = values_of(constants)
    return [filled(template, values) for template in obligation_templates()]


def parse_settings(settings: Iterable[str]) -> Constants:
    """The paper's constants, changed by texts such as "threshold=2^92"."""
    values: dict[str, Fraction] = {}
    for setting in settings:
        name, equals, text = (part.strip() for part in setting.partition("="))
        shown = setting if len(setting) <= 60 else setting[:60] + "…"
        try:
            if not (name and equals and text) or "=" in text:
                raise InputError("expected one NAME=VALUE for each --set, as in exponent=7")
            if name not in NAMES:
                raise InputError(
                    f"unknown constant{suggestion(name, NAMES)}; the names are {', '.join(NAMES)}"
                )
            if name in values:
                raise InputError(f"{name} is set twice")
            values[name] = parse_value(text)
            Constants(**{name: values[name]})
        except ValueError as error:
            raise InputError(f"{shown!r}: {str(error)[:300]}") from None
    return Constants(**values)


def constants_text(constants: Constants) -> dict[str, str]:
    """Each value as text that `parse_settings` reads back."""
    return {name: value_text(value) for name, value in asdict(constants).items()}
