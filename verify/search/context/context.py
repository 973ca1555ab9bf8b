"""What is known at one place in a proof."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property
from itertools import count
from time import monotonic
from typing import Any

from verify.kernel.facts import FALSE, Fact
from verify.kernel.intervals import INFINITY, Interval
from verify.language.expression import Expr, variable
from verify.search.base.numeric import Points, constant_value, estimated_range
from verify.search.base.polynomials import scaled
from verify.search.base.theorems import Normal, Sign, Theorem, assume
from verify.search.context.sampling import Samples, draw_samples


class Context:
    """Theorems in normal form. The workspace makes one object for each set of them."""

    def __init__(self, workspace: Workspace, theorems: tuple[Theorem, ...]) -> None:
        self.workspace, self.theorems = workspace, theorems
        self.memo: dict[Any, Any] = {}  # results that hold for this context alone
        self.lower: dict[Expr, Theorem] = {}  # constant <= x
        self.upper: dict[Expr, Theorem] = {}  # x <= constant
        self.integers: dict[Expr, Theorem] = {}
        self.ties: list[Theorem] = []  # 0 <= polynomial, where that is no constant bound
        self.contradiction: Theorem | None = None
        for theorem in theorems:
            left, relation, right = theorem.fact
            if theorem.fact == FALSE:
                self.contradiction = theorem
            elif relation == "integer":
                self.integers[left] = theorem
            elif right.op == "variable":
                self.lower[right] = theorem
            elif left.op == "variable":
                self.upper[left] = theorem
            else:
                self.ties.append(theorem)

    @cached_property
    def assumed(self) -> frozenset[Fact]:
        """A theorem that assumes only these may be used here."""
        return frozenset().union(*(theorem.assumptions for theorem in self.theorems))

    @cached_property
    def variables(self) -> frozenset[str]:
        return frozenset().union(*(theorem.fact.variables for theorem in self.theorems))

    @cached_property
    def general(self) -> Context:
        """The same facts, assumed instead of derived, so that what follows from them can be reused."""
        return self.workspace.context(assume(theorem.fact) for theorem in self.theorems)

    @cached_property
    def real(self) -> Context:
        """Without the facts that say which variables are integers."""
        return self.keeping(lambda theorem: theorem.fact.relation != "integer")

    @cached_property
    def equations(self) -> list[tuple[Theorem, Theorem]]:
        """The pairs of ties 0 <= p and 0 <= -p."""
        seen: dict[Expr, Theorem] = {}
        pairs = []
        for tie in self.ties if len(self.ties) > 1 else ():
            if opposite := seen.get(scaled(tie.gap, -1)):
                pairs.append((opposite, tie))
            seen[tie.gap] = tie
        return pairs

    def plus(self, theorem: Theorem, instead_of: Theorem | None = None) -> Context:
        return self.workspace.context([*(each for each in self.theorems if each is not instead_of), theorem])

    def keeping(self, is_kept: Callable[[Theorem], object]) -> Context:
        return self.workspace.context(filter(is_kept, self.theorems))

    def dropping(self, *theorems: Theorem) -> Context:
        return self.keeping(lambda theorem: theorem not in theorems)

    def without(self, x: Expr) -> Context:
        return self.keeping(lambda theorem: x.value not in theorem.fact.variables)

    def inequalities(self) -> list[Theorem]:
        return [*self.lower.values(), *self.upper.values(), *self.ties]

    def ties_on(self, x: Expr) -> list[Theorem]:
        return [tie for tie in self.ties if x.value in tie.fact.variables]

    def constant_bounds(self, names: Iterable[str]) -> list[Theorem]:
        return [side[x] for x in variables_named(names) for side in (self.lower, self.upper) if x in side]

    def bounds(self, x: Expr) -> tuple[list[Theorem], list[Theorem]]:
        """The lower and the upper bounds on x that are free of x, the constant ones last."""
        if ("bounds", x) not in self.memo:
            solved = [bound for tie in self.ties_on(x) for bound in self.workspace.solve(self, tie, x)]
            found = solved + self.constant_bounds([x.value])
            self.memo["bounds", x] = (
                [b for b in found if b.fact.right is x],
                [b for b in found if b.fact.left is x],
            )
        return self.memo["bounds", x]

    @cached_property
    def box(self) -> dict[Expr, Interval]:
        return {
            x: Interval(
                constant_value(self.lower[x].fact.left).lower() if x in self.lower else -INFINITY,
                constant_value(self.upper[x].fact.right).upper() if x in self.upper else INFINITY,
            )
            for x in (*self.lower, *self.upper)
        }

    def range_of(self, term: Expr) -> Interval:
        """As estimated on the box."""
        return estimated_range(term, self.box, self.workspace.ranges.setdefault(self._ends, {}))

    @cached_property
    def _ends(self) -> frozenset[Fact]:
        return frozenset(bound.fact for side in (self.lower, self.upper) for bound in side.values())

    def is_bounded(self, names: Iterable[str]) -> bool:
        return all(x in self.lower and x in self.upper for x in variables_named(names))

    def connected(self, names: frozenset[str]) -> frozenset[str]:
        """These variables and all that are tied to them."""
        for tie in self.ties:
            if tie.fact.variables & names and not tie.fact.variables <= names:
                return self.connected(names | tie.fact.variables)
        return names

    def about(self, names: frozenset[str]) -> Context:
        """Without the facts that have no bearing on these variables."""
        if ("about", names) not in self.memo:
            connected = self.connected(names)
            self.memo["about", names] = self.keeping(lambda theorem: theorem.fact.variables <= connected)
        return self.memo["about", names]

    def samples(self, names: frozenset[str]) -> Samples:
        if ("samples", names) not in self.memo:
            relevant, connected = self.about(names).general, self.connected(names)
            if relevant is not self or connected != names:
                self.memo["samples", names] = relevant.samples(connected)
            else:
                self.memo["samples", names] = draw_samples(self, variables_named(names))
        return self.memo["samples", names]

    def allows(self, expr: Expr, strict: bool = False) -> bool:
        """Whether no sample speaks against 0 <= expr, or 0 < expr."""
        return self.samples(expr.variables).allow(expr, strict)

    def seeming_sign(self, expr: Expr) -> int:
        return self.samples(expr.variables).sign(expr)

    def changes_sign(self, expr: Expr) -> bool:
        return {-1, 1} <= self.samples(expr.variables).signs(expr)

    def check_time(self) -> None:
        self.workspace.check_time()

    def is_introduced(self, x: Expr) -> bool:
        return x.value not in self.workspace.given_names

    def fresh_variable(self, letters: str, *also_used: Expr) -> Expr:
        used = self.workspace.given_names.union(
            *(fact.variables for fact in self.assumed), *(term.variables for term in also_used)
        )
        names = (letter + (str(index) if index else "") for index in count() for letter in letters)
        return variable(next(name for name in names if name not in used))


class OutOfTime(Exception):
    pass


class Workspace(ABC):
    """The state of one search: its deadline, its contexts, and all that it has worked out so far.

    Normal forms need signs and signs need normal forms, so the lower storeys ask the higher ones through
    the abstract methods.
    """

    def __init__(self, given_names: Iterable[str], seconds: float) -> None:
        self.given_names = frozenset(given_names)
        self.deadline = monotonic() + seconds
        self.doubts = 0  # how often a sign was wanted and not found
        self.normal_forms: dict[Expr, list[Normal]] = {}
        self.doubtful_forms: dict[tuple[Context, Expr], Normal] = {}
        self.nonnegative: dict[Expr, list[Theorem]] = {}  # by polynomial
        self.hard_won: dict[Expr, list[Theorem]] = {}  # those of them that took a search
        self.within_reach: set[Hashable] = set()  # goals that are worth working on before all others
        self.ranges: dict[frozenset[Fact], dict[Expr, Interval]] = {}  # by the ends of a box
        self.batches: dict[Hashable, Points] | None = None  # of the hunt, if similar claims share this
        self.contexts: dict[frozenset[Theorem], Context] = {}
        self.empty = self.context([])

    def is_late(self) -> bool:
        return monotonic() > self.deadline

    def check_time(self) -> None:
        if self.is_late():
            raise OutOfTime

    def context(self, theorems: Iterable[Theorem]) -> Context:
        ordered = tuple(dict.fromkeys(theorems))
        key = frozenset(ordered)
        if key not in self.contexts:
            self.contexts[key] = Context(self, ordered)
        return self.contexts[key]

    @abstractmethod
    def sign(self, context: Context, factor: Expr, strict: bool) -> Sign | None: ...
    @abstractmethod
    def side_condition(self, context: Context, fact: Fact) -> Theorem | None: ...
    @abstractmethod
    def equated(self, context: Context, left: Expr, right: Expr) -> Theorem | None: ...
    @abstractmethod
    def solve(self, context: Context, tie: Theorem, x: Expr) -> list[Theorem]: ...


def variables_named(names: Iterable[str]) -> list[Expr]:
    return [variable(name) for name in sorted(names)]
