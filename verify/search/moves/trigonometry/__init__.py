"""Moves for goals with sines, cosines and arctangents.

It may import `goals` and below.
"""
