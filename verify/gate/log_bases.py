"""Says so when the verdict on a claim turns on the base of a bare log."""

from collections.abc import Sequence
from dataclasses import replace

from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.language.claim import Claim
from verify.language.statement import Statement
from verify.runtime.store import Store

_BASES = {"ln": "e", "log2": "2", "log10": "10"}
_VERBS = {"proved": "holds", "refuted": "fails"}
_MOST_SECONDS = 3.0  # it is only a remark


def with_base_notes(
    results: Sequence[Result],
    swapped: Sequence[Claim],
    seconds: float,
    jobs: int | None,
    store: Store | None = None,
) -> list[Result]:
    """`swapped` holds some of the claims again, read with the other base."""
    own = {each.id: each.claim for each in results if each.claim and each.verdict in _VERBS}
    others = [
        replace(each, uses=())
        for each in swapped
        if each.id in own and each.statement != own[each.id].statement
    ]
    if not others:
        return list(results)
    checked = check_claims(others, seconds=min(seconds, _MOST_SECONDS), jobs=jobs, sweep=False, store=store)
    decided = {each.id: each for each in checked}
    return [_noted(each, decided[each.id]) if each.id in decided else each for each in results]


def _noted(result: Result, other: Result) -> Result:
    if not result.claim or not other.claim or {result.verdict, other.verdict} != set(_VERBS):
        return result
    here, there = _bases(result.claim.statement, other.claim.statement)
    remedy = f"log_base {there}" if result.claim.file else f"--log-base {there}"
    note = (
        f"It {_VERBS[result.verdict]} with log in base {here}, as it was read, "
        f"but {_VERBS[other.verdict]} in base {there} ({remedy})."
    )
    return replace(result, base_note=note)


def _bases(first: Statement, second: Statement) -> tuple[str, str]:
    """The two differ in their logarithms alone, so some pair of terms shows both bases."""
    pairs = list(zip(first.terms(), second.terms(), strict=True))
    while True:
        a, b = pairs.pop()
        if a.op != b.op:
            return _BASES[a.op], _BASES[b.op]
        if a is not b:
            pairs += zip(a.args, b.args, strict=True)
            pairs += [(a.value.body, b.value.body)] if a.op == "call" else []
