"""Paths through a problem's points along which no constant or threshold seems to serve."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice, product
from random import Random

from flint import arb

from verify.kernel.facts import integer
from verify.language.expression import ONE, ZERO, Expr, node, number, replace
from verify.search.base.numeric import Points, evaluate
from verify.search.base.polynomials import factored, total
from verify.search.base.problem import Problem
from verify.search.base.theorems import below
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.obligations import context_of
from verify.search.signs import direct
from verify.search.statements.probes import FAR_POWERS, verdicts
from verify.search.tails.thresholds import written
from verify.search.witness.places import Place, Ray, exactly
from verify.search.witness.space import Space

Path = dict[Expr, Expr]  # each variable as a term in t and in the constants
MAX_PATHS = 400
LEVELS = (1, 4, 100, 10**4, 10**9)  # sizes of the constants
HALF, PI = number(Fraction(1, 2)), node("pi")


def growing(t: Expr, problem: Problem, is_whole: bool) -> list[Expr]:
    """Ways for a variable to grow with the integer t, among them those that keep in step with a period."""
    text = repr([(fact.left, fact.right) for fact in (*problem.given, *problem.compared)])
    ways = [t]
    if any(word in text for word in ("floor(", "ceil(", "^(-", "^(neg", "cos(", "sin(")):
        ways += [
            2 * t,
            2 * t + 1,
            6 * t,
            6 * t + 1,
            4 * t + 3,
            t**2,
            t**2 + 1,
            number(2) ** t,
            number(2) ** t + 1,
        ]
        ways += [t + HALF] * (not is_whole)
    if not is_whole and ("cos(" in text or "sin(" in text):
        ways += [2 * PI * t, *(2 * PI * t + turn for turn in (PI / 2, PI, 3 * PI / 2))]
    return ways


def _position(place: Place) -> Expr:
    (anchor, scale, _), offset = place
    width = factored(scale).expr
    if width.op != "number":
        return place.expr
    if offset.op == anchor.op == "number":
        return written(number(anchor.value + width.value * offset.value))
    return written(Place(Ray(anchor, width), offset).expr)


class Paths:
    def __init__(
        self, empty: Context, problem: Problem, t: Expr, n: Expr | None, constants: Sequence[Expr]
    ) -> None:
        """`problem` has the constants among its conditions, but not among its names."""
        self.empty, self.problem, self.t, self.n, self.constants = empty, problem, t, n, constants

    def _sizes(self) -> list[Expr]:
        """Large terms for a variable other than n, which may not depend on the threshold."""
        if not self.n:
            return [self.t, self.t**2, node("exp", self.t)]
        if not self.constants:
            return [number(10), number(1000)]
        both = total(c + 1 / c for c in self.constants)
        sizes = [self.constants[0], 1 / self.constants[0]] if len(self.constants) == 1 else [both]
        return [*(2 * size + 2 for size in sizes), (both + 2) ** 2, node("exp", both + 2)]

    def _places(self, space: Space, index: int) -> list[Place]:
        x, sizes = space.variables[index], self._sizes()
        is_whole = x in space.integers
        if x is self.n:
            return list(map(exactly, growing(self.t, self.problem, is_whole)))
        small = [] if is_whole else [1 / size for size in sizes]
        places = [exactly(ONE), exactly(number(2))]
        for ray in space.rays[index][:4]:
            if not ray.is_bounded and not self.n and ray.anchor.op == "number" and ray.scale is ONE:
                places += map(exactly, growing(self.t, self.problem, is_whole))
            offsets = [ZERO, HALF, *small] if ray.is_bounded else [ZERO, ONE, *sizes, *small]
            places += [Place(ray, offset) for offset in offsets]
        return list(dict.fromkeys(places))

    def _all(self, starts: Sequence[Path]) -> Iterator[Path]:
        given = [fact for fact in self.problem.given if not self.n or self.n.value not in fact.variables]
        context = context_of(self.empty, given)
        if context.contradiction:
            return
        for start in starts:
            ways = growing(self.t, self.problem, self.n.value in self.problem.integers) if self.n else []
            yield from [start | {self.n: way} for way in ways] if self.n else [start]
        space, random = Space(self.problem, context.general), Random(0)
        options = [self._places(space, index) for index in range(len(space.variables))]
        rows = list(islice(product(*options), MAX_PATHS + 1))
        if len(rows) > MAX_PATHS:
            alone = [[random.choice(each[: 4 + k % 8]) for each in options] for k in range(MAX_PATHS)]
            for row in alone:
                for index in random.sample(range(len(row)), random.choice((1, 1, 2, len(row)))):
                    row[index] = random.choice(options[index])
            rows = list(map(tuple, alone))
        whole = assuming(self.empty, integer(self.t), *(below(0, c, True) for c in self.constants))
        for places in rows:
            path: Path = {}
            for x, place in zip(space.variables, places, strict=True):
                path[x] = replace(_position(place), path)
                if x in space.integers and x is not self.n and not direct.evident(whole, integer(path[x])):
                    path[x] = node("ceil", path[x])
            yield path

    def _breaking(self, paths: list[Path], values: dict[Expr, arb]) -> list[Path]:
        """Those that break the problem at the furthest place where its fate shows."""
        broken, open_paths = [], paths
        for power in (*FAR_POWERS[::2], 7):
            self.empty.check_time()
            at = values | {self.t: arb(2) ** power}
            columns = {x: [evaluate(path[x], at) for path in open_paths] for x in paths[0]}
            points = Points(
                columns | {c: [value] * len(open_paths) for c, value in values.items()}, len(open_paths)
            )
            fates = list(zip(open_paths, verdicts(self.problem, points), strict=True))
            broken += [path for path, fate in fates if fate is False]
            open_paths = [path for path, fate in fates if fate is None]
        return broken

    def ranked(self, starts: Sequence[Path]) -> list[tuple[int, Path]]:
        """Each with the number of LEVELS that it withstands: the highest first, and of those the shortest."""
        paths = list({tuple(path.items()): path for path in self._all(starts)}.values())
        # What grows slowly enough breaks nothing within the reach of numbers.
        far = [path for path in paths if any(self.t.value in term.variables for term in path.values())]
        reached = {id(path): (0, path) for path in far[:1]}
        for rank, level in enumerate(LEVELS if self.constants else LEVELS[:1], 1):
            for sizes in product(*[(arb(level), 1 / arb(level))[: 1 + (level > 1)]] * len(self.constants)):
                paths = paths and self._breaking(paths, dict(zip(self.constants, sizes, strict=True)))
            reached |= {id(path): (rank, path) for path in paths}
        return sorted(
            reached.values(), key=lambda pair: (-pair[0], sum(term.size for term in pair[1].values()))
        )
