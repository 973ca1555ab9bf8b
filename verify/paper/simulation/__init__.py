"""Algorithms 1 to 3 at their true scale. Of `paper` it may import `subsampling`."""
