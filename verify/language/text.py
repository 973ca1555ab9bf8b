"""Prints formulas in the claim language. Parsing a printed statement gives the same statement."""

from decimal import Decimal
from fractions import Fraction

from verify.language.binders import ENDS
from verify.language.expansion import as_written
from verify.language.expression import TRUTHS, Definition, Expr, fold
from verify.language.functions import FUNCTIONS
from verify.language.statement import Chain, Statement

SUM, PRODUCT, SIGNED, POWER, ATOM = range(5)


def decimal_digits(value: Fraction) -> str | None:
    """A non-negative number as a finite decimal, or None where a fraction reads better."""
    if value.denominator == 1:
        return f"{Decimal(value.numerator):f}"
    places = value.denominator.bit_length()
    scaled, remainder = divmod(value.numerator * 10**places, value.denominator)
    if remainder or value.denominator < 10:
        return None
    digits = f"{Decimal(scaled):f}".rjust(places + 1, "0")
    text = f"{digits[:-places]}.{digits[-places:]}".rstrip("0")
    is_shorter = len(text) <= len(f"{Decimal(value.numerator):f}/{Decimal(value.denominator):f}") + 1
    return text if is_shorter else None


def _number(value: Fraction) -> tuple[str, int]:
    sign, digits = "-" * (value < 0), decimal_digits(abs(value))
    if digits is None:
        return f"{Decimal(value.numerator):f}/{Decimal(value.denominator):f}", PRODUCT
    return sign + digits, SIGNED if sign else ATOM


def _bracketed(printed: tuple[str, int], level: int) -> str:
    return printed[0] if printed[1] >= level else f"({printed[0]})"


def _print(term: Expr, args: list[tuple[str, int]]) -> tuple[str, int]:
    if term.op == "number":
        return _number(term.value)
    if term.op in ENDS:
        return fold(as_written(term), _print)
    if term.op in TRUTHS:
        return f"[{args[0][0]} {term.op} {args[1][0]}]", ATOM
    if term.op in ("+", "-"):
        return f"{args[0][0]} {term.op} {_bracketed(args[1], PRODUCT)}", SUM
    if term.op in ("*", "/"):
        return f"{_bracketed(args[0], PRODUCT)}{term.op}{_bracketed(args[1], POWER)}", PRODUCT
    if term.op == "neg":
        return f"-{_bracketed(args[0], POWER)}", SIGNED
    if term.op == "^":
        return f"{_bracketed(args[0], ATOM)}^{_bracketed(args[1], ATOM)}", POWER
    if term.op in FUNCTIONS and FUNCTIONS[term.op].takes_more and term.args[0].op == term.op:
        return f"{args[0][0][:-1]}, {args[1][0]})", ATOM
    name = term.value.name if term.op == "call" else term.value or term.op
    return (f"{name}({', '.join(text for text, _ in args)})" if args else name), ATOM


def expression_text(expr: Expr) -> str:
    return fold(expr, _print)[0]


class Printer:
    """For many terms with parts in common. It keeps the text of all but long parts."""

    LONGEST_KEPT = 200  # in nodes

    def __init__(self) -> None:
        self._printed: dict[Expr, tuple[str, int]] = {}

    def text(self, expr: Expr) -> str:
        return self._of(expr)[0] if expr.size <= self.LONGEST_KEPT else expression_text(expr)

    def _of(self, term: Expr) -> tuple[str, int]:
        if term not in self._printed:
            self._printed[term] = _print(term, list(map(self._of, term.args)))
        return self._printed[term]


def chain_text(chain: Chain) -> str:
    links = [f" {relation} {expression_text(right)}" for _, relation, right in chain.joints()]
    return expression_text(chain.terms[0]) + "".join(links)


def head_text(definition: Definition) -> str:
    return definition.name + (f"({', '.join(definition.parameters)})" if definition.parameters else "")


def quantifier_words(statement: Statement) -> list[tuple[str, tuple[str, ...]]]:
    """Such as "for some positive" with C, and then "for all large" with n."""
    some = [("for some positive", statement.exists)] * bool(statement.exists)
    return some + [("for all large", (statement.eventually,))] * bool(statement.eventually)


def statement_text(statement: Statement) -> str:
    conditions = [*map(chain_text, statement.given), *(f"{name} an integer" for name in statement.integers)]
    parts = [f"given {', '.join(conditions)}"] * bool(conditions)
    parts += [f"{words} {' and '.join(names)}" for words, names in quantifier_words(statement)]
    return chain_text(statement.show) + (f"  {', '.join(parts)}" if parts else "")
