"""Solves inequalities and equations for a variable, by undoing one function at a time."""

from fractions import Fraction

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, node, number
from verify.search.base.functions import FUNCTIONS, POSITIVE
from verify.search.base.numeric import constant_value
from verify.search.base.polynomials import (
    Factored,
    atoms_of,
    coefficients,
    expanded,
    factored,
    raised,
    scaled,
)
from verify.search.base.theorems import Theorem, added, below, combine, from_table, gap, rewritten
from verify.search.context.context import Context
from verify.search.context.divisors import UnknownSign, divisor_signs
from verify.search.context.increasing import applied, unsquared
from verify.search.normal import integrality
from verify.search.normal.normal_form import normalize

MAX_STEPS = 7
_INVERSE = {"ln": "exp", "exp": "ln", "sqrt": "square"}


def core(context: Context, theorem: Theorem) -> Theorem:
    """An inequality as 0 <= polynomial, without the factors of strict sign. May raise UnknownSign."""
    normal = normalize(context, theorem.gap)
    fact = Fact(ZERO, theorem.fact.relation, normal.expr)
    of_form = rewritten(fact, added(fact._replace(right=theorem.gap), theorem), normal.equation)
    form, signs = normal.form, divisor_signs(context, normal.form)
    direction = 1 if form.constant > 0 else -1
    signed: list[tuple[Expr, int]] = []
    kept: list[tuple[Expr, int]] = []
    varying = [factor for factor, power in form.factors if power > 0 and factor.variables]
    for factor, power in form.factors:
        found = context.workspace.sign(context, factor, True) if [factor] != varying else None
        if found:
            direction *= found.direction ** abs(power)
            signs.append(found.theorem)
        (signed if found else kept).append((factor, power))
    if not form.constant:
        return of_form
    poly = scaled(expanded(Factored(Fraction(1), tuple(kept)).expr), direction)
    if poly is normal.expr:
        return of_form
    scale = Factored(form.constant * direction, tuple(signed)).expr
    return combine(fact._replace(right=poly), normal.expr / scale, of_form, *signs)


def varying_atoms(poly: Expr, x: Expr) -> list[Expr]:
    return [atom for atom in atoms_of(poly) if x.value in atom.variables]


def _isolated(context: Context, theorem: Theorem, atom: Expr) -> tuple[Theorem, int, bool] | None:
    """From 0 <= B*atom^k + A, the bound on atom^k; with k, and whether it is an upper bound."""
    by_power = coefficients(theorem.fact.right, atom)
    if len(by_power.keys() - {0}) != 1:
        return None
    power, leading = next(iter(by_power.items()))
    for upper in (False, True):
        size = scaled(leading, -1 if upper else 1)
        if positive := context.workspace.side_condition(context, below(0, size, True)):
            term, limit = raised(atom, power), by_power.get(0, ZERO) / size
            limit = limit if upper else -limit
            fact = below(term, limit, theorem.strict) if upper else below(limit, term, theorem.strict)
            bound = combine(fact, theorem.gap / size, theorem, positive)
            normal = normalize(context, limit)
            tidy = fact._replace(right=normal.expr) if upper else fact._replace(left=normal.expr)
            return rewritten(tidy, bound, normal.equation), power, upper
    return None


def _both_roots(context: Context, bound: Theorem, atom: Expr) -> list[Theorem]:
    """From atom^2 <= R: atom <= sqrt(R) and -atom <= sqrt(R)."""
    limit = bound.fact.right
    nonnegative = combine(below(0, limit), gap(bound.fact) + atom**2, bound)
    square, root = from_table("sqrt-squared", [limit], nonnegative), node("sqrt", limit)
    sides = [added(below(side**2, limit, bound.strict), bound) for side in (atom, -atom)]
    return [
        unsquared(
            rewritten(side.fact._replace(right=root**2), side, square),
            from_table("sqrt-nonnegative", [limit]),
        )
        for side in sides
    ]


def _squared(context: Context, bound: Theorem, root: Expr) -> Theorem | None:
    """Left to the normal form, the difference of squares would just be factored again."""
    squares = applied(context, "square", bound)
    in_domain = context.workspace.side_condition(context, below(0, root.args[0]))
    if not (squares and in_domain):
        return None
    equation = from_table("sqrt-squared", root.args, in_domain)
    return rewritten(squares.fact.replace({root**2: root.args[0]}), squares, equation)


def _solve(context: Context, theorem: Theorem, x: Expr, steps: int) -> list[Theorem]:
    atoms = varying_atoms(theorem.fact.right, x)
    found = _isolated(context, theorem, atoms[0]) if len(atoms) == 1 and steps else None
    if found is None:
        return []
    (bound, power, upper), (atom,) = found, atoms
    if atom is x and power == 1:
        return [_rounded(context, bound, x)]
    if upper and power % 2 == 0 and not bound.fact.right.variables and constant_value(bound.fact.right) < 0:
        return []  # no point at all, which the root of a negative number would hide
    if upper and atom.op == "exp" and bound.fact.right.op == "number" and bound.fact.right.value <= 0:
        return []  # and so would the logarithm of one that is not positive
    if power == 1 and atom.op == "sqrt":
        undone = [_squared(context, bound, atom)]
    elif power == 1 or atom.op == "exp":
        undone = [applied(context, _INVERSE[atom.op], bound)] if atom.op in _INVERSE else []
    elif power == 2 and upper and not context.workspace.sign(context, atom, False):
        undone = [*_both_roots(context, bound, atom)]
    else:
        undone = [applied(context, "sqrt" if power == 2 else "ln", bound)]
    simpler = [core(context, each) for each in undone if each]
    return [b for each in simpler if each.fact != theorem.fact for b in _solve(context, each, x, steps - 1)]


def _rounded(context: Context, bound: Theorem, x: Expr) -> Theorem:
    """A strict bound that is an integer moves by one."""
    if x in context.integers and factored(bound.gap).bottom is ONE:
        poly = expanded(bound.gap)
        tighter = integrality.rounded_up(context, added(below(0, poly, bound.strict), bound))
        if tighter and (found := _isolated(context, tighter, x)):
            return found[0]
    return bound


def bounds_from(context: Context, tie: Theorem, x: Expr) -> list[Theorem]:
    """The bounds on x that 0 <= polynomial gives, if x can be isolated in it."""
    if ("solved", tie, x) not in context.memo:
        context.memo["solved", tie, x] = []
        # Without the tie first, for the sampler asks for these bounds while it draws this context's samples.
        others = context.dropping(tie)
        try:
            context.memo["solved", tie, x] = _solve(others, tie, x, MAX_STEPS)
        except UnknownSign:
            return []
    return context.memo["solved", tie, x]


def roots(context: Context, expr: Expr, x: Expr, steps: int = MAX_STEPS) -> list[Expr]:
    """Values of x, in the other variables, at which `expr` may be 0. They are guesses, and carry no proof."""
    try:
        factors = [factor for factor, power in normalize(context, expr).form.factors if power > 0]
    except UnknownSign:
        factors = [factor for factor, power in factored(expr).factors if power > 0]
    found = []
    for factor in factors if steps else ():
        for atom, value in _atom_values(factor, x):
            if atom is x:
                found.append(factored(value).expr)
            elif atom.op in POSITIVE and value is ZERO:
                continue
            elif atom.op in FUNCTIONS and (inverse := FUNCTIONS[atom.op].inverse):
                found += roots(context, atom.args[0] - inverse(value), x, steps - 1)
    return list(dict.fromkeys(found))


def _atom_values(poly: Expr, x: Expr) -> list[tuple[Expr, Expr]]:
    atoms = varying_atoms(poly, x)
    if len(atoms) == 2 and all(atom.op == "ln" for atom in atoms):
        return _ratio_of_logarithms(poly, *atoms)
    if len(atoms) != 1:
        return []
    by_power = coefficients(poly, atoms[0])
    degree, rest = max(by_power), by_power.get(0, ZERO)
    if by_power.keys() <= {degree, 0}:
        value = factored(-rest / by_power[degree]).expr
        root = value if degree == 1 or value is ZERO else value ** number(Fraction(1, degree))
        return [(atoms[0], root)] + [(atoms[0], -root)] * (degree % 2 == 0)
    if degree == 2:
        a, b = by_power[2], by_power[1]
        root = node("sqrt", expanded(b**2 - 4 * a * rest))
        return [(atoms[0], (root - b) / (2 * a)), (atoms[0], (-root - b) / (2 * a))]
    return []


def _ratio_of_logarithms(poly: Expr, first: Expr, second: Expr) -> list[tuple[Expr, Expr]]:
    """c*(ln(u) - ln(v)) + d is 0 where ln(u/v) is -d/c."""
    by_power = coefficients(poly, first)
    if max(by_power) != 1:
        return []
    rest = expanded(poly - by_power[1] * (first - second))
    if {first, second} & {*atoms_of(rest), *atoms_of(by_power[1])}:
        return []
    return [(node("ln", first.args[0] / second.args[0]), -rest / by_power[1])]
