"""`verify scan`: every formula of a document that has no comments for us, with what can be said of it.

It may import `report` and below.
"""
