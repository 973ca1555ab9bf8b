"""Brings a term to a factored quotient of polynomials in normal atoms, and proves the two equal."""

from fractions import Fraction
from math import gcd, lcm

from verify.kernel.facts import Fact
from verify.kernel.signs import is_arithmetic
from verify.language.binders import ENDS
from verify.language.expression import Expr, node, number
from verify.search.base.expansion import TooLarge
from verify.search.base.polynomials import (
    Factored,
    atoms_of,
    factored,
    is_compound,
    product,
    raised,
    replace_atoms,
    terms_of,
    total,
)
from verify.search.base.theorems import (
    Normal,
    Theorem,
    below,
    combine,
    congruent,
    from_table,
    identity,
    in_turn,
)
from verify.search.context.context import Context
from verify.search.context.divisors import UnknownSign, divisor_signs
from verify.search.normal import angles, binders, rewrite_rules
from verify.search.normal.side_conditions import joined

MAX_SIZE = 60_000
MAX_EXPONENTIAL_RATIO = 24


def normalize(context: Context, term: Expr) -> Normal:
    workspace = context.workspace
    if term.op in ("number", "variable"):
        return Normal(factored(term), None)
    for known in workspace.normal_forms.get(term, ()):
        if not known.equation or known.equation.assumptions <= context.assumed:
            return known
    if (context, term) in workspace.doubtful_forms:
        workspace.doubts += 1
        return workspace.doubtful_forms[context, term]
    if term.size > MAX_SIZE:
        raise TooLarge
    workspace.check_time()
    doubts = workspace.doubts
    normal = (
        _arithmetic(context, term) if is_compound(term) and not _is_high_power(term) else _atom(context, term)
    )
    # A form that a missing sign kept from simplifying is no normal form where more is known.
    if workspace.doubts > doubts:
        workspace.doubtful_forms[context, term] = normal
    else:
        workspace.normal_forms.setdefault(term, []).append(normal)
        workspace.normal_forms.setdefault(normal.expr, [Normal(normal.form, None)])
    return normal


def then_normalize(context: Context, *equations: Theorem | None) -> Normal:
    """The normal form of the first equation's left side, by way of the last one's right side."""
    equation = joined(*equations)
    normal = normalize(context, equation.fact.right)
    return Normal(normal.form, in_turn(equation, normal.equation))


def equated(context: Context, left: Expr, right: Expr) -> Theorem | None:
    """left == right, where their difference has the normal form 0."""
    difference = normalize(context, left - right)
    if difference.form.constant or not difference.equation:
        return None
    return combine(Fact(left, "==", right), -(left - right), difference.equation)


def _is_high_power(term: Expr) -> bool:
    return term.op == "^" and is_arithmetic(term) and abs(term.args[1].value) > rewrite_rules.ALWAYS_EXPANDED


def _atom(context: Context, term: Expr) -> Normal:
    if term.op in ENDS:
        return _binder(context, term)
    args = [normalize(context, arg) for arg in term.args]
    head = term.with_args(arg.expr for arg in args)
    to_head = congruent(term, head, *(arg.equation for arg in args))
    result = rewrite_rules.simplify(context, head, [arg.form for arg in args])
    if isinstance(result, Theorem):
        return then_normalize(context, to_head, result)
    if is_compound(head):
        normal = _arithmetic(context, head)
        return Normal(normal.form, in_turn(to_head, normal.equation))
    if result is not None and result is not head:  # the same atom, with its argument written another way
        signs = divisor_signs(context, args[0].form)
        to_head = in_turn(to_head, congruent(head, result, identity(head.args[0], result.args[0], *signs)))
        head = result
    return Normal(Factored(Fraction(1), ((head, 1),)), to_head)


def _binder(context: Context, term: Expr) -> Normal:
    args = []
    for arg in term.args:
        try:
            args.append(normalize(context, arg))
        except (UnknownSign, TooLarge):  # a part of its body need not even be defined
            args.append(Normal(Factored(Fraction(1), ((arg, 1),)), None))
    head = term.with_args(arg.expr for arg in args)
    to_head = congruent(term, head, *(arg.equation for arg in args))
    if rule := binders.simplify(context, head):
        return then_normalize(context, to_head, rule)
    return Normal(factored(head), to_head)


def _arithmetic(context: Context, term: Expr) -> Normal:
    done: dict[Expr, Expr] = {}
    equations: list[Theorem | None] = []
    signs: list[Theorem] = []

    def leaf(part: Expr, is_divisor: bool) -> Expr:
        normal = normalize(context, part)
        equations.append(normal.equation)
        signs.extend(divisor_signs(context, normal.form, is_divisor))
        return normal.expr

    def rebuild(part: Expr) -> Expr:
        if part not in done:
            if part.op == "number":
                return part
            if not is_compound(part) or (part is not term and _is_high_power(part)):
                done[part] = leaf(part, False)
            elif part.op == "/":
                done[part] = rebuild(part.args[0]) / leaf(part.args[1], True)
            elif part.op == "^" and part.args[1].value < 0:
                done[part] = leaf(part.args[0], True) ** part.args[1]
            else:
                done[part] = node(part.op, *[rebuild(arg) for arg in part.args])
        return done[part]

    rebuilt = rebuild(term)
    form = factored(rebuilt)
    equation = in_turn(congruent(term, rebuilt, *equations), identity(rebuilt, form.expr, *signs))
    relations = _common_exponentials(context, form) or _reduced_roots(context, form) or angles.shortened(form)
    if not relations:
        return Normal(form, equation)
    related = replace_atoms(form.expr, {relation.fact.left: relation.fact.right for relation in relations})
    return then_normalize(context, equation, congruent(form.expr, related, *relations))


def _common_exponentials(context: Context, form: Factored) -> list[Theorem]:
    """exp(x/2) and exp(x/3) as powers of exp(x/6)."""
    families: dict[tuple[tuple[Expr, int], ...], list[tuple[Expr, Factored]]] = {}
    for atom in atoms_of(form.expr):
        if atom.op == "exp":
            argument = factored(atom.args[0])
            families.setdefault(argument.factors, []).append((atom, argument))
    relations = []
    for factors, members in families.items():
        multiples = [argument.constant for _, argument in members]
        if [(factor.op, power) for factor, power in factors] == [("ln", 1)] and max(multiples) > 1:
            relations += _common_high_power(context, members)
            continue
        unit = Fraction(gcd(*(c.numerator for c in multiples)), lcm(*(c.denominator for c in multiples)))
        if max(multiples) <= MAX_EXPONENTIAL_RATIO * unit:
            base = Factored(unit, factors)
            relations += [
                rewrite_rules.exp_as_power(context, atom, base, argument.constant / unit)
                for atom, argument in members
                if argument.constant != unit
            ]
    return relations


def _common_high_power(context: Context, members: list[tuple[Expr, Factored]]) -> list[Theorem]:
    """u^11 as u^10 times u, where both are kept as exponentials."""
    least = min((argument for _, argument in members), key=lambda argument: argument.constant)
    excesses = [
        (atom, Factored(argument.constant - least.constant, least.factors)) for atom, argument in members
    ]
    return [
        rewrite_rules.exp_of_sum(context, atom, least.expr, excess.expr)
        for atom, excess in excesses
        if 0 < excess.constant <= MAX_EXPONENTIAL_RATIO and excess.constant.denominator == 1
    ]


def _root_equation(context: Context, atom: Expr) -> Theorem | None:
    """atom^order == radicand."""
    if atom.op == "sqrt":
        nonnegative = context.workspace.side_condition(context, below(0, atom.args[0]))
        return nonnegative and from_table("sqrt-squared", atom.args, nonnegative)
    order = number(root_order(atom))
    multiple = from_table("exp-multiple", [atom.args[0], order])
    normal = normalize(context, multiple.fact.left)
    assert normal.equation is not None
    return Theorem("rewrite", Fact(atom**order, "==", normal.expr), [normal.equation, multiple])


def root_order(atom: Expr) -> int:
    """n if the atom is an n-th root, else 0."""
    if atom.op == "exp":
        argument = factored(atom.args[0])
        is_root = argument.constant.numerator == 1 and [(f.op, k) for f, k in argument.factors] == [("ln", 1)]
        return argument.constant.denominator if is_root else 0
    return 2 if atom.op == "sqrt" else 0


def _reduced_roots(context: Context, form: Factored) -> list[Theorem]:
    polys = [factor if is_compound(factor) else raised(factor, abs(power)) for factor, power in form.factors]
    return [relation for poly in polys if (relation := with_lower_roots(context, poly))]


def with_lower_roots(context: Context, poly: Expr) -> Theorem | None:
    """poly == the same with every power of a root below its order, if one is not."""
    orders = {atom: order for atom in atoms_of(poly) if (order := root_order(atom)) > 1}
    terms = terms_of(poly) if orders else {}
    high = dict.fromkeys(a for monomial in terms for a, k in monomial if a in orders and k >= orders[a])
    equations = {atom: equation for atom in high if (equation := _root_equation(context, atom))}
    if not equations:
        return None

    def power_of(atom: Expr, k: int, is_lowered: bool) -> Expr:
        if atom not in equations:
            return raised(atom, k)
        side = equations[atom].fact.right if is_lowered else equations[atom].fact.left
        return product([raised(side, k // orders[atom]), raised(atom, k % orders[atom])])

    before, after = (
        total(product([number(c), *(power_of(*pair, is_lowered) for pair in m)]) for m, c in terms.items())
        for is_lowered in (False, True)
    )
    return in_turn(identity(poly, before), congruent(before, after, *equations.values()))
