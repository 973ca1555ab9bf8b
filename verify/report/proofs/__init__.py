"""Certificates as proofs that people read. Of `report` it may import only `terminal`."""
