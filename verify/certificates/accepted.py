"""What the steps of an accepted certificate show, for those who read it. Nothing here gives a verdict."""

from collections.abc import Sequence

from verify.kernel.facts import Fact
from verify.kernel.rules import RULES
from verify.kernel.steps import Sequent, Step

# These assume nothing beyond what their premises do, and take nearly all the time of a check.
_CLOSED_RULES = frozenset(("absurd", "table", "combine", "congruence", "rewrite", "whole", "enclose"))


def accepted_sequents(steps: Sequence[Step]) -> list[Sequent]:
    """The kernel's `sequents` of steps that it accepts. It does not tell whether the kernel does."""
    shown: list[Sequent] = []
    for step in steps:
        premises = [shown[i] for i in step.premises]
        own: frozenset[Fact] = frozenset()
        if step.rule not in _CLOSED_RULES:
            facts = [premise.fact for premise in premises]
            left_open = RULES[step.rule](step, facts, [shown[i] for i in step.subproofs])
            own = frozenset(left_open).difference(facts)
        shown.append(Sequent(own.union(*(premise.assumptions for premise in premises)), step.fact))
    return shown
