"""The way in: attempts of growing effort at a claim. Cases are set apart here, before it is read."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from verify.kernel.facts import Fact, negation
from verify.language.expression import ZERO, Expr, subterms
from verify.search.base.branches import branch_equations
from verify.search.base.functions import PIECEWISE
from verify.search.base.theorems import Theorem, absurd, assume, below, by_cases, follows, instance, rewritten
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS
from verify.search.goals.obligations import context_of
from verify.search.moves.polynomial import strategy
from verify.search.moves.polynomial.effort import LEVELS, Effort, Level
from verify.search.moves.polynomial.powers_of_variables import evaluated_root, roots_of_variables
from verify.search.moves.polynomial.reading import Reader
from verify.search.moves.polynomial.scope import atoms_in, is_algebraic
from verify.search.moves.polynomial.turns import turns_before_the_solver

MAX_KINKS = 6


def polynomial_attempts(empty: Context, hypotheses: Sequence[Fact], fact: Fact) -> Iterator[Theorem | None]:
    """From the hypotheses as they were written, since a context solves equations and so loses symmetry."""
    if fact.variables and is_algebraic(fact):
        usable = [assume(each) for each in hypotheses if is_algebraic(each)]
        for level in LEVELS:
            yield attempt(context_of(empty, hypotheses), usable, fact, level)
            if level is LEVELS[0]:
                yield from [None] * turns_before_the_solver(hypotheses, fact)


def attempt(context: Context, hypotheses: Sequence[Theorem], fact: Fact, level: Level) -> Theorem | None:
    with suppress(*DEAD_ENDS):
        return _prove(Effort(context, level, strategy.prove), hypotheses, fact)
    return None


def _prove(effort: Effort, hypotheses: Sequence[Theorem], fact: Fact) -> Theorem | None:
    sides = (side for each in (fact, *(each.fact for each in hypotheses)) for side in (each.left, each.right))
    if kinks := [term for term in subterms(sides) if term.op in PIECEWISE]:
        return _by_branches(effort, hypotheses, fact, kinks[0]) if len(kinks) <= MAX_KINKS else None
    reader = Reader(effort, hypotheses, fact)
    if reader.contradiction:
        return absurd(fact, reader.contradiction)
    if equation := evaluated_root(reader, hypotheses):
        return _exchanged(effort, hypotheses, fact, equation)
    if fact.relation in ("<", "<=") and sum(bool(x.args and x.variables) for x in atoms_in([fact])) > 1:
        # numpy takes 0.1 s to load.
        from verify.search.moves.polynomial.root_bounds import by_bounds_on_roots
        from verify.search.moves.polynomial.root_sums import by_holder

        for method in (by_holder, _off_the_boundary, by_bounds_on_roots, _in_powers):
            with suppress(*DEAD_ENDS):
                if theorem := method(reader, hypotheses, fact):
                    return theorem
    return reader.prove(fact) or reader.by_denial(fact)


def _exchanged(
    effort: Effort, hypotheses: Sequence[Theorem], fact: Fact, equation: Theorem
) -> Theorem | None:
    """With the equation's right side in place of its left side."""
    exchange = {equation.fact.left: equation.fact.right}
    given = [rewritten(each.fact.replace(exchange), each, equation) for each in hypotheses]
    if equation.fact.left.op == "variable":
        effort = effort.within(context_of(effort.context.workspace.empty, [each.fact for each in given]))
    theorem = _prove(effort, given, fact.replace(exchange))
    return theorem and rewritten(fact, theorem, equation)


def _by_branches(effort: Effort, hypotheses: Sequence[Theorem], fact: Fact, kink: Expr) -> Theorem | None:
    condition, equations = branch_equations(kink)
    theorems = []
    for case, equation in zip((condition, negation(condition)), equations, strict=True):
        if not (theorem := _exchanged(effort, [*hypotheses, assume(case)], fact, equation)):
            return None
        theorems.append(theorem)
    return by_cases(condition, *theorems)


def _off_the_boundary(reader: Reader, hypotheses: Sequence[Theorem], fact: Fact) -> Theorem | None:
    """Weights must be positive, so the case that a variable is 0 is set apart."""
    weak = [sign for sign in reader.region.bare.premises if not sign.strict and sign.gap.op == "variable"]
    sign = next((each for each in weak if each.gap.value in fact.variables), None)
    if sign is None:
        return None
    positive = below(0, sign.gap, True)
    is_zero = follows(Fact(sign.gap, "==", ZERO), sign, assume(negation(positive)))
    inside = _prove(reader.effort, [*hypotheses, assume(positive)], fact)
    on_it = inside and _exchanged(reader.effort, hypotheses, fact, is_zero)
    return inside and on_it and by_cases(positive, inside, on_it)


def _in_powers(reader: Reader, hypotheses: Sequence[Theorem], fact: Fact) -> Theorem | None:
    """Proves the claim with x^n for each variable x, and then puts the n-th root for x."""
    if not (known := roots_of_variables(reader)):
        return None
    roots = {x: sign.gap for x, (sign, _) in known.items()}
    signs, equations = zip(*known.values(), strict=True)
    powers = {x: x ** equation.fact.left.args[1] for x, equation in zip(roots, equations, strict=True)}
    given = [below(0, x, True) for x in roots]
    given += [each.fact.replace(powers) for each in hypotheses]
    effort = reader.effort.within(context_of(reader.effort.context.workspace.empty, given))
    if not (general := _prove(effort, list(map(assume, given)), fact.replace(powers))):
        return None
    premises = [rewritten(each.fact.replace(powers).replace(roots), each, *equations) for each in hypotheses]
    return rewritten(fact, instance(general, roots, [*signs, *premises]), *equations)
