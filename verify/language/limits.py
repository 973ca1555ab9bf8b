"""Limits on input, far above real use. docs/claims.md lists them."""

MAX_CHARACTERS = 100_000  # of one formula
MAX_DIGITS = 4_000  # of a number, and the size of the exponent in 1e-300
MAX_NESTING = 100  # brackets, signs and powers inside each other
MAX_DEFINITION_CHAIN = 100  # definitions that call each other
MAX_SIZE = 50_000  # operations in a term, with its definitions written out
MAX_DEPTH = 2_000  # operations inside each other; each term of a long sum counts as one
MAX_BINDER_NESTING = 4  # sums, products and integrals inside each other
MAX_CASES = 64  # ways to choose an alternative from each `or`
MAX_CONSTANTS = 6  # in `exists`, with those of O(·)
