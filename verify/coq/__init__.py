"""Has Coq prove again what the kernel accepted.

library/ holds the kernel's rules as a Coq program, with a proof that they are sound. A certificate is
exported as data for that program, and its claim as an ordinary theorem about real numbers.
It may import `gate` and what is below that.
"""
