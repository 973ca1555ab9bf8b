"""Builds terms and statements as objects of SymPy, node by node. Nothing is parsed."""

import operator
from typing import Any

import sympy

from verify.language.expression import Expr, fold, variable
from verify.language.statement import Chain, Statement

_OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "ln": sympy.log,
    "log2": lambda x: sympy.log(x, 2),
    "log10": lambda x: sympy.log(x, 10),
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "min": sympy.Min,
    "max": sympy.Max,
    "Phi": lambda x: sympy.erfc(-x / sympy.sqrt(2)) / 2,
    "e": lambda: sympy.E,
    "pi": lambda: sympy.pi,
    "inf": lambda: sympy.oo,
    "sum": lambda body, *limits: sympy.Sum(body, limits),
    "prod": lambda body, *limits: sympy.Product(body, limits),
    "integral": lambda body, *limits: sympy.Integral(body, limits),
}
_LARGEST_WORKED_OUT = 1000  # SymPy would work out 2^(10^9) and (10^9)!


def chain_sympy(chain: Chain, symbols: dict[str, Any]) -> Any:
    """`symbols` gives the symbol of a name, and gains one for each name that it lacks."""
    alternatives = [
        sympy.And(
            *(
                sympy.Rel(term_sympy(left, symbols), term_sympy(right, symbols), relation, evaluate=False)
                for left, relation, right in each.links()
            ),
            evaluate=False,
        )
        for each in chain.alternatives()
    ]
    return sympy.Or(*alternatives, evaluate=False)


def symbols_of(statement: Statement) -> dict[str, Any]:
    return {name: sympy.Symbol(name, integer=True) for name in statement.integers}


def term_sympy(root: Expr, symbols: dict[str, Any]) -> Any:
    def built(term: Expr, args: list[Any]) -> Any:
        if term.op == "number":
            return sympy.Rational(term.value.numerator, term.value.denominator)
        if term.op == "variable":
            return symbols.setdefault(term.value, sympy.Symbol(term.value))
        if term.op == "call":
            own = {name: sympy.Dummy(name) for name in term.value.parameters}
            for name in term.value.expanded.variables - set(own):
                built(variable(name), [])
            body = term_sympy(term.value.body, symbols | own)
            return body.xreplace(dict(zip(own.values(), args, strict=True)))
        if term.op in ("^", "factorial", "binomial"):
            is_small = not (args[-1].is_Rational and abs(args[-1]) > _LARGEST_WORKED_OUT)
            is_small = is_small and not (args[0].is_Rational and max(abs(args[0].p), args[0].q) > 10**1000)
            return (sympy.Pow if term.op == "^" else getattr(sympy, term.op))(*args, evaluate=is_small)
        return (_OPERATIONS.get(term.op) or getattr(sympy, term.op))(*args)

    return fold(root, built)
