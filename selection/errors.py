"""What `selection` raises and warns of, beside a plain ValueError."""


class InputTypeError(ValueError, TypeError):
    """An argument of the wrong kind. Bad input is a ValueError throughout, and Python expects a TypeError."""


class PrivacyWarning(UserWarning):
    """The call runs, but its result may be less private than it looks."""
