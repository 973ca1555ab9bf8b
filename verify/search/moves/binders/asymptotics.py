"""The limit of an elementary term as y grows, and the proof that what is left of it becomes small."""

from collections.abc import Iterator

from flint import arb

from verify.kernel.calculus import derivative
from verify.language.expression import ONE, Expr, node, number, replace, subterms
from verify.search.base.numeric import evaluate
from verify.search.base.polynomials import grouped, product, term_expr, total
from verify.search.base.theorems import Theorem, added, assume, below, combine, from_table, rewritten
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
    """At two large y, with typical values of the other variables."""
    names = term.variables - y.variables
    samples = context.without(y).samples(names)
    if not samples.count:
        raise Fail
    point = samples.typical_point() if names else {}
    point = {x: value.floor() if x in context.integers else value for x, value in point.items()}
    return [evaluate(term, {**point, y: far}) for far in _FAR]


def _vanishes(context: Context, term: Expr, y: Expr) -> bool:
    near, far = (abs(value).upper() for value in far_values(context, term, y))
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


def _margins(context: Context, term: Expr, y: Expr) -> Iterator[Expr]:
    """Factors by which the term may exceed a constant over y, or over its logarithm."""
    yield ONE
    rates = []
    for atom in subterms([term]):
        if atom.op == "^" and mentions(atom.args[1], y) and not mentions(atom.args[0], y):
            rates.append(1 - node("abs", atom.args[0]))
        elif atom.op in ("exp", "erfc") and mentions(atom, y):
            rates.append(separated(derivative(atom.args[0], y), y)[0])
    rates = [rate for rate in dict.fromkeys(rates) if rate.variables]
    for rate in [*rates, *(a + sign * b for a in rates for b in rates if a is not b for sign in (1, -1))]:
        if sign := context.seeming_sign(rate):
            yield from (1 / (sign * rate) ** power for power in (1, 2, 3, 4))
    others = variables_named(term.variables - y.variables)
    for power in (1, 2, 4) if others else ():
        yield product(1 + other**2 for other in others) ** power


def _below_share(context: Context, term: Expr, y: Expr, share: Theorem) -> Proof:
    """term <= the positive number in `share`."""
    eps = share.fact.right
    if is_borne_out(context, below(term, 0)):
        return added(below(term, eps), (yield from prove(context, below(term, 0))), share)
    weight, varying = separated(term, y)
    sign = context.seeming_sign(weight)
    size = sign * weight if sign else node("abs", weight)
    for margin in _margins(context, varying, y):
        for scale in (y, node("ln", y)):
            for multiple in (4, 1000, 10**12):
                c = multiple * size * margin
                if is_borne_out(context, below(term, c / scale)):
                    decay = yield from prove(context, below(term, c / scale))
                    positive = yield from prove(context, below(0, scale, True))
                    passed = past(c / eps, y, scale)
                    gain = decay.gap + passed.gap * eps / scale
                    return combine(below(term, eps), gain, decay, passed, share, positive)
    raise Fail


def past(value: Expr, y: Expr, scale: Expr) -> Theorem:
    """value <= scale, from a lower bound on y. The scale is y, or logarithms of it."""
    if scale is y:
        return assume(below(value, y))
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
