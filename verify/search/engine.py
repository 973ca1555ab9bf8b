"""Best-first search over goals. Work is ordered by cost alone, so every run takes the same path."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import count
from math import inf

from verify.search.base.theorems import Theorem
from verify.search.context.context import OutOfTime, Workspace
from verify.search.goals.difficulty import difficulty
from verify.search.goals.goal import DEAD_ENDS, Goal, Move, Proof
from verify.search.moves.delays import Moves

PROGRESS_DISCOUNT = 0.35  # on the cost of an attempt, for each goal of it that is proved
HEAD_START = 4
# The queues take turns. The first follows the simplest goal; the second keeps that from starving the
# moves near the root, where a goal that is true and simple may still be beyond reach.
GREEDY_TURNS = 3
WIDE_DIFFICULTY, WIDE_DEPTH = 0.15, 0.45


@dataclass(eq=False)
class Node:
    goal: Goal | None  # None for a root
    difficulty: float = 0
    spent: float = 0  # the least cost of the moves that lead here
    depth: int = 0
    theorem: Theorem | None = None
    waiting: list["Task"] = field(default_factory=list)  # the attempts that need this goal
    tasks: list["Task"] = field(default_factory=list)
    is_asleep: bool = False  # some of its tasks were set aside while nothing needed it

    @property
    def priority(self) -> float:
        return self.spent + self.difficulty


@dataclass(eq=False)
class Task:
    """An attempt at a node's goal; a move that is yet to make attempts; or else the choice of moves."""

    node: Node
    cost: float
    proof: Proof | None = None
    move: Move | None = None
    is_begun: bool = False
    needs: Node | None = None


@dataclass
class Allowance:
    """The steps that the engines of one session may still take between them."""

    steps: float = inf

    def spend(self) -> None:
        self.steps -= 1
        if self.steps < 0:
            raise OutOfTime


class Engine:
    def __init__(self, workspace: Workspace, moves: Moves, allowance: Allowance | None = None) -> None:
        self.workspace, self.moves, self.allowance = workspace, moves, allowance or Allowance()
        self.nodes: dict[Goal, Node] = {}
        self.roots: list[Node] = []
        self.queues: tuple[list[tuple[float, int, Task]], ...] = ([], [])
        self.order = count()
        self.steps = 0

    @property
    def has_work(self) -> bool:
        return all(self.queues)

    def start(self, proof: Proof) -> Node:
        root = Node(None)
        self.roots.append(root)
        self.add(root, 0, proof)
        return root

    def add(self, node: Node, cost: float, proof: Proof) -> None:
        self._plan(Task(node, cost, proof))

    def work(self, root: Node, steps: int) -> Theorem | None:
        """Go on for at most so many steps."""
        limit = self.steps + steps
        while self.has_work and not root.theorem and self.steps < limit:
            self.workspace.check_time()
            _, _, task = heappop(self.queues[self.steps % (GREEDY_TURNS + 1) == GREEDY_TURNS])
            if task.is_begun or task.node.theorem:
                continue
            if not self._is_needed(task.node, set()):
                task.node.is_asleep = True
                continue
            self.allowance.spend()
            self.steps += 1
            task.is_begun = True
            if task.proof:
                self._advance(task, None)
            elif task.move:
                self._expand(task.node, task.cost, task.move)
            else:
                self._open(task.node)
        return root.theorem

    def open_goals(self) -> Iterator[Node]:
        return (node for node in self.nodes.values() if self._is_needed(node, set()))

    def _plan(self, task: Task) -> None:
        task.node.tasks.append(task)
        self._push(task)

    def _push(self, task: Task) -> None:
        node, order = task.node, next(self.order)
        wide = node.spent + WIDE_DIFFICULTY * node.difficulty + WIDE_DEPTH * node.depth
        for queue, priority in zip(self.queues, (node.priority, wide), strict=True):
            heappush(queue, (priority + task.cost, order, task))

    def _is_needed(self, node: Node, seen: set[Node]) -> bool:
        if node.theorem or node in seen:
            return False
        seen.add(node)
        return node is self.roots[-1] or any(self._is_needed(task.node, seen) for task in node.waiting)

    def _open(self, node: Node) -> None:
        for each in self.moves.numeric:
            self._plan(Task(node, each.delay(node.difficulty), move=each.move))
        if not any(self._expand(node, 0, move) for move in self.moves.forced):
            delay = next((delay for move, delay in self.moves.preferred if self._expand(node, 0, move)), 0)
            for each in self.moves.others:
                self._plan(Task(node, each.delay(node.difficulty) + delay, move=each.move))

    def _expand(self, node: Node, cost: float, move: Move) -> bool:
        assert node.goal is not None
        found = False
        try:
            for attempt in move(node.goal):
                self.add(node, cost + attempt.cost, attempt.proof)
                found = True
        except DEAD_ENDS:
            pass
        return found

    def _advance(self, task: Task, theorem: Theorem | None) -> None:
        assert task.proof
        task.needs = None
        try:
            while True:
                goal = task.proof.send(theorem)  # type: ignore[arg-type]
                node = self.nodes.get(goal)
                if not (node and node.theorem):
                    break
                theorem = node.theorem
            if node is None:
                node = self.nodes[goal] = Node(goal, difficulty(goal), spent=float("inf"))
                node.tasks.append(Task(node, -1))
        except DEAD_ENDS:
            return
        except StopIteration as finished:
            self._solve(task.node, finished.value)
            return
        task.needs = node
        node.waiting.append(task)
        self._reach(task, set())

    def _reach(self, task: Task, seen: set[Node]) -> None:
        """Brings forward the work below a task, where it was set aside or the way to it is now cheaper."""
        node = task.needs
        if node is None or node.theorem or node in seen:
            return
        seen.add(node)
        spent = (
            -HEAD_START if node.goal in self.workspace.within_reach else task.node.spent + max(task.cost, 0)
        )
        is_cheaper = spent < node.spent
        if is_cheaper:
            node.spent, node.depth = spent, task.node.depth + (task.cost > 0)
        for below in node.tasks:
            if below.is_begun:
                self._reach(below, seen)
            elif is_cheaper or node.is_asleep:
                self._push(below)
        node.is_asleep = False

    def _solve(self, node: Node, theorem: Theorem) -> None:
        node.theorem = theorem
        for task in node.waiting:
            if not task.node.theorem:
                task.cost *= PROGRESS_DISCOUNT
                self._advance(task, theorem)
