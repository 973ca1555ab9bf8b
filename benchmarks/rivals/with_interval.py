"""Coq's `interval` tactic, with three settings, of which the quickest counts. It never refutes."""

import re
import subprocess
from itertools import chain, takewhile
from math import ceil
from typing import NamedTuple

from verify.kernel.meaning import comparisons, elementary
from verify.language.expression import ZERO, fold, integer_value

HEADER = "From Coq Require Import Reals.\nFrom Interval Require Import Tactic.\nOpen Scope R_scope.\n"
END = "end_of_the_answer"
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
    tactic_seconds: float = 0  # of the tactic and its Qed, without the start of Coq


def text(expr, args):
    if expr.op == "number":
        return f"({expr.value})"
    if expr.op == "variable":
        return f"v_{expr.value}"
    if expr.op == "^" and (n := integer_value(expr.args[1])) is not None:
        return f"(powerRZ {args[0]} ({n}))"
    return SHAPES[expr.op].format(*args)


def inequalities(chains):
    facts = [fact for each in chains for fact in comparisons(each)]
    # The tactic wants a constant on one side.
    sides = [
        (ZERO, relation, b - a) if a.variables and b.variables else (a, relation, b)
        for a, relation, b in facts
    ]
    return [
        f"{fold(elementary(a), text)} {relation} {fold(elementary(b), text)}"
        for a, relation, b in sides
        if relation[0] == "<"
    ]


def is_bounded(statement):
    if statement.has_alternatives:
        return False
    facts = [fact for each in statement.given for fact in comparisons(each)]
    below = {fact.right.value for fact in facts if fact.right.op == "variable" and not fact.left.variables}
    above = {fact.left.value for fact in facts if fact.left.op == "variable" and not fact.right.variables}
    names = set(statement.variables())
    return bool(names) and names <= below & above


def settings(statement):
    names = [f"v_{name}" for name in statement.variables()]
    if not is_bounded(statement):
        return ["i_prec 53", "i_prec 200"]
    bisect = ", ".join(f"i_bisect {name}" for name in names)
    taylor = f"{bisect}, i_taylor {names[0]}, i_depth 25"
    return [taylor, f"{taylor}, i_prec 70, i_degree 12", f"{bisect}, i_autodiff {names[0]}, i_depth 30"]


class Session:
    """One coqtop for many goals, so that none pays for loading the library."""

    def __enter__(self):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        self.process = subprocess.Popen(["coqtop", "-q"], text=True, **pipes)
        self.run(HEADER)
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    def run(self, commands):
        self.process.stdin.write(f"{commands}\nLocate {END}.\n")
        self.process.stdin.flush()
        return "".join(takewhile(lambda line: END not in line, self.process.stdout))

    def attempt(self, goal, setting, seconds):
        """The CPU time of the tactic and its Qed, if both succeed."""
        proof = f"intros. Time Timeout {seconds} repeat split; interval with ({setting}). Time Qed."
        output = self.run(f"Goal {goal}.\n{proof}")
        if "Error" in output:
            self.run("Abort All.")
            return None
        return sum(map(float, chain(*re.findall(r"\(([\d.]+)u,([\d.]+)s\)", output))))

    def decide(self, statement, seconds):
        """With the quickest of the settings that succeed."""
        if statement.has_alternatives:
            return Answer("undecided")
        try:
            given, shown = inequalities(statement.given), inequalities([statement.show])
        except KeyError:  # a function that it lacks
            return Answer("undecided")
        if len(shown) < len(statement.show.relations):
            return Answer("undecided")
        binders = "".join(f"forall v_{name} : R, " for name in statement.variables())
        goal = binders + "".join(f"{each} -> " for each in given) + " /\\ ".join(shown)
        times = []
        for setting in settings(statement):
            if (spent := self.attempt(goal, setting, max(1, ceil(min([seconds, *times]))))) is not None:
                times.append(spent)
        return Answer("proved", min(times)) if times else Answer("undecided")


def decide(statement, seconds):
    with Session() as session:
        return session.decide(statement, seconds).verdict
