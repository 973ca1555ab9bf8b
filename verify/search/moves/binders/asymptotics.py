"""The limit of an elementary term as y grows, and the proof that what is left of it becomes small."""

from collections.abc import Iterator

from flint import arb

from verify.language.expression import ONE, Expr, node, number, replace, subterms
from verify.search.base.numeric import evaluate
from verify.search.base.polynomials import atoms_of, factored, grouped, product, term_expr, total
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    chained,
    combine,
    from_table,
    instance,
    rewritten,
)
from verify.search.context.context import Context, variables_named
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Fail, Proof, is_borne_out
from verify.search.goals.reduction import prove
from verify.search.moves.binders.ranges import mentions, simplified, tidy
from verify.search.moves.binders.summands import by_kernels, is_rational, leading, separated
from verify.search.normal.normal_form import normalize

LARGE = number(3)
_FAR = (arb(2) ** 100, arb(2) ** 300)


def far_values(context: Context, term: Expr, y: Expr) -> list[arb]:
    """At two large y, with middling values of the other variables."""
    names = term.variables - y.variables
    samples = context.without(y).samples(names)
    if not samples.count:
        raise Fail
    columns = {x: samples.values(x) for x in variables_named(names)}
    distances = [0.0] * samples.count
    for column in columns.values():
        for rank, row in enumerate(
            sorted(range(samples.count), key=[each.mid() for each in column].__getitem__)
        ):
            distances[row] += abs(rank - samples.count / 2) + samples.count * samples.is_far[row]
    point = {x: column[distances.index(min(distances))] for x, column in columns.items()}
    return [evaluate(term, {**point, y: far}) for far in _FAR]


def _vanishes(context: Context, term: Expr, y: Expr) -> bool:
    sizes = {each: node("abs", each.args[0]) ** each.args[1] for each in atoms_of(term) if each.op == "^"}
    near, far = (abs(value).upper() for value in far_values(context, replace(term, sizes), y))
    return bool(far < near * 0.7 or far < 1e-60)


def _settled_atoms(context: Context, term: Expr, y: Expr) -> Expr:
    """With each logarithm, arctangent and error function as it is for large y."""
    found = {}
    for atom in subterms([term]):
        if atom.op in ("ln", "atan", "erfc") and mentions(atom, y):
            (u,) = atom.args
            far = far_values(context, u, y)[1]
            if atom.op == "ln" and is_rational(u, y):
                degree, lead = leading(u, y)
                found[atom] = degree * node("ln", y) + node("ln", lead)
            elif atom.op == "atan" and abs(far) > 1e9:
                found[atom] = node("pi") / (2 if far > 0 else -2)
            elif atom.op == "erfc" and far < -1e9:
                found[atom] = number(2)
    return replace(term, found)


def limit_at_infinity(context: Context, term: Expr, y: Expr) -> Expr | None:
    """A guess, which `becomes_small` must bear out."""
    if not mentions(term, y):
        return term
    terms = []
    for kernel, rational in by_kernels(context, _settled_atoms(context, term, y), y).items():
        if kernel is ONE and leading(rational, y)[0] == 0:
            terms.append(leading(rational, y)[1])
        elif not _vanishes(context, kernel * rational, y):
            return None
    return total(terms)


def _margins(term: Expr, y: Expr) -> Iterator[Expr]:
    """Factors by which the term may exceed a constant over y, or over its logarithm."""
    others = variables_named(term.variables - y.variables)
    yield from (
        product(1 + other**2 for other in others) ** power if power else ONE for power in (0, 1, 2, 4)
    )


def _as_decay(context: Context, term: Expr, y: Expr) -> tuple[Expr, Expr, Expr] | None:
    """The term as factor*exp(-rate*scale), where the scale is y, its square or its logarithm."""
    powers = [
        (atom, power) for atom, power in factored(term).factors if atom.op == "exp" and mentions(atom, y)
    ]
    exponent = tidy(total(-power * atom.args[0] for atom, power in powers))
    rate, scale = separated(exponent, y)
    if not powers or not rate.variables or not context.allows(rate, True):
        return None
    factor = tidy(term / product(atom**power for atom, power in powers))
    if scale is node("ln", y) and is_rational(factor, y) and (degree := leading(factor, y)[0]) > 0:
        return tidy(factor / y**degree), rate - degree, scale
    return factor, rate, scale


def _exponential_decay(context: Context, term: Expr, y: Expr, factor: Expr, rate: Expr, scale: Expr) -> Proof:
    """term <= the same with a power in place of its exponential, which is high enough to beat the factor."""
    u = context.fresh_variable("uvw", term)
    far = abs(far_values(context, factor, y)[1])
    order = next((j for j in range(1, 9) if far < far_values(context, scale, y)[1] ** (j - 0.9)), 0)
    if not order:
        raise Fail
    positive = below(0, u, True)
    general = below(node("exp", -u), number(order**order) / u**order)
    lemma = yield from prove(assuming(context.workspace.empty, positive), general)
    special = instance(
        lemma, {u: rate * scale}, [(yield from prove(context, positive.replace({u: rate * scale})))]
    )
    sign = yield from prove(context, below(0, factor))
    same = yield from prove(context, below(term, factor * special.fact.left))
    return combine(
        below(term, factor * special.fact.right), same.gap + factor * special.gap, same, sign, special
    )


def _below_share(context: Context, term: Expr, y: Expr, share: Theorem) -> Proof:
    """term <= the positive number in `share`."""
    eps = share.fact.right
    if is_borne_out(context, below(term, 0)):
        return added(below(term, eps), (yield from prove(context, below(term, 0))), share)
    if (decay := _as_decay(context, term, y)) and context.allows(decay[0]):
        first = yield from _exponential_decay(context, term, y, *decay)
        return chained(first, (yield from _below_share(context, first.fact.right, y, share)))
    for atom, power in factored(term).factors:
        if atom.op == "^" and mentions(atom, y) and context.allows(-atom.args[0], True):
            size = simplified(context, replace(term, {atom: (-atom.args[0]) ** atom.args[1]}))
            first = yield from prove(context, below(term, size if context.allows(size) else -size))
            return chained(first, (yield from _below_share(context, first.fact.right, y, share)))
        if atom.op == "erfc" and power == 1 and mentions(atom, y) and context.allows(atom.args[0], True):
            factor = tidy(term / atom)
            slow = from_table(
                "erfc-decay", atom.args, (yield from prove(context, below(0, atom.args[0], True)))
            )
            if _vanishes(context, factor * slow.fact.right, y):
                same = yield from prove(context, below(term, factor * atom))
                scaled = (
                    same.gap + factor * slow.gap,
                    same,
                    slow,
                    (yield from prove(context, below(0, factor))),
                )
                first = combine(below(term, factor * slow.fact.right), *scaled)
                return chained(first, (yield from _below_share(context, first.fact.right, y, share)))
    weight, varying = separated(term, y)
    sign = context.seeming_sign(weight)
    size = sign * weight if sign else node("abs", weight)
    for multiple in (4, 1000) if varying.variables - y.variables else (4, 1000, 10**12):
        for margin in _margins(varying, y):
            for scale in (y, node("ln", y)):
                c = multiple * size * margin
                if is_borne_out(context, below(term, c / scale)):
                    small = yield from prove(context, below(term, c / scale))
                    positive = yield from prove(context, below(0, scale, True))
                    passed = past(c / eps, y, scale)
                    gain = small.gap + passed.gap * eps / scale
                    return combine(below(term, eps), gain, small, passed, share, positive)
    raise Fail


def past(value: Expr, y: Expr, scale: Expr) -> Theorem:
    """value <= scale, from a lower bound on y. The scale is y or y + 1, or logarithms of that."""
    if scale is y:
        return assume(below(value, y))
    if scale is y + 1:
        return added(below(value, scale), assume(below(value - 1, y)))
    power = node("exp", value)
    inner = past(power, y, scale.args[0])
    order = from_table("ln-monotone", [power, scale.args[0]], from_table("exp-positive", [value]), inner)
    return rewritten(below(value, scale), order, from_table("ln-exp", [value]))


def becomes_small(context: Context, term: Expr, y: Expr, positive: Theorem) -> Proof:
    """term <= eps, from 0 < eps and from lower bounds on y, beyond those that the context has."""
    eps, large = positive.fact.right, assuming(context, below(LARGE, y))
    form = normalize(large, term).form
    groups = grouped(form.top, lambda atom: not mentions(atom, y)) if form.constant else {}
    terms = [
        simplified(large, tidy(term_expr(outer) * inner / form.bottom)) for outer, inner in groups.items()
    ]
    if not terms or is_borne_out(large, below(term, 0)):
        return added(below(term, eps), (yield from prove(large, below(term, 0))), positive)
    share = combine(below(0, eps / len(terms), True), eps / len(terms), positive)
    theorems = [(yield from prove(large, below(term, total(terms))))]
    for each in terms:
        theorems.append((yield from _below_share(large, each, y, share)))
    return added(below(term, eps), *theorems)
