"""The paper's theorems whole in Coq: the files in proofs/, the instances, and which row each proves."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.resources import files

from selection.constants import Constants
from verify.coq.development import Development, Goal, all_required
from verify.coq.project import logical_name
from verify.gate.evidence import Row
from verify.gate.results import Result, raise_faults
from verify.gate.runner import check_claims
from verify.gate.support import with_support
from verify.paper import released
from verify.paper.traces import traces_source
from verify.paper.tuning.bounds import theorem_5_bound, theorem_9_bound
from verify.paper.tuning.instances import (
    NEAR_TWO_ID,
    PAPER_ID,
    ROOM,
    Instance,
    instance,
    instance_file,
    near_two_instance,
    paper_instance,
    statements,
    stronger_instances,
)
from verify.runtime.workers import Workers

STATEMENTS = "Paper/Statements.v"
_DEFINITION = re.compile(r"^Definition (\w+)\b.*?\.$", re.MULTILINE | re.DOTALL)
_TRACES = Goal(
    "model-matches-code",
    "traces_hold",
    "",
    "Paper/Traces.v",
    "traces_hold",
    "(* Paper/Traces.v has a theorem for each run. The first section of Paper/Replay.v gives its meaning. *)",
)
_SLOWER = 3  # Lemma 11 for an exponent near 2 takes the prover far longer than any claim of the gate
_CARRIED_OVER = "The paper's argument, with these constants."


@cache
def proofs() -> dict[str, str]:
    """The files that are written by hand, by their path among the exported ones."""
    sources = sorted((files("verify.paper") / "proofs").iterdir(), key=lambda each: each.name)
    return {f"Paper/{each.name}": each.read_text("utf-8") for each in sources if each.name.endswith(".v")}


def needed_instances(results: Iterable[Result]) -> list[Instance]:
    """Those that the rows among the results rest on."""
    needed = all_required((goal.file for goal in _stated_goals(results)), proofs())
    return [each for each in (paper_instance(), near_two_instance()) if each.path in needed]


def certified(instances: Sequence[Instance], seconds: float, jobs: Workers, progress: bool) -> list[Result]:
    """The prover's verdicts on the instances' claims, and a row for each theorem that they give."""
    claims = [claim for each in instances for claim in each.claims()]
    results = check_claims(claims, seconds=seconds, jobs=jobs, progress=progress) if claims else []
    raise_faults(results)
    by_id = {result.id: result for result in results}
    return [*results, *(row for each in instances for row in theorem_rows(each, by_id))]


def whole_paper(
    results: Sequence[Result], with_stronger: bool, seconds: float, jobs: int | None, progress: bool
) -> tuple[list[Result], Development]:
    """What Coq needs beyond the gate's results: further results, and the proofs."""
    instances = [*needed_instances(results), *(stronger_instances() if with_stronger else ())]
    further = certified(instances, _SLOWER * seconds, jobs, progress)
    further += released.results(seconds, jobs) if with_stronger else []
    return further, development([*results, *further], instances)


def own_instance(
    constants: Constants, obligations: Sequence[Result], seconds: float, jobs: int | None
) -> tuple[Instance, list[Result]]:
    """For constants whose obligations are proved: the instance, and its results beyond those."""
    made = instance("", constants, with_theorem_5=False)
    steps: list[Result] = []
    for attempt in (instance("", constants), instance("", constants, room=ROOM)):
        results = check_claims(attempt.theorem_5, seconds=seconds, jobs=jobs)
        raise_faults(results)
        if all(result.verdict == "proved" for result in results):
            made, steps = attempt, results
            break
    return made, [*steps, *theorem_rows(made, {result.id: result for result in (*obligations, *steps)})]


def theorem_rows(made: Instance, results: Mapping[str, Result]) -> list[Result]:
    """None for the sets in Statements.v, whose theorems are rows of the gate."""
    if made.id in (PAPER_ID, NEAR_TWO_ID):
        return []
    said = {
        9: f"For 0 < β < 0.001, RecurGap's error is at most {theorem_9_bound(made.constants)} with "
        "probability at least 1 − β.",
        5: f"Combined's expected error is at most {theorem_5_bound(made.constants, made.factor)}.",
    }
    rests_on = {9: made.theorem_9} | ({5: made.theorem_9 + made.theorem_5} if made.theorem_5 else {})
    rows = [
        Row(
            f"{made.id}-theorem-{number}".lstrip("-"),
            f"Theorem {number} with these constants",
            rests_on=tuple(claim.id for claim in claims),
            summary=said[number],
            citation=_CARRIED_OVER,
            coq=f"{made.module}.theorem_{number}",
        )
        for number, claims in rests_on.items()
    ]
    below = [results[claim.id] for claim in made.claims()]
    return with_support([*below, *(Result(row, "cited", row.rests_on) for row in rows)])[len(below) :]


def development(results: Iterable[Result], instances: Sequence[Instance]) -> Development:
    """The results must hold those of the instances' claims."""
    by_id = {result.id: result for result in results}
    sources, lacking = dict(proofs()), {}
    goals = _stated_goals(by_id.values())
    for made in instances:
        if unproved := [by_id[each.id] for each in made.needed() if by_id[each.id].verdict != "proved"]:
            lacking[made.path] = f"it needs {unproved[0].id}, which is {unproved[0].verdict}"
        else:
            sources[made.path] = instance_file(made)
        goals += _instance_goals(made, by_id.values())
    failed = {}
    if _TRACES.id in by_id:
        try:
            sources[_TRACES.file] = traces_source()
            goals.append(_TRACES)
        except Exception as error:  # the code under comparison is at fault, whatever it raises
            failed[_TRACES.id] = f"a run of `selection` ended in {error!r}"
    unsupported = {
        goal.id: lacking[path]
        for goal in goals
        for path in all_required([goal.file], sources)
        if path in lacking
    }
    return Development(
        sources, tuple(goal for goal in goals if goal.id not in unsupported), unsupported, failed
    )


def _stated_goals(results: Iterable[Result]) -> list[Goal]:
    """A statement's proof is the theorem of its name with _holds, in whichever file has it."""
    goals = []
    for result in results:
        if (name := result.whole_proof) and "." not in name and result.id != _TRACES.id:
            theorem = f"{name}_holds"
            (file,) = (path for path, text in proofs().items() if f"\nTheorem {theorem} :" in text)
            statement = "\n".join([*_definitions(name), f"Theorem {theorem} : {name}."])
            goals.append(
                Goal(result.id, theorem, f"{logical_name(STATEMENTS)}.{name}", file, theorem, statement)
            )
    return goals


def _instance_goals(made: Instance, results: Iterable[Result]) -> list[Goal]:
    goals, own = [], statements(made)
    for result in results:
        module, _, name = result.whole_proof.rpartition(".")
        if module == made.module:
            theorem = f"{name}_holds"
            statement = "\n".join([own["c"], own[name], f"Theorem {theorem} : {name}."])
            proposition = f"{logical_name(made.path)}.{name}"
            goals.append(Goal(result.id, f"{module}_{theorem}", proposition, made.path, theorem, statement))
    return goals


def _definitions(name: str) -> list[str]:
    """The statement, after those from the last part of Statements.v that it uses."""
    part = proofs()[STATEMENTS].partition("(** * The statements *)")[2]
    definitions = {match[1]: match[0] for match in _DEFINITION.finditer(part)}
    used, kept = {name}, []
    for each, text in reversed(definitions.items()):
        if each in used:
            used.update(re.findall(r"\w+", text))
            kept.append(text)
    return kept[::-1]
