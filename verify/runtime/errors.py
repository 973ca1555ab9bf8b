"""The two errors that users see: theirs, and ours."""

import os

EXIT_BAD_INPUT = 2
EXIT_INTERNAL_ERROR = 70  # EX_SOFTWARE of sysexits.h

_LONGEST_MESSAGE = 300


class InputError(ValueError):
    """Bad input or a missing tool. The message names the cause and the place; commands exit with 2."""


class InternalError(RuntimeError):
    """A fault of this program, which says nothing about the claim. Commands exit with 70."""


def described(error: BaseException) -> str:
    """One line, with the place where it was raised."""
    text = " ".join(f"{type(error).__name__}: {str(error)[:_LONGEST_MESSAGE]}".split()).removesuffix(":")
    if (trace := error.__traceback__) is None:
        return text
    while trace.tb_next:
        trace = trace.tb_next
    return f"{text} ({os.path.basename(trace.tb_frame.f_code.co_filename)}:{trace.tb_lineno})"
