"""Statements with `or`, `eventually` and `exists`, reduced to problems that have none.

It may import `effort` and below.
"""
