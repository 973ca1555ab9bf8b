"""Typesets formulas as MathML, which browsers show with no script and no network.

Browsers do not break a formula across lines, so a long one is cut into several, at its outermost operators.
"""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from markupsafe import Markup, escape

from verify.language.binders import ENDS
from verify.language.expansion import as_written
from verify.language.expression import Definition, Expr, call, fold, variable
from verify.language.functions import FENCES, RANGED
from verify.language.latex import ATOM, FRACTION, PRODUCT, RANGE, SIGNED, SUM
from verify.language.statement import Chain, Statement
from verify.language.symbols import symbol_of
from verify.language.text import decimal_digits, quantifier_words

RELATION_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "or": "or"}

_SPELLINGS = {"eps": "epsilon", "lambda": "lamda", "Lambda": "Lamda"}  # as Unicode names them
_ACCENTS = {"hat": "^", "tilde": "~", "bar": "¯"}
_THIN_SPACE = '<mspace width=".17em"/>'
_TOKENS_PER_RUN = 12
_TOKEN = re.compile("<m[ino][ >]")


@dataclass(frozen=True)
class _Printed:
    pieces: tuple[str, ...]  # a line may break between them
    level: int

    @property
    def markup(self) -> str:
        return "".join(self.pieces)

    @property
    def element(self) -> str:
        is_one_token = self.markup.count("<") == 2
        return self.markup if is_one_token else f"<mrow>{self.markup}</mrow>"


def formula_mathml(formula: Chain | Expr) -> Markup:
    if isinstance(formula, Expr):
        return _runs(fold(formula, _print).pieces)
    pieces = fold(formula.terms[0], _print).pieces
    for _, relation, right in formula.joints():
        pieces += _led_by(f"<mo>{escape(RELATION_SIGNS[relation])}</mo>", fold(right, _print))
    return _runs(pieces)


def definition_mathml(definition: Definition) -> Markup:
    head = call(definition, *map(variable, definition.parameters))
    return formula_mathml(Chain((head, definition.body), ("==",)))


def conditions_mathml(statement: Statement) -> list[Markup]:
    integers = [_runs((f"{_name(name)}<mo>∈</mo><mi>ℤ</mi>",)) for name in statement.integers]
    quantified = [
        _runs((f"<mtext>{words}&#160;</mtext>{'<mo>,</mo>'.join(map(_name, names))}",))
        for words, names in quantifier_words(statement)
    ]
    return [*map(formula_mathml, statement.given), *integers, *quantified]


def _runs(pieces: tuple[str, ...]) -> Markup:
    runs = [""]
    for piece in pieces:
        if runs[-1] and len(_TOKEN.findall(runs[-1] + piece)) > _TOKENS_PER_RUN:
            runs.append("")
        runs[-1] += piece
    return Markup("".join(f"<math>{run}</math>" for run in runs))


def _name(name: str) -> str:
    base, accent, below, marks, is_size = symbol_of(name)
    if is_size:
        return _fenced(f"<mi>{unicodedata.lookup(_script_name(base))}</mi>", "||")
    markup = (
        f'<mover accent="true">{_word(base)}<mo>{_ACCENTS[accent]}</mo></mover>' if accent else _word(base)
    )
    if below:
        words = [f"<mo>{word.replace('-', '−')}</mo>" if word in "+-" else _word(word) for word in below]
        markup = (
            f"<msub>{markup}{words[0] if len(words) == 1 else '<mrow>' + ''.join(words) + '</mrow>'}</msub>"
        )
    above = "".join("′" if mark == "prime" else "∗" for mark in marks)
    return f"<msup>{markup}<mo>{above}</mo></msup>" if above else markup


def _script_name(letter: str) -> str:
    """Unicode had these eight before it had the alphabet."""
    return f"{'' if letter in 'BEFHILMR' else 'MATHEMATICAL '}SCRIPT CAPITAL {letter}"


def _word(word: str) -> str:
    if word.isdigit():
        return f"<mn>{word}</mn>"
    word = {"ell": "ℓ", "varepsilon": "ε"}.get(word, word)
    if word[1:].islower() and word.isalpha():
        with suppress(KeyError):
            case = "SMALL" if word.islower() else "CAPITAL"
            word = unicodedata.lookup(f"GREEK {case} LETTER {_SPELLINGS.get(word, word).upper()}")
    return f"<mi>{escape(word)}</mi>"


def _fenced(markup: str, fences: str = "()") -> str:
    # Fences grow only for a fraction or a root: around a mere exponent they would look swollen.
    size = "" if re.search("<m(frac|sqrt|subsup)", markup) else ' stretchy="false"'
    opening, closing = (f"<mo{size}>{fence}</mo>" for fence in fences)
    return f"<mrow>{opening}{markup}{closing}</mrow>"


def _bracketed(printed: _Printed, level: int) -> _Printed:
    return printed if printed.level >= level else _Printed((_fenced(printed.element),), ATOM)


def _led_by(operator: str, printed: _Printed) -> tuple[str, ...]:
    first, *rest = printed.pieces
    return operator + first, *rest


def _negated(printed: _Printed) -> _Printed:
    return _Printed(_led_by('<mo form="prefix">−</mo>', _bracketed(printed, PRODUCT)), SIGNED)


def _number(value: Fraction) -> _Printed:
    if value < 0:
        return _negated(_number(-value))
    if (digits := decimal_digits(value)) is not None:
        return _Printed((f"<mn>{digits}</mn>",), ATOM)
    above, below = (f"<mn>{Decimal(part):f}</mn>" for part in (value.numerator, value.denominator))
    return _Printed((f"<mfrac>{above}{below}</mfrac>",), FRACTION)


def _product(left: _Printed, right: _Printed) -> _Printed:
    first, second = _bracketed(left, SIGNED), _bracketed(right, PRODUCT)
    opening = re.sub("<[^>]*>", "", second.pieces[0])[0]
    # Without a dot these would read as one number, a mixed number or a function's argument.
    is_ambiguous = opening.isdigit() or second.markup.startswith("<mfrac>")
    is_ambiguous |= opening == "(" and left.level != SUM and not first.markup.endswith("</mn>")
    joint = '<mo form="infix">⋅</mo>' if is_ambiguous else _THIN_SPACE
    return _Printed(first.pieces + _led_by(joint, second), SIGNED if left.level == SIGNED else PRODUCT)


def _over_range(op: str, body: _Printed, index: _Printed, low: _Printed, high: _Printed) -> _Printed:
    start = low.element if op == "integral" else f"<mrow>{index.element}<mo>=</mo>{low.element}</mrow>"
    sign = f"<msubsup><mo>{RANGED[op]}</mo>{start}{high.element}</msubsup>"
    pieces = _led_by(sign, body if body.level == RANGE else _bracketed(body, PRODUCT))
    differential = f'{_THIN_SPACE}<mi mathvariant="normal">d</mi>{index.element}' * (op == "integral")
    return _Printed((*pieces[:-1], pieces[-1] + differential), RANGE)


def _print(term: Expr, args: list[_Printed]) -> _Printed:
    match term.op:
        case "number":
            return _number(term.value)
        case "variable":
            return _Printed((_name(term.value),), ATOM)
        case "+" | "-":
            sign = f'<mo form="infix">{term.op.replace("-", "−")}</mo>'
            return _Printed(
                _bracketed(args[0], SUM).pieces + _led_by(sign, _bracketed(args[1], PRODUCT)), SUM
            )
        case "*":
            return _product(*args)
        case "/":
            return _Printed((f"<mfrac>{args[0].element}{args[1].element}</mfrac>",), FRACTION)
        case "neg":
            return _negated(args[0])
        case "^":
            return _Printed((f"<msup>{_bracketed(args[0], ATOM).element}{args[1].element}</msup>",), FRACTION)
        case "sqrt":
            return _Printed((f"<msqrt>{args[0].markup}</msqrt>",), FRACTION)
        case "inf":
            return _Printed(("<mi>∞</mi>",), ATOM)
        case "factorial":
            return _Printed(
                (f'{_bracketed(args[0], ATOM).element}<mo lspace="0" rspace="0">!</mo>',), FRACTION
            )
        case "binomial":
            stacked = f'<mfrac linethickness="0">{args[0].element}{args[1].element}</mfrac>'
            return _Printed((_fenced(stacked),), FRACTION)
        case "log":
            return _Printed(
                (f"<msub><mi>log</mi>{args[1].element}</msub>{_fenced(args[0].element)}",), FRACTION
            )
    if term.op in RANGED:
        return _over_range(term.op, *args)
    if term.op in ENDS:
        return fold(as_written(term), _print)
    if term.op in FENCES:
        return _Printed((_fenced(args[0].element, FENCES[term.op]),), ATOM)
    name = _name(term.value.name if term.op == "call" else term.op)
    if not args:
        return _Printed((name,), ATOM)
    applied = name + _fenced("<mo>,</mo>".join(arg.element for arg in args))
    return _Printed((applied,), ATOM if term.op == "call" else FRACTION)
