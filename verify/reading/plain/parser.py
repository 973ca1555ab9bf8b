"""Reads formulas. Nothing is evaluated, and nothing is simplified beyond literals such as -1 and 4/5."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from typing import NoReturn

from verify.language import limits
from verify.language.expression import Definition, Expr, call, integer_value, node, number, variable
from verify.language.functions import CONSTANTS, FUNCTIONS, RANGED, RESERVED
from verify.language.statement import OR, RELATIONS, Chain, Statement
from verify.language.values import exact_value
from verify.reading.orders import ORDERS
from verify.reading.plain.digit_groups import comma_hint, refuse_digit_groups
from verify.reading.plain.tokens import Token, fail_at, tokenize
from verify.reading.statements import make_statement
from verify.reading.terms import FormulaError, called, checked, over_range, unknown_function

_BRACKETS = {"(": (")", None), "|": ("|", "abs"), "⌈": ("⌉", "ceil"), "⌊": ("⌋", "floor")}


@dataclass(frozen=True)
class Scope:
    """The meaning of names: the definitions in force, and the function that a bare `log` stands for."""

    definitions: Mapping[str, Definition] = field(default_factory=dict)
    log: str = "ln"
    bodies: Mapping[str, str] = field(default_factory=dict)  # of the definitions, as written


PLAIN = Scope()


def parse_expression(source: str, scope: Scope = PLAIN) -> Expr:
    parser = _Parser(source, scope)
    expr = parser.term()
    parser.expect("")
    return expr


def parse_value(text: str) -> Fraction:
    """Such as 2.1, 4/5, 2^92, 1e22 or 1 - 1e-9."""
    return exact_value(parse_expression(text))


def parse_chain(source: str, scope: Scope = PLAIN) -> Chain:
    parser = _Parser(source, scope)
    terms, relations = [parser.term()], list[str]()
    while True:
        if parser.next.text not in RELATIONS and (not relations or relations[-1] == OR):
            if parser.next.text != OR:
                parser.expect("")
            parser.fail(parser.next, "expected a relation (<, <=, >, >=, == or !=)")
        if parser.next.text not in (*RELATIONS, OR):
            parser.expect("")
            return Chain(tuple(terms), tuple(relations))
        relations.append(parser.take().text)
        terms.append(parser.term())


def parse_statement(
    show: str,
    given: Iterable[str] = (),
    integers: Iterable[str] = (),
    scope: Scope = PLAIN,
    *,
    eventually: str = "",
    exists: Iterable[str] = (),
) -> Statement:
    conditions = [parse_chain(text, scope) for text in given]
    return make_statement(parse_chain(show, scope), conditions, integers, eventually, exists)


class _Parser:
    def __init__(self, source: str, scope: Scope) -> None:
        self.source, self.scope = source, scope
        self.tokens = tokenize(source)[::-1]
        self.nesting = 0

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self) -> Token:
        return self.tokens.pop() if self.next.kind != "end" else self.next

    def fail(self, token: Token, problem: str) -> NoReturn:
        fail_at(self.source, token.position, problem)

    def expect(self, text: str) -> None:
        token = self.take()
        if token.text == text:
            return
        if token.kind in ("name", "number") or token.text == "(":
            self.fail(token, f"expected an operator before {token.text!r} (write * for a product)")
        hint = comma_hint(self.source, token.position)
        self.fail(token, (f"expected {text!r}" if text else f"unexpected {token.text!r}") + hint)

    def term(self) -> Expr:
        expr = self.sum()
        return checked(expr)

    def sum(self) -> Expr:
        expr = self.product()
        while self.next.text in ("+", "-"):
            expr = node(self.take().text, expr, self.product())
        return expr

    def product(self) -> Expr:
        expr, op = self.signed(), "*"
        while self.next.text in ("*", "/", "√"):
            if self.next.text != "√":
                op = self.take().text
            elif op == "/":
                self.fail(self.next, "a/b√c is ambiguous: add brackets or *")
            right = self.signed()
            is_fraction = op == "/" and integer_value(expr) is not None and integer_value(right)
            expr = number(expr.value / right.value) if is_fraction else node(op, expr, right)
        return expr

    def signed(self) -> Expr:
        self.nesting += 1
        if self.nesting > limits.MAX_NESTING:
            self.fail(self.next, f"nested more than {limits.MAX_NESTING} deep")
        if self.next.text in ("+", "-", "√"):
            prefix, expr = self.take().text, self.signed()
            if prefix == "√":
                expr = node("sqrt", expr)
            elif prefix == "-":
                expr = number(-expr.value) if expr.op == "number" else -expr
        else:
            expr = self.factorial(self.primary())
            if self.next.text == "^":
                self.take()
                expr = expr ** self.signed()
        self.nesting -= 1
        return expr

    def factorial(self, expr: Expr) -> Expr:
        if self.next.text != "!":
            return expr
        token = self.take()
        if self.next.text == "!":
            self.fail(token, "n!! has two readings: write (n!)!, or the double factorial as a product")
        if "factorial" in self.scope.definitions:
            self.fail(token, "factorial is defined anew here, so ! has two readings")
        return node("factorial", expr)

    def primary(self) -> Expr:
        token = self.take()
        if token.kind == "number":
            return self.literal(token)
        if token.kind == "name":
            return self.application(token) if self.next.text == "(" else self.name(token)
        if token.text not in _BRACKETS:
            found = repr(token.text) if token.text else "the end"
            self.fail(token, f"expected a number, a name or a bracket but found {found}")
        closing, function = _BRACKETS[token.text]
        inner = self.sum()
        self.expect(closing)
        return node(function, inner) if function else inner

    def literal(self, token: Token) -> Expr:
        digits, _, exponent = token.text.lower().partition("e")
        if len(exponent) > 9 or len(digits) + abs(int(exponent or 0)) > limits.MAX_DIGITS:
            self.fail(token, f"a number may have {limits.MAX_DIGITS:,} digits; write a power such as 10^5000")
        return number(Fraction(Decimal(token.text)))

    def name(self, token: Token) -> Expr:
        definition = self.scope.definitions.get(token.text)
        if (token.text in RESERVED and token.text not in CONSTANTS) or (definition and definition.parameters):
            self.fail(token, f"{token.text} is a function: write {token.text}(...)")
        if definition:
            return call(definition)
        return node(token.text) if token.text in CONSTANTS else variable(token.text)

    def application(self, token: Token) -> Expr:
        name, definition = token.text, self.scope.definitions.get(token.text)
        if not definition and (name in CONSTANTS or name not in (*FUNCTIONS, *RANGED, *ORDERS)):
            self.fail(token, unknown_function(name, self.scope.definitions))
        self.take()
        args, commas = [self.sum()], []
        while self.next.text == ",":
            commas.append(self.take().position)
            args.append(self.sum())
        self.expect(")")
        if name == "log" and len(args) != 2:
            name = self.scope.log
        function = None if definition else FUNCTIONS.get(name)
        wanted = (
            len(definition.parameters)
            if definition
            else function.arity
            if function
            else 4
            if name in RANGED
            else 1
        )
        refuse_digit_groups(self.source, commas, may_be_fewer=len(args) > wanted or name == "log")
        if name == "log" and self.source[commas[0] - 1 : commas[0] + 2].replace(",", "").isdigit():
            self.fail(token, "a comma between digits in log(...) has two readings: put a space before a base")
        if function and function.takes_more:
            if len(args) < 2:
                self.fail(token, f"{name} takes two or more arguments")
            return reduce(lambda left, right: node(name, left, right), args)
        if len(args) != wanted:
            hint = comma_hint(self.source, commas[0]) if len(args) > wanted and commas else ""
            self.fail(token, f"{name} takes {wanted} argument{'s' * (wanted != 1)}, not {len(args)}{hint}")
        try:
            if definition:
                return called(definition, *args)
            return over_range(name, *args) if name in RANGED else node(name, *args)
        except FormulaError as error:
            self.fail(token, str(error))
