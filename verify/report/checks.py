"""What each check made of one result, in words."""

from verify.coq.check import CoqReport
from verify.gate.results import Result
from verify.precision.findings import Sweep, place_text
from verify.report.wording import Check, counted, tone, verdict_words


def checks(result: Result, coq: CoqReport) -> tuple[Check, ...]:
    if result.claim:
        return _kernel(result), _mpmath(result), _coq(result, coq)
    found = [_whole_proof(result, coq)] if result.whole_proof else []
    if (citation := getattr(result.subject, "citation", "")) and result.coq != "checked":
        found.append(
            Check("Without Coq" if result.whole_proof else "Not checked by machine", "cited", "", citation)
        )
    if result.test:
        shade = {"passed": "tested", "failed": "fails", "inconclusive": "open"}[result.test.status]
        found.append(Check("Test", shade, result.test.status, result.test.detail))
    return tuple(found)


def _least_margin(sweep: Sweep) -> str:
    return f"least margin {sweep.least.margin} {place_text(sweep.least.point)}" if sweep.least else ""


def _kernel(result: Result) -> Check:
    if result.certificate is None:
        return Check("Kernel", tone(result), verdict_words(result), "no certificate stands")
    detail = {
        "proved": "for the whole domain",
        "refuted": "by an exact counterexample",
        "vacuous": "no point meets the conditions",
    }[result.verdict]
    return Check("Kernel", tone(result), result.verdict, detail)


def _mpmath(result: Result) -> Check:
    sweep = result.long_sweep or result.sweep
    if result.conflict:
        return Check("mpmath", "fails", "disagrees")
    if result.sides and all(side.value != "out of range" for side in result.sides):
        return Check("mpmath", "tested", "no conflict", "at the counterexample")
    if sweep is None or not sweep.points:
        return Check("mpmath", "none", "no point evaluated", " ".join(sweep.stopped) if sweep else "")
    points = counted(sweep.points, "point")
    if sweep.violation:
        return Check("mpmath", "open", f"a violation in {points}", sweep.violation)
    return Check("mpmath", "tested", f"no violation at {points}", _least_margin(sweep))


def _whole_proof(result: Result, coq: CoqReport) -> Check:
    entry = coq.claims[result.id]
    shade = {"checked": "whole", "failed": "fails"}.get(entry.status, "none")
    return Check(
        "Coq", shade, entry.status, entry.reason or "the whole statement, with only the standard axioms"
    )


def _coq(result: Result, coq: CoqReport) -> Check:
    entry = coq.claims[result.id]
    if result.certificate is None:
        return Check("Coq", "none", "no proof to check")
    if entry.status == "not run":
        return Check("Coq", "none", "did not run")
    shade = {"checked": "solid", "failed": "fails"}.get(entry.status, "none")
    return Check("Coq", shade, entry.status, entry.reason)
