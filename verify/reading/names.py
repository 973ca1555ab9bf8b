"""The names of variables."""

import re
import unicodedata

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi "
    "chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
GREEK = frozenset(_GREEK.split())


def plain_name(name: str) -> str:
    """β and beta are one name, as are x₁ and x1, and x' and x_prime."""
    letters = []
    for letter in unicodedata.normalize("NFKC", name):
        greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
        if greek:
            spelt = greek[2].lower().replace("lamda", "lambda")
            letter = spelt if greek[1] == "SMALL" else spelt.capitalize()
        letters.append(letter)
    return re.sub("['′’]", "_prime", "".join(letters))


def is_letter(name: str) -> bool:
    return len(name) == 1 or name in GREEK or name in ("eps", "ell")


def is_name(text: str) -> bool:
    return re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", text) is not None


def folded_name(name: str) -> str:
    """As LaTeX's reader spells it: x1 for x_1, and epsilon for eps."""
    return re.sub(r"^([A-Za-z]+)_([0-9]+)(?=_[a-z]|$)", r"\1\2", re.sub(r"^eps(?![A-Za-z])", "epsilon", name))
