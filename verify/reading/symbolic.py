"""Relations of SymPy, read by walking their trees. No text goes to SymPy, and none is taken from it."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from verify.language import limits
from verify.language.expression import INF, ONE, ZERO, Expr, call, node, number, variable
from verify.language.functions import FUNCTIONS, RESERVED
from verify.language.statement import OR, Chain
from verify.reading.conditions import Conditions
from verify.reading.formulas import name_in
from verify.reading.names import is_name
from verify.reading.scope import Scope
from verify.reading.terms import FormulaError, checked, over_range
from verify.reading.written import Written
from verify.runtime.errors import InputError

_FUNCTIONS = {
    **{
        getattr(sympy, name): name
        for name in FUNCTIONS
        if name not in ("e", "pi", "sqrt") and hasattr(sympy, name)
    },
    **{sympy.log: "ln", sympy.Abs: "abs", sympy.ceiling: "ceil", sympy.Min: "min", sympy.Max: "max"},
}
_RANGED = {sympy.Sum: "sum", sympy.Product: "prod", sympy.Integral: "integral"}
_SIGNS = {"positive": ">", "negative": "<", "nonnegative": ">=", "nonpositive": "<=", "nonzero": "!="}
_UNSAID = ("even", "odd", "prime", "composite", "irrational", "noninteger", "transcendental")


class Symbolic(Written):
    def __init__(self, formula: Any) -> None:
        if isinstance(formula, sympy.logic.boolalg.BooleanAtom):
            raise FormulaError(
                f"SymPy has already made this relation {formula}, which proves nothing: "
                "build it with evaluate=False, as in Ge(a, b, evaluate=False), or give it as text"
            )
        if not isinstance(formula, sympy.Rel | sympy.And | sympy.Or):
            raise FormulaError(f"expected a relation such as x > 0, not {type(formula).__name__}")
        self.formula = formula
        self.symbols: dict[str, Any] = {}
        for symbol in sorted(formula.atoms(sympy.Symbol), key=sympy.default_sort_key):
            if self.symbols.setdefault(_name(symbol), symbol) != symbol:
                raise FormulaError(f"two different symbols have the name {_name(symbol)}")

    def names(self, scope: Scope) -> frozenset[str]:
        return frozenset(self.symbols)

    def alone(self) -> frozenset[str]:
        return frozenset(self.symbols)

    def head(self, scope: Scope) -> tuple[str, tuple[str, ...]]:
        raise FormulaError("a relation is no name")

    def term(self, scope: Scope, parameters: Sequence[str] = ()) -> Expr:
        raise FormulaError("a relation is no term")

    def conditions(self, scope: Scope) -> Conditions:
        found = self._assumptions(scope)
        found.given += [_chain(each, scope) for each in sympy.And.make_args(self.formula)]
        return found

    def claim(self, scope: Scope) -> tuple[Chain, Conditions]:
        return _chain(self.formula, scope), self._assumptions(scope)

    def _assumptions(self, scope: Scope) -> Conditions:
        found, free = Conditions(), self.formula.free_symbols
        for name, symbol in self.symbols.items():
            if symbol not in free or name in scope.definitions:
                continue
            if symbol.is_real is False or not symbol.is_commutative:
                raise FormulaError(f"{name} is declared to be no real number")
            if unsaid := [word for word in _UNSAID if getattr(symbol, f"is_{word}") and not symbol.is_zero]:
                raise FormulaError(f"{name} is declared {unsaid[0]}, which the claim language cannot say")
            if symbol.is_rational and not symbol.is_integer:
                found.notes.append(f"{name} is declared rational, and is read as any real number")
            signs = (
                ["=="]
                if symbol.is_zero
                else [sign for word, sign in _SIGNS.items() if getattr(symbol, f"is_extended_{word}")]
            )
            found.given += [Chain((variable(name), ZERO), (sign,)) for sign in signs[:1]]
            found.integers += [name] * bool(symbol.is_integer)
        return found


def _name(symbol: Any) -> str:
    try:
        name = name_in(symbol.name)
    except InputError:
        name = ""
    if not is_name(name) or name in (*RESERVED, "inf", OR):
        raise FormulaError(f"the symbol {symbol.name[:40]!r} cannot be the name of a variable; rename it")
    return name


def _chain(formula: Any, scope: Scope) -> Chain:
    if isinstance(formula, sympy.Rel):
        return Chain(tuple(checked(_term(side, scope, 0)) for side in formula.args), (formula.rel_op,))
    if not isinstance(formula, sympy.And | sympy.Or):
        raise FormulaError(f"{type(formula).__name__} is no relation that can be read")
    first, *others = (_chain(each, scope) for each in formula.args)
    if isinstance(formula, sympy.Or):
        return reduce(lambda a, b: Chain(a.terms + b.terms, (*a.relations, OR, *b.relations)), others, first)
    while others:
        joined = next(((each, made) for each in others if (made := _joined(first, each))), None)
        if not joined:
            raise FormulaError("these relations make no chain: prove each of them by itself")
        others.remove(joined[0])
        first = joined[1]
    return first


def _joined(chain: Chain, link: Chain) -> Chain | None:
    if OR in chain.relations + link.relations:
        return None
    turned = Chain(link.terms[::-1], tuple(each.translate({60: 62, 62: 60}) for each in link.relations[::-1]))
    for a, b in ((chain, link), (link, chain), (chain, turned), (turned, chain)):
        if a.terms[-1] is b.terms[0]:
            return Chain(a.terms + b.terms[1:], a.relations + b.relations)
    return None


def _term(term: Any, scope: Scope, depth: int) -> Expr:
    def inner(each: Any) -> Expr:
        return _term(each, scope, depth + 1)

    if depth > limits.MAX_NESTING:
        raise FormulaError(f"nested more than {limits.MAX_NESTING} deep")
    if term.is_Symbol and isinstance(term, sympy.Symbol):
        definition = scope.definitions.get(name := _name(term))
        return call(definition) if definition and not definition.parameters else variable(name)
    if term.is_Rational or term.is_Float:
        return _number(term)
    if term in (sympy.E, sympy.pi):
        return node("e" if term == sympy.E else "pi")
    if term.is_Add:
        first, *others = sorted(term.args, key=lambda each: each.could_extract_minus_sign())
        total = inner(first)
        for each in others:
            is_negative = each.is_Mul and each.args[0].is_Rational and each.args[0].is_negative
            total = (
                total - _product([-each.args[0], *each.args[1:]], inner)
                if is_negative
                else total + inner(each)
            )
        return total
    if term.is_Mul or (term.is_Pow and _is_reciprocal(term)):
        return _product(sympy.Mul.make_args(term), inner)
    if term.is_Pow:
        return _power(inner(term.base), inner(term.exp))
    if type(term) in _RANGED:
        return _ranged(term, inner)
    if type(term) not in _FUNCTIONS:
        raise FormulaError(f"SymPy's {type(term).__name__} is not in the claim language")
    name, args = _FUNCTIONS[type(term)], list(map(inner, term.args))
    if FUNCTIONS[name].takes_more:
        return reduce(lambda left, right: node(name, left, right), args)
    return node("log" if name == "ln" and len(args) == 2 else name, *args)


def _number(term: Any) -> Expr:
    """A float is the decimal that was typed: 0.1 is 1/10."""
    if term.is_Float and term._prec <= 53 and 1e-300 < abs(term) < 1e300:
        return number(Fraction(repr(float(term))))
    if term.is_Float and not term.is_zero:
        raise FormulaError("this Float is no decimal of ordinary size: write it as a Rational")
    if max(abs((exact := sympy.Rational(term)).p), exact.q).bit_length() > 3.3 * limits.MAX_DIGITS:
        raise FormulaError(f"a number may have {limits.MAX_DIGITS:,} digits")
    return number(Fraction(exact.p, exact.q))


def _is_reciprocal(term: Any) -> bool:
    return bool(term.is_Pow and term.exp.is_Rational and term.exp.is_negative)


def _power(base: Expr, exponent: Expr) -> Expr:
    return (
        base
        if exponent is ONE
        else node("sqrt", base)
        if exponent is number(Fraction(1, 2))
        else base**exponent
    )


def _product(factors: Sequence[Any], inner: Any) -> Expr:
    above, below = list[Expr](), list[Expr]()
    for each in factors:
        if _is_reciprocal(each):
            below.append(_power(inner(each.base), inner(-each.exp)))
        elif each.is_Rational:
            above += [inner(sympy.Integer(each.p))] * (each.p != 1)
            below += [inner(sympy.Integer(each.q))] * (each.q != 1)
        else:
            above.append(inner(each))
    if len(above) > 1 and above[0] is number(-1):
        above[:2] = [-above[1]]
    top = reduce(Expr.__mul__, above or [ONE])
    return top / reduce(Expr.__mul__, below) if below else top


def _ranged(term: Any, inner: Any) -> Expr:
    made: Expr = inner(term.function)
    for index, *ends in term.limits:
        if len(ends) != 2:
            raise FormulaError("an integral needs both of its ends")
        low, high = ({sympy.oo: INF, -sympy.oo: -INF}.get(end) or inner(end) for end in ends)
        made = over_range(_RANGED[type(term)], made, inner(index), low, high)
    return made
