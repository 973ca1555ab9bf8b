"""Theorems, polynomials and numbers, which need no context. It imports no other part of `search`."""
