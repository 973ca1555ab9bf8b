"""Looks for a point that meets a claim's conditions and breaks it. It may import `goals` and below."""
