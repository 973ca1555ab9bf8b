"""Claims in several variables that are made of sums, products, quotients and roots."""
