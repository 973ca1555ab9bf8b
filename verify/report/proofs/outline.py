"""A certificate as an outline that a mathematician can follow, from the claim down to evident facts.

It leaves out the steps that only simplify. The certificate is the proof; this is a guide to it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from verify.kernel.check import Certificate, sequents
from verify.kernel.facts import FALSE, ORDER, Fact, negation
from verify.kernel.meaning import domains
from verify.kernel.steps import Step
from verify.language.expression import ZERO, Expr
from verify.language.statement import Chain
from verify.language.text import chain_text, expression_text
from verify.report.proofs.notation import as_chain, tidy
from verify.search.base.problem import Problem, known_of_constants, proved_cases

Part = str | Chain | Expr

_REVERSED = {
    "exp-monotone": "Take logarithms",
    "exp-increasing": "Take logarithms",
    "ln-monotone": "Take exponentials",
    "ln-increasing": "Take exponentials",
    "square-monotone": "Square both sides",
    "square-increasing": "Square both sides",
    "integer-gap": "Both sides are integers",
}
_TEXTBOOK = {
    "exp-tangent": "1 + a ≤ exp(a)",
    "ln-tangent": "ln(a) ≤ a − 1",
    "erfc-decay": "erfc(a) ≤ 1/a",
    "integer-gap": "the gap between integers",
    **dict.fromkeys(("ceil-lower", "ceil-upper"), "a ≤ ceil(a) < a + 1"),
    **dict.fromkeys(("floor-lower", "floor-upper"), "a − 1 < floor(a) ≤ a"),
}
_SAID = {"integer": " is an integer", "power": " is defined", "no-power": " is not defined"}
_MAX_CASES_LISTED = 24
_MAX_EVIDENT_SIZE = 60  # a longer derivative is easier to work out than to read


@dataclass(frozen=True)
class ProofLine:
    depth: int
    parts: tuple[Part, ...]

    @property
    def text(self) -> str:
        printers = {str: str, Chain: chain_text, Expr: expression_text}
        return "".join(printers[type(part)](part) for part in self.parts)  # type: ignore[operator]


def proof_lines(certificate: Certificate) -> list[ProofLine]:
    outline, statement, proved = (
        _Outline(certificate.steps),
        certificate.statement,
        sequents(certificate.steps),
    )
    if certificate.verdict == "vacuous":
        known = [[*given, *known_of_constants(statement)] for given in domains(statement)]
        cases = [Problem((), tuple(given), (FALSE,), ()) for given in known]
    else:
        cases = proved_cases(certificate)
    lines = []
    for case in cases:
        given = set(case.given)
        shown = {each.fact: i for i, each in enumerate(proved) if each.assumptions <= given}
        own = [fact for fact in case.given if any(fact not in other.given for other in cases)]
        conditions = [part for fact in own for part in (", ", *_stated(fact))][1:]
        lines += [ProofLine(0, ("In the case ", *conditions, ":"))] * bool(own)
        lines += [ProofLine(line.depth + bool(own), line.parts) for line in _case_lines(outline, case, shown)]
    return lines


def _case_lines(outline: "_Outline", case: Problem, shown: dict[Fact, int]) -> list[ProofLine]:
    if not case.compared:
        return list(outline.claim(shown[FALSE], 0, "The conditions give "))
    conditions = [shown[fact] for fact in case.goals if fact not in case.compared and fact.variables]
    lines = [
        line for fact in case.compared for line in outline.claim(shown[fact], 0, "To show: ", as_stated=True)
    ]
    hard = [index for index in conditions if outline.is_hard[index]]
    if conditions:
        opening = "Every term is defined: the signs needed are evident"
        lines.append(ProofLine(0, (opening + (", but for these." if hard else "."),)))
    return lines + [line for index in hard for line in outline.claim(index, 1)]


def _stated(fact: Fact) -> tuple[Part, ...]:
    if fact == FALSE:
        return ("a contradiction",)
    if fact.relation in ("integer", "power", "no-power"):
        is_power = fact.relation != "integer"
        return tidy(fact.left**fact.right if is_power else fact.left), _SAID[fact.relation]
    return (as_chain(fact),)


class _Outline:
    def __init__(self, steps: tuple[Step, ...]) -> None:
        self.steps = steps
        self.is_hard: list[bool] = []  # whether it takes more than signs and algebra
        self.explained: set[int] = set()
        self.textbook: list[frozenset[str]] = []  # the named facts that it rests on
        for step in steps:
            own = frozenset([_TEXTBOOK[step.name]] if step.name in _TEXTBOOK else [])
            cited = [
                self.textbook[i] for i in step.premises + step.subproofs if steps[i].fact.relation != "=="
            ]
            self.textbook.append(own.union(*cited))
            on_box = step.rule == "enclose" and bool(step.fact.variables)
            by_itself = (
                on_box or step.rule in ("cases", "monotone", "limit") or step.name.endswith("-tangent")
            )
            self.is_hard.append(by_itself or any(self.is_hard[i] for i in step.premises + step.subproofs))

    def _hard_parts(self, step: Step) -> list[int]:
        return [index for index in step.subproofs + step.premises if self.is_hard[index]]

    def _restated(self, index: int) -> int | None:
        """The step that says the same in simpler terms, if there is one."""
        step = self.steps[index]
        if step.rule == "instantiate" and not step.terms:
            source = step.subproofs[0]
        elif step.rule in ("rewrite", "absurd") or (step.rule == "combine" and len(step.premises) == 1):
            source = step.premises[0]
        elif step.rule == "combine" and len(hard := self._hard_parts(step)) == 1:
            return hard[0] if self.steps[hard[0]].rule != "monotone" and self._only_scales(step) else None
        else:
            return None
        is_plain = (
            self.steps[source].rule != "assume" and self.steps[source].fact.relation == step.fact.relation
        )
        return (
            source if (is_plain or self.is_hard[source]) and set(self._hard_parts(step)) <= {source} else None
        )

    @staticmethod
    def _only_scales(step: Step) -> bool:
        return step.terms[0].op not in ("+", "-")

    def _core(self, index: int) -> int:
        while (simpler := self._restated(index)) is not None:
            index = simpler
        return index

    def _plainest(self, index: int) -> Fact:
        """The last restatement that is a sign, and no quotient made for the sake of its derivative."""
        plainest = self.steps[index].fact
        while (simpler := self._restated(index)) is not None:
            index, fact = simpler, self.steps[simpler].fact
            is_quotient = self.is_hard[index] and fact.right.op == "/" and self._restated(index) is None
            plainest = fact if fact.left is ZERO and not is_quotient else plainest
        return plainest

    def claim(self, index: int, depth: int, lead: str = "", as_stated: bool = False) -> Iterator[ProofLine]:
        """A line that states the fact, and below it why."""
        core = self._core(index)
        fact, simplified = self.steps[index].fact, self._plainest(index)
        if as_stated and _stated(fact) != _stated(simplified) and simplified.variables:
            yield ProofLine(depth, (lead, *_stated(fact), "."))
            depth, lead = depth + 1, "Simplified: "
        opening = (lead, *_stated(fact if as_stated and not simplified.variables else simplified))
        if reason := self._reason(core):
            yield ProofLine(depth, (*opening, f", {reason}."))
        else:
            yield ProofLine(depth, (*opening, "."))
            yield from self._argument(core, depth + 1)

    def _reason(self, index: int) -> str | None:
        """Why the fact holds, if a few words say it."""
        step = self.steps[index]
        if step.rule == "enclose":
            _, degree, depth = step.numbers
            method = f"Taylor bounds of degree {degree}" if degree else "interval arithmetic"
            return f"by {method}" + (f", with the box halved up to {depth} times" if depth else "")
        if not self.is_hard[index] or (step.rule == "table" and not self._hard_parts(step)):
            return self._evident(index)
        if index in self.explained:
            return "as shown above"
        if step.rule == "cases" and (pieces := self._pieces(index)) > _MAX_CASES_LISTED:
            return f"by interval arithmetic on each of {pieces:,} ranges of integers"
        self.explained.add(index)
        return None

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
        step = self.steps[self._core(index)]
        if step.rule == "cases":
            counts = [self._pieces(each) for each in step.subproofs]
            return sum(counts) if all(counts) else 0
        return int(step.rule == "enclose" or not self.is_hard[index])

    def _argument(self, index: int, depth: int) -> Iterator[ProofLine]:
        step = self.steps[index]
        if step.rule == "cases":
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
            for part in dict.fromkeys([*step.subproofs, *self._hard_parts(step)]):
                yield from self.claim(part, depth)
        else:
            yield from self._from_premises(step, depth)

    def _substitutions(self, step: Step, depth: int) -> Iterator[ProofLine]:
        known = [self.steps[index].fact for index in step.premises]
        for name, value in zip(step.terms[::2], step.terms[1::2], strict=True):
            parts: list[Part] = ["Put ", name, " = ", tidy(value)]
            bounds = [fact for fact in known if fact.relation in ORDER and value in (fact.left, fact.right)]
            for count, fact in enumerate(bounds if value.args else ()):
                parts += [" and " if count else ", so that ", as_chain(fact.replace({value: name}))]
            if name is not value:
                yield ProofLine(depth, (*parts, "."))

    def _case(self, case: Fact, index: int, wanted: Fact, depth: int) -> Iterator[ProofLine]:
        core = self._core(index)
        heading = ("Case ", Chain((tidy(case.left), tidy(case.right)), (case.relation,)))
        if self._plainest(index) != wanted:
            yield ProofLine(depth, (*heading, ":"))
            yield from self.claim(index, depth + 1)
        elif reason := self._reason(core):
            yield ProofLine(depth, (*heading, f": it holds {reason}."))
        else:
            yield ProofLine(depth, (*heading, ":"))
            yield from self._argument(core, depth + 1)

    def _monotone(self, step: Step, depth: int) -> Iterator[ProofLine]:
        function, x, low, high = map(tidy, step.terms)
        direction = "rises" if self.steps[step.subproofs[0]].fact.left is ZERO else "falls"
        stretch: tuple[Part, ...] = (" from ", low, " to ", high)
        if x in (low, high):
            stretch = (" up to ", high) if x is low else (" from ", low, " on")
        yield ProofLine(depth, (function, f" {direction} with ", x, *stretch, "."))
        slope = step.subproofs[0]
        if self.is_hard[slope] or tidy(self._plainest(slope).right).size <= _MAX_EVIDENT_SIZE:
            yield from self.claim(slope, depth + 1, "Its derivative has that sign, as ")
        else:
            yield ProofLine(depth + 1, (f"Its derivative has that sign, {self._evident(slope)}.",))
        for part in self._hard_parts(step):
            if part != step.subproofs[0]:
                yield from self.claim(part, depth + 1)

    def _from_premises(self, step: Step, depth: int) -> Iterator[ProofLine]:
        moves = [index for index in step.premises if self.steps[index].rule == "monotone"]
        if len(moves) == 1 and len(step.premises) == 2:
            yield from self._monotone(self.steps[moves[0]], depth)
            (end,) = set(step.premises) - set(moves)
            if self._plainest(end) == Fact(ZERO, "<=", ZERO):
                yield ProofLine(depth, ("At its lowest point it is 0.",))
            else:
                yield from self.claim(end, depth, "At its lowest point, ")
            return
        parts = step.subproofs + step.premises
        if step.name in _REVERSED:
            yield from self.claim(parts[-1], depth, f"{_REVERSED[step.name]}: ")
            parts = tuple(index for index in parts[:-1] if self.is_hard[index])
        elif step.rule == "combine":
            parts = tuple(i for i in parts if self.is_hard[i] or self.steps[i].fact.variables)
            yield ProofLine(depth, ("It is a sum of products of what follows.",))
        else:
            parts = tuple(self._hard_parts(step))
        for index in parts:
            yield from self.claim(index, depth)
