"""Decides claims in workers, cross-checks them and holds the results. It may import `search` and below."""
