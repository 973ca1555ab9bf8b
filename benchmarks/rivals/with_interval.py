"""Coq's `interval` tactic, with three settings in turn, each for the whole time. It never refutes."""

import re
import subprocess
import tempfile
from math import ceil
from pathlib import Path
from typing import NamedTuple

from verify.kernel.meaning import comparisons
from verify.language.expression import ZERO, fold, integer_value

HEADER = "From Coq Require Import Reals.\nFrom Interval Require Import Tactic.\nOpen Scope R_scope.\n"
SHAPES = {
    "neg": "(- {})",
    "e": "(exp 1)",
    "pi": "PI",
    "ln": "(ln {})",
    "exp": "(exp {})",
    "sqrt": "(sqrt {})",
    "abs": "(Rabs {})",
    "log2": "(ln {} / ln 2)",
    "log10": "(ln {} / ln 10)",
    "floor": "(IZR (Flocq.Core.Raux.Zfloor {}))",
    "ceil": "(IZR (Flocq.Core.Raux.Zceil {}))",
    "^": "(Rpower {} {})",
    **{name: f"({name} {{}})" for name in ("sin", "cos", "tan", "atan")},
    **{op: f"({{}} {op} {{}})" for op in "+-*/"},
}


class Answer(NamedTuple):
    verdict: str
    tactic_seconds: float = 0  # of the setting that succeeded and its Qed, without the start of Coq


def text(expr, args):
    if expr.op == "number":
        return f"({expr.value.numerator} / {expr.value.denominator})"
    if expr.op == "variable":
        return f"v_{expr.value}"
    if expr.op == "^" and (n := integer_value(expr.args[1])) is not None:
        return f"(powerRZ {args[0]} ({n}))"
    return SHAPES[expr.op].format(*args)


def inequalities(chains):
    facts = [fact for chain in chains for fact in comparisons(chain)]
    # The tactic wants a constant on one side.
    sides = [
        (ZERO, relation, b - a) if a.variables and b.variables else (a, relation, b)
        for a, relation, b in facts
    ]
    return [f"{fold(a, text)} {relation} {fold(b, text)}" for a, relation, b in sides if relation[0] == "<"]


def is_bounded(statement):
    facts = [fact for chain in statement.given for fact in comparisons(chain)]
    below = {fact.right.value for fact in facts if fact.right.op == "variable" and not fact.left.variables}
    above = {fact.left.value for fact in facts if fact.left.op == "variable" and not fact.right.variables}
    return set(statement.variables()) <= below & above


def settings(statement):
    names = [f"v_{name}" for name in statement.variables()]
    if not (names and is_bounded(statement)):
        return ["i_prec 53", "i_prec 200"]
    bisect = ", ".join(f"i_bisect {name}" for name in names)
    taylor = f"{bisect}, i_taylor {names[0]}, i_depth 25"
    return [taylor, f"{taylor}, i_prec 70, i_degree 12", f"{bisect}, i_autodiff {names[0]}, i_depth 30"]


def attempt(goal, setting, seconds):
    proof = f"intros. Time Timeout {seconds} repeat split; interval with ({setting}). Time Qed."
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Claim.v").write_text(f"{HEADER}Goal {goal}.\n{proof}\n")
        run = subprocess.run(["coqc", "Claim.v"], cwd=folder, capture_output=True, text=True, check=False)
    times = re.findall(r"\(([\d.]+)u,([\d.]+)s\)", run.stdout)
    return None if run.returncode else sum(float(user) + float(system) for user, system in times)


def decide(statement, seconds):
    try:
        given, shown = inequalities(statement.given), inequalities([statement.show])
    except KeyError:  # a function that it lacks
        return Answer("undecided")
    if len(shown) < len(statement.show.relations):
        return Answer("undecided")
    binders = "".join(f"forall v_{name} : R, " for name in statement.variables())
    goal = binders + "".join(f"{each} -> " for each in given) + " /\\ ".join(shown)
    for setting in settings(statement):
        if (spent := attempt(goal, setting, ceil(seconds))) is not None:
            return Answer("proved", spent)
    return Answer("undecided")
