"""Formulas and definitions in the plain claim language. It imports no other reader."""
