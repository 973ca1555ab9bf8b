"""A comma between digits may part two arguments, or stand inside one number: 10,000 or 0,5."""

import re
from collections.abc import Sequence

from verify.reading.terms import fail_at

_BEFORE = re.compile(r"(?<![\w.])[0-9]+\Z")
_AFTER = re.compile(r"(?:,[0-9]+)+(?:\.[0-9]+)?|(?:,\s+0[0-9]{2}(?![0-9]))+")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{2})*(?:,[0-9]{3})+(?:\.[0-9]+)?")
_LONGEST_GROUP = 20


def refuse_digit_groups(source: str, commas: Sequence[int], may_be_fewer: bool) -> None:
    """`commas` are the positions of those in one call. `may_be_fewer`: it could do with fewer arguments.

    Nobody starts an argument with 00 or 05. Otherwise the spacing tells: a writer who puts a space after
    one comma of a call, and none after another, may mean two different things by them.
    """
    is_spaced = any(source[comma + 1 : comma + 2].isspace() for comma in commas)
    for comma in commas:
        if found := _grouped(source, comma):
            start, written = found
            if re.search(r",\s*0[0-9]", written) or (is_spaced and may_be_fewer):
                first, *rest = (group.strip() for group in written.split(","))
                apart = ", ".join([first, *(re.sub(r"^0+(?=[0-9])", "", group) for group in rest)])
                problem = (
                    f"{written} has two readings: write {_as_one_number(written)} for one number, "
                    f"or {apart} for {len(rest) + 1} arguments"
                )
                fail_at(source, start, problem)


def comma_hint(source: str, comma: int) -> str:
    """To be appended to the message about a comma that stands outside every call."""
    found = _grouped(source, comma)
    return f" (for one number write {_as_one_number(found[1])})" if found else ""


def _grouped(source: str, comma: int) -> tuple[int, str] | None:
    """The start and the text of the groups of digits around a comma."""
    before = _BEFORE.search(source, max(0, comma - _LONGEST_GROUP), comma)
    after = _AFTER.match(source, comma) if before else None
    return (before.start(), before[0] + after[0]) if before and after else None


def _as_one_number(written: str) -> str:
    tight = "".join(written.split())
    is_decimal = tight.count(",") == 1 and "." not in tight and not _THOUSANDS.fullmatch(tight)
    return tight.replace(",", "." if is_decimal else "")
