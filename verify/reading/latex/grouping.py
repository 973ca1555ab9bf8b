"""Which braces count, and which brackets belong together."""

from collections.abc import Sequence
from functools import cache

from verify.language.limits import MAX_NESTING
from verify.reading.latex.nodes import Node, refuse, unknown
from verify.reading.latex.vocabulary import CLOSING, OPENING

SCRIPTS = ("sub", "sup")
_BARS = ("|", "|(", "|)")
_LAYOUT = ("relation", "row", "tab", "text", "ref")
_MOST_BARS = 200


def without_idle_braces(nodes: list[Node]) -> list[Node]:
    """Braces are not printed. They stay only where they may show what the author had in mind."""
    kept: list[Node] = []
    for position, node in enumerate(nodes):
        if node.kind != "group":
            kept.append(node)
            continue
        inner = without_idle_braces(node.parts[0])
        following = nodes[position + 1] if position + 1 < len(nodes) else None
        is_scripted = following is not None and (following.kind in SCRIPTS or following.is_sign("!", "'"))
        if node.text == "array" and not any(each.kind == "relation" for each in inner):
            kept.append(unknown(node, "an array without a relation is a matrix or a table"))
        elif not inner and is_scripted:
            kept.append(unknown(node, "a subscript or an exponent stands on nothing"))
        elif inner and _counts(inner, kept, is_scripted):
            kept.append(node._replace(parts=(inner,)))
        elif inner:
            # {,} is a comma inside a number.
            note = "tight" if len(inner) == 1 and inner[0].is_sign(",") else inner[0].note
            kept += [inner[0]._replace(space=max(node.space, inner[0].space, 1), note=note), *inner[1:]]
    return kept


def _counts(inner: list[Node], before: list[Node], is_scripted: bool) -> bool:
    body = [node for node in inner if node.kind not in SCRIPTS]
    if not body or body[-1].kind in ("function", "range") or all(node.kind == "sign" for node in body):
        return False
    outside = [node for node in with_fences(inner) if node.kind != "fence"]
    if any(node.kind in _LAYOUT or node.is_sign(",", *OPENING, *CLOSING) for node in outside):
        return False
    last = next((node for node in reversed(before[-3:]) if node.kind not in SCRIPTS), None)
    if last and (last.kind == "function" or (last.kind == "font" and last.text == "operator")):
        return True
    if len(body) == 1 and body[0].kind != "digit":
        return is_scripted and any(each.kind == "sup" and not _is_mark(each) for each in inner)
    return is_scripted or bool(last and last.is_sign("/")) or any(node.is_sign("+", "-") for node in outside)


def _is_mark(script: Node) -> bool:
    return all(node.is_sign("*", "star", "'") for node in script.parts[0])


def with_fences(nodes: Sequence[Node]) -> list[Node]:
    """Brackets of different kinds pair too, as in (0, 1]. One without a partner stays a sign."""
    levels: list[list[Node]] = [[]]
    for node in nodes:
        if node.kind == "sign" and node.text in OPENING:
            levels.append([node])
            if len(levels) > MAX_NESTING:
                refuse(node, f"nested more than {MAX_NESTING} deep")
        elif node.kind == "sign" and node.text in CLOSING and len(levels) > 1:
            opening, *inner = levels.pop()
            inner = [each for each in inner if each.kind not in ("row", "tab")]
            levels[-1].append(opening._replace(kind="fence", text=opening.text + node.text, parts=(inner,)))
        else:
            levels[-1].append(node)
    return [node for level in levels for node in level]


def with_bars(nodes: list[Node]) -> list[Node]:
    """A bar closes wherever it can, so |a|b|c| is |a| b |c|, and |x - 2|y|| is still read."""
    bars = [position for position, node in enumerate(nodes) if node.is_sign(*_BARS)]
    if not bars:
        return nodes
    if len(bars) > _MOST_BARS:
        refuse(nodes[bars[0]], f"more than {_MOST_BARS} bars stand in a row of terms")

    @cache
    def roles(count: int, depth: int, has_opened: bool) -> tuple[bool, ...] | None:
        """For each bar from number `count` on, whether it opens."""
        if count == len(bars):
            return None if depth else ()
        at = bars[count]
        before, after = nodes[at - 1] if at else None, nodes[at + 1] if at + 1 < len(nodes) else None
        is_empty = has_opened and bars[count - 1] == at - 1
        can_close = depth and before and not is_empty and not before.is_sign("+", "-", "*", "/")
        can_close = can_close and before and before.kind != "function" and nodes[at].text != "|("
        can_open = after and after.kind not in SCRIPTS and not after.is_sign("*", "/", "!")
        for opens, can in ((False, can_close), (True, can_open and nodes[at].text != "|)")):
            if can and (rest := roles(count + 1, depth + (1 if opens else -1), opens)) is not None:
                return (opens, *rest)
        return None

    if (found := roles(0, 0, False)) is None:
        refuse(nodes[bars[0]], "a bar | has no partner, so it is no absolute value")
    opening = dict(zip(bars, found, strict=True))
    levels: list[list[Node]] = [[]]
    for position, node in enumerate(nodes):
        if opening.get(position):
            levels.append([node])
        elif position in opening:
            first, *inner = levels.pop()
            levels[-1].append(first._replace(kind="fence", text="||", parts=(inner,)))
        else:
            levels[-1].append(node)
    return levels[0]
