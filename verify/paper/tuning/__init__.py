"""Other constants than the paper's: their obligations and their audit. It may import the paper's catalog."""
