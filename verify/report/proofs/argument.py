"""Puts a step of a certificate into words, with the steps that it rests on below it."""

from collections.abc import Iterator, Sequence

from verify.kernel.facts import FALSE, ORDER, Fact, negation
from verify.kernel.steps import Sequent, Step
from verify.language.expression import ZERO, subterms
from verify.language.statement import Chain
from verify.report.proofs.lines import Part, ProofLine
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.summands import summands
from verify.report.proofs.vocabulary import Vocabulary

_REVERSED = {
    "exp-monotone": "Take logarithms",
    "exp-increasing": "Take logarithms",
    "ln-monotone": "Take exponentials",
    "ln-increasing": "Take exponentials",
    "square-monotone": "Square both sides",
    "square-increasing": "Square both sides",
    "integer-gap": "Both sides are integers",
}
_MAX_CASES_LISTED = 24
_MAX_EVIDENT_SIZE = 40  # a longer derivative is easier to work out than to read


class Argument(Skeleton):
    def __init__(self, steps: tuple[Step, ...], shown: Sequence[Sequent], words: Vocabulary) -> None:
        super().__init__(steps)
        self.shown, self.words = shown, words
        self.explained: set[int] = set()

    def claim(
        self, index: int, depth: int, lead: str = "", stated: Chain | None = None
    ) -> Iterator[ProofLine]:
        """A line that states the fact, and below it why. `stated` is the fact as its author wrote it."""
        core, plainest = self.core(index), self.plainest(index)
        said, assumed = self.words.stated(self.steps[plainest].fact), self.shown[plainest].assumptions
        reason = self._reason(core)
        if stated:
            is_new = _gap(said) != _gap([stated]) and self.steps[plainest].fact.variables
            is_renamed = self.steps[core].rule == "instantiate"  # it is stated next, with the new letter
            if is_new and not is_renamed and not (reason and _size(said) > _size([stated])):
                yield ProofLine(depth, (lead, stated, "."), self.shown[index].assumptions)
                depth, lead = depth + 1, "Simplified: "
            else:
                said, assumed = (stated,), self.shown[index].assumptions
        yield ProofLine(depth, (lead, *said, f", {reason}." if reason else "."), assumed)
        if not reason:
            yield from self._argument(core, depth + 1)

    def _is_trivial(self, index: int) -> bool:
        """It would print as 0 <= 0, or as a comparison of numbers."""
        said = self.words.stated(self.steps[self.plainest(index)].fact)[0]
        if not isinstance(said, Chain):
            return self.steps[index].fact != FALSE and not self.is_hard[index]
        return said.terms[0] is said.terms[1] or all(term.op == "number" for term in said.terms)

    def _says_the_same(self, index: int, step: Step) -> bool:
        is_argued = self.steps[self.core(index)].rule not in ("enclose", "table", "converges")
        return is_argued and _gap(self.words.stated(self.steps[index].fact)) == _gap(
            self.words.stated(step.fact)
        )

    def _parts(self, step: Step) -> list[int]:
        """What a sum of products is worth showing of."""
        cited = [i for i in step.premises if self.is_hard[i] or self.steps[i].fact.relation != "=="]
        return [
            i for i in cited if (self.is_hard[i] or self.steps[i].fact.variables) and not self._is_trivial(i)
        ]

    def _reason(self, index: int) -> str | None:
        """Why the fact holds, if a few words say it."""
        step = self.steps[index]
        if step.rule == "enclose":
            _, degree, depth = step.numbers
            method = f"Taylor bounds of degree {degree}" if degree else "interval arithmetic"
            return f"by {method}" + (f", with the box halved up to {depth} times" if depth else "")
        if not self.is_hard[index] or (step.rule == "table" and not self.hard_parts(step)):
            return self._evident(index)
        if step.rule == "converges":
            return "since it moves no further than a bounded function rises"
        if step.fact.relation == "==" and (way := self._closed_form(index)):
            return way
        if index in self.explained:
            return "as shown above"
        if step.rule == "cases" and (pieces := self._pieces(index)) > _MAX_CASES_LISTED:
            return f"by interval arithmetic on each of {pieces:,} ranges of integers"
        self.explained.add(index)
        return None

    def _closed_form(self, index: int) -> str | None:
        """Of a sum or an integral. Differences, or the derivative, check it."""
        kinds = {term.op for term in subterms([self.steps[index].fact.left])}
        if "Limit" in kinds:
            return "as the limit of a closed form"
        return (
            "by an antiderivative"
            if "Integral" in kinds
            else "by induction"
            if kinds & {"Sum", "Product"}
            else None
        )

    def _evident(self, index: int) -> str:
        step = self.steps[index]
        if step.rule == "assume":
            return "as assumed"
        if step.fact.relation == "==" or step.fact == Fact(ZERO, "<=", ZERO):
            return "since both sides simplify to the same"
        if not step.fact.variables and step.fact != FALSE:
            return "by evaluation"
        facts = sorted(self.textbook[index])
        return "by " + " and ".join(facts or ["the signs of the terms and the conditions"])

    def _pieces(self, index: int) -> int:
        """How many cases there are, if each is settled outright; else 0."""
        step = self.steps[self.core(index)]
        if step.rule == "cases":
            counts = [self._pieces(each) for each in step.subproofs]
            return sum(counts) if all(counts) else 0
        return int(step.rule == "enclose" or not self.is_hard[index])

    def _argument(self, index: int, depth: int) -> Iterator[ProofLine]:
        step = self.steps[index]
        if step.rule == "cases" and self.steps[step.subproofs[0]].rule == "assume":
            yield from self._denied(step.subproofs[1], depth)
        elif step.rule == "induction":
            yield from self._induction(step, depth)
        elif step.rule == "approach":
            yield from self._approach(step, depth)
        elif step.rule == "cases":
            condition = Fact(step.terms[0], step.name, step.terms[1])
            for case, subproof in zip((condition, negation(condition)), step.subproofs, strict=True):
                yield from self._case(case, subproof, step.fact, depth)
        elif step.rule == "monotone":
            yield from self._monotone(step, depth)
        elif step.rule == "limit":
            yield ProofLine(depth, ("Let ", step.terms[0], " tend to infinity in what follows."))
            yield from self.claim(step.subproofs[0], depth)
        elif step.rule == "instantiate" and step.terms:
            yield from self._substitutions(step, depth)
            for part in dict.fromkeys([*step.subproofs, *self.hard_parts(step)]):
                yield from self.claim(part, depth)
        else:
            yield from self._from_premises(step, depth)

    def _denied(self, index: int, depth: int) -> Iterator[ProofLine]:
        core = self.core(index)
        if self.steps[core].rule != "approach":
            yield ProofLine(
                depth,
                (
                    "Suppose that it fails."
                    + ("" if self.is_hard[core] else " That contradicts the conditions."),
                ),
            )
        if self.is_hard[core]:
            yield from self._argument(core, depth)

    def _induction(self, step: Step, depth: int) -> Iterator[ProofLine]:
        n, _, _, first, last = step.terms
        span = ("By induction on ", n, " from ", self.words.term(first), " to ", self.words.term(last), ".")
        yield ProofLine(depth, span)
        claim = Fact(step.terms[1], step.name, step.terms[2])
        for base in step.premises:
            if self.steps[base].fact == claim.replace({n: first}) and not self._is_trivial(base):
                yield from self.claim(base, depth, "At the start, ")
        passes = self.core(step.subproofs[0])
        while self.steps[passes].rule == "combine" and _has_range(self.steps[passes].fact):
            news = [i for i in self._parts(self.steps[passes]) if self.steps[i].fact != claim]
            if len(news) > 1:
                break
            if not news:
                yield ProofLine(depth, ("Each step adds the same to both sides.",))
                return
            passes = self.core(news[0]) if _has_range(self.steps[news[0]].fact) else news[0]
        yield from self.claim(passes, depth, "For the step, ")

    def _approach(self, step: Step, depth: int) -> Iterator[ProofLine]:
        """Shows what is known of the partial results, and leaves out the estimates with an epsilon."""
        (y,), waiting, finite = step.terms, list(step.subproofs), []
        while waiting:
            index = waiting.pop()
            own = self.steps[index]
            if own.fact == FALSE or any(
                term.op == "Limit" for term in subterms([own.fact.left, own.fact.right])
            ):
                waiting += self.hard_parts(own)[::-1]
            elif y.value in own.fact.variables and own.fact.relation in (*ORDER, "=="):
                finite.append(index)
        yield ProofLine(
            depth,
            ("Let ", y, " tend to infinity in " + ("what follows." if finite else "the partial results.")),
        )
        for index in dict.fromkeys(finite):
            yield from self.claim(index, depth)

    def _substitutions(self, step: Step, depth: int) -> Iterator[ProofLine]:
        known = [self.steps[index].fact for index in step.premises]
        for name, value in zip(step.terms[::2], step.terms[1::2], strict=True):
            parts: list[Part] = ["Put ", name, " = ", self.words.term(value)]
            bounds = [fact for fact in known if fact.relation in ORDER and value in (fact.left, fact.right)]
            for count, fact in enumerate(bounds if value.args else ()):
                parts += [" and " if count else ", so that ", self.words.chain(fact.replace({value: name}))]
            if name is not value:
                yield ProofLine(depth, (*parts, "."))

    def _case(self, case: Fact, index: int, wanted: Fact, depth: int) -> Iterator[ProofLine]:
        core = self.core(index)
        heading = ("Case ", *self.words.stated(case))
        if self.words.stated(self.steps[self.plainest(index)].fact) != self.words.stated(wanted):
            yield ProofLine(depth, (*heading, ":"))
            yield from self.claim(index, depth + 1)
        elif reason := self._reason(core):
            yield ProofLine(depth, (*heading, f": it holds {reason}."))
        else:
            yield ProofLine(depth, (*heading, ":"))
            yield from self._argument(core, depth + 1)

    def _monotone(self, step: Step, depth: int) -> Iterator[ProofLine]:
        function, (x, low, high) = (
            self.words.term(step.terms[0], may_scale=True),
            map(self.words.term, step.terms[1:]),
        )
        direction = "rises" if self.steps[step.subproofs[0]].fact.left is ZERO else "falls"
        stretch: tuple[Part, ...] = (" from ", low, " to ", high)
        if x in (low, high):
            stretch = (" up to ", high) if x is low else (" from ", low, " on")
        moves, slope = (function, f" {direction} with ", x, *stretch), step.subproofs[0]
        said = self.words.stated(self.steps[self.plainest(slope)].fact)
        if self.is_hard[slope]:
            yield ProofLine(depth, (*moves, "."))
            yield from self.claim(slope, depth + 1, "Its derivative has that sign, as ")
        elif _size(said) <= _MAX_EVIDENT_SIZE and not self._is_trivial(slope):
            assumed = self.shown[self.plainest(slope)].assumptions
            yield ProofLine(depth, (*moves, ": its derivative has that sign, as ", *said, "."), assumed)
        else:
            yield ProofLine(depth, (*moves, ", as its derivative shows."))
        for part in self.hard_parts(step):
            if part != step.subproofs[0]:
                yield from self.claim(part, depth + 1)

    def _from_premises(self, step: Step, depth: int) -> Iterator[ProofLine]:
        moves = [index for index in step.premises if self.steps[index].rule == "monotone"]
        if len(moves) == 1 and len(step.premises) == 2:
            yield from self._monotone(self.steps[moves[0]], depth)
            (end,) = set(step.premises) - set(moves)
            if self.steps[self.plainest(end)].fact == Fact(ZERO, "<=", ZERO):
                yield ProofLine(depth, ("At its lowest point it is 0.",))
            else:
                yield from self.claim(end, depth, "At its lowest point, ")
            return
        parts = step.subproofs + step.premises
        if step.name in _REVERSED:
            yield from self.claim(parts[-1], depth, f"{_REVERSED[step.name]}: ")
            parts = tuple(index for index in parts[:-1] if self.is_hard[index])
        elif step.rule == "combine":
            parts = tuple(self._parts(step))
            if len(parts) == 1 and self._says_the_same(parts[0], step) and self.is_hard[parts[0]]:
                yield from self._argument(self.core(parts[0]), depth)
                return
            if len(parts) == 1:
                yield from self.claim(parts[0], depth, "It is enough that ")
                return
            yield ProofLine(depth, ("It is a sum of products of what follows.",))
        else:
            parts = tuple(self.hard_parts(step))
        for index in parts:
            yield from self.claim(index, depth)


def _size(said: Sequence[Part]) -> int:
    return sum(term.size for term in ProofLine(0, tuple(said)).terms)


def _has_range(fact: Fact) -> bool:
    return any(term.op in ("Sum", "Product") for term in subterms([fact.left, fact.right]))


def _gap(said: Sequence[Part]) -> object:
    """What a comparison says, whatever the order and the sides of its summands."""
    if not isinstance(chain := said[0], Chain):
        return tuple(said)
    left, right = chain.terms[:: -1 if ">" in chain.relations[0] else 1]
    return {(part.coefficient, frozenset(part.powers)) for part in summands(right - left)}
