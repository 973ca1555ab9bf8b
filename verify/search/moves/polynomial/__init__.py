"""Claims in several variables that are made of sums, products, quotients and roots.

It may import `goals` and below.
"""
