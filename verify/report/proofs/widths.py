"""Guesses how wide TeX sets a formula, in ems, and lets one that is too wide be broken across lines."""

import re
from collections.abc import Iterator

from verify.language.binders import ENDS
from verify.language.expansion import as_written
from verify.language.expression import Expr, fold, number, subterms
from verify.language.latex import chain_latex, expression_latex
from verify.language.statement import Chain

CHARACTER = 0.46
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\S")
_FENCE = re.compile(r"\\(left|right)(?![a-z])")
_TALL = ("/", "ln", "log2", "log", "call", "sum", "prod", "integral")
# In Computer Modern and in the style of running text, rounded up.
_WIDTHS = {
    **dict.fromkeys("0123456789", 0.5),
    **dict.fromkeys("+-", 1.23),
    **dict.fromkeys(("<", ">", "=", r"\le", r"\ge", r"\ne"), 1.35),
    **dict.fromkeys(("(", ")", ",", r"\lceil", r"\rceil", r"\lfloor", r"\rfloor"), 0.42),
    **dict.fromkeys((".", "|", "!", "'"), 0.3),
    **dict.fromkeys((r"\,", r"\left", r"\right"), 0.2),
    **dict.fromkeys((r"\mathrm", r"\operatorname", r"\text", r"\mathcal", r"\hat", r"\tilde", r"\bar"), 0),
    **dict.fromkeys((r"\sqrt", r"\ln", r"\int", "m", r"\infty"), 1),
    **dict.fromkeys((r"\log", r"\exp", r"\sin", r"\cos", r"\sum", r"\prod"), 1.5),
    **dict.fromkeys((r"\max", r"\min", r"\sinh", r"\cosh", r"\tanh", r"\tan"), 2),
    r"\arctan": 2.9,
    r"\cdot": 0.73,
}
_LETTER, _CAPITAL, _SCRIPT = 0.58, 0.9, 0.8
_WIDEST_UNBROKEN = 20


def latex_of(formula: Expr | Chain) -> str:
    return chain_latex(formula) if isinstance(formula, Chain) else expression_latex(formula)


def width(formula: Expr | Chain) -> float:
    return _row(iter(_TOKEN.findall(latex_of(formula))))


def _row(tokens: Iterator[str]) -> float:
    """Up to the end of the group."""
    total = 0.0
    for token in tokens:
        if token == "}":
            break
        total += _element(token, tokens)
    return total


def _element(token: str, tokens: Iterator[str]) -> float:
    if token == "{":
        return _row(tokens)
    if token in ("^", "_"):
        return _SCRIPT * _element(next(tokens), tokens)
    if token in (r"\frac", r"\binom"):
        stacked = max(_element(next(tokens), tokens) for _ in range(2))
        return _SCRIPT * stacked + (0.25 if token == r"\frac" else 1)
    return _WIDTHS.get(token, _CAPITAL if token.lstrip("\\")[:1].isupper() else _LETTER)


def breakable_latex(formula: Expr | Chain) -> str:
    """TeX breaks no line inside a product, a fraction, a root or brackets that grow, unless it is helped."""
    terms = formula.terms if isinstance(formula, Chain) else (formula,)
    flat = tuple(fold(term, _flattened) for term in terms)
    latex = latex_of(Chain(flat, formula.relations) if isinstance(formula, Chain) else flat[0])
    if all(width(term) <= _WIDEST_UNBROKEN for term in terms):
        return latex
    return _FENCE.sub(lambda found: rf"\big{found[1][0]}", latex).replace(r"\, ", r"\,\penalty5000 ")


def _flattened(term: Expr, args: list[Expr]) -> Expr:
    if term.op in ENDS:
        return fold(as_written(term), _flattened)
    if term.op == "/" and _SCRIPT * max(map(width, args)) > _WIDEST_UNBROKEN:
        return args[0] * args[1] ** -1 if width(args[1]) > _WIDEST_UNBROKEN else 1 / args[1] * args[0]
    if term.op == "/" and args[1].op == "number" and _is_squeezed(args[0]):
        return _with_coefficient(args[0], args[1])
    if term.op == "sqrt" and width(args[0]) > _WIDEST_UNBROKEN:
        return args[0] ** (1 / number(2))
    return term.with_args(args) if args else term


def _is_squeezed(numerator: Expr) -> bool:
    """Whether it would be hard to read above a fraction's bar in running text."""
    return any(term.op in _TALL and bool(term.args) for term in subterms([numerator]))


def _with_coefficient(above: Expr, below: Expr) -> Expr:
    """(6/5)*u for 6*u/5."""
    if above.op == "*":
        return _with_coefficient(above.args[0], below) * above.args[1]
    return above / below if above.op == "number" else 1 / below * above
