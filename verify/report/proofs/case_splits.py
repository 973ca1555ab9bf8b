"""Words for a split into cases. Nested splits become one list, and cases that are alike share a line."""

from dataclasses import replace
from typing import NamedTuple

from verify.kernel.facts import ORDER, Fact, negation
from verify.language.statement import Chain
from verify.report.proofs.lines import Parts, ProofLine, listed
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.writer import Writer

_MOST_LISTED = 8
_SYMBOLS_PER_CASE = 12  # what a case counts for that is not listed


class Case(NamedTuple):
    conditions: tuple[Fact, ...]
    step: int


def by_cases(writer: Writer, index: int, depth: int) -> list[ProofLine]:
    skeleton = writer.skeleton
    cases = _cases(skeleton, index, ())
    models = {_model(skeleton, case.step): case for case in cases[::-1]}
    distinct = [case for case in cases if models[_model(skeleton, case.step)] is case]
    if len(distinct) > _MOST_LISTED and (method := _common_method(skeleton, distinct)):
        writer.reasons.unprinted += _SYMBOLS_PER_CASE * len(distinct)
        summary = f"It splits into {len(cases):,} cases, which the certificate lists. Each holds by {method}."
        return [ProofLine(depth, (summary,))]
    is_symmetric = all(_is_exchanged(skeleton, case.step) for case in cases if case not in distinct)
    if not is_symmetric:
        distinct = cases
    lines = [line for case in distinct for line in _case(writer, case, depth)]
    if len(distinct) < len(cases):
        others = "case follows" if len(cases) - len(distinct) == 1 else "cases follow"
        lines.append(ProofLine(depth, (f"The other {others} by exchanging the variables.",)))
    return lines


def _cases(skeleton: Skeleton, index: int, conditions: tuple[Fact, ...]) -> list[Case]:
    step = skeleton.steps[skeleton.core(index)]
    is_split = step.rule == "cases" and skeleton.steps[step.subproofs[0]].rule != "assume"
    if conditions and not (is_split and skeleton.is_hard[index]):
        return [Case(conditions, index)]
    condition = Fact(step.terms[0], step.name, step.terms[1])
    branches = zip((condition, negation(condition)), step.subproofs, strict=True)
    return [case for fact, each in branches for case in _cases(skeleton, each, _narrowed(conditions, fact))]


def _narrowed(conditions: tuple[Fact, ...], new: Fact) -> tuple[Fact, ...]:
    """Without the earlier bounds by a number that the new one makes needless."""

    def is_weaker(old: Fact) -> bool:
        if old.relation not in ORDER or new.relation not in ORDER:
            return False
        if old.left is new.left and old.right.op == new.right.op == "number":
            return bool(new.right.value < old.right.value)
        return (
            old.right is new.right
            and old.left.op == new.left.op == "number"
            and old.left.value < new.left.value
        )

    return (*(old for old in conditions if not is_weaker(old)), new)


def _is_exchanged(skeleton: Skeleton, index: int) -> bool:
    step = skeleton.steps[skeleton.core(index)]
    is_renaming = step.rule == "instantiate" and set(step.terms[::2]) == set(step.terms[1::2])
    return is_renaming and not any(skeleton.is_hard[each] for each in step.premises)


def _model(skeleton: Skeleton, index: int) -> int:
    """The step of which this one is a copy with its variables exchanged."""
    core = skeleton.core(index)
    return skeleton.core(skeleton.steps[core].subproofs[0]) if _is_exchanged(skeleton, index) else core


def _common_method(skeleton: Skeleton, cases: list[Case]) -> str | None:
    cores = [_model(skeleton, case.step) for case in cases]
    rules = {skeleton.steps[core].rule for core in cores if skeleton.is_hard[core]}
    if rules - {"enclose"}:
        return None
    return (
        "interval or Taylor bounds, or by signs" if rules else "the signs of its terms, once it is rearranged"
    )


def _case(writer: Writer, case: Case, depth: int) -> list[ProofLine]:
    heading = ("Case ", *_conditions(writer, case.conditions))
    if reason := writer.reason(case.step):
        return [ProofLine(depth, (*heading, ": it holds ", *reason, "."))]
    below = writer.argument(case.step, depth + 1)
    if not below[0].run and all(line.depth > depth + 1 for line in below[1:]):
        first, *rest = below
        return [
            ProofLine(depth, (*heading, ". ", *first.parts)),
            *(replace(it, depth=it.depth - 1) for it in rest),
        ]
    return [ProofLine(depth, (*heading, ":")), *below]


def _conditions(writer: Writer, conditions: tuple[Fact, ...]) -> Parts:
    """a <= b and b <= c are written a <= b <= c."""
    words = writer.words
    others = [words.stated(fact) for fact in conditions if not _is_comparison(fact)]
    chains: list[Chain] = []
    for chain in map(words.chain, filter(_is_comparison, conditions)):
        for old in [each for each in chains if set(each.relations + chain.relations) <= set(ORDER)]:
            for low, high in ((old, chain), (chain, old)):
                if old in chains and low.terms[-1] is high.terms[0] and low.terms[-1].variables:
                    chains.remove(old)
                    chain = Chain(low.terms + high.terms[1:], low.relations + high.relations)
        chains.append(chain)
    return listed([*((chain,) for chain in chains), *others])


def _is_comparison(fact: Fact) -> bool:
    return fact.relation in (*ORDER, "==", "!=") and fact.right.op not in (
        "Converges",
        "Continuous",
        "Always",
    )
