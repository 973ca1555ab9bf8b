"""Reduces a fact to goals, and applies lemmas. It may import `signs` and below."""
