"""The names of variables."""

import re
import unicodedata


def plain_name(name: str) -> str:
    """β and beta are one name, as are x₁ and x1."""
    letters = []
    for letter in unicodedata.normalize("NFKC", name):
        greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
        if greek:
            spelt = greek[2].lower().replace("lamda", "lambda")
            letter = spelt if greek[1] == "SMALL" else spelt.capitalize()
        letters.append(letter)
    return "".join(letters)


def is_name(text: str) -> bool:
    return re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", text) is not None


def folded_name(name: str) -> str:
    """As LaTeX's reader spells it: x1 for x_1, and epsilon for eps."""
    return re.sub(r"^([A-Za-z]+)_([0-9]+)(?=_[a-z]|$)", r"\1\2", re.sub(r"^eps(?![A-Za-z])", "epsilon", name))
