"""Ties the model in Coq to the package `selection`: Coq proves that the model repeats runs of the code."""

from verify.paper.traces.source import traces_source

__all__ = ["traces_source"]
