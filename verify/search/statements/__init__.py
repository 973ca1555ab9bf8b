"""Statements with `or`, `eventually` and `exists`, reduced to problems that have none."""
