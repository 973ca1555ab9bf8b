"""Conditions in LaTeX: bounds, intervals and sets of numbers."""

from collections.abc import Sequence

from verify.language.expression import INF, ONE, integer_value
from verify.language.statement import OR, RELATIONS, Chain
from verify.reading.conditions import SETS, Conditions, Domain, Piece, TwoReadings, gathered, interval
from verify.reading.latex.layout import Clause
from verify.reading.latex.nodes import Ambiguous, Node, at_commas, refuse, shown, split, two_readings
from verify.reading.latex.terms import read_end, read_term
from verify.reading.scope import Scope
from verify.reading.terms import FormulaError
from verify.reading.tex.source import TexError

DEFINING = (":=", "=:")
_SIGNS_OF_SETS = {"": "", "+": "+", ">0": "+", ">=0": "0", "0": "0", "0+": "0", "++": "+"}


def relation_of(sign: Node) -> str:
    if sign.text in ("≪", "≫"):
        side = "less" if sign.text == "≪" else "greater"
        two_readings(sign, sign.token.text, f"much {side}", f"{side} up to a constant factor")
    if sign.text not in (*RELATIONS, *DEFINING, OR):
        refuse(sign, f"{sign.token.text} is no exact comparison of numbers")
    return "==" if sign.text in DEFINING else sign.text


def read_conditions(nodes: list[Node], scope: Scope, is_claim: bool = False) -> Conditions:
    items = at_commas(nodes)
    try:
        if (not is_claim and len(items) > 2 and items[0][1:2] and items[0][1].text == "==") and (
            any(each.is_sign("dots") for each in nodes)
        ):
            domain = _integer_list([items[0][2:], *items[1:]], nodes[0], scope)
            return gathered([Piece((read_term(items[0][:1], nodes[0], scope),), domain=domain)])
        return gathered([_piece(item, nodes[0], scope, is_claim) for item in items])
    except TexError:
        raise
    except FormulaError as error:
        raise (Ambiguous if isinstance(error, TwoReadings) else TexError)(
            nodes[0].token, str(error)
        ) from None


def _piece(nodes: list[Node], owner: Node, scope: Scope, is_claim: bool) -> Piece:
    sides = split(nodes, lambda each: each.kind == "relation")
    signs = [each for each in nodes if each.kind == "relation"]
    if [sign.text for sign in signs] == ["in"]:
        return Piece((read_term(sides[0], owner, scope),), domain=_domain(sides[1], signs[0], scope))
    terms = tuple((read_term if is_claim else read_end)(side, owner, scope) for side in sides)
    relations = tuple(map(relation_of, signs))
    if OR in relations and any(not each.relations for each in Chain(terms, relations).alternatives()):
        refuse(signs[0], "each alternative needs a relation of its own")
    return Piece(terms, relations)


def _domain(nodes: list[Node], sign: Node, scope: Scope) -> Domain:
    if nodes and nodes[0].kind == "set" and all(each.kind in ("sub", "sup") for each in nodes[1:]):
        marks = "".join(shown(each.parts[0]).replace(" ", "") for each in nodes[1:])
        if (nodes[0].text == "N" and marks in ("*", ">=1")) or (nodes[0].text == "Z" and marks == ">=1"):
            return SETS["N+"]
        if nodes[0].text == "R" and marks == "+":
            return SETS["R+"]._replace(note="R+ is read without 0; write x >= 0 if it holds 0")
        if marks in _SIGNS_OF_SETS:
            return SETS[nodes[0].text + _SIGNS_OF_SETS[marks]]
    if len(nodes) == 1 and nodes[0].kind == "fence":
        opening, closing, items = nodes[0].text[0], nodes[0].text[1], at_commas(nodes[0].parts[0])
        if opening in "([" and closing in ")]" and len(items) == 2:
            return interval(
                opening, read_end(items[0], sign, scope), read_end(items[1], sign, scope), closing
            )
        if nodes[0].text == "[]" and len(items) == 1:
            return Domain(ONE, read_term(items[0], sign, scope), is_integer=True)
        if opening == "{":
            return _integer_list(items, sign, scope)
    refuse(sign, f"{shown(nodes)} is no interval and no set of numbers that is known")


def _integer_list(items: list[list[Node]], owner: Node, scope: Scope) -> Domain:
    """Such as 1, 2, ..., n, or 0, 1."""
    dots = next((at for at, item in enumerate(items) if item and item[0].is_sign("dots")), len(items))
    first = [integer_value(read_term(item, owner, scope)) for item in items[:dots]]
    if (
        not first
        or first[0] is None
        or first != list(range(first[0], first[0] + dots))
        or len(items) > dots + 2
    ):
        refuse(owner, "only a list of integers that follow each other can be read as a range")
    high = INF if dots == len(items) - 1 else read_term(items[-1], owner, scope)
    return Domain(read_term(items[0], owner, scope), high, is_integer=True)


def read_clauses(clauses: Sequence[Clause], scope: Scope) -> Conditions:
    found = Conditions()
    for kind, nodes in clauses:
        if kind == "limit":
            refuse(nodes[0], f"the words {nodes[0].text.strip()[:40]!r} narrow it, and cannot be read")
        if kind != "condition" and [each.text for each in nodes[-2:]] == [">", "0"]:
            nodes = nodes[:-2]
        if all(each.kind == "name" or each.is_sign(",") for each in nodes):
            names = [scope.spelling.get(each.text, each.text) for each in nodes if each.kind == "name"]
            if kind != "condition":
                getattr(found, kind).extend(names)
        elif kind == "condition":
            found.add(read_conditions(nodes, scope))
        else:
            refuse(nodes[0], f"expected names after the words, not {shown(nodes)}")
    return found
