"""Signs and bounds that are found outright, without search. It may import `normal` and below."""
