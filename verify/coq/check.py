"""From results to Coq files, and to what coqc made of each claim."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from verify.coq import project
from verify.coq.axioms import objection
from verify.coq.compiler import Compiler, Run, cache_folder, reached
from verify.coq.installation import find_compiler
from verify.coq.project import Export
from verify.gate.results import Result
from verify.runtime.progress import progress_bar

DEFAULT_SECONDS = 120.0
INSTALL = "apt-get install --no-install-recommends coq libcoq-interval libcoq-coquelicot"
VERSIONS = "Coq 8.16 to 8.20"
_NO_SUCH_LIBRARY = ("Cannot find a physical path", "Unable to locate library")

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


class _Missing(Exception):
    """Coq cannot check anything here, which says nothing about the proofs."""


class _Unfit(_Missing):
    """It is installed, but cannot build the library."""


def check_with_coq(
    results: Iterable[Result],
    *,
    run: bool = True,
    jobs: int | None = None,
    seconds: float = DEFAULT_SECONDS,
    cache: Path | None = None,
    progress: bool = False,
) -> CoqReport:
    """With `run` false, only the text is made. `seconds` is the time that coqc may spend on one claim."""
    results = list(results)
    reasons = {result.id: project.why_unsupported(result) for result in results}
    exports = project.exports(
        [
            (each.claim, each.certificate)
            for each in results
            if each.claim and each.certificate and not reasons[each.id]
        ]
    )
    missing, why_not_run, problems = "", "Coq did not run", None
    compiled: list[str] = []
    try:
        if run:
            problems, compiled = check_exports(exports, jobs, seconds, cache, progress)
    except _Missing as what:
        missing = f"{what}. On Debian or Ubuntu: {INSTALL}"
        if isinstance(what, _Unfit):
            why_not_run = str(what)
    claims = {each: CoqResult("unsupported", reason) for each, reason in reasons.items()}
    for export in exports:
        if problems is None:
            claims[export.id] = CoqResult("not run", why_not_run, export.statement)
        else:
            problem = problems.get(export.id, "")
            claims[export.id] = CoqResult("failed" if problem else "checked", problem, export.statement)
    return CoqReport(project.project_files(exports), claims, missing, tuple(compiled))


def check_exports(
    exports: Sequence[Export], jobs: int | None, seconds: float, cache: Path | None, progress: bool = False
) -> tuple[dict[str, str], list[str]]:
    """Why each claim that failed did so, and the files that had to be compiled."""
    coqc = find_compiler()
    if coqc is None:
        raise _Missing("Coq is not installed: there is no coqc or rocq on the PATH")
    files = len(project.LIBRARY) + len(project.by_file(exports)) + 1
    with (
        Compiler(coqc, cache or cache_folder(), seconds) as compiler,
        progress_bar("coqc", files, progress) as advance,
    ):
        build = _Build(compiler, advance)
        if exports:
            build.check(exports, jobs or os.cpu_count() or 1)
    return build.problems, compiler.compiled


class _Build:
    """A claim that coqc rejects is left out of its file and the file compiled again, so it fails alone."""

    def __init__(self, compiler: Compiler, advance: Callable[[], object]) -> None:
        self.compiler, self.advance = compiler, advance
        self.problems: dict[str, str] = {}
        self.library: list[Run] = []
        self.certificates: dict[str, Run] = {}

    def check(self, claims: Sequence[Export], jobs: int) -> None:
        self._build_library()
        groups = sorted(
            project.by_file(claims).values(), key=lambda group: -sum(len(each.certificate) for each in group)
        )
        with ThreadPoolExecutor(jobs) as pool:
            try:
                list(pool.map(self._check_certificates, groups))
            except BaseException:
                self.compiler.stopping.set()
                raise
        self._check_theorems(claims)

    def _build_library(self) -> None:
        """The time limit is meant for claims, so a short one does not hold for the library."""
        for_a_claim = self.compiler.seconds
        self.compiler.seconds = max(for_a_claim, DEFAULT_SECONDS)
        for path, text in project.library_files().items():
            self.library.append(run := self.compiler.compile(path, text, self.library))
            problem = run.problem.rstrip(".")
            if any(words in problem for words in _NO_SUCH_LIBRARY):
                raise _Unfit(f"A library of Coq is not installed ({problem})")
            if problem:
                raise _Unfit(
                    f"This installation of Coq cannot build the library, which is made for {VERSIONS} "
                    f"({path}: {problem})"
                )
            self.advance()
        self.compiler.seconds = for_a_claim

    def _fail(self, claims: Iterable[Export], problem: str) -> None:
        self.problems.update((claim.id, problem) for claim in claims)

    def _standing(self, claims: Iterable[Export]) -> list[Export]:
        return [claim for claim in claims if claim.id not in self.problems]

    def _compile(
        self,
        path: str,
        claims: Sequence[Export],
        text_of: Callable[[Sequence[Export]], str],
        milestone_of: Callable[[Export], str],
        needs: Sequence[Run],
    ) -> Run | None:
        """The run that accepted all the claims that are still standing; None if none is."""
        while claims := self._standing(claims):
            milestones = list(map(milestone_of, claims))
            run = self.compiler.compile(path, text_of(claims), needs, milestones)
            done = reached(run.output, milestones)
            if not run.problem and done == len(claims):
                return run
            self._fail(claims[done : done + 1] or claims, run.problem or "coqc did not confirm it")
        return None

    def _check_certificates(self, claims: Sequence[Export]) -> None:
        path = claims[0].path
        if run := self._compile(
            path, claims, project.certificate_file, lambda each: each.lemma, self.library
        ):
            self.certificates[path] = run
        self.advance()

    def _check_theorems(self, claims: Sequence[Export]) -> None:
        """The assumptions are listed for all theorems together; one that is foreign is traced by halving."""
        needs = [
            *self.library,
            *(self.certificates[path] for path in project.by_file(self._standing(claims))),
        ]
        run = self._compile(
            project.THEOREMS, claims, project.theorem_file, lambda each: each.qualified_theorem, needs
        )
        if run is None or not (problem := objection(run.output)):
            return
        claims = self._standing(claims)
        if len(claims) == 1:
            return self._fail(claims, problem)
        self._check_theorems(claims[: len(claims) // 2])
        self._check_theorems(claims[len(claims) // 2 :])
