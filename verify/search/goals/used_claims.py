"""Applies lemmas to a fact as it is written: the claims that it `uses`, and textbook bounds on powers.

A used claim's steps are copied, so the kernel checks each use.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice, product
from typing import NamedTuple

from verify.certificates.accepted import accepted_sequents
from verify.kernel.check import Certificate
from verify.kernel.facts import Fact
from verify.language.expression import Expr, subterms
from verify.search.base.problem import proved_cases
from verify.search.base.theorems import Theorem, in_reading_order, instance
from verify.search.context.context import Context, variables_named
from verify.search.goals import textbook_proofs
from verify.search.goals.derived_contexts import assuming, knowing
from verify.search.goals.goal import Proof, applications, at_once, is_borne_out, is_plausible
from verify.search.goals.obligations import establish

MAX_INSTANCES = 4
Match = dict[Expr, Expr]


class Lemma(NamedTuple):
    fact: Fact
    conditions: tuple[Fact, ...]
    proof: Callable[[], Proof]


class Use(NamedTuple):
    lemma: Lemma
    values: Match

    @property
    def fact(self) -> Fact:
        return self.lemma.fact.replace(self.values)

    @property
    def conditions(self) -> list[Fact]:
        return [condition.replace(self.values) for condition in self.lemma.conditions]


def _given(theorem: Theorem) -> Lemma:
    return Lemma(theorem.fact, tuple(in_reading_order(theorem.assumptions)), lambda: at_once(lambda: theorem))


def from_certificate(certificate: Certificate) -> list[Lemma]:
    """The comparisons that a proved claim shows, each under the hypotheses that it needs."""
    theorems: list[Theorem] = []
    for step, shown in zip(certificate.steps, accepted_sequents(certificate.steps), strict=True):
        premises, subproofs = ([theorems[i] for i in cited] for cited in (step.premises, step.subproofs))
        theorems.append(
            Theorem(
                step.rule,
                step.fact,
                premises,
                subproofs=subproofs,
                terms=step.terms,
                name=step.name,
                numbers=step.numbers,
            )
        )
        theorems[-1].assumptions = shown.assumptions
    conclusions: list[Theorem] = []
    for case in proved_cases(certificate):
        given = set(case.given)
        by_fact = {theorem.fact: theorem for theorem in theorems if theorem.assumptions <= given}
        conclusions += [by_fact[fact] for fact in case.compared if fact.relation != "!="]
    return [_given(theorem) for theorem in dict.fromkeys(conclusions)]


def _match(pattern: Expr, term: Expr, found: Match) -> bool:
    if pattern.op == "variable":
        return found.setdefault(pattern, term) is term
    if not pattern.variables:
        return pattern is term
    return (pattern.op, pattern.value, len(pattern.args)) == (term.op, term.value, len(term.args)) and all(
        _match(a, b, found) for a, b in zip(pattern.args, term.args, strict=True)
    )


def _uses(context: Context, lemma: Lemma, fact: Fact) -> Iterator[Use]:
    """The lemma's sides or functions laid over the fact's terms, largest first; then its own names."""
    patterns = [side for side in (lemma.fact.left, lemma.fact.right) if side.args and side.variables]
    patterns += applications(lemma.fact.left, lemma.fact.right)
    letters = variables_named(lemma.fact.variables.union(*(each.variables for each in lemma.conditions)))
    matches: list[Match] = []
    for pattern, term in product(sorted(patterns, key=lambda p: -p.size), subterms([fact.left, fact.right])):
        found: Match = {}
        if _match(pattern, term, found):
            matches.append(found)
    joined = [a | b for a, b in product(matches[:12], repeat=2) if all(b.get(x, a[x]) is a[x] for x in a)]
    partial = [*sorted(joined, key=lambda match: -len(match)), {}]
    for values in dict.fromkeys(tuple(match.get(x, x) for x in letters) for match in partial):
        use = Use(lemma, dict(zip(letters, values, strict=True)))
        if use.fact.variables <= fact.variables | context.variables and _may_apply(context, use):
            yield use


def _may_apply(context: Context, use: Use) -> bool:
    return all(is_plausible(context, fact) for fact in use.conditions if fact.relation in ("<", "<="))


def with_lemmas(context: Context, fact: Fact, lemmas: Sequence[Lemma]) -> Iterator[Proof]:
    """Ways to prove the fact: from the first use of each lemma, from all uses, and from each alone."""
    usable = [list(islice(_uses(context, lemma, fact), MAX_INSTANCES)) for lemma in lemmas]
    singles = [use for uses in usable for use in uses]
    together = [[uses[0] for uses in usable if uses], singles] if len(singles) > 1 else []
    groups = [*together, *([use] for use in singles)]
    for uses in groups:
        yield from _generalised(context, fact, uses)
    for uses in groups:
        yield _proof(context, fact, uses)


def with_power_bounds(context: Context, fact: Fact) -> Iterator[Proof]:
    """The normal form would scatter such a power over many exponentials."""
    for term in subterms([fact.left, fact.right]):
        if term.op == "^" and term.args[0].args and term.args[0].variables and term.args[1].variables:
            for bound in textbook_proofs.bounds("^"):
                lemma = Lemma(bound.fact, bound.conditions, partial(textbook_proofs.proof, context, bound))
                use = Use(lemma, dict(zip(bound.function.args, term.args, strict=True)))
                if _may_apply(context, use):
                    yield from _generalised(context, fact, [use])


def _generalised(context: Context, fact: Fact, uses: list[Use]) -> Iterator[Proof]:
    """Each term that a lemma bounds becomes a variable, if the bounds alone seem to be enough."""
    inside, letters = set(subterms([fact.left, fact.right])), dict[Expr, Expr]()
    for use in uses:
        sides = [side for side in (use.fact.left, use.fact.right) if side in inside and applications(side)]
        if sides and (side := max(sides, key=lambda side: side.size)) not in letters:
            letters[side] = context.fresh_variable("pqrs", fact.left, fact.right, *letters.values())
    if letters and fact.relation in ("<", "<="):
        wider = assuming(context, *(use.fact.replace(letters) for use in uses))
        general = fact.replace(letters)
        if is_borne_out(wider, general):
            yield _general_proof(context, uses, establish(wider, general), letters)


def _general_proof(context: Context, uses: list[Use], general: Proof, letters: Match) -> Proof:
    theorem = yield from general
    applied = []
    for use in uses:
        applied.append((yield from _applied(context, use)))
    return instance(theorem, {letter: term for term, letter in letters.items()}, applied)


def _applied(context: Context, use: Use) -> Proof:
    conditions = []
    for condition in use.conditions:
        conditions.append((yield from establish(context, condition)))
    return instance((yield from use.lemma.proof()), use.values, conditions)


def _proof(context: Context, fact: Fact, uses: list[Use]) -> Proof:
    applied = []
    for use in uses:
        applied.append((yield from _applied(context, use)))
        if applied[-1].fact == fact:
            return applied[-1]
    return (yield from establish(knowing(context, applied), fact))
