"""States the kernel's facts in the words of the claim: its definitions, its functions and its logarithm."""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy

from verify.kernel.facts import FALSE, Fact
from verify.kernel.functions import DEFINED
from verify.kernel.meaning import domains, elementary
from verify.kernel.steps import Sequent
from verify.language.binders import of_kind
from verify.language.expression import ZERO, Expr, node, number, replace, subterms, variable
from verify.language.functions import RANGED
from verify.language.statement import Chain, Statement
from verify.report.proofs.binary_logarithms import in_base_two
from verify.report.proofs.lines import REVERSED, Asserted, Part
from verify.report.proofs.notation import as_chain, tidy

_SAID = {"integer": " is an integer", "power": " is defined", "no-power": " is not defined"}
_MOST_NAMES = 200
_LN_2 = node("ln", number(2))


class Vocabulary:
    def __init__(self, statement: Statement, shown: Sequence[Sequent]) -> None:
        written = _written_terms(statement)
        used = {
            term.op
            for term in subterms([*statement.terms(), *(each.body for each in statement.definitions())])
        }
        self.variables = frozenset(statement.variables())
        self.letters: dict[Expr, Expr] = {}
        self.has_log2 = "log2" in used
        self.is_binary = "log2" in used and not used & {"ln", "exp"}
        self.names = {elementary(term): term for term in sorted(written, key=lambda term: -term.size)}
        # The normal form of such a term is found by following the certificate's equations from it.
        given = set(domains(statement)[0]) if not statement.has_alternatives else set()
        known = given | {fact for assumptions, fact in shown if assumptions <= given}
        for assumptions, (left, relation, right) in shown:
            is_own = relation == "==" and left in self.names
            if is_own and right.op == left.op and right.op in ("ceil", "floor") and assumptions <= known:
                self.names.setdefault(right, self.names[left])

    def renamed(self, letters: Mapping[Expr, Expr]) -> "Vocabulary":
        """For a subproof, whose letters are to be printed as these terms."""
        inner = copy(self)
        inner.letters = {**self.letters, **letters}
        return inner

    def _named(self, term: Expr) -> Expr:
        return replace(replace(term, self.letters), self.names)

    def term(self, term: Expr) -> Expr:
        return self.terms([term], may_scale=False)[0]

    def terms(self, terms: Sequence[Expr], may_scale: bool = True) -> list[Expr]:
        """Their differences stay the same, or with `may_scale` gain one positive factor."""
        named = [tidy(self._named(term), self.variables) for term in terms]
        if self.is_binary:
            anchor = next((term for term in named if term is not ZERO), ZERO) if len(named) > 1 else ZERO
            pairs = [in_base_two(term, anchor, may_scale) for term in named]
            if all(pairs):
                return [tidy(pair[0]) for pair in pairs if pair]
        return [self._with_log2(term) for term in named]

    def _with_log2(self, term: Expr) -> Expr:
        """Where a factor 1/ln(2) makes one."""
        pair = (
            in_base_two(term, ZERO, may_scale=False) if self.has_log2 and _LN_2 in subterms([term]) else None
        )
        return tidy(pair[0]) if pair else term

    def chain(self, fact: Fact) -> Chain:
        """With whatever is subtracted on the other side."""
        chain = as_chain(Fact(self._named(fact.left), fact.relation, self._named(fact.right)), self.variables)
        sides = in_base_two(chain.terms[0], chain.terms[1]) if self.is_binary else None
        return as_chain(Fact(sides[0], fact.relation, sides[1])) if sides else chain

    def comparison(self, fact: Fact) -> Chain:
        """With each side kept as it is."""
        return Chain(tuple(self.terms([fact.left, fact.right])), (fact.relation,))

    def condition(self, fact: Fact) -> Chain:
        """x >= 1 rather than 1 <= x."""
        chain = self.chain(fact)
        left, right = chain.terms
        if right.variables and (not left.variables or (right.op == "variable" != left.op)):
            return Chain((right, left), (REVERSED[fact.relation],))
        return chain

    def assumed(self, facts: Iterable[Fact]) -> frozenset[Fact]:
        return frozenset(fact.replace(self.letters) for fact in facts) if self.letters else frozenset(facts)

    def asserted(self, chain: Chain, assumptions: Iterable[Fact]) -> Asserted:
        return Asserted(chain.terms, chain.relations, self.assumed(assumptions))

    def stated(self, fact: Fact) -> tuple[Part, ...]:
        if fact == FALSE:
            return ("a contradiction",)
        if fact.relation in _SAID:
            return self.term(fact.left if fact.relation == "integer" else fact.left**fact.right), _SAID[
                fact.relation
            ]
        for flag, holds in ((fact.right, fact.relation == "<"), (fact.left, False)):
            if flag.op == "Converges":
                return self.term(of_kind("Limit", flag)), " converges" if holds else " diverges"
            if flag.op == "Continuous":
                return (
                    "the term of ",
                    self.term(of_kind("Integral", flag)),
                    " is continuous" if holds else " is not continuous",
                )
            if flag.op == "Always":
                return (
                    f"the term is {'defined throughout' if holds else 'undefined somewhere in'} its range",
                )
        return (self.chain(fact),)


def _written_terms(statement: Statement) -> list[Expr]:
    """Calls, abbreviations and roundings, also those inside the calls; none that has a bound index."""
    found: dict[Expr, None] = {}
    waiting = statement.terms()
    while waiting and len(found) < _MOST_NAMES:
        for term in subterms([waiting.pop()], lambda term: term.op not in RANGED):
            if term.op in ("call", "ceil", "floor", *DEFINED) and term.variables and term not in found:
                found[term] = None
                if term.op == "call" and not any(each.op in RANGED for each in subterms([term.value.body])):
                    values = dict(zip(map(variable, term.value.parameters), term.args, strict=True))
                    waiting.append(replace(term.value.body, values))
    return [term for term in found if elementary(term).args]
