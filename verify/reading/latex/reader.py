"""Reads the chains and the conditions of one formula."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from verify.language.expression import Expr, node
from verify.language.statement import OR, Chain
from verify.reading.conditions import Conditions, TwoReadings
from verify.reading.latex.clauses import read_clauses, read_conditions, relation_of
from verify.reading.latex.layout import Passage, passages
from verify.reading.latex.nodes import Node, at_commas, lists_in, refuse, shown, split
from verify.reading.latex.symbols import symbols
from verify.reading.latex.terms import read_term
from verify.reading.latex.tree import raw_nodes
from verify.reading.latex.vocabulary import LETTERS
from verify.reading.latex.words import standing_alone, variants_apart
from verify.reading.scope import Scope
from verify.reading.tex.source import TexError, Token

_ORDERS = {"≲": ("<=", "O"), "≳": (">=", "Omega"), "≍": ("==", "Theta")}


class Link(NamedTuple):
    chain: Chain | TexError
    token: Token  # its relation sign


def letters_apart(tokens: Iterable[Token]) -> frozenset[str]:
    return variants_apart({LETTERS.get(each.text, each.text.replace(r"\ast", "*")) for each in tokens})


class Parsed:
    """A formula as nodes. Its terms depend on a scope, which may depend on other formulas."""

    def __init__(self, tokens: Sequence[Token], apart: frozenset[str], environment: str = "") -> None:
        if environment.startswith(("alignat", "xalignat", "IEEEeqnarray")):
            tokens = tokens[next((at + 1 for at, each in enumerate(tokens) if each.text == "}"), 0) :]
        self.nodes = symbols(raw_nodes(tokens), apart)
        self.is_one_line = environment.startswith("multline")

    @cached_property
    def passages(self) -> list[Passage]:
        return passages(self.nodes, self.is_one_line)

    @cached_property
    def alone(self) -> frozenset[str]:
        parts = [nodes for each in self.passages for nodes in (each.nodes, *(c.nodes for c in each.clauses))]
        return frozenset(name for nodes in parts for name in standing_alone(nodes)) - self.applied

    @cached_property
    def applied(self) -> set[str]:
        """The names before brackets that no factor would need, as in f(x) and f(x, y)."""
        pairs = (pair for each in lists_in(self.nodes) for pair in pairwise(each))
        inside = [(node, after.parts[0]) for node, after in pairs if after.is_fence("()")]
        return {
            node.text
            for node, inner in inside
            if node.kind == "name"
            and (len(at_commas(inner)) > 1 or [each.kind for each in inner] in (["name"], ["number"]))
        }

    @cached_property
    def has_bare_log(self) -> bool:
        pairs = (pair for each in lists_in(self.nodes) for pair in pairwise(each))
        return any(node[:2] == ("function", "log") and after.kind != "sub" for node, after in pairs)

    @cached_property
    def notes(self) -> list[str]:
        degrees = (node.parts[1] for each in lists_in(self.nodes) for node in each if node.kind == "sqrt")
        is_odd = any(degree and shown(degree)[-1:] not in "02468" for degree in degrees)
        return ["a root is read as a power, which is undefined below 0"] * is_odd

    def within(self, scope: Scope) -> Scope:
        return replace(scope, alone=scope.alone | self.alone)

    def conditions(self, scope: Scope) -> Conditions:
        found, scope = Conditions(), self.within(scope)
        for passage in self.passages:
            found.add(read_conditions(passage.nodes, scope))
            found.add(read_clauses(passage.clauses, scope))
        return found


@dataclass
class Reading:
    """One passage. A link may be read though its neighbours are not."""

    links: list[Link] = field(default_factory=list)
    problems: list[TexError] = field(default_factory=list)

    @property
    def problem(self) -> TexError | None:
        """What is no closed form comes before what has two readings."""
        return min(self.problems, key=lambda each: isinstance(each, TwoReadings), default=None)

    def chains(self) -> list[Chain]:
        """The links, joined wherever one starts with the term that ends another."""
        if self.problem:
            raise self.problem
        joined: list[Chain] = []
        for chain, _ in self.links:
            assert isinstance(chain, Chain)
            if (
                joined
                and joined[-1].terms[-1] is chain.terms[0]
                and OR not in joined[-1].relations + chain.relations
            ):
                last = joined.pop()
                chain = Chain(last.terms + chain.terms[1:], last.relations + chain.relations)
            joined.append(chain)
        return joined


def read_passage(nodes: list[Node], scope: Scope) -> Reading:
    signs = [each for each in nodes if each.kind == "relation"]
    reading = Reading()
    try:
        if not signs:
            read_term(nodes, nodes[0], scope)
            refuse(nodes[-1], "expected a relation such as \\le")
        for each in nodes:
            if each.is_sign("implies", "iff"):
                refuse(each, "it is an implication between statements: check each of them by itself")
        if len(at_commas(nodes)) > 1 or any(sign.text in ("in", OR) for sign in signs):
            found = read_conditions(nodes, scope, is_claim=True)
            if found.integers or not found.given:
                refuse(signs[0], "membership in a set of numbers is a condition, and cannot be shown")
            parts = [[chain] if OR in chain.relations else _links(chain) for chain in found.given]
            return Reading([Link(chain, signs[0].token) for part in parts for chain in part])
    except TexError as problem:
        return Reading([], [problem])
    terms: list[Expr | TexError] = []
    for side, sign in zip(
        split(nodes, lambda each: each.kind == "relation"), [signs[0], *signs], strict=True
    ):
        try:
            if len(side) == 1 and side[0].is_fence("()") and shown(side[0].parts[0]).isdigit():
                refuse(side[0], f"{shown(side)} may be the number of an equation")
            terms.append(read_term(side, sign, scope))
        except TexError as problem:
            terms.append(problem)
    for left, sign, right in zip(terms, signs, terms[1:], strict=False):
        try:
            reading.links.append(Link(_link(left, sign, right), sign.token))
        except TexError as problem:
            reading.problems.append(problem)
            reading.links.append(Link(problem, sign.token))
    reading.problems += [term for term in terms if isinstance(term, TexError)]
    return reading


def _links(chain: Chain) -> list[Chain]:
    return [Chain((left, right), (relation,)) for left, relation, right in chain.links()]


def _link(left: Expr | TexError, sign: Node, right: Expr | TexError) -> Chain:
    if isinstance(left, TexError):
        raise left
    if isinstance(right, TexError):
        raise right
    if sign.text in _ORDERS:
        relation, order = _ORDERS[sign.text]
        return Chain((left, node(order, right)), (relation,))
    return Chain((left, right), (relation_of(sign),))
