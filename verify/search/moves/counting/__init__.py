"""Moves for factorials and binomials; methods.py lists them. It may import the other moves."""
