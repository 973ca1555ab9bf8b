"""Finds the formulas of a .tex document, with its macros written out. No TeX is run.

It imports no grammar.
"""
