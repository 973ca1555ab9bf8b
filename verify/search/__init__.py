"""Finds certificates. Nothing here is trusted: a fault costs a proof, never a wrong verdict.

A goal is 0 <= P or 0 < P in a `Context` of known bounds. The prover brings P to normal form and
factors it; `direct` settles a factor outright, or a move reduces it to simpler goals. Sample points
discard the moves whose subgoals are false before any work is spent on them. It may import `kernel` and below.
"""
