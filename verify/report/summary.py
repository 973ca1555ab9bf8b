"""The first screen: does it hold, and what is wrong? Every word of the answer follows from the results."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from verify.coq.check import CoqReport
from verify.gate.evidence import Finding
from verify.gate.results import Result, Status
from verify.precision.findings import place_text
from verify.report.model import Report
from verify.report.wording import Check, anchor, counted, short_name, tone, verdict_words

_LISTED = 10


@dataclass(frozen=True)
class Problem:
    tone: str
    title: str
    detail: str
    anchor: str


@dataclass(frozen=True)
class Summary:
    status: Status
    headline: str
    sentences: tuple[str, ...]
    checks: tuple[Check, ...]
    main_title: str
    main: tuple[Result, ...]
    problems: tuple[Problem, ...]
    more_problems: tuple[Problem, ...]


def summarize(report: Report) -> Summary:
    # A statement that is open only through its supports is no problem of its own.
    causes = [each for each in report.results if each.claim or (each.test and each.test.status != "passed")]
    failing, still_open = ([each for each in causes if each.status == status] for status in ("fails", "open"))
    gaps = [finding for finding in report.findings if finding.status == "confirmed"]
    explained = {name for finding in gaps for name in finding.evidence}
    errata = [each for each in causes if tone(each) == "erratum" and each.id not in explained]
    problems = [_problem(each) for each in failing]
    problems += [
        Problem("fails", short_name(each), "Coq did not accept it", anchor(each.id))
        for each in report.rejected_by_coq
    ]
    problems += [_problem(each) for each in (*still_open, *errata)]
    problems += [Problem(finding_label(report, gap)[0], gap.title, "", f"finding-{gap.id}") for gap in gaps]
    main = [report.by_id[name] for name in report.main] or report.results[:_LISTED]
    return Summary(
        "fails"
        if failing or report.rejected_by_coq or any(gap.breaks_theorem for gap in gaps)
        else "open"
        if still_open
        else "holds",
        _headline(report, len(failing), len(still_open), gaps),
        tuple(_sentences(report)),
        (_kernel(report), _mpmath(report), coq_tally(report.results, report.coq)),
        "Main results"
        if report.main
        else "Claims"
        if len(main) == len(report.results)
        else "The first claims",
        tuple(main),
        tuple(problems[:_LISTED]),
        tuple(problems[_LISTED:]),
    )


def finding_label(report: Report, finding: Finding) -> tuple[str, str]:
    """The tone and the words. A finding stands only while all its evidence does."""
    if any(report.by_id[name].status != "holds" for name in finding.evidence):
        return "open", "evidence incomplete"
    if finding.status != "confirmed":
        return "cited", finding.status
    return ("fails", "breaks a theorem") if finding.breaks_theorem else ("erratum", "confirmed")


def _headline(report: Report, failing: int, still_open: int, gaps: list[Finding]) -> str:
    undecided = counted(still_open, "statement is", "statements are") + " undecided."
    if failing:
        return counted(failing, "statement fails.", "statements fail.") + f" {undecided}" * bool(still_open)
    if report.rejected_by_coq:
        return f"Not confirmed: Coq did not accept {counted(len(report.rejected_by_coq), 'proof')}."
    if breaking := sum(gap.breaks_theorem for gap in gaps):
        return f"Of {counted(len(gaps), 'gap')}, {counted(breaking, 'breaks', 'break')} a theorem."
    if still_open:
        return f"Not settled: {undecided}"
    whole = [result for result in report.results if result.whole_proof]
    if gaps and whole and all(result.coq == "checked" for result in whole):
        return f"The main theorem is proved in Coq. Of {counted(len(gaps), 'gap')}, none breaks a theorem."
    if gaps:
        return f"The arithmetic holds, with repairs. Of {counted(len(gaps), 'gap')}, none breaks a theorem."
    if errata := sum(tone(result) == "erratum" for result in report.results):
        return f"All is as expected, with {counted(errata, 'known error')} confirmed."
    if any(result.claim is None for result in report.results):
        return "The arithmetic holds."
    return "The claim is proved." if len(report.results) == 1 else "Every claim is proved."


def _sentences(report: Report) -> list[str]:
    claims = [result for result in report.results if result.claim]
    words = Counter(map(verdict_words, claims))
    proved = words.pop("proved", 0)
    parts = [f"{counted(proved, 'is', 'are')} proved for the whole domain"]
    if errata := words.pop("refuted, as expected", 0):
        parts.append(f"{counted(errata, 'is a known error', 'are known errors')}, refuted by counterexample")
    parts += [f"{counted(count, 'is', 'are')} {verdict}" for verdict, count in sorted(words.items())]
    sentences = [f"Of {counted(len(claims), 'arithmetic claim')}, {'; '.join(parts)}."]
    if further := [result for result in report.further_results if result.claim]:
        holding = sum(result.status == "holds" for result in further)
        sentences.append(
            f"Of {counted(len(further), 'further claim')}, for stronger results, {holding} hold."
        )
    whole = Counter(result.coq for result in report.results)
    if checked := whole["checked"]:
        sentences.append(
            f"Coq proves {counted(checked, 'statement')} whole, probability and privacy included."
        )
    if not_run := whole["not run"]:
        sentences.append(
            f"For {counted(not_run, 'statement')} a whole proof in Coq exists and was not run here."
        )
    cited = [
        each for each in report.results if getattr(each.subject, "citation", "") and each.coq != "checked"
    ]
    if cited:
        tests = [result.test.status for result in report.results if result.test]
        sentences.append(
            f"Nothing else is proved by machine: {counted(len(cited), 'statement rests', 'statements rest')} "
            f"on prose or a citation, and {tests.count('passed')} of {counted(len(tests), 'test')} passed."
        )
    return sentences


def _problem(result: Result) -> Problem:
    words = verdict_words(result) + (f", {place_text(result.witness)}" if result.witness else "")
    title = f"{short_name(result)}: {result.title}" if result.title else result.id
    return Problem(tone(result), title, words, anchor(result.id))


def _kernel(report: Report) -> Check:
    claims = [result for result in report.results if result.claim]
    decided = sum(result.certificate is not None for result in claims)
    return Check(
        "Kernel",
        "solid" if decided == len(claims) else "open",
        f"{decided:,} of {len(claims):,} decided",
        "A certificate for each proof and each counterexample, in exact arithmetic.",
    )


def _mpmath(report: Report) -> Check:
    sweeps = [sweep for each in report.results for sweep in (each.sweep, each.long_sweep) if sweep]
    points = sum(sweep.points for sweep in sweeps)
    if conflicts := sum(bool(result.conflict) for result in report.results):
        return Check("mpmath", "fails", counted(conflicts, "conflict"), "It contradicts the kernel.")
    if not points:
        return Check("mpmath", "none", "no point evaluated")
    digits = min(sweep.digits for sweep in sweeps)
    detail = f"The statements themselves, at {counted(points, 'point')}, to {digits} digits or more."
    return Check("mpmath", "tested", "no conflict", detail)


def coq_tally(results: Sequence[Result], coq: CoqReport) -> Check:
    counts = Counter(
        coq.claims[result.id].status for result in results if result.certificate or result.whole_proof
    )
    if counts["not run"]:
        return Check("Coq", "none", "did not run", "Coq did not run where this report was made.")
    if not counts:
        return Check("Coq", "none", "no proof to check")
    whole = ", and the theorems whole" * any(result.whole_proof for result in results)
    total, checked = counts.total(), counts.pop("checked", 0)
    rest = ", ".join(f"{count:,} {status}" for status, count in sorted(counts.items()))
    return Check(
        "Coq",
        "fails" if counts["failed"] else "solid" if checked else "none",
        f"{checked:,} of {total:,} checked",
        f"Each verdict again, without trusting the kernel{whole}" + (f"; {rest}." if rest else "."),
    )
