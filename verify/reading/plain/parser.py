"""Reads chains, conditions and claims in plain text."""

from collections.abc import Iterable
from fractions import Fraction

from verify.language.expression import INF, Expr
from verify.language.statement import OR, RELATIONS, Chain, Statement
from verify.language.values import exact_value
from verify.reading.conditions import SETS, Conditions, Domain, Piece, gathered, interval
from verify.reading.plain.digit_groups import comma_hint
from verify.reading.plain.terms import Terms
from verify.reading.scope import PLAIN, Scope
from verify.reading.statements import make_statement
from verify.reading.terms import FormulaError

_LEADS = ("for", "given", "if", "when", "where", "with")
_INFINITE = ("inf", "∞", "oo", "infinity")
_SET_NAMES = {"integers": "Z", "Integers": "Z", "reals": "R", "Reals": "R"}
_INTEGER_WORDS = (["an", "integer"], ["is", "an", "integer"], ["integer"], ["integers"])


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
    chain = parser.chain(parser.term())
    parser.expect("")
    return chain


def parse_conditions(source: str, scope: Scope = PLAIN) -> Conditions:
    """Such as "x, y > 0, p in [0, 1]"."""
    parser = _Parser(source, scope)
    found = parser.conditions()
    parser.expect("")
    return found


def parse_claim(source: str, scope: Scope = PLAIN) -> tuple[Chain, Conditions]:
    """A chain, and what follows it, such as "for x > 0"."""
    parser = _Parser(source, scope)
    chain, found = parser.chain(parser.term()), Conditions()
    while parser.at_lead():
        parser.accept(",")
        parser.take()
        found.add(parser.clause())
    parser.expect("")
    return chain, found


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


class _Parser(Terms):
    def accept(self, *words: str) -> bool:
        if any(self.ahead(count).text != word for count, word in enumerate(words)):
            return False
        for _ in words:
            self.take()
        return True

    def at_lead(self) -> bool:
        is_after_comma = self.next.text == ","
        is_word = self.ahead(is_after_comma).text in _LEADS
        return is_word and not (is_after_comma and self.ahead(2).text in (*RELATIONS, ","))

    def chain(self, first: Expr) -> Chain:
        terms, relations = [first], list[str]()
        while True:
            if self.next.text not in RELATIONS and (not relations or relations[-1] == OR):
                if self.next.text != OR:
                    self.expect("")
                self.fail(self.next, "expected a relation (<, <=, >, >=, == or !=)")
            if self.next.text not in (*RELATIONS, OR):
                return Chain(tuple(terms), tuple(relations))
            relations.append(self.take().text)
            terms.append(self.term())

    def clause(self) -> Conditions:
        if self.accept("some", "positive") or (self.ahead(1).kind == "name" and self.accept("some")):
            return Conditions(exists=self.names())
        if self.ahead(1).kind == "name" and self.next.text in ("all", "every", "any"):
            self.take()
        if self.ahead(1).kind == "name" and (self.accept("large") or self.accept("sufficiently", "large")):
            return Conditions(eventually=self.names())
        return self.conditions()

    def names(self) -> list[str]:
        names = []
        while self.next.kind == "name":
            names.append(self.take().text)
            if self.at_lead() or not (self.accept(",") or self.accept("and")):
                return names
        self.fail(self.next, "expected a name")

    def conditions(self) -> Conditions:
        found, pieces = Conditions(), list[Piece]()
        while True:
            first = self.next
            is_declared = self.next.text in ("integer", "integers") and self.ahead(1).kind == "name"
            if is_declared and self.ahead(1).text not in (OR, "in"):
                found.add(self.declared(pieces))
            else:
                pieces.append(self.piece())
            if self.next.text == "," and comma_hint(self.source, self.next.position):
                self.expect("")
            if self.next.text != "," or self.at_lead():
                if pieces and pieces[-1].is_bare and len(pieces) == 1:
                    self.chain(pieces[0].terms[0])
                try:
                    found.add(gathered(pieces))
                except FormulaError as error:
                    self.fail(first, str(error))
                pieces = []
                if self.accept("and"):
                    continue
                return found
            self.take()
            self.accept("and")

    def declared(self, pieces: list[Piece]) -> Conditions:
        """As in "integer n", "integer n >= 1" and "integers n, m >= 1"."""
        is_plural, first = self.take().text == "integers", self.next
        listed = [self.piece()]
        while is_plural and listed[-1].is_bare and not self.at_lead() and self.accept(","):
            listed.append(self.piece())
        if any(each.terms[0].op != "variable" for each in listed):
            self.fail(first, "expected the name of a variable")
        if not listed[-1].is_bare:
            pieces += listed
        return Conditions(integers=[each.terms[0].value for each in listed])

    def piece(self) -> Piece:
        first = self.term()
        if self.accept("in") or self.accept("∈"):
            return Piece((first,), domain=self.domain())
        if any(self.accept(*words) for words in _INTEGER_WORDS):
            return Piece((first,), domain=SETS["Z"])
        if self.next.text not in (*RELATIONS, OR):
            return Piece((first,))
        chain = self.chain(first)
        return Piece(chain.terms, chain.relations)

    def domain(self) -> Domain:
        token = self.take()
        name = _SET_NAMES.get(token.text, token.text)
        if name in SETS:
            return SETS[name + "+" if name + "+" in SETS and self.accept("+") else name]
        if token.text not in ("(", "["):
            self.fail(token, "expected an interval such as [0, 1], or one of R, Z and N")
        low = self.end()
        self.expect(",")
        high = self.end()
        if self.next.text not in (")", "]"):
            self.expect("]")
        return interval(token.text, low, high, self.take().text)

    def end(self) -> Expr:
        is_signed = self.next.text in ("+", "-")
        if self.ahead(is_signed).text not in _INFINITE:
            return self.term()
        is_negative = is_signed and self.take().text == "-"
        self.take()
        return -INF if is_negative else INF
