"""The constants of Algorithm 2. The paper's values stand here and nowhere else."""

from dataclasses import dataclass
from fractions import Fraction

from selection.rational import Number, positive, rational

# ξ is held as an exact fraction, whose length grows with the exponent.
_MAX_EXPONENT = 1000


@dataclass(frozen=True, init=False)
class Constants:
    """RecurGap's constants, as exact fractions. They affect accuracy only, never privacy."""

    scale: Fraction  # ξ's leading factor
    exponent: Fraction  # the power of (1 + log2 K) in ξ
    threshold: Fraction  # RecurGap recurses only where K is above this
    subsets: Fraction  # T = ceil(2^(subsets·√K − 1))
    rarity: Fraction  # Lemma 12's bound is 2^(−rarity·√K); only the analysis uses it
    share: Fraction  # the part of ρ that goes to the recursion

    def __init__(
        self,
        scale: Number = 1000,
        exponent: Number = 10,
        threshold: Number = 1000,
        subsets: Number = 3,
        rarity: Number = 2,
        share: Number = Fraction(4, 5),
    ) -> None:
        vars(self).update(
            scale=positive(scale, "scale"),
            exponent=rational(exponent, "exponent"),
            threshold=rational(threshold, "threshold"),
            subsets=positive(subsets, "subsets"),
            rarity=positive(rarity, "rarity"),
            share=rational(share, "share"),
        )
        if not 0 <= self.exponent <= _MAX_EXPONENT:
            raise ValueError(f"exponent must be from 0 to {_MAX_EXPONENT}, not {exponent}")
        if self.threshold < 1:
            raise ValueError(f"threshold must be at least 1, not {threshold}")
        if not 0 < self.share < 1:
            raise ValueError(f"share must be above 0 and below 1, not {share}")


@dataclass(frozen=True, init=False)
class NearTwoConstants(Constants):
    """With these, ξ ends in offset + log(1/β), where the paper's ends in log(1000(K + 1)/β)."""

    offset: Fraction

    def __init__(
        self,
        scale: Number = 10**60,
        exponent: Number = "2.1",
        threshold: Number = 2**220,
        subsets: Number = "1.03",
        rarity: Number = "1.01",
        share: Number = "0.95",
        offset: Number = 100,
    ) -> None:
        super().__init__(scale, exponent, threshold, subsets, rarity, share)
        vars(self).update(offset=positive(offset, "offset"))


PAPER = Constants()
NEAR_TWO = NearTwoConstants()  # three_runs has the exponent 2.2 with these

# The part of β that goes to the recursion. The proof of Theorem 9 gives β/10 to each of two other events.
BETA_SHARE = Fraction(4, 5)
