"""From results to Coq files, and to what coqc made of each claim."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from verify.coq import project
from verify.coq.build import DEFAULT_SECONDS, Build, Unfit
from verify.coq.compiler import Compiler
from verify.coq.development import Development, Goal, development_files, required
from verify.coq.installation import find_compiler
from verify.coq.project import Export
from verify.gate.results import Result
from verify.runtime.progress import progress_bar
from verify.runtime.store import cache_folder

INSTALL = "apt-get install --no-install-recommends coq libcoq-interval libcoq-coquelicot"
NOT_RUN_HERE = "The proof exists and was not run here."

Status = Literal["checked", "failed", "unsupported", "not run"]


@dataclass(frozen=True)
class CoqResult:
    status: Status
    reason: str = ""  # empty if checked
    statement: str = ""  # the theorem with its definitions, in Coq; empty if unsupported

    def as_json(self) -> dict[str, str | None]:
        return {"coq": self.status, "coq_reason": self.reason or None, "coq_theorem": self.statement or None}


@dataclass(frozen=True)
class CoqReport:
    files: Mapping[str, str]  # by relative path; the same whether or not Coq ran
    claims: Mapping[str, CoqResult]  # by id, one for each result
    missing: str = ""  # if Coq could not run: why, and what to install
    compiled: tuple[str, ...] = ()  # the files that coqc ran on, since the cache lacked them


class _Absent(Exception):
    """There is no Coq here, which says nothing about the proofs."""


def check_with_coq(
    results: Iterable[Result],
    *,
    run: bool = True,
    jobs: int | None = None,
    seconds: float = DEFAULT_SECONDS,
    cache: Path | None = None,
    progress: bool = False,
    development: Development | None = None,
) -> CoqReport:
    """With `run` false, only the text is made. `seconds` is the time that coqc may spend on one claim.

    `development` has the proofs of rows, if any has one.
    """
    results = list(results)
    reasons = {result.id: project.why_unsupported(result) for result in results}
    exports = project.exports(
        [
            (each.claim, each.certificate)
            for each in results
            if each.claim and each.certificate and not reasons[each.id]
        ]
    )
    development = development or Development()
    missing, why_not_run, problems = "", "Coq did not run", None
    compiled: list[str] = []
    try:
        if run:
            problems, compiled = check_exports(exports, jobs, seconds, cache, progress, development)
    except (_Absent, Unfit) as what:
        missing = f"{what}. On Debian or Ubuntu: {INSTALL}"
        if isinstance(what, Unfit):
            why_not_run = str(what)

    def outcome(theorem: Export | Goal, if_not_run: str) -> CoqResult:
        if problems is None:
            return CoqResult("not run", if_not_run, theorem.statement)
        problem = problems.get(theorem.id, "")
        return CoqResult("failed" if problem else "checked", problem, theorem.statement)

    claims = {
        each: CoqResult("unsupported", why) for each, why in {**reasons, **development.unsupported}.items()
    }
    claims |= {each: CoqResult("failed", why) for each, why in development.failed.items()}
    claims |= {export.id: outcome(export, why_not_run) for export in exports}
    claims |= {goal.id: outcome(goal, NOT_RUN_HERE) for goal in development.goals}
    proofs = development_files(development)
    files = project.project_files(exports, {path: required(text) for path, text in proofs.items()})
    return CoqReport(files | proofs, claims, missing, tuple(compiled))


def check_exports(
    exports: Sequence[Export],
    jobs: int | None,
    seconds: float,
    cache: Path | None,
    progress: bool = False,
    development: Development | None = None,
) -> tuple[dict[str, str], list[str]]:
    """Why each claim or row that failed did so, and the files that had to be compiled."""
    coqc = find_compiler()
    if coqc is None:
        raise _Absent("Coq is not installed: there is no coqc or rocq on the PATH")
    with Compiler(coqc, cache or cache_folder("coq"), seconds) as compiler:
        build = Build(compiler, exports, development or Development())
        with progress_bar("coqc", len(build.steps), progress) as advance:
            build.run(jobs or os.cpu_count() or 1, advance)
    return build.problems, compiler.compiled
