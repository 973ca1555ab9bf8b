"""The ways to reduce a goal to simpler ones; repertoire.py lists them. It may import `goals` and below."""
