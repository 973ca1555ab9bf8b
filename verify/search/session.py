"""All the work on one statement: one workspace and one deadline, for as many searches as it takes."""

from collections.abc import Callable, Iterable, Sequence

from verify.kernel.check import Certificate
from verify.search.base.memo import forget_all
from verify.search.base.theorems import Theorem
from verify.search.engine import Allowance, Engine
from verify.search.goals.goal import Proof
from verify.search.orders import USUAL, Order
from verify.search.reasoner import Reasoner


class Session:
    def __init__(
        self, names: Iterable[str], seconds: float, lemmas: Sequence[Certificate] = (), order: Order = USUAL
    ) -> None:
        forget_all()
        self.order, self.allowance = order, Allowance(order.steps)
        self.workspace, self.lemmas = Reasoner(names, seconds), lemmas
        self.empty = self.workspace.empty
        self.engines: list[Engine] = []
        self.remarks: list[str] = []  # for a claim that stays undecided
        self.account: Callable[[], tuple[str, ...]] = tuple  # of where the latest search is stuck

    @property
    def steps(self) -> int:
        return sum(engine.steps for engine in self.engines)

    def engine(self) -> Engine:
        self.engines.append(Engine(self.workspace, self.order.moves, self.allowance))
        return self.engines[-1]

    def within(self, steps: int, proof: Proof) -> Theorem | None:
        engine = self.engine()
        return engine.work(engine.start(proof), steps)

    def close(self) -> None:
        """Breaks the cycles, so that memory is freed without the collector's help."""
        for engine in self.engines:
            for holder in (*engine.roots, *engine.nodes.values(), engine):
                vars(holder).clear()
        for each in (*self.workspace.contexts.values(), self.workspace, self):
            vars(each).clear()
        forget_all()
