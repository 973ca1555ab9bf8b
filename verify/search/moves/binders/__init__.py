"""Moves for goals that hold sums, products, integrals or their limits. `methods.py` lists them.

It may import the plain moves, `goals` and below.
"""
