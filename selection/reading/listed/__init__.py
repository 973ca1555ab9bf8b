"""Read a file against a public list of candidates.

Here even the presence of a row is private. So a file may have no rows, and the cells of a row outside
the list are never checked.
"""
