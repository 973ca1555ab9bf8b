"""Audits of the very `selection` code that users run. It imports no other part of `paper`."""
