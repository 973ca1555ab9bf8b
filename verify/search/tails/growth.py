"""How terms behave as one variable grows. What rests on numbers here only steers, and proves nothing."""

from flint import arb

from verify.language.expression import ONE, Expr
from verify.search.base.numeric import evaluate
from verify.search.base.polynomials import (
    Monomial,
    atoms_of,
    factored,
    grouped,
    is_compound,
    raised,
    term_expr,
)
from verify.search.context.context import Context, variables_named

FAR_POWERS = (10**55, 10**13, 3000, 200, 60, 30, 12, 8)  # of 2, the furthest first
MAX_CHECKS = 5


def ordinary_points(context: Context, names: frozenset[str]) -> list[dict[Expr, arb]]:
    """The sample that is furthest from 0, 1, infinity and the other variables; then some that are less so."""
    samples = context.samples(names)
    rows = [{x: samples.at(x, row) for x in variables_named(names)} for row in range(samples.count)]

    def oddness(row: dict[Expr, arb]) -> arb:
        values = list(row.values())
        distances = [*values, *(a - b for i, a in enumerate(values) for b in [*values[:i], arb(1)])]
        return sum(((abs(each) + 1e-9).log() ** 2 for each in distances), arb(0)).mid()

    rows.sort(key=oddness)
    moderate = [row for row in rows[1:] if all(x.is_zero() or 1e-4 < abs(x) < 300 for x in row.values())]
    return [*rows[:1], *moderate[:: -1 - len(moderate) // MAX_CHECKS]] or [{}]


def _sign(term: Expr, points: list[dict[Expr, arb]]) -> int:
    values = (evaluate(term, point) for point in points)
    return next((1 if value > 0 else -1 for value in values if value != 0), 0)


class Growth:
    def __init__(self, n: Expr, others: list[dict[Expr, arb]]) -> None:
        self.n = n
        self.points, *self.checks = ([each | {n: arb(2) ** power} for power in FAR_POWERS] for each in others)
        self.signs: dict[Expr, int] = {}

    def varies(self, term: Expr) -> bool:
        return self.n.value in term.variables

    def sign(self, term: Expr) -> int:
        """At the furthest place where it shows, and 0 if it never does."""
        if term not in self.signs:
            self.signs[term] = _sign(term, self.points)
        return self.signs[term]

    def is_lost(self, term: Expr, bound: Expr) -> bool:
        """Whether a lower bound on the term is too crude to show it positive."""
        return self.sign(bound) < 0 or any(_sign(bound, each) < 0 < _sign(term, each) for each in self.checks)

    def is_small(self, term: Expr) -> bool:
        """Whether it seems to tend to 0."""
        sizes = [size for point in self.points if (size := abs(evaluate(term, point))).is_finite()]
        return bool(sizes and sizes[0] < 0.01 and sizes[0] < sizes[-1] / 2)

    def groups(self, poly: Expr) -> dict[Monomial, Expr]:
        return grouped(poly, self.varies)

    def largest_first(self, terms: list[Expr]) -> list[Expr]:
        ordered: list[Expr] = []
        for term in terms:
            smaller = (i for i, other in enumerate(ordered) if self.sign((term / other) ** 2 - 1) > 0)
            ordered.insert(next(smaller, len(ordered)), term)
        return ordered

    def leading(self, term: Expr) -> Expr | None:
        """The leading term of a quotient of polynomials, unless it has no other."""
        form = factored(term)
        if not any(self.is_sum(factor) for factor, _ in form.factors):
            return None
        lead = term_expr((), form.constant)
        for factor, power in form.factors:
            first = self.largest_first([term_expr(m) * c for m, c in self.groups(factor).items()])[0]
            lead = lead * raised(first, power)
        return factored(lead).expr

    def is_sum(self, factor: Expr) -> bool:
        return is_compound(factor) and self.varies(factor)

    def level(self, atom: Expr) -> int | None:
        """0 for n, 1 for ln(n), 2 for ln(ln(n)) and so on."""
        below = self.level(atom.args[0]) if atom.op == "ln" else None
        return 0 if atom is self.n else None if below is None else below + 1

    def is_plain(self, atom: Expr) -> bool:
        """Whether taking logarithms again and again turns it into a sum of the terms that have a level."""
        if not self.varies(atom) or self.level(atom) is not None:
            return True
        if atom.op not in ("exp", "sqrt") or self.rough_parts(atom.args[0]):
            return False
        return not (self.leading(atom.args[0]) if atom.op == "sqrt" else self.is_small(atom.args[0]))

    def rough_parts(self, term: Expr) -> list[Expr]:
        """Its atoms that are not plain, and 1/s for each sum s that it divides by. The largest come first."""
        divisors = [ONE / each for each, power in factored(term).factors if power < 0 and self.is_sum(each)]
        return divisors + [atom for atom in atoms_of(term)[::-1] if not self.is_plain(atom)]
