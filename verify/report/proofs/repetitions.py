"""Removes a line that only says again what the line above it says."""

from dataclasses import replace
from itertools import takewhile

from verify.language.statement import Chain
from verify.report.proofs.lines import Part, ProofLine
from verify.report.proofs.sameness import say_the_same
from verify.report.proofs.writer import ENOUGH, REDUCED, TO_SHOW, UNPRINTED, before_reason


def without_repetitions(lines: list[ProofLine]) -> list[ProofLine]:
    lines, at = list(lines), 0
    while at + 1 < len(lines):
        above, depth = lines[at], lines[at + 1].depth
        if depth > above.depth and (merged := _merged(above, lines[at + 1])):
            below = _deeper(lines[at + 2 :], depth)
            lines[at : at + 2 + len(below)] = [merged, *(replace(it, depth=it.depth - 1) for it in below)]
        else:
            at += 1
    return lines


def _deeper(lines: list[ProofLine], depth: int) -> list[ProofLine]:
    return list(takewhile(lambda line: line.depth > depth, lines))


def _merged(above: ProofLine, below: ProofLine) -> ProofLine | None:
    """A statement, and the same with its reason or with none."""
    if above.parts[-2:] == (UNPRINTED, ".") and below.parts[:2] == (REDUCED, UNPRINTED):
        return ProofLine(above.depth, (*above.parts[:-1], *below.parts[2:]))
    if above.run or below.run or not _is_a_statement(above) or not below.parts:
        return None
    *lead, said, _ = above.parts
    again, *rest = below.parts[below.parts[0] in (REDUCED, ENOUGH, "") :] or ("",)
    if not isinstance(again, Chain) or not say_the_same([said], [again]):
        return None
    if _is_strict(said) and not _is_strict(again):
        return None
    if rest == ["."]:
        return above
    if lead == [TO_SHOW] or rest[0] not in (", ", ", which holds "):
        return None
    # The reason may speak of the sides, so they stay as it has them.
    return ProofLine(above.depth, (*lead, again, before_reason(lead[-1]), *rest[1:]))


def _is_strict(said: Part) -> bool:
    return isinstance(said, Chain) and said.relations[0] in ("<", ">")


def _is_a_statement(line: ProofLine) -> bool:
    """Words that lead up to one comparison, and nothing after it."""
    return (
        len(line.parts) > 2
        and isinstance(line.parts[-2], Chain)
        and line.parts[-1] == "."
        and all(isinstance(part, str) for part in line.parts[:-2])
    )
