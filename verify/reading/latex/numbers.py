"""Makes numbers of digits."""

import re

from verify.reading.latex.nodes import Node, ambiguous

# In the outline of a list: c is {,}, s a thin space, and _ a space in the source, before the next sign.
_NUMBER = re.compile(
    r"(?P<grouped>[1-9]\d{0,2}(?:(?:_?c_?|s)\d{3})+(?![\d])(?:\.\d+)?)"
    r"|(?P<comma>\d+_?c_?\d+)"
    r"|(?P<thousands>[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d+)?)"
    r"|(?P<scientific>\d+(?:\.\d+)?[eE][-+]?\d+)(?![\d^.])"
    r"|\d+(?:\.\d+(?:s\d+)*)?|\.\d+"
)


def with_numbers(nodes: list[Node], is_list: bool) -> list[Node]:
    """`is_list`: a comma may part two members here even outside brackets, as in a subscript."""
    if not any(node.kind == "digit" for node in nodes):
        return nodes
    outline, owners = "", list[int]()
    for position, node in enumerate(nodes):
        piece = ("", "_", "s")[node.space] + _sign(node)
        outline += piece
        owners += [position] * len(piece)
    made: list[Node] = []
    done = start = depth = 0
    while found := _NUMBER.search(outline, start):
        first, last, start = owners[found.start()], owners[found.end() - 1], found.end()
        depth += sum(node.is_sign(*"([{") - node.is_sign(*")]}") for node in nodes[done:first])
        text, node = found[0], nodes[first]._replace(kind="number")
        if found.lastgroup == "thousands" and (depth or is_list) and not re.search(",0", text):
            text = text.partition(",")[0]
            last, start = first + len(text) - 1, found.start() + len(text)
        digits = re.sub("[_cs,]", "", re.sub("c", ".", text) if found.lastgroup == "comma" else text)
        node = node._replace(text=digits)
        if found.lastgroup == "scientific" and re.fullmatch(r"[2-9]e[-+]\d", text):
            node = ambiguous(node, text, f"{text[0]}*10^({text[2:]})", f"{text[0]}*e {text[2]} {text[3]}")
        elif "," in text and depth:
            node = ambiguous(node, text, f"the number {digits}", "a list of numbers")
        made += [*nodes[done:first], node]
        done = last + 1
    return made + nodes[done:]


def _sign(node: Node) -> str:
    if node.note == "tight":
        return "c"
    if node.kind == "digit" or node.is_sign(*".,+-") or (node.kind == "letter" and node.text in ("e", "E")):
        return node.text
    return "^" if node.kind == "sup" else "?"
