"""A scan as one HTML file that needs nothing else."""

from pathlib import PurePath

from verify.report import mathml
from verify.report.templating import render
from verify.scanning import wording
from verify.scanning.model import KINDS, Scan
from verify.scanning.printed import printed_rows

_TONES = {
    "refuted": "fails",
    "needs-conditions": "open",
    "undecided": "open",
    "proved": "proved",
    "read": "tested",
}
_SECTIONS = {
    "refuted": ("False", "These have no variables, so no condition in the text can mend them."),
    "needs-conditions": (
        "In need of conditions",
        "Each fails at some point. The text may rule that point out, in words that a scan cannot read.",
    ),
    "undecided": ("Undecided", "Neither a proof nor a counterexample was found in the time."),
    "proved": (
        "Proved",
        "The kernel accepted a certificate for each link, under the conditions that are shown.",
    ),
    "ambiguous": ("Ambiguous", "These have two likely readings, so neither was taken."),
    "unread": ("Not read", "These are no closed forms, or use notation that is not known."),
    "read": ("Read", "Nothing was tried."),
    "assumed": (
        "Hypotheses and definitions",
        "They assert nothing, and may be used for the formulas near them.",
    ),
}


def scan_html(scan: Scan) -> str:
    groups = {kind: [entry for entry in scan.entries if entry.kind == kind] for kind in KINDS}
    return render(
        "scan.html.j2",
        scan=scan,
        title=", ".join(PurePath(name).name for name in scan.files),
        groups={kind: entries for kind, entries in groups.items() if entries},
        sections=_SECTIONS,
        tone=lambda kind: _TONES.get(kind, "none"),
        words=wording,
        mathml=mathml,
        printed_rows=printed_rows,
    )
