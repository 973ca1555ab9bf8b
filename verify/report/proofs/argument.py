"""Puts a step of a certificate into words, with the steps that it rests on below it."""

from collections.abc import Iterable

from verify.kernel.facts import ORDER, Fact
from verify.language.expression import ZERO, Expr, subterms
from verify.language.statement import Chain
from verify.report.proofs.case_splits import by_cases
from verify.report.proofs.inductions import by_approach, by_induction
from verify.report.proofs.lines import Parts, ProofLine, Run, listed, size_of, terms_in
from verify.report.proofs.runs import LONGEST_TERM, as_run
from verify.report.proofs.sameness import say_the_same, without_circle
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.slopes import descended, descent_of, movement, moves_with
from verify.report.proofs.substitutions import substituted
from verify.report.proofs.summands import is_sum, summands
from verify.report.proofs.vocabulary import Vocabulary
from verify.report.proofs.writer import ENOUGH, REDUCED, TO_SHOW, UNPRINTED, Support, Writer, before_reason
from verify.search.base.theorems import gap

_REVERSED = {
    "exp-monotone": "Take logarithms: ",
    "exp-increasing": "Take logarithms: ",
    "ln-monotone": "Take exponentials: ",
    "ln-increasing": "Take exponentials: ",
    "square-monotone": "Square both sides: ",
    "square-increasing": "Square both sides: ",
    "integer-gap": "Both sides are integers, and ",
}
_LARGEST_NEW_NUMBER = 100
_LONGEST_COMPARISON = 2 * LONGEST_TERM - 60  # in symbols


class Argument(Writer):
    def __init__(self, skeleton: Skeleton, words: Vocabulary, names: Iterable[str]) -> None:
        super().__init__(skeleton, words, names)
        self.granted: set[int] = set()  # the side conditions that have been printed
        self.explained: dict[int, dict[Expr, Expr]] = {}  # with the letters in which each was

    def goal(self, index: int, stated: Chain | None) -> list[ProofLine]:
        """`stated` is the step as its author wrote it."""
        if stated is None:
            return self.claim(index, 0, TO_SHOW)
        return self._stated(index, 0, TO_SHOW, (stated,), self.steps[index].fact)

    def claim(self, index: int, depth: int, lead: str = "", fact: Fact | None = None) -> list[ProofLine]:
        if fact is not None and size_of(said := (self.words.comparison(fact),)) <= _LONGEST_COMPARISON:
            return self._stated(index, depth, lead, said, fact)
        index = self.skeleton.plainest(index)
        return self._stated(index, depth, lead, self._said(index), self.steps[index].fact)

    def _said(self, index: int) -> Parts:
        fact = self.steps[index].fact
        if gap(fact).size <= 8 * _LONGEST_COMPARISON:
            said = self.words.stated(fact)
            if size_of(said) <= _LONGEST_COMPARISON or fact.relation not in ORDER:
                return said
        self.reasons.unprinted += _LONGEST_COMPARISON
        return (UNPRINTED,)

    def _stated(self, index: int, depth: int, lead: str, said: Parts, fact: Fact) -> list[ProofLine]:
        """`said` is how `fact` is printed."""
        said, plainest = self._true(said, index), self.skeleton.plainest(index)
        lead = REDUCED if lead == ENOUGH and said == (UNPRINTED,) else lead
        has_simpler = plainest != index and self.steps[plainest].fact.variables
        simpler = self._true(self._said(plainest), plainest) if has_simpler else said
        is_new = not say_the_same(simpler, said)
        if reason := self.reason(index):
            if is_new and _is_easier(simpler, said):
                why = without_circle(reason, simpler)
                return [ProofLine(depth, (lead, *said, ". ", REDUCED, *simpler, ", which holds ", *why, "."))]
            why = without_circle(reason, said)
            return [ProofLine(depth, (lead, *said, before_reason(lead), *why, "."))]
        is_renamed = self.steps[self.skeleton.core(index)].rule == "instantiate"  # it is stated next
        is_direct = moves_with(self.skeleton, index) and size_of(said) <= 1.5 * size_of(simpler)
        if is_new and not is_renamed and not is_direct:
            below = self._stated(plainest, depth + 1, REDUCED, simpler, self.steps[plainest].fact)
            below += self._side_conditions(index, depth + 1)
        else:
            below = self.argument(index, depth + 1, fact)
        if below and (run := below[0].run) and not below[0].parts and lead != TO_SHOW and _spans(run, said):
            opening = f"{REDUCED}this chain:" if lead == REDUCED else lead.rstrip()
            return [ProofLine(depth, (opening,) * bool(lead), run), *below[1:]]
        return [ProofLine(depth, (lead, *said, ".")), *below]

    def _true(self, said: Parts, index: int) -> Parts:
        return tuple(self.asserted(part, index) if isinstance(part, Chain) else part for part in said)

    def reason(self, index: int) -> Parts | None:
        if (letters := self.explained.get(self.skeleton.core(index))) is not None:
            return ("as shown above" + (", in other letters" if letters != self.words.letters else ""),)
        return None if self._open_conditions(index) else self.reasons.short(index, self.words)

    def _open_conditions(self, index: int) -> list[int]:
        return [each for each in self.skeleton.side_conditions(index) if each not in self.granted]

    def _side_conditions(self, index: int, depth: int) -> list[ProofLine]:
        lines = []
        while conditions := self._open_conditions(index):
            self.granted.add(conditions[0])
            lines += self.claim(conditions[0], depth, "This uses ")
        return lines

    def argument(self, index: int, depth: int, fact: Fact | None = None) -> list[ProofLine]:
        core = self.skeleton.core(index)
        step = self.steps[core]
        if reason := self.reason(core):
            lines = [ProofLine(depth, ("It holds ", *reason, "."))]
        elif descent_of(self.skeleton, index):
            lines = descended(self, index, depth, fact)
        elif step.rule == "cases" and self.steps[step.subproofs[0]].rule == "assume":
            lines = self._denied(step.subproofs[1], depth)
        elif step.rule == "cases":
            lines = by_cases(self, core, depth)
        elif step.rule == "induction":
            lines = by_induction(self, step, depth)
        elif step.rule == "approach":
            lines = by_approach(self, step, depth)
        elif step.rule == "monotone":
            supports: list[Support] = []
            lines = [ProofLine(depth, ("Indeed ", *movement(self, core, supports), "."))]
            lines += self.supported(supports, depth)
        elif step.rule == "limit":
            opening = ("Let ", self.words.term(step.terms[0]), " tend to infinity in what follows.")
            lines = [ProofLine(depth, opening), *self.claim(step.subproofs[0], depth)]
        elif step.rule == "instantiate" and step.terms:
            lines = substituted(self, core, depth)
        else:
            lines = as_run(self, core, depth) or self._from_premises(core, depth, fact)
        if self.skeleton.is_hard[core] and not reason:
            self.explained[core] = self.words.letters
        return lines + self._side_conditions(index, depth)

    def _denied(self, index: int, depth: int) -> list[ProofLine]:
        if self.steps[self.skeleton.core(index)].rule == "approach":
            return self.argument(index, depth)
        if reason := self.reason(index):
            return [ProofLine(depth, ("If it failed, there would be a contradiction ", *reason, "."))]
        opening = ProofLine(depth, ("Suppose that it fails. A contradiction follows.",))
        return [opening, *self.argument(index, depth)]

    def _from_premises(self, index: int, depth: int, fact: Fact | None) -> list[ProofLine]:
        skeleton, step = self.skeleton, self.steps[index]
        parts = skeleton.hard_parts(step)
        if step.name in _REVERSED:
            return self.claim(step.premises[-1], depth, _REVERSED[step.name])
        if step.rule == "combine":
            summed = {piece.premise for piece in skeleton.pieces(index)} or set(step.premises)
            parts = [
                each
                for each in step.premises
                if each in parts or (each in summed and self._is_worth_showing(each))
            ]
        if len(parts) == 1:
            said = self._said(skeleton.plainest(parts[0]))
            if fact and say_the_same(said, self.words.stated(fact)):
                return self.argument(parts[0], depth)
            return self.claim(parts[0], depth, ENOUGH)
        if not parts:
            return [ProofLine(depth, ("It holds ", *self.reasons.evident([index], self.words), "."))]
        supports: list[Support] = []
        labels = listed([(self.cite(supports, each),) for each in parts])
        how = "It is a sum of multiples of " if step.rule == "combine" else "It follows from "
        return [ProofLine(depth, (how, *labels, ".")), *self.supported(supports, depth)]

    def _is_worth_showing(self, index: int) -> bool:
        fact = self.steps[index].fact
        is_sign = len(summands(gap(self.steps[self.skeleton.plainest(index)].fact))) <= 1
        return fact.relation in ORDER and bool(fact.variables) and not is_sign


def _spans(run: Run, said: Parts) -> bool:
    """Whether the ends of the run are the two sides, so that it can stand for the comparison."""
    relation = ">=" if any(">" in link.relation for link in run.links) else "<="
    is_difference = run.terms[-1] is ZERO and ZERO not in terms_in(said)
    return not is_difference and say_the_same(said, [Chain((run.first, run.terms[-1]), (relation,))])


def _is_easier(simpler: Parts, said: Parts) -> bool:
    """Shorter or in factors, and without long new numbers."""
    terms, known = terms_in(simpler), set(subterms(terms_in(said)))
    numbers = [term.value for term in subterms(terms) if term.op == "number" and term not in known]
    if not terms or any(abs(each.numerator) * each.denominator > _LARGEST_NEW_NUMBER for each in numbers):
        return False
    is_product = ZERO in terms and not any(map(is_sum, terms))
    return size_of(simpler) < (1.5 if is_product else 0.8) * size_of(said)
