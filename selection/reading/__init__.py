"""Read candidates from a CSV, TSV or .npy file. Where a file has two readings, stop and name both.

It imports no algorithm.
"""
