"""Checks claim files, or the paper, for both ways in. It loads nothing that prints a proof."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from verify.gate.log_bases import with_base_notes
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.language.claim import Claim
from verify.reading.claim_file import load_claims
from verify.runtime.errors import InputError
from verify.runtime.store import Store


def check_files(
    files: Sequence[str],
    only: Sequence[str],
    seconds: float,
    jobs: int | None,
    progress: bool = False,
    when_read: Callable[[Iterable[Claim]], object] = lambda _: None,
    store: Store | None = None,
) -> list[Result]:
    """With no files, the paper."""
    if files:
        claims = load_claims(files)
        when_read(claim for claim in claims if claim.id in only or not only)
        results = check_claims(claims, only=only, seconds=seconds, jobs=jobs, progress=progress, store=store)
        if broken := {each.id for each in results if each.verdict == "refuted" != each.expect}:
            with suppress(InputError):
                swapped = [claim for claim in load_claims(files, swaps_log=True) if claim.id in broken]
                return with_base_notes(results, swapped, seconds, jobs, store)
        return results
    from verify.paper import catalog  # 0.3 s, which other claims do without

    only = [catalog.ALIASES.get(each, each) for each in only]
    paper = catalog.claims(), catalog.rows(), catalog.RESTS_ON
    return check_claims(*paper, only=only, seconds=seconds, jobs=jobs, progress=progress, store=store)
