"""Moves for goals that hold sums, products, integrals or their limits. `methods.py` lists them."""
