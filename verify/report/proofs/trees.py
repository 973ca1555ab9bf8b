"""Proofs as trees of steps, cut to a size that keeps the report small."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from verify.gate.results import Result
from verify.report.proofs.lines import ProofLine
from verify.report.proofs.outline import proof_lines
from verify.report.wording import counted


@dataclass(frozen=True)
class Step:
    line: ProofLine
    substeps: list["Step"] = field(default_factory=list)


@dataclass(frozen=True)
class Proof:
    steps: list[Step]
    lines: int
    left_out: int

    @property
    def label(self) -> str:
        return f"Proof in {counted(self.lines, 'line')}"

    @property
    def cut_note(self) -> str:
        return f"{counted(self.left_out, 'line is', 'lines are')} left out here." if self.left_out else ""


def proofs_of(results: Sequence[Result], each_weight: int, total_weight: int) -> dict[str, Proof]:
    """By id. If they weigh too much together, the longest are cut first."""
    lines = {
        result.id: proof_lines(result.certificate)
        for result in results
        if result.certificate and result.verdict != "refuted"
    }
    weights = {name: [line.weight for line in each] for name, each in lines.items()}
    limit = each_weight
    while limit and sum(min(limit, sum(each)) for each in weights.values()) > total_weight:
        limit = limit * 9 // 10
    return {name: _cut(lines[name], weights[name], limit) for name in lines}


def _cut(lines: list[ProofLine], weights: list[int], limit: int) -> Proof:
    """Keeps the outline: the deepest lines go first."""
    kept = []
    for index in sorted(range(len(lines)), key=lambda index: lines[index].depth):
        if (limit := limit - weights[index]) < 0:
            break
        kept.append(index)
    steps: list[Step] = []
    path: list[Step] = []
    for line in (lines[index] for index in sorted(kept)):
        while path and path[-1].line.depth >= line.depth:
            path.pop()
        (path[-1].substeps if path else steps).append(step := Step(line))
        path.append(step)
    height = sum(line.height for line in lines)
    return Proof(steps, height, height - sum(lines[index].height for index in kept))
