"""Compiles the files in the order of their needs, and traces each failure to the theorems that it touches."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import partial
from graphlib import TopologicalSorter
from typing import TypeVar

from verify.coq import project
from verify.coq.axioms import objection
from verify.coq.compiler import Compiler, Run, reached
from verify.coq.development import PROVED, Development, Goal, development_files, proved_file, required
from verify.coq.project import THEOREMS, Export

DEFAULT_SECONDS = 120.0
VERSIONS = "Coq 8.16 to 8.20"
_NO_SUCH_LIBRARY = ("Cannot find a physical path", "Unable to locate library")

Theorem = TypeVar("Theorem", Export, Goal)
Steps = dict[str, tuple[Sequence[str], Callable[[], None]]]  # by path: what it needs, and how to compile it


class Unfit(Exception):
    """Coq is installed, but cannot build the library. That says nothing about the proofs."""


class Build:
    """A theorem that coqc rejects is left out of its file and the file compiled again, so it fails alone."""

    def __init__(self, compiler: Compiler, claims: Sequence[Export], development: Development) -> None:
        self.compiler, self.claims, self.goals = compiler, claims, development.goals
        self.problems: dict[str, str] = {}  # by id
        self.accepted: dict[str, Run] = {}  # by path
        self.rejected: dict[str, str] = {}  # by path
        self.library = project.library_files()
        self.steps = self._steps(development_files(development)) if claims or self.goals else {}

    def _steps(self, proofs: Mapping[str, str]) -> Steps:
        """The most urgent first: all certificates wait for the library."""
        library = list(self.library)
        steps: Steps = {
            path: (needs, partial(self._build_library, path, needs))
            for path, needs in project.library_needs().items()
        }
        groups = project.by_file(self.claims)
        for path in sorted(groups, key=lambda path: -sum(len(each.certificate) for each in groups[path])):
            steps[path] = library, partial(self._check_certificates, groups[path])
        steps[THEOREMS] = [*library, *groups], self._check_theorems
        for path, text in proofs.items():
            step = self._check_goals if path == PROVED else partial(self._check_proofs, path, text)
            steps[path] = required(text), step
        return steps

    def run(self, jobs: int, advance: Callable[[], object]) -> None:
        order = TopologicalSorter({path: needs for path, (needs, _) in self.steps.items()})
        order.prepare()
        ready: list[str] = []
        running: dict[Future[None], str] = {}
        with ThreadPoolExecutor(jobs) as pool:
            try:
                while order.is_active():
                    ready = sorted([*ready, *order.get_ready()], key=list(self.steps).index)
                    while ready and len(running) < jobs:
                        path = ready.pop(0)
                        running[pool.submit(self.steps[path][1])] = path
                    for future in wait(running, return_when=FIRST_COMPLETED).done:
                        future.result()
                        order.done(running.pop(future))
                        advance()
            except BaseException:
                self.compiler.stopping.set()
                raise

    def _runs(self, paths: Iterable[str]) -> list[Run]:
        return [self.accepted[path] for path in paths]

    def _compile_ours(self, path: str, text: str, needs: Iterable[str]) -> Run:
        """The time limit is meant for claims, so a short one does not hold for files written by hand."""
        seconds = max(self.compiler.seconds, DEFAULT_SECONDS)
        return self.compiler.compile(path, text, self._runs(needs), seconds=seconds)

    def _build_library(self, path: str, needs: Sequence[str]) -> None:
        self.accepted[path] = run = self._compile_ours(path, self.library[path], needs)
        problem = run.problem.rstrip(".")
        if any(words in problem for words in _NO_SUCH_LIBRARY):
            raise Unfit(f"A library of Coq is not installed ({problem})")
        if problem:
            raise Unfit(
                f"This installation of Coq cannot build the library, which is made for {VERSIONS} "
                f"({path}: {problem})"
            )

    def _check_certificates(self, claims: Sequence[Export]) -> None:
        path = claims[0].path
        if run := self._compile(
            path, claims, project.certificate_file, lambda each: each.lemma, self.library
        ):
            self.accepted[path] = run

    def _check_theorems(self) -> None:
        needs = [*self.library, *project.by_file(self._standing(self.claims))]
        run = self._compile_soundly(
            THEOREMS, self.claims, project.theorem_file, lambda each: each.qualified_theorem, needs
        )
        if run:
            self.accepted[THEOREMS] = run
        else:
            self.rejected[THEOREMS] = f"{THEOREMS}: coqc accepted none of its theorems"

    def _check_proofs(self, path: str, text: str) -> None:
        needs = required(text)
        if broken := [self.rejected[each] for each in needs if each in self.rejected]:
            self.rejected[path] = broken[0]
        elif (run := self._compile_ours(path, text, needs)).problem:
            self.rejected[path] = f"{path}: {run.problem}"
        else:
            self.accepted[path] = run

    def _check_goals(self) -> None:
        self.problems |= {
            goal.id: self.rejected[goal.file] for goal in self.goals if goal.file in self.rejected
        }
        needs = [goal.file for goal in self._standing(self.goals)]
        self._compile_soundly(PROVED, self.goals, proved_file, lambda each: each.name, needs)

    def _fail(self, theorems: Iterable[Theorem], problem: str) -> None:
        self.problems.update((theorem.id, problem) for theorem in theorems)

    def _standing(self, theorems: Iterable[Theorem]) -> list[Theorem]:
        return [theorem for theorem in theorems if theorem.id not in self.problems]

    def _compile(
        self,
        path: str,
        theorems: Sequence[Theorem],
        text_of: Callable[[Sequence[Theorem]], str],
        milestone_of: Callable[[Theorem], str],
        needs: Iterable[str],
    ) -> Run | None:
        """The run that accepted all the theorems that are still standing; None if none is."""
        while theorems := self._standing(theorems):
            milestones = list(map(milestone_of, theorems))
            run = self.compiler.compile(path, text_of(theorems), self._runs(needs), milestones)
            done = reached(run.output, milestones)
            if not run.problem and done == len(theorems):
                return run
            self._fail(theorems[done : done + 1] or theorems, run.problem or "coqc did not confirm it")
        return None

    def _compile_soundly(
        self,
        path: str,
        theorems: Sequence[Theorem],
        text_of: Callable[[Sequence[Theorem]], str],
        milestone_of: Callable[[Theorem], str],
        needs: Sequence[str],
    ) -> Run | None:
        """The assumptions are listed for all theorems together; one that is foreign is traced by halving."""

        def attempt(part: Sequence[Theorem]) -> Run | None:
            run = self._compile(path, part, text_of, milestone_of, needs)
            if run is None or not (problem := objection(run.output)):
                return run
            part = self._standing(part)
            if len(part) == 1:
                self._fail(part, problem)
            else:
                attempt(part[: len(part) // 2])
                attempt(part[len(part) // 2 :])
            return None

        # After a tracing, the second attempt leaves the file with all that still stand.
        return attempt(theorems) or attempt(theorems)
