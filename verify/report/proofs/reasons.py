"""Says in a few words why a step holds, where it needs no argument of its own."""

from collections.abc import Sequence

from verify.kernel.facts import FALSE, ORDER, Fact
from verify.kernel.signs import is_arithmetic
from verify.kernel.steps import Step
from verify.language.expression import ZERO, Expr, replace, subterms
from verify.language.statement import Chain
from verify.reading.plain.parser import parse_chain
from verify.report.proofs.combinations import gaps_of
from verify.report.proofs.lines import Parts, listed, size_of
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.summands import is_sum, summands
from verify.report.proofs.vocabulary import Vocabulary
from verify.search.base.theorems import gap, in_reading_order

_FORMULAS = {
    "exp-tangent": "1 + u <= exp(u)",
    "ln-tangent": "ln(u) <= u - 1",
    "erfc-decay": "erfc(u) <= 1/u",
    "sin-squared": "sin(u)^2 + cos(u)^2 == 1",
    "atan-bounded": "atan(u) < pi/2",
    **dict.fromkeys(("ceil-lower", "ceil-upper"), "u <= ceil(u) < u + 1"),
    **dict.fromkeys(("floor-lower", "floor-upper"), "u - 1 < floor(u) <= u"),
}
_NAMES = {
    "factorial-monotone": "the order of factorials",
    "sin-positive": "the sign of the sine",
    "cos-positive": "the sign of the cosine",
    "binomial-theorem": "the binomial theorem",
    "basel": "Euler's sum of the inverse squares",
    "exp-series": "the exponential series",
    **dict.fromkeys(("robbins-lower", "robbins-upper"), "Robbins' form of Stirling's formula"),
    **dict.fromkeys(("square-monotone", "square-increasing"), "comparing squares"),
    "integer-gap": "the gap between integers",
}
_MONOTONE = ("monotone", "increasing")  # how the names of those table facts end
_MOST_CITED, _LONGEST_CITED, _LONGEST_IDENTITY = 4, 60, 90  # facts, and symbols
_LONGEST_COMPARED = 30
_LARGEST_PLAIN = 10**4  # a numerator times its denominator


class Reasons:
    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton, self.steps = skeleton, skeleton.steps
        self.unprinted = 0  # symbols of the steps that the reasons stand for

    def short(self, index: int, words: Vocabulary) -> Parts | None:
        """None if the step has to be argued."""
        core = self.skeleton.core(index)
        step, is_hard = self.steps[core], self.skeleton.is_hard[core]
        if step.rule == "enclose" and step.fact.variables:
            _, degree, depth = step.numbers
            self.unprinted += (60 + 10 * degree + 20 * depth) * bool(degree or depth)
            method = f"Taylor bounds of degree {degree}" if degree else "interval arithmetic"
            return (f"by {method}" + (f" on at most {2**depth:,} pieces of the range" if depth else ""),)
        if step.rule == "converges":
            return ("by comparison with a bounded increasing function",)
        if is_hard and step.fact.relation == "==" and (way := _closed_form(step.fact)):
            return (way,)
        if is_hard and (step.rule != "table" or self.skeleton.hard_parts(step)):
            return None
        return None if self._needs_letters(core) or self._is_long(core) else self.evident([index], words)

    def _is_long(self, index: int) -> bool:
        """Whether it compares long terms through a monotone function, or adds up such comparisons."""
        steps = [self.steps[index], *(self.steps[each] for each in self.steps[index].premises)]
        comparisons = [
            step.fact for step in steps if step.rule == "table" and _is_a_ground("", step.name, step.fact)
        ]
        return any(fact.left.size + fact.right.size > _LONGEST_COMPARED for fact in comparisons)

    def _needs_letters(self, index: int) -> bool:
        """Whether a reader would miss the substitution: of a rounding, or one that reveals squares."""
        step = self.steps[index]
        if step.rule != "instantiate" or step.fact.relation not in ORDER or not step.fact.variables:
            return False
        values, inner = step.terms[1::2], self.skeleton.core(step.subproofs[0])
        if self.steps[inner].rule in ("assume", "table"):
            return self._is_long(inner)
        if len(values) > 2 or any(value.op in ("ceil", "floor") for value in values):
            return True
        bases = [base for part in summands(gap(self.steps[inner].fact)) for base, k in part.powers if k > 1]
        return (
            any(is_sum(base) and base.variables for base in bases)
            or self._needs_letters(inner)
            or self._is_long(inner)
        )

    def evident(self, indices: Sequence[int], words: Vocabulary) -> Parts:
        """Why a sum of these steps, which rest on signs and algebra alone, is not negative."""
        indices = [index for index in indices if not self.skeleton.is_identity(index)] or indices[:1]
        cores = [self.skeleton.core(index) for index in indices]
        if len(cores) == 1 and (special := self._special(indices[0], words)):
            return special
        if cores and not any(self.steps[i].fact.variables or self.steps[i].fact == FALSE for i in cores):
            return ("by evaluation",)
        names, facts = self.grounds(cores)
        assumed = frozenset().union(*(self.skeleton.shown[i].assumptions for i in (*indices, *cores)))
        bounds = [fact for fact in facts if not _is_a_sign(fact)]
        cited = dict.fromkeys(words.asserted(words.condition(fact), assumed) for fact in bounds)
        by = ("by ", *listed(names)) if names else ()
        if cited and len(cited) <= _MOST_CITED and size_of(cited) <= _LONGEST_CITED:
            return (*by, ", " * bool(by) + "since ", *listed((each,) for each in cited))
        if by or bounds:
            return by or ("by the conditions",)
        is_monotone = all(self.steps[i].name.endswith(_MONOTONE) for i in cores)
        return ("by monotonicity" if cores and is_monotone else "by the signs of the terms",)

    def _special(self, index: int, words: Vocabulary) -> Parts | None:
        core = self.skeleton.core(index)
        step = self.steps[core]
        if self.skeleton.is_identity(index) or (step.fact.relation == "==" and step.rule != "table"):
            return ("as assumed" if step.rule == "assume" else "since both sides simplify to the same",)
        if step.rule != "combine" or not step.fact.variables:
            return None
        form = self._manifest(core)
        terms = subterms([form], is_arithmetic)
        bases = [term.args[0] for term in terms if term.op == "^" and is_arithmetic(term)]
        stated = gaps_of(self.steps, step.premises)
        squares = [base for base in bases if is_sum(base) and base.variables and base not in stated]
        if squares and is_sum(step.fact.right) and _is_a_multiple_of_a_sum(form):
            if form.size <= 2 * _LONGEST_IDENTITY and all(map(_is_plain, terms)):
                identity = Chain(tuple(words.terms([gap(step.fact), form])), ("==",))
                if size_of([identity]) <= _LONGEST_IDENTITY and identity.terms[0] is not identity.terms[1]:
                    return "since ", words.asserted(identity, self.skeleton.shown[core].assumptions)
            if not any(each in stated for each in terms if is_sum(each) and not _is_plain_sum(each)):
                self.unprinted += form.size // 4
                weighted = " times conditions" * bool(step.premises)
                return (f"since the difference is a sum of squares{weighted}, which the certificate lists",)
        return None if squares else self._by_coefficients(form, stated, words)

    def _by_coefficients(
        self, form: Expr, stated: dict[Expr, tuple[int, bool]], words: Vocabulary
    ) -> Parts | None:
        """Where the form only adds and multiplies terms that are known not to be negative."""
        terms = subterms([form], lambda term: term not in stated and is_arithmetic(term))
        known = [term for term in terms if term in stated and term.variables]
        is_long = len(summands(form)) > 3 or form.size > _LONGEST_CITED
        if not is_long or not any(map(is_sum, known)) or not all(map(_is_plain_sum, known)):
            return None
        if any(stated[term][1] for term in known) or not all(
            term in known or _keeps_signs(term) for term in terms
        ):
            return None
        if size_of(shown := [words.term(term) for term in known]) > _LONGEST_CITED:
            return None
        self.unprinted += form.size // 8
        basis = listed((term,) for term in dict.fromkeys(shown))
        return "since the difference has no negative coefficient as a polynomial in ", *basis

    def _manifest(self, index: int) -> Expr:
        """The step's gap, written so that its sign shows."""
        step = self.steps[index]
        if step.rule == "rewrite":
            return self._manifest(step.premises[0])
        if step.rule != "combine":
            return gap(step.fact)
        inner = {
            term: self._manifest(premise)
            for term, (premise, is_negated) in gaps_of(self.steps, step.premises).items()
            if not is_negated and term.variables and not self.skeleton.shown[premise].assumptions
        }
        return replace(step.terms[0], inner)

    def grounds(self, indices: Sequence[int]) -> tuple[list[Parts], list[Fact]]:
        """The named facts that these steps rest on, and the conditions and plain comparisons."""
        names: dict[Parts, None] = {}
        facts: dict[Fact, None] = {}
        seen: set[int] = set()
        waiting = [(index, True) for index in indices[::-1]]
        while waiting:
            index, is_in_scope = waiting.pop()
            step = self.steps[index]
            if index in seen or (step.fact.relation not in ORDER and step.rule not in ("table", "assume")):
                continue
            seen.add(index)
            self.unprinted += step.rule == "combine" and step.terms[0].size // 8
            if branches := self.skeleton.branching_function(step):
                names[f"the cases of {branches}",] = None
            if name := _textbook(step.name):
                names[name] = None
            elif is_in_scope and _can_be_cited(step, is_own=index in indices):
                facts[step.fact] = None
                continue
            if step.rule != "table" or step.name.endswith(_MONOTONE):
                # What a subproof assumes need not hold out here, and it may have letters of its own.
                is_open = is_in_scope and step.rule == "instantiate" and not step.terms
                if is_in_scope and step.subproofs and not is_open:
                    own = in_reading_order(self.skeleton.shown[index].assumptions)
                    facts |= {fact: None for fact in own if _is_a_ground("assume", "", fact)}
                waiting += [(each, is_open) for each in step.subproofs]
                premises = step.premises[-1:] if step.rule == "table" else step.premises * (not is_open)
                waiting += [(each, is_in_scope) for each in premises[::-1]]
        return list(names), list(facts)


def _can_be_cited(step: Step, is_own: bool) -> bool:
    is_short = step.fact.left.size + step.fact.right.size <= _LONGEST_COMPARED
    is_ground = bool(step.fact.variables) and _is_a_ground(step.rule, step.name, step.fact)
    return is_ground and (step.rule == "assume" or (is_short and not is_own))


def _is_a_ground(rule: str, name: str, fact: Fact) -> bool:
    is_comparison = name.endswith(_MONOTONE) and fact.left.variables and fact.right.variables
    return fact.relation in (*ORDER, "==") and (rule == "assume" or bool(is_comparison))


def _textbook(name: str) -> Parts:
    return (parse_chain(_FORMULAS[name]),) if name in _FORMULAS else (_NAMES[name],) if name in _NAMES else ()


def _closed_form(fact: Fact) -> str | None:
    """Of a sum or an integral. Differences, or the derivative, check it."""
    kinds = {term.op for term in subterms([fact.left])}
    if "Limit" in kinds:
        return "as the limit of a closed form"
    if "Integral" in kinds:
        return "by an antiderivative"
    return "by induction" if kinds & {"Sum", "Product"} else None


def _is_a_multiple_of_a_sum(form: Expr) -> bool:
    parts = summands(form)
    return len(parts) > 1 or any(
        [(is_sum(base), k) for base, k in part.powers] == [(True, 1)] for part in parts
    )


def _keeps_signs(term: Expr) -> bool:
    if term.op in ("/", "^"):
        return term.args[1].op == "number"
    return term.op in ("+", "*") or (term.op == "number" and term.value >= 0)


def _is_a_sign(fact: Fact) -> bool:
    return fact.left is ZERO and fact.right.op == "variable"


def _is_plain(term: Expr) -> bool:
    return term.op != "number" or abs(term.value.numerator) * term.value.denominator <= _LARGEST_PLAIN


def _is_plain_sum(term: Expr) -> bool:
    """A polynomial with short numbers."""
    return all(_is_plain(each) and (is_arithmetic(each) or not each.args) for each in subterms([term]))
