"""The runs that the model has to repeat."""

from fractions import Fraction

from selection.constants import NEAR_TWO, PAPER, Constants, NearTwoConstants
from verify.paper.traces.recording import Case

# RecurGap recurses from five candidates up, and ξ is small enough for both terms of ℓ̃ to matter.
# Coq finds T by enclosing 2^(subsets·√K − 1), so that must not be a whole number at any K below.
_LOW = Constants(scale="0.01", exponent="1.5", threshold=2, subsets="1.7", share="0.7")
_LOW_NEAR_TWO = NearTwoConstants(scale="0.01", threshold=2, subsets="0.5", offset=3)
_RHO = Fraction(7, 3)

CASES = (
    Case("bintree_one_candidate", "bintree", 1, _RHO),
    Case("bintree_eight_candidates", "bintree", 8, Fraction(1, 10)),
    Case("bintree_thirteen_candidates", "bintree", 13, _RHO),
    Case("recurgap_one_candidate", "recurgap", 1, _RHO, _LOW, Fraction(1, 2)),
    Case("recurgap_at_the_threshold", "recurgap", 4, _RHO, _LOW, Fraction(1, 2)),
    Case("recurgap_small_beta", "recurgap", 11, _RHO, _LOW, Fraction(1, 16)),
    Case("recurgap_beta_just_large_enough", "recurgap", 11, _RHO, _LOW, Fraction(1, 15)),
    Case("recurgap_two_levels", "recurgap", 19, _RHO, _LOW, Fraction(1, 2)),
    Case("combined_one_candidate", "combined", 1, _RHO, PAPER),
    Case("combined_paper_constants", "combined", 7, _RHO, PAPER),
    Case("combined_two_levels", "combined", 70, _RHO, _LOW),
    Case("three_runs_one_candidate", "three_runs", 1, _RHO, NEAR_TWO),
    Case("three_runs_near_two_constants", "three_runs", 21, _RHO, NEAR_TWO),
    # The least size at which both of its β are above 2^−K.
    Case("three_runs_both_recurse", "three_runs", 2**14 + 1, _RHO, _LOW_NEAR_TWO),
)

# Under their names in Statements.v.
NAMED_CONSTANTS = {"paper": PAPER, "near_two": NEAR_TWO}

# K, ρ and β at which the ξ of those constants is compared.
XI_POINTS = ((1001, _RHO, Fraction(1, 2000)), (2**221, Fraction(1, 10), Fraction(1, 10**9)))

# The two losses and ρ of BinTree's only query, whose chance of a yes is compared with U.
BRANCHES = (((3, 2), Fraction(1, 2)), ((0, 1), _RHO), ((9, 0), Fraction(1, 5)))
