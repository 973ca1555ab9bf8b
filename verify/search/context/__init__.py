"""What is known at one place in a proof, and sample points of it. It may import `base`."""
