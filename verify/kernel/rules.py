"""The proof rules, each with the reason why it is sound. binder_rules.py has those for sums and the like."""

from collections.abc import Callable

from flint import ctx

from verify.kernel import binder_rules
from verify.kernel.algebra import quotient, unknowns
from verify.kernel.calculus import derivative, regularity
from verify.kernel.enclosure import enclosure
from verify.kernel.facts import FALSE, ORDER, Fact, bounds_below, integer, negation, require
from verify.kernel.functions import FUNCTIONS
from verify.kernel.intervals import WHOLE, Interval
from verify.kernel.signs import ALLOWED, is_arithmetic, possible_signs
from verify.kernel.steps import Facts, Sequents, Step
from verify.kernel.table import TABLE, entry
from verify.kernel.taylor import bisection_depth
from verify.language.expression import ZERO, Expr, integer_value, replace, subterms, variable

MAX_PRECISION, MAX_DEGREE, MAX_BOXES = 2**21, 40, 200_000


def assume(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """A fact holds where it is assumed."""
    return [step.fact]


def absurd(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """No point has 0 < 0, or both a fact and its negation."""
    require(
        FALSE in premises or any(negation(fact) in premises for fact in premises),
        "no contradiction among the premises",
    )
    return []


def table(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """An instance of the table's fact `name`, with `terms` for its letters."""
    require(step.name in TABLE, "no such fact in the table")
    letters, conditions, conclusion = entry(step.name)
    values = dict(zip(letters, step.terms, strict=True))
    require(step.fact == conclusion.replace(values), "not an instance of the table's fact")
    require(all(fact.replace(values) in premises for fact in conditions), "a condition is missing")
    return []


def combine(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """right - left equals `terms[0]` by the field laws, and the premises show the sign of that."""
    (combination,) = step.terms
    difference = step.fact.right - step.fact.left - combination
    signs = possible_signs([difference], premises)
    require(step.fact.relation in ALLOWED, "not a comparison")
    require(signs[combination] <= ALLOWED[step.fact.relation], "the sign of the combination does not follow")
    numerator, _ = quotient(difference, unknowns(difference, lambda divisor: 0 not in signs[divisor]))
    require(numerator.is_zero(), "the combination is not the difference of the two sides")
    return []


def _require_congruent(pairs: list[tuple[Expr, Expr]], equations: Facts) -> None:
    equal = {(left, right) for left, relation, right in equations if relation == "=="}
    while pairs:
        a, b = pairs.pop()
        if a is not b and (a, b) not in equal and (b, a) not in equal:
            require(
                a.op == b.op and a.value is b.value and a.args, "the terms differ by more than the equations"
            )
            equal.add((a, b))  # its arguments are checked next, or the step fails
            pairs += zip(a.args, b.args, strict=True)


def congruence(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The two sides differ only where a premise says that two subterms are equal."""
    require(step.fact.relation == "==", "not an equation")
    _require_congruent([(step.fact.left, step.fact.right)], premises)
    return []


def rewrite(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The first premise, with subterms exchanged for equals that the other premises give."""
    source, *equations = premises
    require(source.relation == step.fact.relation, "the relation changed")
    _require_congruent([(source.left, step.fact.left), (source.right, step.fact.right)], equations)
    return []


def whole(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """Ceilings, floors and counts are integers, as are sums, products and natural powers of integers."""
    integers: set[Expr] = set()
    for term in subterms([step.fact.left]):
        from_arguments = term.op in ("+", "-", "*", "neg")
        if term.op == "^":
            power = term.args[1]
            from_arguments = power.value >= 0 if is_arithmetic(term) else Fact(ZERO, "<=", power) in premises
        is_whole = term.op in FUNCTIONS and FUNCTIONS[term.op].is_whole
        is_leaf = is_whole or integer_value(term) is not None or integer(term) in premises
        if is_leaf or (from_arguments and integers.issuperset(term.args)):
            integers.add(term)
    require(step.fact.relation == "integer" and step.fact.left in integers, "not evidently an integer")
    return []


def box_of(term: Expr, bounds: Facts) -> dict[Expr, Interval]:
    """A box around the points that meet those `bounds` that compare a variable with a constant."""
    box = {variable(name): WHOLE for name in sorted(term.variables)}
    for left, relation, right in bounds:
        if relation in ORDER and right in box and not left.variables:
            box[right] = Interval(max(box[right].low, enclosure(subterms([left]), {}).low), box[right].high)
        if relation in ORDER and left in box and not right.variables:
            box[left] = Interval(box[left].low, min(box[left].high, enclosure(subterms([right]), {}).high))
    return box


def enclose(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """right - left is positive on the premises' box. `numbers`: bits, Taylor degree, bisection depth.

    `name` chooses between two Taylor bounds, which are both sound.
    """
    precision, degree, depth = step.numbers
    require(step.fact.relation in ORDER, "not an inequality")
    require(2 <= precision <= MAX_PRECISION and 0 <= degree <= MAX_DEGREE, "a parameter is out of range")
    difference = step.fact.right - step.fact.left
    with ctx.workprec(precision):
        reached = bisection_depth(
            subterms([difference]), box_of(difference, premises), degree, depth, MAX_BOXES, step.name
        )
    require(reached is not None, "the enclosure is not positive")
    return []


def cases(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The fact holds where the condition `terms[0] name terms[1]` does, and where it does not."""
    condition = Fact(step.terms[0], step.name, step.terms[1])
    if_so, if_not = subproofs
    require(if_so.fact == step.fact == if_not.fact, "a case shows another fact")
    return [*(if_so.assumptions - {condition}), *(if_not.assumptions - {negation(condition)})]


def instantiate(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """A sequent holds at every point, so also with values for its variables: `terms` are x, value, y, ..."""
    (general,) = subproofs
    values = dict(zip(step.terms[::2], step.terms[1::2], strict=True))
    require(all(x.op == "variable" for x in values), "only variables can be given values")
    require(step.fact == general.fact.replace(values), "not an instance of the subproof")
    return [fact.replace(values) for fact in general.assumptions]


def _is_stated(fact: Fact, premises: Facts) -> bool:
    is_weaker = fact.relation == "<=" and (fact.left is fact.right or fact._replace(relation="<") in premises)
    return is_weaker or fact in premises


def at_ends(bound: Fact, x: Expr, a: Expr, b: Expr, closed: bool) -> Fact:
    """What makes a bound on x hold from a to b: with both ends if `closed`, else strictly between."""
    relation = bound.relation if closed else "<="
    if bounds_below(bound, x):
        return Fact(bound.left, relation, a)
    require(bounds_below(Fact(bound.right, bound.relation, bound.left), x), "an assumption is no bound on x")
    return Fact(b, relation, bound.right)


def monotone(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The mean value theorem for `terms` = f, x, a, b: the sign of f' orders f(a) and f(b).

    The subproofs show the sign of f' and then f's regularity conditions. What they assume about x
    must be bounds that hold from a to b; so x cannot be assumed an integer, or tied in another way.
    """
    function, x, a, b = step.terms
    require(x.op == "variable", "not a variable")
    slope, relation = derivative(function, x), step.fact.relation
    at_a, at_b = replace(function, {x: a}), replace(function, {x: b})
    rising = subproofs[0].fact == Fact(ZERO, relation, slope)
    sign = Fact(ZERO, relation, slope) if rising else Fact(slope, relation, ZERO)
    require(relation in ORDER and _is_stated(Fact(a, relation, b), premises), "the ends are not in order")
    require(step.fact == (Fact(at_a, relation, at_b) if rising else Fact(at_b, relation, at_a)), "wrong ends")
    left_open = []
    for subproof, (needed, closed) in zip(subproofs, [(sign, False), *regularity(function, x)], strict=True):
        require(subproof.fact == needed, "a subproof shows another fact than the rule needs")
        for fact in subproof.assumptions:
            if x.value in fact.variables:
                require(
                    _is_stated(at_ends(fact, x, a, b, closed), premises), "a bound may fail between the ends"
                )
            else:
                left_open.append(fact)
    return left_open


def limit(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """If 0 <= g + c/y for all large y, where `terms` = y, c and y is not in g or c, then 0 <= g."""
    y, c = step.terms
    (eventually,) = subproofs
    g = step.fact.right
    require(y.op == "variable" and y.value not in g.variables | c.variables, "y is not a new variable")
    require(step.fact == Fact(ZERO, "<=", g) and eventually.fact == Fact(ZERO, "<=", g + c / y), "wrong form")
    about_y = {fact for fact in eventually.assumptions if y.value in fact.variables}
    require(all(bounds_below(fact, y) for fact in about_y), "an assumption keeps y from growing")
    return list(eventually.assumptions - about_y)


RULES: dict[str, Callable[[Step, Facts, Sequents], Facts]] = {
    rule.__name__: rule
    for rule in (
        assume, absurd, table, combine, congruence, rewrite, whole,
        enclose, cases, instantiate, monotone, limit, *binder_rules.RULES
    )
}  # fmt: skip
