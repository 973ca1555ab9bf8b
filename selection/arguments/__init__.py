"""What a caller passes beside the losses: the budget and the public list, and the mistakes to warn of.

It imports no algorithm and no reader.
"""
