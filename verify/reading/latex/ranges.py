"""Sums, products and integrals: their ends, and how far their body reaches."""

import itertools

from verify.language.expression import INF, ONE, Expr, integer_value, number, variable
from verify.language.functions import CONSTANTS
from verify.reading.latex.cursor import Cursor
from verify.reading.latex.nodes import Node, lists_in, refuse, shown, split, two_readings
from verify.reading.terms import over_range


def range_term(cursor: Cursor, found: Node) -> Expr:
    scripts = {kind: script.parts[0] for kind, script in cursor.scripts().items()}
    if found.text == "integral":
        if len(scripts) < 2:
            refuse(found, "this integral has no two ends")
        low, high = _end(cursor, scripts["sub"], found), _end(cursor, scripts["sup"], found)
        index, body = _integrand(cursor, found)
    else:
        index, low, high = _index_range(cursor, found, scripts.get("sub", []), scripts.get("sup"))
        body = _summand(cursor, found, index)
    if index in CONSTANTS:
        refuse(found, f"{index} is a constant, and cannot be an index")
    name = cursor.scope.spelling.get(index, index)
    return over_range(found.text, cursor.read(body, found, name), variable(name), low, high)


def _end(cursor: Cursor, nodes: list[Node], owner: Node) -> Expr:
    if nodes and nodes[-1].is_sign("inf") and shown(nodes[:-1]) in ("", "+", "-"):
        return -INF if nodes[0].text == "-" else INF
    return cursor.read(nodes, owner)


def _index_range(
    cursor: Cursor, found: Node, below: list[Node], above: list[Node] | None
) -> tuple[str, Expr, Expr]:
    sides = split(below, lambda node: node.kind == "relation")
    relations = [node.text for node in below if node.kind == "relation"]
    names = [side[0].text if len(side) == 1 and side[0].kind == "name" else "" for side in sides]

    def end(side: list[Node], relation: str, step: int) -> Expr:
        value = _end(cursor, side, found)
        if relation not in ("<", ">") or value in (INF, -INF):
            return value
        if integer_value(value) is None:
            refuse(found, f"a strict bound in {shown(below)} needs an integer: write it with \\le")
        return number(value.value + step)

    if relations == ["=="] and names[0] and above is not None:
        return names[0], _end(cursor, sides[1], found), _end(cursor, above, found)
    if relations in ([">="], [">"]) and names[0] and not names[1]:
        return names[0], end(sides[1], relations[0], 1), INF if above is None else _end(cursor, above, found)
    if above is None and len(relations) == 2 and set(relations) <= {"<", "<="} and names[1]:
        return names[1], end(sides[0], relations[0], 1), end(sides[2], relations[1], -1)
    if above is None and relations == ["in"] and names[0] and len(sides[1]) == 1:
        if sides[1][0].is_fence("[]"):
            return names[0], ONE, cursor.read(sides[1][0].parts[0], found)
        if sides[1][0].kind == "set" and sides[1][0].text == "Z":
            return names[0], -INF, INF
    refuse(
        found, f"this {'sum' if found.text == 'sum' else 'product'} has no range from one integer to another"
    )


def _mentions(nodes: list[Node], index: str) -> bool:
    return any(index in (node.text, *node.indices) for each in lists_in(nodes) for node in each)


def _summand(cursor: Cursor, found: Node, index: str) -> list[Node]:
    """It reaches to the next + or -."""
    start = cursor.position
    while cursor.peek() is not cursor.end:
        is_sign_of_factor = cursor.position == start or cursor.peek(-1).is_sign("*", "/")
        if cursor.peek().is_sign("+", "-") and not is_sign_of_factor:
            break
        cursor.take()
    body, rest = cursor.nodes[start : cursor.position], cursor.nodes[cursor.position :]
    what = f"the {'sum' if found.text == 'sum' else 'product'} over {index}"
    before_next = split(rest, lambda node: node.kind == "range")[0]
    if index not in cursor.bound and _has_free(before_next, index):
        two_readings(found, what, f"it ends before {shown(before_next)}", "it takes that in")
    if found.text == "prod":
        cuts = [at for at, node in enumerate(body) if at and (node.is_sign("*") or node.kind == "range")]
        if cuts and (not _mentions(body[cuts[-1] :], index) or _has_same_index(body[cuts[-1] :], index)):
            two_readings(found, what, f"it ends before {shown(body[cuts[-1] :])}", "it takes that in")
    elif any(node.is_sign("/") and after.kind == "range" for node, after in itertools.pairwise(body)):
        two_readings(found, what, "it ends before the /", "it takes the quotient in")
    return body


def _has_same_index(nodes: list[Node], index: str) -> bool:
    return any(node.kind == "sub" and _mentions(node.parts[0][:1], index) for node in nodes[:4])


def _has_free(nodes: list[Node], index: str) -> bool:
    for node in nodes:
        if node.kind == "range":
            return False
        if (node.kind == "name" and node.text == index) or any(_has_free(part, index) for part in node.parts):
            return True
    return False


def _is_differential(nodes: list[Node], at: int) -> bool:
    is_d = 0 <= at < len(nodes) - 1 and nodes[at].kind == "name" and nodes[at].text == "d"
    return is_d and nodes[at + 1].kind == "name"


def _integrand(cursor: Cursor, found: Node) -> tuple[str, list[Node]]:
    r"""It reaches to its own dt, which may end the top of a fraction."""
    start, nodes, inner = cursor.position, cursor.nodes, 0
    one = Node("number", "1", found.token)
    for at in range(start, len(nodes)):
        node = nodes[at]
        above = node.parts[0] if node.kind == "frac" else []
        is_on_top = _is_differential(above, len(above) - 2)
        inner += node.kind == "range" and node.text == "integral"
        if (is_on_top or _is_differential(nodes, at)) and (inner := inner - 1) < 0:
            cursor.position = at + (1 if is_on_top else 2)
            if (cursor.at_factor() and cursor.peek().kind != "range") or cursor.peek().kind == "sup":
                refuse(found, "a factor follows the differential of this integral")
            if is_on_top:
                return above[-1].text, [
                    *nodes[start:at],
                    node._replace(parts=(above[:-2] or [one], node.parts[1])),
                ]
            body = nodes[start:at]
            if cursor.peek().is_sign("/") and _mentions(nodes[cursor.position :][:2], nodes[at + 1].text):
                refuse(found, "a divisor follows the differential of this integral")
            return nodes[at + 1].text, body[:-1] if body and body[-1].is_sign("*") else body or [one]
    refuse(found, "this integral has no differential such as dt")
