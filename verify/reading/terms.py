"""What every reader demands of a term, however it was spelt."""

import difflib
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import NoReturn

from verify.language import limits
from verify.language.binders import ENDS
from verify.language.expansion import BINDER_OF, MINUS_INF, expand
from verify.language.expression import (
    INF,
    ONE,
    Definition,
    Expr,
    call,
    fold,
    node,
    number,
    subterms,
    variable,
)
from verify.language.functions import FUNCTIONS, RANGED
from verify.language.text import expression_text
from verify.runtime.errors import InputError

_INFINITE = {variable("inf"): INF, -variable("inf"): MINUS_INF, INF: INF, MINUS_INF: MINUS_INF}
_LEFT_OUT = {
    **dict.fromkeys(("Gamma", "gamma", "lgamma"), "the Gamma function is not in the language; n! is"),
    **dict.fromkeys(
        ("o", "omega"), "o(·) and ω(·) are not in the language; use `eventually` with a factor eps"
    ),
    **dict.fromkeys(("cot", "sec", "csc", "coth"), "write it with sin and cos, or with sinh and cosh"),
    **{
        f"ar{c}{name}": f"write a{name}"
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")
        for c in ("c", "")
    },
    **dict.fromkeys(("binom", "choose", "C"), "for a binomial coefficient write binomial(n, k)"),
}


class FormulaError(InputError):
    """An error at one place in a formula."""


def fail_at(source: str, position: int, problem: str) -> NoReturn:
    start = max(0, position - 60)
    excerpt = "".join(c if c.isprintable() else " " for c in source[start : position + 40])
    raise FormulaError(f"{problem}, at column {position + 1}\n    {excerpt}\n    {' ' * (position - start)}^")


def checked(expr: Expr) -> Expr:
    """The term, if it is within the limits."""
    expand(expr, _check_size)
    return expr


def _check_size(expr: Expr) -> None:
    if expr.op in ENDS and _nesting(expr) > limits.MAX_BINDER_NESTING:
        raise FormulaError(
            f"more than {limits.MAX_BINDER_NESTING} sums, products and integrals inside each other"
        )
    if expr.size + (expr.value.size if expr.op in ENDS else 0) > limits.MAX_SIZE:
        raise FormulaError(f"too large: written out, it has more than {limits.MAX_SIZE:,} operations")
    if expr.depth > limits.MAX_DEPTH:
        raise FormulaError(f"too deep: written out, it nests more than {limits.MAX_DEPTH:,} operations")


def _nesting(root: Expr) -> int:
    def deepest(term: Expr, args: list[int]) -> int:
        inner = max([*args, _nesting(term.value) if term.op in ENDS else 0])
        return inner + (term.op in BINDER_OF.values())

    return fold(root, deepest)


def literal(text: str) -> Expr:
    digits, _, exponent = text.lower().partition("e")
    if len(exponent) > 9 or len(digits) + abs(int(exponent or 0)) > limits.MAX_DIGITS:
        raise FormulaError(f"a number may have {limits.MAX_DIGITS:,} digits; write a power such as 10^5000")
    return number(Fraction(Decimal(text)))


def quotient_readings(above: Expr, below: Expr, factor: Expr) -> tuple[str, str]:
    """Of a/bc."""
    last = expression_text(ONE * factor).removeprefix("1*")
    return expression_text(above / (below * factor)), f"({expression_text(above / below)})*{last}"


def logarithm(argument: Expr, base: Expr) -> Expr:
    special = {number(2): "log2", number(10): "log10", node("e"): "ln"}
    return node(special[base], argument) if base in special else node("log", argument, base)


def over_range(op: str, body: Expr, index: Expr, low: Expr, high: Expr) -> Expr:
    """A sum, a product or an integral. An infinite end is INF, or the variable inf."""
    if index.op != "variable" or index.value == "inf":
        raise FormulaError(
            f"write {op}(term, k, a, b), where k is a name that is neither defined nor built in"
        )
    for term in subterms([body]):
        if term.op == "call" and index.value in term.value.expanded.variables - set(term.value.parameters):
            name, k = term.value.name, index.value
            raise FormulaError(
                f"{name} depends on {k}, which may be this index or the {k} outside: "
                f"make {k} a parameter of {name}, or rename the index"
            )
    low, high = (_INFINITE.get(end, end) for end in (low, high))
    for end in (low, high):
        if "inf" in end.variables:
            raise FormulaError("inf must be the whole end, as inf or -inf")
    is_backwards = low is INF or high is MINUS_INF
    if is_backwards and (op != "integral" or low is high):
        raise FormulaError("this range runs from inf or to -inf")
    return node(op, body, index, low, high)


def called(definition: Definition, *args: Expr) -> Expr:
    has_range = any(term.op in ENDS for term in subterms([definition.expanded]))
    if INF in args or (has_range and any("inf" in arg.variables for arg in args)):
        raise FormulaError(f"inf would be a variable here: write it as an end in {definition.name} itself")
    return call(definition, *args)


def unknown_function(name: str, defined: Iterable[str]) -> str:
    known = [*(each for each, function in FUNCTIONS.items() if function.arity), *RANGED, *defined]
    if name in _LEFT_OUT:
        hint = _LEFT_OUT[name]
    elif len(name) > 1 and (close := difflib.get_close_matches(name, known, n=1, cutoff=0.65)):
        hint = f"did you mean {close[0]}?"
    else:
        hint = "unknown functions and indexed variables are not in the language: define it"
        hint += f", or for a product write {name}*(...)" * (len(name) <= 2)
    return f"unknown function {name!r} ({hint})"
