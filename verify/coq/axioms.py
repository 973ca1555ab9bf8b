"""Reads the answer to Print Assumptions."""

import re

CLASSICAL_REALS = frozenset(
    {
        "ClassicalDedekindReals.sig_forall_dec",
        "ClassicalDedekindReals.sig_not_dec",
        "Classical_Prop.classic",
        "FunctionalExtensionality.functional_extensionality_dep",
    }
)
# The standard library's modules for machine numbers; Rocq 9 keeps the axioms on integers in Uint63Axioms.
# No generated module can have such a name.
_PRIMITIVE = re.compile(r"(PrimInt63|Uint63|Uint63Axioms|PrimFloat|FloatAxioms)\.\w+")
# Rocq 9 has some modules in two libraries, and may then print the whole path.
_STANDARD_PATH = re.compile(r"^(Coq|Corelib|Stdlib)\.(\w+\.)*(?=\w+\.\w+$)")
_HEADING = re.compile(r"^(Axioms:|Section Variables:|Closed under the global context)$", re.MULTILINE)


def objection(output: str) -> str:
    """Why the theorems cannot count as checked, given all that coqc printed. Empty if they can."""
    heading = _HEADING.search(output)
    if heading is None:
        return "coqc did not list the assumptions"
    # An entry starts in the first column: a name and its type, or a sentence on a check that was off.
    entries = re.findall(r"^\S.*", output[heading.end() :], re.MULTILINE)
    names = [_STANDARD_PATH.sub("", entry.partition(" :")[0]) for entry in entries]
    foreign = [name for name in names if name not in CLASSICAL_REALS and not _PRIMITIVE.fullmatch(name)]
    return f"it rests on more than the standard library's axioms: {', '.join(foreign)}" if foreign else ""
