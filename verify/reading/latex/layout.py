"""Sorts the rows of a display into chains, conditions and remarks."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from verify.reading.latex.nodes import Node, has_relation, shown, split, unknown
from verify.reading.latex.prose import phrase_kind

_SPACES = ("gap", "tab")
_OPERATORS = ("+", "-", "*", "/")
_TAG = re.compile(r"[(\[]([0-9.]+[a-z]?|\*+|(star)+|[ivx]{2,4}|\\(dagger|ddagger))[)\]]")


class Clause(NamedTuple):
    kind: str  # "condition", "eventually", "exists", or "limit" for words that narrow a claim
    nodes: list[Node]


@dataclass
class Passage:
    """One chain, or a list such as x, y > 0."""

    nodes: list[Node]
    clauses: list[Clause] = field(default_factory=list)


def passages(nodes: list[Node], is_one_line: bool = False) -> list[Passage]:
    """`is_one_line`: the rows are pieces of one line, as in multline."""
    rows = [row for row in split(nodes, lambda node: node.kind == "row") if _printed(row)]
    layout = _Layout(is_one_line, len(rows) > 1)
    for row in rows:
        layout.add_row(row)
    for passage in layout.found:
        passage.clauses += layout.leading
    return layout.found


def _printed(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if node.kind not in _SPACES]


def _trimmed(nodes: list[Node]) -> list[Node]:
    nodes = _printed(nodes)
    while nodes and nodes[-1].is_sign(",", ".", ";", ":", "?"):
        nodes.pop()
    while nodes and nodes[0].is_sign(",", ";", ":"):
        del nodes[0]
    return nodes


def _is_open(node: Node) -> bool:
    """Whether something must follow it."""
    return node.kind in ("relation", "function") or node.is_sign(*_OPERATORS)


def _is_remark(node: Node, is_apart: bool) -> bool:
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
    return is_apart and (has_words or has_relation(inner) or _TAG.fullmatch(shown([node])) is not None)


def _is_bound(nodes: list[Node]) -> bool:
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


def _listed(nodes: list[Node]) -> list[list[Node]]:
    """Parts a < b, c < d at its comma, but not x, y > 0 or 1 <= i, j <= n."""
    items: list[list[Node]] = [[]]
    for position, node in enumerate(nodes):
        current = items[-1]
        if node.is_sign(",", ";") and has_relation(current) and has_relation(rest := nodes[position + 1 :]):
            is_shared = len(current) > 2 and current[-1].kind == "name" and current[0].kind != "name"
            is_shared = is_shared and _is_bound(current) and rest[0].kind == "name"
            if not (is_shared and sum(each.kind == "relation" for each in current) == 1):
                items.append([])
                continue
        current.append(node)
    return items


class _Layout:
    def __init__(self, is_one_line: bool, has_rows: bool) -> None:
        self.is_one_line, self.has_rows = is_one_line, has_rows
        self.found: list[Passage] = []
        self.leading: list[Clause] = []
        self.in_row: list[Passage] = []  # those that the last row had a part in

    def add_row(self, row: list[Node]) -> None:
        row = self.without_lead(row)
        if not _printed(row):
            return
        if self.found and _is_remark(_printed(row)[0], False) and not _is_open(self.found[-1].nodes[-1]):
            self.add_tail(row)
            return
        end = self.body_end(row)
        first, *others = _listed(_trimmed(row[:end]))
        if first:
            self.join(first, row)
        for nodes in others:
            self.add_beside(nodes)
        self.add_tail(row[end:])

    def without_lead(self, row: list[Node]) -> list[Node]:
        """Drops a remark or a word such as "hence" before the formula, and takes a leading "for all"."""
        while printed := _printed(row):
            first, rest = printed[0], row[row.index(printed[0]) + 1 :]
            kind = (
                "condition" if first.is_sign("forall") else phrase_kind(first.text) * (first.kind == "text")
            )
            is_before_relation = len(printed) > 1 and printed[1].kind == "relation"
            is_apart = bool(rest) and rest[0].kind in _SPACES
            if kind == "condition" and not self.found:
                end = next((at for at, node in enumerate(rest) if at and _ends_lead(rest, at)), len(rest))
                self.leading.append(Clause(kind, _trimmed(rest[:end])))
                row = rest[end:]
            elif (
                kind in ("and", "hence")
                or first.is_sign(",", ":")
                or (first.is_sign("implies") and not self.found)
            ):
                row = rest
            elif is_before_relation and self.found and first.kind != "name":
                is_label = first.kind != "text" or kind == "reason" or first.text.strip()[0] == "("
                if not (is_label and _is_remark(first, True)):
                    break
                row = rest
            elif (
                is_apart and len(printed) > 2 and not _is_open(printed[1]) and _TAG.fullmatch(shown([first]))
            ):
                row = rest
            else:
                break
        return row

    def body_end(self, row: list[Node]) -> int:
        last: Node | None = None
        is_apart, is_chain = False, False
        for position, node in enumerate(row):
            if node.kind in _SPACES or node.is_sign(",", ".", ";"):
                is_apart = True
                continue
            is_complete = last is not None and not _is_open(last) and (is_chain or self.has_rows)
            if is_complete and _is_remark(node, is_apart or (node.space > 1 and node.kind == "fence")):
                return position
            is_spaced = row[position - 1].kind in _SPACES
            starts_term = node.kind != "relation" and not node.is_sign(*_OPERATORS)
            if is_complete and is_chain and is_spaced and (starts_term or _starts_bound(row, position)):
                return position
            last, is_apart, is_chain = node, False, is_chain or node.kind == "relation"
        return len(row)

    def join(self, nodes: list[Node], row: list[Node]) -> None:
        last = self.found[-1].nodes if self.found else []
        if not last or not self.continues(last, nodes, row):
            self.found.append(Passage(nodes))
        elif len(self.in_row) > 1:
            why = "this row continues one of several chains that stand side by side"
            self.found.append(
                Passage(
                    [
                        unknown(nodes[0], why),
                        *(n._replace(kind="unknown", note=why) if n.kind != "relation" else n for n in nodes),
                    ]
                )
            )
        elif _is_open(last[-1]) and last[-1][:2] == nodes[0][:2] and not nodes[0].is_sign("-"):
            last += nodes[1:]  # the sign is repeated after the break
        elif _is_open(last[-1]) and nodes[0].is_sign("-") and last[-1].is_sign("-"):
            last += [unknown(nodes[0], "a minus sign stands on both sides of a line break"), *nodes]
        elif _is_open(last[-1]) or (_is_open(nodes[0]) and nodes[0].kind != "function"):
            last += nodes
        else:
            last += [unknown(nodes[0], "no sign joins this row to the one before"), *nodes]
        self.in_row = [self.found[-1]]

    def continues(self, last: list[Node], nodes: list[Node], row: list[Node]) -> bool:
        if _is_open(last[-1]) or nodes[0].kind == "relation" or nodes[0].is_sign("+", "*", "/"):
            return True
        if self.is_one_line or not has_relation(last):
            return True
        if nodes[0].is_sign("-") and has_relation(nodes):
            # With nothing before its tab it is a summand, unless its chain began so too.
            return row[0].kind in _SPACES
        return not has_relation(nodes)

    def add_beside(self, nodes: list[Node]) -> None:
        main = self.found[-1].nodes if self.found else []
        if main and _is_bound(nodes) and not _is_bound(main):
            self.attach("condition", nodes)
        elif main and not has_relation(nodes):
            main.append(unknown(nodes[0], f"{shown(nodes)} stands apart, and may be a factor or a remark"))
        else:
            self.found.append(Passage(nodes))
            self.in_row.append(self.found[-1])

    def attach(self, kind: str, nodes: list[Node]) -> None:
        for passage in self.in_row:
            passage.clauses.append(Clause(kind, nodes))

    def add_tail(self, nodes: list[Node], mode: str = "") -> None:
        """What follows a formula in its row. `mode` is the kind of the last words."""
        run: list[Node] = []
        for node in [*nodes, None]:
            is_aside = (
                node is not None and not run and node.kind in ("fence", "name") and _is_remark(node, True)
            )
            is_aside = is_aside and not (mode and node is not None and node.kind == "name")
            if (
                node
                and node.kind not in ("text", "ref", *_SPACES)
                and not node.is_sign("forall")
                and not is_aside
            ):
                run += [node] * bool(run or not node.is_sign(",", ".", ";"))
                continue
            if run := _trimmed(run):
                self.add_run(run, mode)
            run = []
            if node is None or node.kind in _SPACES or mode == "reason":
                continue
            if node.kind == "fence":
                # Beside one row of a chain, a formula in brackets is the reason for that step.
                is_condition = (
                    has_relation(node.parts[0]) and node.parts[0][0].kind != "text" and not self.has_rows
                )
                is_worded = node.parts[0][0].kind == "text" or node.parts[0][0].is_sign("forall")
                self.add_tail(
                    node.parts[0], "condition" if is_condition else "aside" if is_worded else "reason"
                )
                continue
            kind = "condition" if node.is_sign("forall") else phrase_kind(node.text) * (node.kind != "ref")
            if kind == "limit" or (
                not kind and mode in ("condition", "eventually", "exists") and node.text.strip(" .,;)")
            ):
                self.attach("limit", [node])
            mode = {"and": mode, "hence": "", "": "reason", "limit": "reason"}.get(kind, kind)

    def add_run(self, run: list[Node], mode: str) -> None:
        if mode in ("condition", "eventually", "exists"):
            self.attach(mode, run)
        elif not mode:
            for nodes in _listed(run):
                self.add_beside(nodes)


def _starts_bound(row: list[Node], position: int) -> bool:
    """As in `, \\quad -1 < x < 1`."""
    before = _printed(row[:position])
    return row[position].is_sign("-") and (before[-1].is_sign(",") or has_relation(row[position:]))


def _ends_lead(nodes: list[Node], at: int) -> bool:
    node, before = nodes[at], nodes[:at]
    if node.kind in ("gap", "tab", "text") or node.is_sign(":", "forall"):
        return True
    return (
        (node.is_sign(",") or node.space > 1)
        and has_relation(before)
        and not _is_open(before[-1])
        and not _is_open(node)
    )
