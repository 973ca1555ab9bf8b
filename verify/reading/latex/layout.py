"""Sorts the rows of a display into chains, conditions and remarks."""

from dataclasses import dataclass, field
from typing import NamedTuple

from verify.reading.latex.nodes import Node, has_relation, shown, split, unknown
from verify.reading.latex.prose import phrase_kind
from verify.reading.latex.rows import (
    OPERATORS,
    SPACES,
    TAG,
    ends_lead,
    is_bound,
    is_open,
    is_remark,
    listed,
    starts_bound,
    trimmed,
    visible,
)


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
    rows = [row for row in split(nodes, lambda node: node.kind == "row") if visible(row)]
    layout = _Layout(is_one_line, len(rows) > 1)
    for row in rows:
        layout.add_row(row)
    for passage in layout.found:
        passage.clauses += layout.leading
    return layout.found


class _Layout:
    def __init__(self, is_one_line: bool, has_rows: bool) -> None:
        self.is_one_line, self.has_rows = is_one_line, has_rows
        self.found: list[Passage] = []
        self.leading: list[Clause] = []
        self.in_row: list[Passage] = []  # those that the last row had a part in

    def add_row(self, row: list[Node]) -> None:
        row = self.without_lead(row)
        if not visible(row):
            return
        if self.found and is_remark(visible(row)[0], False) and not is_open(self.found[-1].nodes[-1]):
            self.add_tail(row)
            return
        end = self.body_end(row)
        first, *others = listed(trimmed(row[:end]))
        if first:
            self.join(first, row)
        for nodes in others:
            self.add_beside(nodes)
        self.add_tail(row[end:])

    def without_lead(self, row: list[Node]) -> list[Node]:
        """Drops a remark or a word such as "hence" before the formula, and takes a leading "for all"."""
        while printed := visible(row):
            first, rest = printed[0], row[row.index(printed[0]) + 1 :]
            kind = (
                "condition" if first.is_sign("forall") else phrase_kind(first.text) * (first.kind == "text")
            )
            is_before_relation = len(printed) > 1 and printed[1].kind == "relation"
            is_apart = bool(rest) and rest[0].kind in SPACES
            if kind == "condition" and not self.found:
                end = next((at for at, node in enumerate(rest) if at and ends_lead(rest, at)), len(rest))
                self.leading += [Clause(kind, nodes) for nodes in [trimmed(rest[:end])] if nodes]
                row = rest[end:]
            elif (
                kind in ("and", "hence")
                or first.is_sign(",", ":")
                or (first.is_sign("implies") and not self.found)
            ):
                row = rest
            elif is_before_relation and self.found and first.kind != "name":
                is_label = first.kind != "text" or kind == "reason" or first.text.strip()[0] == "("
                if not (is_label and is_remark(first, True)):
                    break
                row = rest
            elif is_apart and len(printed) > 2 and not is_open(printed[1]) and TAG.fullmatch(shown([first])):
                row = rest
            else:
                break
        return row

    def body_end(self, row: list[Node]) -> int:
        last: Node | None = None
        is_apart, is_chain = False, False
        for position, node in enumerate(row):
            if node.kind in SPACES or node.is_sign(",", ".", ";"):
                is_apart = True
                continue
            is_complete = last is not None and not is_open(last) and (is_chain or self.has_rows)
            if is_complete and is_remark(node, is_apart or (node.space > 1 and node.kind == "fence")):
                return position
            is_spaced = row[position - 1].kind in SPACES
            starts_term = node.kind != "relation" and not node.is_sign(*OPERATORS)
            if is_complete and is_chain and is_spaced and (starts_term or starts_bound(row, position)):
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
        elif is_open(last[-1]) and last[-1][:2] == nodes[0][:2] and not nodes[0].is_sign("-"):
            last += nodes[1:]  # the sign is repeated after the break
        elif is_open(last[-1]) and nodes[0].is_sign("-") and last[-1].is_sign("-"):
            last += [unknown(nodes[0], "a minus sign stands on both sides of a line break"), *nodes]
        elif is_open(last[-1]) or (is_open(nodes[0]) and nodes[0].kind != "function"):
            last += nodes
        else:
            last += [unknown(nodes[0], "no sign joins this row to the one before"), *nodes]
        self.in_row = [self.found[-1]]

    def continues(self, last: list[Node], nodes: list[Node], row: list[Node]) -> bool:
        if is_open(last[-1]) or nodes[0].kind == "relation" or nodes[0].is_sign("+", "*", "/"):
            return True
        if self.is_one_line or not has_relation(last):
            return True
        if nodes[0].is_sign("-") and has_relation(nodes):
            # With nothing before its tab it is a summand, unless its chain began so too.
            return row[0].kind in SPACES
        return not has_relation(nodes)

    def add_beside(self, nodes: list[Node]) -> None:
        main = self.found[-1].nodes if self.found else []
        if main and is_bound(nodes) and not is_bound(main):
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
                node is not None and not run and node.kind in ("fence", "name") and is_remark(node, True)
            )
            is_aside = is_aside and not (mode and node is not None and node.kind == "name")
            if (
                node
                and node.kind not in ("text", "ref", *SPACES)
                and not node.is_sign("forall")
                and not is_aside
            ):
                run += [node] * bool(run or not node.is_sign(",", ".", ";"))
                continue
            if run := trimmed(run):
                self.add_run(run, mode)
            run = []
            if node is None or node.kind in SPACES or mode == "reason":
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
            for nodes in listed(run):
                self.add_beside(nodes)
