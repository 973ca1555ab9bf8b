"""Keeps the kernel from multiplying out a high power that a step only carries along."""

from verify.kernel import rules
from verify.kernel.facts import Rejected
from verify.kernel.signs import is_arithmetic
from verify.kernel.steps import Step
from verify.language.expression import Expr, replace, subterms, variable
from verify.search.base.expansion import TooLarge, multiplied_out
from verify.search.base.polynomials import atoms_of, is_compound
from verify.search.base.theorems import Theorem, assume, combine, instance

LOW_POWER = 4


def abridged(theorem: Theorem) -> Theorem:
    """The same theorem; if it is too large to check, as an instance of one with letters for its powers."""
    if theorem.rule != "combine":
        return theorem
    powers = [term for term in subterms([_balance(theorem)], is_compound) if _is_high_power(term)]
    if not powers or _is_small(theorem):
        return theorem
    used = _balance(theorem).variables.union(*(premise.fact.variables for premise in theorem.premises))
    names = [name for index in range(len(used) + len(powers)) if (name := f"u{index + 1}") not in used]
    # A letter for the base keeps what an even exponent says about the sign.
    for parts in (powers, [power.args[0] for power in powers]):
        letters = dict(zip(parts, map(variable, names), strict=False))
        premises = [assume(premise.fact.replace(letters)) for premise in theorem.premises]
        general = combine(theorem.fact.replace(letters), replace(theorem.terms[0], letters), *premises)
        if _is_small(general) and _is_valid(general):
            return instance(general, {letter: part for part, letter in letters.items()}, theorem.premises)
    raise TooLarge


def _is_high_power(term: Expr) -> bool:
    is_power = term.op == "^" and is_arithmetic(term) and is_compound(term.args[0])
    return is_power and abs(term.args[1].value) > LOW_POWER


def _balance(step: Theorem) -> Expr:
    return step.fact.right - step.fact.left - step.terms[0]


def _is_small(step: Theorem) -> bool:
    try:
        multiplied_out(_balance(step), atoms_of(_balance(step)))
    except TooLarge:
        return False
    return True


def _is_valid(step: Theorem) -> bool:
    try:
        rules.combine(Step("combine", step.fact, terms=step.terms), [p.fact for p in step.premises], [])
    except Rejected:
        return False
    return True
