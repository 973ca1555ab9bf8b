"""The values that a certificate names, in words: what was found, and where the claim fails."""

from verify.kernel.check import Certificate
from verify.language.expression import variable
from verify.language.statement import Chain
from verify.language.text import chain_text, expression_text


def found_parts(certificate: Certificate | None) -> list[str | Chain]:
    """Prose and formulas by turns, such as: with C = 3, for n >= 17."""
    if not certificate or certificate.verdict != "proved":
        return []
    statement, found = certificate.statement, dict(certificate.found)
    parts: list[str | Chain] = []
    for name in statement.exists:
        parts += [" and " if parts else "with ", Chain((variable(name), found[name]), ("==",))]
    if n := statement.eventually:
        parts += [", for " if parts else "for ", Chain((variable(n), found[n]), (">=",))]
    return parts


def found_text(certificate: Certificate | None) -> str:
    parts = found_parts(certificate)
    return "".join(part if isinstance(part, str) else chain_text(part).replace("==", "=") for part in parts)


def failure_opening(certificate: Certificate | None) -> str:
    """What stands before the place: "It fails", or for a family "Whatever C is, it fails"."""
    if not certificate or not certificate.statement.is_quantified:
        return "It fails"
    statement, found = certificate.statement, dict(certificate.found)
    names = list(statement.exists)
    if statement.eventually:
        names.append(f"the threshold {expression_text(found[statement.eventually])}")
    listed = f"{', '.join(names[:-1])} and {names[-1]} are" if len(names) > 1 else f"{names[0]} is"
    return f"Whatever {listed}, it fails"
