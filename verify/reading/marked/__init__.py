"""A .tex file as a claim file: its `% verify:` comments, and the formulas that they mark.

It may import `latex`, `tex` and the files that all readers share.
"""
