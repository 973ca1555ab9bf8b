"""Gathers all that the report says about the paper."""

import math
import re
from collections.abc import Mapping, Sequence

from verify.gate.evidence import Section
from verify.gate.results import Result
from verify.gate.runner import check_claims
from verify.paper import catalog, development, identities, released
from verify.paper.audits.section import section as audits
from verify.paper.simulation.section import section as simulation
from verify.paper.subsampling.section import section as subsampling
from verify.paper.sweeps import FULL, LongSweeps
from verify.paper.tuning import audit, sections, stronger
from verify.paper.tuning.instances import Instance, near_two_instance
from verify.report.margins import margins_section
from verify.report.model import Group, Report
from verify.report.page_proofs import PendingProofs, WrittenProofs
from verify.runtime.errors import InputError
from verify.runtime.progress import progress_bar
from verify.runtime.workers import Failure, Job, Pool, Ticket

_EXPERIMENTS = {"subsampling": subsampling, "simulation": simulation, "audits": audits}  # the slowest first
_EXPERIMENT_SECONDS = 1800.0
_KINDS = {"Algorithm": 1, "Definition": 2}  # these come after the theorems, lemmas and propositions


def paper_report(
    seconds: float, jobs: int | None, progress: bool = False
) -> tuple[Report, Sequence[WrittenProofs]]:
    claims, near_two = catalog.claims(), near_two_instance()
    with Pool(jobs) as pool:
        # These fill the gaps that the rounds of proving leave, with the short jobs last.
        experiments = pool.defer(Job(each, (), _EXPERIMENT_SECONDS) for each in _EXPERIMENTS.values())
        sweeps = LongSweeps(claims, pool)
        paper = claims, catalog.rows(), catalog.RESTS_ON
        results = check_claims(*paper, seconds=seconds, jobs=pool, progress=progress)
        certified = stronger.certify(seconds, pool, progress)
        near_two_results = development.certified([near_two], seconds, pool, progress)
        kept = released.results(seconds, pool)
        further = [
            *(Group(each.id, _with_theorems(each, certified.results)) for each in certified.variants),
            Group(near_two.id, tuple(near_two_results)),
            Group(released.TITLE, tuple(kept)),
        ]
        further_results = [result for group in further for result in group.members]
        proofs = PendingProofs(results, further_results, pool)
        audited = audit.audit(seconds, pool, progress, certified.results.values())
        results = sweeps.added_to(results, progress)
        parts = [
            margins_section(results, FULL.description()),
            identities.section(results),
            sections.audit_section(audited),
            *sections.stronger_sections(certified),
            *_sections(pool, experiments, progress),
        ]
        written = proofs.written()
    groups = statement_groups(results)
    report = Report(
        catalog.TITLE,
        tuple(results),
        groups,
        tuple(group.head.id for group in groups if group.head and not group.title.startswith(tuple(_KINDS))),
        tuple(catalog.findings()),
        tuple(filter(None, parts)),
        tuple(further),
        development=development.development([*results, *further_results], [*certified.variants, near_two]),
    )
    return report, written


def _with_theorems(made: Instance, results: Mapping[str, Result]) -> tuple[Result, ...]:
    return *development.theorem_rows(made, results), *(results[claim.id] for claim in made.claims())


def statement_groups(results: Sequence[Result]) -> tuple[Group, ...]:
    """Each numbered statement in the paper's order, with the claims and tests that belong to it."""
    numbered = [
        each for each in results if each.id in catalog.CENTRAL or getattr(each.subject, "numbered", False)
    ]
    numbered.sort(key=_place)
    heads = {head.source: head for head in numbered}

    def home(result: Result) -> str:
        named = [name for name in re.findall(r"[A-Z][a-z]+ [0-9]+", result.source) if name in heads]
        return next(iter(named or [head.source for head in numbered if result.id in head.rests_on]), "")

    members: dict[str, list[Result]] = {name: [] for name in (*heads, "")}
    for result in results:
        if result.id not in {head.id for head in numbered}:
            members[home(result)].append(result)
    return tuple(
        Group(name or "Other claims", tuple(found), heads.get(name))
        for name, found in members.items()
        if name or found
    )


def _place(statement: Result) -> tuple[int, float]:
    """A statement that the paper gives no number comes after the others of its kind."""
    kind = next((rank for name, rank in _KINDS.items() if statement.source.startswith(name)), 0)
    number = re.match(r"[A-Z][a-z]+ ([0-9]+)(,|$)", statement.source)
    return kind, int(number[1]) if number else math.inf


def _sections(pool: Pool, experiments: Sequence[Ticket], progress: bool) -> list[Section]:
    done = []
    with progress_bar("experiments", len(experiments), progress) as advance:
        for name, ticket in zip(_EXPERIMENTS, experiments, strict=True):
            if isinstance(section := pool.value_of(ticket), Failure):
                section.raise_if_fault(f"the report's section on {name}")
                raise InputError(f"the report's section on {name} could not be computed: {section.reason}")
            done.append(section)
            advance()
    return done
