"""Lemma 12 at its true scale. It imports no other part of `paper`."""
