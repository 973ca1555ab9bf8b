"""Reads terms. Nothing is evaluated, and nothing is simplified beyond literals such as -1 and 4/5."""

from verify.language import limits
from verify.language.expression import Expr, integer_value, node, number
from verify.language.text import expression_text
from verify.reading.plain.calls import name_term
from verify.reading.plain.reading import Reading
from verify.reading.terms import FormulaError, checked, literal, quotient_readings

_BRACKETS = {"(": (")", None), "|": ("|", "abs"), "⌈": ("⌉", "ceil"), "⌊": ("⌋", "floor")}
_HINTS = {
    "[": " (use round brackets)",
    "∞": " (write inf as the end of a range, and leave an unbounded variable without a condition)",
}


class Terms(Reading):
    def term(self) -> Expr:
        return checked(self.sum())

    def sum(self) -> Expr:
        expr = self.product()
        while self.next.text in ("+", "-"):
            expr = node(self.take().text, expr, self.product())
        return expr

    def product(self) -> Expr:
        expr, op = self.signed(), "*"
        while self.next.text in ("*", "/") or self.at_factor():
            if self.next.text not in ("*", "/"):
                expr = self.juxtaposed(expr, is_divided=op == "/")
                continue
            op, right = self.take().text, self.signed()
            is_fraction = op == "/" and integer_value(expr) is not None and integer_value(right)
            expr = number(expr.value / right.value) if is_fraction else node(op, expr, right)
        return expr

    def juxtaposed(self, left: Expr, is_divided: bool) -> Expr:
        """A product without its sign, as in 2x and 4p(1 - p)."""
        token, before = self.next, self.last
        if (before.kind == "number" and token.is_tight and len(token.text) > 1 and token.text.isalpha()) and (
            self.alone.issuperset(token.text) and token.text not in self.scope.definitions
        ):
            self.two_readings(token, token.text, "*".join(token.text), f"one name, after {before.text}*")
        right = self.signed()
        if is_divided:
            above, below = left.args or map(number, left.value.as_integer_ratio())
            what = f"{expression_text(left)} {expression_text(right)}"
            self.two_readings(token, what, *quotient_readings(above, below, right))
        return left * right

    def signed(self) -> Expr:
        self.nesting += 1
        if self.nesting > limits.MAX_NESTING:
            self.fail(self.next, f"nested more than {limits.MAX_NESTING} deep")
        if self.next.text in ("+", "-", "√"):
            prefix, expr = self.take().text, self.signed()
            if prefix == "√":
                if self.at_factor() and self.next.is_tight and self.next.text != "√":
                    self.two_readings(self.next, "√ before a product", "√(a*b)", "√(a)*b")
                expr = node("sqrt", expr)
            elif prefix == "-":
                expr = number(-expr.value) if expr.op == "number" else -expr
        else:
            expr = self.factorial(self.primary())
            if self.next.text == "^":
                expr = self.power(expr)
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

    def power(self, base: Expr) -> Expr:
        self.take()
        exponent, ending = self.signed(), self.last
        # x^2y is a monomial, but e^2x and 2^2n are hardly meant as products.
        is_monomial = base.op not in ("e", "number") and integer_value(exponent) is not None
        is_joined = self.next.kind == "name" and self.next.is_tight and ending.text != ")"
        is_joined |= self.next.text == "(" and base.op == "e" and ending.text != ")"
        is_joined |= (
            self.next.kind == "name"
            and exponent.op in ("neg", "number")
            and base.op == "e"
            and ending.text != ")"
        )
        if is_joined and self.at_factor() and not is_monomial:
            a, b = (expression_text(base**exponent), self.next.text if self.next.kind == "name" else "(...)")
            other = f"{expression_text(base)}^({expression_text(exponent)}*{b})"
            self.two_readings(self.next, f"{a}{b}", f"{a}*{b}", other)
        return base**exponent

    def primary(self) -> Expr:
        token = self.take()
        if token.kind == "number":
            try:
                return literal(token.text)
            except FormulaError as error:
                self.fail(token, str(error))
        if token.kind == "name":
            return name_term(self, token)
        if token.text not in _BRACKETS:
            found = repr(token.text) if token.text else "the end"
            hint = _HINTS.get(token.text, "")
            self.fail(token, f"expected a number, a name or a bracket but found {found}{hint}")
        closing, function = _BRACKETS[token.text]
        outer, self.in_bars = self.in_bars, token.text == "|"
        inner = self.sum()
        self.in_bars = outer
        self.expect(closing)
        return node(function, inner) if function else inner
