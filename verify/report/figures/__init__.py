"""Plots and the dependency graph as SVG. Of `report` it may import the model and its wording."""
