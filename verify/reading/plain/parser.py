"""Reads formulas. Nothing is evaluated, and nothing is simplified beyond literals such as -1 and 4/5."""

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from typing import NoReturn

from verify.language import limits
from verify.language.expression import Definition, Expr, call, expand, integer_value, node, number, variable
from verify.language.functions import CONSTANTS, FUNCTIONS
from verify.language.statement import RELATIONS, Chain, Statement
from verify.language.values import exact_value
from verify.reading.plain.digit_groups import comma_hint, refuse_digit_groups
from verify.reading.plain.tokens import FormulaError, Token, fail_at, plain_name, tokenize
from verify.runtime.errors import InputError

FUNCTION_NAMES = (*(name for name, function in FUNCTIONS.items() if function.arity), "log")
_BRACKETS = {"(": (")", None), "|": ("|", "abs"), "⌈": ("⌉", "ceil"), "⌊": ("⌋", "floor")}


@dataclass(frozen=True)
class Scope:
    """The meaning of names: the definitions in force, and the function that a bare `log` stands for."""

    definitions: Mapping[str, Definition] = field(default_factory=dict)
    log: str = "ln"
    bodies: Mapping[str, str] = field(default_factory=dict)  # of the definitions, as written


PLAIN = Scope()


def check_size(expr: Expr) -> None:
    if expr.size > limits.MAX_SIZE:
        raise FormulaError(f"too large: written out, it has more than {limits.MAX_SIZE:,} operations")
    if expr.depth > limits.MAX_DEPTH:
        raise FormulaError(f"too deep: written out, it nests more than {limits.MAX_DEPTH:,} operations")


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
    terms, relations = [parser.term()], []
    while parser.next.text in RELATIONS:
        relations.append(parser.take().text)
        terms.append(parser.term())
    parser.expect("")
    if not relations:
        parser.fail(parser.next, "expected a relation (<, <=, >, >=, == or !=)")
    return Chain(tuple(terms), tuple(relations))


def make_statement(show: Chain, given: Iterable[Chain] = (), integers: Iterable[str] = ()) -> Statement:
    statement = Statement(tuple(given), tuple(sorted({plain_name(name.strip()) for name in integers})), show)
    variables = statement.variables()
    for name in statement.integers:
        if name not in variables:
            known = ", ".join(variables) or "none"
            raise InputError(f"{name!r} is declared an integer but is no variable (the variables: {known})")
    return statement


def parse_statement(
    show: str, given: Iterable[str] = (), integers: Iterable[str] = (), scope: Scope = PLAIN
) -> Statement:
    return make_statement(parse_chain(show, scope), [parse_chain(text, scope) for text in given], integers)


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
        expand(expr, check_size)
        return expr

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
            expr = self.primary()
            if self.next.text == "^":
                self.take()
                expr = expr ** self.signed()
        self.nesting -= 1
        return expr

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
        if token.text in FUNCTION_NAMES or (definition and definition.parameters):
            self.fail(token, f"{token.text} is a function: write {token.text}(...)")
        if definition:
            return call(definition)
        return node(token.text) if token.text in CONSTANTS else variable(token.text)

    def application(self, token: Token) -> Expr:
        name, definition = token.text, self.scope.definitions.get(token.text)
        if name not in FUNCTION_NAMES and not definition:
            close = difflib.get_close_matches(name, [*FUNCTION_NAMES, *self.scope.definitions], n=1)
            hint = f"did you mean {close[0]}?" if close else f"for a product write {name}*(...)"
            self.fail(token, f"unknown function {name!r} ({hint})")
        self.take()
        args, commas = [self.sum()], []
        while self.next.text == ",":
            commas.append(self.take().position)
            args.append(self.sum())
        self.expect(")")
        function = FUNCTIONS.get(name, FUNCTIONS[self.scope.log])
        wanted = len(definition.parameters) if definition else function.arity
        refuse_digit_groups(self.source, commas, may_be_fewer=len(args) > wanted)
        if not definition and function.takes_more:
            if len(args) < 2:
                self.fail(token, f"{name} takes two or more arguments")
            return reduce(lambda left, right: node(name, left, right), args)
        if len(args) != wanted:
            hint = comma_hint(self.source, commas[0]) if len(args) > wanted and commas else ""
            self.fail(token, f"{name} takes {wanted} argument{'s' * (wanted != 1)}, not {len(args)}{hint}")
        return (
            call(definition, *args) if definition else node(self.scope.log if name == "log" else name, *args)
        )
