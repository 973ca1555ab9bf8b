"""The proofs that the two pages show. They take seconds to write, so a pool can do that beside other work."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from verify.certificates.packing import pack, unpack
from verify.gate.results import Result
from verify.kernel.check import Certificate
from verify.report.proofs.trees import Proof, proofs_of
from verify.runtime.workers import Failure, Job, Pool

_SECONDS = 600.0


class Room(NamedTuple):
    """The most that proofs may weigh on a page."""

    each: int
    total: int


IN_HTML = Room(2500, 70_000)  # a unit is about 25 bytes of MathML
IN_MARKDOWN = Room(1200, 25_000)  # GitHub shows no file over 512 kB


@dataclass(frozen=True)
class WrittenProofs:
    room: Room
    sources: list[tuple[str, str, Certificate]]
    by_id: dict[str, Proof]


def page_proofs(results: Iterable[Result], room: Room, written: Iterable[WrittenProofs]) -> dict[str, Proof]:
    """Those written earlier serve only if no verdict has been withdrawn since."""
    results = list(results)
    for each in written:
        if (each.room, each.sources) == (room, _sources(results)):
            return each.by_id
    return proofs_of(results, *room)


class PendingProofs:
    """They start before the pool's other deferred jobs. Only the HTML page shows the `further` ones."""

    def __init__(self, results: Sequence[Result], further: Sequence[Result], pool: Pool) -> None:
        self._pool, self._pages = pool, {IN_HTML: [*results, *further], IN_MARKDOWN: results}
        own, others = _packed(results), _packed(further)
        jobs = Job(_written, (own + others, IN_HTML), _SECONDS), Job(_written, (own, IN_MARKDOWN), _SECONDS)
        self._tickets = pool.defer(jobs, first=True)

    def written(self) -> tuple[WrittenProofs, ...]:
        """Without those whose job failed, which the page then writes itself."""
        values = map(self._pool.value_of, self._tickets)
        return tuple(
            WrittenProofs(room, _sources(results), value)
            for (room, results), value in zip(self._pages.items(), values, strict=True)
            if not isinstance(value, Failure)
        )


def _sources(results: Iterable[Result]) -> list[tuple[str, str, Certificate]]:
    return [(each.id, each.verdict, each.certificate) for each in results if each.certificate]


def _packed(results: Iterable[Result]) -> list[tuple[Result, bytes]]:
    return [(replace(each, certificate=None), pack(each.certificate)) for each in results if each.certificate]


def _written(packed: Iterable[tuple[Result, bytes]], room: Room) -> dict[str, Proof]:
    return proofs_of([replace(result, certificate=unpack(data)) for result, data in packed], *room)
