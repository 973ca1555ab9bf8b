"""The error bounds of Theorems 9 and 5, as text."""

from fractions import Fraction

from selection.constants import Constants
from verify.language.values import value_text


def theorem_9_bound(constants: Constants) -> str:
    scale, exponent = value_text(2 * constants.scale), _power_text(constants.exponent)
    return f"{scale}·K·(1 + log2 K)^{exponent}·log2(1000(K + 1)/β)/√ρ"


def theorem_5_bound(constants: Constants, factor: Fraction | None = None) -> str:
    """As `combined_error` in definitions.toml."""
    leading = value_text(factor or 10 * constants.scale)
    return f"{leading}·K·(1 + log2 K)^{_power_text(constants.exponent + 1)}/√ρ"


def _power_text(exponent: Fraction) -> str:
    text = value_text(exponent)
    return text if text.replace(".", "").isdigit() else f"({text})"
