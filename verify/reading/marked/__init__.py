"""A .tex file as a claim file: its `% verify:` comments, and the formulas that they mark."""
