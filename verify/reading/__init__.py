"""Text in, claims out. It is trusted, so it refuses what has two readings. It may import `language`."""
