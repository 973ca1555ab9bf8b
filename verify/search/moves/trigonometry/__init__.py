"""Moves for goals with sines, cosines and arctangents."""
