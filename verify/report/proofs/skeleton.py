"""Which steps of a certificate carry the argument, and which only simplify."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from verify.kernel.facts import FALSE, ORDER, Fact
from verify.kernel.steps import Sequent, Step
from verify.language.binders import ENDS
from verify.language.expression import ONE, ZERO, Expr
from verify.report.proofs.combinations import Piece, pieces_of
from verify.report.proofs.summands import is_sum, summands
from verify.search.base.theorems import gap

_ARGUED = ("cases", "monotone", "limit", "induction", "converges", "approach")
_CITED = (
    "exp-tangent",
    "ln-tangent",
    "robbins-lower",
    "robbins-upper",
    "binomial-theorem",
    "basel",
    "exp-series",
)
_STEPS_PER_ARGUMENT = 1000  # so that one argument less outweighs any amount of algebra


class Skeleton:
    """Where the certificate derives a fact twice, later steps cite the shorter derivation."""

    def __init__(self, steps: Sequence[Step], shown: Sequence[Sequent]) -> None:
        self.steps: list[Step] = []
        self.shown = shown
        self.is_hard: list[bool] = []  # whether it takes more than signs and algebra
        self._lengths: list[int] = []
        self._derivations: dict[Fact, list[int]] = {}
        self._pieces: dict[int, list[Piece]] = {}
        self._restatements: dict[int, tuple[int, Expr | None] | None] = {}
        for index, step in enumerate(steps):
            premises, subproofs = (
                tuple(map(self.shortest, each)) for each in (step.premises, step.subproofs)
            )
            if (premises, subproofs) != (step.premises, step.subproofs):
                step = replace(step, premises=premises, subproofs=subproofs)
            self.steps.append(step)
            is_argued = (
                (step.rule == "enclose" and bool(step.fact.variables))
                or (step.rule in _ARGUED and not self._is_routine(step))
                or step.name in _CITED
            )
            cited = premises + subproofs
            self.is_hard.append(is_argued or any(self.is_hard[i] for i in cited))
            self._lengths.append(1 + _STEPS_PER_ARGUMENT * is_argued + sum(self._lengths[i] for i in cited))
            self._derivations.setdefault(step.fact, []).append(index)

    def shortest(self, index: int) -> int:
        """The shortest derivation so far of the same fact that assumes no more."""
        assumptions, fact = self.shown[index]
        if len(others := self._derivations[fact]) == 1:
            return index
        usable = (each for each in others if self.shown[each].assumptions <= assumptions)
        return min(usable, key=self._lengths.__getitem__)

    def _is_routine(self, step: Step) -> bool:
        """Cases that only remove an abs, a min or a max, or find the sign of one term, are no argument."""
        if step.rule != "cases":
            return False
        is_sign = step.fact.relation not in (*ORDER, "==") or (
            step.fact != FALSE and not is_sum(gap(step.fact))
        )
        return is_sign or self._removes_a_branch(step)

    def _removes_a_branch(self, step: Step) -> bool:
        is_one_sided = any(self.steps[i].rule == "absurd" and not self.is_hard[i] for i in step.subproofs)
        return step.rule == "cases" and (is_one_sided or bool(self.branching_function(step)))

    def branching_function(self, step: Step) -> str:
        """abs, min or max, if the step is a split into its two branches."""
        premises = self.steps[step.subproofs[0]].premises if step.rule == "cases" else ()
        functions = (self.steps[each].name.partition("-")[0] for each in premises)
        return next((name for name in functions if name in ("abs", "min", "max")), "")

    def hard_parts(self, step: Step) -> list[int]:
        return [index for index in dict.fromkeys(step.subproofs + step.premises) if self.is_hard[index]]

    def pieces(self, index: int) -> list[Piece]:
        if index not in self._pieces:
            step = self.steps[index]
            is_sum_of_signs = step.rule == "combine" and step.fact.relation in ORDER
            self._pieces[index] = pieces_of(self.steps, step, self.is_hard) if is_sum_of_signs else []
        return self._pieces[index]

    def restated(self, index: int) -> tuple[int, Expr | None] | None:
        """The step that says the same in simpler terms, and the factor between their gaps if there is one."""
        if index not in self._restatements:
            self._restatements[index] = self._source(index)
        return self._restatements[index]

    def side_conditions(self, index: int) -> list[int]:
        """The signs that the way down to the core needs, as far as they are not evident."""
        path, found = self.restatements(index), dict[int, None]()
        waiting = [
            each
            for above, below in pairwise(path)
            for each in self.hard_parts(self.steps[above])
            if each != below
        ]
        while waiting:
            step = self.steps[each := waiting.pop()]
            if each not in found and step.fact.relation not in ORDER and step.rule not in _ARGUED:
                waiting += self.hard_parts(step)
            found[each] = None
        return [
            each
            for each in sorted(found)
            if self.steps[each].fact.relation in ORDER or self.steps[each].rule in _ARGUED
        ]

    def closed_forms(self, step: Step) -> list[int]:
        """The equations of a rewriting that give the value of a sum or an integral."""
        hard = [each for each in step.premises[1:] if self.is_hard[each]]
        return [each for each in hard if self.steps[each].fact.left.op in ENDS]

    def _source(self, index: int) -> tuple[int, Expr | None] | None:
        step, hard = self.steps[index], self.hard_parts(self.steps[index])
        if step.rule == "instantiate" and not step.terms:
            return step.subproofs[0], ONE
        if step.rule == "rewrite":
            return None if self.closed_forms(step) else (step.premises[0], ONE)
        if len(pieces := self.pieces(index)) == 1 and (source := pieces[0].premise) is not None:
            # Of a product of evident signs, no one factor is the reason.
            weight = pieces[0].weight
            factors = [base for part in summands(weight) for base, k in part.powers if k > 0]
            if self.is_hard[source] or not any(is_sum(base) and base.variables for base in factors):
                return source, weight
        is_detour = step.rule == "absurd" or self._removes_a_branch(step)
        if len(hard) == 1 and (is_detour or (step.rule == "combine" and step.fact.relation == "!=")):
            return hard[0], None
        return None

    def restatements(self, index: int) -> list[int]:
        """From the step itself down to its core."""
        path = [index]
        while simpler := self.restated(path[-1]):
            path.append(simpler[0])
        return path

    def core(self, index: int) -> int:
        return self.restatements(index)[-1]

    def ratio(self, index: int) -> Expr | None:
        """What the core's gap is multiplied by to give this step's. It is not negative."""
        ratio = ONE
        while simpler := self.restated(index):
            index, factor = simpler
            if factor is None:
                return None
            ratio = ratio * factor
        return ratio

    def plainest(self, index: int) -> int:
        """The last restatement that is a sign, and no quotient made for the sake of its derivative."""
        plainest, *others = self.restatements(index)
        for each in others:
            fact = self.steps[each].fact
            is_quotient = self.is_hard[each] and fact.right.op == "/" and each == others[-1]
            is_emptied = not fact.variables and fact.right is not ZERO and self.steps[index].fact.variables
            plainest = each if fact.left is ZERO and not is_quotient and not is_emptied else plainest
        return plainest

    def is_identity(self, index: int) -> bool:
        """Whether the two sides are equal."""
        core = self.steps[self.core(index)]
        is_zero = core.fact.left is core.fact.right or (core.rule == "combine" and core.terms[0] is ZERO)
        return is_zero and core.fact.relation == "<=" and self.ratio(index) is not None
