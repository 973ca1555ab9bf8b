"""Writes a normal form as a person would: (2*k)^(1/a) for a product of exponentials of logarithms."""

from fractions import Fraction
from math import gcd, lcm

from verify.language.expression import ONE, ZERO, Expr, node, number
from verify.language.text import expression_text
from verify.search.base.polynomials import (
    Factored,
    Monomial,
    expanded,
    factored,
    is_compound,
    product,
    raised,
    scaled,
    terms_of,
    total,
)
from verify.search.context.context import Context

MAX_POWER = 12


def shortest(*terms: Expr) -> Expr:
    return min(terms, key=lambda term: len(expression_text(term)))


class Wording:
    """Each result is meant to equal its input where the context holds. The caller proves that."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.known: dict[Expr, Expr] = {}

    def term(self, term: Expr) -> Expr:
        if term not in self.known:
            self.context.check_time()
            self.known[term] = self._term(term)
        return self.known[term]

    def _term(self, term: Expr) -> Expr:
        if not is_compound(term) or term.op == "number":
            return self._atom(term)
        form = factored(term)
        whole = [self._sum(expanded(form.top))] if form.bottom is ONE and form.constant else []
        return shortest(*whole, self._quotient(form), self._quotient(factored(term - 1)) + 1)

    def _atom(self, atom: Expr) -> Expr:
        if atom.op == "exp":
            return self._exponential(atom.args[0])
        if atom.op == "abs":
            return node("abs", shortest(self.term(atom.args[0]), self.term(-atom.args[0])))
        return atom.with_args(map(self.term, atom.args)) if atom.args and atom.value is None else atom

    def _quotient(self, form: Factored) -> Expr:
        exponent = total(power * factor.args[0] for factor, power in form.factors if factor.op == "exp")
        constant, factors = form.constant, []
        for factor, power in form.factors:
            if is_compound(factor):
                way = self.context.seeming_sign(factor) or (-1 if constant < 0 else 1)
                constant *= Fraction(way) ** power
                factors.append((self._sum(scaled(factor, way)), power))
            elif factor.op != "exp":
                factors.append((self.term(factor), power))
        if exponent is not ZERO:
            factors.append((self._exponential(exponent), 1))
        return _fraction(constant, factors)

    def _sum(self, poly: Expr) -> Expr:
        """Term by term, or with the logarithms that have a like factor gathered into one."""
        groups: dict[Monomial, dict[Expr | None, Fraction]] = {}
        for monomial, coefficient in terms_of(poly).items():
            last = next((atom for atom, power in monomial[::-1] if atom.op == "ln" and power == 1), None)
            groups.setdefault(tuple(pair for pair in monomial if pair[0] is not last), {})[last] = coefficient
        plain = [(c, self._quotient(Factored(abs(c), monomial))) for monomial, c in terms_of(poly).items()]
        gathered = []
        for monomial, group in groups.items():
            rest = self._quotient(Factored(Fraction(1), monomial))
            unit, base = self._base(group) if len(group) > 1 else (Fraction(0), ONE)
            if unit:
                gathered.append((unit, _fraction(unit, [(rest, 1), (node("ln", base), 1)])))
            else:
                logs = ((c, [(self.term(ln), 1)] if ln else []) for ln, c in group.items())
                gathered += [(c, _fraction(abs(c), [(rest, 1), *log])) for c, log in logs]
        return shortest(_signed_sum(plain), _signed_sum(gathered))

    def _base(self, group: dict[Expr | None, Fraction]) -> tuple[Fraction, Expr]:
        """u and b with u*ln(b) for this sum of logarithms, where None stands for ln(e); or u = 0."""
        weights = group.values()
        unit = Fraction(gcd(*(c.numerator for c in weights)), lcm(*(c.denominator for c in weights)))
        if max(map(abs, weights)) > MAX_POWER * unit:
            return Fraction(0), ONE
        constant, factors = Fraction(1), []
        for logarithm, weight in group.items():
            base, power = self.term(logarithm.args[0]) if logarithm else node("e"), int(weight / unit)
            if base.op == "number":
                constant *= base.value**power
            else:
                factors.append((base, power))
        return unit, _fraction(constant, factors)

    def _exponential(self, exponent: Expr) -> Expr:
        form = factored(exponent)
        options = [node("e") if form.expr is ONE else node("exp", self._quotient(form))]
        for factor, power in form.factors:
            terms = terms_of(factor)
            is_logarithm = all(not m or (len(m) == 1 and m[0][0].op == "ln" and m[0][1] == 1) for m in terms)
            if power == 1 and is_logarithm:
                way = 1 if form.constant > 0 else -1
                unit, base = self._base({m[0][0] if m else None: way * c for m, c in terms.items()})
                rest, size = (
                    tuple(pair for pair in form.factors if pair[0] is not factor),
                    abs(form.constant) * unit,
                )
                if base.op == "number" and size.denominator == 1 and size < MAX_POWER:
                    base, size = number(base.value**size.numerator), Fraction(1)
                if unit:
                    options.append(base ** self._quotient(Factored(size, rest)))
        return shortest(*options)


def _fraction(constant: Fraction, factors: list[tuple[Expr, int]]) -> Expr:
    if constant < 0 and constant.numerator != -1:
        return _fraction(Fraction(1, constant.denominator), [(number(constant.numerator), 1), *factors])
    top, bottom = (
        product(
            [number(whole), *(raised(factor, way * power) for factor, power in factors if way * power > 0)]
        )
        for whole, way in ((abs(constant.numerator), 1), (constant.denominator, -1))
    )
    top = -top if constant < 0 else top if constant else ZERO
    return top if bottom is ONE else top / bottom


def _signed_sum(terms: list[tuple[Fraction, Expr]]) -> Expr:
    result = total(term for sign, term in terms if sign > 0)
    for sign, term in terms:
        if sign < 0:
            result = -term if result is ZERO else result - term
    return result
