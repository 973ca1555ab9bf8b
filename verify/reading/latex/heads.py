"""The left side of a definition."""

from collections.abc import Sequence

from verify.reading.latex.nodes import Node, at_commas


def head_of(nodes: Sequence[Node]) -> tuple[str, tuple[str, ...]] | None:
    """A name with its parameters, or None if the nodes are anything else."""
    if [node.text[:1] for node in nodes[::2]] == ["|", "|"] and len(nodes) == 3:
        is_set = nodes[1].kind == "name" and nodes[1].text.startswith(("cal", "scr"))
        return ("card_" + nodes[1].text[3:], ()) if is_set else None
    if not 0 < len(nodes) <= 2 or nodes[0].kind not in ("name", "function"):
        return None
    if len(nodes) == 1:
        return (nodes[0].text, ()) if nodes[0].kind == "name" else None
    heads = [head_of(part) for part in at_commas(nodes[1].parts[0])] if nodes[1].is_fence("()") else [None]
    names = tuple(head[0] for head in heads if head and not head[1])
    return (nodes[0].text, names) if len(names) == len(heads) else None
