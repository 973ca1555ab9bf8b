"""The grammar of formulas in LaTeX: tokens, then nodes, then the layout, then terms.

What it does not know is never passed over or multiplied out: it becomes a node that says why it is not read.

It may import `tex`, and the files that all readers share.
"""
