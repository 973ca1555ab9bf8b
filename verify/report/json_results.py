"""Results as JSON. Every entry has every key, with null or an empty list where it does not apply."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from verify.certificates.format import statement_to_json
from verify.gate.evidence import Row
from verify.gate.results import STRONGEST_FIRST, Result, exit_status
from verify.language.latex import statement_latex

FORMAT_VERSION = 1


def result_json(result: Result) -> dict[str, Any]:
    claim = result.claim
    return {
        "id": result.id,
        "verdict": result.verdict,
        "expect": claim.expect if claim else None,
        "status": result.status,
        "title": result.title,
        "source": result.source,
        "file": claim.file if claim and claim.file else None,
        "line": claim.line if claim and claim.file else None,
        "statement": statement_to_json(claim.statement) if claim else None,
        "latex": statement_latex(claim.statement) if claim else None,
        "witness": result.witness if claim and result.verdict == "refuted" else None,
        "found": result.found or None,
        "sides": [asdict(side) for side in result.sides],
        "stuck": list(result.stuck),
        "other_base": result.base_note or None,
        "conflict": result.conflict or None,
        "internal_error": result.fault or None,
        "sweep": asdict(result.sweep) if result.sweep else None,
        "test": asdict(result.test) if result.test else None,
        "citation": result.subject.citation or None if isinstance(result.subject, Row) else None,
        "rests_on": list(result.rests_on),
        "weakest_support": {"id": result.weakest, "verdict": result.support} if result.weakest else None,
    }


def results_json(results: Sequence[Result]) -> dict[str, Any]:
    counts = Counter(result.verdict for result in results)
    return {
        "format_version": FORMAT_VERSION,
        "exit_status": exit_status(results),
        "counts": {verdict: counts[verdict] for verdict in STRONGEST_FIRST},
        "claims": [result_json(result) for result in results],
    }
