"""The pieces of a formula, between tokens and terms."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, NoReturn

from verify.reading.conditions import TwoReadings
from verify.reading.tex.source import TexError, Token


class Node(NamedTuple):
    """The kinds:

    letter, digit, font, accent: only until symbols.py has made names and numbers of them.
    name, number, set, function, range (∑, ∏, ∫), sign, relation.
    frac, binom, sqrt, group (braces, which are not printed), fence (brackets), sub, sup: these have `parts`.
    text, ref, gap, tab (&), row: layout.
    unknown, ambiguous: `note` says why.
    """

    kind: str
    text: str
    token: Token
    parts: tuple[list["Node"], ...] = ()
    space: int = 0  # before it: 1 in the source only, 2 in print too
    note: str = ""  # of a name, "word" or "operator" if it is set as one
    indices: frozenset[str] = frozenset()  # the names in a name's subscript

    def is_sign(self, *texts: str) -> bool:
        return self.kind == "sign" and self.text in texts

    def is_fence(self, *texts: str) -> bool:
        return self.kind == "fence" and self.text in texts


class Ambiguous(TexError, TwoReadings):
    pass


def refuse(node: Node, problem: str) -> NoReturn:
    raise TexError(node.token, problem)


def two_readings(node: Node, what: str, first: str, second: str) -> NoReturn:
    raise Ambiguous(node.token, f"{what} has two readings: {first}, or {second}")


def unknown(node: Node, why: str) -> Node:
    return node._replace(kind="unknown", note=why)


def ambiguous(node: Node, what: str, first: str, second: str) -> Node:
    return node._replace(kind="ambiguous", note=f"{what} has two readings: {first}, or {second}")


def split(nodes: Sequence[Node], is_separator: Callable[[Node], bool]) -> list[list[Node]]:
    parts: list[list[Node]] = [[]]
    for node in nodes:
        if is_separator(node):
            parts.append([])
        else:
            parts[-1].append(node)
    return parts


def at_commas(nodes: Sequence[Node]) -> list[list[Node]]:
    return split(nodes, lambda node: node.is_sign(",", ";"))


def lists_in(nodes: list[Node]) -> Iterator[list[Node]]:
    """This list, and each that lies inside it."""
    yield nodes
    for node in nodes:
        for part in node.parts:
            yield from lists_in(part)


def has_relation(nodes: Sequence[Node]) -> bool:
    return any(node.kind == "relation" for node in nodes)


def is_sum(nodes: Sequence[Node]) -> bool:
    return any(node.is_sign("+", "-") for node in nodes[1:])


def shown(nodes: Sequence[Node]) -> str:
    """Short text for a message."""
    text = re.sub(r" +(?=[ (^_{])", "", "".join(map(_shown, nodes))).strip()
    return text if len(text) <= 60 else text[:57] + "..."


def _shown(node: Node) -> str:
    parts = [shown(part) for part in node.parts]
    match node.kind:
        case "fence":
            return node.text[0] + parts[0] + node.text[1]
        case "group":
            return f"{{{parts[0]}}}"
        case "sub" | "sup":
            return "_^"[node.kind == "sup"] + (parts[0] if len(parts[0]) == 1 else f"{{{parts[0]}}}")
        case "frac" | "binom" | "sqrt":
            return f"\\{node.kind}" + "".join(f"{{{part}}}" for part in parts if part)
        case "relation" | "function":
            return f" {node.text} "
        case "sign":
            return {"dots": "...", "|(": "|", "|)": "|"}.get(node.text, node.text)
    return " " * bool(node.space) + node.text
