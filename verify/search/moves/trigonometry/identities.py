"""Writes sums and multiples of angles out, or products of waves as sums."""

from collections.abc import Iterator
from fractions import Fraction
from math import gcd, lcm

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, node, number
from verify.search.base.polynomials import (
    Factored,
    atoms_of,
    expanded,
    factored,
    grouped,
    replace_atoms,
    scaled,
    terms_of,
    total,
)
from verify.search.base.theorems import Theorem, below, congruent, in_turn, rewritten
from verify.search.base.trigonometry import WAVES, by_equations, waves_in
from verify.search.context.context import Context
from verify.search.goals.goal import Attempt, Fail, Goal, Proof
from verify.search.goals.reduction import prove
from verify.search.normal.angles import of_sum, squared_waves, without_squares
from verify.search.normal.normal_form import normalize

MAX_MULTIPLE, MAX_DEGREE, MAX_ROUNDS = 12, 8, 8
Units = dict[tuple[tuple[Expr, int], ...], Fraction]
Series = dict[tuple[str, Expr], Fraction]  # the coefficient of each sine and cosine of an angle


def rewritings(goal: Goal) -> Iterator[Attempt]:
    if not waves_in(goal.poly):
        return
    waves, units = _waves(goal.poly), _units(goal.poly)
    linear = _as_sum_of_waves(goal.poly)
    if linear is not None and (gain := len(terms_of(goal.poly)) - len(terms_of(linear))) > 0:
        is_simpler = len(_waves(linear)) < len(waves)
        yield Attempt(-1 if is_simpler else 1 / gain, _by_way_of(goal, linear))
    if any(_halves(wave, units) for wave in waves):
        is_mixed = any(len(wave.variables) > 1 for wave in waves)
        yield Attempt(0 if is_mixed and len(waves) > 1 else 0.8, _written_out(goal))
    elif squared_waves(goal.poly):
        for op in WAVES:
            chosen = [wave for wave in squared_waves(goal.poly) if wave.op == op]
            if equation := without_squares(goal.poly, chosen) if chosen else None:
                form = factored(equation.fact.right)
                if sum(k for _, k in form.factors) > 1 or len(_waves(form.expr)) < len(waves):
                    yield Attempt(0, _after(goal, equation))


def _waves(poly: Expr) -> list[Expr]:
    return [atom for atom in atoms_of(poly) if atom.op in WAVES and atom.variables]


def _summands(wave: Expr) -> list[Factored]:
    form = factored(wave.args[0])
    if form.bottom is not ONE:
        return [form]
    return [Factored(c, monomial) for monomial, c in terms_of(form.top).items()]


def _units(poly: Expr) -> Units:
    """The greatest common measure of the angles that differ by a rational factor, where it is not tiny."""
    multiples: dict[tuple[tuple[Expr, int], ...], list[Fraction]] = {}
    for part in (part for wave in _waves(poly) for part in _summands(wave)):
        multiples.setdefault(part.factors, []).append(abs(part.constant))
    units = {}
    for factors, sizes in multiples.items():
        unit = Fraction(gcd(*(c.numerator for c in sizes)), lcm(*(c.denominator for c in sizes)))
        if max(sizes) <= MAX_MULTIPLE * unit and any(factor.variables for factor, _ in factors):
            units[factors] = unit
    return units


def _halves(wave: Expr, units: Units) -> tuple[Expr, Expr] | None:
    first, *rest = _summands(wave)
    if rest:
        return first.expr, total(part.expr for part in rest)
    count = first.constant / units.get(first.factors, first.constant)
    if count < 2 or count.denominator != 1:
        return None
    share = first.constant * (count // 2) / count
    return Factored(share, first.factors).expr, Factored(first.constant - share, first.factors).expr


def in_base_angles(context: Context, term: Expr) -> Theorem | None:
    """term == the same in waves of the simplest angles, with no square of a sine."""
    units, equation = _units(term), None
    for _ in range(MAX_ROUNDS):
        sums = {w: of_sum(context, w, *halves) for w in _waves(term) if (halves := _halves(w, units))}
        written = replace_atoms(term, {wave: each.fact.right for wave, each in sums.items()})
        normal = normalize(context, written)
        equation = in_turn(equation, congruent(term, written, *sums.values()), normal.equation)
        if not sums and normal.expr is term:
            break
        term = normal.expr
    if factored(term).bottom is ONE and (sines := [w for w in squared_waves(term) if w.op == "sin"]):
        lowered = without_squares(term, sines)
        if lowered and len(terms_of(lowered.fact.right)) <= len(terms_of(term)):
            return in_turn(equation, lowered)
    return equation


def _after(goal: Goal, equation: Theorem) -> Proof:
    theorem = yield from prove(goal.context, below(0, equation.fact.right, goal.strict))
    return rewritten(goal.fact, theorem, equation)


def _written_out(goal: Goal) -> Proof:
    if not (equation := in_base_angles(goal.context, goal.poly)):
        raise Fail
    return (yield from _after(goal, equation))


def _by_way_of(goal: Goal, linear: Expr) -> Proof:
    theorem = yield from prove(goal.context, below(0, linear, goal.strict))
    difference = goal.poly - linear
    equation = in_base_angles(goal.context, difference)
    rest = normalize(goal.context, equation.fact.right if equation else difference)
    vanishing = in_turn(equation, rest.equation)
    if not vanishing or vanishing.fact != Fact(difference, "==", ZERO):
        raise Fail
    return by_equations(goal.fact, (1, theorem), (-1, vanishing))


def _as_sum_of_waves(poly: Expr) -> Expr | None:
    """With no product of waves. It is a guess until the difference is written out."""
    waves = [wave for wave in _waves(poly) if factored(wave.args[0]).bottom is ONE]
    groups = grouped(poly, waves.__contains__)
    if not 1 < max(sum(k for _, k in monomial) for monomial in groups) <= MAX_DEGREE or len(groups) > 30:
        return None
    parts = []
    for monomial, coefficient in groups.items():
        series: Series = {("cos", ZERO): Fraction(1)}
        for wave in (wave for wave, k in monomial for _ in range(k)):
            series = _times(series, wave)
        for (op, angle), c in series.items():
            value = node(op, factored(angle).expr) if angle is not ZERO else number(int(op == "cos"))
            parts.append(number(c) * coefficient * value)
    return expanded(total(parts))


def _times(series: Series, wave: Expr) -> Series:
    found: Series = {}
    for (op, angle), c in series.items():
        kind = "cos" if op == wave.op else "sin"
        for direction in (1, -1):
            is_negated = wave.op == "sin" and direction == (1 if op == "sin" else -1)
            moved, share = expanded(angle + direction * wave.args[0]), -c / 2 if is_negated else c / 2
            if factored(moved).constant < 0:
                moved, share = scaled(moved, -1), -share if kind == "sin" else share
            found[kind, moved] = found.get((kind, moved), 0) + share
    return found
