"""Asks SymPy for antiderivatives and antidifferences. It only suggests, and gets trees, never text."""

import operator
import sys
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from inspect import CO_GENERATOR
from types import FrameType
from typing import Any

from verify.language.expression import ONE, Expr, fold, node, number
from verify.search.context.context import Context, variables_named
from verify.search.goals.goal import Fail
from verify.search.moves.binders.ranges import binders_in

MAX_CALLS, MAX_SIZE, MAX_POWER = 450_000, 60, 40
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
}
_NAMES = {"ln": "log"} | {
    name: name for name in ("exp", "erfc", "sin", "cos", "atan", "factorial", "binomial")
}
_OURS = {theirs: ours for ours, theirs in _NAMES.items()}
_WRITTEN_OUT: dict[str, Callable[[Expr], Expr]] = {
    "erf": lambda a: 1 - node("erfc", a),
    "tan": lambda a: node("sin", a) / node("cos", a),
    "asinh": lambda a: node("ln", a + node("sqrt", a**2 + 1)),
    "asin": lambda a: 2 * node("atan", a / (1 + node("sqrt", 1 - a**2))),
    "gamma": lambda a: node("factorial", a - 1),
}


class _Spent(BaseException):
    """Not an Exception, which SymPy would catch."""


def _capped(context: Context, work: Callable[[], Any]) -> Any:
    """Counts calls and not seconds, so that the answer does not depend on the machine."""
    calls = 0

    def counted(frame: FrameType, *_: object) -> None:
        nonlocal calls
        calls += 1
        is_spent = calls > MAX_CALLS or (not calls % 1000 and context.workspace.is_late())
        if is_spent and not frame.f_code.co_flags & CO_GENERATOR:  # one that is being closed would swallow it
            raise _Spent

    before = sys.gettrace()
    sys.settrace(counted)
    try:
        return work()
    except (_Spent, Exception):  # whatever goes wrong in there, there is just no suggestion
        raise Fail from None
    finally:
        sys.settrace(before)


def _to_sympy(sympy: Any, term: Expr, symbols: dict[Expr, Any]) -> Any:
    def built(part: Expr, args: list[Any]) -> Any:
        if part.op == "number":
            return sympy.Rational(part.value.numerator, part.value.denominator)
        if part.op == "^" and args[1].is_number and abs(args[1]) > MAX_POWER:
            raise Fail
        if part.op in _ARITHMETIC:
            return _ARITHMETIC[part.op](*args)
        if part.op in (*_NAMES, "sqrt"):
            return getattr(sympy, _NAMES.get(part.op, "sqrt"))(*args)
        return {"pi": sympy.pi, "e": sympy.E}[part.op] if part.op in ("pi", "e") else symbols[part]

    return fold(term, built)


def _from_sympy(found: Any, variables: dict[Any, Expr]) -> Expr:
    name = type(found).__name__
    if found in variables:
        return variables[found]
    if found.is_Rational:
        return number(Fraction(int(found.p), int(found.q)))
    if name in ("Pi", "Exp1"):
        return node("pi") if name == "Pi" else node("exp", ONE)
    if name not in ("Add", "Mul", "Pow", *_OURS, *_WRITTEN_OUT):
        raise Fail
    args = [_from_sympy(arg, variables) for arg in found.args]
    if name == "Pow":
        is_root = args[1].op == "number" and args[1].value.denominator == 2
        return node("sqrt", args[0]) ** (2 * args[1].value) if is_root else args[0] ** args[1]
    if name in ("Add", "Mul"):
        return reduce(operator.add if name == "Add" else operator.mul, args)
    return node(_OURS[name], *args) if name in _OURS else _WRITTEN_OUT[name](*args)


def suggestion(context: Context, term: Expr, x: Expr, is_discrete: bool) -> Expr:
    """G with G(x) - G(x - 1) = term, or with G' = term."""
    if term.size > MAX_SIZE or binders_in(term):
        raise Fail
    import sympy  # it takes longer to load than most claims take to prove
    from sympy.concrete.gosper import gosper_term

    symbols = {
        each: sympy.Symbol(f"v{position}", **{"positive" if context.allows(each, True) else "real": True})
        for position, each in enumerate(variables_named(term.variables | x.variables))
    }

    def work() -> Expr:
        theirs, index = _to_sympy(sympy, term, symbols), symbols[x]
        if is_discrete:
            found = (gosper_term(theirs, index) * theirs).subs(index, index + 1)
        else:
            found = sympy.integrate(theirs, index, conds="none", meijerg=False)
        return _from_sympy(found, {symbol: each for each, symbol in symbols.items()})

    sympy.core.cache.clear_cache()  # or the count of calls would depend on earlier claims
    return _capped(context, work)
