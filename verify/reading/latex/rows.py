"""What the nodes of one row look like: a remark, a bound, a list, or something unfinished."""

import re

from verify.reading.latex.nodes import Node, has_relation, shown, split
from verify.reading.latex.prose import phrase_kind

SPACES = ("gap", "tab")
OPERATORS = ("+", "-", "*", "/")
TAG = re.compile(r"[(\[]([0-9.]+[a-z]?|\*+|(star)+|[ivx]{2,4}|\\(dagger|ddagger))[)\]]")


def visible(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if node.kind not in SPACES]


def trimmed(nodes: list[Node]) -> list[Node]:
    nodes = visible(nodes)
    while nodes and nodes[-1].is_sign(",", ".", ";", ":", "?"):
        nodes.pop()
    while nodes and nodes[0].is_sign(",", ";", ":"):
        del nodes[0]
    return nodes


def is_open(node: Node) -> bool:
    """Whether something must follow it."""
    return node.kind in ("relation", "function") or node.is_sign(*OPERATORS)


def is_remark(node: Node, is_apart: bool) -> bool:
    """`is_apart`: a gap, a tab or a comma sets it off."""
    if node.is_sign("forall") or node.kind == "ref":
        return True
    if node.kind == "text":
        return is_apart or bool(phrase_kind(node.text)) or node.text.strip()[0] in "([,.;"
    if not node.is_fence("()", "[]") or not node.parts[0]:
        return is_apart and node.note == "word"
    inner = node.parts[0]
    if (
        inner[0].kind == "ref"
        or inner[0].is_sign("forall")
        or (inner[0].kind == "text" and phrase_kind(inner[0].text))
    ):
        return True
    has_words = any(each.kind in ("text", "ref") for each in inner) or (
        len(inner) == 1 and inner[0].note == "word"
    )
    return is_apart and (has_words or has_relation(inner) or TAG.fullmatch(shown([node])) is not None)


def is_bound(nodes: list[Node]) -> bool:
    """Such as x > 0, p in (0, 1) or 1 <= k <= n, which after a formula is its condition."""
    sides = split(nodes, lambda node: node.kind == "relation")
    if any(node.text == "in" or node.is_sign("dots") for node in nodes):
        return all(node.kind == "name" or node.is_sign(",") for node in sides[0])
    plain = [
        all(node.kind == "name" or node.is_sign(",") for node in side[:1] + side[1::2]) for side in sides
    ]
    plain = [
        is_so and len(side) % 2 == 1 and all(n.is_sign(",") for n in side[1::2])
        for is_so, side in zip(plain, sides, strict=True)
    ]
    numeric = [not re.search(r"[A-Za-z]", re.sub(r"\\[a-z]+|pi|inf", "", shown(side))) for side in sides]
    return len(sides) > 1 and any(plain) and any(numeric) and all(map(max, plain, numeric))


def listed(nodes: list[Node]) -> list[list[Node]]:
    """Parts a < b, c < d at its comma, but not x, y > 0 or 1 <= i, j <= n."""
    items: list[list[Node]] = [[]]
    for position, node in enumerate(nodes):
        current = items[-1]
        if node.is_sign(",", ";") and has_relation(current) and has_relation(rest := nodes[position + 1 :]):
            is_shared = len(current) > 2 and current[-1].kind == "name" and current[0].kind != "name"
            is_shared = is_shared and is_bound(current) and rest[0].kind == "name"
            if not (is_shared and sum(each.kind == "relation" for each in current) == 1):
                items.append([])
                continue
        current.append(node)
    return items


def starts_bound(row: list[Node], position: int) -> bool:
    """As in `, \\quad -1 < x < 1`."""
    before = visible(row[:position])
    return row[position].is_sign("-") and (before[-1].is_sign(",") or has_relation(row[position:]))


def ends_lead(nodes: list[Node], at: int) -> bool:
    node, before = nodes[at], nodes[:at]
    if node.kind in ("gap", "tab", "text") or node.is_sign(":", "forall"):
        return True
    return (
        (node.is_sign(",") or node.space > 1)
        and has_relation(before)
        and not is_open(before[-1])
        and not is_open(node)
    )
