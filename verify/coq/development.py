"""Proofs written in Coq by hand, which may build on the claims' theorems, and the file that gathers them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from verify.coq.project import ROOT, logical_name, marked

PROVED = "Proved.v"
_REQUIRE = re.compile(rf"^From {ROOT}((?:\.\w+)*) Require (?:Import )?([\w ]+)\.$", re.MULTILINE)


@dataclass(frozen=True)
class Goal:
    """A row's theorem. Proved.v states it again, so the file that proves it cannot change its meaning."""

    id: str
    name: str  # in Proved.v; rows may share one
    proposition: str  # in Coq, with qualified names; empty if the file itself is what states it
    file: str
    theorem: str  # its name in that file
    statement: str  # for readers


@dataclass(frozen=True)
class Development:
    files: Mapping[str, str] = field(default_factory=dict)  # by relative path
    goals: tuple[Goal, ...] = ()
    unsupported: Mapping[str, str] = field(default_factory=dict)  # why a row's proof could not be written
    failed: Mapping[str, str] = field(default_factory=dict)  # rows that fail before Coq is asked


def required(text: str) -> list[str]:
    """The paths of our files that a file requires. Each `From Verify... Require` takes one line."""
    return [
        str(PurePosixPath(*folders.split("."), f"{name}.v"))
        for folders, names in _REQUIRE.findall(text)
        for name in names.split()
    ]


def all_required(paths: Iterable[str], files: Mapping[str, str]) -> list[str]:
    """The paths and all that they require, each after its own needs. Some may lie outside `files`."""
    found: dict[str, None] = {}

    def visit(path: str) -> None:
        if path not in found:
            for needed in required(files.get(path, "")):
                visit(needed)
            found[path] = None

    for path in paths:
        visit(path)
    return list(found)


def proved_file(goals: Sequence[Goal]) -> str:
    """Print Assumptions is asked once for all, as in the file of the claims' theorems."""
    distinct = {goal.name: goal for goal in goals}.values()
    modules = [logical_name(path) for path in dict.fromkeys(goal.file for goal in distinct)]
    head = [
        f"From {folder} Require {name}." for folder, _, name in (each.rpartition(".") for each in modules)
    ]
    theorems = [f"{_restated(goal)}\nCheck {goal.name}." for goal in distinct]
    uses = "".join(f"  let _ := {goal.name} in\n" for goal in distinct)
    return marked(
        "\n".join(head), *theorems, f"Definition All_proved :=\n{uses}  tt.\nPrint Assumptions All_proved."
    )


def _restated(goal: Goal) -> str:
    proof = f"{logical_name(goal.file)}.{goal.theorem}"
    if not goal.proposition:
        return f"Definition {goal.name} := {proof}."
    return f"Theorem {goal.name} : {goal.proposition}.\nProof. exact {proof}. Qed."


def development_files(development: Development) -> dict[str, str]:
    """Only those that the goals need."""
    if not development.goals:
        return {}
    needed = all_required((goal.file for goal in development.goals), development.files)
    files = {path: marked(development.files[path].rstrip()) for path in needed if path in development.files}
    return {**files, PROVED: proved_file(development.goals)}
