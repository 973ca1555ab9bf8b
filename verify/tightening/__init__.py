"""The best value of a constant or a threshold. It may import `gate` and what is below that."""
