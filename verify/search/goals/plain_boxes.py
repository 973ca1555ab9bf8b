"""Interval and Taylor bounds on a fact as it is written. Where they suffice, no normal form is needed."""

from itertools import product

from flint import arb, ctx

from verify.kernel.facts import ORDER, Fact
from verify.kernel.rules import box_of
from verify.kernel.taylor import JOINTLY, bisection_depth
from verify.language.expression import Expr, subterms
from verify.search.base.branches import branch_equations
from verify.search.base.functions import FUNCTIONS, PIECEWISE
from verify.search.base.numeric import Points, evaluate, evaluation_order, finite_extremes
from verify.search.base.theorems import Theorem, by_cases, gap, rewritten
from verify.search.context.context import Context, variables_named
from verify.search.goals.goal import applications

# By the number of variables: the Taylor degree, and how many boxes may be tried.
_EFFORT = {1: (6, 500), 2: (3, 120), 3: (2, 50)}
JOINT_DEGREES = {2: (4, 10), 3: (3, 6), 4: (3, 4), 5: (2, 3), 6: (2, 2)}  # the least and the most
_JOINT_BOXES = 200
_SHARES = (0.53, 0.21, 0.83, 0.37, 0.07, 0.68, 0.94)
_DEPTH_PER_VARIABLE, _TYPICAL_SIZE, _MAX_BRANCHINGS = 40, 60, 4
_LEAST_MARGIN = 2.0**-200


def enclosed_as_written(context: Context, fact: Fact) -> Theorem | None:
    """For a fact with functions in it, on the box of the context's constant bounds."""
    names, functions = fact.variables, applications(gap(fact))
    if len(names) not in _EFFORT or not functions or not context.is_bounded(names):
        return None
    if any(f.op != "^" and (f.op not in FUNCTIONS or FUNCTIONS[f.op].is_rounding) for f in functions):
        return None
    probes = _probes(context, variables_named(names))
    return _by_branches(context, fact, probes, _MAX_BRANCHINGS) if _has_room(probes, fact) else None


def _probes(context: Context, variables: list[Expr]) -> Points:
    """The corners, and a few points inside."""
    sides = [context.box[x] for x in variables]
    rows = list(product(*sides))
    for row in range(len(_SHARES)):
        shares = (_SHARES[row * (column + 1) % len(_SHARES) - column] for column in range(len(sides)))
        rows.append(
            tuple(low + (high - low) * share for (low, high), share in zip(sides, shares, strict=True))
        )
    return Points(dict(zip(variables, map(list, zip(*rows, strict=True)), strict=True)), len(rows))


def _has_room(probes: Points, fact: Fact) -> bool:
    return all(value > _LEAST_MARGIN for value in probes.values(gap(fact)))


def _by_branches(context: Context, fact: Fact, probes: Points, branchings: int) -> Theorem | None:
    """A kink has no Taylor bound, so each branch is tried in its place."""
    for atom in evaluation_order(gap(fact))[::-1] if branchings else ():
        if atom.op in PIECEWISE and atom.variables:
            condition, equations = branch_equations(atom)
            facts = [fact.replace({atom: equation.fact.right}) for equation in equations]
            if all(_has_room(probes, each) for each in facts):
                cases = []
                for each, equation in zip(facts, equations, strict=True):
                    if not (theorem := _by_branches(context, each, probes, branchings - 1)):
                        return None
                    cases.append(rewritten(fact, theorem, equation))
                return by_cases(condition, *cases)
    return _on_box(context, fact, probes)


def _on_box(context: Context, fact: Fact, probes: Points) -> Theorem | None:
    if not fact.variables:
        return None
    difference, bounds = fact.right - fact.left, context.constant_bounds(fact.variables)
    order, lost = evaluation_order(difference), _lost_bits(probes, gap(fact))
    degree, boxes = _EFFORT[len(fact.variables)]
    precision = 64 + 16 * (lost // 16)
    if any(term.op in PIECEWISE for term in order):
        degree, boxes = 0, boxes // 10
    elif len(fact.variables) == 1:
        degree += min(14, lost // 8)

    def enclosed(degree: int, boxes: int, method: str = "") -> Theorem | None:
        context.check_time()
        boxes = max(1, boxes * _TYPICAL_SIZE // max(_TYPICAL_SIZE, len(order)))
        with ctx.workprec(precision):
            box = box_of(difference, [bound.fact for bound in bounds])
            depth = bisection_depth(order, box, degree, _DEPTH_PER_VARIABLE * len(box), boxes, method)
        if depth is None:
            return None
        return Theorem("enclose", fact, bounds, name=method, numbers=(precision, degree, depth))

    theorem = enclosed(0, 1) or enclosed(degree, boxes)
    if not theorem and degree and len(fact.variables) > 1:
        return enclosed(joint_degree(len(fact.variables), lost), _JOINT_BOXES, JOINTLY)
    return theorem


def joint_degree(variables: int, lost_bits: int) -> int:
    """A thinner margin calls for a higher degree, as far as the number of monomials allows."""
    least, most = JOINT_DEGREES[variables]
    return min(most, least + lost_bits // 6)


def _lost_bits(probes: Points, term: Expr) -> int:
    """How much smaller the sum may be than its parts."""
    values = probes.values(term)
    parts = [probes.values(part) for part in subterms([term], lambda part: part.op in ("+", "-", "neg"))]
    sizes = [max(abs(part[row]).mid() for part in parts) / value for row, value in enumerate(values)]
    extremes = finite_extremes(sizes)
    return int(float(min(extremes[1].log_base(2).mid(), arb(240)))) if extremes else 0


def is_inhabited_box(context: Context, given: list[Fact]) -> bool:
    """Whether the conditions are just a bounded box, whose centre evidently meets them."""
    names = frozenset().union(*(fact.variables for fact in given))
    if not names or context.contradiction or context.ties or not context.is_bounded(names):
        return False
    centre = {x: ((low + high) / 2).mid() for x, (low, high) in context.box.items()}

    def is_met(fact: Fact) -> bool:
        if fact.relation == "==":  # of a variable that stands in no other condition
            is_alone = sum(bool(each.variables & fact.variables) for each in given) == 1
            return is_alone and fact.left in centre and not fact.right.variables
        value = evaluate(gap(fact), centre)
        return bool(value != 0 if fact.relation == "!=" else fact.relation in ORDER and value > 0)

    return all(map(is_met, given))
