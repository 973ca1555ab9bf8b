"""Proofs that hold from some threshold on, by comparing rates of growth. They find the threshold too.

It may import `session` and below.
"""
