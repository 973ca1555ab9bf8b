"""How a result and its three checks are put into words, the same in HTML and in Markdown."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from verify.gate.evidence import Section
from verify.gate.results import Result
from verify.report.model import Report

# Each tone is a colour, a sign for those who cannot tell the colours apart, and a meaning.
TONES = {
    "whole": ("✓", "proved whole in Coq"),
    "solid": ("✓", "proved, and so is all it rests on"),
    "proved": ("✓", "proved, but not all it rests on"),
    "tested": ("≈", "tested on stated cases, not proved"),
    "cited": ("§", "rests on a citation or on prose"),
    "erratum": ("!", "a known error, confirmed"),
    "open": ("?", "undecided"),
    "fails": ("✗", "fails"),
}
MARGIN = (
    "A margin is the gap between the two sides, divided by the size of their largest summand: 0 where they "
    "touch, and negative where the claim fails. Margins are measured at sample points, so they prove nothing."
)
KEY = {
    "proved": "The kernel accepted a certificate for the whole domain. Sample points never prove.",
    "proved in Coq": "Coq accepted a proof of the whole statement, probability included, with only its "
    "standard axioms. Read coq/Paper/Statements.v beside this report to see what is stated.",
    "refuted": "The kernel confirmed an exact counterexample. For a known error, that is expected.",
    "vacuous": "No point meets the conditions.",
    "undecided": "Not settled in the time allowed, or resting on something that does not hold.",
    "tested": "Checked on stated cases, exhaustively or statistically. That is no proof.",
    "cited": "It rests on a named theorem or on an argument in prose, which no machine has checked.",
    "Kernel": "A search proposes each certificate, and a small kernel checks it with exact and interval "
    "arithmetic.",
    "mpmath": "It evaluates the statement itself at sample points, to expose a fault of the kernel.",
    "margin": MARGIN,
    "Coq": "It proves the verdict again from the certificate. To repeat that, run make in the folder coq "
    "beside this report.",
}
FINDINGS = (
    "Each finding comes from a reading of the text. The claims and tests listed as its evidence are checked "
    "by machine. That it breaks no theorem rests on a proof wherever the theorem is shown as proved in Coq."
)
GRAPH = (
    "An arrow leads from a statement to one that it rests on; arrows that a longer path implies are left "
    "out. Inside a box, a square is a claim that it rests on, and a dot is a test. Arrows follow the "
    "printed proofs: a statement that is proved in Coq needs no citation below it."
)
FURTHER = "Obligations for other constants"
WHOLE_PROOF = "verify check --proofs prints each proof in full."
# For a row with a whole proof, by Coq's status: the tone, and the verdict in words.
_IN_COQ = {
    "checked": ("whole", "proved in Coq"),
    "failed": ("fails", "not accepted by Coq"),
    "not run": ("cited", "proof exists, not run here"),
}


@dataclass(frozen=True)
class Check:
    name: str
    tone: str  # a key of TONES, or "none" for a check that says nothing
    outcome: str
    detail: str = ""


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def anchor(name: str) -> str:
    """Any id as a link target that needs no escaping anywhere. Distinct ids stay distinct."""
    return "claim-" + re.sub(r"[^A-Za-z0-9-]", lambda match: f"_{ord(match[0]):x}_", name)


def tone(result: Result) -> str:
    if result.status != "holds":
        return result.status
    if result.coq in _IN_COQ:
        return _IN_COQ[result.coq][0]
    if result.verdict == "proved":
        return "solid" if result.support == "proved" else "proved"
    return result.verdict if result.verdict in ("tested", "cited") else "erratum"


def verdict_words(result: Result) -> str:
    if result.conflict:
        return "in conflict"
    if result.coq in _IN_COQ and result.status == "holds":
        return _IN_COQ[result.coq][1]
    if result.expect == "proved" or result.verdict == "undecided":
        return result.verdict
    return result.verdict + (
        ", as expected" if result.status == "holds" else f", but expected {result.expect}"
    )


def short_name(result: Result) -> str:
    """Such as "Lemma 10" for a numbered statement, and otherwise the id."""
    is_numbered = getattr(result.subject, "numbered", False) or re.fullmatch(
        r"[A-Z][a-z]+ [0-9]+", result.source
    )
    return result.source if is_numbered and result.source else result.id


def section_label(section: Section) -> str:
    return section.id.replace("-", " ").capitalize()


def heading(result: Result) -> str:
    if not result.title:
        return result.id
    return result.title if short_name(result) == result.id else f"{result.source}. {result.title}"


def origin(result: Result) -> list[str]:
    source = "" if result.title and short_name(result) != result.id else result.source
    return list(filter(None, [source, result.place]))


def members_label(results: Sequence[Result]) -> str:
    claims = sum(result.claim is not None for result in results)
    theorems = sum(bool(result.whole_proof) for result in results)
    counts = {"theorem": theorems, "claim": claims, "test": len(results) - claims - theorems}
    return " and ".join(counted(count, noun) for noun, count in counts.items() if count)


def steps_proved(result: Result, report: Report) -> str:
    """Of the arithmetic under a numbered statement, leaving out the known errors. Empty if it has none."""
    members = next(
        (group.members for group in report.groups if group.head and group.head.id == result.id), ()
    )
    steps = [each for each in members if each.claim and each.expect == "proved"]
    proved = sum(each.verdict == "proved" for each in steps)
    return f"{proved} of {counted(len(steps), 'step')} proved" if steps else ""


def tally(results: Sequence[Result]) -> str:
    return "; ".join(f"{n:,} {words}" for words, n in sorted(Counter(map(verdict_words, results)).items()))


def notes(result: Result, report: Report) -> list[str]:
    """What a reader must know beyond the verdict."""
    lines = [result.conflict] if result.conflict else []
    if result.weakest and result.support not in ("tested", "cited"):
        lines.append(f"It rests on {result.weakest}, which is {result.support}.")
    if result.claim and result.verdict == "proved":
        unused = [
            each for each in map(report.by_id.__getitem__, result.claim.uses) if each.verdict != "proved"
        ]
        lines += [f"Its proof does without {each.id}, which is {each.verdict}." for each in unused]
    if (sweep := result.long_sweep or result.sweep) and sweep.points:
        lines += [f"mpmath: {sentence}" for sentence in sweep.stopped]
    return lines
