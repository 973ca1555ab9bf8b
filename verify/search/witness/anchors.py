"""Places where a claim may fail in a single point or a narrow range: zeros, kinks, turns and jumps."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, node, number, replace, subterms, variable
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.numeric import Points
from verify.search.base.theorems import gap
from verify.search.base.trigonometry import waves_in
from verify.search.goals.goal import DEAD_ENDS
from verify.search.normal.normal_form import normalize
from verify.search.normal.solving import roots
from verify.search.witness.angles import ANGLE, near_integers, special_angles
from verify.search.witness.inverses import solutions
from verify.search.witness.places import Place, Ray, exactly
from verify.search.witness.space import Space

_LEVEL = variable("level of a jump")
_BESIDE = [number(Fraction(1, 10**k)) for k in (3, 9, 30)]


def _roots(space: Space, index: int, term: Expr) -> list[Expr]:
    """Those that need only the variables placed before."""
    x, before = space.variables[index], {each.value for each in (*space.variables[:index], _LEVEL, ANGLE)}
    found: list[Expr] = []
    if x.value in term.variables:
        with suppress(*DEAD_ENDS):
            found = roots(space.context, term, x)
        found = found or solutions(term, ZERO, x)
    return [root for root in found if root.variables <= before]


def _meetings(space: Space, index: int, fact: Fact) -> list[Expr]:
    """Where the two sides are equal. Products of powers are easier to solve in logarithms."""
    in_logarithms = node("ln", fact.left) - node("ln", fact.right)
    return _roots(space, index, gap(fact)) or _roots(space, index, in_logarithms)


def solved_places(space: Space, index: int) -> list[Place]:
    """The solutions of the conditions that are equations."""
    equations = [fact for fact in space.given if fact.relation == "=="]
    return [exactly(root) for fact in equations for root in _meetings(space, index, fact)]


def _around(space: Space, index: int, anchor: Expr) -> Iterator[Place]:
    yield Place(Ray(anchor, ONE), ZERO)
    for direction in (ONE, number(-1)):
        if space.variables[index] in space.integers:
            yield Place(Ray(anchor, direction), ONE)
        else:
            yield from (Place(Ray(anchor, direction), offset) for offset in _BESIDE)


def special_places(space: Space, index: int, is_thorough: bool) -> list[Place]:
    x, parts = space.variables[index], subterms(space.terms())
    terms = [
        fact.left if fact.relation == "power" else gap(fact)
        for fact in space.goals
        if fact not in space.compared
    ]
    terms += [
        term.args[0] - (term.args[1] if term.op != "abs" else 0) for term in parts if term.op in PIECEWISE
    ]
    meetings = []
    if is_thorough or any(fact.relation in ("<", "!=") for fact in space.compared):
        meetings = [root for fact in space.compared for root in _meetings(space, index, fact)]
        terms += [term.args[0] for term in parts if term.op in ("^", "exp")]
        terms += [term.args[0] - 1 for term in parts if term.op in ("ln", "log2")]
        for fact in space.compared:
            with suppress(*DEAD_ENDS):
                terms.append(derivative(normalize(space.context, gap(fact)).expr, x))
    anchors = [
        ZERO,
        ONE,
        *space.variables[:index],
        *meetings,
        *(root for term in terms for root in _roots(space, index, term)),
    ]
    return [place for anchor in dict.fromkeys(anchors) for place in _around(space, index, anchor)]


def jumps(space: Space, index: int, line: Points, count: int) -> list[Place]:
    """Beside the first jumps of each ceiling and floor on this line, and some of the later ones."""
    places: list[Place] = []
    terms = subterms([*space.terms(), *(side for fact in space.given for side in (fact.left, fact.right))])
    for term in terms:
        for root in _roots(space, index, term.args[0] - _LEVEL) if term.op in ROUNDING else ():
            seen = [value for value in line.values(term.args[0]) if abs(value) < 10**6]
            levels = sorted({int(value.mid().floor().unique_fmpz()) for value in seen})
            first = range(levels[0], levels[0] + count) if levels else ()
            for level in sorted({*first, *levels[:: 1 + len(levels) // count], *levels[-2:]}):
                places += _around(space, index, replace(root, {_LEVEL: number(level)}))
    return places


def crests(space: Space, index: int, line: Points, count: int) -> list[Place]:
    """Where a sine or a cosine is 0, 1 or another plain value."""
    x, values = space.variables[index], list[Expr]()
    terms = [*space.terms(), *(side for fact in space.given for side in (fact.left, fact.right))]
    for angle in dict.fromkeys(wave.args[0] for term in terms for wave in waves_in(term)):
        for root in _roots(space, index, angle - ANGLE):
            values += special_angles(root, line.values(angle), count)
            values += near_integers(root, line, x) if x in space.integers else ()
    return list(map(exactly, dict.fromkeys(values)))
