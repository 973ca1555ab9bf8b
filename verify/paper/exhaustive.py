"""Steps of the paper that the claim language cannot state, tested exactly on every small case."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import accumulate, combinations, combinations_with_replacement, product
from math import ceil, comb, isqrt

from selection.formulas import derived_loss
from verify.gate.evidence import TestOutcome

Case = tuple[str, bool]  # what it is, and whether it holds


def _counting() -> TestOutcome:
    """Lemma 12: the ratio of binomials is the probability of Case II's two events"""
    cases = (
        (
            f"K = {K}, i* = {i}, k* = {k}",
            Fraction(len(_event(K, i, k)), comb(2**K, 2 ** (K - k))) == event_probability(K, i, k),
        )
        for K in range(2, 6)
        for i, k in combinations(range(K), 2)
        if K - k <= 3 - (K == 5)
    )
    return outcome(cases, "every 0 ≤ i* < k* < K ≤ 4, and K = 5 with k* ≥ 3, by listing all subsets")


def _event_is_good() -> TestOutcome:
    """Lemma 12: every subset in the proof's event is good"""
    return outcome(
        _goodness_cases(K=4, steps=(0, Fraction(1, 2), 1, 3)),
        "K = 4, with the loss rising by 0, ξ/2, ξ or 3ξ at each doubling of the rank",
    )


def _repeats() -> TestOutcome:
    """Lemma 14: the repeats m_i sum to at most 2M"""
    parts = 12
    cases = (
        (
            f"M = {M}, budgets {spent} in twelfths of ρ",
            sum(ceil(Fraction(M * x, parts)) for x in spent) <= 2 * M,
        )
        for M in range(1, 8)
        for rounds in range(1, M + 1)
        for spent in combinations_with_replacement(range(1, parts + 2 - rounds), rounds)
        if sum(spent) <= parts
    )
    return outcome(cases, "every split of at most ρ into twelfths, over at most M ≤ 7 rounds")


GATE: dict[str, Callable[[], TestOutcome]] = {
    "lemma-12-counting": _counting,
    "lemma-12-event-is-good": _event_is_good,
    "lemma-14-sum": _repeats,
}


def outcome(cases: Iterable[Case], scope: str) -> TestOutcome:
    count = 0
    for case, holds in cases:
        if not holds:
            return TestOutcome("failed", f"It fails at {case}.")
        count += 1
    return TestOutcome("passed" if count else "inconclusive", f"It holds in all {count:,} cases: {scope}.")


def event_probability(K: int, i: int, k: int) -> Fraction:
    """Line 2 of Case II's probability chain, without its factor 1/K."""
    n, m, r = 2**K, 2 ** (K - k), 2**k
    return Fraction(2**i * comb(n - r, m - 1), comb(n, m))


def _event(K: int, i: int, k: int) -> list[tuple[int, ...]]:
    """The subsets, as ranks from 0, with one of the best 2^i and no other of the best 2^k."""
    subsets = combinations(range(2**K), 2 ** max(K - k, 0))
    return [ranks for ranks in subsets if ranks[0] < 2**i and all(rank >= 2**k for rank in ranks[1:])]


def _goodness_cases(K: int, steps: tuple[Fraction | int, ...]) -> Iterator[Case]:
    root = isqrt(K)
    events = [_event(K, i, i + root) for i in range(K + 1)]
    for rises in product(steps, repeat=K):
        levels = list(accumulate(rises, initial=Fraction(0)))
        losses = [Fraction(levels[rank.bit_length()]) for rank in range(2**K)]
        i_star = min(range(K + 1), key=lambda i: levels[i] - i)
        # The derived loss depends on the two best members alone.
        for best in sorted({ranks[:2] for ranks in events[i_star]}):
            second = losses[best[1]] if best[1:] else None
            loss = derived_loss(losses[best[0]], second, losses[0], K, Fraction(1))
            yield f"rises {', '.join(map(str, rises))} and ranks {best}", 2 * loss <= -root
