"""Certificates as JSON, as files and as bytes. It may import `kernel` and what is below that."""
