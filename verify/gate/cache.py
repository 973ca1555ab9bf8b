"""What the gate keeps between runs. A kept certificate counts only once the kernel has accepted it again."""

import json
import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from typing import Any

from verify.certificates.format import evidence_from_json, evidence_to_json
from verify.gate.cache_keys import product_key
from verify.gate.decide import Decision, judged
from verify.gate.evidence import TestOutcome
from verify.gate.opinions import Opinion
from verify.language.statement import Statement
from verify.precision.findings import Sample, Side, Sweep
from verify.runtime.store import Store, cache_folder

SWITCH = "VERIFY_NO_CACHE"

_UNFINISHED = b"unfinished "


def users_store() -> Store | None:
    """None if the cache is turned off, the user has no home, or our own source cannot be read."""
    if os.environ.get(SWITCH):
        return None
    try:
        product_key()
        return Store(cache_folder("certificates"))
    except (OSError, RuntimeError):
        return None


def decision_text(decision: Decision) -> bytes:
    """Nothing for a verdict with a remark, which may speak of a proof that the kernel would not see again."""
    if decision.certificate is None:
        return json.dumps({"stuck": decision.stuck}).encode()
    return b"" if decision.stuck else json.dumps(evidence_to_json(decision.certificate)).encode()


def unfinished_entry(stuck: Sequence[str]) -> bytes:
    """For a search that was killed or waited for a core. It is tried again, and only its account is kept."""
    return _UNFINISHED + json.dumps(list(stuck)).encode()


def unfinished_account(entry: bytes) -> tuple[str, ...]:
    """Nothing for any other entry."""
    with suppress(ValueError, TypeError, RecursionError):
        if entry.startswith(_UNFINISHED):
            return _texts(json.loads(entry.removeprefix(_UNFINISHED)))
    return ()


def claim_entry(decision: bytes, opinion: Opinion | None) -> bytes:
    return decision + b"\n" + json.dumps(opinion and asdict(opinion)).encode()


def recalled_claim(statement: Statement, entry: bytes) -> tuple[Decision, Opinion | None]:
    """For a worker, since it may raise anything. The steps are held against the claim's own statement."""
    said, seen = map(json.loads, entry.split(b"\n"))
    opinion = None if seen is None else _opinion(seen)
    if "stuck" in said:
        return Decision("undecided", stuck=_texts(said["stuck"])), opinion
    decision = judged(statement, evidence_from_json(statement, said))
    if decision.certificate is None:
        raise ValueError(decision.stuck)
    return decision, opinion


def row_entry(outcome: TestOutcome) -> bytes:
    return outcome.detail.encode()


def recalled_row(entry: bytes) -> TestOutcome:
    """Only a test that passed is kept."""
    return TestOutcome("passed", entry.decode(errors="replace"))


def _opinion(seen: dict[str, Any]) -> Opinion:
    sweep = None
    if swept := seen["sweep"]:
        least = None
        if sample := swept["least"]:
            least = Sample(
                {name: str(value) for name, value in sample["point"].items()}, str(sample["margin"])
            )
        counts = int(swept["points"]), int(swept["digits"])
        sweep = Sweep(*counts, least, str(swept["violation"]), _texts(swept["stopped"]))
    sides = tuple(Side(str(side["term"]), str(side["value"])) for side in seen["sides"])
    return Opinion(sweep, sides, str(seen["objection"]))


def _texts(lines: list[object]) -> tuple[str, ...]:
    return tuple(map(str, lines))
