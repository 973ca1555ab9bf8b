"""What the user says about a file. None means that the reader works it out."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    loss: str | None = None
    label: str | None = None
    separator: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    header: bool | None = None
    skip: int = 0
    keep_totals: bool | None = None  # None refuses a row of totals, and False drops it
    count: str | None = None
