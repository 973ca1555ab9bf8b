"""All about one paper, Nearly-Optimal Private Selection via Gaussian Mechanism, with its proofs in Coq.

It may import `report` and what is below that, and `selection`.
"""
