"""A place in a list of nodes, with what the grammar's parts share."""

from abc import ABC, abstractmethod

from verify.language.expression import Expr, integer_value, node, number
from verify.reading.latex.nodes import Node
from verify.reading.scope import Scope

_LEAVES = ("name", "number", "set", "function", "range", "unknown", "ambiguous")
_FACTORS = frozenset((*_LEAVES, "frac", "binom", "sqrt", "group", "fence"))


class Cursor(ABC):
    """`bound` holds the indices and parameters in force."""

    def __init__(self, nodes: list[Node], owner: Node, scope: Scope, bound: frozenset[str]) -> None:
        self.nodes, self.position, self.scope, self.bound = nodes, 0, scope, bound
        self.depth = 0  # of factors inside each other
        self.end = Node("end", "", (nodes[-1] if nodes else owner).token)

    def peek(self, ahead: int = 0) -> Node:
        position = self.position + ahead
        return self.nodes[position] if 0 <= position < len(self.nodes) else self.end

    def take(self) -> Node:
        self.position += 1
        return self.peek(-1)

    def at_factor(self) -> bool:
        return self.peek().kind in _FACTORS

    def scripts(self) -> dict[str, Node]:
        """The subscript and the superscript that follow, in either order."""
        found: dict[str, Node] = {}
        while self.peek().kind in ("sub", "sup") and self.peek().kind not in found:
            script = self.take()
            found[script.kind] = script
        return found

    @abstractmethod
    def read(self, nodes: list[Node], owner: Node, index: str = "") -> Expr:
        """Other nodes as one term, with `index` bound too."""

    @abstractmethod
    def factor(self) -> Expr: ...


def divided(above: Expr, below: Expr) -> Expr:
    """A fraction of integers is one number, as in the plain language."""
    is_fraction = integer_value(above) is not None and integer_value(below)
    return number(above.value / below.value) if is_fraction else node("/", above, below)


def negated(term: Expr) -> Expr:
    return number(-term.value) if term.op == "number" else -term
