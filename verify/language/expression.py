"""Expression trees. Equal trees are one object, so `is` compares them and sharing is free."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from threading import Lock
from typing import Any, TypeVar
from weakref import ref

from verify.language.functions import FUNCTIONS, RANGED

Value = TypeVar("Value")

# 1 where it holds and 0 where not. They stand only inside the binder "Always".
TRUTHS = ("<", "<=", "==", "!=", "integer", "power", "no-power", "implies")
ARITY = {
    **dict.fromkeys(TRUTHS, 2),
    "neg": 1,
    **dict.fromkeys(("+", "-", "*", "/", "^"), 2),
    **{name: function.arity for name, function in FUNCTIONS.items()},
}


class Expr:
    """A node. `op` is a key of ARITY, or "number" or "variable"; as written also "call", "inf" or a key
    of RANGED; and once those are written out, a key of binders.ENDS.

    `value` is a number's Fraction, a variable's name, a call's Definition or a binder's shape.
    The operators build nodes and never simplify: x/x stays x/x.
    """

    __slots__ = ("__weakref__", "args", "depth", "op", "size", "value", "variables")
    op: str
    args: tuple[Expr, ...]
    value: Any
    variables: frozenset[str]
    size: int  # nodes, with a shared subtree counted each time it occurs
    depth: int

    def __add__(self, other: Operand) -> Expr:
        return node("+", self, other if type(other) is Expr else lift(other))

    def __radd__(self, other: Operand) -> Expr:
        return node("+", lift(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return node("-", self, other if type(other) is Expr else lift(other))

    def __rsub__(self, other: Operand) -> Expr:
        return node("-", lift(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return node("*", self, other if type(other) is Expr else lift(other))

    def __rmul__(self, other: Operand) -> Expr:
        return node("*", lift(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return node("/", self, other if type(other) is Expr else lift(other))

    def __rtruediv__(self, other: Operand) -> Expr:
        return node("/", lift(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return node("^", self, lift(other))

    def __neg__(self) -> Expr:
        return node("neg", self)

    def with_args(self, args: Iterable[Expr]) -> Expr:
        """The same operation, on other arguments."""
        if self.value is None:
            return node(self.op, *args)
        if self.op == "call":
            return call(self.value, *args)
        return shaped(self.op, self.value, *args) if isinstance(self.value, Expr) else self

    def __repr__(self) -> str:
        """For debugging. text.py prints terms for people."""
        return fold(
            self, lambda term, args: f"{term.op}({', '.join(args)})" if args else str(term.value or term.op)
        )

    def __reduce__(self) -> tuple[Any, ...]:
        order = subterms([self])
        index = {term: position for position, term in enumerate(order)}
        return _unpickle, ([(term.op, [index[arg] for arg in term.args], term.value) for term in order],)


Operand = Expr | int | Fraction
Descend = Callable[[Expr], object] | None
_SHALLOW = 50  # in depth


@dataclass(frozen=True)
class Definition:
    """An abbreviation. Variables of the body that are not parameters belong to the place of use."""

    name: str
    parameters: tuple[str, ...]
    body: Expr  # as written: it may call other definitions
    expanded: Expr


class _Terms:
    """The terms in use, held weakly. Dead entries go in sweeps, which cost less than a callback for each."""

    LEAST_SWEPT = 20_000

    def __init__(self) -> None:
        self.entries: dict[Any, ref[Expr]] = {}
        self._limit = self.LEAST_SWEPT
        self._lock = Lock()  # or two threads could each make their own copy of one tree

    def entered(self, key: Any, made: Expr) -> Expr:
        """`made`, unless an equal term came first."""
        with self._lock:
            if known := self.entries.setdefault(key, ref(made))():
                made = known
            else:
                self.entries[key] = ref(made)
            if len(self.entries) > self._limit:
                self._sweep()
        return made

    def _sweep(self) -> None:
        """A key keeps its arguments alive, so the latest go first."""
        entries, keys = self.entries, list(self.entries)
        while keys:
            if entries[key := keys.pop()]() is None:
                del entries[key]
        self._limit = max(self.LEAST_SWEPT, 2 * len(entries))


_terms = _Terms()
_entry = _terms.entries.get


def _nothing() -> None:
    """Stands in for the weak reference of a key without an entry."""


def _intern(key: Any, op: str, args: tuple[Expr, ...], value: Any, variables: frozenset[str]) -> Expr:
    made = Expr()
    size, depth = 1, 0
    for arg in args:
        size += arg.size
        if arg.depth > depth:
            depth = arg.depth
        if not arg.variables <= variables:
            variables = variables | arg.variables if variables else arg.variables
    if op in RANGED:
        body, index, low, high = args
        variables = (body.variables - index.variables) | low.variables | high.variables
    made.op, made.args, made.value, made.variables = op, args, value, variables
    made.size, made.depth = size, depth + 1
    return _terms.entered(key, made)


_NO_VARIABLES: frozenset[str] = frozenset()


def node(op: str, *args: Expr) -> Expr:
    key = (op, args)
    return _entry(key, _nothing)() or _intern(key, op, args, None, _NO_VARIABLES)


def number(value: int | Fraction) -> Expr:
    key = (value.numerator, value.denominator)
    return _entry(key, _nothing)() or _intern(
        key, "number", (), value if type(value) is Fraction else Fraction(value), _NO_VARIABLES
    )


def variable(name: str) -> Expr:
    return _entry(name, _nothing)() or _intern(name, "variable", (), name, frozenset([name]))


def call(definition: Definition, *args: Expr) -> Expr:
    key = (definition, args)
    outer = definition.expanded.variables - set(definition.parameters)
    return _entry(key, _nothing)() or _intern(key, "call", args, definition, outer)


def shaped(op: str, shape: Expr, *args: Expr) -> Expr:
    """A binder. binders.py makes and opens them."""
    key = (op, shape, args)
    return _entry(key, _nothing)() or _intern(key, op, args, shape, _NO_VARIABLES)


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else number(operand)


ZERO, ONE, INF = number(0), number(1), node("inf")


def integer_value(expr: Expr) -> int | None:
    """The value of an integer literal, and None for anything else."""
    return expr.value.numerator if expr.op == "number" and expr.value.denominator == 1 else None


def subterms(roots: Iterable[Expr], descend: Descend = None) -> list[Expr]:
    """Each distinct subterm once, arguments first. Terms that `descend` refuses count as leaves."""
    order: dict[Expr, None] = {}
    for root in roots:
        if root not in order:
            (_list_shallow if root.depth <= _SHALLOW else _list_deep)(root, descend, order)
    return list(order)


def _list_shallow(term: Expr, descend: Descend, order: dict[Expr, None]) -> None:
    """Recursion is the faster way."""
    if term.args and (descend is None or descend(term)):
        for arg in term.args:
            if arg not in order:
                _list_shallow(arg, descend, order)
    order[term] = None


def _list_deep(root: Expr, descend: Descend, order: dict[Expr, None]) -> None:
    stack: list[Any] = [root]
    while stack:
        term = stack.pop()
        if term is None:  # the mark above a term whose arguments are done
            order[stack.pop()] = None
        elif term not in order:
            if term.depth <= _SHALLOW:
                _list_shallow(term, descend, order)
            elif descend is None or descend(term):
                stack += (term, None, *term.args[::-1])
            else:
                order[term] = None


def fold(root: Expr, combine: Callable[[Expr, list[Value]], Value]) -> Value:
    """Compute a value for each subterm from those of its arguments, without recursion."""
    values: dict[Expr, Value] = {}
    for term in subterms([root]):
        values[term] = combine(term, [*map(values.__getitem__, term.args)])
    return values[root]


def replace(root: Expr, replacements: Mapping[Expr, Expr]) -> Expr:
    """Replace the outermost occurrences, all at once, in a tree that is written out."""
    done = dict(replacements)
    for term in subterms([root], lambda term: term not in replacements):
        if term not in done:
            args = tuple(map(done.__getitem__, term.args))
            done[term] = term if args == term.args else term.with_args(args)
    return done[root]


def _unpickle(rows: list[tuple[str, list[int], Any]]) -> Expr:
    terms: list[Expr] = []
    for op, positions, value in rows:
        args = [terms[position] for position in positions]
        if op == "call":
            terms.append(call(value, *args))
        elif isinstance(value, Expr):
            terms.append(shaped(op, value, *args))
        elif value is None:
            terms.append(node(op, *args))
        else:
            terms.append(number(value) if op == "number" else variable(value))
    return terms[-1]
