"""Prints formulas as LaTeX, for math mode with amsmath."""

import re
from decimal import Decimal
from fractions import Fraction

from verify.language.binders import ENDS
from verify.language.expansion import as_written
from verify.language.expression import Definition, Expr, fold
from verify.language.functions import FENCES, FUNCTIONS
from verify.language.statement import Chain, Statement
from verify.language.symbols import symbol_of
from verify.language.text import decimal_digits, quantifier_words

# A fraction needs no brackets in a product, but does as the base of a power.
RANGE, SUM, SIGNED, PRODUCT, FRACTION, ATOM = range(6)
Printed = tuple[str, int]

_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi"
    "|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega"
)
_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne", "or": r"\text{ or }"}
_RANGED = {"sum": r"\sum", "prod": r"\prod", "integral": r"\int"}
_SIGNS = {"|": "|", "⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor"}
_MAY_APPLY = re.compile(r"(\\mathrm\{[^{}]*\}(_\{[^ ]*\})?'*|\^\{T\})$")
_TALL = re.compile(r"\\frac|\\left|\\binom|\\sum|\\prod|\\int")


def name_latex(name: str) -> str:
    """beta is β, and x1 and x_max have subscripts."""
    base, accent, below, marks, is_size = symbol_of(name)
    if is_size:
        return rf"\left| \mathcal{{{base}}} \right|"
    text = rf"\{accent}{{{_word(base)}}}" if accent else _word(base)
    text += f"_{{{' '.join(map(_word, below))}}}" * bool(below)
    return text + "".join("'" if mark == "prime" else "^{*}" for mark in marks)


def _word(word: str) -> str:
    if word == "eps":
        return r"\varepsilon"
    if _GREEK.fullmatch(word) or word in ("ell", "varepsilon", "varphi"):
        return "\\" + word
    if word.isdigit() or (len(word) == 1 and word != "_"):
        return word
    return r"\mathrm{" + word.replace("_", r"\_") + "}"


def _fenced(text: str, opening: str = "(", closing: str = ")") -> str:
    # Bars always get \left and \right, which give a minus sign inside them its proper spacing.
    if opening == "|" or _TALL.search(text):
        return rf"\left{opening} {text} \right{closing}"
    return f"({text})" if opening == "(" else f"{opening} {text} {closing}"


def _bracketed(printed: Printed, level: int) -> str:
    return printed[0] if printed[1] >= level else _fenced(printed[0])


def _number(value: Fraction) -> Printed:
    text, level = decimal_digits(abs(value)), ATOM
    if text is None:
        text, level = (
            rf"\frac{{{Decimal(abs(value.numerator)):f}}}{{{Decimal(value.denominator):f}}}",
            FRACTION,
        )
    return ("-" + text, SIGNED) if value < 0 else (text, level)


def _product(left: Printed, right: Printed) -> Printed:
    first, second = _bracketed(left, SIGNED), _bracketed(right, PRODUCT)
    # Without a dot these would read as one number, a mixed number or a function's argument.
    is_ambiguous = second[0].isdigit() or second.startswith(r"\frac")
    is_ambiguous |= second.startswith(("(", r"\left(")) and left[1] != SUM and not first[-1].isdigit()
    is_ambiguous |= _MAY_APPLY.search(first) is not None
    joint = r" \cdot " if is_ambiguous else r" \, "
    return first + joint + second, SIGNED if left[1] == SIGNED else PRODUCT


def _over_range(op: str, body: Printed, index: Printed, low: Printed, high: Printed) -> Printed:
    """It would seem to swallow whatever followed it, so it binds loosest of all."""
    term = body[0] if body[1] == RANGE else _bracketed(body, PRODUCT)
    if op == "prod" and r"\cdot" in term and body[1] == PRODUCT:
        term = _fenced(term)
    if op == "integral":
        return rf"\int_{{{low[0]}}}^{{{high[0]}}} {term} \, d{index[0]}", RANGE
    return f"{_RANGED[op]}_{{{index[0]} = {low[0]}}}^{{{high[0]}}} {term}", RANGE


def _print(term: Expr, args: list[Printed]) -> Printed:
    texts = [text for text, _ in args]
    match term.op:
        case "number":
            return _number(term.value)
        case "variable":
            return name_latex(term.value), ATOM
        case "+" | "-":
            return f"{_bracketed(args[0], SUM)} {term.op} {_bracketed(args[1], PRODUCT)}", SUM
        case "*":
            return _product(*args)
        case "/":
            return rf"\frac{{{texts[0]}}}{{{texts[1]}}}", FRACTION
        case "neg":
            return "-" + _bracketed(args[0], PRODUCT), SIGNED
        case "^":
            base = _bracketed(args[0], ATOM)
            if texts[1].startswith(r"\mathrm"):  # close to the base, a word would be a label
                texts[1] = r"\," + texts[1]
            return f"{_fenced(base) if base.endswith('^{*}') else base}^{{{texts[1]}}}", FRACTION
        case "sqrt":
            return rf"\sqrt{{{texts[0]}}}", FRACTION
        case "inf":
            return r"\infty", ATOM
        case "factorial":
            return _bracketed(args[0], ATOM) + "!", FRACTION
        case "binomial":
            return rf"\binom{{{texts[0]}}}{{{texts[1]}}}", FRACTION
        case "log":
            return rf"\log_{{{texts[1]}}}{_fenced(texts[0])}", FRACTION
        case "sum" | "prod" | "integral":
            return _over_range(term.op, *args)
    if term.op in ENDS:
        return fold(as_written(term), _print)
    if term.op in FENCES:
        return _fenced(texts[0], *(_SIGNS[sign] for sign in FENCES[term.op])), ATOM
    name = (
        FUNCTIONS[term.op].latex if term.op in FUNCTIONS else name_latex(getattr(term.value, "name", term.op))
    )
    if not args:
        return name, ATOM
    return name + _fenced(", ".join(texts)), ATOM if term.op == "call" else FRACTION


def expression_latex(expr: Expr) -> str:
    return fold(expr, _print)[0]


def chain_latex(chain: Chain) -> str:
    links = [f" {_RELATIONS[relation]} {expression_latex(right)}" for _, relation, right in chain.joints()]
    return expression_latex(chain.terms[0]) + "".join(links)


def definition_latex(definition: Definition) -> str:
    parameters = f"({', '.join(map(name_latex, definition.parameters))})" if definition.parameters else ""
    return f"{name_latex(definition.name)}{parameters} = {expression_latex(definition.body)}"


def conditions_latex(statement: Statement) -> list[str]:
    integers = [rf"{name_latex(name)} \in \mathbb{{Z}}" for name in statement.integers]
    return [*map(chain_latex, statement.given), *integers]


def statement_latex(statement: Statement) -> str:
    conditions = r",\; ".join(conditions_latex(statement))
    parts = [rf"\text{{for }} {conditions}"] * bool(conditions)
    parts += [
        rf"\text{{{words} }} {', '.join(map(name_latex, names))}"
        for words, names in quantifier_words(statement)
    ]
    return r" \quad ".join([chain_latex(statement.show), *parts])
