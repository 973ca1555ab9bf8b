"""Which steps of a certificate carry the argument, and which only simplify."""

from itertools import compress

from verify.kernel.steps import Step
from verify.language.expression import ZERO

_TEXTBOOK = {
    "exp-tangent": "1 + a ≤ exp(a)",
    "ln-tangent": "ln(a) ≤ a − 1",
    "erfc-decay": "erfc(a) ≤ 1/a",
    "factorial-least": "1 ≤ n!",
    "factorial-monotone": "the order of factorials",
    "sin-squared": "sin² + cos² = 1",
    "sin-positive": "the sign of the sine",
    "cos-positive": "the sign of the cosine",
    "atan-bounded": "atan(a) < π/2",
    "binomial-theorem": "the binomial theorem",
    "basel": "Euler's value of Σ 1/k²",
    "exp-series": "the exponential series",
    **dict.fromkeys(("robbins-lower", "robbins-upper"), "Robbins' form of Stirling's formula"),
    "integer-gap": "the gap between integers",
    **dict.fromkeys(("ceil-lower", "ceil-upper"), "a ≤ ceil(a) < a + 1"),
    **dict.fromkeys(("floor-lower", "floor-upper"), "a − 1 < floor(a) ≤ a"),
}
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


class Skeleton:
    def __init__(self, steps: tuple[Step, ...]) -> None:
        self.steps = steps
        self.is_hard: list[bool] = []  # whether it takes more than signs and algebra
        self.textbook: list[frozenset[str]] = []  # the named facts that it rests on
        for step in steps:
            own = frozenset([_TEXTBOOK[step.name]] if step.name in _TEXTBOOK else [])
            cited = step.premises + step.subproofs
            is_named = [steps[i].fact.relation != "==" or steps[i].rule == "table" for i in cited]
            self.textbook.append(own.union(*(self.textbook[i] for i in compress(cited, is_named))))
            on_box = step.rule == "enclose" and bool(step.fact.variables)
            # Cases that only remove an abs, a min or a max are no argument by themselves.
            is_argued = step.rule in _ARGUED and not self._removes_a_branch(step)
            self.is_hard.append(
                on_box or is_argued or step.name in _CITED or any(self.is_hard[i] for i in cited)
            )

    def _removes_a_branch(self, step: Step) -> bool:
        if step.rule != "cases":
            return False
        first = self.steps[step.subproofs[0]]
        return any(self.steps[i].name.startswith(("abs-", "min-", "max-")) for i in first.premises) or any(
            self.steps[i].rule == "absurd" and not self.is_hard[i] for i in step.subproofs
        )

    def hard_parts(self, step: Step) -> list[int]:
        return [index for index in step.subproofs + step.premises if self.is_hard[index]]

    def _restated(self, index: int) -> int | None:
        """The step that says the same in simpler terms, if there is one."""
        step = self.steps[index]
        if step.rule == "instantiate" and not step.terms:
            source = step.subproofs[0]
        elif step.rule in ("rewrite", "absurd") or (step.rule == "combine" and len(step.premises) == 1):
            source = step.premises[0]
        elif step.rule == "combine" and len(hard := self.hard_parts(step)) == 1:
            return hard[0] if self.steps[hard[0]].rule != "monotone" and self._only_scales(step) else None
        elif (
            step.rule == "cases" and self._removes_a_branch(step) and len(hard := self.hard_parts(step)) == 1
        ):
            return hard[0]
        else:
            return None
        is_plain = (
            self.steps[source].rule != "assume" and self.steps[source].fact.relation == step.fact.relation
        )
        return (
            source if (is_plain or self.is_hard[source]) and set(self.hard_parts(step)) <= {source} else None
        )

    @staticmethod
    def _only_scales(step: Step) -> bool:
        return step.terms[0].op not in ("+", "-")

    def core(self, index: int) -> int:
        while (simpler := self._restated(index)) is not None:
            index = simpler
        return index

    def plainest(self, index: int) -> int:
        """The last restatement that is a sign, and no quotient made for the sake of its derivative."""
        plainest = index
        while (simpler := self._restated(index)) is not None:
            index, fact = simpler, self.steps[simpler].fact
            is_quotient = self.is_hard[index] and fact.right.op == "/" and self._restated(index) is None
            plainest = index if fact.left is ZERO and not is_quotient else plainest
        return plainest
